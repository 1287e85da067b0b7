
#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/products/survey/reviewtables.h"
#include "core/review/losses.h"
#include "core/review/misfitchecks.h"
#include "core/review/surveyedplaces.h"
#include "core/survey/tide.h"
#include "tests/support/project/projects.h"
#include "tests/support/project/synthetic.h"
#include "tests/support/suite.h"

#include <set>

namespace isogal::test {

class TestReview : public QObject {
    Q_OBJECT

    using Kind = Finding::Kind;

    static Project withFault(Kind kind, std::uint64_t seed)
    {
        SyntheticSurvey survey({.baseVisits = 7}, seed);
        survey.plant(kind, 10);
        return processed(survey.files());
    }

    /// A survey on disk with one bad base reading; returns the finding's id.
    static QString importOneFault(const Workspace& workspace)
    {
        SyntheticSurvey survey({}, 5);
        survey.plant(Kind::Reading, 10);
        for (const auto& [name, content] : survey.files())
            workspace.run({"import", "p.gpkg", workspace.write(name, content)});
        return workspace.run({"export", "p.gpkg", "findings"}).table().text(0, "id");
    }

    static QString stateOf(const Workspace& workspace, const QString& id)
    {
        const Csv findings = workspace.run({"export", "p.gpkg", "findings"}).table();
        return findings.text(findings.find("id", id), "state");
    }

    static constexpr Point site{30, 35};

    /// What a reading holds too much if its time must be shifted by @p hours.
    static double tideError(double time, double hours)
    {
        return longmanTide(time, site) - longmanTide(time + hours * secondsPerHour, site);
    }

    /// Meters M and N go round four bases for ten days, N @p lag hours behind. On the fifth day the readings of the
    /// meters in @p spoilt hold the error of a clock that is @p hours slow.
    static Project twoMeters(double lag, const QString& spoilt, double hours, double noise)
    {
        Random random(1);
        QString text = "meter,station,time_utc,gravity_mgal,tide_mgal,tide_applied,longitude,latitude\n";
        for (const QString meter : {"M", "N"}) {
            for (int day = 0; day < 10; ++day) {
                for (int i = 0; i < 13; ++i) {
                    const double time =
                        utcSeconds(QDate(2025, 3, 10 + day),
                                   std::round((1 + 0.8 * i + (meter == u"N" ? lag : 0)) * secondsPerHour));
                    const double error = day == 4 && spoilt.contains(meter) ? tideError(time, hours) : 0;
                    text += QStringList{meter,
                                        "B" + QString::number(i % 4),
                                        isoTime(time),
                                        fixed(4000 + 3 * (i % 4) + 0.008 * i + error + random.normal(noise), 4),
                                        fixed(longmanTide(time, site), 4),
                                        "yes",
                                        "30",
                                        "35\n"}
                                .join(u',');
                }
            }
        }
        return processed({{"r.csv", text.toUtf8()}});
    }

    static std::vector<Finding> clocksOf(const Project& project)
    {
        std::vector<Finding> findings = project.results->findings;
        std::erase_if(findings, [](const Finding& finding) { return finding.kind != Kind::Clock; });
        return findings;
    }

    static double curveAt(const Evidence& evidence, double time)
    {
        const auto after = std::ranges::find_if(evidence.curve.begin() + 1, evidence.curve.end() - 1,
                                                [time](Point point) { return point.x >= time; });
        const Point before = *(after - 1);
        return std::lerp(before.y, after->y, (time - before.x) / (after->x - before.x));
    }

    static void rename(Project& project, const QString& station, const QString& name)
    {
        perform(project, "rename", {{"station", station}, {"name", name}});
    }

    static void decide(Project& project, const QString& id, const QString& verdict)
    {
        perform(project, "decide", {{"id", id}, {"decision", verdict}, {"by", "me"}, {"reason", "so"}});
    }

    /// A project whose only finding is of that kind.
    static Project withNamedFinding(Kind kind)
    {
        if (kind == Kind::Datum) {
            SyntheticSurvey survey({}, 1);
            survey.plantDatum();
            return processed(survey.files());
        }
        if (kind == Kind::Listing)
            return processed({{"s", "station,lat,lon,height\nX,40,116,65\nX,40,116,75\n"}});
        if (kind == Kind::Unconnected)
            return processed({{"t", "from,to,difference_mgal\nA,B,1\nX,Y,1\nY,Z,0\n"}});
        return processed({{"r", readingsCsv({{"X", 0, 0}, {"Y", 2, 5.04}, {"Y", 24, 5}, {"X", 26, 0.04}})}});
    }

    /// A smooth field at 400 stations some 100 m apart.
    static std::vector<MappedStation> mappedStations()
    {
        Random random(3);
        std::vector<MappedStation> stations;
        for (int k = 0; k < 400; ++k) {
            const Point place{random.uniform(0, 2000), random.uniform(0, 2000)};
            stations.push_back(
                {"P" + formatInteger(k), place, place, 100.125, place.x / 2000 + random.normal(0.005), false});
        }
        return stations;
    }

    static Arguments misfitSettings() { return {{"map.misfit", "7"}}; }

private Q_SLOTS:
    void seededFaultsAreFoundOnTheirTrips()
    {
        const std::array kinds{Kind::Reading, Kind::Tare,     Kind::Station, Kind::Dial,
                               Kind::Drift,   Kind::Unsteady, Kind::Clock};
        constexpr int surveys = 40;
        std::array<int, kinds.size() + 2> found{};
        std::array<int, kinds.size()> named{};
        int falseAlarms = 0;
        int extraFindings = 0;
        double worstBase = 0;
        for (int seed = 0; seed < surveys; ++seed) {
            SyntheticSurvey survey({}, seed);
            std::map<QString, std::size_t> planted;
            for (std::size_t k = 0; k < kinds.size(); ++k) {
                const int trip = (seed + 5 * static_cast<int>(k)) % 36;
                survey.plant(kinds[k], trip);
                planted[SyntheticSurvey::tripName(trip)] = k;
            }
            survey.plantTie();
            survey.plantDatum();
            const Project project = processed(survey.files());
            std::set<QString> flagged;
            for (const Finding& finding : project.results->findings) {
                if (finding.trip.isEmpty()) {
                    const bool isPlanted = finding.station == (finding.kind == Kind::Tie ? "B3" : "B6");
                    ++(isPlanted ? found[kinds.size() + (finding.kind == Kind::Tie ? 0 : 1)] : falseAlarms);
                } else if (!flagged.insert(finding.trip).second) {
                    ++extraFindings;
                } else if (planted.contains(finding.trip)) {
                    ++found[planted[finding.trip]];
                    named[planted[finding.trip]] += finding.kind == kinds[planted[finding.trip]] ? 1 : 0;
                } else {
                    ++falseAlarms;
                }
            }
            for (int base = 0; base < 8; ++base)
                worstBase =
                    std::max(worstBase, knownOr(std::abs(stationOf(project, SyntheticSurvey::baseName(base)).gravity -
                                                         survey.baseGravity()[base]),
                                                HUGE_VAL));
        }
        for (std::size_t k = 0; k < kinds.size(); ++k)
            qInfo("%s: found %d of %d, named so %d", qPrintable(describe(kinds[k])), found[k], surveys, named[k]);
        qInfo("ties %d, datum %d; false alarms %d of %d sound trips; second findings %d; worst base %.4f mGal",
              found[kinds.size()], found.back(), falseAlarms, 29 * surveys, extraFindings, worstBase);
        QCOMPARE_GE(std::accumulate(found.begin(), found.end(), 0), 0.95 * surveys * found.size());
        // No kind may hide behind the others. The smallest excess drift is only four times the spread of sound trips.
        QCOMPARE_GE(std::ranges::min(found), 0.85 * surveys);
        QCOMPARE_LE(falseAlarms, 0.02 * 29 * surveys);
        QCOMPARE_LE(extraFindings, surveys / 10);
        QCOMPARE_LT(worstBase, 0.012);
    }

    void soundSurveysRaiseNothing()
    {
        for (int seed = 100; seed < 120; ++seed)
            QCOMPARE(processed(SyntheticSurvey({}, seed).files()).results->findings.size(), 0U);
    }

    void mistypedStationIsRepaired()
    {
        Project project = withFault(Kind::Station, 1);
        QCOMPARE(project.results->findings.size(), 1U);
        const Finding finding = project.results->findings.front();
        QCOMPARE(finding.kind, Kind::Station);
        CHECK_SAYS(finding.message, "fits station " + SyntheticSurvey::baseName(finding.station.mid(1).toInt() ^ 1));
        QVERIFY(finding.lostStations.isEmpty());
        perform(project, "decide", {{"id", finding.id}, {"decision", "repair"}, {"by", "me"}, {"reason", "typo"}});
        QVERIFY(project.results->findings.empty());
        QCOMPARE(std::ranges::count_if(project.results->survey.readings, &Reading::isExcluded), 0);
    }

    void tareLosesOnlyTheStationsBesideIt()
    {
        SyntheticSurvey survey({.baseVisits = 7}, 2);
        NamedFiles files = survey.files();
        Project project = processed(files);
        perform(project, "tare", {{"reading", "readings.csv:" + QString::number(2 + 10 * 25 + 10)}, {"size", "-0.3"}});
        QCOMPARE(project.results->findings.size(), 1U);
        const Finding finding = project.results->findings.front();
        QCOMPARE(finding.kind, Kind::Tare);
        CHECK_NEAR(finding.value, 0.3, 0.03);
        QCOMPARE(finding.lostStations, (QStringList{"S10-9", "S10-10", "S10-11"}));

        const std::vector<Point>& curve = finding.evidence.curve;
        const auto step = std::ranges::adjacent_find(curve, {}, &Point::x);
        QVERIFY(step != curve.end());
        CHECK_NEAR(step[1].y - step[0].y, 0.3, 0.03);
        for (const Evidence::Mark& mark : finding.evidence.marks)
            CHECK_NEAR(mark.value, curveAt(finding.evidence, mark.x), 0.018);

        // The effect that it states is what overruling it does.
        const Project before = project;
        perform(project, "decide", {{"id", finding.id}, {"decision", "overrule"}, {"by", "me"}, {"reason", "no"}});
        double moved = 0;
        for (const NetworkStation& station : before.results->survey.stations)
            moved = std::fmax(moved, std::abs(stationOf(project, station.name).gravity - station.gravity));
        CHECK_NEAR(finding.effect, moved, 0.15 * moved);
        QCOMPARE(project.results->findings.size(), 1U);
    }

    void stationsBesideARejectedEndAreListedToReobserve()
    {
        Project project = processed(SyntheticSurvey({.baseVisits = 7}, 2).files());
        perform(project, "tare", {{"reading", "readings.csv:" + QString::number(2 + 10 * 25 + 2)}, {"size", "-0.3"}});
        QCOMPARE(project.results->findings.size(), 1U);
        const Finding finding = project.results->findings.front();
        QCOMPARE(finding.doubtedStations.size(), 3);
        perform(project, "decide", {{"id", finding.id}, {"decision", "approve"}, {"by", "me"}, {"reason", "yes"}});
        QCOMPARE(reobserveTable(*project.results).rowCount(), 3U);
        CHECK_SAYS(std::ranges::find(project.results->catalogue.rows, QString("S10-1"), &CatalogueRow::station)->note,
                   "may lie beyond a tare");
    }

    void exclusionByHandKeepsNameAndReason()
    {
        const Workspace workspace;
        importOneFault(workspace);
        workspace.run({"exclude", "p.gpkg", "--station", "S3-1", "--by", "me", "--reason", "lorry"});
        const Csv history = workspace.run({"export", "p.gpkg", "history"}).table();
        CHECK_SAYS(history.text(history.find("operation", "exclude"), "summary"), "by me: lorry");
    }

    void fileOfKnownReadingsIsReported()
    {
        const QByteArray readings = readingsCsv({{"A", 0, 0}, {"B", 1, 5}, {"A", 2, 0}});
        const Project project = processed({{"r.csv", readings}, {"copy.csv", readings + '\n'}});
        QCOMPARE(project.results->survey.readings.size(), 3U);
        CHECK_SAYS(textsOf(project.results->notices).join(' '), "earlier files hold them all (1): copy.csv");
    }

    void mistypedEndOfATripBetweenBasesIsNamed()
    {
        std::vector<Visit> visits;
        for (int day = 0; day < 10; ++day) {
            visits.push_back({"A", 24.0 * day, 0});
            visits.push_back({"S" + QString::number(day), 24.0 * day + 1, 1});
            visits.push_back({day == 4 ? "C" : "B", 24.0 * day + 2, 5.02 + 0.002 * (day % 3)});
        }
        Project project = processed(
            {{"r.csv", readingsCsv(visits)}, {"d.csv", "station,gravity_mgal\nA,980000\nB,980005\nC,980012\n"}});
        QCOMPARE(project.results->findings.size(), 1U);
        const Finding finding = project.results->findings.front();
        QCOMPARE(finding.kind, Kind::Station);
        QVERIFY(finding.isApplied);
        perform(project, "decide", {{"id", finding.id}, {"decision", "repair"}, {"by", "me"}, {"reason", "typo"}});
        CHECK_NEAR(stationOf(project, "S4").gravity, 980000.989, 1e-4);
    }

    void basesThatNothingMeasuresAreOneFinding()
    {
        std::vector<Visit> visits;
        for (int day = 0; day < 6; ++day) {
            visits.push_back({day % 2 == 0 ? "A" : "B", 24.0 * day, day % 2 == 0 ? 0.0 : 5.0});
            visits.push_back({day % 2 == 0 ? "B" : "A", 24.0 * day + 2, day % 2 == 0 ? 5.04 : 0.04});
        }
        const Project project = processed({{"r.csv", readingsCsv(visits)}});
        QCOMPARE(project.results->findings.size(), 1U);
        CHECK_SAYS(project.results->findings[0].message, "drift.scope=meter");
        const Project shared = processed({{"r.csv", readingsCsv(visits)}}, {{"drift.scope", "meter"}});
        QVERIFY(shared.results->findings.empty());
        CHECK_NEAR(stationOf(shared, "B").gravity, 5, 1e-6);
    }

    void clockOfAWholeMeterIsCaughtByTheRepeats()
    {
        SyntheticSurvey survey({.baseVisits = 7}, 3);
        const Project sound = processed(survey.files());
        Project project = sound;
        for (int trip = 0; trip < 36; trip += 2)
            perform(project, "retime", {{"trip", SyntheticSurvey::tripName(trip)}, {"hours", "6"}});
        QCOMPARE(project.results->findings.size(), 1U);
        QCOMPARE(project.results->findings[0].kind, Kind::Clock);
        QCOMPARE(project.results->findings[0].value, -6);
        CHECK_NEAR(stationOf(project, "S4-7").gravity, stationOf(sound, "S4-7").gravity, 2e-4);
    }

    void clockIsCaughtByTheTideColumn()
    {
        NamedFiles files = SyntheticSurvey({}, 4).files();
        files[0].second.replace("Z,", "+03:00,");
        const Project project = processed(files);
        QCOMPARE(project.results->findings.size(), 1U);
        QCOMPARE(project.results->findings[0].value, 3);
        CHECK_SAYS(project.results->findings[0].message, "tide column");
    }

    void clockOfOneTripIsAppliedOnlyIfPlain()
    {
        const std::vector<Finding> plain = clocksOf(twoMeters(2, "M", 6, 0.003));
        QCOMPARE(plain.size(), 1U);
        QCOMPARE(plain[0].value, 6);
        QVERIFY(plain[0].isApplied && !isKnown(plain[0].limit));
        for (const Evidence::Mark& mark : plain[0].evidence.marks)
            CHECK_NEAR(mark.value, curveAt(plain[0].evidence, mark.x), 0.009);

        // As the noise grows, the same error is first applied, then only reported, and at last not seen.
        std::vector<int> stages;
        for (const double noise : {0.005, 0.012, 0.015, 0.018, 0.022, 0.027, 0.06}) {
            const std::vector<Finding> found = clocksOf(twoMeters(2, "M", 1, noise));
            stages.push_back(found.empty() ? 2 : found[0].isApplied ? 0 : 1);
            if (stages.back() == 1)
                CHECK_SAYS(found[0].message, "uneven drift");
        }
        QVERIFY(std::ranges::is_sorted(stages));
        QCOMPARE(std::set(stages.begin(), stages.end()).size(), 3U);
    }

    void aMeterAlongsideBearsOutTheClock()
    {
        QCOMPARE(clocksOf(twoMeters(0.05, "M", 1, 0.01)).size(), 0U);
        // One wrong watch for both.
        const std::vector<Finding> both = clocksOf(twoMeters(0.05, "MN", 6, 0.003));
        QCOMPARE(both.size(), 2U);
        QVERIFY(both[0].value == 6 && both[1].value == 6);
    }

    void listingsThatDifferByRoundingAreOneNotice()
    {
        const Project project = processed({{"s", "station,lat,lon,height\n"
                                                 "Cut,39.945,116.309,65.6\nCut,39.9458,116.3098,65.68\n"
                                                 "Round,-39.9458,116.3004,65.68\nRound,-39.946,116.300,65.7\n"
                                                 "Moved,39.945,116.309,65.6\nMoved,39.9461,116.3098,65.6\n"
                                                 "Alike,39.945,116.309,65.6\nAlike,39.946,116.309,65.6\n"
                                                 "Sunk,39.917,116.649,0.1\nSunk,39.9173,116.6492,-51.60\n"}});
        QStringList stations;
        for (const Finding& finding : project.results->findings)
            stations.append(finding.station);
        stations.sort();
        QCOMPARE(stations, (QStringList{"Alike", "Moved", "Sunk"}));
        CHECK_SAYS(std::ranges::find(project.results->findings, "Sunk", &Finding::station)->message,
                   "51.70 m lower. In that order the rows give: latitude 39.917°, longitude 116.649°, height 0.1 m; "
                   "latitude 39.9173°, longitude 116.6492°, height -51.6 m.");
        // 0.0008° is 89 m northward and 68 m eastward.
        CHECK_SAYS(noticesOf(project), "only by rounding, up to 112 m");
        CHECK_ID(noticesOf(project), "listings-differ-by-rounding");
        CHECK_SAYS(noticesOf(project), "(2): Cut, Round.");
        QCOMPARE(rowOf(project, "Cut").height, 65.6);
    }

    void aSavedDecisionOnRoundedListingsHolds()
    {
        Project project =
            processed({{"s", "station,lat,lon,height\nA,39.945,116.309,65.6\nA,39.9458,116.3098,65.68\n"}});
        Finding saved{.kind = Kind::Listing, .value = 112.1};
        identify(saved, "listing A", "116.309 39.945 65.6\n116.3098 39.9458 65.68");
        project.inputs.decisions.emplace(saved.id, Decision::on(saved, false, "me", "finer", 0));
        perform(project, "process", {});
        QCOMPARE(project.results->findings.at(0).state, Finding::State::Overruled);
        QCOMPARE(rowOf(project, "A").height, 65.68);
    }

    void oneBadTieAloneGoes()
    {
        const Project project =
            processed({{"t.csv", fiftySixTies().replace("16.73,", "18.73,")}, {"d.csv", fiftySixDatum}});
        QCOMPARE(project.results->findings.size(), 1U);
        CHECK_SAYS(project.results->findings[0].message, "from 8 to 6 of 18.73");
        CHECK_NEAR(project.results->survey.sigma0, 0.207, 0.001);
        CHECK_NEAR(stationOf(project, "6").gravity, 981428.111, 0.001);
        const Project kept =
            processed({{"t.csv", fiftySixTies().replace("16.73,", "18.73,")}, {"d.csv", fiftySixDatum}},
                      {{"review.auto", "off"}});
        CHECK_NEAR(kept.results->survey.sigma0, 0.348, 0.001);
        CHECK_NEAR(kept.results->survey.importedTies[21].tau, 5.67, 0.005);
    }

    void oldRuleRejectsThePrintedTiesAndMore()
    {
        const Project project =
            processed({{"t.csv", fiftySixTies()}, {"d.csv", fiftySixDatum}}, {{"review.rule", "c-error"}});
        QString messages;
        for (const Finding& finding : project.results->findings)
            messages += finding.message;
        CHECK_SAYS(messages, "from 5 to 2 of -2.136");
        CHECK_SAYS(messages, "from 8 to 9 of 0.677");
        // A separate dense solution, tested after each removal, rejects 0.677, -15.447 and -2.136 and then stops.
        CHECK_SAYS(messages, "from 6 to 7 of -15.447");
        QCOMPARE(project.results->findings.size(), 3U);
    }

    void aMisclosureThatCannotBePlacedRejectsNothing()
    {
        const Project project = processed({{"t.csv", "from,to,difference_mgal\nA,B,1\nB,C,1\nC,A,-1.5\n"}});
        QCOMPARE(project.results->findings.size(), 1U);
        QVERIFY(!project.results->findings[0].isApplied);
        CHECK_SAYS(project.results->findings[0].message, "could as well lie in");
    }

    void faultsOfStructureAreFindingsAndTheRestIsSolved()
    {
        Project project = processed({{"r.csv", readingsCsv({{"A", 0, 0},
                                                            {"B", 1, 5},
                                                            {"A", 2, 0},
                                                            {"A", 24, 0},
                                                            {"C", 25, 1},
                                                            {"X", 48, 0},
                                                            {"Y", 49, 1},
                                                            {"X", 50, 0},
                                                            {"A", 72, 0},
                                                            {"D", 73, 1},
                                                            {"A", 74, 0},
                                                            {"A", 96, 0},
                                                            {"E", 101, 2},
                                                            {"F", 106, 3},
                                                            {"G", 111, 4},
                                                            {"H", 116, 4},
                                                            {"A", 121, 0}})}});
        perform(project, "exclude", {{"trip", "M 2025-03-04"}});
        QStringList found;
        for (const Finding& finding : project.results->findings)
            found.append(finding.trip.right(2) + u' ' + findingKindIds()[static_cast<int>(finding.kind)]);
        found.sort();
        QCOMPARE(found, (QStringList{"02 unclosed", "03 unconnected", "04 empty", "05 long"}));
        CHECK_NEAR(stationOf(project, "B").gravity, 5, 1e-9);
    }

    void misspeltBaseIsMatchedByNameAndValue()
    {
        const Project project = processed(
            {{"r.csv", readingsCsv({{"B100", 0, 0}, {"P", 1, 5}, {"B1O0", 2, 0.004}, {"Q", 3, 7}, {"B100", 4, 0}})},
             {"s.csv", "station,lon,lat,height\nB100,30,50,1\nP,30.1,50,1\nQ,30,50.1,1\n"}});
        QCOMPARE(project.results->findings.size(), 1U);
        QCOMPARE(project.results->findings[0].repair.at(0).text, "B100");
    }

    void decisionsSurviveAreLoggedAndReopen()
    {
        const Workspace workspace;
        const QString id = importOneFault(workspace);
        const QString provisional = workspace.run({"export", "p.gpkg", "network"}).out;
        QCOMPARE(workspace.attempt({"decide", "p.gpkg", id, "approve", "--by", "A"}).status, 2);
        QCOMPARE(workspace.attempt({"decide", "p.gpkg", "F0", "approve", "--by", "A", "--reason", "r"}).status, 1);
        workspace.run({"decide", "p.gpkg", id, "approve", "--by", "O'Neil", "--reason", "wind, \"gusts\""});
        QCOMPARE(workspace.run({"export", "p.gpkg", "network"}).out, QString(provisional).replace(",yes\n", ",no\n"));

        workspace.write("later.csv", readingsCsv({{"B0", 2000, 0}, {"Z", 2001, 1}, {"B0", 2002, 0.03}}));
        workspace.run({"import", "p.gpkg", "later.csv"});
        workspace.run({"process", "p.gpkg", "--set", "density=2.3"});
        QCOMPARE(stateOf(workspace, id), "approved");
        workspace.run({"set", "p.gpkg", "review.smallest=5"});
        QCOMPARE(stateOf(workspace, id), "open");
        for (int step = 0; step < 4; ++step)
            workspace.run({"undo", "p.gpkg"});
        QCOMPARE(stateOf(workspace, id), "open");

        const Csv log = workspace.run({"export", "p.gpkg", "decisions"}).table();
        QCOMPARE(log.size(), 2);
        QCOMPARE(log.text(0, "reason"), "wind, \"gusts\"");
        QCOMPARE(log.text(1, "decision"), "undo");
        CHECK_SAYS(runSql(workspace.path("p.gpkg"), "DELETE FROM isogal_decisions"), "append-only");
    }

    void aDecisionSurvivesRenames_data()
    {
        QTest::addColumn<Kind>("kind");
        QTest::addColumn<QString>("station");
        QTest::newRow("datum") << Kind::Datum << "B6";
        QTest::newRow("listing") << Kind::Listing << "X";
        QTest::newRow("first of a part") << Kind::Unconnected << "X";
        QTest::newRow("last of a part") << Kind::Unconnected << "Z";
        QTest::newRow("unmeasured bases") << Kind::Unclosed << "X";
    }

    void aDecisionSurvivesRenames()
    {
        QFETCH(Kind, kind);
        QFETCH(QString, station);
        Project project = withNamedFinding(kind);
        const Finding first = project.results->findings.at(0);
        QCOMPARE(first.kind, kind);
        rename(project, station, "ZZ");
        QCOMPARE(project.results->findings.at(0).id, first.id);
        decide(project, first.id, "approve");
        for (const auto& [from, to] : {std::pair<QString, QString>("ZZ", "C"), {"C", station}}) {
            rename(project, from, to);
            QCOMPARE(project.results->findings.size(), 1U);
            QCOMPARE(project.results->findings[0].id, first.id);
            QCOMPARE(project.results->findings[0].state, Finding::State::Approved);
        }
    }

    void aSavedDecisionUnderALaterNameHolds_data()
    {
        QTest::addColumn<Kind>("kind");
        QTest::addColumn<QString>("subject");
        QTest::addColumn<QString>("data"); // empty if no name enters it
        QTest::newRow("datum") << Kind::Datum << "datum ZZ"
                               << "";
        QTest::newRow("listing") << Kind::Listing << "listing ZZ"
                                 << "";
        QTest::newRow("part") << Kind::Unconnected << "part Y"
                              << "Y\nZ\nZZ";
    }

    void aSavedDecisionUnderALaterNameHolds()
    {
        QFETCH(Kind, kind);
        QFETCH(QString, subject);
        QFETCH(QString, data);
        Project project = withNamedFinding(kind);
        const Finding first = project.results->findings.at(0);
        rename(project, first.station, "ZZ");
        Finding saved = project.results->findings.at(0);
        identify(saved, subject, data);
        saved.evidenceKey = data.isEmpty() ? first.evidenceKey : saved.evidenceKey;
        project.inputs.decisions = {{first.id, Decision::on(first, true, "me", "before", 1)},
                                    {saved.id, Decision::on(saved, false, "me", "after", 2)}};
        rename(project, "ZZ", "C");
        QCOMPARE(project.results->findings.size(), 1U);
        QCOMPARE(project.results->findings[0].id, saved.id);
        QCOMPARE(project.results->findings[0].state, Finding::State::Overruled);
        decide(project, saved.id, "approve");
        QCOMPARE(project.results->findings.at(0).state, Finding::State::Approved);
    }

    void decisionsFollowStationsThatSwapNames()
    {
        Project project =
            processed({{"s", "station,lat,lon,height\nX,40,116,65\nX,40,116,75\nY,41,116,5\nY,41,116,7\n"}});
        rename(project, "X", "T");
        rename(project, "Y", "X");
        rename(project, "T", "Y");
        // Saved under the id that the other station's name in the file gives.
        Finding saved = project.results->findings.at(0);
        identify(saved, "listing Y", "116 40 65\n116 40 75");
        project.inputs.decisions.emplace(saved.id, Decision::on(saved, false, "me", "so", 0));
        perform(project, "process", {});
        const Finding other = project.results->findings.at(1);
        QVERIFY(other.id != saved.id && other.state == Finding::State::Open && !other.isReopened);
        decide(project, other.id, "overrule");
        QCOMPARE(rowOf(project, "Y").height, 75);
        QCOMPARE(rowOf(project, "X").height, 7);
    }

    void aDecisionOnAPartSurvivesAMergeWithinIt()
    {
        Project project = withNamedFinding(Kind::Unconnected);
        decide(project, project.results->findings.at(0).id, "overrule");
        rename(project, "X", "Z");
        QCOMPARE(project.results->findings.back().kind, Kind::Unconnected);
        QCOMPARE(project.results->findings.back().state, Finding::State::Overruled);
    }

    void aRejectedDatumStaysAsideAfterARename()
    {
        Project project = withNamedFinding(Kind::Datum);
        const QString id = project.results->findings.at(0).id;
        decide(project, id, "approve");
        project.inputs.settings.set("review.smallest", "5");
        rename(project, "B6", "C");
        QCOMPARE(project.results->findings.size(), 1U);
        QCOMPARE(project.results->findings[0].id, id);
        QCOMPARE(project.results->findings[0].station, "C");
        QVERIFY(!isKnown(stationOf(project, "C").datumGravity));
    }

    void aDecisionOnASecondNameAtOnePlaceSurvivesARename()
    {
        std::vector<MappedStation> stations = mappedStations();
        stations.push_back(stations[7]);
        stations.back().name = "Twin";
        stations.back().anomaly += 1;
        stations[7].anomaly -= 5;
        const auto twin = [&stations](const Decisions& decisions) {
            return checkMisfits(stations, misfitSettings(), decisions, Feedback()).at(1).second;
        };
        const Finding first = twin({});
        QCOMPARE(first.station, "Twin");
        stations.back().name = "Later";
        const Finding later = twin({});
        QVERIFY(later.id != first.id);
        stations.back().name = "Last";
        stations.back().formerNames = QStringList{"Twin", "Later"};
        for (const Finding& saved : {first, later})
            QCOMPARE(twin({{saved.id, Decision::on(saved, true, "me", "so", 0)}}).state, Finding::State::Approved);
    }

    void eachRemedyLosesOnlyWhatHangsOnIt()
    {
        const Project project = processed({{"t", "from,to,difference_mgal\nA,B,1\nB,C,1\nC,A,-2\nC,D,1\nD,E,1\n"}});
        std::vector<Finding> findings;
        for (const QStringList& keys : QList<QStringList>{{"t:2"}, {"t:5"}, {"t:6"}, {"t:2", "t:3"}, {"t:9"}}) {
            findings.emplace_back();
            for (const QString& key : keys)
                findings.back().remedy.push_back({.kind = Edit::Kind::DropTie, .text = key});
        }
        findLostStations(findings, project.results->survey);
        QStringList lost;
        for (const Finding& finding : findings)
            lost.append(finding.lostStations.join(u' '));
        QCOMPARE(lost, (QStringList{"", "D E", "E", "B", ""}));
    }

    void oneScreeningOfMisfitsServesEveryDecision()
    {
        std::vector<MappedStation> stations = mappedStations();
        stations[7].anomaly += 5;
        stations[90].anomaly += 2;
        const MisfitScreening screening = screenMisfits(stations, misfitSettings(), Feedback());
        const auto open = decideMisfits(screening, stations, misfitSettings(), {});
        QCOMPARE(open.size(), 2U);
        const Finding& spike = open[0].second;
        QCOMPARE(spike.station, "P7");
        const Decisions decisions{{spike.id, Decision::on(spike, true, "me", "so", 0)}};
        const Arguments off{{"map.misfit", "0"}};
        QVERIFY(!needsMisfitScreening(off, {}) && needsMisfitScreening(off, decisions));
        const auto kept = decideMisfits(screening, stations, off, decisions);
        QCOMPARE(kept.size(), 1U);
        QVERIFY(kept[0].first == 7 && kept[0].second.isApplied);

        // A station that has come to fit is found by its place, even under a name that nothing leads to.
        stations[7].anomaly -= 5;
        for (const QString name : {"P7", "Other"}) {
            stations[7].name = name;
            const auto fitting = checkMisfits(stations, misfitSettings(), decisions, Feedback());
            QCOMPARE(fitting.size(), 2U);
            QVERIFY(fitting[1].first == 7 && fitting[1].second.isReopened);
            CHECK_NEAR(fitting[1].second.value, 0, 0.03);
        }
    }

    void placesAreIdentifiedByTheirRoundedFigures()
    {
        Random random(4);
        std::vector<double> values{0, -1e-9, 0.125, -100.375, 2.675, 0.995, 9.99999995, 0x1p-8, 1e300, missing};
        for (int k = 0; k < 3000; ++k)
            values.push_back(std::round(random.uniform(-9e6, 9e6)) / std::pow(10.0, k % 10));
        for (const double value : values) {
            Finding plain;
            identify(plain, "at " + fixed(value, 7) + u' ' + fixed(-value, 7) + u' ' + fixed(value, 2), {});
            Finding quick;
            identifyByPlace(quick, "at ", {{value, -value}, value});
            QCOMPARE(quick.id, plain.id);
        }
        const std::vector<SurveyedPlace> places{{{1.00000049, 2}, 3}, {{1, 2}, 3}, {{1.00000051, 2}, 3.001}};
        Finding first;
        identifyByPlace(first, "at ", places[0]);
        QCOMPARE(placesWithIds(places, "at ", {first.id}, std::array<std::size_t, 1>{0}),
                 (std::vector<std::size_t>{0, 2}));
    }

    void aChangedValueReopensAnOverruledFinding()
    {
        Project project = withFault(Kind::Reading, 6);
        const Finding finding = project.results->findings.at(0);
        perform(project, "decide", {{"id", finding.id}, {"decision", "overrule"}, {"by", "me"}, {"reason", "fine"}});
        QVERIFY(!project.results->findings[0].isApplied);
        project.inputs.edits.push_back(finding.remedy.at(0));
        project.inputs.edits.back().kind = Edit::Kind::Offset;
        project.inputs.edits.back().value = finding.value;
        perform(project, "process", {});
        QCOMPARE(project.results->findings.at(0).id, finding.id);
        QVERIFY(project.results->findings[0].isReopened && project.results->findings[0].isApplied);
    }
};

ISOGAL_TEST(TestReview)

} // namespace isogal::test

#include "tst_review.moc"
