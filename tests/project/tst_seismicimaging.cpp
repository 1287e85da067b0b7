#include "core/document/seismicspec.h"
#include "core/render/seismic/sectionpicture.h"
#include "core/seismic/imaging/migration.h"
#include "core/seismic/imaging/surfacestack.h"
#include "core/seismic/signal/prony.h"
#include "core/seismic/velocity/analysis.h"
#include "core/seismic/velocity/lynn.h"
#include "core/seismic/velocity/stack.h"
#include "tests/support/seismic.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestSeismicImaging : public QObject {
    Q_OBJECT

    static double timeOn(Moveout moveout, double radius, double distance, double offset)
    {
        // Nine samples, so that both the vector and its remainder are tried.
        const auto all = [](double value) { return std::vector(9, static_cast<float>(value)); };
        std::vector<float> times(9);
        surfaceTimes(moveout,
                     {all(1), all(2000), all(std::sin(20 * radiansPerDegree)), all(1 / (1000 + radius)), all(0.001)},
                     distance, offset, times);
        return std::abs(times[0] - times[8]) < 1e-6 ? times[0] : missing;
    }

    static Traces onModelD(const std::function<double(double, double)>& value)
    {
        return tracesOf({0, 0.004, 376}, evenly(0, 12.5, 161), value);
    }

    static double twoEvents(double x, double time)
    {
        return ricker(time - 0.5) + ricker(time - 0.9 - 2 * x * std::sin(10 * radiansPerDegree) / 2000);
    }

    static double correlationBetween(std::span<const float> a, std::span<const float> b)
    {
        const auto dot = [](std::span<const float> x, std::span<const float> y) {
            return std::inner_product(x.begin(), x.end(), y.begin(), 0.0);
        };
        return dot(a, b) / std::sqrt(dot(a, a) * dot(b, b));
    }

private Q_SLOTS:
    void surfacesMatchTheCircle()
    {
        using enum Moveout;
        for (const auto& [radius, exact, crs, focusing, other] :
             {std::tuple(0.0, 1.214647, 1.231246, 1.214647, 1.214647),
              {1000.0, 1.207465, 1.215003, 1.207333, 1.207179},
              {1e12, missing, 1.198539, 1.198539, 1.198539}}) {
            if (isKnown(exact))
                CHECK_NEAR(circleTime(radius, 300, 1000), exact, 2e-6);
            CHECK_NEAR(timeOn(Crs, radius, 300, 1000), crs, 2e-6);
            CHECK_NEAR(timeOn(Multifocusing, radius, 300, 1000), focusing, 2e-6);
            CHECK_NEAR(timeOn(NonHyperbolicCrs, radius, 300, 1000), other, 2e-6);
        }
        for (const auto& [radius, moveout, worst] : {std::tuple(0.0, Crs, 27),
                                                     {0.0, Multifocusing, 0},
                                                     {0.0, NonHyperbolicCrs, 0},
                                                     {1000.0, Crs, 11},
                                                     {1000.0, Multifocusing, 2},
                                                     {1000.0, NonHyperbolicCrs, 5}}) {
            double largest = 0;
            for (const double distance : evenly(-500, 50, 21)) {
                for (const double offset : evenly(0, 100, 11))
                    largest = std::max(knownOr(std::abs(timeOn(moveout, radius, distance, offset) -
                                                        circleTime(radius, distance, offset)),
                                               1),
                                       largest);
            }
            CHECK_NEAR(1000 * largest, worst, 0.6);
        }
        for (const auto& [radius, time] : {std::pair(0.0, 1.138074), {1000.0, 1.121420}, {10'000.0, 1.106184}})
            CHECK_NEAR(timeOn(Mirror, radius, 300, 0), time, 1e-6);
    }

    void mirrorLowersNoise()
    {
        const Traces truth = onModelD(twoEvents);
        const Traces noisy = withNoise(truth, 0.5, 3);
        MirrorScan scan{.angleLimit = 20, .angleStep = 1, .leastShape = 0, .greatestShape = 0.5};
        Feedback feedback;
        const MirrorSections plain = applySphericalMirror(noisy, uniformVelocity(2000), scan, feedback);
        CHECK_NEAR(signalToError(noisy, truth), -12, 0.2);
        QCOMPARE_GT(signalToError(plain.filtered, truth) - signalToError(noisy, truth), 12);
        CHECK_NEAR(plain.angles[80][268], 10, 1.01);
        scan.isWeighted = true;
        CHECK_NEAR(signalToError(applySphericalMirror(noisy, uniformVelocity(2000), scan, feedback).filtered, truth),
                   8.8, 1);

        scan.isWeighted = false;
        const Traces invented = applySphericalMirror(withNoise(Traces::zeros(truth.time, truth.positions), 1, 4),
                                                     uniformVelocity(2000), scan, feedback)
                                    .filtered;
        CHECK_NEAR(correlationBetween(std::span(invented.samples).first(std::size_t{160} * 376),
                                      std::span(invented.samples).subspan(376)),
                   0.45, 0.08);
        scan.aperture = 20;
        CHECK_ID(
            errorOf([&] { static_cast<void>(applySphericalMirror(noisy, uniformVelocity(2000), scan, feedback)); }),
            "too-few-traces");
    }

    void kinematicFilteringKeepsTheSwings()
    {
        const TimeAxis axis{3.2, 0.004, 76};
        const HorizonMoveout truth =
            fittedMoveout(2000, [](double midpoint, double offset) { return rippledTime(midpoint, offset); });
        std::vector<Traces> clean;
        std::vector<Traces> noisy;
        for (const double midpoint : truth.positions) {
            std::map<double, double> times;
            for (const double offset : truth.offsets)
                times[offset] = rippledTime(midpoint, offset);
            clean.push_back(tracesOf(axis, truth.offsets,
                                     [&](double offset, double time) { return ricker(time - times[offset]); }));
            noisy.push_back(withNoise(clean.back(), 1, static_cast<int>(noisy.size())));
        }
        std::vector<Traces> filtered;
        Feedback feedback;
        filterKinematically(
            {axis, truth.positions, [&](std::size_t cmp) { return noisy[cmp]; }}, uniformVelocity(3000),
            {.aperture = 1000,
             .angleLimit = 5,
             .angleStep = 0.5,
             .leastShape = -0.6,
             .greatestShape = 0.6,
             .shapeStep = 0.2},
            [&](std::size_t, const Traces&, const Traces& gather) { filtered.push_back(gather); }, feedback);
        const auto joined = [](const std::vector<Traces>& gathers) {
            Traces all;
            for (const Traces& gather : gathers)
                all.samples.insert(all.samples.end(), gather.samples.begin(), gather.samples.end());
            return all;
        };
        CHECK_NEAR(signalToError(joined(filtered), joined(clean)) - signalToError(joined(noisy), joined(clean)), 12,
                   1.5);
        const auto picksIn = [&](const std::vector<Traces>& gathers) {
            Traces picks{{0, 1, 1}, truth.positions};
            for (std::size_t cmp = 0; cmp < gathers.size(); ++cmp) {
                const Traces spectrum =
                    velocitySpectrumOf(gathers[cmp], {.least = 2400, .greatest = 3700, .step = 5}).semblance;
                const auto at = [&](std::size_t trial) {
                    return sampleLinearly(spectrum[trial], axis.indexOf(truth.times[cmp]));
                };
                std::size_t best = 0;
                for (std::size_t trial = 0; trial < spectrum.size(); ++trial)
                    best = at(trial) > at(best) ? trial : best;
                picks.samples.push_back(static_cast<float>(spectrum.positions[best]));
            }
            return picks;
        };
        const auto numbersOf = [](const Traces& picks) {
            return std::vector<double>(picks.samples.begin(), picks.samples.end());
        };
        QCOMPARE_GT(rmsBetween(numbersOf(picksIn(noisy)), truth.velocities), 55);
        CHECK_NEAR(rmsBetween(numbersOf(picksIn(filtered)), truth.velocities), 0, 35);
        std::vector<double> average = truth.positions;
        std::ranges::transform(average, average.begin(), rippledVelocity);
        const HorizonMoveout picked{truth.positions, truth.times, numbersOf(medianFiltered(picksIn(filtered), 4, 0)),
                                    truth.offsets};
        CHECK_NEAR(rmsBetween(solveLynn(picked, {LynnOptions::Recipe::Linearised}, feedback).velocities, average), 0,
                   12);
    }

    void surfaceStacksFindTheWavefronts_data()
    {
        QTest::addColumn<int>("surface");
        QTest::newRow("CRS") << 0;
        QTest::newRow("non-hyperbolic") << 1;
        QTest::newRow("multifocusing") << 2;
    }

    void surfaceStacksFindTheWavefronts()
    {
        QFETCH(int, surface);
        const TimeAxis axis{0.8, 0.004, 126};
        const std::vector<double> midpoints = evenly(-400, 25, 33);
        const Gathers gathers{axis, midpoints, [&](std::size_t cmp) {
                                  Traces gather{axis, evenly(50, 100, 10)};
                                  for (const double offset : gather.positions)
                                      std::ranges::copy(
                                          tracesOf(axis, {0},
                                                   [arrival = circleTime(1000, midpoints[cmp], offset)](
                                                       double, double time) { return ricker(time - arrival); })
                                              .samples,
                                          std::back_inserter(gather.samples));
                                  return withNoise(gather, 0.5, static_cast<int>(cmp));
                              }};
        const Traces truth =
            tracesOf(axis, midpoints, [](double x, double time) { return ricker(time - circleTime(1000, x, 0)); });
        Feedback feedback;
        const Traces velocity = uniformVelocity(2170); // 2 % too high
        const SurfaceStack found = stackAlongSurfaces(gathers, velocity, {static_cast<Moveout>(surface)}, feedback);
        QCOMPARE_GT(signalToError(found.stack, truth),
                    signalToError(stackGathers(gathers, velocity, 1.5, feedback), truth) + 5);
        CHECK_NEAR(found.stack[16][50], 1, 0.15);
        CHECK_NEAR(found.angles[16][50], 20, 1);
        CHECK_NEAR(found.nipCurvatures[16][50], 1, 0.04);
        CHECK_NEAR(found.normalCurvatures[16][50], 0.5, 0.13);
    }

    void diffractionIsSeparatedAndFocused()
    {
        const Traces diffraction =
            onModelD([](double x, double time) { return 0.2 * ricker(time - std::hypot(x - 1000, 700) / 1000); });
        Traces section = onModelD(twoEvents);
        std::ranges::transform(section.samples, diffraction.samples, section.samples.begin(), std::plus());
        DiffractionOptions options;
        options.reflections = {.aperture = 2000, .angleLimit = 15, .angleStep = 1, .leastShape = 0, .greatestShape = 0};
        Feedback feedback;
        const DiffractionSections found = separateDiffractions(section, uniformVelocity(2000), options, feedback);
        CHECK_NEAR(correlationBetween(section.samples, diffraction.samples), 0.14, 0.01);
        QCOMPARE_GT(correlationBetween(differenceOf(section, found.reflections).samples, diffraction.samples), 0.95);
        QCOMPARE_GT(correlationBetween(found.diffractions.samples, diffraction.samples), 0.95);
        const Traces focused = envelopesOf(migrateKirchhoff(found.diffractions, uniformVelocity(2000), 60, feedback));
        const auto peak = std::lldiv(std::ranges::max_element(focused.samples) - focused.samples.begin(), 376);
        CHECK_NEAR(focused.positions[peak.quot], 1000, 12.5);
        CHECK_NEAR(focused.time.at(static_cast<double>(peak.rem)), 0.7, 0.00401);
    }

    void migrationKeepsPlanesAndMovesDips()
    {
        Feedback feedback;
        const Traces image = migrateKirchhoff(onModelD(twoEvents), uniformVelocity(2000), 60, feedback);
        CHECK_NEAR(peakNear(image, 80, 0.5).x, 0.5, 1e-9);
        CHECK_NEAR(peakNear(image, 80, 0.5).y, 1, 0.1);
        CHECK_NEAR(peakNear(image, 80, 1.09).x, 1.090, 0.0021);
    }

    void pronyRecoversDampedCosines()
    {
        const auto low = [](double, double t) { return std::exp(-10 * t) * std::cos(2 * pi * 20 * t); };
        const auto high = [](double, double t) { return 0.5 * std::exp(-25 * t) * std::cos(2 * pi * 45 * t + 1); };
        const Traces trace = tracesOf({0, 0.002, 100}, {0}, [&](double x, double t) { return low(x, t) + high(x, t); });
        for (int trial = 0; trial <= 100; ++trial) {
            const std::vector<DampedCosine> terms =
                dampedCosinesOf(withNoise(trace, trial > 0 ? 0.01 : 0, trial).samples, 0.002, 2);
            QCOMPARE(terms.size(), 2U);
            for (const auto& [k, frequency, damping] : {std::tuple(0, 20, 10), {1, 45, 25}}) {
                CHECK_NEAR(terms[k].frequency, frequency, trial > 0 ? 0.5 : 1e-4);
                CHECK_NEAR(terms[k].damping, damping, trial > 0 ? 2.5 : 1e-4);
            }
            CHECK_NEAR(terms[1].phase, 1, trial > 0 ? 0.1 : 1e-5);
        }
        Feedback feedback;
        QCOMPARE_GT(signalToError(pronyComponentOf(trace, {2, 2, 0.1}, feedback), tracesOf(trace.time, {0}, high)), 80);
    }

    void rgbBandsAndColours()
    {
        const std::array<double, 4> edges = meanSpectrumOf(tracesOf({0, 0.002, 1001}, {0}, [](double, double t) {
                                                return ricker(t - 1);
                                            })).equalBands(0, 250);
        CHECK_NEAR(edges[1], 22.1, 0.5);
        CHECK_NEAR(edges[2], 32.6, 0.5);
        const Traces bursts = tracesOf({0, 0.002, 1001}, {0, 1, 2}, [](double k, double t) {
            return std::cos(2 * pi * (k == 0 ? 12 : k == 1 ? 28 : 50) * (t - 1)) * std::exp(-square((t - 1) / 0.2));
        });
        const SectionPicture picture(
            bursts, Arguments{{"style", "rgb"}, {"bands", "5 21 33 80"}}.checked(sectionDisplayParameters()));
        const QImage centres = picture.image({-0.5, 2.5, 999, 1001}, {3, 1});
        for (int k = 0; k < 3; ++k) {
            const std::array channels{qRed(centres.pixel(k, 0)), qGreen(centres.pixel(k, 0)),
                                      qBlue(centres.pixel(k, 0))};
            for (int band = 0; band < 3; ++band)
                CHECK_NEAR(channels[band], band == k ? 255 : 0, 2.55);
        }
    }

    void bandPassAndGain()
    {
        const TimeAxis axis{0, 0.002, 1501};
        const auto wave = [](double frequency, double t) {
            return std::sin(2 * pi * frequency * t) * square(std::sin(pi * t / 3));
        };
        const Traces mixed =
            tracesOf(axis, {0}, [&](double, double t) { return wave(5, t) + wave(30, t) + wave(90, t); });
        QCOMPARE_GT(signalToError(Conditioning{15, 60}.appliedTo(mixed),
                                  tracesOf(axis, {0}, [&](double, double t) { return wave(30, t); })),
                    60);
        const Traces fading =
            tracesOf(axis, {0}, [](double, double t) { return std::exp(-2 * t) * std::cos(2 * pi * 25 * t); });
        CHECK_NEAR(Conditioning{.agc = 0.2}.appliedTo(fading)[0][1000], std::sqrt(2), 0.04);
        CHECK_NEAR(Conditioning{.timePower = 2}.appliedTo(fading)[0][1000], 4 * std::exp(-4), 1e-6);
        CHECK_SAYS(errorOf([&] { static_cast<void>(Conditioning{300}.appliedTo(fading)); }),
                   "Nyquist frequency of 250 Hz");
    }

    void wigglesFillPeaksToTheRight()
    {
        const Traces section = tracesOf({0, 0.002, 201}, evenly(0, 10, 5),
                                        [](double, double t) { return ricker(t - 0.1) - ricker(t - 0.3); });
        const QImage image =
            SectionPicture(section, Arguments{{"style", "wiggle"}, {"gain", "-6"}}.checked(sectionDisplayParameters()))
                .image({-10, 50, 0, 400}, {600, 400});
        QCOMPARE(image.pixel(330, 100), qRgb(0, 0, 0));
        QCOMPARE(image.pixel(280, 100), qRgb(255, 255, 255));
        QCOMPARE(image.pixel(280, 300), qRgb(255, 255, 255));
    }
};

ISOGAL_TEST(TestSeismicImaging)

} // namespace isogal::test

#include "tst_seismicimaging.moc"
