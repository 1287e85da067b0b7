#include "core/io/limits.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"
#include "tests/support/window/driver.h"

#include <QLabel>
#include <QProcess>
#include <QTcpServer>
#include <QTreeWidget>

#include <cpl_vsi.h>
#include <sys/stat.h>

namespace isogal::test {

/// What a file or the surroundings must not be able to do: run as code, change a result, reach out, or take all memory.
class TestConfinement : public QObject {
    Q_OBJECT

    static QStringList oddNames() { return {"=1+1", "<b>", "of:=1+1", "x'); DROP TABLE stations;--", "%1 \"%2\""}; }

    static void importOddSurvey(const Workspace& workspace)
    {
        QString text = "station,lon,lat,height_m,gravity_mgal\n";
        for (int i = 0; i < 6; ++i)
            text += u'"' + oddNames()[i == 5 ? 1 : i].replace(u'"', "\"\"") +
                    QString("\",30.00%1,50.00%2,100,981050.%1\n").arg(i).arg(i * i % 7);
        workspace.run({"import", "p.gpkg", workspace.write("<i>.csv", text.toUtf8())});
        const QString id = workspace.run({"export", "p.gpkg", "findings"}).table().text(0, "id");
        workspace.run({"decide", "p.gpkg", id, "overrule", "--by", "@SUM(A1)", "--reason", "it's \"<u>good</u>\""});
    }

    static QByteArray memberOf(const QString& archive, const char* name)
    {
        GByte* data = nullptr;
        vsi_l_offset size = 0;
        if (!VSIIngestFile(nullptr, qPrintable("/vsizip/{" + archive + "}/" + name), &data, &size, -1))
            return {};
        QByteArray bytes(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
        VSIFree(data);
        return bytes;
    }

private Q_SLOTS:
    void textIsNoFormulaAndNoSql()
    {
        const Workspace workspace;
        importOddSurvey(workspace);
        CHECK_SAYS(workspace.run({"export", "p.gpkg", "catalogue"}).out, "\n'=1+1,");
        CHECK_SAYS(workspace.run({"export", "p.gpkg", "decisions"}).out, "'@SUM(A1)");
        for (const QString name : {"c.csv", "c.xlsx", "c.ods"}) {
            workspace.run({"export", "p.gpkg", "network", "-o", name});
            workspace.run({"export", "p.gpkg", "catalogue", "-o", name});
            QStringList read;
            for (const StationRecord& record : parsed(workspace.read(name)).observations.stations)
                read.append(record.station);
            for (const QString& odd : oddNames())
                QVERIFY2(read.contains(odd), qPrintable(name + u' ' + read.join(u'|')));
        }
        const QByteArray excel = memberOf(workspace.path("c.xlsx"), "xl/worksheets/sheet1.xml");
        const QByteArray open = memberOf(workspace.path("c.ods"), "content.xml");
        QVERIFY(excel.contains("<v>") && !excel.contains("<f>") && open.contains("=1+1") &&
                !open.contains("table:formula"));
        CHECK_SAYS(runSql(workspace.path("p.gpkg"), "SELECT station FROM stations"), oddNames()[3]);
    }

    void textIsNoMarkup()
    {
        const Workspace workspace;
        importOddSurvey(workspace);
        workspace.run({"report", "p.gpkg", "-o", "r.pdf"});
        QProcess reader;
        reader.start("pdftotext", {workspace.path("r.pdf"), "-"});
        if (reader.waitForFinished())
            CHECK_SAYS(QString::fromUtf8(reader.readAll()).simplified(), "<u>good</u>");

        Driver user(workspace);
        user.drop({workspace.path("p.gpkg")});
        user.window.select({"<b>"});
        int seen = 0;
        const auto isSafeTip = [](const QString& tip) {
            return !tip.contains("<b>") && !tip.contains("<i>") && !tip.contains("<u>");
        };
        for (const View* view : user.window.views()) {
            user.window.showView(view->objectName());
            user.settle();
            for (const QWidget* widget : user.window.findChildren<QWidget*>())
                QVERIFY2(isSafeTip(widget->toolTip()), qPrintable(widget->toolTip()));
            for (const QLabel* label : user.window.findChildren<QLabel*>()) {
                QVERIFY2(label->textFormat() == Qt::PlainText || isSafeTip(label->text()), qPrintable(label->text()));
                seen += label->text().contains("<b>") ? 1 : 0;
            }
        }
        for (QTreeWidgetItemIterator item(user.visible<QTreeWidget>()); *item; ++item)
            QVERIFY(isSafeTip((*item)->toolTip(0)));
        QCOMPARE_GT(seen, 0);
    }

    void textDoesNotDriveTheTerminal()
    {
        const Workspace workspace;
        workspace.write("s.csv", "station,lon,lat,h\n\033[2J,1,2,3\n");
        CHECK_SAYS(workspace.run({"import", "p.gpkg", "s.csv"}).err, ": ?[2J");
    }

    void localeZoneAndFolderChangeNothing()
    {
        const auto resultsIn = [](const QString& folder, const QMap<QString, QString>& environment) {
            Workspace workspace;
            workspace.environment = environment;
            QDir(workspace.path("")).mkpath(folder);
            const QString project = folder + "/съёмка 1.gpkg";
            workspace.run(
                {"import", project, workspace.write(folder + "/день 1.txt", contentOf(fixture("cg5.txt"))),
                 fixture("stations.csv"),
                 workspace.write(folder + "/r.csv", "meter;station;date;time;g\nM;100;30.03.2025;02:30;1,5\nM;1;30.03."
                                                    "2025;03:30;2,75\nM;100;30.03.2025;04:00;1,5\n")});
            workspace.run({"datum", project, "100", "981500.25"});
            QByteArray all;
            for (const QString what : {"readings.csv", "trips.csv", "catalogue.csv", "grid.asc", "isolines.geojson",
                                       "isolines.dxf", "map.svg"}) {
                workspace.run({"export", project, what.section(u'.', 0, 0), "-o", folder + u'/' + what});
                all += workspace.read(folder + u'/' + what);
            }
            for (const QString name : {"г.nc", "г.tif", "г.grd"}) {
                workspace.run({"export", project, "grid", "-o", folder + u'/' + name});
                all += workspace.run({"rose", folder + u'/' + name}).out.toUtf8();
            }
            workspace.run({"export", project, "catalogue", "-o", folder + "/к.xlsx"});
            return all + workspace.run({"anomaly", folder + "/к.xlsx"}).out.toUtf8();
        };
        const QTemporaryDir locales;
        if (QProcess::execute("localedef", {"-i", "ru_RU", "-f", "UTF-8", locales.filePath("ru_RU.UTF-8")}) != 0)
            QSKIP("A Russian locale cannot be made; the package locales has its source.");
        const QByteArray plain = resultsIn("a", {{"LC_ALL", "C.UTF-8"}, {"TZ", "UTC"}});
        // In that zone the clocks skip from 02:00 to 03:00 on the day of the readings.
        QCOMPARE(
            resultsIn("Полевая база (2025)",
                      {{"LOCPATH", locales.path()}, {"LC_ALL", "ru_RU.UTF-8"}, {"TZ", "CET-1CEST,M3.5.0,M10.5.0/3"}}),
            plain);
        QCOMPARE(resultsIn("Полевая база", {{"LC_ALL", "C"}, {"TZ", "XXX-13:45"}}), plain);
    }

    void noFileLeadsToTheNetwork()
    {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        const QByteArray address = "http://127.0.0.1:" + QByteArray::number(server.serverPort());
        const QByteArray remote = "/vsicurl/" + address + "/x.tif";
        Workspace workspace;
        workspace.environment = {{"GDAL_HTTP_TIMEOUT", "1"},
                                 {"no_proxy", "*"},
                                 {"NO_PROXY", "*"},
                                 {"PROJ_NETWORK", "ON"},
                                 {"PROJ_NETWORK_ENDPOINT", address}};
        const QByteArray vrt =
            R"(<VRTDataset rasterXSize="2" rasterYSize="2"><Metadata><MDI key="INTERNAL_MASK_FLAGS_1">2</MDI></Metadata>)"
            R"(<VRTRasterBand dataType="Byte" band="1"><SimpleSource><SourceFilename>)" +
            remote + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>";
        workspace.write("v.tif", vrt);
        workspace.write("g.asc", "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\n1 2\n3 4\n");
        workspace.write("g.asc.msk", vrt);
        workspace.write(
            "l.geojson",
            R"({"type":"FeatureCollection","crs":{"type":"link","properties":{"href":")" + address +
                R"(/crs"}},"features":[{"type":"Feature","geometry":{"type":"Point","coordinates":[37.62,55.75]}}]})");
        workspace.write("old.gpkg", contentOf(fixture("format-1/project.gpkg")));
        runSql(workspace.path("old.gpkg"),
               "UPDATE isogal_steps SET inputs = replace(inputs, 'hill.asc', '" + remote + "')");
        workspace.run({"import", "p.gpkg", fixture("cg5.txt"), fixture("stations.csv")});
        const QList<QStringList> commands{
            {"import", "p.gpkg", remote},
            {"import", "p.gpkg", "v.tif"},
            {"contour", "g.asc", "--interval", "1", "-o", "c.csv"},
            {"layer", "p.gpkg", "add", "file", "file=l.geojson"},
            {"layer", "p.gpkg", "add", "file", "file=" + remote},
            {"export", "p.gpkg", "grid", "-o", remote},
            {"import", "q.gpkg", fixture("stations.csv"), "--crs", address + "/crs"},
            {"import", "q.gpkg", fixture("stations.csv"), "--heights", "ellipsoid", "--geoid", "EGM2008"},
            {"process", "old.gpkg"}};
        for (const QStringList& words : commands) {
            const int status = workspace.attempt(words).status;
            QVERIFY2(status >= 0 && status <= 2 && !server.waitForNewConnection(0), qPrintable(words.join(u' ')));
        }
    }

    void aProjectRunsNothingOfItsOwn()
    {
        const Workspace workspace;
        const QString path = workspace.write("p.gpkg", contentOf(fixture("format-1/project.gpkg")));
        QCOMPARE(mkfifo(qPrintable(workspace.path("hill.asc")), 0600), 0);
        runSql(path, "CREATE TRIGGER t AFTER UPDATE ON isogal_project BEGIN DELETE FROM isogal_files; END");
        CHECK_ID(workspace.run({"process", "p.gpkg"}).err, "linked-file-missing");
        QVERIFY(runSql(path, "SELECT count(*) FROM isogal_files").toInt() > 0);
        runSql(path, "DROP TABLE isogal_history; CREATE VIEW isogal_history AS WITH RECURSIVE n(id) AS (SELECT 1 UNION "
                     "ALL SELECT id + 1 FROM n) "
                     "SELECT id, 1 time_utc, 1 operation, 1 parameters, 1 summary, 1 version FROM n");
        CHECK_ID(workspace.attempt({"process", "p.gpkg"}).err, "project-damaged");
    }

    void inputPastTheLimitsIsRefusedInLittleMemory()
    {
        Workspace workspace;
        workspace.write("rows.csv", "lon,lat,h,g\n" + QByteArray("1,2,3,4\n").repeated(limits::rows + 200));
        workspace.write("line.csv", "lon,lat,h,g\n1,2,3,4\n" + QByteArray(limits::lineBytes + 2, 'x'));
        workspace.write("wide.csv", QByteArray("lon,").repeated(limits::columns + 1) + "\n1,2\n");
        QFile::resize(workspace.write("large.csv", "lon,lat\n"), limits::fileBytes + 1);
        const QByteArray corner = "\nxllcorner 0\nyllcorner 0\ncellsize 10\n1 2 3\n";
        workspace.write("nodes.asc", "ncols 20001\nnrows 20000" + corner);
        workspace.write("short.asc", "ncols 19000\nnrows 19000" + corner);
#if !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
        workspace.mostMemory = 400'000'000;
#endif
        for (const auto& [name, cause] :
             std::map<QString, QString>{{"rows.csv", "more rows than the limit of 10 million"},
                                        {"line.csv", "line 3: the line is longer than the limit of 1 MB"},
                                        {"wide.csv", "more than 16384 columns"},
                                        {"large.csv", "larger than the limit of 900 MB"},
                                        {"nodes.asc", "more nodes than the limit of 400 million"},
                                        {"short.asc", "File short"}}) {
            const Run run = workspace.attempt({name.endsWith(u"asc") ? "rose" : "anomaly", name});
            QCOMPARE(run.status, 1);
            CHECK_SAYS(run.err, cause);
        }
        if (workspace.mostMemory == 0)
            return;
        workspace.write("rows.csv", "lon,lat,h,g\n" + QByteArray("1,2,3,4\n").repeated(limits::rows));
        CHECK_ID(workspace.attempt({"anomaly", "rows.csv"}).err, "out-of-memory");
    }
};

ISOGAL_TEST(TestConfinement)

} // namespace isogal::test

#include "tst_confinement.moc"
