#include "core/base/statistics.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/gridfile.h"
#include "core/terrain/kernels.h"
#include "core/terrain/relief.h"
#include "tests/support/plainsum.h"
#include "tests/support/suite.h"

#include <numeric>
#include <random>

namespace isogal::test {

class TestTerrain : public QObject {
    Q_OBJECT

    static constexpr double slab = 0.11196876; // mGal for each metre at 2670 kg/m³

    static Grid shaped(Point middle, double step, int half, const std::function<double(Point)>& height,
                       const QString& crs = {})
    {
        Grid grid{{{middle.x - half * step, middle.y - half * step}, step, step, 2 * half + 1, 2 * half + 1}, {}, crs};
        for (int row = -half; row <= half; ++row) {
            for (int column = -half; column <= half; ++column)
                grid.values.push_back(height({column * step, row * step}));
        }
        return grid;
    }

    static Grid level(Point middle, double step, int half, double height, const QString& crs = {})
    {
        return shaped(
            middle, step, half, [height](Point) { return height; }, crs);
    }

    static std::vector<Dem> demsOf(const std::vector<Grid>& grids)
    {
        std::vector<Dem> dems;
        for (const Grid& grid : grids)
            dems.push_back({grid.shape, {grid.values.begin(), grid.values.end()}, grid.crs});
        return dems;
    }

    static std::vector<TerrainEffect> effects(const std::vector<Grid>& grids, const TerrainOptions& options,
                                              const std::vector<Point>& places, const std::vector<double>& heights)
    {
        Feedback feedback;
        return Relief(demsOf(grids), options, feedback).effectsAt({places, grids[0].crs}, heights, feedback);
    }

    static double correction(const std::vector<Grid>& grids, const TerrainOptions& options, Point place, double height)
    {
        return effects(grids, options, {place}, {height})[0].at(options.density);
    }

    static double disc(double height, double radius) { return slab * (radius + height - std::hypot(radius, height)); }

    /// Random stations, and the highest, the lowest and the steepest place; on, above and below the ground.
    static void placeStations(const Grid& dem, int count, std::vector<Point>& places, std::vector<double>& heights)
    {
        std::mt19937 random(7);
        const auto within = [&random](int cells) {
            return 10 + (cells - 21) * (static_cast<double>(random()) / 4294967296.0);
        };
        const auto isSound = [&dem](Point cell) {
            double sum = 0;
            for (int k = 0; k < 21 * 21; ++k)
                sum += dem.at(static_cast<int>(cell.x) + k % 21 - 10,
                              static_cast<int>(cell.y) + std::div(k, 21).quot - 10);
            return isKnown(sum);
        };
        std::vector<Point> cells;
        while (cells.size() < 3000) {
            if (const Point cell{within(dem.shape.columns), within(dem.shape.rows)}; isSound(cell))
                cells.push_back(cell);
        }
        const auto height = [&dem](Point cell) { return dem.sample(dem.shape.node(cell.x, cell.y)); };
        const auto steepness = [&](Point cell) { return std::abs(height({cell.x + 0.5, cell.y}) - height(cell)); };
        cells[0] = std::ranges::max(cells, {}, height);
        cells[1] = std::ranges::min(cells, {}, height);
        cells[2] = std::ranges::max(cells, {}, steepness);
        cells[3] = {std::floor(cells[3].x) + 0.5, std::floor(cells[3].y) + 0.5}; // on a corner of four cells
        for (int k = 0; k < count; ++k) {
            places.push_back(dem.shape.node(cells[k].x, cells[k].y));
            heights.push_back(std::round(8 * height(cells[k])) / 8 +
                              std::array{0.0, 0.0, 0.0, 0.0, 60.0, -25.0, 7.0}[k % 7]);
        }
    }

    static void compareWithPlainSum(const Grid& dem, TerrainOptions options, int count)
    {
        std::vector<Point> places;
        std::vector<double> heights;
        placeStations(dem, count, places, heights);
        const PlainSum plain(dem, options);
        std::vector<double> expected;
        for (int k = 0; k < count; ++k)
            expected.push_back(plain.at(places[k], heights[k]));
        QString report;
        for (const double tolerance : {0.05, 0.005, 0.001}) {
            options.tolerance = tolerance;
            const std::vector<TerrainEffect> found = effects({dem}, options, places, heights);
            double worst = 0;
            for (int k = 0; k < count; ++k) {
                CHECK_NEAR(found[k].at(2670), expected[k], tolerance);
                QCOMPARE_LE(found[k].error * 2670, tolerance);
                CHECK_NEAR(found[k].at(2670), expected[k], found[k].error * 2670 + 0.00005); // the rest is rounding
                worst = std::max(worst, std::abs(found[k].at(2670) - expected[k]));
            }
            report += QString::asprintf(" %.6f of %g;", worst, tolerance);
        }
        qInfo("Largest errors:%s corrections up to %.1f mGal", qPrintable(report), std::ranges::max(expected));
    }

    static void addEarths(const char* relief, double radius, bool isSmooth = false)
    {
        const char* surface = isSmooth ? "smooth" : "blocks";
        QTest::addRow("%s, %g m, %s, flat", relief, radius, surface) << relief << radius << isSmooth << Earth::Flat;
        QTest::addRow("%s, %g m, %s, spherical", relief, radius, surface)
            << relief << radius << isSmooth << (radius > 1e5 ? Earth::Kavraisky : Earth::Sphere);
    }

    static void addReliefColumns()
    {
        QTest::addColumn<QString>("relief");
        QTest::addColumn<double>("radius");
        QTest::addColumn<bool>("isSmooth");
        QTest::addColumn<Earth>("earth");
    }

    static Grid invented(const QString& relief)
    {
        const GridShape metres{{500'015, 4'700'015}, 30, 30, 601, 515};
        Grid dem =
            fractalRelief(relief == "geographic" ? GridShape{{60, 68}, 1 / 1200.0, 1 / 1200.0, 700, 402} : metres,
                          relief == "geographic" ? 14 : 9, 11);
        dem.crs = relief == "geographic" ? "EPSG:4326" : "EPSG:32631";
        std::mt19937 random(3);
        for (double& height : dem.values) {
            if (relief == "spikes")
                height = random() % 200 == 0 ? height + 1500 : 2500;
            if (relief == "voids" && height > 2700 && height < 2760)
                height = missing;
        }
        return relief == "terraced" ? terraced(dem, 400) : dem;
    }

private Q_SLOTS:
    void kavraiskysSphereMatchesItsCheckValues()
    {
        const Sphere krasovsky = Sphere::kavraisky(6'378'245, 298.3);
        CHECK_NEAR(krasovsky.latitudeShift, 0.1438143, 1e-6);
        CHECK_NEAR(krasovsky.radius, 6'372'908, 10);
        CHECK_NEAR(krasovsky.latitudeOf(30), 29.875453, 1e-6);
        CHECK_NEAR(krasovsky.latitudeOf(45), 44.856186, 1e-6);
        CHECK_NEAR(krasovsky.latitudeOf(58), 57.870741, 1e-6);
        CHECK_NEAR(Sphere::kavraisky().latitudeShift, 0.1438349, 1e-6);
        CHECK_NEAR(Sphere::kavraisky().radius, 6'372'800, 10);
    }

    void levelGroundGivesNothing()
    {
        for (const Earth earth : {Earth::Flat, Earth::Sphere, Earth::Kavraisky}) {
            for (const bool isSmooth : {false, true}) {
                const TerrainEffect effect =
                    effects({level({30, 55}, 0.01, 300, 1234.5, "EPSG:4326")}, {.earth = earth, .isSmooth = isSmooth},
                            {{30.013, 55.004}}, {1234.5})[0];
                CHECK_NEAR(effect.at(2670), 0, 1e-9);
                QCOMPARE(effect.coverage, 1);
                QCOMPARE(effect.demHeight, 1234.5);
            }
        }
    }

    void airUnderTheStationIsTheCap_data()
    {
        QTest::addColumn<double>("height");
        QTest::addColumn<double>("fromTop");
        QTest::addColumn<double>("fromBase");
        QTest::newRow("100 m") << 100.0 << 11.339853 << 11.047180;
        QTest::newRow("500 m") << 500.0 << 56.628570 << 55.172218;
        QTest::newRow("1000 m") << 1000.0 << 113.080455 << 110.185219;
        QTest::newRow("2000 m") << 2000.0 << 225.454504 << 219.733470;
        QTest::newRow("4000 m") << 4000.0 << 448.086290 << 436.918544;
    }

    void airUnderTheStationIsTheCap()
    {
        QFETCH(double, height);
        QFETCH(double, fromTop);
        QFETCH(double, fromBase);
        const TerrainOptions options{.earth = Earth::Sphere, .isSmooth = false, .tolerance = 0.001};
        const Point place{10.0012, 45.0007};
        CHECK_NEAR(correction({level({10, 45}, 0.004, 600, 0, "EPSG:4326")}, options, place, height), fromTop, 0.001);
        CHECK_NEAR(correction({level({10, 45}, 0.004, 600, height, "EPSG:4326")}, options, place, 0), fromBase, 0.001);
    }

    void capHoldsAtThePoleAndOnCoarseCells()
    {
        const TerrainOptions options{.earth = Earth::Sphere, .isOnGround = false};
        Grid polar{{{-179.95, -89.995}, 0.1, 0.01, 3600, 200}, {}, "EPSG:4326"};
        polar.values.resize(polar.shape.size());
        CHECK_NEAR(correction({polar}, options, {17, -89.8}, 1000), 113.080455, 0.005);
        // These cells are all in the smooth zone, which the radius cuts as a true circle.
        CHECK_NEAR(correction({level({10, 20}, 0.25, 12, 0, "EPSG:4326")}, options, {10.03, 20.1}, 1000), 113.080455,
                   0.005);
    }

    void ringsMatchTheirClosedForm()
    {
        const TerrainOptions options{
            .earth = Earth::Sphere, .innerRadius = 100'000, .radius = 200'000, .tolerance = 0.0001};
        CHECK_NEAR(correction({level({0, 0}, 0.003, 620, 1000, "EPSG:4326")}, options, {0.001, 0.0004}, 0), -0.598837,
                   0.0001);
        CHECK_NEAR(correction({level({0, 0}, 0.003, 620, -1000, "EPSG:4326")}, options, {0.001, 0.0004}, 0), 1.158438,
                   0.0001);
    }

    void oneCellIsTheSphericalPrism()
    {
        const Grid body{{{10.005, 45.005}, 0.01, 0.01, 1, 1}, {1000}, "EPSG:4326"};
        const TerrainOptions options{.earth = Earth::Sphere, .radius = 200'000, .isSmooth = false, .tolerance = 0.0001};
        CHECK_NEAR(correction({body}, options, {10.005, 45.005}, 0), 43.6751768, 0.0001);
        CHECK_NEAR(correction({body}, options, {10.02, 45.005}, 0), 3.25103935, 0.0001);
        CHECK_NEAR(correction({body}, options, {10.005, 45.1}, 0), 0.00648062220, 1e-6);
        CHECK_NEAR(correction({body}, options, {10.005, 46.5}, 0), -5.65992307e-6, 1e-9);
    }

    void uniformSlopeMatchesItsClosedForm()
    {
        for (const auto& [degrees, cell] : {std::pair(20, 30), {35, 30}, {45, 10}}) {
            const double angle = degrees * radiansPerDegree;
            const auto height = [angle](Point p) { return 3000 + std::tan(angle) * (0.6 * p.x + 0.8 * p.y); };
            const double radius = 100.0 * cell + 7;
            // Gρ R (2π − 4 cos θ K(sin θ)), with K by the arithmetic-geometric mean
            double a = 1;
            double b = std::cos(angle);
            for (int k = 0; k < 6; ++k)
                b = std::sqrt(std::exchange(a, (a + b) / 2) * b);
            const double expected = slab * radius * (1 - std::cos(angle) / a);
            std::vector<Point> places;
            std::vector<double> heights;
            for (const double x : {0.0, 0.13, 0.25, 0.5}) {
                for (const double y : {0.0, -0.31, 0.499, 0.5})
                    heights.push_back(height(places.emplace_back(Point{x * cell, y * cell})));
            }
            for (const TerrainEffect& effect : effects({shaped({0, 0}, cell, 110, height)},
                                                       {.earth = Earth::Flat, .radius = radius}, places, heights))
                CHECK_NEAR(effect.at(2670), expected, 0.02);
        }
    }

    void inventedReliefIsWithinTheTolerance_data()
    {
        addReliefColumns();
        for (const char* relief : {"fractal", "terraced", "spikes", "voids", "geographic"}) {
            addEarths(relief, 166'735);
            addEarths(relief, 4000, true);
        }
        addEarths("terraced", 1500);
        addEarths("terraced", 170, true);
    }

    void inventedReliefIsWithinTheTolerance()
    {
        QFETCH(QString, relief);
        QFETCH(double, radius);
        QFETCH(bool, isSmooth);
        QFETCH(Earth, earth);
        compareWithPlainSum(
            invented(relief),
            {.earth = earth, .innerRadius = radius < 200 ? 20.0 : 0.0, .radius = radius, .isSmooth = isSmooth}, 7);
    }

    void realReliefIsWithinTheTolerance_data()
    {
        addReliefColumns();
        for (const char* relief : {"N42E001.hgt", "big-tujunga-dem-30m.tif"}) {
            addEarths(relief, 166'735);
            addEarths(relief, 10'000, true);
        }
    }

    void realReliefIsWithinTheTolerance()
    {
        REQUIRE_REAL_DATA();
        QFETCH(QString, relief);
        QFETCH(double, radius);
        QFETCH(bool, isSmooth);
        QFETCH(Earth, earth);
        compareWithPlainSum(readGrid(realData("regional/" + relief)),
                            {.earth = earth, .radius = radius, .isSmooth = isSmooth}, 10);
    }

    /// Around the middle of a crater the errors of all blocks have one sign, and none cancels another.
    void concentricCliffsAreWithinTheTolerance()
    {
        for (const double rise : {0.0, 0.5}) {
            const Grid crater = shaped({0, 0}, 30, 400, [rise](Point p) {
                const double range = std::hypot(p.x, p.y);
                return std::round(rise * range) +
                       (std::fmod(8 * std::log2(range + 1), 2) < 1 ? 0 : std::min(range, 600.0));
            });
            for (const double tolerance : {0.05, 0.005, 0.001}) {
                const TerrainOptions options{
                    .earth = Earth::Flat, .radius = 11'000, .isSmooth = false, .tolerance = tolerance};
                CHECK_NEAR(correction({crater}, options, {0, 0}, 0), PlainSum(crater, options).at({0, 0}, 0),
                           tolerance);
            }
        }
    }

    void wallJustBeyondTheRadiusAddsNothing()
    {
        const Grid crater =
            shaped({0, 0}, 30, 300, [](Point p) { return std::hypot(p.x, p.y) > 6000.001 ? 8000 : 100; });
        CHECK_NEAR(correction({crater}, {.earth = Earth::Flat, .radius = 6000}, {0, 0}, 100), 0, 0.005);
    }

    void centresOnARadiusCountInsideIt()
    {
        const Grid dem = level({0, 0}, 30, 12, 200);
        TerrainOptions options{.earth = Earth::Flat, .radius = 150, .isSmooth = false, .tolerance = 0.0001};
        const double inside = correction({dem}, options, {0, 0}, 0);
        CHECK_NEAR(inside, PlainSum(dem, options).at({0, 0}, 0), 0.0001);
        options.radius = 300;
        const double all = correction({dem}, options, {0, 0}, 0);
        options.innerRadius = 150;
        CHECK_NEAR(inside + correction({dem}, options, {0, 0}, 0), all, 0.0003);
    }

    void seamsHaveNoGapOrOverlap()
    {
        // Level ground in three systems, with holes in the finer two, must add up to one disc.
        const Point middle{500'000, 5'000'000};
        const Point degrees = Crs("EPSG:32633").convert(std::array{middle}, Crs::wgs84())[0];
        const auto holed = [](Point p) { return std::hypot(p.x - 200, p.y - 100) < 95 ? missing : 0.0; };
        Grid medium = level({degrees.x + 0.004, degrees.y}, 0.0007, 30, 0, "EPSG:4326");
        for (int column = 20; column < 50; ++column)
            medium.at(column, 31) = missing;
        const std::vector grids{
            shaped(middle, 20, 40, holed, "EPSG:32633"), medium,
            level(Crs::wgs84().convert(std::array{degrees}, Crs("EPSG:32632"))[0], 700, 260, 0, "EPSG:32632")};
        std::vector<Point> places;
        for (const double east : {0.0, 205.0, 809.0, 811.0, 2000.0, 2300.0})
            places.push_back({middle.x + east, middle.y + 90});
        for (const bool isSmooth : {false, true}) {
            const TerrainOptions options{
                .earth = Earth::Sphere, .isSmooth = isSmooth, .isOnGround = false, .tolerance = 0.001};
            for (const TerrainEffect& effect : effects(grids, options, places, std::vector(places.size(), 500.0))) {
                CHECK_NEAR(effect.at(2670), 56.628570, 0.001);
                CHECK_NEAR(effect.coverage, 1, 0.001);
                QVERIFY(!isKnown(effect.voidDistance));
            }
        }
    }

    void finestDemWinsAtEveryPlace()
    {
        const Grid coarse = fractalRelief({{45, 45}, 90, 90, 120, 120}, 20, 1);
        Grid fine = fractalRelief({{4035, 3975}, 30, 30, 100, 80}, 8, 2);
        for (int k = 0; k < 40; ++k)
            fine.at(30 + k % 8, 40 + k / 8) = missing;
        Grid joined{{{15, 15}, 30, 30, 360, 360}, {}};
        for (int row = 0; row < 360; ++row) {
            for (int column = 0; column < 360; ++column) {
                const bool isFine = column >= 134 && column < 234 && row >= 132 && row < 212;
                joined.values.push_back(
                    knownOr(isFine ? fine.at(column - 134, row - 132) : missing, coarse.at(column / 3, row / 3)));
            }
        }
        const TerrainOptions options{.earth = Earth::Flat, .isSmooth = false, .tolerance = 0.001};
        const PlainSum plain(joined, options);
        for (const Point place : {Point{5500, 5000}, Point{4021, 4000}, Point{5040, 5230}, Point{3900, 6400}})
            CHECK_NEAR(correction({coarse, fine}, options, place, 2500), plain.at(place, 2500), 0.001);
    }

    void voidsAndEdgesAddNothingAndLessenTheCoverage()
    {
        const Grid half = shaped({0, 0}, 20, 200, [](Point p) { return p.x < 0 ? missing : 0.0; });
        const std::vector<TerrainEffect> found =
            effects({half}, {.earth = Earth::Flat, .radius = 3000, .isSmooth = false},
                    {{-10, 0}, {-10, 4010}, {9000, 0}}, {100, 100, 100});
        CHECK_NEAR(found[0].at(2670), disc(100, 3000) / 2, 0.005);
        CHECK_NEAR(found[0].coverage, 0.5, 0.002);
        CHECK_NEAR(found[0].voidDistance, 10, 1e-6);
        CHECK_NEAR(found[1].at(2670), disc(100, 3000) / 4, 0.005);
        CHECK_NEAR(found[1].coverage, 0.25, 0.002);
        QCOMPARE(found[2].coverage, 0);
        QVERIFY(!isKnown(found[2].at(2670)));
    }

    void seaIsWaterDownToItsFloor()
    {
        using enum TerrainOptions::BelowZero;
        TerrainOptions options{.earth = Earth::Flat, .radius = 20'000, .isOnGround = false, .belowZero = Sea};
        const Grid floor = level({0, 0}, 100, 210, -800);
        const double water = (disc(850, 20'000) - disc(50, 20'000)) * 1030 / 2670;
        CHECK_NEAR(correction({floor}, options, {3, 4}, 50), disc(850, 20'000) - water, 0.005);
        // A land DEM that calls the sea 0 takes the depths of the coarser one.
        CHECK_NEAR(correction({level({0, 0}, 30, 99, 0), floor}, options, {3, 4}, 50), disc(850, 20'000) - water,
                   0.005);
        options.isOnGround = true;
        CHECK_NEAR(correction({floor}, options, {3, 4}, -800), disc(800, 20'000) * 1030 / 2670, 0.005);
        options.belowZero = Land;
        CHECK_NEAR(correction({floor}, options, {3, 4}, -800), 0, 1e-9);
    }

    void borrowedDepthsShelveFromTheShore()
    {
        const Grid coast = shaped({0, 0}, 30, 99, [](Point p) { return p.x < 0 ? 0 : 1; });
        const Grid shelf = shaped({0, 0}, 30, 99, [](Point p) { return p.x < 0 ? std::max(0.05 * p.x, -90.0) : 1; });
        const TerrainOptions options{.earth = Earth::Flat, .radius = 2500, .belowZero = TerrainOptions::BelowZero::Sea};
        CHECK_NEAR(correction({coast, level({0, 0}, 5000, 2, -90)}, options, {10, 0}, 1),
                   correction({shelf}, options, {10, 0}, 1), 0.005);
    }

    void stretchedProjectionGivesTrueDistances()
    {
        // Web Mercator doubles lengths at 60°, and the other system counts in feet.
        const TerrainOptions options{.earth = Earth::Flat, .radius = 1000, .isOnGround = false};
        for (const auto& [crs, place] : {std::pair("EPSG:3857", Point{0, 8'399'738}), {"EPSG:2227", {6.5e6, 2e6}}})
            CHECK_NEAR(correction({level(place, 10, 400, 0, crs)}, options, place, 500), disc(500, 1000), 0.005);
    }

    void zonesShowWhereTheCorrectionComesFrom()
    {
        const auto isHill = [](Point p) { return std::hypot(p.x - 3000, p.y - 400) < 250; }; // at 082°
        const Grid dem = shaped({0, 0}, 30, 200, [&](Point p) { return isHill(p) ? 2000 : 0; });
        const TerrainOptions options{.earth = Earth::Flat, .radius = 6000};
        Feedback feedback;
        const TerrainZones zones = Relief(demsOf({dem}), options, feedback).zonesAt({{{0, 0}}, {}}, 0);
        const double expected = PlainSum(dem, options).at({0, 0}, 0);
        QCOMPARE(zones.radii, (std::vector<double>{0, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 6000}));
        CHECK_NEAR(zones.byRing[8], expected, 0.001);
        CHECK_NEAR(zones.bySector[5], expected, 0.001);
        CHECK_NEAR(std::accumulate(zones.byRing.begin(), zones.byRing.end(), 0.0), expected, 0.001);
        CHECK_NEAR(std::accumulate(zones.bySector.begin(), zones.bySector.end(), 0.0), expected, 0.001);
    }

    void scalarKernelsAgreeWithTheVectorOnes()
    {
        const Grid dem = invented("terraced");
        const Point place = dem.shape.node(300.2, 250.7);
        const double vectorised = correction({dem}, {}, place, dem.sample(place));
        useVectorKernels(false);
        const double scalar = correction({dem}, {}, place, dem.sample(place));
        const QString target = kernelTarget();
        useVectorKernels(true);
        QVERIFY2(target == "SCALAR" || target == "EMU128" || target == "Scalar" || target == "Emu128",
                 qPrintable(target));
        CHECK_NEAR(scalar, vectorised, 0.0001);
    }
};

ISOGAL_TEST(TestTerrain)

} // namespace isogal::test

#include "tst_terrain.moc"
