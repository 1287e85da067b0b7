#include "core/geodesy/crs.h"
#include "core/reduction/anomaly.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestReduction : public QObject {
    Q_OBJECT

    static Reduction reduction(const Arguments& arguments)
    {
        return Reduction(arguments.checked(reductionParameters()));
    }

private Q_SLOTS:
    void normalGravity_data()
    {
        QTest::addColumn<QList<double>>("expected"); // at 0, 30, 45, 60 and 90 degrees
        QTest::newRow("helmert") << QList{978030.000, 979321.244, 980615.911, 981914.002, 983215.515};
        QTest::newRow("helmert-14") << QList{978016.000, 979307.244, 980601.911, 981900.002, 983201.515};
        QTest::newRow("krasovsky") << QList{978049.000, 979341.296, 980636.478, 981934.544, 983235.496};
        QTest::newRow("cassinis") << QList{978049.000, 979337.751, 980629.387, 981923.908, 983221.314};
        QTest::newRow("grs67") << QList{978031.846, 979324.012, 980619.046, 981916.949, 983217.720};
        QTest::newRow("grs80") << QList{978032.677, 979324.870, 980619.920, 981917.839, 983218.637};
        QTest::newRow("wgs84") << QList{978032.534, 979324.727, 980619.777, 981917.695, 983218.494};
        QTest::newRow("pz90") << QList{978032.836, 979325.030, 980620.081, 981918.001, 983218.801};
    }

    void normalGravity()
    {
        QFETCH(QList<double>, expected);
        for (const double latitude : {0, 30, -45, 60, 90})
            CHECK_NEAR(normalFormula(QTest::currentDataTag()).at(latitude), expected.takeFirst(), 0.002);
    }

    void slabAndCap()
    {
        const std::vector<std::array<double, 3>> table{{100, 11.196876, 11.339853},    {500, 55.984378, 56.628570},
                                                       {1000, 111.968756, 113.080455}, {2000, 223.937512, 225.454504},
                                                       {4000, 447.875024, 448.086290}, {0, 0, 0}};
        for (const auto& [height, slab, cap] : table) {
            CHECK_NEAR(slabGravity(height, 2670), slab, 1e-5);
            CHECK_NEAR(capGravity(height, 2670, 166'735), cap, 1e-5);
        }
        CHECK_NEAR(capGravity(1000, 2670, 200'000), 113.4285, 2e-4);
    }

    void capBelowSeaLevelIsTheMissingShellLessTheMissingCap()
    {
        // A shell of 100 m pulls with 22.393400 mGal, and its cap seen from the base with 11.047180. The sphere that
        // they were computed on is 100 m larger, which is worth 0.001 mGal.
        CHECK_NEAR(capGravity(-100, 2670, 166'735), -(22.393400 - 11.047180), 0.002);
    }

    void termsOfTheHinzeStandard()
    {
        const double normal = normalFormula("grs80").at(45);
        const Anomalies plain = computeAnomalies(normal, 45, 1000, reduction({{"earth", "flat"}}));
        CHECK_NEAR(plain.freeAir, 308.477, 0.001);
        CHECK_NEAR(plain.freeAir - plain.bouguer, 111.969, 0.001);
        CHECK_NEAR(computeAnomalies(normal, 45, 1000, reduction({{"atmosphere", "on"}})).freeAir - plain.freeAir, 0.779,
                   0.001);
    }

    void densityMayBeInGramsPerCubicCentimetre()
    {
        QCOMPARE(reduction({{"density", "2.67"}}).density, 2670);
        QCOMPARE(reduction({{"density", "2,3"}}).density, 2300);
        CHECK_ID(errorOf([] { reduction({{"density", "267"}}); }), "option-out-of-range");
    }

    void gaussKruegerBothWays()
    {
        const Point degrees = toDegrees(std::array{Point{12'400'000, 3'800'000}}, Crs("EPSG:28412"))[0];
        CHECK_NEAR((degrees.y - 34) * 3600, 19 * 60 + 19.803, 0.01);
        CHECK_NEAR((degrees.x - 67) * 3600, 54 * 60 + 48.577, 0.01);
        const Crs zone6("EPSG:28406");
        const Point metres = zone6.geographic().convert(std::array{Point{34, 57}}, zone6)[0];
        CHECK_NEAR(metres.x, 6'560'771.94, 0.01);
        CHECK_NEAR(metres.y, 6'320'469.32, 0.01);
    }

    void neighbouringZoneIsConvertedAsItself()
    {
        const auto degrees = toDegrees(std::array{Point{6'560'771.94, 6'320'469.32}, Point{560'771.94, 6'320'469.32}},
                                       Crs("EPSG:28407"));
        CHECK_NEAR(degrees[0].x, 34, 1e-6);
        CHECK_NEAR(degrees[0].y, 57, 1e-6);
        QVERIFY(!degrees[1].isKnown());
    }

    void projectionFollowsTheSurvey()
    {
        QCOMPARE(Crs::projectionFor(std::array{Point{28.36, -25.6}}).epsgCode(), 32735);
        QCOMPARE(Crs::projectionFor(std::array{Point{179, 66}, Point{-179.5, 66}}).epsgCode(), 32660);
        CHECK_ID(errorOf([] { Crs("EPSG:1"); }), "unknown-crs");
    }

    void sovietCatalogue()
    {
        const Workspace workspace;
        workspace.write("s.csv", "station,x,y,h,g\n1,3800000,12400000,50.0,979660.0\n2,3800200,12400000,52.3,979660.3\n"
                                 "3,3800250,12400000,53.0,\n4,3800080,12400700,51.3,979660.7\n");
        const Run run = workspace.run({"anomaly", "s.csv", "--crs", "EPSG:28412", "--normal", "helmert", "--earth",
                                       "flat", "--free-air", "linear", "--slab", "rounded", "--density", "2.3"});
        CHECK_SAYS(run.err, "y is taken to run east");
        CHECK_ID(run.err, "axis-order-assumed");
        const Csv table = run.table();
        const std::vector<std::array<double, 4>> expected{
            {1, 979672.650, 2.780, -2.039}, {2, 979672.802, 3.638, -1.402}, {4, 979672.717, 3.814, -1.129}};
        for (const auto& [station, normal, freeAir, bouguer] : expected) {
            CHECK_NEAR(table.of(QString::number(station), "normal_mgal"), normal, 0.002);
            CHECK_NEAR(table.of(QString::number(station), "free_air_mgal"), freeAir, 0.002);
            CHECK_NEAR(table.of(QString::number(station), "bouguer_mgal"), bouguer, 0.002);
        }
        CHECK_NEAR(table.of("3", "normal_mgal"), 979672.840, 0.002);
        QCOMPARE(table.text(2, "bouguer_mgal"), "");
    }
};

ISOGAL_TEST(TestReduction)

} // namespace isogal::test

#include "tst_reduction.moc"
