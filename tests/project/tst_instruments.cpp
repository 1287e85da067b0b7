#include "core/base/utctime.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test {

class TestInstruments : public QObject {
    Q_OBJECT

    /// Meter 1241 on 22 May 1970, with the reading at 13:21 as given.
    static Project dialTrip(const QString& atB, const QString& degree)
    {
        Project project = processed({{"d.csv", "station,gravity_mgal\nA,425.24\nB,425.81\nC,408.88\n"}},
                                    {{"drift.degree", degree}, {"tide.latitude", "57"}, {"tide.longitude", "34"}});
        Arguments page{{"meter", "1241"}, {"date", "1970-05-22"}, {"utc-offset", "3"}};
        const QString book =
            "A;1004;2.155 50;1010;2.201 51;1017;1.664 52;1022;1.176 53;1027;0.763 54;1033;0.328 57;1053;0.029 "
            "57;1059;2.992;;;* "
            "58;1104;3.040 59;1111;3.011 60;1118;2.960 61;1130;2.381 62;1139;2.070 63;1145;0.470 B;1202;5.031 "
            "64;1230;0.464 65;1237;1.487 66;1243;2.979 "
            "67;1248;3.312 68;1253;3.641 69;1258;3.918 70;1303;4.227 71;1308;4.523 72;1314;4.826 B;1321;" +
            atB +
            " 73;1331;5.221 74;1337;5.564 75;1343;6.180 "
            "76;1349;6.638 77;1355;6.772 78;1401;6.831 79;1410;6.014 80;1425;4.405 81;1433;5.733 82;1439;6.965 "
            "83;1452;7.673 84;1458;8.204 C;1513;8.070";
        for (const QString& row : book.split(u' '))
            page.add("row", row);
        perform(project, "fieldbook", page);
        perform(project, "meter", {{"name", "1241"}, {"scale", "-5.516"}, {"drift-limit", "0.83"}});
        return project;
    }

    static Project loop()
    {
        return processed({{"r.csv", readingsCsv({{"A", 0, 10}, {"B", 1, 15}, {"C", 2, 17}, {"A", 3, 10}})}});
    }

    static constexpr const char* counters =
        "meter,station,time_utc,dial,temperature,tide_applied\nG1,A,2025-01-01T00:00Z,1810,10,yes\n"
        "G1,B,2025-01-01T01:00Z,1950,25,yes\nG1,C,2025-01-01T02:00Z,2100,10,yes\nG1,A,2025-01-01T03:00Z,1810,10,yes\n";

private Q_SLOTS:
    void publishedDialTrip()
    {
        Project project = dialTrip("5.012", "3");
        QVERIFY(project.results->findings.empty());
        perform(project, "set", {{"setting", "occupation.gap=0"}});
        const std::vector<AdjustedTie>& ties = project.results->survey.tripTies;
        QCOMPARE(ties.size(), 37U);
        project = dialTrip("5.012", "3");
        CHECK_NEAR(project.results->survey.tripTies.front().difference, -0.2363, 0.001);
        CHECK_NEAR(project.results->survey.tripTies.back().difference, 0.7494, 0.001);
        for (const auto& [station, gravity] :
             {std::pair("50", 425.004), {"63", 450.981}, {"72", 426.846}, {"84", 408.131}})
            CHECK_NEAR(stationOf(project, station).gravity, gravity, 0.002);

        const Project linear = dialTrip("5.012", "1");
        QVERIFY(linear.results->findings.empty());
        CHECK_NEAR(linear.results->survey.tripTies.front().difference, -0.253, 0.002);
        CHECK_NEAR(linear.results->survey.tripTies.back().difference, 0.726, 0.002);
    }

    void publishedRejectionCase()
    {
        for (const QString degree : {"1", "3"}) {
            for (const QString smallest : {"0.04", "50"}) { // the second leaves it to the drift limit alone
                Project project = dialTrip("5.312", degree);
                perform(project, "set", {{"setting", "review.smallest=" + smallest}});
                QCOMPARE(project.results->findings.size(), 1U);
                const std::vector<ReducedReading>& readings = project.results->survey.readings;
                QCOMPARE(std::ranges::count_if(readings, &Reading::isExcluded), 1);
                QCOMPARE(isoTime(std::ranges::find_if(readings, &Reading::isExcluded)->time), "1970-05-22T10:21:00Z");
                if (smallest == "50")
                    CHECK_NEAR(project.results->findings[0].value, -1.166, 0.002);
            }
        }
    }

    void wrongDigitOfTheDialIsNamedAndRepaired()
    {
        Project project = dialTrip("6.012", "1");
        const Finding finding = project.results->findings.at(0);
        QCOMPARE(finding.kind, Finding::Kind::Dial);
        CHECK_SAYS(finding.message, "5.012 would fit");
        perform(project, "decide", {{"id", finding.id}, {"decision", "repair"}, {"by", "me"}, {"reason", "book"}});
        CHECK_NEAR(stationOf(project, "72").gravity, stationOf(dialTrip("5.012", "1"), "72").gravity, 1e-9);
    }

    void driftOverTheLimitSetsTheTripAside()
    {
        Project project = processed({{"r.csv", readingsCsv({{"A", 0, 10}, {"B", 1, 15.1}, {"A", 2, 10.2}})},
                                     {"d.csv", "station,gravity_mgal\nA,980000\n"}});
        QVERIFY(project.results->findings.empty());
        perform(project, "meter", {{"name", "M"}, {"drift-limit", "0.05"}});
        CHECK_NEAR(project.results->findings.at(0).value, 0.1, 1e-9);
        QCOMPARE(project.results->findings[0].lostStations, QStringList{"B"});
        QCOMPARE(project.results->survey.trips[0].state, Trip::State::SetAside);
    }

    void dialTableConvertsAndRefusesWhatItLacks()
    {
        CHECK_SAYS(processed({{"r.csv", counters}}).results->findings.at(0).message,
                   "neither a dial table nor a scale factor");
        for (const QByteArray table :
             {"G1\n1800 1849.56 1.02794\n1900 1952.35 1.02798\n88888\n",
              "meter,counter,gravity_mgal,factor\nG1,1800,1849.56,1.02794\nG1,1900,1952.35,1.02798\n"}) {
            const Project project = processed({{"r.csv", counters}, {"table", table}});
            CHECK_NEAR(stationOf(project, "B").gravity, 1952.35 + 50 * 1.02798 - 1849.56 - 10 * 1.02794, 1e-9);
            QCOMPARE(project.results->findings.size(), 1U);
            CHECK_SAYS(project.results->findings[0].message,
                       "r.csv, line 4: meter G1 cannot be used here, because the reading 2100 is outside");
        }
    }

    void nonlinearityAndTemperatureAreAdded()
    {
        Project project = processed({{"r.csv", counters}});
        perform(project, "meter",
                {{"name", "G1"},
                 {"scale", "1"},
                 {"nonlinearity", "1800=0"},
                 {"nonlinearity", "2200=0.4"},
                 {"temperature", "0=0"},
                 {"temperature", "20=0.4"},
                 {"temperature", "30=0.9"},
                 {"temperature", "60=0"}});
        // The first three rows lie on T²/1000.
        CHECK_NEAR(stationOf(project, "B").gravity, 140 + 0.14 + 0.625 - 0.1, 1e-9);
        CHECK_ID(errorOf([&] { perform(project, "meter", {{"name", "G1"}, {"scale", "0"}}); }), "malformed-option");
    }

    void scaleFactorFollowsItsDate()
    {
        Project project = processed(
            {{"r.csv",
              readingsCsv({{"A", 0, 10}, {"B", 1, 110}, {"A", 2, 10}, {"A", 48, 10}, {"C", 49, 110}, {"A", 50, 10}})}});
        perform(project, "meter", {{"name", "M"}, {"scale", "1.001"}, {"scale", "2025-03-02=-0.999"}});
        CHECK_NEAR(stationOf(project, "B").gravity, 100.1, 1e-9);
        CHECK_NEAR(stationOf(project, "C").gravity, -99.9, 1e-9);
    }

    void cg3CrossesMidnightAndCountsWestAsPositive()
    {
        const auto readings =
            parsed("------\nSCINTREX V5.2   AUTOGRAV / Field Mode   R5.21\n       Ser No:   310.\nLine:  4.  Grid: 1. "
                   "Job: 1. Date: 99/12/31 Operator: 1.\n"
                   "GREF.: 0. mGals   Deg.Latitude: 43.8\nGCAL.1: 6000.   Deg.Longitude: 79.6\nDrift const.: 0.1  GMT "
                   "Difference: 4.hr\n     Date: 99/11/01\n------\n"
                   "Station Grav. SD. Tilt x Tilt y Temp. E.T.C. Dur # Rej Time\n 200. 4660.067* 0.015 0.3 -1.6 -0.8 "
                   "-0.022 100 0 23:50:00\n 201. 4661.5 0.02 1. 2. -0.8 -0.02 100 1 00:10:00\n")
                .observations.readings;
        QCOMPARE(readings.at(0).meter, "CG3-310");
        QCOMPARE(readings[0].station, "200");
        QCOMPARE(readings[0].gravity, 4660.067);
        QCOMPARE(readings[0].position, (Point{-79.6, 43.8}));
        QCOMPARE(isoTime(readings.at(1).time), "2000-01-01T04:10:00Z");
    }

    void burrisInItsThreeForms()
    {
        const QByteArray row = "p1 abc B44 2017/12/05 15:56:20 2700.5 2750 0.4 -0.1 0.005 -0.03 0 0 1600 35.1 -106.6";
        const QByteArray android = "Station ID,Observer,Serial,Date,Time,Gravity,Dial\n" +
                                   QByteArray(row).replace(' ', ',').replace("B44", "B-44") + ",5,0.002,100,a, note";
        for (const QByteArray& content : {row, QByteArray(row).replace("abc ", ""), android}) {
            const Reading reading = parsed(content).observations.readings.at(0);
            QCOMPARE(reading.meter, "B44");
            QCOMPARE(reading.gravity, 2700.5);
            QCOMPARE(reading.dial, 2750);
        }
        CHECK_SAYS(refusalOf(row + '\n' + row.left(50)), "line 2: the row has");
    }

    void fieldBooks()
    {
        const auto chinese = parsed("title\n G149 GCYM 0911280808 11000220 3673.360 779.0 0.0\n55555\n G149 GCYM "
                                    "0911280908 11000220 3673.4 779.0 0.0\n99999\n")
                                 .observations.readings;
        QCOMPARE(isoTime(chinese.at(0).time), "2009-11-28T00:08:00Z");
        QVERIFY(chinese[0].isCounter && chinese[0].trip != chinese.at(1).trip);
        const auto austrian =
            parsed("N\n5 X\n1\n2020 07 01\nmez\nT   7  40  09.11 6315.089   41.8  41.1\nend\n").observations.readings;
        QCOMPARE(austrian.at(0).station, "T 7 40");
        QCOMPARE(isoTime(austrian[0].time), "2020-07-01T08:11:00Z");
        CHECK_NEAR(austrian[0].sensorHeight, 0.2, 1e-12);
    }

    void datumComesDownToTheMarkAndSystemsAreWatched()
    {
        const QByteArray report = "Micro-g LaCoste g Processing Report\nName: A\nTransfer Height: 100.00 cm\nGradient: "
                                  "-2.500 \xB5Gal/cm\nGravity: 979000000.00 \xB5Gal\n"
                                  "Total Uncertainty: 11.00 \xB5Gal\nGradient: 0.03 \xB5Gal/cm\n";
        const Datum datum = parsed(report).observations.datum.at(0);
        CHECK_NEAR(datum.gravity, 979000.25, 1e-9);
        CHECK_NEAR(datum.sd, 0.011, 1e-12);
        const QByteArray table =
            "station,gravity_mgal,sensor_height_m,gradient_mgal_m,system\nB,979014,0.5,-0.2,Potsdam\n";
        CHECK_NEAR(parsed(table).observations.datum.at(0).gravity, 979014.1, 1e-9);
        CHECK_ID(noticesOf(processed({{"a", report}, {"b", table}})), "datum-systems-mixed");
        CHECK_SAYS(noticesOf(processed({{"b", table}})), "14 mGal too high");
        const Project read = processed(
            {{"b", table}, {"r", "meter,station,time_utc,gravity_mgal,sensor_height_m\nM,B,2025-01-01T00:00Z,10,1\n"}});
        CHECK_NEAR(read.results->survey.readings[0].heightCorrection, 0.2, 1e-12);
    }

    void tripsAreSplitMergedAndRetimed()
    {
        Project project = loop();
        perform(project, "split", {{"station", "C"}});
        QCOMPARE(project.results->survey.trips.size(), 2U);
        perform(project, "merge", {{"trip", "M 2025-03-01 #2"}});
        perform(project, "retime", {{"trip", "M 2025-03-01"}, {"hours", "-3"}});
        QCOMPARE(project.results->survey.trips.size(), 1U);
        QCOMPARE(project.results->survey.trips[0].name, "M 2025-02-28");
        perform(project, "drift", {{"trip", "M 2025-02-28"}, {"model", "0"}});
        QCOMPARE(project.results->survey.degreesOfFreedom, 1);
        perform(project, "revert", {{"number", "2"}});
        QCOMPARE(project.results->survey.trips.size(), 2U);
    }

    void tareOfUnknownSizeIsSolvedFor()
    {
        Project project = processed(
            {{"r.csv",
              readingsCsv({{"A", 0, 10}, {"B", 1, 15.01}, {"A", 2, 10.02}, {"C", 3, 17.53}, {"A", 4, 10.54}})}});
        perform(project, "tare", {{"station", "C"}});
        CHECK_NEAR(stationOf(project, "C").gravity, 7, 1e-9);
        QVERIFY(project.results->findings.empty());
    }

    void renamingTakesDatumAndCoordinatesAlong()
    {
        Project project = processed({{"r", contentOf(fixture("cg5.txt"))}, {"s", contentOf(fixture("stations.csv"))}});
        perform(project, "datum", {{"station", "100.000"}, {"gravity", "981500"}});
        perform(project, "rename", {{"station", "100"}, {"name", "Camp"}});
        perform(project, "datum", {{"station", "Camp"}, {"gravity", "981501"}});
        QCOMPARE(rowOf(project, "Camp").gravity, 981501);
        QCOMPARE(rowOf(project, "Camp").height, 150);
        perform(project, "rename", {{"station", "4"}, {"name", "5"}});
        QCOMPARE(rowOf(project, "5").height, 141);
        QCOMPARE(project.results->catalogue.rows.size(), 6U);
    }

    void limitsExcludeUnlessOverridden()
    {
        const QByteArray dump = contentOf(fixture("cg5.txt"))
                                    .replace("5002.504 0.010    0.2", "5002.504 0.010  -25.0")
                                    .replace("4999.256 0.010", "4999.256 0.200");
        Project project =
            processed({{"r", dump}}, {{"limit.tilt", "20"}, {"limit.sd", "0.1"}, {"limit.duration", "30"}});
        CHECK_SAYS(noticesOf(project), "(2): r, line 18, r, line 19");
        perform(project, "include", {{"reading", "r:18"}});
        QVERIFY(isKnown(stationOf(project, "2").gravity) && !isKnown(stationOf(project, "3").gravity));
    }

    void editsTellApartReadingsOfOneMinuteAndSurviveReopening()
    {
        const Workspace workspace;
        workspace.write("r.csv", readingsCsv({{"A", 0, 10}, {"B", 1, 15}, {"C", 1, 17}, {"A", 3, 10}}));
        workspace.run({"import", "p.gpkg", "r.csv"});
        workspace.run({"exclude", "p.gpkg", "--station", "C"});
        workspace.run({"meter", "p.gpkg", "M", "--scale", "-2"});
        const Csv network = workspace.run({"export", "p.gpkg", "network"}).table();
        QCOMPARE(network.of("B", "gravity_mgal"), -10);
        QVERIFY(!isKnown(network.of("C", "gravity_mgal")));
    }
};

ISOGAL_TEST(TestInstruments)

} // namespace isogal::test

#include "tst_instruments.moc"
