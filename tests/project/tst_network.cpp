#include "core/network/leastsquares.h"
#include "core/network/quality.h"
#include "core/products/survey/reviewtables.h"
#include "core/sample/random.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test {

class TestNetwork : public QObject {
    Q_OBJECT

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
    void inverseOfAChainIsTheSharedLength()
    {
        // Unit steps from a fixed end: unknowns i and j share min(i, j) + 1 of them, which is their covariance.
        constexpr int count = 11;
        LeastSquares system;
        system.addUnknowns(count);
        std::vector<LeastSquares::Term> doubled;
        for (int i = 0; i < count; ++i) {
            const std::array<LeastSquares::Term, 2> step{{{i, 1}, {i - 1, -1}}};
            system.addEquation(std::span(step).first(i == 0 ? 1 : 2), 0, 1);
            doubled.push_back({i, 2});
        }
        Feedback feedback;
        const LeastSquares::Solution solution = system.solve(feedback);
        const std::vector<std::vector<double>> columns = solution.inverseColumns(doubled);
        const auto whitened = [&](int i) { return solution.whitened(std::span(doubled).subspan(i, 1)); };
        for (int i = 0; i < count; ++i) {
            for (int j = 0; j < count; ++j) {
                CHECK_NEAR(columns.at(i).at(j), 2 * (std::min(i, j) + 1), 1e-11);
                CHECK_NEAR(LeastSquares::dot(whitened(i), whitened(j)), 4 * (std::min(i, j) + 1), 1e-11);
            }
        }
    }

    void statisticsSayWhereAndWhichWayTheTestsFail()
    {
        // Twenty measures of one side, alternately 0.001 high and low, and one more that stands off.
        const auto figuresWith = [](const QByteArray& odd, const QByteArray& sd, const Arguments& settings = {}) {
            QByteArray ties = "from,to,difference_mgal,sd_mgal\n";
            for (int i = 0; i < 20; ++i)
                ties += (i % 2 == 0 ? "A,B,1.001," : "A,B,0.999,") + sd + '\n';
            return statisticsTable(processed({{"t.csv", ties + "A,B," + odd + ',' + sd + '\n'}}, settings));
        };
        const auto row = [](const Table& table, const QString& id) {
            return std::ranges::find(table["figure"].texts, id) - table["figure"].texts.begin();
        };
        const Table small = figuresWith("1.03", "0.002");
        const auto misfit = row(small, "largest_tau_misfit");
        QCOMPARE(small["remark"].texts[row(small, "largest_tau")], "fails");
        CHECK_NEAR(small["value"].numbers[misfit], 0.03, 1e-9);
        CHECK_SAYS(small["label"].texts[misfit], "A→B, t.csv, line 22");
        QCOMPARE(small["remark"].texts[misfit], "no finding: under the smallest fault");
        QCOMPARE(figuresWith("1.3", "0.002", {{"review.auto", "off"}})["remark"].texts[misfit], "see the findings");

        // The squares sum to 8.8e-4, so chi-square is 219, 18 and 0.35, against bounds of 9.6 and 34.2.
        const auto side = row(small, "chi_square_side");
        QCOMPARE(small["remark"].texts[side], "larger than stated");
        QCOMPARE(figuresWith("1.03", "0.007")["remark"].texts[side], "as stated");
        QCOMPARE(figuresWith("1.03", "0.05")["remark"].texts[side], "smaller than stated");
    }

    void weakStationsAreNamed()
    {
        // Nothing is measured twice, so each station has the error of its one tie.
        const QByteArray ties = "from,to,difference_mgal,sd_mgal\nA,B,1,0.01\nA,C,2,0.01\nA,D,3,0.01\nA,E,4,0.03\n";
        QVERIFY(!noticesOf(processed({{"t.csv", ties}, {"d.csv", baseA}})).contains("times the median"));
        CHECK_SAYS(noticesOf(processed({{"t.csv", ties + "A,F,5,0.1\n"}, {"d.csv", baseA}})),
                   "over 4 times the median of 0.010 mGal (1): F ± 0.100.");
    }

    void fiftySixTieNetwork()
    {
        const Project project = processed({{"t.csv", fiftySixTies()}, {"d.csv", fiftySixDatum}});
        const std::array gravity{451.289, 440.878, 445.511, 428.115, 413.108, 411.470, 412.599};
        const std::array errors{0.074, 0.066, 0.070, 0.070, 0.090, 0.081, 0.089};
        for (int i = 0; i < 7; ++i) {
            CHECK_NEAR(stationOf(project, QString::number(i + 3)).gravity - 981000, gravity[i], 0.001);
            CHECK_NEAR(stationOf(project, QString::number(i + 3)).sd, errors[i], 0.001);
        }
        CHECK_NEAR(project.results->survey.sigma0, 0.205, 0.001);
        const Survey& survey = project.results->survey;
        QCOMPARE(survey.degreesOfFreedom, 49);
        QVERIFY(project.results->findings.empty());
        const Table figures = statisticsTable(project);
        const auto figure = [&figures](const QString& id) {
            return figures["value"]
                .numbers[std::ranges::find(figures["figure"].texts, id) - figures["figure"].texts.begin()];
        };
        CHECK_NEAR(figure("largest_tau"), 2.35, 0.005);
        CHECK_NEAR(figure("tau_limit"), 3.18, 0.005);
        CHECK_NEAR(figure("tie_error"), 0.200, 0.001);
        CHECK_NEAR(figure("chi_square_upper"), 70.222, 0.001);
        const std::vector<Loop> loops = findLoops(survey);
        QCOMPARE(loops.size(), 6U);
        const auto triangle = std::ranges::find_if(loops, [](const Loop& loop) {
            return std::ranges::is_permutation(loop.stations, std::array<std::size_t, 3>{0, 2, 3});
        });
        QVERIFY(triangle != loops.end());
        CHECK_NEAR(std::abs(triangle->misclosure), 0.457, 0.001);
    }

    void piecewiseDriftFollowsTheBase()
    {
        const Project project = processed(
            {{"r.csv", readingsCsv({{"A", 0, 10}, {"B", 1, 15.02}, {"A", 2, 10.04}, {"C", 3, 17.01}, {"A", 4, 9.98}})},
             {"d.csv", baseA}},
            {{"drift.shape", "piecewise"}});
        CHECK_NEAR(stationOf(project, "B").gravity, 980005, 1e-7);
        CHECK_NEAR(stationOf(project, "C").gravity, 980007, 1e-7);
    }

    void driftOfAMeterServesItsOpenTrip()
    {
        const QByteArray readings =
            readingsCsv({{"A", 0, 10}, {"B", 1, 15.02}, {"A", 2, 10.04}, {"A", 24, 50}, {"C", 27, 57.06}});
        for (const QString model : {"readings", "ties"})
            CHECK_NEAR(stationOf(processed({{"r.csv", readings}, {"d.csv", baseA}},
                                           {{"drift.scope", "meter"}, {"network.model", model}}),
                                 "C")
                           .gravity,
                       980007, 1e-7);
    }

    void tiesWeighByTime()
    {
        const QByteArray ties = "from,to,difference_mgal,elapsed_h,sd_mgal\nA,B,1.000,1,0.02\nA,B,1.030,2,0.01\n";
        const std::vector<std::pair<QString, double>> means{{"time", 1.010}, {"equal", 1.015}, {"sd", 1.024}};
        for (const auto& [weights, mean] : means)
            CHECK_NEAR(stationOf(processed({{"t.csv", ties}}, {{"weights", weights}}), "B").gravity, mean, 1e-9);
    }

    void scaleIsFoundAgainstTheDatumOrAnotherMeter()
    {
        const auto trip = [](double scale, const QString& meter) {
            return readingsCsv(
                {{"A", 0, 0}, {"B", 1, 40 / scale}, {"C", 2, 100 / scale}, {"A", 3, 0}, {"C", 4, 100 / scale}}, meter);
        };
        const Project anchored =
            processed({{"r.csv", trip(1.001, "M")}, {"d.csv", "station,gravity_mgal\nA,980000\nC,980100\n"}},
                      {{"scale.estimate", "on"}});
        CHECK_NEAR(anchored.results->survey.scales.at(0).factor, 1.001, 1e-7);
        CHECK_NEAR(stationOf(anchored, "B").gravity, 980040, 1e-5);
        const NamedFiles two{{"m.csv", trip(1, "M")}, {"n.csv", trip(0.999, "N")}};
        CHECK_NEAR(processed(two, {{"scale.estimate", "on"}}).results->survey.scales.at(1).factor, 0.999, 1e-7);
        CHECK_SAYS(noticesOf(processed(two)), "scales of N and M differ");
    }

    void basesFirstAreNotMovedByOrdinaryTrips()
    {
        const NamedFiles files{
            {"r.csv",
             readingsCsv(
                 {{"A", 0, 0}, {"B", 1, 5}, {"A", 2, 0}, {"A", 24, 0}, {"x", 25, 2}, {"B", 26, 5.03}, {"A", 28, 0}})},
            {"d.csv", baseA}};
        QCOMPARE_GT(stationOf(processed(files), "B").gravity, 980005.01);
        const Project staged = processed(files, {{"network.order", "bases"}});
        CHECK_NEAR(stationOf(staged, "B").gravity, 980005, 1e-7);
        CHECK_NEAR(stationOf(staged, "x").gravity, 980002 - 0.01, 1e-7);
    }

    void changeBetweenEpochsAddsTheirErrors()
    {
        const Workspace workspace;
        workspace.write("d.csv", baseA);
        workspace.write("s.csv", "station,lon,lat,height\nA,30,50,1\nB,30.01,50,1\nC,30,50.01,1\n");
        for (const auto& [name, atB] : {std::pair<QString, double>("old", 5), {"new", 5.08}}) {
            workspace.write(name + ".csv",
                            QString("from,to,difference_mgal,sd_mgal\nA,B,%1,0.01\nA,C,2,0.01\n").arg(atB).toUtf8());
            workspace.run({"import", name + ".gpkg", name + ".csv", "d.csv", "s.csv"});
        }
        workspace.run({"import", "new.gpkg", "old.gpkg", "--as", "epoch"});
        const Csv change = workspace.run({"export", "new.gpkg", "change"}).table();
        CHECK_NEAR(change.of("B", "change_mgal"), 0.08, 1e-5);
        CHECK_NEAR(change.of("B", "sd_mgal"), 0.01 * std::sqrt(2), 1e-5);
        QCOMPARE(change.text(2, "significant"), "no");
        workspace.run({"export", "new.gpkg", "change-map", "-o", "c.svg"});
        CHECK_SAYS(workspace.read("c.svg"), "Change of gravity");
        workspace.run({"set", "new.gpkg", "epoch.reference=B"});
        CHECK_NEAR(workspace.run({"export", "new.gpkg", "change"}).table().of("C", "change_mgal"), -0.08, 1e-5);
    }

    void tripNamesStartAgainInAnotherFile()
    {
        const auto day = [](const QByteArray& date) {
            return "meter,station,time_utc,gravity_mgal,trip\nM,A," + date + "T08:00Z,1,1\nM,B," + date +
                   "T09:00Z,2,1\n";
        };
        QCOMPARE(
            processed({{"monday", day("2025-03-03")}, {"tuesday", day("2025-03-04")}}).results->survey.trips.size(),
            2U);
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
        CHECK_ID(noticesOf(project), "drift-degree-lowered");
    }

    void openTripCarriesTheDoubtOfItsDrift()
    {
        const Project project = processed({{"r.csv", readingsCsv({{"A", 0, 10}, {"B", 4, 15}})}, {"d.csv", baseA}});
        CHECK_NEAR(stationOf(project, "B").gravity, 980005, 1e-7);
        CHECK_NEAR(stationOf(project, "B").sd, std::hypot(4 * 0.05, 0.01), 1e-6);
        CHECK_ID(noticesOf(project), "trips-not-closed");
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
        CHECK_ID(noticesOf(relative), "no-datum");
        CHECK_SAYS(noticesOf(relative), "(2): X, Y");

        const Project mistyped = processed({{"r.csv", readings}, {"d.csv", "station,gravity_mgal\nZ,980000\n"}});
        CHECK_SAYS(noticesOf(mistyped), "match no reading or tie (1): Z");
        CHECK_ID(noticesOf(mistyped), "datum-unmatched");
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
        QCOMPARE(stationOf(processed({{"r.csv", survey("13")}, {"d.csv", "station,gravity_mgal\n5,980000\n"}}), "1_5")
                     .gravity,
                 980000);
        CHECK_ID(
            noticesOf(processed({{"r.csv", survey("12")}, {"s.csv", "line,station,lon,lat,height\n7,5,30,50,1\n"}})),
            "station-lines-differ");
    }
};

ISOGAL_TEST(TestNetwork)

} // namespace isogal::test

#include "tst_network.moc"
