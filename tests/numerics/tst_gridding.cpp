#include "core/base/statistics.h"
#include "core/field/crossvalidation.h"
#include "core/field/misfits.h"
#include "core/field/triangles.h"
#include "core/io/gis/gridfile.h"
#include "core/sample/random.h"
#include "tests/support/fields.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestGridding : public QObject {
    Q_OBJECT

    static constexpr Extent inner{-8000, 8000, -8000, 8000};

    /// Ordinary kriging from all stations by the bordered system and Gauss-Jordan elimination: the value and the
    /// variance.
    static std::pair<double, double> krigedPlainly(const ScatteredValues& data, Point at,
                                                   const std::function<double(Point, Point)>& gamma, double nugget)
    {
        const std::size_t n = data.size();
        std::vector<std::vector<double>> rows(n + 1, std::vector<double>(n + 2, 1));
        for (std::size_t i = 0; i < n; ++i) {
            for (std::size_t j = 0; j < n; ++j)
                rows[i][j] = i == j ? 0 : gamma(data.points[i], data.points[j]) + nugget;
            rows[i][n + 1] = gamma(data.points[i], at) + nugget;
        }
        rows[n][n] = 0;
        for (std::size_t k = 0; k <= n; ++k) {
            std::swap(rows[k], *std::ranges::max_element(std::span(rows).subspan(k), {},
                                                         [k](const auto& row) { return std::abs(row[k]); }));
            for (std::size_t i = 0; i <= n; ++i) {
                const double factor = i == k ? 0 : rows[i][k] / rows[k][k];
                for (std::size_t j = 0; j < n + 2; ++j)
                    rows[i][j] -= factor * rows[k][j];
            }
        }
        std::pair result{0.0, rows[n][n + 1] / rows[n][n]};
        for (std::size_t i = 0; i < n; ++i) {
            result.first += rows[i][n + 1] / rows[i][i] * data.values[i];
            result.second += rows[i][n + 1] / rows[i][i] * (gamma(data.points[i], at) + nugget);
        }
        return result;
    }

    /// Sixty buried masses, drawn out by @p stretch towards 30°, and noise of 0.05 mGal.
    static ScatteredValues roughField(int count, double stretch, std::uint64_t seed)
    {
        Random random(3);
        std::vector<PointMass> masses(60);
        for (PointMass& mass : masses)
            mass = {{random.uniform(-14e3, 14e3) / stretch, random.uniform(-14e3, 14e3)},
                    random.uniform(400, 2000),
                    random.normal(3)};
        random = Random(seed);
        ScatteredValues data;
        for (int k = 0; k < count; ++k) {
            const Point p = data.points.emplace_back(Point{random.uniform(-1e4, 1e4), random.uniform(-1e4, 1e4)});
            double& value = data.values.emplace_back(random.normal(0.05));
            for (const PointMass& mass : masses)
                value += mass.gravity({(p.x / 2 + p.y * std::sqrt(0.75)) / stretch, p.x * std::sqrt(0.75) - p.y / 2});
        }
        return data;
    }

    static MethodChoice chosenFor(const ScatteredValues& data, GridMethod method)
    {
        Feedback feedback;
        return chooseGriddingParameters(data, planGrid(data.points, {}), method, {}, feedback);
    }

private Q_SLOTS:
    void localQuadratic_data()
    {
        QTest::addColumn<double>("power");
        QTest::addColumn<QList<double>>("expected"); // largest and RMS error, and the value and slopes at the origin
        QTest::newRow("nu 3") << 3.0 << QList{0.145, 0.030, 18.821, 0.941, -0.531};
        QTest::newRow("nu 1") << 1.0 << QList{0.184, 0.027, 18.716, 0.862, -0.489};
        QTest::newRow("equal weights") << 0.0 << QList{0.295, 0.064, 18.702, 0.752, -0.421};
    }

    void localQuadratic()
    {
        QFETCH(double, power);
        QFETCH(QList<double>, expected);
        const ScatteredValues data = scatteredOver(deepSphere);
        const LocalQuadratic surface(data);
        const QuadraticWindow window{.radius = 3000, .core = 1.0 / 3, .power = power};
        const Grid errors = gridOf({{-8000, -8000}, 1000, 1000, 16, 16}, [&](Point node) {
            return std::abs(surface.around(node, window).value - deepSphere(node));
        });
        const LocalQuadratic::Fit fit = surface.around({0, 0}, window);
        const QList found{errors.range().second, rootMeanSquare(errors.values), fit.value, 1000 * fit.slope.x,
                          1000 * fit.slope.y};
        for (qsizetype k = 0; k < found.size(); ++k)
            CHECK_NEAR(found[k], expected[k], 0.001);
    }

    void quadraticComesBackExactly()
    {
        const auto field = [](Point p) {
            return 5 + 1e-3 * p.x - 2e-4 * p.y + 1e-7 * p.x * p.x - 3e-8 * p.x * p.y + 2e-8 * p.y * p.y;
        };
        const ScatteredValues data = scatteredOver(field);
        Feedback feedback;
        QCOMPARE_LT(
            worstError(makeGrid(data, planGrid(data.points, {}), {.method = GridMethod::Quadratic}, feedback), field),
            1e-8);
    }

    void plantedBlunderIsFoundAlone()
    {
        ScatteredValues data = scatteredOver(deepSphere);
        const Feedback feedback;
        QVERIFY(findMisfits(data, usualMisfitFactor, 0.1, {}, feedback).empty());
        data.values[199] += 3;
        const LocalQuadratic surface(data);
        CHECK_NEAR(data.values[199] - surface.around({0, 0}, {.radius = 3000, .power = 0}).at(data.points[199]), 2.341,
                   0.001);
        CHECK_NEAR(surface.around({0, 0}, {.radius = 3000}).value, 20.542, 0.001);
        CHECK_NEAR(surface.around({0, 0}, {.radius = 3000}, 199).value, 18.871, 0.001);
        const std::vector<Misfit> misfits = findMisfits(data, usualMisfitFactor, 0.1, {}, feedback);
        QCOMPARE(misfits.size(), 1U);
        QCOMPARE(misfits[0].station, 199U);
        CHECK_NEAR(misfits[0].value, 3, 0.3);
    }

    void noiseAloneRaisesNoMisfit()
    {
        Random random(5);
        QVERIFY(findMisfits(scatteredOver([&](Point) { return random.normal(1); }, 5000), usualMisfitFactor, 0.1, {},
                            Feedback())
                    .empty());
    }

    void krigingMatchesThePlainSystem()
    {
        const ScatteredValues data = scatteredOver(deepSphere, 16);
        const Variogram variogram{
            .length = 2000, .exponent = 1.3, .rounding = 0.5, .nugget = 0.02, .anisotropy = 4, .strike = 90};
        const auto gamma = [](Point a, Point b) {
            const auto power = [](double squared) { return std::pow(squared + 0.25, 0.65) - std::pow(0.25, 0.65); };
            return power(square((a.x - b.x) / 4000) + square((a.y - b.y) / 1000)) / power(1);
        };
        const std::vector<std::size_t> all = spreadSample(16, 16);
        const std::vector<Point> at{{0, 0}, {5000, -3000}, {20'000, 9000}};
        Feedback feedback;
        const std::vector<double> values = krige(data, variogram, at, false, feedback).values;
        for (std::size_t k = 0; k < at.size(); ++k) {
            const auto [value, variance] = krigedPlainly(data, at[k], gamma, 0.02);
            CHECK_NEAR(values[k], value, 1e-7);
            CHECK_NEAR(KrigingPatch(data, all, variogram).at(at[k], true).spread, std::sqrt(variance), 1e-7);
        }
    }

    void krigedSurfaceHasNoSteps()
    {
        // At 1 m a step of 0.001 mGal would show, where the field's own bending is a hundredth of that.
        const ScatteredValues data = roughField(800, 1, 1);
        std::vector<Point> line(16'000);
        for (std::size_t k = 0; k < line.size(); ++k)
            line[k] = {static_cast<double>(k) - 8000, 333};
        Feedback feedback;
        const std::vector<double> values =
            krige(data, {.length = 700, .rounding = 1, .nugget = 0.01}, line, false, feedback).values;
        for (std::size_t k = 2; k < values.size(); ++k)
            CHECK_NEAR(values[k] - 2 * values[k - 1] + values[k - 2], 0, 1e-4);
    }

    void statedErrorsHoldForNewStations()
    {
        const ScatteredValues data = roughField(1500, 1, 1);
        const ScatteredValues fresh = roughField(3000, 1, 2);
        const MethodChoice choice = chosenFor(data, GridMethod::Kriging);
        Feedback feedback;
        const Kriged kriged = krige(data, choice.recipe.variogram, fresh.points, true, feedback);
        std::vector<double> misses(fresh.size());
        double withinTwo = 0;
        for (std::size_t k = 0; k < fresh.size(); ++k) {
            misses[k] = kriged.values[k] - fresh.values[k];
            withinTwo += std::abs(misses[k]) < 2 * kriged.errors[k] ? 1.0 / 3000 : 0;
        }
        CHECK_NEAR(withinTwo, 0.95, 0.025);
        CHECK_NEAR(choice.recipe.expectedError / rootMeanSquare(misses), 1, 0.25);
    }

    void anisotropyIsFound()
    {
        const Variogram variogram = chosenFor(roughField(1000, 3, 1), GridMethod::Kriging).recipe.variogram;
        CHECK_NEAR(variogram.strike, 30, 8);
        QCOMPARE_GT(variogram.anisotropy, 2);
    }

    void automaticChoiceIsAsGoodAsTheBest()
    {
        const ScatteredValues data = roughField(600, 2, 1);
        const ScatteredValues fresh = roughField(3000, 2, 2);
        const auto errorOfMethod = [&](GridMethod method) {
            Feedback feedback;
            std::vector<double> misses =
                predict(data, planGrid(data.points, {}), chosenFor(data, method).recipe, fresh.points, feedback);
            std::ranges::transform(misses, fresh.values, misses.begin(), std::minus());
            return rootMeanSquare(misses);
        };
        const double automatic = errorOfMethod(GridMethod::Auto);
        for (const GridMethod method :
             {GridMethod::Curvature, GridMethod::Kriging, GridMethod::Quadratic, GridMethod::Triangles})
            QCOMPARE_LE(automatic, 1.03 * errorOfMethod(method));
    }

    void griddingParametersSurviveStorage()
    {
        const GriddingParameters recipe{GridMethod::Quadratic, 0.25, {1234.5, 1.65, 1.0 / 3, 1e-7, 1.7, 151.9, 0.93},
                                        {.stations = 29},      true, 0.0123};
        const GriddingParameters read = GriddingParameters::from(recipe.toArguments());
        QCOMPARE(read.description(), recipe.description());
        QVERIFY(read.variogram.rounding == 1.0 / 3 && read.expectedError == 0.0123 && !isKnown(read.window.radius));
    }

    void trianglesAreLinearInsideAndLevelOutside()
    {
        const auto plane = [](Point p) { return 7 + 0.002 * (p.x - 5e5) - 0.001 * (p.y - 6e6); };
        ScatteredValues lattice;
        const GridShape shape{{5e5, 6e6}, 100, 100, 12, 9};
        for (std::size_t k = 0; k < shape.size(); ++k) {
            lattice.points.push_back(shape.node(static_cast<int>(k % 12), static_cast<int>(k / 12)));
            lattice.values.push_back(plane(lattice.points.back()));
        }
        const Grid grid = gridOf({{499'700, 5'999'800}, 37, 25, 45, 50},
                                 [&](Point p) { return interpolateInTriangles(lattice, std::array{p}).front(); });
        QCOMPARE_LT(worstError(grid, [&](Point p) { return plane(shape.nodeExtent().nearestTo(p)); }), 1e-7);
    }

    void repeatedStationsHarmNoMethod_data()
    {
        QTest::addColumn<QString>("method");
        for (const char* method : {"auto", "curvature", "kriging", "quadratic", "triangles", "sources"})
            QTest::newRow(method) << method;
    }

    void repeatedStationsHarmNoMethod()
    {
        // Each repeat is 0.2 mGal off, at the very place or from a millimetre to 60 m beside it.
        QFETCH(QString, method);
        const Workspace workspace;
        const auto worstFor = [&](const ScatteredValues& data) {
            workspace.write("p.csv", pointsCsv(data));
            workspace.run({"grid", "p.csv", "--value", "v", "--cell", "250", "--method", method, "-o", "g.tif"});
            return worstError(readGrid(workspace.path("g.tif")), deepSphere, inner);
        };
        ScatteredValues data = scatteredOver(deepSphere);
        const double clean = worstFor(data);
        // Within 1 % of the peak; a triangle of 1 km circumradius cuts 0.8 mGal off its top.
        QCOMPARE_LT(clean, method == u"triangles" ? 0.81 : 0.194);
        for (std::size_t k = 0; k < 323; k += 4) {
            data.points.push_back(
                {data.points[k].x + std::array{0.0, 0.001, 1.0, 20.0, 60.0}[k % 5], data.points[k].y});
            data.values.push_back(deepSphere(data.points.back()) + (k % 8 == 0 ? 0.2 : -0.2));
        }
        QCOMPARE_LT(worstFor(data), clean + 0.2);
    }

    void errorMapGrowsInGaps()
    {
        const Workspace workspace;
        const ScatteredValues all = roughField(900, 1, 1);
        std::vector<std::size_t> kept = spreadSample(all.size(), all.size());
        std::erase_if(kept, [&all](std::size_t k) { return distance(all.points[k], {0, 0}) < 1500; });
        workspace.write("p.csv", pointsCsv(all.only(kept)));
        CHECK_SAYS(workspace.run({"grid", "p.csv", "--value", "v", "--errors", "e.nc", "-o", "g.nc"}).err,
                   "expected error");
        const Grid errors = readGrid(workspace.path("e.nc"));
        QCOMPARE_GT(
            errors.sample({0, 0}),
            3 * errors.sample(all.points[kept[std::ranges::min_element(kept, {},
                                                                       [&all](std::size_t k) {
                                                                           return distance(all.points[k], {0, 0});
                                                                       }) -
                                              kept.begin()]]));
    }

    void clustersAndIgnoredHeightsAreSpokenOf()
    {
        ScatteredValues data = scatteredOver(deepSphere, 60);
        for (const Point place : scatteredOver(deepSphere, 600, 1000).points) {
            data.points.push_back(place);
            data.values.push_back(deepSphere(place));
        }
        data.heights.resize(data.size());
        const Workspace workspace;
        workspace.write("p.csv", pointsCsv(data));
        const QString said =
            workspace.run({"grid", "p.csv", "--value", "v", "--cell", "100", "--method", "triangles", "-o", "g.tif"})
                .err;
        CHECK_ID(said, "isolated-stations");
        CHECK_SAYS(said, "lines or clusters");
        CHECK_ID(workspace.run({"grid", "p.csv", "--value", "v", "--method", "triangles", "--at", "p.csv"}).err,
                 "heights-unused");
    }

    void badPointsAreRefusedByEveryMethod()
    {
        const Workspace workspace;
        workspace.write("two.csv", "easting,northing,v\n0,0,1\n5,5,2\n5,5,3\n");
        workspace.write("line.csv", "easting,northing,v\n0,0,1\n10,10,2\n20,20,3\n35,35,3\n");
        workspace.write("three.csv", "easting,northing,v\n0,0,1\n1000,0,2\n0,1000,3\n");
        for (const QString method : {"auto", "curvature", "kriging", "quadratic", "triangles", "sources"}) {
            const auto attempt = [&](const QString& file, const QString& cell) {
                return workspace.attempt(
                    {"grid", file, "--value", "v", "--method", method, "--cell", cell, "-o", "g.tif"});
            };
            CHECK_ID(attempt("two.csv", "1").err, "too-few-points");
            CHECK_ID(attempt("line.csv", "1").err, "points-collinear");
            CHECK_ID(attempt("three.csv", "0.01").err, "grid-too-large");
            QCOMPARE(attempt("three.csv", "100").status, 0);
            CHECK_NEAR(readGrid(workspace.path("g.tif")).sample({300, 300}), 1.9, 0.2);
        }
        QCOMPARE(
            workspace
                .attempt({"grid", "three.csv", "--value", "v", "--method", "kriging", "--level", "5", "-o", "g.tif"})
                .status,
            2);
        CHECK_SAYS(workspace.attempt({"grid", "three.csv", "--value", "v", "--level", "5", "-o", "g.tif"}).err,
                   "height_m");
    }

    void resultIgnoresRowOrderAndThreads()
    {
        const Workspace workspace;
        const ScatteredValues data = roughField(400, 2, 1);
        std::vector<std::size_t> backwards = spreadSample(data.size(), data.size());
        std::ranges::reverse(backwards);
        workspace.write("a.csv", pointsCsv(data));
        workspace.write("b.csv", pointsCsv(data.only(backwards)));
        workspace.run({"grid", "a.csv", "--value", "v", "-o", "a.tif"});
        workspace.run({"--threads", "1", "grid", "b.csv", "--value", "v", "-o", "b.tif"});
        const Grid first = readGrid(workspace.path("a.tif"));
        QCOMPARE_LT(worstError(
                        readGrid(workspace.path("b.tif")), [&first](Point p) { return first.sample(p); }, inner),
                    1e-6);
    }
};

ISOGAL_TEST(TestGridding)

} // namespace isogal::test

#include "tst_gridding.moc"
