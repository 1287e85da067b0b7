#include "core/base/statistics.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/database.h"
#include "core/io/gis/gridfile.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestSample : public QObject {
    Q_OBJECT

    Workspace m_workspace;

private Q_SLOTS:
    void initTestCase() { m_workspace.run({"demo", "."}); }

    void catalogueMatchesTheModel()
    {
        const Csv truth = Csv::load(m_workspace.path("model/truth.csv"));
        const Csv catalogue = m_workspace.run({"export", "demo.gpkg", "catalogue"}).table();
        QCOMPARE(catalogue.size(), 1509);
        std::vector<double> errors;
        std::vector<double> standardised;
        for (qsizetype row = 0; row < catalogue.size(); ++row) {
            const qsizetype trueRow = truth.find("station", catalogue.text(row, "station"));
            if (catalogue.text(row, "station") == "2431") // lost to a planted fault
                continue;
            errors.push_back(catalogue.number(row, "gravity_mgal") - truth.number(trueRow, "gravity_mgal"));
            CHECK_NEAR(catalogue.number(row, "bouguer_mgal"), truth.number(trueRow, "bouguer_mgal"), 0.035);
            if (catalogue.number(row, "sd_mgal") > 0)
                standardised.push_back(errors.back() / catalogue.number(row, "sd_mgal"));
        }
        // One occupation is good to 0.006 mGal, and the bases and the drift add a little.
        QCOMPARE_LT(rootMeanSquare(errors), 0.009);
        CHECK_NEAR(rootMeanSquare(standardised), 1, 0.2);
        qInfo("RMS error %.4f mGal, %.2f of the stated errors", rootMeanSquare(errors), rootMeanSquare(standardised));
    }

    void mapPassesThroughTheTrueAnomalies()
    {
        m_workspace.run({"export", "demo.gpkg", "grid", "-o", "g.tif"});
        const Grid grid = readGrid(m_workspace.path("g.tif"));
        const Csv truth = Csv::load(m_workspace.path("model/truth.csv"));
        std::vector<Point> degrees;
        for (qsizetype row = 0; row < truth.size(); ++row)
            degrees.push_back({truth.number(row, "longitude"), truth.number(row, "latitude")});
        const std::vector<Point> points = Crs::wgs84().convert(degrees, Crs(grid.crs));
        std::vector<double> errors;
        for (qsizetype row = 0; row < truth.size(); ++row)
            if (truth.text(row, "station") != "2431")
                errors.push_back(grid.sample(points[row]) - truth.number(row, "bouguer_mgal"));
        QCOMPARE_LT(rootMeanSquare(errors), 0.05); // a fortieth of the isoline interval
    }

    void plantedFaultsMakeTheQueue()
    {
        const Csv findings = m_workspace.run({"export", "demo.gpkg", "findings"}).table();
        QStringList found;
        for (qsizetype row = 0; row < findings.size(); ++row)
            found.append(findings.text(row, "trip") + u' ' + findings.text(row, "kind"));
        found.sort();
        QCOMPARE(found, (QStringList{"CG5-99005 2025-07-10 reading", "CG5-99005 2025-07-25 reading",
                                     "CG5-99005 2025-07-31 reading", "CG6-99006 2025-07-02 station",
                                     "CG6-99006 2025-07-16 tare"}));
        m_workspace.run({"export", "demo.gpkg", "reobserve", "-o", "again.gpx"});
        QCOMPARE(m_workspace.read("again.gpx").count("<wpt "), 1);
        CHECK_SAYS(m_workspace.read("again.gpx"), "<name>2431</name>");
    }

    void catalogueAndReportAreWritten()
    {
        const Csv catalogue = m_workspace.run({"export", "demo.gpkg", "catalogue"}).table();
        const double height = catalogue.number(0, "height_m");
        const double curvature =
            1.464e-3 * height - 3.533e-7 * height * height; // Bullard B at 2670 kg/m³, to 0.01 mGal
        CHECK_NEAR(catalogue.number(0, "free_air_mgal") - catalogue.number(0, "bouguer_2000_mgal"),
                   0.0838717 * height + curvature * 2000 / 2670, 0.01);
        QCOMPARE(catalogue.text(0, "provisional"), "yes");
        for (const QString name : {"c.pdf", "c.xlsx", "c.gpkg"})
            m_workspace.run({"export", "demo.gpkg", "catalogue", "-o", name});
        m_workspace.run({"report", "demo.gpkg", "-o", "r.pdf"});
        QCOMPARE_GT(m_workspace.read("c.pdf").count("/Type /Page\n"), 30);
        QCOMPARE_GT(m_workspace.read("r.pdf").count("/Type /Page\n"), 3);
        QVERIFY(m_workspace.read("c.xlsx").startsWith("PK"));
        QCOMPARE(Database(m_workspace.path("c.gpkg"), Database::Mode::Existing)
                     .value("SELECT count(bouguer_2300_mgal) FROM catalogue")
                     .toInt(),
                 1508);
    }

    void runningItAgainKeepsTheUsersEdits()
    {
        m_workspace.run({"set", "demo.gpkg", "map.interval=5"});
        m_workspace.run({"demo", "."});
        const Csv settings = m_workspace.run({"export", "demo.gpkg", "settings"}).table();
        QCOMPARE(settings.text(settings.find("key", "map.interval"), "value"), "5");
        CHECK_SAYS(settings.text(settings.find("key", "title"), "value"), "Synthetic");
    }
};

ISOGAL_TEST(TestSample)

} // namespace isogal::test

#include "tst_sample.moc"
