#include "core/base/statistics.h"
#include "core/field/gridding.h"
#include "core/field/isolines.h"
#include "core/io/gis/gridfile.h"
#include "core/sample/random.h"
#include "tests/support/fields.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestField : public QObject {
    Q_OBJECT

    static Grid gridded(const ScatteredValues& data, const GridOptions& options)
    {
        Feedback feedback;
        return makeGrid(data, planGrid(data.points, options), feedback);
    }

    static std::vector<Isoline> traced(const Grid& grid, double interval)
    {
        Feedback feedback;
        return traceIsolines(grid, interval, feedback);
    }

private Q_SLOTS:
    void planeComesBackExactly()
    {
        const auto plane = [](Point p) { return 980'000 + 0.001 * p.x - 0.002 * p.y; };
        QCOMPARE_LT(worstError(gridded(scatteredOver(plane), {.cell = 250}), plane, {-11e3, 11e3, -11e3, 11e3}), 1e-7);
    }

    void sphereBeatsTheLocalQuadratic()
    {
        // The weighted quadratic misses by up to 0.145 mGal on these stations.
        for (const double cell : {100, 330})
            QCOMPARE_LT(
                worstError(gridded(scatteredOver(deepSphere), {.cell = cell}), deepSphere, {-8e3, 8e3, -8e3, 8e3}),
                0.145 / 2);
    }

    void matchesTheThinPlateSplineOfASaddle()
    {
        // Through +1, −1, +1, −1 on the corners of a square the spline is a sum of r² ln r terms, by symmetry.
        const ScatteredValues data{{{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}, {1, -1, 1, -1}};
        const auto sum = [&data](Point p) {
            double total = 0;
            for (std::size_t k = 0; k < 4; ++k)
                total += data.values[k] * square(distance(p, data.points[k])) *
                         std::log(distance(p, data.points[k]) + 1e-300);
            return total;
        };
        const std::vector<Point> at{{0.5, 0.5}, {-0.3, 0.9}, {1.5, 0.7}};
        Feedback feedback;
        const auto values = predict(data, planGrid(data.points, {.cell = 0.1}, {-12, 12, -12, 12}), at, feedback);
        for (std::size_t k = 0; k < at.size(); ++k)
            CHECK_NEAR(values[k], sum(at[k]) / sum({1, 1}), 0.01);
    }

    void repeatedStationsDoNotTearTheSurface()
    {
        ScatteredValues data = scatteredOver(deepSphere);
        for (int k = 0; k < 323; k += 5) {
            data.points.push_back({data.points[k].x + 0.01 * (k % 2), data.points[k].y});
            data.values.push_back(data.values[k] + 0.2);
        }
        QCOMPARE_LT(worstError(gridded(data, {.cell = 250}), deepSphere, {-8e3, 8e3, -8e3, 8e3}), 0.2);
    }

    void blanksFollowTheSpacingNotTheCell()
    {
        ScatteredValues lines;
        for (const double north : {0, 500, 1000, 1500, 9000, 9500}) {
            for (int east = 0; east <= 3000; east += 25) {
                lines.points.push_back({1.0 * east, north});
                lines.values.push_back(std::sin(east / 900.0) + north / 1000);
            }
        }
        for (const double cell : {25, 250}) {
            const Grid grid = gridded(lines, {.cell = cell});
            QVERIFY(isKnown(grid.sample({1500, 750})));
            QVERIFY(!isKnown(grid.sample({1500, 5000})));
        }
    }

    void singleLineGetsNoSlopeAcrossIt()
    {
        Random random(4);
        ScatteredValues line;
        for (int k = 0; k < 25; ++k) {
            line.points.push_back({50.0 * k, random.normal(2)});
            line.values.push_back(0.1 * k + random.normal(0.03));
        }
        const Grid grid = gridded(line, {});
        CHECK_NEAR(grid.sample({600, 80}), 1.2, 0.1);
        CHECK_NEAR(grid.sample({600, -80}), 1.2, 0.1);
    }

    void hugeGridIsRefusedBeforeItIsMade()
    {
        CHECK_ID(errorOf([] { gridded(scatteredOver(deepSphere), {.cell = 0.01}); }), "grid-too-large");
    }

    void isolineCrossings()
    {
        const Grid grid{{.columns = 3, .rows = 2}, {1.0, 2.3, 0.9, 0.7, 3.1, 3.5}};
        const std::map<double, std::vector<Point>> expected{
            {3, {{0.95833, 1}, {1, 0.875}, {2, 0.80769}}},
            {2, {{0.76923, 0}, {1.21429, 0}, {0.54167, 1}, {2, 0.42308}}},
            {1, {{0, 0}, {1.92857, 0}, {0.125, 1}, {2, 0.03846}}}};
        std::map<double, std::vector<Point>> found;
        for (const Isoline& line : traced(grid, 1))
            found[line.level].insert(found[line.level].end(), line.points.begin(), line.points.end());
        QCOMPARE(found.size(), expected.size());
        for (const auto& [level, points] : expected) {
            QCOMPARE(found[level].size(), points.size());
            for (const Point wanted : points)
                QVERIFY(std::ranges::any_of(found[level], [wanted](Point p) { return distance(p, wanted) < 1e-4; }));
        }
    }

    void isolinesOfRandomGridsCloseOrEndAtAnEdge()
    {
        Random random(9);
        Grid grid{{.columns = 30, .rows = 20}, std::vector<double>(600)};
        std::ranges::generate(grid.values, [&random] { return random.normal(1); });
        grid.at(10, 10) = missing;
        const auto isOnEdge = [](Point p) {
            return p.x == 0 || p.x == 29 || p.y == 0 || p.y == 19 ||
                   std::max(std::abs(p.x - 10), std::abs(p.y - 10)) == 1;
        };
        const std::vector<Isoline> lines = traced(grid, 0.5);
        QCOMPARE_GT(lines.size(), 100U);
        for (const Isoline& line : lines) {
            QVERIFY(line.isClosed() || (isOnEdge(line.points.front()) && isOnEdge(line.points.back())));
            for (const Point point : line.points)
                CHECK_NEAR(grid.sample(point), line.level, 1e-9);
        }
    }

    void saddleFollowsTheBilinearSurface()
    {
        // The middle is at 0.25, so at level 0 the two highs join and each low corner is cut off alone.
        for (const Isoline& line : traced({{.columns = 2, .rows = 2}, {1, -0.5, -0.5, 1}}, 10))
            CHECK_NEAR(distance(line.points.front(), line.points.back()), std::sqrt(2) / 3, 1e-12);
    }

    void gridFilesKeepValuesBlanksAndPlace()
    {
        const Workspace workspace;
        const Grid grid{{{500'000, 4'000'000}, 50, 50, 3, 2}, {980'000.123456, 2, 3, 4, missing, 6}, "EPSG:32610"};
        for (const QString name : {"g.tif", "g.nc", "g.grd", "g.asc"}) {
            writeGrid(grid, workspace.path(name));
            const Grid read = readGrid(workspace.path(name));
            QCOMPARE(read.shape.origin, grid.shape.origin);
            CHECK_NEAR(read.at(0, 0), 980'000.123456, 1e-8);
            QVERIFY(!isKnown(read.at(1, 1)));
            QVERIFY2(read.crs.contains("32610") || read.crs.contains("UTM zone 10N"), qPrintable(name));
        }
    }
};

ISOGAL_TEST(TestField)

} // namespace isogal::test

#include "tst_field.moc"
