#include "core/io/gis/gridfile.h"
#include "core/operations/operation.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

#include <QImage>
#include <QJsonArray>
#include <QJsonDocument>
#include <QXmlStreamReader>

namespace isogal::test {

class TestCommands : public QObject {
    Q_OBJECT

    /// A plane over 25 points in UTM zone 10.
    static QByteArray planePoints()
    {
        QString text = "easting,northing,v\n";
        for (int row = 0; row < 5; ++row) {
            for (int column = 0; column < 5; ++column)
                text += QString("%1,%2,%3\n").arg(500'000 + 100 * column).arg(4'000'000 + 100 * row).arg(0.5 + column);
        }
        return text.toUtf8();
    }

private Q_SLOTS:
    void everyCommandHasHelpForAllItsOptions()
    {
        const Workspace workspace;
        const QString overview = workspace.run({"--help"}).out;
        for (const Operation& operation : operations()) {
            const QStringList words = operation.id.split(u' ');
            CHECK_SAYS(overview, "  " + words.first() + u' ');
            if (words.size() > 1)
                CHECK_SAYS(workspace.run({words.first(), "--help"}).out.simplified(), operation.help);
            const QString help = workspace.run(words + QStringList{"--help"}).out;
            for (const Parameter& parameter : operation.parameters)
                CHECK_SAYS(help.simplified(), parameter.help);
        }
        CHECK_SAYS(workspace.run({"--version"}).out, "isogal 0.");
    }

    void exitStatusTellsUsageFromBadInput()
    {
        const Workspace workspace;
        workspace.run({"import", "p.gpkg", fixture("cg5.txt")});
        const QList<QStringList> wrongUsage{{"frobnicate"},
                                            {"read"},
                                            {"read", "a", "b"},
                                            {"read", "a", "--nope"},
                                            {"export", "p.gpkg", "nothing"},
                                            {"process", "p.gpkg", "--set", "drift.degree=4"},
                                            {"process", "p.gpkg", "--set", "nope=1"},
                                            {"anomaly", "a", "--density", "heavy"},
                                            {"export", "p.gpkg", "trips", "-o", "t.doc"},
                                            {"read", "a", "--threads", "0"}};
        for (const QStringList& words : wrongUsage)
            QVERIFY2(workspace.attempt(words).status == 2, qPrintable(words.join(u' ')));
        const QList<QStringList> refused{{"read", "absent.txt"},
                                         {"process", "absent.gpkg"},
                                         {"export", "p.gpkg", "map", "-o", "m.png"},
                                         {"datum", "p.gpkg", "77", "980000"},
                                         {"p.gpkg"}};
        for (const QStringList& words : refused)
            QVERIFY2(workspace.attempt(words).status == 1, qPrintable(words.join(u' ')));
    }

    void readOutputImportsToTheSameNetwork()
    {
        const Workspace workspace;
        workspace.run({"read", fixture("cg5.txt"), "-o", "r.csv"});
        QCOMPARE(Csv::load(workspace.path("r.csv")).text(1, "gravity_mgal"), "5001.2520");
        workspace.run({"import", "a.gpkg", fixture("cg5.txt")});
        workspace.run({"import", "b.gpkg", "r.csv"});
        QCOMPARE(workspace.run({"export", "b.gpkg", "network"}).out,
                 workspace.run({"export", "a.gpkg", "network"}).out);
    }

    void tiesAreFreeOfDrift()
    {
        const Workspace workspace;
        workspace.run({"import", "p.gpkg", fixture("cg5.txt")});
        const Csv ties = workspace.run({"export", "p.gpkg", "ties"}).table();
        QCOMPARE(ties.size(), 7);
        CHECK_NEAR(ties.number(2, "difference_mgal"), -3.25, 1e-5);
    }

    void anomalyKeepsRowsAndColumns()
    {
        const Workspace workspace;
        workspace.write("s.csv", "remark;lat;lon;zGeoid;gravity\n\"a, b\";45;10;1000;980400,5\nlost;;;;\n");
        const Run refusal = workspace.attempt({"anomaly", "s.csv"});
        CHECK_SAYS(refusal.err, "--column height_m=zGeoid");
        const Run run = workspace.run({"anomaly", "s.csv", "--column", "height_m=zGeoid"});
        QCOMPARE(run.table().header, (QStringList{"remark", "lat", "lon", "zGeoid", "gravity", "normal_mgal",
                                                  "free_air_mgal", "bouguer_mgal"}));
        QCOMPARE(run.table().text(0, "gravity"), "980400.5");
        CHECK_NEAR(run.table().number(0, "bouguer_mgal"), 980400.5 - 980619.920 + 308.477 - 113.080, 0.002);
        QCOMPARE(run.table().text(1, "remark"), "lost");
        CHECK_SAYS(run.err, "get no anomaly (1): 3");
        CHECK_ID(run.err, "rows-without-anomaly");
    }

    void gridThenContour()
    {
        const Workspace workspace;
        workspace.write("p.csv", planePoints());
        workspace.run({"grid", "p.csv", "--value", "v", "--cell", "20", "--crs", "EPSG:32610", "-o", "g.tif"});
        QCOMPARE(readGrid(workspace.path("g.tif")).crs, "EPSG:32610");
        workspace.run({"contour", "g.tif", "--interval", "1", "-o", "c.geojson"});
        const QJsonArray lines = QJsonDocument::fromJson(workspace.read("c.geojson"))["features"].toArray();
        QCOMPARE(lines.size(), 4);
        for (const QJsonValue line : lines)
            CHECK_NEAR(line["geometry"]["coordinates"][0][0].toDouble(),
                       499'950 + 100 * line["properties"]["level"].toDouble(), 1e-6);
        for (const QString name : {"c.gpkg", "c.shp", "c.kml", "c.dxf", "c.csv"}) {
            workspace.run({"contour", "g.tif", "--interval", "1", "-o", name});
            QCOMPARE_GT(workspace.read(name).size(), 1000);
        }
    }

    void gridAtPointsIsNeverBlank()
    {
        const Workspace workspace;
        workspace.write("p.csv", planePoints());
        workspace.write("at.csv", "name,easting,northing\nnear,500150,4000120\nfar,1502000,4000000\n");
        const Run run = workspace.run({"grid", "p.csv", "--value", "v", "--cell", "50", "--at", "at.csv"});
        CHECK_NEAR(run.table().number(0, "predicted"), 2, 1e-4);
        CHECK_NEAR(run.table().number(1, "predicted"), 10020.5, 1e-4);
        CHECK_SAYS(run.err, "extrapolated (1): 3");
        CHECK_ID(run.err, "values-extrapolated");
    }

    void gridProjectsDegreesAndRefusesALine()
    {
        const Workspace workspace;
        workspace.run({"grid", fixture("stations.csv"), "--value", "height_m", "--cell", "10", "-o", "g.nc"});
        CHECK_NEAR(readGrid(workspace.path("g.nc")).shape.rows, 68, 2); // 0.006° of latitude is 668 m
        workspace.write("line.csv", "easting,northing,v\n0,0,1\n1,1,2\n2,2,4\n");
        CHECK_ID(workspace.attempt({"grid", "line.csv", "--value", "v", "-o", "g.tif"}).err, "points-collinear");
    }

    void gridDoesNotDependOnThreads()
    {
        const Workspace workspace;
        for (const QString threads : {"1", "4"})
            workspace.run({"--threads", threads, "grid", fixture("stations.csv"), "--value", "height_m", "--cell", "4",
                           "-o", threads + ".asc"});
        QCOMPARE(workspace.read("1.asc"), workspace.read("4.asc"));
    }

    void mapExportsInThreeFormats()
    {
        const Workspace workspace;
        workspace.run({"import", "p.gpkg", fixture("cg5.txt"), fixture("stations.csv")});
        workspace.run({"set", "p.gpkg", "title=<b>North & South"});
        for (const QString name : {"m.png", "m.svg", "m.pdf"})
            workspace.run({"export", "p.gpkg", "map", "-o", name});
        const QImage picture(workspace.path("m.png"));
        QCOMPARE_GT(picture.pixelColor(picture.rect().center() - QPoint(60, 60)).saturation(), 60);
        QVERIFY(workspace.read("m.pdf").startsWith("%PDF"));
        QStringList texts;
        QXmlStreamReader svg(workspace.read("m.svg"));
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::Characters)
                texts.append(svg.text().toString());
        }
        QVERIFY(!svg.hasError());
        QVERIFY(texts.contains("<b>North & South"));
        QVERIFY(texts.contains("Easting, m"));
    }
};

ISOGAL_TEST(TestCommands)

} // namespace isogal::test

#include "tst_commands.moc"
