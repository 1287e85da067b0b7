#include "core/base/statistics.h"
#include "core/sample/random.h"
#include "core/seismic/velocity/analysis.h"
#include "core/seismic/velocity/depthsection.h"
#include "core/seismic/velocity/lynn.h"
#include "core/seismic/velocity/stack.h"
#include "core/seismic/velocity/statics.h"
#include "core/seismic/velocity/timefield.h"
#include "tests/support/seismic.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestSeismicVelocity : public QObject {
    Q_OBJECT

    static VelocityFunction threeLayers() { return {{0.5, 2000}, {1.1, 2286.32}, {1.9, 2610.71}}; }

    static Traces layeredGather(double factor = 1)
    {
        return tracesOf({0, 0.002, 1201}, evenly(50, 50, 48),
                        [factor, layers = threeLayers()](double offset, double time) {
                            double sum = 0;
                            for (const VelocityPick& layer : layers)
                                sum += ricker(time - std::hypot(layer.time, offset / (factor * layer.velocity)));
                            return sum;
                        });
    }

    static HorizonMoveout rippled(
        double longestOffset, const std::function<double(double)>& depthAt = [](double) { return 5000; })
    {
        return fittedMoveout(longestOffset, [&](double midpoint, double offset) {
            return rippledTime(midpoint, offset, depthAt(midpoint));
        });
    }

    static double anticline(double position) { return 5000 - 100 * std::exp(-square((position - 8000) / 3000)); }

    static std::vector<double> trueVelocities()
    {
        std::vector<double> values = evenly(0, 50, 401);
        std::ranges::transform(values, values.begin(), rippledVelocity);
        return values;
    }

    static double errorOfLynn(const HorizonMoveout& horizon, const LynnOptions& options)
    {
        Feedback feedback;
        return rmsBetween(solveLynn(horizon, options, feedback).velocities, trueVelocities());
    }

    /// One leg to the reflector through the rippled medium, by the bending of a path that is a sum of sines.
    static double bentLeg(double from, double to)
    {
        constexpr int parts = 40;
        std::array<double, 4> bends{};
        const auto timeOf = [&] {
            double time = 0;
            Point last{from, 0};
            for (int k = 1; k <= parts; ++k) {
                Point next{std::lerp(from, to, 1.0 * k / parts), 5000.0 * k / parts};
                for (int order = 0; order < 4; ++order)
                    next.x += bends[order] * std::sin(pi * (order + 1) * k / parts);
                time += distance(last, next) / rippledVelocity((last.x + next.x) / 2);
                last = next;
            }
            return time;
        };
        for (int pass = 0; pass < 2; ++pass) {
            for (double& bend : bends)
                bend = lowestOf(bend, [&](double trial) { return bend = trial, timeOf(); });
        }
        return timeOf();
    }

    /// One step of Newton's.
    static double lowestOf(double start, const std::function<double(double)>& cost)
    {
        const std::array values{cost(start - 10), cost(start), cost(start + 10)};
        return start + 5 * (values[0] - values[2]) / (values[0] + values[2] - 2 * values[1]);
    }

    static constexpr LynnOptions::Recipe linearised = LynnOptions::Recipe::Linearised;

private Q_SLOTS:
    void dixGivesTheLayersBack()
    {
        const std::vector<DixInterval> found =
            dixIntervalsOf({{0.5, 2000}, {1.1, std::sqrt(5.75e6 / 1.1)}, {1.9, std::sqrt(12.95e6 / 1.9)}});
        CHECK_NEAR(found[1].base.velocity, 2286.32, 0.01);
        CHECK_NEAR(found[2].base.velocity, 2610.71, 0.01);
        CHECK_NEAR(found[1].velocity, 2500, 1e-6);
        CHECK_NEAR(found[1].averageVelocity, 2272.73, 0.01);
        CHECK_NEAR(found[2].averageVelocity, 2578.95, 0.01);
        CHECK_NEAR(found[2].depth, 2450, 1e-6);
        CHECK_NEAR(dixIntervalsOf({found[0].base, found[1].base, {1.9, 1.01 * found[2].base.velocity}})[2].velocity,
                   3053.75, 0.01);

        const std::vector<DixInterval> bad = dixIntervalsOf({{1, 3000}, {1.1, 2500}, {2, 3000}});
        QCOMPARE(bad[1].verdict, DixInterval::Verdict::NegativeSquare);
        QCOMPARE(bad[2].verdict, DixInterval::Verdict::BelowDoubt);
        QVERIFY(!isKnown(bad[1].velocity) && !isKnown(bad[2].depth));
    }

    void semblancePicksTheLayers()
    {
        const VelocityFunction clean = peaksOf(velocitySpectrumOf(layeredGather(), {.step = 10}));
        const VelocityFunction noisy = peaksOf(velocitySpectrumOf(withNoise(layeredGather(), 0.5, 1), {.step = 10}));
        QCOMPARE(clean.size(), 3U);
        QCOMPARE(noisy.size(), 3U);
        Feedback feedback;
        const Traces stack = stackGathers({layeredGather().time, {0}, [](std::size_t) { return layeredGather(); }},
                                          velocitySectionOf({{0.0, clean}}, layeredGather().time), 1.5, feedback);
        for (std::size_t k = 0; k < 3; ++k) {
            const VelocityPick truth = threeLayers()[k];
            CHECK_NEAR(clean[k].velocity / truth.velocity, 1, 0.002);
            CHECK_NEAR(noisy[k].velocity / truth.velocity, 1, 0.01);
            QCOMPARE_GT(clean[k].semblance, 0.97);
            CHECK_NEAR(peakNear(stack, 0, truth.time).x, truth.time, 1e-9);
            CHECK_NEAR(peakNear(stack, 0, truth.time).y, 1, 0.02);
        }
    }

    void moveoutFlattensAndMutes()
    {
        const Traces gather = layeredGather();
        const Traces flat = correctMoveout(gather, velocitiesOn(threeLayers(), gather.time), 1.5);
        CHECK_NEAR(peakNear(flat, 47, 1.9).x, 1.9, 1e-9);
        // At 0.5 s, T/t0 reaches 1.5 at an offset of 1118 m.
        CHECK_NEAR(flat[21][250], 1, 0.01);
        QCOMPARE(flat[22][250], 0);
    }

    void analysisFollowsSwingsAndDropsOneBadGather()
    {
        const auto factorAt = [](std::size_t cmp) { return 1 + 0.004 * static_cast<double>(cmp); };
        const Gathers gathers{layeredGather().time, evenly(0, 25, 21), [&](std::size_t cmp) {
                                  return withNoise(layeredGather(cmp == 10 ? 1.15 : factorAt(cmp)), 0.2,
                                                   static_cast<int>(cmp));
                              }};
        Feedback feedback;
        const Traces found = analyseVelocities(
            gathers, velocitySectionOf({{0.0, guideVelocitiesOf(gathers, {}, feedback)}}, gathers.time), {}, feedback);
        for (std::size_t cmp = 0; cmp < 21; ++cmp)
            CHECK_NEAR(velocityAt(found, gathers.midpoints[cmp], 1.1) / 2286.32, factorAt(cmp), 0.008);
        const Gathers noise{gathers.time, {0}, [&](std::size_t) {
                                return withNoise(Traces::zeros(gathers.time, evenly(50, 50, 48)), 1, 7);
                            }};
        CHECK_ID(errorOf([&] { static_cast<void>(guideVelocitiesOf(noise, {}, feedback)); }), "no-semblance-peak");
    }

    void stackingVelocityIgnoresTheReflectorsCurvature()
    {
        const double tilt = 20 * radiansPerDegree;
        for (const double radius : {0.0, 500.0, 1000.0, 10'000.0}) {
            CHECK_NEAR(20 / std::sqrt(square(circleTime(radius, 0, 20)) - square(circleTime(radius, 0, 0))), 2128.35,
                       0.1);
            if (radius == 0)
                continue;
            RayLayer layer{2000};
            for (const double angle : evenly(tilt - 0.1, 0.002, 101))
                layer.base.push_back({-(1000 + radius) * std::sin(tilt) + radius * std::sin(angle),
                                      (1000 + radius) * std::cos(tilt) - radius * std::cos(angle)});
            Feedback feedback;
            const NormalRay ray = normalRaysOf(std::array{layer}, std::array{0.0}, feedback).front();
            CHECK_NEAR(ray.time, 1, 1e-6);
            CHECK_NEAR(ray.stackingVelocity(), 2128.35, 0.1);
            CHECK_NEAR(ray.timeAt(10, 20), circleTime(radius, 10, 20), 3e-7);
        }
    }

    void timeFieldUnderLayers()
    {
        Feedback feedback;
        const std::vector<RayLayer> level{{2000, {{0, 500}}}, {2500, {{0, 1250}}}, {3000, {{0, 2450}}}};
        CHECK_NEAR(normalRaysOf(level, std::array{0.0}, feedback).front().stackingVelocity(), 2610.71, 0.01);

        // Against least times through a curved interface to a dipping plane.
        const auto top = [](double x) { return 600 + 80 * std::sin(x / 900); };
        const auto base = [](double x) { return 1600 + 0.15 * x; };
        std::vector<RayLayer> layers{{1800}, {3200}};
        for (const double x : evenly(-4000, 20, 401)) {
            layers[0].base.push_back({x, top(x)});
            layers[1].base.push_back({x, base(x)});
        }
        const auto least = [](const std::function<double(double)>& cost) {
            double x = 0;
            for (int step = 0; step < 12; ++step)
                x += std::clamp(lowestOf(x, cost) - x, -150.0, 150.0);
            return cost(x);
        };
        const auto exact = [&](double midpoint, double offset) {
            const auto leg = [&](double from, double to) {
                return least([&](double x) {
                    return distance({from, 0}, {x, top(x)}) / 1800 + distance({x, top(x)}, {to, base(to)}) / 3200;
                });
            };
            return least([&](double x) { return leg(midpoint - offset / 2, x) + leg(midpoint + offset / 2, x); });
        };
        const NormalRay ray = normalRaysOf(layers, std::array{200.0}, feedback).front();
        CHECK_NEAR(ray.time, exact(200, 0), 1e-6);
        CHECK_NEAR(ray.stackingVelocity(), 60 / std::sqrt(square(exact(200, 60)) - square(exact(200, 0))), 1);
        CHECK_NEAR(ray.tX, (exact(220, 0) - exact(180, 0)) / 40, 1e-7);
        CHECK_NEAR(ray.tXX, (exact(240, 0) + exact(160, 0) - 2 * exact(200, 0)) / 1600, 5e-10);
        layers[1].base = {{0, 500}};
        CHECK_SAYS(errorOf([&] { static_cast<void>(normalRaysOf(layers, std::array{0.0}, feedback)); }),
                   "layer 2 is not below");
    }

    void lynnsEquationAndTheSpread()
    {
        const std::vector<double> wide = evenly(-2000, 10, 2401);
        const auto predicted = [&](const std::function<double(double)>& velocity, const std::vector<double>& offsets) {
            std::vector<double> values(wide.size());
            std::ranges::transform(wide, values.begin(), velocity);
            values = stackingVelocitiesOver(wide, values, std::vector(wide.size(), 5000.0), offsets);
            std::vector<double> atCmps;
            for (std::size_t k = 200; k <= 2200; k += 5)
                atCmps.push_back(values[k]);
            return atCmps;
        };
        const std::vector<double> limit = predicted(rippledVelocity, {});
        CHECK_NEAR(std::ranges::min(limit), 2722.4, 0.5);
        CHECK_NEAR(std::ranges::max(limit), 3417.2, 0.5);
        const std::vector<double> shortSpread = rippled(200).velocities;
        const std::vector<double> longSpread = predicted(rippledVelocity, evenOffsets(2000));
        for (std::size_t k = 0; k < limit.size(); ++k)
            CHECK_NEAR(shortSpread[k], limit[k], 2);
        CHECK_NEAR(std::ranges::min(longSpread), 2769.1, 0.5);
        CHECK_NEAR(std::ranges::max(longSpread), 3319.3, 0.5);
        for (const auto& [cmp, velocity] : {std::pair(20, 2857.7), {80, 3218.8}, {200, 3061.9}})
            CHECK_NEAR(longSpread[cmp], velocity, 0.5);
        for (const auto& [length, factor] : {std::pair(5000.0, -5.578), {12'825.0, 0.0}, {20'000.0, 0.589}}) {
            const std::vector<double> found = predicted(
                [wavelength = length](double x) { return 3000 / (1 + 0.001 * std::cos(2 * pi * x / wavelength)); },
                evenOffsets(200));
            const double trough = predicted(
                [wavelength = length](double x) { return 3000 / (1 - 0.001 * std::cos(2 * pi * x / wavelength)); },
                evenOffsets(200))[0];
            CHECK_NEAR((3000 / found[0] - 3000 / trough) / 0.002, factor, 0.01);
        }
        CHECK_NEAR(blindWavelengthAt(5000), 12'825, 1);
    }

    void bothRecipesRecoverTheVelocity()
    {
        const HorizonMoveout flat = rippled(2000);
        CHECK_NEAR(rmsBetween(flat.velocities, trueVelocities()), 155, 1);
        CHECK_NEAR(errorOfLynn(flat, {linearised}), 0, 3);
        CHECK_NEAR(errorOfLynn(flat, {}), 0, 0.5);

        Traces level{{10.0 / 3, 1, 1}, flat.positions};
        for (const double velocity : flat.velocities)
            level.samples.push_back(static_cast<float>(velocity));
        const Traces average = lynnSectionOf(level);
        CHECK_NEAR(rmsBetween({average.samples.begin(), average.samples.end()}, trueVelocities()), 0, 4);

        Random random(5);
        for (int trial = 0; trial < 20; ++trial) {
            HorizonMoveout noisy = flat;
            for (std::size_t k = 0; k < noisy.times.size(); ++k) {
                noisy.times[k] += random.normal(0.001);
                noisy.velocities[k] += random.normal(30);
            }
            CHECK_NEAR(errorOfLynn(noisy, {linearised}), 0, 9);
            CHECK_NEAR(errorOfLynn(noisy, {.velocityError = 30}), 0, 6);
        }
    }

    void bentRaysSpoilLittle()
    {
        const HorizonMoveout bent = fittedMoveout(2000, [](double midpoint, double offset) {
            const auto through = [&](double x) {
                return bentLeg(midpoint - offset / 2, x) + bentLeg(midpoint + offset / 2, x);
            };
            return through(lowestOf(midpoint, through));
        });
        CHECK_NEAR(errorOfLynn(bent, {linearised}), 0, 8);
        CHECK_NEAR(errorOfLynn(bent, {}), 0, 8);
    }

    void wellsDecideTheBlindWavelength()
    {
        const HorizonMoveout arched = rippled(2000, anticline);
        const LynnOptions wells{
            .wells = {{5000, anticline(5000)}, {8000, anticline(8000)}, {15'000, anticline(15'000)}}};
        CHECK_NEAR(errorOfLynn(arched, {linearised}), 0, 22);
        CHECK_NEAR(errorOfLynn(arched, {}), 0, 22);
        CHECK_NEAR(errorOfLynn(arched, wells), 0, 1);
        const HorizonMoveout byFermat = fittedMoveout(2000, [](double midpoint, double offset) {
            const auto leg = [](double from, double to) {
                return rippledTime((from + to) / 2, to - from, anticline(to) / 2);
            };
            const auto through = [&](double x) {
                return leg(midpoint - offset / 2, x) + leg(midpoint + offset / 2, x);
            };
            return through(lowestOf(lowestOf(midpoint, through), through));
        });
        CHECK_NEAR(errorOfLynn(byFermat, wells), 0, 8);

        Feedback layered;
        const LynnSolution scaled = solveLynn(rippled(2000), {.wells = {{5000, 4600}, {15'000, 4600}}}, layered);
        CHECK_NEAR(rmsBetween(scaled.depths, std::vector(401, 4600.0)), 0, 1);
        CHECK_SAYS(layered.warnings().join(u' '), "is 92.0 % of");

        Feedback feedback;
        HorizonMoveout part = arched;
        std::fill(part.times.begin() + 100, part.times.end(), missing);
        QVERIFY(!isKnown(solveLynn(part, {}, feedback).depths[100]));
        CHECK_ID(withIds(feedback.notices()), "line-shorter-than-blind-wavelength");
        CHECK_ID(withIds(feedback.notices()), "blind-wavelength-unconstrained");
    }

    void permafrostDelaysAreFoundAndRemoved()
    {
        const auto delay = [](double x) { return 0.01 * std::exp(-square((x - 10'000) / 700)); };
        const auto timeAt = [&](double midpoint, double offset) {
            return std::hypot(offset, 10'000) / 3000 + delay(midpoint - offset / 2) + delay(midpoint + offset / 2);
        };
        const HorizonMoveout horizon = fittedMoveout(2000, timeAt);
        CHECK_NEAR(std::ranges::min(horizon.velocities), 2815, 1);
        CHECK_NEAR(std::ranges::max(horizon.velocities), 3530, 1);
        const PermafrostStatics statics = fitPermafrostStatics(horizon, 10);
        for (const double x : horizon.positions)
            CHECK_NEAR(statics.surface.at(x), delay(x), 0.0025);
        const Traces gather = tracesOf({3.2, 0.001, 301}, {0, 2000}, [&](double offset, double time) {
            return ricker(time - timeAt(10'000, offset));
        });
        CHECK_NEAR(peakNear(gather, 0, 3.34).x, 3.353, 0.001);
        CHECK_NEAR(peakNear(statics.surface.removedFrom(gather, 10'000), 0, 3.34).x, 10.0 / 3, 0.005);
    }

    void sectionGoesToDepth()
    {
        const Traces section = tracesOf({0, 0.002, 1101}, {0, 25},
                                        [](double, double time) { return ricker(time - 0.5) + ricker(time - 1.9); });
        const Traces rms = tracesOf({0, 0.02, 111}, {0}, [](double, double time) {
            return time <= 0.5001 ? 2000 : std::sqrt((2e6 + 9e6 * (time - 0.5)) / time);
        });
        Feedback feedback;
        const Traces deep = sectionInDepth(section, dixSectionOf(rms, feedback), feedback);
        CHECK_NEAR(peakNear(deep, 1, 0.5).x, 0.5, 0.002);
        CHECK_NEAR(peakNear(deep, 1, 2.6).x, 2.6, 0.002);
        QVERIFY(feedback.warnings().isEmpty());
        const Traces falling = velocitySectionOf({{0.0, {{1, 3000}, {1.1, 2000}}}}, rms.time);
        QCOMPARE_LT(sectionInDepth(section, dixSectionOf(falling, feedback), feedback).time.last(), 1.51);
        CHECK_SAYS(feedback.warnings().join(u' '), "non-physical interval velocity, the earliest at 1020 ms");
        CHECK_ID(withIds(feedback.notices()), "depth-velocities-non-physical");
    }
};

ISOGAL_TEST(TestSeismicVelocity)

} // namespace isogal::test

#include "tst_seismicvelocity.moc"
