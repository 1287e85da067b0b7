#include "core/base/statistics.h"
#include "core/forward/contact.h"
#include "core/forward/fit.h"
#include "core/forward/places.h"
#include "core/sample/random.h"
#include "tests/support/bodies.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestInversion : public QObject {
    Q_OBJECT

    static Grid fieldOf(const Stratum& body)
    {
        std::vector<Vector3> places;
        static_cast<void>(gridOf(body.shape, [&places](Point at) {
            places.push_back({at.x, at.y, 0});
            return 0;
        }));
        Feedback feedback;
        return {body.shape, body.effectsAt(places, FieldComponent::Gravity, false, feedback, Stratum::Summing::Prisms)};
    }

    static FitTask taskFor(const std::vector<Body>& truth, std::vector<Body> start, const QStringList& free,
                           double noise, int seed = 1)
    {
        FitTask task{std::move(start), {}, scatteredOver([](Point) { return 0; }, 300, 12'000), {}};
        task.observed.heights.assign(task.observed.size(), 0);
        Feedback feedback;
        Random random(seed);
        task.observed.values =
            effectsOf(truth, placesOf(task.observed.points, {}), FieldComponent::Gravity, false, feedback);
        for (double& value : task.observed.values)
            value += 7 + random.normal(noise);
        for (qsizetype k = 0; k < free.size(); ++k)
            std::ranges::move(freeNumbersOf(task.bodies, k, free[k]), std::back_inserter(task.free));
        return task;
    }

    static Body ballAt(double east, double height, double density, const QString& name = "ball")
    {
        return bodyOf(
            BodySpec::Kind::Sphere,
            QString("easting=%1;northing=0;height=%2;radius=600;density=%3").arg(east).arg(height).arg(density), name);
    }

    Feedback m_feedback;

private Q_SLOTS:
    void bottsIteration()
    {
        const Stratum body = bump(32, 500);
        const Grid field = fieldOf(body);
        CHECK_NEAR(field.range().second, 2.38020, 0.00001);
        for (const auto& [iterations, error, tolerance] :
             {std::tuple(5, 71.0, 0.5), {10, 18.0, 0.5}, {20, 1.8, 0.05}}) {
            const Contact found = invertContact(field, {2000, 300, 1e-6, iterations}, m_feedback);
            double worst = 0;
            for (std::size_t k = 0; k < body.tops.size(); ++k)
                worst = std::max(worst, std::abs(found.depths.values[k] + body.tops[k]));
            CHECK_NEAR(worst, error, tolerance);
        }
    }

    void contactStopsAtTheNoiseAndRefusesTheImpossible()
    {
        // A basin five times as deep as its floor's level, for which Parker's series would diverge.
        Stratum basin = bump(48, 500);
        for (std::size_t k = 0; k < basin.tops.size(); ++k)
            std::tie(basin.bottoms[k], basin.tops[k]) = std::pair(-300, -300 - 2.5 * (basin.tops[k] + 2000));
        const Grid low = fieldOf(basin);
        CHECK_NEAR(invertContact(low, {300, 300}, m_feedback).depths.at(24, 24), -basin.tops[basin.shape.index(24, 24)],
                   10);

        const Stratum body = bump(48, 500);
        Grid field = fieldOf(body);
        Random random(2);
        for (double& value : field.values)
            value += random.normal(0.02);
        field.at(3, 3) = missing;
        const Contact found = invertContact(field, {2000, 300}, m_feedback);
        CHECK_NEAR(found.misfit, 0.02, 0.004);
        CHECK_NEAR(found.depths.at(24, 24), -body.tops[body.shape.index(24, 24)], 60);
        QVERIFY(!isKnown(found.depths.at(3, 3)));
        CHECK_SAYS(errorOf([&] { static_cast<void>(invertContact(field, {2000, 20}, m_feedback)); }), "rise through");
        CHECK_ID(errorOf([&] { static_cast<void>(invertContact(low, {300, 20}, m_feedback)); }), "contact-not-found");
    }

    void densitiesAndAPlaneAreSolvedAtOnce()
    {
        FitTask task = taskFor({ballAt(-2000, -1500, 300), ballAt(2500, -1000, -200)},
                               {ballAt(-2000, -1500, 0), ballAt(2500, -1000, 0, "other")}, {"density", "density"}, 0);
        for (std::size_t k = 0; k < task.observed.size(); ++k)
            task.observed.values[k] += 2e-4 * task.observed.points[k].x - 1e-4 * task.observed.points[k].y;
        task.fits = FitTask::Background::Plane;
        const ModelFit fit = fitModel(task, m_feedback);
        QCOMPARE(fit.iterations, 1);
        CHECK_NEAR(fit.bodies[0].number("density"), 300, 1e-6);
        CHECK_NEAR(fit.bodies[1].number("density"), -200, 1e-6);
        CHECK_NEAR(fit.background.at({1000, 3000}), 7 + 0.2 - 0.3, 1e-9);
    }

    void statedErrorsMatchTheScatterOfFits()
    {
        std::vector<double> offsets;
        std::vector<double> errors;
        double product = 0;
        std::vector<double> densities;
        double correlation = 0;
        for (int seed = 1; seed <= 200; ++seed) {
            const ModelFit fit = fitModel(
                taskFor({ballAt(500, -1500, 300)}, {ballAt(-500, -2500, 100)}, {"height density easting"}, 0.02, seed),
                m_feedback);
            offsets.push_back(fit.numbers[0].value + 1500);
            densities.push_back(fit.numbers[1].value - 300);
            errors.push_back(fit.numbers[0].error);
            product += offsets.back() * densities.back() / 200;
            correlation = fit.numbers[0].correlations[1];
        }
        qInfo("The depth scatters by %.1f m, and its stated error is %.1f", rootMeanSquare(offsets), median(errors));
        QVERIFY(median(errors) > 0.9 * rootMeanSquare(offsets) && median(errors) < 1.5 * rootMeanSquare(offsets));
        CHECK_NEAR(correlation, product / rootMeanSquare(offsets) / rootMeanSquare(densities), 0.05);
    }

    void boundsHoldAndFailuresAreNamed()
    {
        const auto fitted = [this](const QString& free, int iterations = 100) {
            FitTask task = taskFor({ballAt(500, -1500, 300)}, {ballAt(-500, -2500, 100)}, {free}, 0.01);
            task.mostIterations = iterations;
            return fitModel(task, m_feedback);
        };
        const ModelFit bounded = fitted("height=-3000:-2000 density easting");
        QCOMPARE(bounded.bodies[0].number("height"), -2000.0);
        QVERIFY(!isKnown(bounded.numbers[0].error));
        CHECK_SAYS(m_feedback.warnings().join(u' '), "ball.height");
        CHECK_SAYS(errorOf([&] { fitted("density radius"); }), "ball.density, ball.radius");
        CHECK_ID(errorOf([&] { fitted("density height easting", 2); }), "fit-not-converged");
        CHECK_SAYS(errorOf([&] { fitted("height=-1000:0"); }), "ball.height is -2500, outside its bounds");
        CHECK_SAYS(errorOf([&] { fitted("top"); }), "no number \"top\"");
        CHECK_SAYS(errorOf([&] {
                       static_cast<void>(fitModel(taskFor({ballAt(0, -1500, 300)},
                                                          {ballAt(0, -1500, 300), ballAt(9e5, -1500, 300, "far")},
                                                          {"density", "density"}, 0.01),
                                                  m_feedback));
                   }),
                   "cannot determine far.density");
    }
};

ISOGAL_TEST(TestInversion)

} // namespace isogal::test

#include "tst_inversion.moc"
