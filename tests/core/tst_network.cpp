#include "core/network/leastsquares.h"
#include "core/sample/random.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestNetwork : public QObject {
    Q_OBJECT

    static QByteArray fiftySixTies()
    {
        const std::vector<std::tuple<int, int, std::array<double, 4>>> sides{
            {9, 3, {38.758, 38.463, 38.622, 38.686}},     {9, 7, {0.812, 0.549, 0.402, 0.360}},
            {6, 7, {-14.942, -14.792, -15.447, -14.988}}, {7, 8, {-1.873, -1.568, -1.638, -1.530}},
            {8, 9, {1.075, 0.677, 1.493, 1.123}},         {8, 6, {16.410, 16.730, 16.924, 16.724}},
            {6, 5, {17.315, 17.405, 17.328, 17.659}},     {6, 2, {14.948, 14.796, 14.998, 14.870}},
            {1, 3, {15.482, 15.828, 15.400, 15.818}},     {3, 4, {-10.648, -10.465, -10.639, -10.512}},
            {4, 8, {-29.517, -29.331, -29.317, -29.346}}, {1, 4, {5.558, 5.394, 5.509, 5.632}},
            {4, 5, {4.676, 4.688, 4.673, 4.573}},         {5, 2, {-2.275, -2.658, -2.136, -2.933}}};
        QString text = "from,to,difference_mgal,sd_mgal\n";
        for (const auto& [from, to, differences] : sides) {
            for (const double difference : differences)
                text += QString("%1,%2,%3,1\n").arg(from).arg(to).arg(difference);
        }
        return text.toUtf8();
    }

    /// By Gauss-Jordan elimination, which needs no pivoting on a positive definite matrix.
    static std::vector<std::vector<double>> inverted(std::vector<std::vector<double>> matrix)
    {
        for (std::size_t k = 0; k < matrix.size(); ++k) {
            const double pivot = std::exchange(matrix[k][k], 1);
            for (double& value : matrix[k])
                value /= pivot;
            for (std::size_t i = 0; i < matrix.size(); ++i) {
                const double factor = i == k ? 0 : std::exchange(matrix[i][k], 0);
                for (std::size_t j = 0; j < matrix.size(); ++j)
                    matrix[i][j] -= factor * matrix[k][j];
            }
        }
        return matrix;
    }

    static constexpr const char* baseA = "station,gravity_mgal\nA,980000\n";

private Q_SLOTS:
    void fiftySixTieNetwork()
    {
        const Project project =
            processed({{"t.csv", fiftySixTies()}, {"d.csv", "station,gravity_mgal\n1,981435.56\n2,981442.96\n"}});
        const std::array gravity{451.289, 440.878, 445.511, 428.115, 413.108, 411.470, 412.599};
        const std::array errors{0.074, 0.066, 0.070, 0.070, 0.090, 0.081, 0.089};
        for (int i = 0; i < 7; ++i) {
            CHECK_NEAR(stationOf(project, QString::number(i + 3)).gravity - 981000, gravity[i], 0.001);
            CHECK_NEAR(stationOf(project, QString::number(i + 3)).sd, errors[i], 0.001);
        }
        CHECK_NEAR(project.results->survey.sigma0, 0.205, 0.001);
        QCOMPARE(project.results->survey.degreesOfFreedom, 49);
    }

    void sparseVariancesEqualTheDenseInverse()
    {
        constexpr int size = 60;
        Random random(3);
        LeastSquares system;
        system.addUnknowns(size);
        std::vector normal(size, std::vector(size, 0.0));
        for (int k = 0; k < 3 * size; ++k) {
            const int other = (k + 1 + static_cast<int>(random.uniform(0, size - 1))) % size;
            const std::array<LeastSquares::Term, 2> terms{
                {{k % size, random.uniform(0.5, 1)}, {other, random.normal(1)}}};
            const double sd = random.uniform(0.5, 2);
            system.addEquation(terms, random.normal(1), sd);
            for (const auto& a : terms) {
                for (const auto& b : terms)
                    normal[a.unknown][b.unknown] += a.coefficient * b.coefficient / square(sd);
            }
        }
        Feedback feedback;
        const LeastSquares::Solution solution = system.solve(feedback);
        const auto inverse = inverted(normal);
        for (int i = 0; i < size; ++i)
            CHECK_NEAR(solution.variances[i], inverse[i][i], 1e-10);
        CHECK_NEAR(std::accumulate(solution.redundancies.begin(), solution.redundancies.end(), 0.0), 2 * size, 1e-8);
    }

    void polynomialDriftComesBackExactly()
    {
        for (int degree = 0; degree <= 3; ++degree) {
            std::vector<Visit> visits;
            const QStringList route{"A", "B", "A", "C", "B", "A", "C", "A"};
            for (int hour = 0; hour < route.size(); ++hour) {
                const double drift = degree == 0 ? 0 : 0.1 * std::pow(hour / 7.0, degree);
                visits.push_back({route[hour], 1.0 * hour, 3000 + 12.5 * (route[hour][0].unicode() - 'A') + drift});
            }
            const Project project = processed({{"r.csv", readingsCsv(visits)}, {"d.csv", baseA}},
                                              {{"drift.degree", QString::number(degree)}});
            CHECK_NEAR(stationOf(project, "B").gravity, 980012.5, 2e-6);
            CHECK_NEAR(stationOf(project, "C").gravity, 980025, 2e-6);
            QCOMPARE(project.results->survey.degreesOfFreedom, 5 - degree);
        }
    }

    void errorOfAStationBetweenTwoBaseReadings()
    {
        // B − (A1 + A2) / 2 has 1.5 times the variance of one occupation.
        const Project project = processed({{"r.csv", readingsCsv({{"A", 0, 10}, {"B", 1, 15.01}, {"A", 2, 10.02}})},
                                           {"d.csv", "station,gravity_mgal,sd_mgal\nA,980000,0.02\n"}},
                                          {{"weights.floor", "0.01"}, {"weights.setup", "0"}});
        CHECK_NEAR(stationOf(project, "B").gravity, 980005, 1e-7);
        CHECK_NEAR(stationOf(project, "B").sd, std::sqrt(1.5e-4 + 4e-4), 1e-7);
        CHECK_NEAR(project.results->survey.trips[0].drift.rate(), 0.01, 1e-9);
        QCOMPARE(project.results->survey.trips[0].state, Trip::State::Unchecked);
    }

    void degreeIsLoweredToWhatTheRepeatsCarry()
    {
        const Project project =
            processed({{"r.csv", readingsCsv({{"A", 0, 10}, {"B", 1, 15.01}, {"C", 2, 17.02}, {"A", 3, 10.03}})},
                       {"d.csv", baseA}},
                      {{"drift.degree", "3"}});
        QCOMPARE(project.results->survey.trips[0].drift.degree(), 1);
        CHECK_NEAR(stationOf(project, "C").gravity, 980007, 1e-7);
        CHECK_SAYS(noticesOf(project), "too few repeats");
    }

    void openTripCarriesTheDoubtOfItsDrift()
    {
        const Project project = processed({{"r.csv", readingsCsv({{"A", 0, 10}, {"B", 4, 15}})}, {"d.csv", baseA}});
        CHECK_NEAR(stationOf(project, "B").gravity, 980005, 1e-7);
        CHECK_NEAR(stationOf(project, "B").sd, std::hypot(4 * 0.05, 0.01), 1e-6);
        CHECK_SAYS(noticesOf(project), "do not close");
    }

    void tripBetweenTwoKnownStationsHasItsDrift()
    {
        const Project project = processed({{"r.csv", readingsCsv({{"A", 0, 10}, {"B", 1, 15.1}, {"C", 4, 30.4}})},
                                           {"d.csv", "station,gravity_mgal\nA,980000\nC,980020\n"}});
        CHECK_NEAR(stationOf(project, "B").gravity, 980005, 1e-7);
    }

    void piecesWithoutDatumStayUnsolved()
    {
        const QByteArray readings =
            readingsCsv({{"A", 0, 10}, {"B", 1, 15}, {"A", 2, 10}, {"X", 24, 1}, {"Y", 25, 2}, {"X", 26, 1}});
        const Project relative = processed({{"r.csv", readings}});
        QCOMPARE(relative.results->survey.referenceStation, "A");
        CHECK_NEAR(stationOf(relative, "B").gravity, 5, 1e-9);
        QVERIFY(!isKnown(stationOf(relative, "Y").gravity));
        CHECK_SAYS(noticesOf(relative), "relative to the first station, A");
        CHECK_SAYS(noticesOf(relative), "(2): X, Y");

        const Project mistyped = processed({{"r.csv", readings}, {"d.csv", "station,gravity_mgal\nZ,980000\n"}});
        CHECK_SAYS(noticesOf(mistyped), "match no reading or tie (1): Z");
        QCOMPARE(mistyped.results->survey.referenceStation, "A");
    }

    void gapsEndOccupationsAndTrips()
    {
        const QByteArray readings =
            readingsCsv({{"A", 0, 1}, {"A", 0.1, 1}, {"A", 2, 1}, {"B", 7.9, 2}, {"B", 13.9, 2}});
        const Project project = processed({{"r.csv", readings}, {"other.csv", readingsCsv({{"A", 0, 7}}, "N")}});
        QCOMPARE(project.results->survey.trips.size(), 3U);
        QCOMPARE(project.results->survey.occupations.size(), 5U);
        QCOMPARE(processed({{"r.csv", readings}}, {{"trip.gap", "8"}}).results->survey.trips.size(), 1U);
    }

    void namedTripsAreKept()
    {
        const Project project =
            processed({{"r.csv", "meter,station,time_utc,gravity_mgal,trip\nM,A,2025-01-01T00:00Z,1,north\n"
                                 "M,B,2025-01-02T00:00Z,2,north\nM,B,2025-01-02T00:10Z,2,south\n"}});
        QCOMPARE(project.results->survey.trips.size(), 2U);
        QCOMPARE(project.results->survey.trips[1].name, "south");
    }

    void sensorHeightBringsReadingsToTheMark()
    {
        const Project project =
            processed({{"r.csv", "meter,station,time_utc,gravity_mgal,sensor_height_m\nM,A,2025-01-01T00:00Z,10,0.2\n"
                                 "M,B,2025-01-01T01:00Z,10,1.2\nM,A,2025-01-01T02:00Z,10,0.2\n"}});
        CHECK_NEAR(stationOf(project, "B").gravity, 0.3086, 1e-9);
    }

    void lineJoinsTheNumberOnlyForAnotherPlace()
    {
        const auto survey = [](const QByteArray& secondValue) {
            return "meter,line,station,time_utc,gravity_mgal,tide_applied\nM,1,99,2025-01-01T00:00Z,10,yes\nM,1,5,2025-"
                   "01-01T00:20Z,12,yes\n"
                   "M,2,5,2025-01-01T00:40Z," +
                   secondValue + ",yes\nM,2,99,2025-01-01T01:00Z,10.01,yes\n";
        };
        QCOMPARE(processed({{"r.csv", survey("12.01")}}).results->survey.stations.size(), 2U);
        const Project apart = processed({{"r.csv", survey("13")}});
        QCOMPARE(stationOf(apart, "2_5").occupations, 1);
        QCOMPARE(stationOf(apart, "99").occupations, 2);
        const Project surveyed = processed(
            {{"r.csv", survey("12.01")}, {"s.csv", "line,station,lon,lat,height\n1,5,30,50,1\n2,5,30,50.01,1\n"}});
        CHECK_NEAR(rowOf(surveyed, "2_5").degrees.y, 50.01, 1e-9);
        CHECK_NEAR(rowOf(surveyed, "1_5").gravity, 2, 0.01);
    }
};

ISOGAL_TEST(TestNetwork)

} // namespace isogal::test

#include "tst_network.moc"
