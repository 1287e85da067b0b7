#include "core/base/statistics.h"
#include "core/base/utctime.h"
#include "core/survey/tide.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QRegularExpression>

namespace isogal::test {

class TestRealData : public QObject {
    Q_OBJECT

    /// A CG-5 computes its tide for the position in its header, whatever its GPS says. Missing for other files.
    static Point headerPosition(const QString& text)
    {
        const auto angle = [&text](const QString& key) {
            const auto match = QRegularExpression(key + R"(:\s+([\d.]+)\s+([NSEW]))").match(text);
            return match.hasMatch()
                       ? match.captured(1).toDouble() * (QString("SW").contains(match.captured(2)) ? -1 : 1)
                       : missing;
        };
        return {angle("LONG"), angle("LAT")};
    }

private Q_SLOTS:
    void init() { REQUIRE_REAL_DATA(); }

    void meterFiles_data()
    {
        QTest::addColumn<QList<int>>("counts"); // readings, stations, occupations
        QTest::addColumn<double>("sum");
        QTest::addColumn<QString>("firstUtc");
        QTest::addColumn<QList<double>>("tideLimits"); // RMS and largest, µGal, as listed to 0.1
        const auto row = [](const char* file, const QList<int>& counts, double sum, const char* first,
                            const QList<double>& tide) { QTest::newRow(file) << counts << sum << first << tide; };
        row("benin-2013/CG-5_TestData.txt", {2096, 15, 116}, 5534181.725, "2013-09-15T05:57:01Z", {0.7, 1.8});
        row("vienna-2020/055744.TXT", {37, 5, 13}, 233356.412, "2020-07-01T07:15:14Z", {0.7, 1.8});
        row("austria/e220706b.TXT", {70, 4, 14}, 428653.349, "2023-07-06T08:25:03Z", {1.9, 5.0});
        row("austria/n221005b.TXT", {45, 2, 7}, 273551.832, "2022-10-05T10:36:50Z", {0.7, 1.8});
        row("austria/l230406.TXT", {2334, 1, 1}, 15797869.736, "2023-04-06T13:46:52Z", {0.7, 1.8});
        row("roodeplaat-2019/GravityCG5.txt", {35, 26, 28}, 111497.467, "2019-08-16T10:08:32Z", {0.7, 1.8});
        row("moscow-2022/CG-5_0443_110A-KPRE-LEDV.txt", {300, 3, 5}, 2048324.367, "2022-04-13T05:38:31Z", {0.7, 1.8});
        row("moscow-2022/CG-6_0368_110A-KPRE-LEDV.dat", {300, 3, 5}, 1642842.0052, "2022-04-13T05:39:39Z", {0.2, 0.3});
        row("almaty-2025/CG-6_0527_06072025.dat", {89, 8, 15}, 337214.1413, "2025-07-06T02:09:52Z", {0.2, 0.3});
        row("almaty-2025/CG-6_0528_06072025.dat", {90, 8, 15}, 347651.5662, "2025-07-06T02:09:51Z", {0.2, 0.3});
        row("almaty-2023/CG-6_0457_1089-1253.dat", {30, 2, 3}, 124951.0357, "2023-02-20T06:13:38Z", {0.2, 0.3});
        row("almaty-2023/CG-6_0457_1089-1327.dat", {50, 2, 5}, 210604.2850, "2023-02-21T04:02:31Z", {0.2, 0.3});
        row("almaty-2023/CG-6_0457_1327-1253.dat", {50, 2, 5}, 207798.5492, "2023-02-22T04:32:45Z", {0.2, 0.3});
        row("layouts/CG-6_TestData.dat", {43, 4, 5}, 88846.2124, "2017-04-17T15:30:55Z", {0.2, 0.3});
        row("layouts/CG-6_TsoftFormat.DAT", {5515, 20, 40}, 8366610.6011, "2017-07-24T00:09:36Z", {0.7, 1.4});
        row("layouts/cg5_as_csv.csv", {95, 9, 19}, 552387.747, "2016-08-22T14:11:20Z", {0.6, 1.1});
        row("new-mexico-2017/B44_2017-12-05.txt", {708, 29, 86}, 1961034.096, "2017-12-05T15:56:20Z", {2.0, 3.7});
        row("new-mexico-2017/B108_2017-12-05.txt", {536, 16, 52}, 1437067.906, "2017-12-05T16:10:54Z", {2.0, 3.7});
        row("new-mexico-2017/B44_2018-02-27.txt", {794, 25, 76}, 2203949.133, "2018-02-27T15:33:50Z", {2.0, 3.7});
        row("new-mexico-2017/B108_2018-02-27.txt", {540, 16, 59}, 1445460.148, "2018-02-27T15:45:45Z", {2.0, 3.7});

        row("north-china-2015/QSCW201508p.098", {274, 112, 272}, 1218779.614, "2015-08-21T03:34:00Z", {});
        row("north-china-2015/QSCW201508p.099", {274, 112, 272}, 1417874.701, "2015-08-21T03:33:00Z", {});
        row("north-china-2009/DQS20092.149", {255, 100, 251}, 910676.908, "2009-11-28T00:08:00Z", {});
        row("north-china-2009/DQS20092.853", {254, 100, 251}, 905926.391, "2009-11-28T00:08:00Z", {});
    }

    void meterFiles()
    {
        QFETCH(QList<int>, counts);
        QFETCH(double, sum);
        QFETCH(QString, firstUtc);
        QFETCH(QList<double>, tideLimits);
        const QString path = realData("field/") + QTest::currentDataTag();
        const Csv table = Workspace().run({"read", path}).table();
        QCOMPARE(table.size(), counts[0]);
        QCOMPARE(table.text(0, "time_utc"), firstUtc);
        double total = 0;
        for (qsizetype row = 0; row < table.size(); ++row)
            total += table.number(row, "gravity_mgal");
        CHECK_NEAR(total, sum, 0.0001);

        const Project project = processed({{"file", contentOf(path)}});
        const Survey& survey = project.results->survey;
        QCOMPARE(std::ssize(survey.stations), counts[1]);
        // The listed counts run on across the end of a field book's segment, where a trip ends here.
        qsizetype occupations = std::ssize(survey.occupations);
        for (std::size_t i = 1; i < survey.trips.size(); ++i) {
            const Reading& first = survey.readings[survey.trips[i].firstReading];
            const Reading& before = survey.readings[survey.trips[i - 1].endReading - 1];
            occupations -= first.station == before.station && first.time - before.time <= 3600 ? 1 : 0;
        }
        QCOMPARE(occupations, counts[2]);
        QCOMPARE(std::ranges::count(project.results->findings, Finding::Kind::Clock, &Finding::kind), 0);
        const Point header = headerPosition(contentOf(path));
        std::vector<double> misfits;
        for (const Reading& reading : survey.readings) {
            if (!reading.isExcluded && isKnown(reading.tide))
                misfits.push_back(
                    1000 *
                    std::abs(reading.tide - longmanTide(reading.time, header.isKnown() ? header : reading.position)));
        }
        if (!tideLimits.isEmpty()) {
            constexpr double lastDigit = 0.1; // of the listed figures, which another implementation computed

            QCOMPARE_LT(rootMeanSquare(misfits), tideLimits[0] + lastDigit);
            QCOMPARE_LT(std::ranges::max(misfits), tideLimits[1] + lastDigit);
        }
    }

    void roodeplaatRunsToAMap()
    {
        const Workspace workspace;
        workspace.write("datum.csv", "station,gravity_mgal\n88888,978600\n");
        workspace.run({"import", "p.gpkg", realData("field/roodeplaat-2019/GravityCG5.txt"),
                       realData("field/roodeplaat-2019/GravityDGPS.csv"), "datum.csv"});
        const QString said = workspace.run({"process", "p.gpkg"}).err;
        CHECK_SAYS(said, "match no reading (1): base");
        CHECK_SAYS(said, "(1): CG5-112 2019-08-19");
        const Csv catalogue = workspace.run({"export", "p.gpkg", "catalogue"}).table();
        CHECK_NEAR(catalogue.of("1", "gravity_mgal") - 978600, 5.625, 0.02);
        CHECK_NEAR(catalogue.of("9", "gravity_mgal") - 978600, 0.852, 0.02);
        CHECK_NEAR(catalogue.of("25", "gravity_mgal") - 978600, 6.746, 0.02);
        QCOMPARE(catalogue.of("88888", "gravity_mgal"), 978600);
        workspace.run({"export", "p.gpkg", "map", "-o", "map.png"});
        const QImage map(workspace.path("map.png"));
        QCOMPARE_GT(map.width(), 1000);
    }

    void northChinaRaisesNoFalseClockAndFewListings()
    {
        NamedFiles files{{"datum.csv", "station,gravity_mgal\n11014121,1110.54453\n"}};
        for (const QString name : {"QSCW201508p.098", "QSCW201508p.099", "SDQSX8.DZJ"})
            files.emplace_back(name, contentOf(realData("field/north-china-2015/" + name)));
        Project project = processed(files);
        perform(project, "meter", {{"name", "C098"}, {"scale", "1.00009"}});
        perform(project, "meter", {{"name", "C099"}, {"scale", "1.000637"}});
        QCOMPARE(std::ranges::count(project.results->findings, Finding::Kind::Clock, &Finding::kind), 0);
        QStringList listed;
        for (const Finding& finding : project.results->findings) {
            if (finding.kind == Finding::Kind::Listing)
                listed.append(finding.station);
        }
        listed.sort();
        // Those whose heights in the list differ by over 0.1 m.
        QCOMPARE(listed, (QStringList{"11001020", "12000525", "12012820", "12021420", "13060526", "13072402"}));
        CHECK_SAYS(noticesOf(project), "13090000 ± 0.1");

        perform(project, "set", {{"setting", "drift.scope=meter"}});
        QVERIFY(!noticesOf(project).contains("times the median"));
        CHECK_NEAR(stationOf(project, "13090000").gravity, 916.8020, 0.0193); // as published, with its error
    }

    /// The books are on Beijing time, eight hours ahead of UTC.
    void northChinaShowsAZoneThatBothMetersShare()
    {
        const Workspace workspace;
        const QString folder = realData("field/north-china-2015/");
        workspace.run(
            {"import", "p.gpkg", folder + "QSCW201508p.098", folder + "QSCW201508p.099", "--utc-offset", "0"});
        workspace.run({"import", "p.gpkg", folder + "SDQSX8.DZJ"});
        const Csv findings = workspace.run({"export", "p.gpkg", "findings"}).table();
        const qsizetype clock = findings.find("kind", "clock");
        QCOMPARE(findings.number(clock, "value"), -8.0);
        CHECK_SAYS(findings.text(clock, "message"), "C098, C099");
    }

    void newMexicoSaysWhyAFailedTauIsNoFinding()
    {
        const Workspace workspace;
        workspace.run({"import", "p.gpkg", realData("field/new-mexico-2017/B44_2017-12-05.txt"),
                       realData("field/new-mexico-2017/B108_2017-12-05.txt")});
        const Csv figures = workspace.run({"export", "p.gpkg", "statistics"}).table();
        const qsizetype misfit = figures.find("figure", "largest_tau_misfit");
        CHECK_SAYS(figures.text(misfit, "label"), "rg57, B44 2017-12-05, 19:59 UTC");
        CHECK_SAYS(figures.text(misfit, "remark"), "no finding");
        QCOMPARE(figures.text(figures.find("figure", "chi_square_side"), "remark"), "larger than stated");
    }

    void almatyTriangleKeepsItsThreeStations()
    {
        NamedFiles files;
        for (const QString side : {"1089-1253", "1089-1327", "1327-1253"})
            files.emplace_back(side, contentOf(realData("field/almaty-2023/CG-6_0457_" + side + ".dat")));
        QCOMPARE(processed(files).results->survey.stations.size(), 3U);
        CHECK_NEAR(stationOf(processed({files[0]}, {{"sensor.gradient", "0"}}), "1253").gravity, -151.2236, 0.0005);
    }

    void clearLakeMatchesThePublishedAnomalies()
    {
        const Csv published = Csv::load(realData("regional/clear-lake-gravity.csv"));
        QString stations = "lonWGS84,latWGS84,height_m,OG,FAA,TTC,CBA\n";
        for (qsizetype row = 0; row < published.size(); ++row) {
            const auto cell = [&](const char* column) { return published.text(row, column); };
            const double height = (published.number(row, "FAA") - published.number(row, "SBA")) / 0.1119;
            if (isKnown(height))
                stations += QStringList{cell("lonWGS84"), cell("latWGS84"), QString::number(height, 'f', 3),
                                        cell("OG"),       cell("FAA"),      cell("TTC"),
                                        cell("CBA")}
                                .join(u',') +
                            u'\n';
        }
        const Workspace workspace;
        workspace.write("s.csv", stations.toUtf8());
        const Csv table = workspace.run({"anomaly", "s.csv", "--normal", "grs67"}).table();
        QCOMPARE(table.size(), 2859);
        std::vector<double> freeAir;
        std::vector<double> complete;
        for (qsizetype row = 0; row < table.size(); ++row) {
            freeAir.push_back(table.number(row, "free_air_mgal") - table.number(row, "FAA"));
            complete.push_back(table.number(row, "bouguer_mgal") + table.number(row, "TTC") - table.number(row, "CBA"));
        }
        qInfo("RMS: free-air %.4f, complete Bouguer %.4f mGal", rootMeanSquare(freeAir), rootMeanSquare(complete));
        QCOMPARE_LT(rootMeanSquare(freeAir), 0.03);
        QCOMPARE_LT(rootMeanSquare(complete), 0.06);
    }
};

ISOGAL_TEST(TestRealData)

} // namespace isogal::test

#include "tst_realdata.moc"
