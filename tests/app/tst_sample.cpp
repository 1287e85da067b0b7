#include "core/base/statistics.h"
#include "core/geodesy/crs.h"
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
            errors.push_back(grid.sample(points[row]) - truth.number(row, "bouguer_mgal"));
        QCOMPARE_LT(rootMeanSquare(errors), 0.05); // a fortieth of the isoline interval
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
