#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/forward/outline.h"
#include "core/forward/places.h"
#include "core/sample/random.h"
#include "tests/support/bodies.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestForward : public QObject {
    Q_OBJECT

    static constexpr FieldComponent gravity = FieldComponent::Gravity;
    static constexpr FieldComponent gradient = FieldComponent::Gradient;
    static constexpr Tesseroid bodyP{{40, 40.2, 39.5, 40}, -15'000, -5000, 200, 200};
    static constexpr Tesseroid bodyQ{{87.5, 92.5, 75, 80}, -330'000, -30'000, 1000, 1000};
    static constexpr Tesseroid bodyT{{10, 10.01, 45, 45.01}, 0, 1000, 2670, 2670};

    static double of(const isogal::Prism& prism, const Vector3& place, FieldComponent component = gravity)
    {
        PrismSet set;
        set.add(prism);
        return set.effectAt(place, component);
    }

    /// The corner formula as it is printed, in extended precision.
    static double byCorners(const isogal::Prism& prism, const Vector3& at, FieldComponent component)
    {
        long double sum = 0;
        for (int k = 0; k < 8; ++k) {
            const long double x = (k & 1 ? prism.plan.east : prism.plan.west) - at.x;
            const long double y = (k & 2 ? prism.plan.north : prism.plan.south) - at.y;
            const long double z = at.z - (k & 4 ? prism.bottom : prism.top);
            const long double r = std::sqrt(x * x + y * y + z * z);
            const long double angle = std::atan(x * y / (z * r));
            sum += (std::popcount(static_cast<unsigned>(k)) % 2 == 1 ? 1 : -1) *
                   (component == gravity ? z * angle - x * std::log(y + r) - y * std::log(x + r) : -1e4L * angle);
        }
        return static_cast<double>(6.6743e-6L * prism.density * sum);
    }

    Feedback m_feedback;

private Q_SLOTS:
    void cubeAndSlab()
    {
        const isogal::Prism cube{{-2000, 2000, -2000, 2000}, -5000, -1000, 1000};
        for (const auto& [place, field, slope] :
             {std::tuple(Vector3{0, 0, 0}, 40.848562, 210.62036), std::tuple(Vector3{3000, 0, 0}, 16.889924, 25.650036),
              std::tuple(Vector3{0, 0, -1000}, 69.329867, 365.60171)}) {
            CHECK_NEAR(of(cube, place), field, 1e-6 * field);
            CHECK_NEAR(of(cube, place, gradient), slope, 1e-6 * slope);
        }
        CHECK_NEAR(of({{-1e9, 1e9, -1e9, 1e9}, -1000, 0, 1000}, {}), 41.936, 0.0005);
        // At the centre, each of the three axes takes a third of Poisson's 4πGρ.
        CHECK_NEAR(of(cube, {0, 0, -3000}), 0, 1e-12);
        CHECK_NEAR(of(cube, {0, 0, -3000}, gradient), -4 * pi * 66.743 / 3, 1e-9);
    }

    void prismKernelEqualsTheCornerFormula()
    {
        Random random(5);
        for (int k = 0; k < 20'000; ++k) {
            const double reach = std::pow(10, random.uniform(1, 4.5));
            const isogal::Prism prism{
                {-random.uniform(1, 900), random.uniform(1, 900), -random.uniform(1, 900), random.uniform(1, 900)},
                -random.uniform(1, 900),
                random.uniform(1, 900),
                2670};
            const Vector3 place{random.normal(reach), random.normal(reach), random.normal(reach)};
            CHECK_NEAR(of(prism, place), byCorners(prism, place, gravity), 1e-10);
            CHECK_NEAR(of(prism, place, gradient), byCorners(prism, place, gradient), 1e-8);
        }
        // On every face, edge and corner, and on the lines that go on from them.
        const isogal::Prism box{{0, 100, 0, 200}, -50, 0, 2670};
        for (const double x : {-100, 0, 50, 100, 200}) {
            for (const double y : {-100, 0, 70, 200, 300}) {
                for (const double z : {-80, -50, -20, 0, 30})
                    CHECK_NEAR(of(box, {x, y, z}), byCorners(box, {x + 1e-6, y + 2e-6, z + 3e-6}, gravity), 5e-6);
            }
        }
    }

    void sphereMadeOfPrisms()
    {
        const Ball ball{{0, 0, -7500}, 5000, 1000};
        const auto excess = [&](int across, const Vector3& place) {
            const double cell = 10'000.0 / across;
            const GridShape shape{{cell / 2 - 5000, cell / 2 - 5000}, cell, cell, across, across};
            const auto half = [](Point at) { return std::sqrt(25e6 - square(at.x) - square(at.y)); };
            const Stratum body{shape, gridOf(shape, [&](Point at) { return -7500 - half(at); }).values,
                               gridOf(shape, [&](Point at) { return -7500 + half(at); }).values,
                               std::vector(shape.size(), 1000.0)};
            return 100 *
                   (body.effectsAt(std::array{place}, gravity, false, m_feedback)[0] / effectAt(ball, place, gravity) -
                    1);
        };
        // From far above, only the volume is felt.
        for (const auto& [across, volume] :
             {std::pair(2, 35.047), {4, 3.140}, {8, 2.596}, {16, 0.788}, {32, 0.193}, {64, 0.022}})
            CHECK_NEAR(excess(across, {0, 0, 3e6}), volume, 0.002);
        const std::array radii{0.0, 0.4, 0.8, 1.2, 2.0, 3.0, 5.0};
        for (std::size_t k = 0; k < radii.size(); ++k) {
            const Vector3 place{5000 * radii[k], 0, 0};
            CHECK_NEAR(excess(8, place), (std::array{0.82, 1.10, 1.76, 2.45, 3.11, 3.10, 2.86}[k]), 0.02);
            CHECK_NEAR(excess(32, place), (std::array{0.07, 0.09, 0.13, 0.18, 0.23, 0.23, 0.21}[k]), 0.02);
            CHECK_NEAR(excess(16, place), 0, 1);
            CHECK_NEAR(excess(32, place), 0, 0.25);
            CHECK_NEAR(excess(64, place), 0, 0.05);
        }
    }

    void polygonsEqualLongPrisms()
    {
        SectionPolygon rectangle{{0, 0}, {1, 0}, {{-1200, -4000}, {1200, -4000}, {1200, -6000}, {-1200, -6000}}, 100};
        CHECK_NEAR(effectAt(rectangle, {}, gravity), 1.273270, 1e-6);
        const isogal::Prism prism{{-1200, 1200, -1e9, 1e9}, -6000, -4000, 100};
        for (int turn = 0; turn < 2; ++turn, std::ranges::reverse(rectangle.corners)) {
            for (const Vector3& place :
                 {Vector3{3000, 500, 200}, Vector3{300, 0, -4500}, Vector3{100, 0, -4000}, Vector3{1200, 0, -5500}}) {
                CHECK_NEAR(effectAt(rectangle, place, gravity), of(prism, place), 1e-7);
                CHECK_NEAR(effectAt(rectangle, place, gradient), of(prism, place, gradient), 1e-6);
            }
        }
        CHECK_NEAR(effectAt(rectangle, {1200, 0, -4000}, gravity), of(prism, {1200, 0, -4000}), 1e-7);
        QVERIFY(!isKnown(effectAt(rectangle, {1200, 0, -4000}, gradient)));

        // Slanting sides, on a line that runs north-east: a level cylinder is a line mass.
        SectionPolygon round{{100, 200}, {0.6, 0.8}, {}, 300};
        for (int k = 0; k < 90; ++k)
            round.corners.push_back({1000 + 500 * std::cos(k * pi / 45), -2000 + 500 * std::sin(k * pi / 45)});
        const double twiceMass = 2 * 6.6743e-6 * 300 * 45 * 500 * 500 * std::sin(pi / 45);
        const Vector3 place{100 + 0.6 * 2500 - 800, 200 + 0.8 * 2500 + 600, 0};
        CHECK_NEAR(effectAt(round, place, gravity), twiceMass * 2000 / 6.25e6, 1e-9);
        CHECK_NEAR(effectAt(round, place, gradient), 1e4 * twiceMass * (4e6 - 2.25e6) / square(6.25e6), 1e-8);
    }

    void cylindersEqualPublishedValuesAndSlices()
    {
        // The deep pair of the Konder massif.
        const Cylinder outer{{0, 0}, 4000, 3000, -20'000, 0, 480};
        const Cylinder inner{{0, 0}, 3000, 0, -20'000, 0, 550};
        for (const auto& [height, value] : {std::pair(0.0, 80.694), {1000.0, 60.987}})
            CHECK_NEAR(effectAt(outer, {0, 0, height}, gravity) + effectAt(inner, {0, 0, height}, gravity), value,
                       0.002);

        const Cylinder pipe{{0, 0}, 1000, 0, -3000, -500, 300};
        PrismSet slices;
        constexpr int count = 20'000;
        for (int k = 0; k < count; ++k) {
            const double half = 1000 * std::sin(pi * (k + 0.5) / count);
            slices.add({{-half, half, -1000 * std::cos(pi * k / count), -1000 * std::cos(pi * (k + 1) / count)},
                        -3000,
                        -500,
                        300});
        }
        for (const Vector3& place :
             {Vector3{400, 300, 0}, Vector3{1000, 0, 100}, Vector3{5000, 0, 0}, Vector3{300, 10, -1000},
              Vector3{300, 10, -500}, Vector3{1000, 0, -900}, Vector3{0, 700, -4000}}) {
            CHECK_NEAR(effectAt(pipe, place, gravity), slices.effectAt(place, gravity), 1e-6);
            CHECK_NEAR(effectAt(pipe, place, gradient), slices.effectAt(place, gradient), 1e-4);
        }
        CHECK_NEAR(effectAt(pipe, {1000, 0, -500}, gravity), slices.effectAt({1000, 0, -500}, gravity), 1e-5);
    }

    void ballOutsideAndInside()
    {
        const Ball ball{{0, 0, -2000}, 500, 400};
        const PointMass mass{{0, 0}, 2000, 6.6743e-6 * 400 * 4 * pi / 3 * 125e6 / 4e6};
        CHECK_NEAR(effectAt(ball, {700, 900, 50}, gravity), mass.gravity({700, 900}, 50), 1e-12);
        CHECK_NEAR(effectAt(ball, {700, 900, 50}, gradient), mass.down({700, 900}, 50), 1e-10);
        CHECK_NEAR(effectAt(ball, {100, 0, -1750}, gravity), mass.gravity({0, 0}, -1500) / 2, 1e-12);
        CHECK_NEAR(effectAt(ball, {100, 0, -1750}, gradient), -1e4 * mass.gravity({0, 0}, -1500) / 500, 1e-9);
    }

    void fifteenSphericalPrismPoints()
    {
        double worst = 0;
        for (const auto& [body, place, value] :
             std::vector<std::tuple<Tesseroid, Vector3, double>>{{bodyP, {40.1, 39.75, 0}, 36.4178612},
                                                                 {bodyP, {40.2, 40, 0}, 13.6711638},
                                                                 {bodyP, {40.5, 39.75, 0}, 2.35528885},
                                                                 {bodyP, {41, 39, 0}, 0.0981159396},
                                                                 {bodyP, {40.1, 39.75, 10'000}, 17.6883194},
                                                                 {bodyP, {40.1, 39.75, -5000}, 56.0605883},
                                                                 {bodyQ, {90, 77.5, 0}, 2829.78383},
                                                                 {bodyQ, {105, 77.5, 0}, 284.011746},
                                                                 {bodyT, {10.005, 45.005, 1000}, 43.6754432},
                                                                 {bodyT, {10.01, 45.01, 1000}, 16.5665644},
                                                                 {bodyT, {10.005, 45.005, 250}, -18.2185125},
                                                                 {bodyT, {10.005, 45.005, 0}, -43.6751768},
                                                                 {bodyT, {10.02, 45.005, 0}, -3.25103935},
                                                                 {bodyT, {10.005, 45.1, 0}, -0.00648062220},
                                                                 {bodyT, {10.005, 46.5, 0}, 5.65992307e-6}}) {
            CHECK_NEAR(effectAt(body, place, gravity) / value, 1, 1e-4);
            worst = std::max(worst, std::abs(effectAt(body, place, gravity) / value - 1));
        }
        qInfo("The worst is off by %.1e of itself", worst);
    }

    /// A shell pulls as the mass beneath the station would from the centre.
    void shellWithLinearDensity()
    {
        const Tesseroid shell{{-180, 180, -90, 90}, -30'000, 0, 3000, 2400};
        const auto densityAt = [](double r) { return 2400 - 0.02 * (r - 6'371'000); };
        for (const Vector3& place :
             {Vector3{20, 35, 5000}, Vector3{180, -10, 0}, Vector3{0, 90, -12'000}, Vector3{-75, 60, -12'000}}) {
            const double r = 6'371'000 + place.z;
            const auto massTo = [&](double to) {
                return 4 * pi * (densityAt(0) * std::pow(to, 3) / 3 - 0.005 * std::pow(to, 4));
            };
            const double field = 6.6743e-6 * (massTo(std::min(r, 6'371'000.0)) - massTo(6'341'000)) / (r * r);
            const double slope = 1e4 * (2 * field / r - (place.z < 0 ? 4 * pi * 6.6743e-6 * densityAt(r) : 0));
            CHECK_NEAR(effectAt(shell, place, gravity), field, 1e-5 * field);
            CHECK_NEAR(effectAt(shell, place, gradient), slope, 0.02);
        }
        // Laid flat, a small one is a stack of prisms.
        const double side = 6'371'000 * 0.01 * radiansPerDegree;
        PrismSet stack;
        for (int k = 0; k < 1000; ++k)
            stack.add({{0, side, 0, side}, 1.0 * k, k + 1.0, 3000 - 0.6 * (k + 0.5)});
        for (const FieldComponent component : {gravity, gradient})
            CHECK_NEAR(
                effectAt(Tesseroid{{0, 0.01, 0, 0.01}, 0, 1000, 3000, 2400}, {0.003, 0.004, 1100}, component, true) /
                    stack.effectAt({0.3 * side, 0.4 * side, 1100}, component),
                1, 1e-5);
    }

    void cubatureAndItsLimits()
    {
        const CubatureRule rule([](const Vector3& at) { return std::pow(at.x, 6); });
        CHECK_NEAR(rule.first, 1.115151515, 1e-9);
        CHECK_NEAR(rule.second, 1.165021645, 1e-9);
        CHECK_NEAR(rule.mean(), 8.0 / 7, 1e-9);
        CHECK_NEAR(cubatureAt(bodyP, {40.1, 39.75, 0}, gravity).value, 36.4179, 0.002);
        CHECK_NEAR(cubatureAt(bodyQ, {90, 77.5, 0}, gravity).value, 2829.78, 0.05);
        CHECK_NEAR(cubatureAt(bodyP, {40.1, 39.75, 0}, gradient).value, effectAt(bodyP, {40.1, 39.75, 0}, gradient),
                   0.002);
        double evaluations = 0;
        for (int row = -60; row <= 60; ++row) {
            for (int column = 0; column <= 60; ++column)
                evaluations += (column == 0 ? 1 : 2) *
                               cubatureAt(bodyP, {40.1 + 0.02 * column, 39.75 + 0.02 * row, 0}, gravity).evaluations;
        }
        CHECK_NEAR(evaluations / (121 * 121), 2382, 0.05 * 2382);
        const Cubature onTop = cubatureAt(bodyT, {10.005, 45.005, 1000}, gravity);
        QVERIFY(onTop.isAtLimit);
        qInfo("On top of T it is off by %.3f mGal, and of P by %.3f", onTop.value - 43.6754432,
              cubatureAt(bodyP, {40.1, 39.75, -5000}, gravity).value - 56.0605883);
    }

    void sevenBalls()
    {
        std::vector<Vector3> stations;
        for (int x = -330; x <= 330; x += 2)
            stations.push_back({1000.0 * x, 0, 0});
        const auto field = [&](double depth, double scale, bool isOnSphere) {
            std::vector<Body> balls;
            for (int u = -300; u <= 300; u += 100)
                balls.push_back(
                    bodyOf(BodySpec::Kind::Sphere, QString("easting=%1;northing=0;height=%2;radius=10000;density=200")
                                                       .arg(compact(1000 * u * scale), compact(-depth))));
            return effectsOf(balls, stations, gravity, isOnSphere, m_feedback);
        };
        const auto less = [](std::vector<double> a, const std::vector<double>& b) {
            std::ranges::transform(a, b, a.begin(), std::minus());
            return a;
        };
        const auto check = [](const std::vector<double>& values, const std::array<double, 4>& wanted) {
            const double mean = std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
            CHECK_NEAR(std::ranges::min(values), wanted[0], 0.002);
            CHECK_NEAR(std::ranges::max(values), wanted[1], 0.002);
            CHECK_NEAR(mean, wanted[2], 0.002);
            CHECK_NEAR(std::sqrt(square(rootMeanSquare(values)) - square(mean)), wanted[3], 0.002);
        };
        const std::vector<double> spherical = field(20'000, 1, true);
        CHECK_NEAR(std::ranges::max(spherical), 14.242, 0.002);
        check(less(spherical, field(20'000, 1 - 20.0 / 6371, false)), {-0.536, 0.589, 0.023, 0.209});
        check(less(spherical, field(20'000, 1, false)), {0.011, 0.037, 0.029, 0.006});
        for (const auto& [depth, first, second] : {std::tuple(20.0, 0.0292, 0.0414),
                                                   {30.0, 0.0262, 0.0413},
                                                   {40.0, 0.0217, 0.0409},
                                                   {50.0, 0.0173, 0.0400}}) {
            const std::vector<double> radial = field(1000 * depth, 1, true);
            const std::vector<double> gap = less(radial, field(1000 * depth, 1 - depth / 6371, false));
            CHECK_NEAR(rootMeanSquare(gap) / rootMeanSquare(radial), first, 0.001);
            CHECK_NEAR(std::max(std::ranges::max(gap), -std::ranges::min(gap)) / std::ranges::max(radial), second,
                       0.001);
        }
    }

    void bentBodiesEqualSphericalOnes()
    {
        // A wide cylinder is a spherical cap, for which LaFehr's form gives these.
        const Cylinder cap{{0, 0}, 166'735, 0, 0, 1000, 2670};
        for (const auto& [height, value] : {std::pair(1000.0, 113.080455), {0.0, -110.185219}})
            CHECK_NEAR(effectAt(cap, {0, 0, height}, gravity) + sphericityAt(cap, {0, 0, height}, gravity), value,
                       0.001);

        const double degree = 6'371'000 * radiansPerDegree;
        const Tesseroid box{{-0.3, 0.3, -0.2, 0.2}, -15'000, -5000, 200, 200};
        const isogal::Prism prism{{-0.3 * degree, 0.3 * degree, -0.2 * degree, 0.2 * degree}, -15'000, -5000, 200};
        const SectionPolygon polygon{{0, 0},
                                     {1, 0},
                                     {{prism.plan.west, -5000},
                                      {0, -5000},
                                      {prism.plan.east, -5000},
                                      {prism.plan.east, -15'000},
                                      {prism.plan.west, -15'000}},
                                     200};
        const isogal::Prism bar{{prism.plan.west, prism.plan.east, -166'735, 166'735}, -15'000, -5000, 200};
        for (const FieldComponent component : {gravity, gradient}) {
            for (const auto& [east, height] : {std::pair(0.0, 0.0), {0.35, 500.0}, {2.0, 0.0}, {0.1, -8000.0}}) {
                const Vector3 place{east * degree, 0, height};
                CHECK_NEAR(of(prism, place, component) + sphericityAt(prism, place, component),
                           effectAt(box, {east, 0, height}, component), 0.002);
                CHECK_NEAR(sphericityAt(polygon, place, component), sphericityAt(bar, place, component), 0.001);
            }
        }
    }

    void hierarchyEqualsThePrisms()
    {
        Stratum body = bump(150, 200);
        Random random(3);
        for (std::size_t k = 0; k < body.tops.size(); ++k) {
            body.tops[k] += random.normal(40);
            body.bottoms[k] = -2100 - 3.0 * static_cast<double>(k % 150);
            body.densities[k] = k % 977 == 0 ? missing : k > 9000 ? 300 : -450;
        }
        std::vector<Vector3> places{{0, 0, 0}, {90'000, 10, 300}, {100, 100, -2050}, {0, 0, -9000}, {300, 200, 40'000}};
        for (int k = 0; k < 20; ++k)
            places.push_back({random.normal(9000), random.normal(9000), random.uniform(-2500, 1000)});
        for (const bool isOnSphere : {false, true}) {
            const std::vector<double> exact =
                body.effectsAt(places, gravity, isOnSphere, m_feedback, Stratum::Summing::Prisms);
            const std::vector<double> fast =
                body.effectsAt(places, gravity, isOnSphere, m_feedback, Stratum::Summing::Hierarchy);
            for (std::size_t k = 0; k < places.size(); ++k)
                CHECK_NEAR(fast[k], exact[k], Stratum::tolerance);
        }
    }

    void badBodiesAreNamedWithTheCause()
    {
        using enum BodySpec::Kind;
        const auto grids = [](const QString& file, const QString&) {
            return std::make_shared<const Grid>(
                gridOf({{0, 0}, 100, 100, 10, 10}, [&file](Point at) { return file == u"top" ? -500 : -1200 + at.x; }));
        };
        const auto refusal = [&](BodySpec::Kind kind, const QString& options) {
            return errorOf([&] { bodyOf(kind, "density=200;" + options, "dyke", grids); });
        };
        CHECK_SAYS(refusal(Polygon, "line=0,0 1,0;points=0,0 10,-10 10,0 0,-10"),
                   "\"dyke\": its outline crosses itself");
        CHECK_SAYS(refusal(Polygon, "line=0,0 1,0;points=0,0 10,0 20,0"), "on one line");
        CHECK_SAYS(refusal(Prism, "west=0;east=1;south=0;north=1;top=100;bottom=500"),
                   "\"dyke\": its bottom, at 500 m, is not below");
        CHECK_SAYS(refusal(Cylinder, "easting=0;northing=0;radius=5;inner-radius=6;top=0;bottom=-1"), "inner radius");
        CHECK_SAYS(
            refusal(Layer, "top-file=top;bottom-file=bottom"),
            "\"dyke\": its surfaces cross: the bottom is above the top in 20 of 100 cells, by up to 200 m at E 900");
        QCOMPARE(refusal(Contact, "file=bottom;level=-800"), "no error");
    }

    void sectionsCutAndMoveBodies()
    {
        const SectionLine line(std::vector<Point>{{0, 0}, {6000, 8000}});
        Body ring = bodyOf(BodySpec::Kind::Cylinder,
                           "easting=3240;northing=3820;radius=500;inner-radius=340;top=-100;bottom=-900;density=1");
        // Its centre lies 300 m beside the distance 5000.
        const std::vector<Outline> halves = outlinesIn(ring, line);
        QCOMPARE(halves.size(), 2U);
        CHECK_NEAR(halves[0][0].x, 4600, 1e-6);
        CHECK_NEAR(halves[1][0].x, 5160, 1e-6);
        handlesOf(ring, line).front().moveTo(ring, {4280, -50});
        CHECK_NEAR(ring.number("radius"), 780, 1e-6);
        QCOMPARE(ring.number("top"), -50.0);
        QVERIFY(moveBody(ring, line, {0, 0}, {1000, -10}));
        CHECK_NEAR(ring.number("northing"), 4620, 1e-6);
        QCOMPARE(ring.number("bottom"), -910.0);

        // A 2D body that is crossed aslant looks wider.
        const Body dyke = bodyOf(BodySpec::Kind::Polygon, "line=0,0 10,0;points=600,0 1200,0 1200,-500;density=1");
        CHECK_NEAR(outlinesIn(dyke, line)[0][1].x, 2000, 1e-6);
        const Body prism =
            bodyOf(BodySpec::Kind::Prism, "west=600;east=9000;south=0;north=4000;top=0;bottom=-1;density=1");
        CHECK_NEAR(outlinesIn(prism, line)[0][0].x, 1000, 1e-6);
        CHECK_NEAR(outlinesIn(prism, line)[0][1].x, 5000, 1e-6);
    }
};

ISOGAL_TEST(TestForward)

} // namespace isogal::test

#include "tst_forward.moc"
