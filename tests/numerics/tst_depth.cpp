#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/depth/estimates.h"
#include "core/field/depth/fullgradient.h"
#include "core/field/depth/laplace.h"
#include "core/field/depth/noise.h"
#include "core/field/depth/sectionfield.h"
#include "core/field/transforms/transform.h"
#include "core/forward/prisms.h"
#include "core/sample/random.h"
#include "tests/support/fields.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestDepth : public QObject {
    Q_OBJECT

    /// 12 depths of 1 km across, at a quarter of a depth.
    static constexpr GridShape window{{-6000, -6000}, 250, 250, 49, 49};
    static constexpr PointMass ball{{0, 0}, 1000, 1};

    static FieldAt fieldAt(bool isCube, double depth)
    {
        PrismSet cube;
        cube.add({{-1000, 1000, -1000, 1000}, -3000, -1000, 1000});
        return [=](Point at) {
            return isCube ? cube.effectAt({at.x, at.y, -depth}, FieldComponent::Gravity) : ball.gravity(at, -depth);
        };
    }

    static Grid withNoise(Grid grid, double sd, int seed)
    {
        Random random(seed);
        for (double& value : grid.values)
            value += random.normal(sd);
        return grid;
    }

    /// A 2D rectangle of 100 kg/m³ from the depth 4 km down, by its corners.
    static FieldAt rectangle(double halfWidth = 1200, double base = 6000)
    {
        return [=](Point at) {
            const auto corner = [at](double x, double z) {
                x -= at.x;
                z -= at.y;
                return (x == 0 ? 0 : x / 2 * std::log(x * x + z * z)) + (z == 0 ? 0 : z * std::atan(x / z));
            };
            return 2 * 6.6743e-4 *
                   (corner(halfWidth, base) - corner(-halfWidth, base) - corner(halfWidth, 4000) +
                    corner(-halfWidth, 4000));
        };
    }

    static LaplaceMesh meshOf(const FieldAt& field, double halfLength, double step, double depth,
                              const QString& contour = "top")
    {
        const GridShape shape{{-halfLength, -step},
                              step,
                              step,
                              static_cast<int>(2 * halfLength / step) + 1,
                              static_cast<int>(depth / step) + 2};
        return {gridOf(shape,
                       [&](Point at) {
                           const bool isKnown = at.y <= 0 || (contour != u"top" && std::abs(at.x) == halfLength) ||
                                                (contour == u"full" && at.y == depth);
                           return isKnown ? field(at) : missing;
                       }),
                {}};
    }

    /// The relative error of the nodes that were unknown, in each of some rows.
    static void checkRows(const LaplaceMesh& mesh, const FieldAt& field, const std::vector<Point>& errorsByDepth,
                          double share)
    {
        const Grid found = solveLaplace(mesh).field;
        for (const Point wanted : errorsByDepth) {
            const int row = static_cast<int>(std::lround(wanted.x / found.shape.stepY)) + 1;
            Point sums{0, 0};
            for (int column = 0; column < found.shape.columns; ++column) {
                const double exact = field(found.shape.node(column, row));
                if (!isKnown(mesh.field.at(column, row)) && isKnown(found.at(column, row)))
                    sums = {sums.x + square(found.at(column, row) - exact), sums.y + square(exact)};
            }
            CHECK_NEAR(std::sqrt(sums.x / sums.y), wanted.y, share * wanted.y);
        }
    }

    static std::vector<Point> cylinderProfile(double noise)
    {
        Random random(4);
        std::vector<Point> profile;
        for (int x = 0; x <= 50'000; x += 200)
            profile.push_back({1.0 * x, 4e6 / (square(x - 25'000.0) + 4e6) + random.normal(noise)});
        return profile;
    }

    SectionField beneath(const std::vector<Point>& profile, const QString& method, const Arguments& options)
    {
        return continueProfile({method, options.checked(sectionFieldParameters("method")), profile}, m_feedback);
    }

    Feedback m_feedback;

private Q_SLOTS:
    void raggedOutlineDoesNotSpoilContinuation()
    {
        const PointMass edge{{3500, 2500}, 2000, 3};
        const auto truth = [&](Point at, double depth) { return ball.gravity(at, -depth) + edge.gravity(at, -depth); };
        const Grid ragged = withNoise(gridOf(window,
                                             [&](Point at) {
                                                 const double reach = 5600 + 900 * std::sin(7 * std::atan2(at.y, at.x));
                                                 return std::hypot(at.x, at.y) < reach ? truth(at, 0) : missing;
                                             }),
                                      0.01, 1);
        const Transformed down =
            transform(ragged, {.kind = Transform::Kind::Down, .height = 250, .sd = 0.01}, m_feedback);
        // A tenth of the peak, which is the bar for a whole grid at this depth.
        CHECK_NEAR(worstError(down.grid, [&](Point at) { return truth(at, 250); }, {-3000, 3000, -3000, 3000}), 0,
                   0.18);
        QVERIFY(down.grid.range().second < 1.2 * truth(edge.place, 250));
        CHECK_NEAR(down.criterion->misfit, 0.0175, 0.0125);
    }

    void noiseAloneHasNoEulerDepths()
    {
        const Grid noise = transform(withNoise(gridOf(window, [](Point) { return 0; }), 0.1, 2),
                                     {.kind = Transform::Kind::Up, .height = 300}, m_feedback)
                               .grid;
        const Arguments options{{"method", "euler"}, {"sd", significant(rootMeanSquare(noise.values), 3)}};
        QVERIFY(estimateDepths(noise, options.checked(depthParameters()), {}, m_feedback).empty());
    }

    void gapInAProfileIsMarkedAndIsNoSource()
    {
        std::vector<Point> profile = cylinderProfile(0);
        std::erase_if(profile, [](Point at) { return at.x > 28'000 && at.x < 33'000; });
        const SectionField field = beneath(profile, "nfg", {{"harmonics", "50"}});
        CHECK_NEAR(field.peak.x, 25'000, 400);
        CHECK_SAYS(m_feedback.warnings().last(), "no values from 28000 to 33000 m");
        CHECK_ID(withIds({m_feedback.notices().last()}), "profile-gap");
        QCOMPARE(field.table()["note"].text(150), "under a gap in the data");
        QCOMPARE(field.table()["note"].text(140), "");
    }

    void continuationWithNoise_data()
    {
        QTest::addColumn<bool>("isCube");
        QTest::addColumn<double>("depth");
        QTest::addColumn<double>("bar");
        for (const auto& [isCube, depth, bar] : {std::tuple(false, 250.0, 11.0),
                                                 {false, 500.0, 30.0},
                                                 {false, 700.0, 65.0},
                                                 {true, 500.0, 9.0},
                                                 {true, 700.0, 11.0},
                                                 {true, 900.0, 15.0}})
            QTest::addRow("%s at %.0f m", isCube ? "cube" : "sphere", depth) << isCube << depth << bar;
    }

    /// Through the whole transform, which is not told the noise.
    void continuationWithNoise()
    {
        QFETCH(bool, isCube);
        QFETCH(double, depth);
        QFETCH(double, bar);
        const Grid clean = gridOf(window, fieldAt(isCube, 0));
        const FieldAt exact = fieldAt(isCube, depth);
        std::vector<double> errors;
        for (int seed = 1; seed <= 20; ++seed) {
            const Transformed down = transform(withNoise(clean, 0.01 * clean.range().second, seed),
                                               {.kind = Transform::Kind::Down, .height = depth}, m_feedback);
            errors.push_back(100 * worstError(down.grid, exact) / exact({0, 0}));
        }
        qInfo("median %.1f %%, worst %.1f %%", median(errors), std::ranges::max(errors));
        QVERIFY(std::ranges::max(errors) <= bar);
    }

    void continuationOfExactData()
    {
        const Grid grid = gridOf(window, fieldAt(false, 0));
        const DownwardField field(grid, {}, 0, false, m_feedback, FourierGrid::Edges::Mirrored);
        for (const auto& [depth, error, tolerance] :
             {std::tuple(250.0, 0.28, 0.005), {500.0, 0.80, 0.005}, {700.0, 6.75, 0.005}}) {
            const FieldAt exact = fieldAt(false, depth);
            CHECK_NEAR(100 * worstError({window, field.at(depth, 0, m_feedback)}, exact) / exact({0, 0}), error,
                       tolerance);
        }
        // Left to itself, on a slope and a level that must come through unchanged.
        const auto regional = [](Point at) { return -80 + 0.001 * at.x; };
        const Transformed down = transform(gridOf(window, [&](Point at) { return ball.gravity(at) + regional(at); }),
                                           {.kind = Transform::Kind::Down, .height = 500}, m_feedback);
        CHECK_NEAR(worstError(down.grid, [&](Point at) { return ball.gravity(at, -500) + regional(at); }), 0, 0.02 * 4);
        QCOMPARE(down.criterion->rule, Criterion::Rule::Discrepancy);
        CHECK_ID(withIds({m_feedback.notices().last()}), "criterion-without-minimum");
    }

    void edgeThroughAnAnomalyIsNoSource()
    {
        const GridShape cut{{-1500, -6000}, 250, 250, 49, 49};
        const Grid down =
            transform(gridOf(cut, fieldAt(true, 0)), {.kind = Transform::Kind::Down, .height = 500}, m_feedback).grid;
        const double peak = fieldAt(true, 500)({0, 0});
        const Grid mirrored{
            cut, DownwardField(gridOf(cut, fieldAt(true, 0)), {}, 0, false, m_feedback, FourierGrid::Edges::Mirrored)
                     .at(500, 0.001, m_feedback)};
        qInfo("Off by %.1f %% of the peak, and by %.1f %% if plainly mirrored",
              100 * worstError(down, fieldAt(true, 500)) / peak, 100 * worstError(mirrored, fieldAt(true, 500)) / peak);
        QVERIFY(worstError(down, fieldAt(true, 500)) < worstError(mirrored, fieldAt(true, 500)) / 2);
    }

    void gradientAndCriterion()
    {
        std::vector<double> errors;
        std::vector<double> alphas;
        for (int seed = 1; seed <= 10; ++seed) {
            const Grid noisy = withNoise(gridOf(window, fieldAt(false, 0)), 0.01, seed);
            CHECK_NEAR(noiseOf(noisy), 0.01, 0.0015);
            const Grid found =
                transform(noisy, {.kind = Transform::Kind::DownDz, .height = 250, .sd = 0.01}, m_feedback).grid;
            errors.push_back(100 * worstError(found, [](Point at) { return ball.down(at, -250); }) /
                             ball.down({0, 0}, -250));
            alphas.push_back(DownwardField(noisy, {}, 0.01, false, m_feedback).choose(250, missing, m_feedback).alpha);
        }
        CHECK_NEAR(median(errors), 18, 3);
        CHECK_NEAR(median(alphas), 0.028, 0.008);
    }

    void laplaceFromTheTopAndMasked()
    {
        LaplaceMesh mesh = meshOf(rectangle(), 8000, 400, 3600);
        QCOMPARE(solveLaplace(mesh).equations, 702);
        QCOMPARE(solveLaplace(mesh).unknowns, 369);
        checkRows(mesh, rectangle(),
                  {{400, 1.35e-3}, {800, 3.99e-3}, {1200, 8.97e-3}, {2000, 2.54e-2}, {2800, 6.62e-2}, {3600, 0.169}},
                  0.02);

        mesh = meshOf(rectangle(), 8000, 400, 4800);
        for (const double isInside :
             gridOf(mesh.field.shape, [](Point at) { return std::abs(at.x) < 1200 && at.y > 4000; }).values)
            mesh.isMasked.push_back(isInside != 0);
        QCOMPARE(solveLaplace(mesh).equations, 908);
        QCOMPARE(solveLaplace(mesh).unknowns, 482);
        checkRows(mesh, rectangle(),
                  {{400, 2.07e-3},
                   {800, 6.22e-3},
                   {1200, 1.24e-2},
                   {2000, 3.48e-2},
                   {2800, 9.90e-2},
                   {3600, 0.223},
                   {4000, 0.312},
                   {4400, 1.59},
                   {4800, 7.42}},
                  0.02);
    }

    /// These are published to two digits.
    void laplaceOnTheFineMesh()
    {
        const auto rows = [](const std::array<double, 5>& errors) {
            return std::vector<Point>{
                {200, errors[0]}, {1000, errors[1]}, {2000, errors[2]}, {3000, errors[3]}, {3600, errors[4]}};
        };
        const FieldAt large = rectangle(2400, 8000);
        const LaplaceMesh full = meshOf(large, 16'000, 200, 3800, "full");
        QCOMPARE(solveLaplace(full).equations, 6042);
        QCOMPARE(solveLaplace(full).unknowns, 2862);
        checkRows(full, large, rows({8.2e-6, 8.7e-5, 2.1e-4, 3.1e-4, 3.0e-4}), 0.05);
        checkRows(meshOf(rectangle(), 16'000, 200, 3800, "full"), rectangle(),
                  rows({2.9e-5, 2.9e-4, 7.5e-4, 1.1e-3, 9.1e-4}), 0.05);
        LaplaceMesh top = meshOf(rectangle(), 16'000, 200, 3800);
        checkRows(top, rectangle(), rows({1.5e-4, 1.9e-3, 8.6e-3, 3.4e-2, 7.8e-2}), 0.05);
        checkRows(meshOf(rectangle(), 16'000, 200, 3800, "sides"), rectangle(),
                  rows({1.5e-4, 1.9e-3, 8.6e-3, 3.4e-2, 7.8e-2}), 0.05);
        checkRows(meshOf(rectangle(), 16'000, 100, 3800), rectangle(), rows({3.5e-5, 5.5e-4, 3.1e-3, 1.6e-2, 4.3e-2}),
                  0.05);
        checkRows(meshOf(rectangle(), 16'000, 200, 7600), rectangle(), rows({1.4e-3, 1.7e-2, 6.5e-2, 0.16, 0.29}),
                  0.05);
        top.diagonalWeight = 0.01;
        checkRows(top, rectangle(), rows({8.5e-6, 1.4e-4, 9.5e-4, 5.9e-3, 2.1e-2}), 0.06);
    }

    void normalisedFullGradient()
    {
        const Grid profile =
            gridOf({{0, 0}, 100, 100, 201, 1}, [](Point at) { return 2 / (square(at.x / 1000 - 10) + 4); });
        for (const auto& [harmonics, peak, depth] :
             {std::tuple(30, 7.71, 2350), {40, 9.88, 2250}, {50, 10.35, 2000}, {60, 8.88, 1650}}) {
            const FullGradient found = fullGradientOf(profile, 50, 81, harmonics, m_feedback);
            CHECK_NEAR(found.peak, peak, 0.01 * peak);
            QCOMPARE(found.peakPlace, (Point{10'000, 1.0 * depth}));
        }
        const FullGradient best = fullGradientOf(profile, 50, 81, 0, m_feedback);
        qInfo("%d harmonics put it at %.0f m", best.harmonics, best.peakPlace.y);
        CHECK_NEAR(best.harmonics, 50, 5);
        CHECK_NEAR(distance(best.peakPlace, {10'000, 2000}), 0, 150);
    }

    void profilesAreCarriedDown()
    {
        const auto peakAt = [](const SectionField& field, double depth) { return field.grid.sample({25'000, depth}); };
        // A line mass 2 km down with a peak of 1 mGal has 2 mGal at half that depth, and 20 E.
        const Arguments options{{"depth", "1000"}};
        CHECK_NEAR(peakAt(beneath(cylinderProfile(0), "tikhonov", options), 1000), 2, 0.01);
        CHECK_NEAR(peakAt(beneath(cylinderProfile(0), "gradient", options), 1000), 20, 0.4);
        CHECK_NEAR(peakAt(beneath(cylinderProfile(0.001), "tikhonov", options), 1000), 2, 0.1);
        CHECK_NEAR(peakAt(beneath(cylinderProfile(0), "laplace", options), 1000), 2, 0.1);
        std::vector<Point> uneven = cylinderProfile(0);
        std::erase_if(uneven, [](Point at) { return std::fmod(at.x, 1400) == 200; });
        CHECK_NEAR(worstError(evenProfile(uneven), [](Point at) { return 4e6 / (square(at.x - 25'000) + 4e6); }), 0,
                   0.004);
        std::swap(uneven[4], uneven[5]);
        CHECK_ID(errorOf([&] { static_cast<void>(evenProfile(uneven)); }), "distances-not-rising");
    }

    void rangesOfDepthHoldTheSource()
    {
        CHECK_NEAR(depthByDecay(1, 4.0 / 9, 2), 2, 1e-12);
        CHECK_NEAR(depthByDecay(1, 2.0 / 3, 1), 2, 1e-12);
        const Arguments options = Arguments().checked(depthParameters());
        for (const bool isProfile : {false, true}) {
            const double depth = isProfile ? 2000 : 1000;
            std::array<int, 4> found{};
            std::array<int, 4> held{};
            for (int seed = 1; seed <= 10; ++seed) {
                const Grid grid =
                    withNoise(isProfile ? evenProfile(cylinderProfile(0)) : gridOf(window, fieldAt(false, 0)),
                              isProfile ? 0.001 : 0.01, seed);
                for (const DepthEstimate& estimate : estimateDepths(grid, options, {}, m_feedback)) {
                    if (seed == 1)
                        qInfo("%s", qPrintable(estimate.label()));
                    ++found[static_cast<int>(estimate.method)];
                    held[static_cast<int>(estimate.method)] +=
                        estimate.least <= depth && depth <= estimate.greatest ? 1 : 0;
                    QVERIFY(estimate.greatest < 4 * estimate.least);
                    CHECK_NEAR(distance(estimate.place, {isProfile ? 25'000.0 : 0, 0}), 0, 300);
                }
            }
            qInfo("held in %d, %d, %d, %d of %d, %d, %d, %d", held[0], held[1], held[2], held[3], found[0], found[1],
                  found[2], found[3]);
            QCOMPARE(found, (std::array{10, 10, 10, 10}));
            QVERIFY(std::ranges::min(held) >= 8);
        }
    }

    void eulerFindsEachOfTwoSources()
    {
        const PointMass shallow{{-4000, -2000}, 800, 1};
        const PointMass deep{{4000, 3000}, 1600, -2};
        const Grid grid = gridOf({{-10'000, -10'000}, 200, 200, 101, 101},
                                 [&](Point at) { return shallow.gravity(at) + deep.gravity(at) - 50; });
        const std::vector<DepthEstimate> all = estimateDepths(
            grid, Arguments{{"method", "euler"}, {"index", "2"}}.checked(depthParameters()), {}, m_feedback);
        QCOMPARE(all.size(), 2U);
        for (const DepthEstimate& estimate : all) {
            const PointMass& source = estimate.place.x < 0 ? shallow : deep;
            CHECK_NEAR(distance(estimate.place, source.place), 0, 30);
            CHECK_NEAR(estimate.least, 0.95 * source.depth, 0.02 * source.depth);
            CHECK_NEAR(estimate.greatest, 1.05 * source.depth, 0.02 * source.depth);
        }
    }
};

ISOGAL_TEST(TestDepth)

} // namespace isogal::test

#include "tst_depth.moc"
