#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/operations/survey/selection.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test {

class TestPeers : public QObject {
    Q_OBJECT

    static NamedFiles filesOf(const QString& folder, const QStringList& patterns)
    {
        NamedFiles files;
        for (const QFileInfo& file : QDir(realData("field/" + folder)).entryInfoList(patterns))
            files.emplace_back(file.fileName(), contentOf(file.filePath()));
        return files;
    }

    /// The model that the peers share: differences of consecutive occupations, with the errors as stated.
    static Arguments differenceModel(const QStringList& more)
    {
        Arguments settings{{"network.model", "ties"}, {"weights.setup", "0"}, {"review.auto", "off"}};
        for (const QString& assignment : more)
            settings.set(assignment.section(u'=', 0, 0), assignment.section(u'=', 1));
        return settings;
    }

    /// In µGal; infinite if a station is missing.
    static double worstMiss(const Project& project, const std::vector<std::pair<QString, double>>& expected,
                            const char* label)
    {
        double worst = 0;
        for (const auto& [station, gravity] : expected)
            worst = std::max(worst, knownOr(1000 * std::abs(stationOf(project, station).gravity - gravity), HUGE_VAL));
        qInfo("%s: largest difference %.3f uGal at %zu stations", label, worst, expected.size());
        return expected.empty() ? HUGE_VAL : worst;
    }

    static std::vector<std::pair<QString, double>> listed(const Csv& table, const QString& column, double unit,
                                                          const QString& date = {})
    {
        std::vector<std::pair<QString, double>> values;
        for (qsizetype row = 0; row < table.size(); ++row) {
            if (date.isEmpty() || table.text(row, "date") == date)
                values.emplace_back(table.text(row, "station"), table.number(row, column) * unit);
        }
        return values;
    }

private Q_SLOTS:
    void init() { REQUIRE_REAL_DATA(); }

    void viennaByGravTools()
    {
        NamedFiles files = filesOf("vienna-2020", {"055744.TXT"});
        files.emplace_back("datum", "station,gravity_ugal,sd_ugal\n0.059.20,980850424,2\n1.040.13,980828400,3\n");
        const Project project = processed(files, differenceModel({"weights=scatter", "weights.floor=0"}));
        QCOMPARE_LT(worstMiss(project,
                              {{"0.059.20", 980850.4243},
                               {"1.040.13", 980828.3993},
                               {"t7.40", 980820.1116},
                               {"t10.40a3", 980787.1087},
                               {"t2010.40", 980780.1983}},
                              "GravTools"),
                    0.2);
        CHECK_NEAR(stationOf(project, "t2010.40").sd, 0.0247, 0.0002);
        CHECK_NEAR(project.results->survey.sigma0, 2.959, 0.001);
        CHECK_NEAR(project.results->survey.trips[0].drift.rate(), -0.006142, 1e-6);
    }

    void viennaByDrift2011()
    {
        const std::vector<std::array<double, 5>> byDegree{{6345445.1, 6323424.9, 6315147.9, 6282137.6, 6275224.2},
                                                          {6345445.1, 6323435.5, 6315166.5, 6282158.2, 6275244.9},
                                                          {6345430.9, 6323416.7, 6315145.4, 6282136.4, 6275223.1}};
        NamedFiles files = filesOf("vienna-2020", {"n20200701_1"});
        files.emplace_back("datum", "station,gravity_mgal,gradient_mgal_m\n0-059-20,0,0.253\n");
        for (int degree = 1; degree <= 3; ++degree) {
            const Project project = processed(
                files, {{"weights", "equal"}, {"drift.degree", formatInteger(degree)}, {"review.auto", "off"}});
            const auto from = [&](int i) { return (byDegree[degree - 1][i] - byDegree[degree - 1][0]) / 1000; };
            QCOMPARE_LT(
                worstMiss(project,
                          {{"1-040-13", from(1)}, {"T 7 40", from(2)}, {"T 10 40A3", from(3)}, {"T2010 40", from(4)}},
                          "DRIFT2011"),
                0.2);
        }
    }

    void northChina2015ByGeoist()
    {
        NamedFiles files = filesOf("north-china-2015", {"Q*", "*.DZJ"});
        files.emplace_back("datum", "station,gravity_mgal,sd_mgal\n11014121,1110.54453,0.005\n");
        Project project =
            processed(files, differenceModel({"drift.scope=meter", "tide.factor=1.1575", "occupation.gap=0"}));
        perform(project, "meter",
                {{"name", "C098"}, {"scale", "1.00009"}, {"sd", compact(0.010860086 / std::sqrt(2))}});
        perform(project, "meter",
                {{"name", "C099"}, {"scale", "1.000637"}, {"sd", compact(0.012199144 / std::sqrt(2))}});
        QCOMPARE_LT(
            worstMiss(project,
                      listed(Csv::load(realData("field/north-china-2015/expected_geoist.csv")), "gravity_mgal", 1),
                      "GEOIST"),
            0.2);
        QCOMPARE(project.results->survey.degreesOfFreedom, 387);
        CHECK_NEAR(project.results->survey.sigma0, 1.137, 0.001);
    }

    void northChina2009ThroughItsDialTables()
    {
        NamedFiles files = filesOf("north-china-2009", {"D*", "*.txt", "*.dat"});
        files.emplace_back("datum", "station,gravity_mgal,sd_mgal\n11000220,0,0.001\n");
        Project project = processed(files, differenceModel({"drift.scope=meter", "occupation.gap=0"}));
        for (const QString meter : {"G149", "G853"})
            perform(project, "meter", {{"name", meter}, {"sd", compact(0.010 / std::sqrt(2))}});
        CHECK_NEAR(project.results->survey.readings.front().scaled, 3756.5139, 0.0001);
        QCOMPARE_LT(worstMiss(project,
                              listed(Csv::load(realData("field/north-china-2009/reference.csv")), "gravity_mgal", 1),
                              "2009"),
                    0.2);
    }

    void beninByPyGrav()
    {
        const Csv selection = Csv::load(realData("field/benin-2013/selection.csv"));
        NamedFiles files = filesOf("benin-2013", {"CG-5*"});
        files.emplace_back("datum", "station,gravity_mgal,sd_mgal\n1,0,0.001\n");
        for (const QString date : {"2013-09-15", "2013-09-19", "2013-09-21", "2013-09-23"}) {
            Project project = processed(files, differenceModel({"drift.shape=piecewise", "weights.floor=0.005"}));
            Arguments unchosen;
            for (const Reading& reading : project.results->survey.readings) {
                const QString time = formatUtc(reading.time, u"HH:mm:ss");
                const auto chooses = [&](const QStringList& row) {
                    return row[0] == date && time >= row[3] && time <= row[4] && !row[6].contains(time);
                };
                if (formatUtc(reading.time, u"yyyy-MM-dd") != date || std::ranges::none_of(selection.rows, chooses))
                    unchosen.add("reading", readingKey(reading));
            }
            perform(project, "exclude", unchosen);
            // Most loops share a base occupation with the next. Where the authors gave each its own, the trip is split.
            for (qsizetype row = 1; row < selection.size(); ++row) {
                const QStringList& previous = selection.rows[row - 1];
                const QStringList& next = selection.rows[row];
                if (previous[0] == date && next[0] == date && previous[1] != next[1] && previous[3] != next[3])
                    perform(project, "split", {{"from", date + u'T' + next[3]}});
            }
            QCOMPARE_LT(
                worstMiss(project,
                          listed(Csv::load(realData("field/benin-2013/expected_pygrav.csv")), "gravity_mgal", 1, date),
                          "pyGrav"),
                1.0);
        }
    }

    void almatyScaleFactors()
    {
        const Csv absolute = Csv::load(realData("field/almaty-2025/absolute.csv"));
        QString datum = "station,gravity_ugal,sd_ugal\n";
        for (qsizetype row = 0; row < absolute.size(); ++row) {
            const auto shape = [&](double height) {
                return absolute.number(row, "a") * height + absolute.number(row, "b") * height * height;
            };
            const double atSensor =
                absolute.number(row, "gravity_eff") + shape(0.21) - shape(absolute.number(row, "h_eff"));
            datum += absolute.text(row, "Station") + u',' + fixed(atSensor, 2) + ",5\n";
        }
        for (const auto& [meter, published] : {std::pair("*0527*", 1.000226), {"*0528*", 0.999666}}) {
            NamedFiles files = filesOf("almaty-2025", {meter});
            files.emplace_back("datum", datum.toUtf8());
            const Project project = processed(
                files,
                {{"scale.estimate", "on"}, {"drift.degree", "2"}, {"sensor.gradient", "0"}, {"review.auto", "off"}});
            qInfo("Scale %.6f against %.6f", project.results->survey.scales.at(0).factor, published);
            CHECK_NEAR(project.results->survey.scales[0].factor, published, 15e-6);
        }
    }

    void wrongDialValueIsFoundAndNamedUnaided()
    {
        for (const QString pattern : {"B108_2018*", "*2018-02-2?.*txt"}) {
            const Project project = processed(filesOf("new-mexico-2017", {pattern}));
            QCOMPARE(project.results->findings.size(), 1U);
            const Finding& finding = project.results->findings.front();
            QCOMPARE(finding.kind, Finding::Kind::Dial);
            CHECK_NEAR(finding.value, -97.7, 0.05);
            CHECK_SAYS(finding.message, "probably at 2750");
            QCOMPARE(std::ranges::count_if(project.results->survey.readings, &Reading::isExcluded), 18);
        }
    }

    void newMexicoWithItsAbsoluteReports()
    {
        const Project project = processed(filesOf("new-mexico-2017", {"*2017-12-0?.*txt"}),
                                          differenceModel({"weights=equal", "weights.floor=0.003", "trip.gap=8"}));
        QCOMPARE_LT(worstMiss(project,
                              listed(Csv::load(realData("field/new-mexico-2017/reference_2017-12-05.csv")),
                                     "gravity_ugal", 0.001),
                              "New Mexico"),
                    0.2);
    }

    void austrianBaseTableGivesDatumAndGradient()
    {
        const Observations table = parsed(contentOf(realData("field/austria/OESGN.tab"))).observations;
        QCOMPARE(table.stations.size(), 1093U);
        const Datum& datum = *std::ranges::find(table.datum, "0-059-20", &Datum::station);
        CHECK_NEAR(datum.gravity, 980850.418, 1e-9);
        CHECK_NEAR(datum.gradient, 0.243, 1e-12);
    }
};

ISOGAL_TEST(TestPeers)

} // namespace isogal::test

#include "tst_peers.moc"
