#include "core/forward/fit.h"
#include "core/sample/random.h"
#include "core/seismic/structure/depthconversion.h"
#include "core/seismic/structure/horizonmap.h"
#include "core/seismic/structure/misties.h"
#include "core/seismic/structure/tracking.h"
#include "core/seismic/structure/welllogs.h"
#include "tests/support/fields.h"
#include "tests/support/seismic.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestSeismicStructure : public QObject {
    Q_OBJECT

    static double foldTime(double x) { return 0.5 + 0.04 * std::sin(2 * pi * x / 2000); }

    static Traces foldedSection()
    {
        return tracesOf({0, 0.002, 501}, evenly(0, 12.5, 201), [](double x, double time) {
            return (1 + 0.5 * std::sin(x / 300)) * ricker(time - foldTime(x));
        });
    }

    static std::vector<double> trackedTimes(const Traces& section, const TrackingOptions& options,
                                            std::vector<HorizonPick> picks = std::vector<HorizonPick>(201))
    {
        trackHorizon(section, 100, foldTime(1250) + 0.008, options, picks);
        std::vector<double> times(picks.size());
        std::ranges::transform(picks, times.begin(), &HorizonPick::time);
        return times;
    }

    /// Lines every kilometre both ways, with points every 100 m.
    static std::vector<Point> lineGrid()
    {
        std::vector<Point> points;
        for (int row = 0; row <= 100; ++row) {
            for (int column = 0; column <= 100; column += row % 10 == 0 ? 1 : 10)
                points.push_back({100.0 * column, 100.0 * row});
        }
        return points;
    }

    static HorizonMap mapped(const std::function<double(Point)>& value, const HorizonMapOptions& options)
    {
        const std::vector<Point> points = lineGrid();
        std::vector<double> values(points.size());
        std::ranges::transform(points, values.begin(), value);
        Feedback feedback;
        return mapHorizon(points, values, options, feedback);
    }

    static std::vector<WellTie> fiveWells()
    {
        return {{"a", {0, 0}, 1250},
                {"b", {4000, 0}, 1400},
                {"c", {0, 4000}, 1530},
                {"d", {4000, 4000}, 1700},
                {"e", {2000, 2000}, 1420}};
    }

    static Grid fiveTimes()
    {
        Grid times = gridOf({{0, 0}, 1000, 1000, 7, 5}, [](Point at) { return 1 + at.x / 40'000 + at.y / 20'000; });
        std::tie(times.at(2, 2), times.at(2, 1)) = std::pair(1.12, 1.08);
        return times;
    }

    /// The interface z = 2000 − 100 cos(2πx/10 km), as a horizon of one wavelength each way and more.
    static Body wavyContact(double density)
    {
        const auto horizon = [](const QString&) {
            return Body::Horizon{gridOf({{-49'950, -1e6}, 100, 1e6, 1000, 3},
                                        [](Point at) { return -2000 + 100 * std::cos(2 * pi * at.x / 10'000); }),
                                 0, 40};
        };
        return Body(
            {"wavy", BodySpec::Kind::Contact,
             Arguments{{"horizon", "h"}, {"level", "-2000"}, {"density", QString::number(density)}, {"extend", "0"}}
                 .checked(bodyParameters(BodySpec::Kind::Contact))},
            {}, {}, horizon);
    }

private Q_SLOTS:
    void trackingFollowsTheFold()
    {
        using enum TrackingOptions::Method;
        std::vector<double> truth = evenly(0, 12.5, 201);
        std::ranges::transform(truth, truth.begin(), foldTime);
        for (const TrackingOptions::Method method : {Extremum, Coherence, Slope}) {
            const std::vector<double> clean = trackedTimes(foldedSection(), {method});
            for (std::size_t k = 0; k < truth.size(); ++k)
                CHECK_NEAR(clean[k], truth[k], 1e-4);
            CHECK_NEAR(
                rmsBetween(trackedTimes(withNoise(foldedSection(), 0.1, 2), {.method = method, .smoothing = 2}), truth),
                0, 0.0006);
        }
        // The troughs of a Ricker wavelet lie √1.5/(πf) from its peak, and are too lopsided for a parabola to be exact.
        CHECK_NEAR(trackedTimes(foldedSection(), {.isTrough = true})[0], 0.5 + 0.015594, 2e-4);
    }

    void trackingStops()
    {
        std::vector<HorizonPick> picks(201);
        picks[150].time = 0.7;
        const std::vector<double> times = trackedTimes(foldedSection(), {.faults = {506}}, picks);
        QVERIFY(!isKnown(times[40]) && isKnown(times[41]) && isKnown(times[149]) && !isKnown(times[151]));
        QCOMPARE(times[150], 0.7);

        Traces broken = foldedSection();
        std::ranges::fill(broken[60], 0.0F);
        std::fill(broken[130].begin(), broken[200].end(), 0.0F);
        const std::vector<double> partial = trackedTimes(withNoise(broken, 0.02, 1), {});
        QVERIFY(!isKnown(partial[60]) && isKnown(partial[0]) && isKnown(partial[129]));
        QCOMPARE(std::count_if(partial.begin() + 130, partial.end(), isKnown), 0);
        CHECK_ID(errorOf([&] { trackHorizon(broken, 140, 0.5, {}, picks); }), "no-reflection");
    }

    void slopesIgnoreAmplitude()
    {
        const Traces slopes = slopeSectionOf(foldedSection());
        const double steepest = 0.04 * 2 * pi / 2000;
        for (std::size_t k = 0; k < slopes.size(); ++k)
            CHECK_NEAR(slopes[k][std::lround(foldTime(slopes.positions[k]) / 0.002)],
                       steepest * std::cos(2 * pi * slopes.positions[k] / 2000), 0.03 * steepest);
    }

    void mistiesOfFourLines()
    {
        std::vector<MistieLine> lines{{"A", {{0, 0}, {10, 0}}, {10, 4}},
                                      {"B", {{0, 10}, {10, 10}}, {2, 0}},
                                      {"C", {{0, -5}, {0, 0}, {0, 15}}, {0, 0, 0}},
                                      {"D", {{10, -5}, {10, 15}}, {0, 0}},
                                      {"E", {{50, 0}, {60, 0}}, {7, 7}}};
        const MistieAdjustment ties(lines, findMisties(lines));
        QCOMPARE(ties.crossings.size(), 4U);
        CHECK_NEAR(rmsBetween(ties.shifts, {-5, 1, 4, 0, 0}), 0, 1e-6);
        CHECK_NEAR(rmsBetween({ties.crossings[0].after, ties.crossings[1].after, ties.crossings[2].after,
                               ties.crossings[3].after},
                              {1, -1, -1, 1}),
                   0, 1e-6);
        CHECK_NEAR(ties.crossings[0].unaided, 10 - 4 + 0 - 2, 1e-6); // the loop's misclosure
        CHECK_NEAR(ties.rmsBefore, 5.477, 0.001);
        CHECK_NEAR(ties.rmsAfter, 1, 1e-6);
        lines[1].isReference = true;
        CHECK_NEAR(rmsBetween(MistieAdjustment(lines, findMisties(lines)).shifts, {-6, 0, 3, -1, 0}), 0, 1e-6);
        lines[3].values[0] = missing;
        QCOMPARE(findMisties(lines).size(), 2U);
    }

    void iteratedSmoothingHonoursThePicks()
    {
        const auto dome = [](Point at) {
            return 1500 + 0.004 * at.x -
                   60 * std::exp(-(square(at.x - 5000) + square(at.y - 5000)) / (2 * square(1500)));
        };
        const HorizonMap linear = mapped(dome, {.cell = 100, .smoothing = 0});
        const std::vector<double> truth = gridOf(linear.grid.shape, dome).values;
        QCOMPARE(lineGrid().size(), 2101U);
        QCOMPARE(linear.triangles.size(), 3800U);
        CHECK_NEAR(rmsBetween(linear.grid.values, truth), 0.35, 0.02);
        const HorizonMap smooth = mapped(dome, {.cell = 100, .targetMisfit = 0, .mostPasses = 10});
        CHECK_NEAR(smooth.passMisfits[0], 0.63, 0.05); // the figure is for repeated edges, and these are mirrored
        CHECK_NEAR(smooth.passMisfits.at(10), 0, 0.05);
        CHECK_NEAR(rmsBetween(smooth.grid.values, truth), 0, 0.1);
        for (std::size_t k = 0; k < truth.size(); ++k)
            CHECK_NEAR(smooth.grid.values[k], truth[k], 0.6);
        const std::vector<double> stopped = mapped(dome, {.cell = 100, .targetMisfit = 0.1}).passMisfits;
        QVERIFY(stopped.back() <= 0.1 && stopped.at(stopped.size() - 2) > 0.1);
    }

    void nothingIsSmoothedAcrossAFault()
    {
        const auto side = [](Point at) { return at.x - 3330 - 0.3 * at.y; };
        const auto stepped = [&](Point at) { return 1000 + 0.002 * at.y + (side(at) > 0 ? 200 : 0); };
        const Grid grid =
            mapped(stepped, {.cell = 100, .targetMisfit = 0.01, .faults = {{{3030, -1000}, {6630, 11'000}}}}).grid;
        for (int row = 0; row < grid.shape.rows; ++row) {
            for (int column = 0; column < grid.shape.columns; ++column) {
                if (std::abs(side(grid.shape.node(column, row))) > 0.1)
                    CHECK_NEAR(grid.at(column, row), stepped(grid.shape.node(column, row)), 0.5);
            }
        }
        Feedback feedback;
        CHECK_ID(errorOf([&] {
                     static_cast<void>(mapHorizon(std::vector<Point>{{0, 0}, {1, 1}, {2, 2}}, std::array{1.0, 2.0, 3.0},
                                                  {}, feedback));
                 }),
                 "picks-span-no-area");
    }

    void fourWaysToDepth()
    {
        using enum DepthConversion::Method;
        Feedback feedback;
        const auto velocities = [] { return gridOf(fiveTimes().shape, [](Point) { return 2400; }); };
        const auto convert = [&](DepthConversion::Method method, std::ptrdiff_t wells) {
            const std::vector<WellTie> all = fiveWells();
            return convertToDepth(fiveTimes(), {all.begin(), all.begin() + wells}, method, velocities, Faults(),
                                  feedback);
        };
        const DepthConversion regression = convert(Automatic, 5);
        QCOMPARE(regression.method, Regression);
        CHECK_NEAR(regression.correlation, 0.99864, 1e-5);
        CHECK_NEAR(regression.slope, 1482.65, 0.01);
        CHECK_NEAR(regression.depths.at(2, 1), 1365.09, 0.01);
        const DepthConversion ratio = convert(WellVelocity, 5);
        CHECK_NEAR(ratio.depths.at(2, 1), 1365.78, 0.01);
        CHECK_NEAR(ratio.depths.at(6, 0), 1400 / 1.1 * 1.15, 1e-6);
        CHECK_NEAR(convert(SeismicVelocity, 5).depths.at(2, 1), 1296, 1e-6);
        CHECK_NEAR(convert(SeismicVelocity, 5).wells[0].misfit, -50, 1e-6);
        // With one velocity everywhere, the combined way is the regression.
        CHECK_NEAR(convert(Combined, 5).depths.at(2, 1), 1365.09, 0.01);
        for (const WellTie& well : regression.wells)
            CHECK_NEAR(well.misfit, 0, 1e-6);
        // Without the middle well, its velocity is the mean over one diagonal or the other.
        const double predicted = (ratio.wells[4].leftOutError + 1420) / 1.12;
        CHECK_NEAR(
            std::min(std::abs(predicted - (1250 + 1700 / 1.3) / 2), std::abs(predicted - (1400 / 1.1 + 1275) / 2)), 0,
            1e-6);
        QCOMPARE(convert(Automatic, 2).method, WellVelocity);
        QCOMPARE(convert(Automatic, 0).method, SeismicVelocity);
        CHECK_SAYS(errorOf([&] { static_cast<void>(convert(Regression, 3)); }), "needs 4 or more wells");
        for (const auto& [time, timeError, velocity, velocityError, worst] : {std::tuple(1.180, 0.012, 2900, 85, 67.5),
                                                                              {2.188, 0.020, 3900, 143, 195.4},
                                                                              {3.318, 0.017, 5000, 200, 374.3}})
            CHECK_NEAR(DepthAccuracy::fromMisties(time, timeError, velocity, velocityError).worstCase, worst, 0.1);
    }

    void regressionIsNotTrustedBeyondItsWells()
    {
        // All wells are on the low block, where their depths hardly follow time. The truth is 3000 m/s.
        const Grid times =
            gridOf({{0, 0}, 1000, 1000, 9, 5}, [](Point at) { return at.x > 4000 ? 0.5 : 1.5 + at.y * 1e-6; });
        const std::vector<WellTie> wells{
            {"a", {0, 0}, 2252}, {"b", {3000, 1000}, 2252.2}, {"c", {0, 3000}, 2252.6}, {"d", {3000, 4000}, 2252.8}};
        Feedback feedback;
        CHECK_NEAR(
            convertToDepth(times, wells, DepthConversion::Method::Automatic, {}, Faults(), feedback).depths.at(8, 2),
            750, 2);
        CHECK_SAYS(feedback.warnings().join(u' '), "44 % of the map is over a fifth shallower");
        CHECK_ID(withIds(feedback.notices()), "depths-beyond-wells");
        const DepthConversion forced =
            convertToDepth(times, wells, DepthConversion::Method::Regression, {}, Faults(), feedback);
        CHECK_NEAR(forced.extrapolation, (2052 - 750) * std::sqrt(4.0 / 9), 3);
    }

    void logsFollowTheHorizons()
    {
        const auto wellAt = [](Point place, double value) {
            return WellLog{{0, 3000}, {value, value}, {place, place}};
        };
        std::vector<WellLog> wells{wellAt({0, 0}, 2200), wellAt({4000, 0}, 2400), wellAt({0, 4000}, 2300)};
        const std::vector<Point> places{{1000, 1000}, {3000, 3000}};
        const TimeAxis depths{0, 0.05, 41};
        Feedback feedback;
        const Traces level = logsBetweenWells(wells, {}, Faults(), places, depths, feedback);
        CHECK_NEAR(level[0][10], 2275, 1e-3);
        QVERIFY(!isKnown(level[1][10]));
        CHECK_NEAR(logsBetweenWells(wells, {}, Faults({{{2000, -100}, {2000, 5000}}}), places, depths, feedback)[0][10],
                   (2 * 2200 + 2300) / 3.0, 1e-3);
        wells[1].places[1] = {10'000, 0}; // at 1000 m it is 6000 m east
        CHECK_NEAR(logsBetweenWells(wells, {}, Faults(), places, depths, feedback)[0][20], 2200 + 200.0 / 6 + 25, 1e-3);

        // Each log is its own depth. A quarter of the way through the layer, the wells are at 650, 750 and 650 m.
        wells = {wellAt({0, 0}, 0), wellAt({4000, 0}, 0), wellAt({0, 4000}, 0)};
        for (WellLog& well : wells)
            well.values = well.depths;
        const GridShape shape{{0, 0}, 1000, 1000, 5, 5};
        const std::array horizons{gridOf(shape, [](Point) { return 500; }), gridOf(shape, [](Point at) {
                                      return at.x == 4000 ? 1500 : at.x == 0 ? 1100 : 900;
                                  })};
        CHECK_NEAR(logsBetweenWells(wells, horizons, Faults(), places, depths, feedback)[0][12], 675, 1e-3);
        for (const auto& [velocity, density] : {std::pair(2000, 2073), {3000, 2294}, {4000, 2465}})
            CHECK_NEAR(gardnerDensity(velocity), density, 0.5);
    }

    void horizonAsAContact()
    {
        CHECK_NEAR(carriedGravityError(300, 100), 1.2581, 1e-4);
        Feedback feedback;
        const std::vector<double> ends = wavyContact(300).effectsAt(std::vector<Vector3>{{0, 0, 0}, {5000, 0, 0}},
                                                                    FieldComponent::Gravity, false, feedback);
        CHECK_NEAR(ends[0], 0.3615, 0.001);
        CHECK_NEAR(ends[1], -0.3551, 0.001);

        // Parker's series to its second term, with a trend and noise.
        ScatteredValues observed;
        Random random(8);
        for (const double x : evenly(-10'000, 100, 200)) {
            observed.points.push_back({x, 0});
            observed.heights.push_back(0);
            observed.values.push_back(0.3583 * std::cos(2 * pi * x / 10'000) + 0.0032 * std::cos(4 * pi * x / 10'000) +
                                      3 + 2e-4 * x + random.normal(0.03));
        }
        const ModelFit fit =
            fitModel({{wavyContact(100)}, {}, observed, {{0, "density"}}, FitTask::Background::Plane}, feedback);
        CHECK_NEAR(fit.numbers[0].value, 300, 10);
        CHECK_NEAR(fit.numbers[0].error, 2.5, 0.3);
        CHECK_NEAR(wavyContact(300).withHorizonsMoved(1).stratum().tops[0], -(2000 - 100 * std::cos(pi / 100)) * 1.02,
                   0.01);
    }

    void horizonRunsOnPastItsMap()
    {
        const auto patch = [](const QString&) {
            return Body::Horizon{
                gridOf({{-2000, -2000}, 200, 200, 21, 21},
                       [](Point at) { return std::abs(at.x) + std::abs(at.y) > 2000 ? missing : -900; }),
                0, 0};
        };
        const Body slab({"slab", BodySpec::Kind::Contact,
                         Arguments{{"horizon", "h"}, {"level", "-1000"}, {"density", "300"}}.checked(
                             bodyParameters(BodySpec::Kind::Contact))},
                        {}, {}, patch);
        Feedback feedback;
        CHECK_NEAR(slab.effectsAt(std::vector<Vector3>{{3000, 1000, 0}}, FieldComponent::Gravity, false, feedback)[0],
                   1.2581 * (1 - 950.0 / 166'735), 0.0005);
    }
};

ISOGAL_TEST(TestSeismicStructure)

} // namespace isogal::test

#include "tst_seismicstructure.moc"
