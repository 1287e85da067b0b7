#include "core/base/statistics.h"
#include "core/field/rose.h"
#include "core/field/transforms/stencil.h"
#include "core/field/transforms/transform.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/gridfile.h"
#include "core/sample/random.h"
#include "tests/support/fields.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

#include <gdal_priv.h>

#include <numeric>

namespace isogal::test {

class TestTransforms : public QObject {
    Q_OBJECT

    using Kind = Transform::Kind;

    static constexpr PointMass buried{{501'300, 6'000'400}, 1000, 8};
    static constexpr GridShape oblong{{490'000, 5'993'000}, 200, 125, 111, 113};

    static Grid transformed(const Grid& grid, const Transform& what)
    {
        Feedback feedback;
        return transform(grid, what, feedback).grid;
    }

    static double fourSpheres(Point p, double height)
    {
        const std::vector<std::array<double, 5>> spheres{
            {20, 3.5, 2, 0.5, 0.544}, {9, 12.5, 2.5, 1, 0.116}, {14, 16.7, 3.5, 1, 0.263}, {-15, -10, 60, 10, 0.286}};
        double sum = 0;
        for (const auto& [x, y, depth, radius, density] : spheres)
            sum += PointMass{{1000 * x, 1000 * y},
                             1000 * depth,
                             6.6743 * density * 4 / 3 * pi * std::pow(radius, 3) / square(depth)}
                       .gravity(p, height);
        return sum;
    }

    static void writeSouthFirst(Grid grid, const QString& path)
    {
        GDALAllRegister();
        const GridShape& shape = grid.shape;
        const GDALDatasetUniquePtr file(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
            qPrintable(path), shape.columns, shape.rows, 1, GDT_Float64, nullptr));
        std::array affine{shape.cellExtent().west, shape.stepX, 0.0, shape.cellExtent().south, 0.0, shape.stepY};
        file->SetGeoTransform(affine.data());
        QCOMPARE(file->GetRasterBand(1)->RasterIO(GF_Write, 0, 0, shape.columns, shape.rows, grid.values.data(),
                                                  shape.columns, shape.rows, GDT_Float64, 0, 0),
                 CE_None);
    }

    static Grid strikingAt(double degrees, const GridShape& shape = {.columns = 40, .rows = 30})
    {
        return gridOf(shape, [degrees](Point p) {
            return p.x * std::cos(degrees * radiansPerDegree) - p.y * std::sin(degrees * radiansPerDegree);
        });
    }

    /// Whether two segments pass through each other; meeting at an end is not that.
    static bool doCross(Point a, Point b, Point c, Point d)
    {
        const auto side = [](Point from, Point to, Point p) {
            return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
        };
        return side(a, b, c) * side(a, b, d) < -1e-24 && side(c, d, a) * side(c, d, b) < -1e-24;
    }

private Q_SLOTS:
    void pointMassIsWithinOnePercent_data()
    {
        QTest::addColumn<QString>("op");
        for (const char* op : {"up", "residual", "dx", "dy", "dz", "dzz", "gradient", "total"})
            QTest::newRow(op) << op;
    }

    void pointMassIsWithinOnePercent()
    {
        QFETCH(QString, op);
        const QHash<QString, FieldAt> truths{
            {"up", [](Point p) { return buried.gravity(p, 1000); }},
            {"residual", [](Point p) { return buried.gravity(p) - buried.gravity(p, 1000); }},
            {"dx", [](Point p) { return buried.east(p); }},
            {"dy", [](Point p) { return buried.north(p); }},
            {"dz", [](Point p) { return buried.down(p); }},
            {"dzz", [](Point p) { return buried.secondDown(p); }},
            {"gradient", [](Point p) { return std::hypot(buried.east(p), buried.north(p)); }},
            {"total", [](Point p) { return std::hypot(buried.east(p), buried.north(p), buried.down(p)); }}};
        const Workspace workspace;
        const Grid grid = gridOf(oblong, [](Point p) { return buried.gravity(p); });
        writeGrid(grid, workspace.path("north.tif"));
        writeSouthFirst(grid, workspace.path("south.tif"));
        for (const QString file : {"north.tif", "south.tif"}) {
            workspace.run(QStringList{"transform", file, "--op", op, "-o", "out.nc"} +
                          (op == u"up" || op == u"residual" ? QStringList{"--height", "1000"} : QStringList()));
            QCOMPARE_LT(worstError(readGrid(workspace.path("out.nc")), truths[op]),
                        0.01 * gridOf(oblong, truths[op]).range().second);
        }
    }

    void smallGridKeepsTheAnomalysTail()
    {
        // Ten depths by eight, so the rim still has 1 % of the peak.
        const PointMass mass{{700, -400}, 2000, 5};
        const Grid grid = gridOf({{-10e3, -8e3}, 200, 200, 101, 81}, [&](Point p) { return mass.gravity(p) - 40; });
        QCOMPARE_LT(
            worstError(transformed(grid, {Kind::Up, 1000}), [&](Point p) { return mass.gravity(p, 1000) - 40; }),
            0.01 * mass.gravity(mass.place, 1000));
        QCOMPARE_LT(worstError(transformed(grid, {Kind::Dz}), [&](Point p) { return mass.down(p); }),
                    0.01 * mass.down(mass.place));
        QCOMPARE(
            worstError(transformed(gridOf(oblong, [](Point) { return 17.3; }), {Kind::Tilt}), [](Point) { return 0; }),
            0);
    }

    void regionalPlaneChangesNothingElse()
    {
        const auto plane = [](Point p) { return -150 + 3e-4 * (p.x - 5e5) - 5e-4 * (p.y - 6e6); };
        const Grid grid = gridOf(oblong, [&](Point p) { return buried.gravity(p) + plane(p); });
        QCOMPARE_LT(
            worstError(transformed(grid, {Kind::Up, 500}), [&](Point p) { return buried.gravity(p, 500) + plane(p); }),
            0.02);
        QCOMPARE_LT(worstError(transformed(grid, {Kind::Dy}), [](Point p) { return buried.north(p) - 5; }), 0.1);
        QCOMPARE_LT(worstError(transformed(grid, {Kind::Dz, 300}), [](Point p) { return buried.down(p, 300); }), 0.3);
    }

    void tiltIsZeroAtRootTwoDepths()
    {
        const Grid tilt = transformed(gridOf(oblong, [](Point p) { return buried.gravity(p); }), {Kind::Tilt});
        CHECK_NEAR(tilt.sample({buried.place.x + 1414.2, buried.place.y}), 0, 1);
        CHECK_NEAR(tilt.sample({buried.place.x, buried.place.y + 500}), std::atan2(1.75, 1.5) / radiansPerDegree, 1);
    }

    void ratioIsMaskedAtItsPoles()
    {
        const Grid ratio = transformed(gridOf(oblong, [](Point p) { return buried.gravity(p); }), {Kind::Ratio, 500});
        CHECK_NEAR(ratio.sample(buried.place), 4.0 / 9, 0.01);
        Feedback feedback;
        const Grid across =
            transform(gridOf({{-20, 0}, 1, 1, 41, 10}, [](Point p) { return p.x; }), {Kind::Ratio, 3}, feedback).grid;
        QVERIFY(!isKnown(across.at(20, 4)));
        CHECK_NEAR(across.at(25, 4), 1, 1e-9);
        CHECK_ID(withIds(feedback.notices()), "ratio-near-zero");
    }

    void blanksAreFilledAndRestored()
    {
        const auto isBlank = [](Point p) { return distance(p, {503'200, 6'001'000}) < 600 || p.x + p.y < 6'488'000; };
        const Grid grid = gridOf(oblong, [&](Point p) { return isBlank(p) ? missing : buried.gravity(p) - 90; });
        const Grid raised = transformed(grid, {Kind::Up, 500});
        const Grid gradient = transformed(grid, {Kind::Dz});
        for (std::size_t k = 0; k < grid.values.size(); ++k) {
            const Point node = oblong.node(static_cast<int>(k) % oblong.columns, static_cast<int>(k / oblong.columns));
            QCOMPARE(isKnown(raised.values[k]), !isBlank(node));
            CHECK_NEAR(knownOr(raised.values[k] + 90 - buried.gravity(node, 500), 0), 0,
                       0.01 * buried.gravity(buried.place, 500));
            CHECK_NEAR(knownOr(gradient.values[k] - buried.down(node), 0), 0, 0.02 * buried.down(buried.place));
        }
    }

    void degreesAreProjected()
    {
        // At 60° N a degree of longitude is 55,800 m on WGS 84, and one of latitude 111,412 m.
        const auto inMetres = [](Point p) {
            return Point{(p.x - 30) * 55'800 * std::cos(p.y * radiansPerDegree) * 2, (p.y - 60) * 111'412};
        };
        const PointMass mass{{0, 0}, 1500, 8};
        const GridShape shape{{29.8, 59.9}, 0.002, 0.002, 201, 101};
        const Workspace workspace;
        writeGrid(gridOf(
                      shape, [&](Point p) { return mass.gravity(inMetres(p)); }, "EPSG:4326"),
                  workspace.path("g.nc"));
        CHECK_ID(workspace.run({"transform", "g.nc", "--op", "dx", "-o", "dx.tif"}).err, "working-projection");
        const Grid slope = readGrid(workspace.path("dx.tif"));
        QVERIFY(Crs(slope.crs).isGeographic() && slope.shape.columns == 201);
        QCOMPARE_LT(worstError(slope, [&](Point p) { return mass.east(inMetres(p)); }), 0.01 * mass.east({-750, 0}));

        writeGrid(gridOf(shape, [&](Point p) { return inMetres(p).x - inMetres(p).y; }), workspace.path("bare.asc"));
        CHECK_ID(workspace.attempt({"rose", "bare.asc"}).err, "crs-missing");
        CHECK_SAYS(workspace.run({"rose", "bare.asc", "--crs", "EPSG:4326"}).err, "Dominant strike 45°");
    }

    void stencilWeights()
    {
        const SquareStencil upward = SquareStencil::upward(500, 500, 500);
        CHECK_NEAR(upward.weight(0, 0), 0.128188, 1e-6);
        CHECK_NEAR(upward.sum(), 0.945519, 1e-6);
        CHECK_NEAR(upward.noiseGain(), 0.190613, 1e-6);
        for (const auto& [step, gain, sum] : {std::array{5000.0, 3.729, 0.1091},
                                              {2000, 9.324, 0.2728},
                                              {1000, 18.647, 0.5456},
                                              {500, 37.295, 1.0913}}) {
            CHECK_NEAR(SquareStencil::verticalDerivative(step, step).noiseGain(), gain, 0.001);
            CHECK_NEAR(SquareStencil::verticalDerivative(step, step).sum(), sum, 0.0001);
        }
        for (const auto& [sd, height, accuracy] :
             {std::array{2.5, 3.03, 0.163}, {0.8, 1.70, 0.092}, {0.08, 0.52, 0.028}}) {
            CHECK_NEAR(SquareStencil::bestHeight(1, sd), height, 0.01);
            CHECK_NEAR(1 - SquareStencil::upward(1, 1, SquareStencil::bestHeight(1, sd)).sum(), accuracy, 0.001);
        }
    }

    void fourSpheresByStencilAndByFourier()
    {
        const Grid grid = gridOf({{0, 0}, 500, 500, 48, 48}, [](Point p) { return fourSpheres(p, 0); });
        CHECK_NEAR(grid.at(18, 25), 2.080826, 1e-5);
        const Grid ratio = transformed(grid, {.kind = Kind::Ratio, .height = 500, .usesStencil = true});
        CHECK_NEAR(ratio.at(17, 31), 0.947682, 1e-5);
        QVERIFY(!isKnown(ratio.at(15, 31)) && !isKnown(ratio.at(17, 32)));
        const Grid wider = transformed(gridOf({{0, 0}, 500, 500, 49, 49}, [](Point p) { return fourSpheres(p, 0); }),
                                       {.kind = Kind::Ratio, .height = 500, .usesStencil = true});
        CHECK_NEAR(wider.at(32, 16), 0.950292, 1e-5);
        CHECK_NEAR(wider.at(32, 17), 0.950500, 1e-5);

        const Extent middle{8000, 15'500, 8000, 15'500};
        const auto raised = [](Point p) { return fourSpheres(p, 1000); };
        const auto vertical = [](Point p) { return 1e4 * (fourSpheres(p, -0.5) - fourSpheres(p, 0.5)); };
        CHECK_NEAR(
            worstError(transformed(grid, {.kind = Kind::Up, .height = 1000, .usesStencil = true}), raised, middle),
            0.143, 0.001);
        CHECK_NEAR(worstError(transformed(grid, {.kind = Kind::Dz, .usesStencil = true}), vertical, middle), 1.44,
                   0.01);
        // The cosine transform's errors, which the deep sphere beyond the grid causes.
        QCOMPARE_LT(worstError(transformed(grid, {Kind::Up, 1000}), raised, middle), 0.043);
        QCOMPARE_LT(worstError(transformed(grid, {Kind::Dz}), vertical, middle), 0.43);
    }

    void stencilStatesItsBudget()
    {
        const Workspace workspace;
        writeGrid(gridOf({{0, 0}, 500, 500, 40, 40}, deepSphere), workspace.path("g.tif"));
        const QString report = workspace
                                   .run({"transform", "g.tif", "--op", "up", "--height", "500", "--mode", "stencil",
                                         "--sd", "0.4", "-o", "u.tif"})
                                   .err;
        for (const char* figure : {"0.0545 mGal", "0.191 mGal", "0.0762 mGal", "height of 59"})
            CHECK_SAYS(report, figure);
    }

    void smoothingGivesThePrintedProfile()
    {
        Grid profile{{{0, 0}, 100, 100, 36, 1},
                     {5.21, 5.28, 5.34, 5.39, 5.46, 5.43, 5.51, 5.44, 5.43, 5.39, 5.34, 5.34,
                      5.37, 5.34, 5.32, 5.44, 5.44, 5.42, 5.43, 5.45, 5.45, 5.45, 5.35, 5.35,
                      5.33, 5.33, 5.33, 5.30, 5.21, 5.33, 5.23, 5.19, 5.25, 5.26, 5.20, 5.23}};
        profile = transformed(combine(profile, Kind::Multiply, -1),
                              {.kind = Kind::Smooth, .alpha = 8.9543, .removesTrend = false});
        CHECK_NEAR(profile.values[0], -5.35553, 5e-4);
        CHECK_NEAR(profile.values[1], -5.35917, 5e-4);
        CHECK_NEAR(profile.values[2], -5.36847, 5e-4);
    }

    void smoothingHalvesNoiseAndSparesCleanData()
    {
        // A cube of side 2 km with its top 1 km down, as a thousand point masses.
        const Grid clean = gridOf({{-6000, -6000}, 250, 250, 49, 49}, [](Point p) {
            double sum = 0;
            for (int k = 0; k < 1000; ++k) {
                const std::array cell{k % 10, k / 10 % 10, k / 100};
                const double depth = 1100 + 200.0 * cell[2];
                sum += PointMass{{200.0 * cell[0] - 900, 200.0 * cell[1] - 900}, depth, 4e4 / square(depth)}.gravity(p);
            }
            return sum;
        });
        const double peak = clean.range().second;
        QCOMPARE_LT(worstError(transformed(clean, {Kind::Smooth}), [&clean](Point p) { return clean.sample(p); }),
                    1e-9);
        for (const double level : {0.01, 0.04, 0.16}) {
            Random random(1);
            Grid noisy = clean;
            for (double& value : noisy.values)
                value += random.uniform(-level, level) * peak;
            std::vector<double> errors = transformed(noisy, {Kind::Smooth}).values;
            std::ranges::transform(errors, clean.values, errors.begin(), std::minus());
            QCOMPARE_LT(rootMeanSquare(errors), 0.5 * level * peak / std::sqrt(3));
        }
    }

    void polynomialTrendIsExactDespiteBlanks()
    {
        const auto cubic = [](Point p) {
            return 4 + std::pow((p.x - 5e5) / 1e4, 3) - (p.x - 5e5) * square(p.y - 6e6) / 1e12;
        };
        const Grid grid = gridOf(oblong, [&](Point p) { return p.x + p.y < 6'492'000 ? missing : cubic(p); });
        const Extent known{500e3, 512e3, 5993e3, 6007e3};
        QCOMPARE_LT(worstError(transformed(grid, {.kind = Kind::Trend, .degree = 3}), cubic, known), 1e-9);
        QCOMPARE_LT(worstError(
                        transformed(grid, {.kind = Kind::Detrend, .degree = 7}), [](Point) { return 0; }, known),
                    1e-7);
        CHECK_NEAR(transformed(gridOf({.columns = 5, .rows = 4}, [](Point p) { return p.x * p.x; }),
                               {.kind = Kind::Trend, .degree = 0})
                       .at(0, 0),
                   6, 1e-9);
    }

    void spectrumGivesTheDepth()
    {
        const Workspace workspace;
        writeGrid(gridOf(oblong, [](Point p) { return buried.gravity(p); }), workspace.path("g.tif"));
        const Csv table = workspace.run({"spectrum", "g.tif"}).table();
        for (const qsizetype row : {5, 9, 14}) {
            CHECK_NEAR(table.number(row, "depth_m"), 1000, 20);
            CHECK_NEAR(table.number(row, "ln_power"),
                       2 * std::log(2 * pi * 8) - 2 * table.number(row, "wavenumber_rad_km"), 0.05);
        }
    }

    void arithmeticMatchesNodes()
    {
        const Workspace workspace;
        writeGrid(gridOf({{0, 0}, 10, 10, 20, 20}, [](Point p) { return p.x; }), workspace.path("a.tif"));
        writeGrid(gridOf({{-7, 95}, 7, 7, 40, 20}, [](Point p) { return 2 * p.y; }), workspace.path("b.grd"));
        CHECK_ID(workspace.run({"transform", "a.tif", "--op", "subtract", "--with", "b.grd", "-o", "c.tif"}).err,
                 "grid-resampled");
        CHECK_NEAR(readGrid(workspace.path("c.tif")).at(3, 12), 30 - 240, 1e-9);
        QVERIFY(!isKnown(readGrid(workspace.path("c.tif")).at(3, 9)));
        workspace.run({"transform", "a.tif", "--op", "multiply", "--with", "-0.5", "-o", "c.tif"});
        CHECK_NEAR(readGrid(workspace.path("c.tif")).at(3, 9), -15, 1e-12);
        CHECK_ID(workspace.attempt({"transform", "a.tif", "--op", "add", "--with", "b.grd", "-o", "b.grd"}).err,
                 "would-overwrite-input");
    }

    void badRequestsAreRefused()
    {
        const Workspace workspace;
        writeGrid(gridOf(oblong, [](Point) { return missing; }), workspace.path("blank.tif"));
        writeGrid(gridOf(oblong, [](Point) { return 5; }), workspace.path("level.tif"));
        for (const QStringList& words : {QStringList{"transform", "blank.tif", "--op", "dz", "-o", "o.tif"},
                                         {"rose", "blank.tif"},
                                         {"spectrum", "blank.tif"}}) {
            const Run run = workspace.attempt(words);
            QCOMPARE(run.status, 1);
            CHECK_SAYS(run.err, "blank.tif: every node of the grid is blank");
            CHECK_ID(run.err, "grid-blank");
        }
        CHECK_ID(workspace.attempt({"rose", "level.tif"}).err, "no-strike");
        QCOMPARE(workspace.attempt({"rose", "level.tif", "--bin", "7"}).status, 2);
        QCOMPARE(workspace.attempt({"transform", "level.tif", "--op", "up", "-o", "o.tif"}).status, 2);
        QCOMPARE(workspace.attempt({"transform", "level.tif", "--op", "up", "--height", "-5", "-o", "o.tif"}).status,
                 2);
    }

    void roseOfAPlane()
    {
        const Workspace workspace;
        writeSouthFirst(strikingAt(35, {{0, 0}, 50, 20, 40, 30}), workspace.path("g.tif"));
        for (const QString from : {"gradient", "isolines"}) {
            const Run run = workspace.run({"rose", "g.tif", "--from", from});
            QCOMPARE(run.table().size(), 18);
            QCOMPARE(run.table().rows[3].join(u' '), "30 40 1.000000");
            CHECK_SAYS(run.err, "Dominant strike 35°");
        }
        for (const int strike : {0, 40, 90, 179})
            CHECK_NEAR(rosesOf(strikingAt(strike), {}).front().shares()[strike / 10], 1, 1e-12);
    }

    void roseWeighsByGradientAndFollowsTheArea()
    {
        // Three times as steep in the western half, which strikes at 25°, as in the eastern, at 115°.
        Grid grid = strikingAt(25, {.columns = 41, .rows = 21});
        const Grid other = strikingAt(115, grid.shape);
        for (std::size_t k = 0; k < grid.values.size(); ++k)
            grid.values[k] = k % 41 == 20 ? missing : k % 41 < 20 ? 3 * grid.values[k] : other.values[k];
        CHECK_NEAR(rosesOf(grid, {}).front().shares()[2], 0.75, 1e-12);
        CHECK_NEAR(rosesOf(grid, {.area = {{22, 2}, {38, 4}, {30, 18}}}).front().dominantStrike(), 115, 1e-5);
        const std::vector<Rose> tiles = rosesOf(grid, {.tile = 10});
        QCOMPARE(tiles.size(), 8U);
        for (const Rose& tile : tiles)
            CHECK_NEAR(tile.dominantStrike(), tile.ground.centre().x < 20 ? 25 : 115, 1e-5);
        QCOMPARE(mosaicTable(tiles).rowCount(), 8U * 18);
    }

    void isolinesOfRandomGridsNeverCross()
    {
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            // Every third grid has whole numbers, so that nodes and saddles fall exactly on levels.
            Random random(seed);
            const GridShape shape{
                {0, 0}, 1, 1, 2 + static_cast<int>(random.uniform(0, 9)), 2 + static_cast<int>(random.uniform(0, 9))};
            const Grid grid = gridOf(shape, [&](Point) {
                const double value = random.normal(1.5);
                return random.uniform() < 0.04 * static_cast<double>(seed % 4) ? missing
                       : seed % 3 == 0                                         ? std::round(value)
                                                                               : value;
            });
            const auto isOnBoundary = [&grid](Point p) {
                return std::ranges::any_of(std::array{Point{1, 1}, Point{1, -1}, Point{-1, 1}, Point{-1, -1}},
                                           [&](Point way) {
                                               return !isKnown(grid.sample({p.x + 1e-7 * way.x, p.y + 1e-7 * way.y}));
                                           });
            };
            Feedback feedback;
            std::vector<std::pair<Point, Point>> segments;
            for (const Isoline& line : traceIsolines(grid, 1, feedback)) {
                QVERIFY(line.isClosed() || (isOnBoundary(line.points.front()) && isOnBoundary(line.points.back())));
                for (std::size_t k = 1; k < line.points.size(); ++k) {
                    for (const auto& [from, to] : segments)
                        QVERIFY2(!doCross(line.points[k - 1], line.points[k], from, to),
                                 qPrintable(QString::number(seed)));
                    segments.emplace_back(line.points[k - 1], line.points[k]);
                }
            }
        }
    }
};

ISOGAL_TEST(TestTransforms)

} // namespace isogal::test

#include "tst_transforms.moc"
