#include "core/base/statistics.h"
#include "core/field/sources/effectsum.h"
#include "core/field/sources/molodensky.h"
#include "core/field/sources/onsphere.h"
#include "core/field/sources/solvers.h"
#include "core/io/gis/gridfile.h"
#include "core/sample/random.h"
#include "tests/support/fields.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

#include <numeric>

namespace isogal::test {

class TestSources : public QObject {
    Q_OBJECT

    using Quantity = EquivalentSources::Quantity;

    static constexpr PointMass standInMass{{7250, 6500}, 2000, 5};
    /// Yakimchik's h counts from height 0, and the depth here from the lowest station, which is at 40 m.
    static constexpr double depthOverH = 80;

    static ScatteredValues standInSurvey()
    {
        ScatteredValues data;
        for (int k = 0; k < 796; ++k) {
            const int row = k / 30;
            const Point p = data.points.emplace_back(Point{500.0 * (k % 30), 500.0 * row});
            data.heights.push_back(110 + 70 * std::sin(2 * pi * p.x / 6000) * std::cos(2 * pi * p.y / 8000));
            data.values.push_back(standInMass.gravity(p, data.heights.back()));
        }
        return data;
    }

    static std::vector<Vector3> placesOf(const ScatteredValues& data)
    {
        std::vector<Vector3> places(data.size());
        std::ranges::transform(data.points, data.heights, places.begin(), [](Point p, double z) {
            return Vector3{p.x, p.y, z};
        });
        return places;
    }

    static double worstOnPlane(const EquivalentSources& fit, Quantity quantity, double height, const FieldAt& truth,
                               const GridShape& shape = {{2000, 2000}, 125, 125, 85, 73})
    {
        std::vector<Vector3> places;
        Grid grid = gridOf(shape, [&](Point p) { return places.emplace_back(Vector3{p.x, p.y, height}).z; });
        grid.values = fit.at(places, quantity, Feedback());
        return worstError(grid, truth);
    }

    static double ruggedGround(Point p) { return 250 + 250 * std::sin(p.x / 900) * std::cos(p.y / 1300); }

    static ScatteredValues onRuggedGround(const PointMass& mass, int count, double noise)
    {
        Random random(8);
        ScatteredValues data;
        for (int k = 0; k < count; ++k) {
            const Point p = data.points.emplace_back(Point{random.uniform(-12e3, 12e3), random.uniform(-8e3, 8e3)});
            data.heights.push_back(ruggedGround(p));
            data.values.push_back(mass.gravity(p, data.heights.back()) + random.normal(noise));
        }
        return data;
    }

private Q_SLOTS:
    void standInMatrixHasThePublishedNorms()
    {
        const ScatteredValues data = standInSurvey();
        const MirroredSources layer(placesOf(data), 500 + depthOverH, 0);
        double squares = 0;
        double largestColumn = 0;
        for (std::size_t j = 0; j < data.size(); ++j) {
            double column = 0;
            for (std::size_t i = 0; i < data.size(); ++i) {
                column += 1e5 * layer.influence(i, j);
                squares += square(1e5 * layer.influence(i, j));
            }
            largestColumn = std::max(largestColumn, column);
        }
        CHECK_NEAR(std::sqrt(squares), 9.858, 0.001);
        CHECK_NEAR(largestColumn, 2.395, 0.001);
    }

    void standInSurveyMeetsItsBars_data()
    {
        QTest::addColumn<double>("h");
        QTest::addColumn<QList<double>>("measured"); // at 200 m, at 0 m, and Vzz at 200 m; the bar is twice these
        QTest::newRow("500") << 500.0 << QList{0.0065, 0.025, 0.28};
        QTest::newRow("1000") << 1000.0 << QList{0.0002, 0.0006, 0.017};
        QTest::newRow("1500") << 1500.0 << QList{0.0001, 0.0002, 0.005};
    }

    void standInSurveyMeetsItsBars()
    {
        QFETCH(double, h);
        QFETCH(QList<double>, measured);
        Feedback feedback;
        const EquivalentSources fit(standInSurvey(), {h + depthOverH, 0, false}, feedback);
        QCOMPARE_LT(fit.misfit(), 1e-10);
        QCOMPARE_LT(worstOnPlane(fit, Quantity::Field, 200, [](Point p) { return standInMass.gravity(p, 200); }),
                    2 * measured[0]);
        QCOMPARE_LT(worstOnPlane(fit, Quantity::Field, 0, [](Point p) { return standInMass.gravity(p); }),
                    2 * measured[1]);
        QCOMPARE_LT(worstOnPlane(fit, Quantity::Dz, 200, [](Point p) { return standInMass.down(p, 200); }),
                    2 * measured[2]);
    }

    void oneFitGivesEveryQuantity()
    {
        Feedback feedback;
        const EquivalentSources fit(standInSurvey(), {.removesTrend = false}, feedback);
        const auto offsets = [](Point p) { return Vector3{p.x - 7250, p.y - 6500, 2300}; };
        const std::vector<std::pair<Quantity, FieldAt>> truths{
            {Quantity::Dx, [](Point p) { return standInMass.east(p, 300); }},
            {Quantity::Dy, [](Point p) { return standInMass.north(p, 300); }},
            {Quantity::Dzz, [](Point p) { return standInMass.secondDown(p, 300); }},
            {Quantity::Vxx,
             [&](Point p) {
                 return 2e11 * (3 * square(offsets(p).x) - square(length(offsets(p)))) /
                        std::pow(length(offsets(p)), 5);
             }},
            {Quantity::Vxy,
             [&](Point p) { return 6e11 * offsets(p).x * offsets(p).y / std::pow(length(offsets(p)), 5); }},
            {Quantity::Potential, [&](Point p) { return 200 / length(offsets(p)); }}};
        for (const auto& [quantity, truth] : truths) {
            const auto [least, greatest] = gridOf({{2000, 2000}, 125, 125, 85, 73}, truth).range();
            QCOMPARE_LT(worstOnPlane(fit, quantity, 300, truth), 0.01 * std::max(-least, greatest));
        }
        const EquivalentSources::Mass mass = fit.mass(feedback);
        CHECK_NEAR(mass.whole / standInMass.kilograms(), 1, 0.03);
        CHECK_NEAR(mass.centreHeight, -2000, 50);
        // The survey's solid angle from the mass, over 2π, is 0.72.
        CHECK_NEAR(mass.withinSurvey / standInMass.kilograms(), 0.72, 0.02);
        for (const double k : {0.0005, 0.001, 0.002})
            CHECK_NEAR(std::sqrt(fit.power(k, 300)) / (2 * pi * 2e7 * std::exp(-2300 * k)), 1, 0.01);
        CHECK_ID(errorOf([&] { worstOnPlane(fit, Quantity::Field, -20'000, deepSphere); }), "level-too-low");
    }

    void dampingFollowsTheNoise()
    {
        // With this noise the published RMS error at height 0 is 0.29 mGal undamped, and 0.13 damped by hand.
        ScatteredValues data = standInSurvey();
        Random random(2);
        for (double& value : data.values)
            value += random.normal(0.17);
        Feedback feedback;
        const EquivalentSources fit(data, {}, feedback);
        CHECK_NEAR(fit.expectedError(), 0.18, 0.03);
        CHECK_NEAR(fit.mass(feedback).whole / standInMass.kilograms(), 1, 0.15);
        std::vector<Vector3> places = placesOf(data);
        for (Vector3& place : places)
            place.z = 0;
        std::vector<double> errors = fit.at(places, Quantity::Field, feedback);
        std::ranges::transform(errors, data.points, errors.begin(),
                               [](double value, Point p) { return value - standInMass.gravity(p); });
        QCOMPARE_LT(rootMeanSquare(errors), 0.13);
    }

    void treeSumMatchesEveryPair()
    {
        Random random(6);
        const ScatteredValues data = onRuggedGround(standInMass, 20'000, 0);
        const std::vector<Vector3> places = placesOf(data);
        std::vector<Vector3> masses = places;
        std::vector<double> strengths(masses.size());
        for (std::size_t k = 0; k < masses.size(); ++k) {
            masses[k].z = -100 - masses[k].z;
            strengths[k] = 0.3 + random.normal(1);
        }
        const std::vector<double> sums = EffectSum(masses, places)({}, strengths, Feedback());
        for (std::size_t i = 0; i < places.size(); i += 97) {
            double plain = 0;
            for (std::size_t j = 0; j < masses.size(); ++j)
                plain += strengths[j] * (places[i].z - masses[j].z) / std::pow(length(places[i] - masses[j]), 3);
            CHECK_NEAR(sums[i], plain, 1e-5 * rootMeanSquare(sums));
        }
    }

    void iterationsAgreeWithCholesky()
    {
        const ScatteredValues data = onRuggedGround({{0, 0}, 1500, 5}, 1500, 0.02);
        const MirroredSources layer(placesOf(data), 1500, 0);
        const double ridge = 1e-3 * layer.usualInfluence();
        Feedback feedback;
        const std::vector<double> direct = solveByCholesky(layer, ridge, data.values);
        std::vector<double> differences = solveIteratively(layer, ridge, data.values, 1e-9, feedback);
        std::ranges::transform(differences, direct, differences.begin(), std::minus());
        QCOMPARE_LT(rootMeanSquare(differences), 1e-6 * rootMeanSquare(direct));
    }

    void reductionToAPlaneIsWithinOnePercent_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<int>("stations");
        QTest::newRow("Cholesky") << "auto" << 2000;
        QTest::newRow("iterations") << "sources" << 12'000;
        QTest::newRow("Molodensky") << "molodensky" << 6000;
    }

    void reductionToAPlaneIsWithinOnePercent()
    {
        QFETCH(QString, method);
        QFETCH(int, stations);
        const PointMass mass{{1500, -700}, 1500, 5};
        const auto regional = [](Point p) { return -120 + 2e-4 * p.x; };
        ScatteredValues data = onRuggedGround(mass, stations, 0.002);
        std::ranges::transform(data.values, data.points, data.values.begin(),
                               [&](double value, Point p) { return value + regional(p); });
        const Workspace workspace;
        workspace.write("p.csv", pointsCsv(data));
        workspace.run(
            {"grid", "p.csv", "--value", "v", "--cell", "150", "--method", method, "--level", "520", "-o", "g.tif"});
        QCOMPARE_LT(worstError(readGrid(workspace.path("g.tif")),
                               [&](Point p) { return mass.gravity(p, 520) + regional(p); }, {-11e3, 11e3, -7e3, 7e3}),
                    0.01 * mass.gravity(mass.place, 520));
    }

    void smallSurveyKeepsTheAnomalysTail()
    {
        // The rim still has 1 % of the peak, which is no part of the background.
        const PointMass mass{{1500, -700}, 2000, 5};
        Feedback feedback;
        const EquivalentSources fit(onRuggedGround(mass, 1200, 0), {}, feedback);
        QCOMPARE_LT(worstOnPlane(fit, Quantity::Field, 1500, [&](Point p) { return mass.gravity(p, 1500); },
                                 {{-11e3, -7e3}, 500, 500, 45, 29}),
                    0.005 * mass.gravity(mass.place, 1500));
    }

    void detailedPatchSpoilsNeitherFieldNorMass()
    {
        const PointMass mass{{1000, -2000}, 6000, 10};
        ScatteredValues data = scatteredOver([&](Point p) { return mass.gravity(p); }, 400, 40'000);
        for (const Point offset : scatteredOver(deepSphere, 600, 1200).points) {
            data.points.push_back({offset.x + 5000, offset.y + 3000});
            data.values.push_back(mass.gravity(data.points.back()));
        }
        Feedback feedback;
        const EquivalentSources fit(data, {}, feedback);
        QCOMPARE_LT(worstOnPlane(fit, Quantity::Field, 500, [&](Point p) { return mass.gravity(p, 500); }),
                    0.01 * mass.gravity(mass.place, 500));
        CHECK_NEAR(fit.mass(feedback).whole / mass.kilograms(), 1, 0.03);
    }

    void mercatorMetresAreNotTakenAsTrue()
    {
        // At 60° N a metre of Web Mercator is half of one on the ground.
        const PointMass mass{{0, 0}, 4000, 10};
        ScatteredValues data = scatteredOver([&](Point p) { return mass.gravity(p); }, 500);
        for (Point& place : data.points)
            place = {3'339'585 + 2 * place.x, 8'399'738 + 2 * place.y};
        const Workspace workspace;
        workspace.write("p.csv", pointsCsv(data));
        CHECK_ID(workspace
                     .run({"sources", "p.csv", "--value", "v", "--crs", "EPSG:3857", "--quantity", "dz", "--cell",
                           "200", "-o", "g.nc"})
                     .err,
                 "working-projection");
        CHECK_NEAR(readGrid(workspace.path("g.nc")).range().second, mass.down({0, 0}), 1.5);
        CHECK_SAYS(workspace.run({"transform", "g.nc", "--op", "dz", "-o", "gg.tif"}).err, "E/10 km");
        CHECK_ID(workspace.run({"transform", "g.nc", "--op", "add", "--with", "gg.tif", "-o", "sum.tif"}).err,
                 "units-differ");
    }

    void commandGivesSurfacesPointsAndSpectrum()
    {
        const Workspace workspace;
        workspace.write("p.csv", pointsCsv(standInSurvey()));
        workspace.write("at.csv", "name,easting,northing,height_m\nA,7000,6000,450\nB,,,\n");
        const auto roof = [](Point p) { return 300 + p.x / 50; };
        writeGrid(gridOf({{-1000, -1000}, 1000, 1000, 18, 18}, roof), workspace.path("roof.tif"));
        workspace.run({"sources", "p.csv", "--value", "v", "--surface", "roof.tif", "--quantity", "field", "--quantity",
                       "dz", "--spectrum", "s.csv", "-o", "g.tif"});
        const Extent inner{2000, 12'500, 2000, 11'000};
        QCOMPARE_LT(worstError(
                        readGrid(workspace.path("g-field.tif")),
                        [&](Point p) { return standInMass.gravity(p, roof(p)); }, inner),
                    0.02);
        QCOMPARE_LT(
            worstError(
                readGrid(workspace.path("g-dz.tif")), [&](Point p) { return standInMass.down(p, roof(p)); }, inner),
            0.3);
        CHECK_NEAR(Csv::load(workspace.path("s.csv")).number(7, "depth_m"), 2180, 100);
        const Csv table =
            workspace.run({"sources", "p.csv", "--value", "v", "--at", "at.csv", "--quantity", "dx"}).table();
        CHECK_NEAR(table.number(0, "dx_eotvos"), standInMass.east({7000, 6000}, 450), 0.02);
        QCOMPARE(table.text(1, "dx_eotvos"), "");
        CHECK_ID(workspace.run({"sources", "p.csv", "--value", "v", "--level", "100", "-o", "g.tif"}).err,
                 "plane-below-stations");
    }

    void kuzivanovsRidge()
    {
        // In kilometres. A ridge 600 long stands for the endless one.
        const auto groundAt = [](Point p) { return 2 * (1 + std::cos(p.x / 8)); };
        const auto fieldAt = [](double x, double z) {
            return 133.4 * (z - 1) * (1 / (square(x + 1) + square(z - 1)) + 1 / (square(x - 1) + square(z - 1)));
        };
        const GridShape shape{{-25, -300}, 1, 1, 51, 601};
        Feedback feedback;
        const PlaneReduction reduction = reduceToPlane(
            gridOf(shape, [&](Point p) { return fieldAt(p.x, groundAt(p)); }), gridOf(shape, groundAt), 5, feedback);
        const std::map<int, double> printed{{0, 62.776}, {1, 60.030}, {2, 52.732}, {3, 43.355},
                                            {4, 34.358}, {6, 21.224}, {8, 13.710}, {10, 9.395},
                                            {12, 6.779}, {16, 3.963}, {20, 2.583}};
        for (const auto& [x, value] : printed)
            CHECK_NEAR(reduction.field.at(25 + x, 300), value, 0.6);
        const std::size_t top = shape.index(25, 300);
        CHECK_NEAR(reduction.terms[0][top], 12.739, 0.01);
        CHECK_NEAR(reduction.terms[1][top], -0.525, 0.01);
        CHECK_NEAR(reduction.terms[2][top], -0.070, 0.01);
    }

    void hillInThreeDimensions()
    {
        const auto groundAt = [](Point p) { return 0.5 * std::exp(-(p.x * p.x + p.y * p.y) / 4); };
        const PointMass mass{{0.5, 0}, 1, 10};
        const GridShape shape{{-6, -6}, 0.25, 0.25, 49, 49};
        const Grid field = gridOf(shape, [&](Point p) { return mass.gravity(p, groundAt(p)); });
        const Grid ground = gridOf(shape, groundAt);
        Feedback feedback;
        const Grid reduced = reduceToPlane(field, ground, 1, feedback).field;
        for (const auto& [x, value] :
             std::map<double, double>{{-1, 1.280}, {0, 2.283}, {0.5, 2.5}, {1, 2.283}, {2, 1.280}})
            CHECK_NEAR(reduced.sample({x, 0}), value, 0.03);
        // A fifth of a cell above the top, plain node sums would be several times too large.
        CHECK_NEAR(reduceToPlane(field, ground, 0.55, feedback).field.sample({0, 0}), mass.gravity({0, 0}, 0.55), 0.04);
        CHECK_ID(errorOf([&] { static_cast<void>(reduceToPlane(field, ground, 0.4, feedback)); }), "level-too-low");
    }

    void fiveBalls()
    {
        // In kilometres, with z down from the plane that touches the sphere at a corner.
        const std::vector<std::pair<Vector3, double>> balls{{{100, 100, 21.5698}, 0.3},
                                                            {{100, 400, 33.3557}, 0.3},
                                                            {{400, 400, 45.1634}, 0.3},
                                                            {{400, 100, 33.3557}, 0.3},
                                                            {{250, 250, 29.8176}, -0.3}};
        ScatteredValues radial;
        std::vector<double> differences;
        for (int k = 0; k < 101 * 101; ++k) {
            const int row = k / 101;
            Vector3 station{5.0 * (k % 101), 5.0 * row, 0};
            station.z = 6371 - std::sqrt(square(6371) - dot(station, station));
            Vector3 pull;
            for (const auto& [centre, density] : balls)
                pull = pull +
                       6.6743 * density * 4 / 3 * pi * std::pow(15 / length(centre - station), 3) * (centre - station);
            radial.points.push_back({1000 * station.x, 1000 * station.y});
            radial.values.push_back(dot(pull, {-station.x, -station.y, 6371 - station.z}) / 6371);
            differences.push_back(radial.values.back() - pull.z);
        }
        CHECK_NEAR(std::ranges::min(differences), -2.229, 0.005);
        CHECK_NEAR(std::ranges::max(differences), 2.652, 0.005);
        for (const SourceOptions& options : {SourceOptions{6000, 0, false}, SourceOptions{}}) {
            Feedback feedback;
            const SphericalDifference found = radialLessVertical(radial, {}, {0, 0}, options, radial.points,
                                                                 std::vector<double>(radial.size()), feedback);
            double worst = 0;
            for (std::size_t k = 0; k < differences.size(); ++k)
                worst = std::max(worst, knownOr(std::abs(found.values[k] - differences[k]), HUGE_VAL));
            qInfo("Largest error: %.3f mGal", worst);
            QCOMPARE_LT(worst, 0.05);
            CHECK_SAYS(found.report, "origin at 0,0");
        }
    }
};

ISOGAL_TEST(TestSources)

} // namespace isogal::test

#include "tst_sources.moc"
