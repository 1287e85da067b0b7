#include "core/base/text.h"
#include "core/io/seismic/seismicdata.h"
#include "core/seismic/signal/frequencies.h"
#include "tests/support/seismic.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

namespace isogal::test {

class TestSeismicFiles : public QObject {
    Q_OBJECT

    static SegyBytes ramps(int format, bool isLittleEndian, int traces = 3)
    {
        SegyBytes bytes{.interval = 2000, .format = format, .isLittleEndian = isLittleEndian};
        for (int k = 0; k < traces; ++k)
            bytes.add({{21, 11 + k}}, tracesOf({0, 1, 50}, {0}, [k](double, double t) { return t - 20 + k; })[0]);
        return bytes;
    }

    /// Shots every 25 m into 24 channels 25 m apart, over a level reflector at 0.6 s and 2000 m/s.
    static QByteArray shots(bool hasCmps)
    {
        SegyBytes bytes;
        for (int shot = 0; shot < 40; ++shot) {
            for (int channel = 1; channel <= 24; ++channel)
                bytes.add({{9, shot},
                           {21, hasCmps ? 2 * shot + channel : 0},
                           {37, 25 * channel},
                           {73, 1000 + 25 * shot},
                           {77, 500},
                           {81, 1000 + 25 * (shot + channel)},
                           {85, 500}},
                          tracesOf({0, 0.004, 251}, {25.0 * channel}, [](double offset, double t) {
                              return ricker(t - std::hypot(0.6, offset / 2000));
                          })[0]);
        }
        return bytes.file();
    }

    static SegyFile real(const QString& name, const Arguments& options = {})
    {
        Feedback feedback;
        return {realData("seismic/" + name), options, feedback};
    }

    static double sampleOf(const SegyFile& file, std::size_t trace, int index)
    {
        std::vector<float> samples(file.time().count);
        file.read(trace, samples);
        return samples[index];
    }

private Q_SLOTS:
    void realFilesGiveTheirValues_data()
    {
        QTest::addColumn<QList<double>>("expected");
        QTest::addColumn<QString>("warning");
        const QList<double> f3{414, 75, 4, -10239, 10827, 2160.360};
        const QList<double> shallow{1, 8000, 0.25, -134871, 120560, 11630.06};
        QTest::newRow("31_81_PR.sgy") << QList<double>{534, 1501, 4, -9851.5625, 9486.5156, 701.4617} << "";
        QTest::newRow("viking_small.segy")
            << QList<double>{480, 600, 4, -1270.1445, 1290.6289, 56.03254} << "trace headers 1500. Only 600 fits";
        QTest::newRow("cdp700.su") << QList<double>{24, 1100, 2, -6437.6680, 7208.7617, 1143.962} << "";
        for (const char* name : {"f3.sgy", "f3-lsb.sgy", "Format1lsb.sgy", "Format5msb.sgy"})
            QTest::newRow(name) << f3 << "trace headers 462. Only 75 fits";
        QTest::newRow("delay-scalar.sgy") << QList<double>{1, 251, 4, 0, 250, 144.4818} << "";
        QTest::newRow("00001034.sgy_first_trace")
            << QList<double>{1, 2001, 2, -2.065411e-9, 1.827703e-9, 3.212620e-10} << "8.9 % of them are not normalised";
        QTest::newRow("00001034.sgy_first_trace --format ieee")
            << QList<double>{1, 2001, 2, -2.707175e-4, 2.418507e-4, 8.493287e-5} << "";
        QTest::newRow("1.sgy_first_trace") << shallow << "";
        QTest::newRow("1.su_first_trace") << shallow << "";
        QTest::newRow("ld0042_file_00018.sgy_first_trace")
            << QList<double>{1, 2050, 2, -10429, 11209, 2071.543} << "scalar 82 (byte 71) is no power of ten";
        QTest::newRow("planes.segy_first_trace") << QList<double>{1, 512, 4, -0.3640009, 1.005164, 0.06726477} << "";
    }

    void realFilesGiveTheirValues()
    {
        REQUIRE_REAL_DATA();
        QFETCH(QList<double>, expected);
        QFETCH(QString, warning);
        const QStringList words = QString(QTest::currentDataTag()).split(u' ');
        const Run run = Workspace().run(QStringList{"seismic", "info", realData("seismic/" + words[0])} + words.mid(1));
        const QStringList columns{"traces", "samples", "interval_ms", "min", "max", "rms"};
        for (int k = 0; k < 6; ++k)
            CHECK_NEAR(run.table().number(0, columns[k]), expected[k], 1e-6 * std::abs(expected[k]));
        CHECK_SAYS(run.err, warning);
        QCOMPARE(run.err.isEmpty(), warning.isEmpty());
    }

    void realHeadersAndTheirTraps()
    {
        REQUIRE_REAL_DATA();
        const SegyFile alaska = real("31_81_PR.sgy");
        CHECK_SAYS(alaska.textLines()[1], "L31");
        QCOMPARE(std::pair(alaska.headers().front().cmp, alaska.headers().back().cmp), std::pair(101, 634));
        CHECK_NEAR(sampleOf(alaska, 0, 500), 1626.1931, 1e-3);
        CHECK_NEAR(sampleOf(alaska, 346, 46), 9486.5156, 1e-2);
        QVERIFY(!alaska.headers().front().midpoint.isKnown());
        QCOMPARE(real("31_81_PR.sgy", {{"bytes", "cdp-x=181 cdp-y=185"}}).headers().front().midpoint,
                 (Point{6000, 65'536}));

        Feedback feedback;
        const SeismicData viking(realData("seismic/viking_small.segy"), {}, std::nullopt, feedback);
        QCOMPARE(viking.track().cmps.size(), 126U);
        QCOMPARE(std::ranges::max(viking.folds()), 4);
        CHECK_NEAR(viking.track().distances.back(), 125 * 12.5, 1);
        CHECK_NEAR(sampleOf(viking.file(), 0, 500), -0.7874308, 1e-6);
        QCOMPARE(std::tuple(viking.file().headers().back().record, viking.file().headers().back().source.x,
                            viking.file().headers().back().offset),
                 std::tuple(6, 3312.0, -262.0F));

        const Workspace workspace;
        const Csv gather = workspace.run({"seismic", "headers", realData("seismic/cdp700.su"), "ranges"}).table();
        for (const auto& [field, least, greatest] :
             {std::tuple("offset_m", -2057, 2023), {"receiver_elevation_m", 853, 865}})
            QCOMPARE(std::pair(gather.number(gather.find("field", field), "min"),
                               gather.number(gather.find("field", field), "max")),
                     std::pair(1.0 * least, 1.0 * greatest));
        CHECK_NEAR(sampleOf(real("cdp700.su"), 0, 500), -285.47046, 1e-4);
        for (const QString name : {"f3.sgy", "f3-lsb.sgy", "Format1lsb.sgy", "Format5msb.sgy"}) {
            const Csv ranges = workspace.run({"seismic", "headers", realData("seismic/" + name), "ranges"}).table();
            for (const auto& [field, least, greatest] : {std::tuple("inline", 111.0, 133.0),
                                                         {"crossline", 875.0, 892.0},
                                                         {"delay_ms", 4.0, 4.0},
                                                         {"cdp_x", 620'181.9, 620'622.1},
                                                         {"cdp_y", 6'074'232.9, 6'074'794.5}})
                QCOMPARE(std::pair(ranges.number(ranges.find("field", field), "min"),
                                   ranges.number(ranges.find("field", field), "max")),
                         std::pair(least, greatest));
            QCOMPARE(sampleOf(real(name), 0, 50), -1801);
        }
        CHECK_SAYS(workspace.attempt({"line", "p.gpkg", "add", realData("seismic/f3.sgy")}).err,
                   "3D volume, with the inlines 111 to 133");
        QCOMPARE(
            workspace.run({"seismic", "headers", realData("seismic/f3.sgy"), "cdps", "--inline", "120"}).table().size(),
            18);
        QCOMPARE(real("delay-scalar.sgy").time().start, 1);
        for (const QString name : {"1.sgy_first_trace", "1.su_first_trace"})
            QCOMPARE(std::pair(real(name).time().start, real(name).headers()[0].receiver.x), std::pair(-0.1, 3.0));
        QVERIFY(!real("ld0042_file_00018.sgy_first_trace").headers()[0].source.isKnown());
        CHECK_SAYS(real("00001034.sgy_first_trace").textLines()[4], "IEEE");
    }

    void realPicksHorizonAndBands()
    {
        REQUIRE_REAL_DATA();
        const Workspace workspace;
        const Csv picks = workspace.run({"seismic", "picks", realData("seismic/cdp700.su")}).table();
        for (const auto& [time, velocity] :
             {std::pair(830, 3125), {940, 3200}, {1090, 3425}, {1450, 4050}, {1680, 3950}}) {
            qsizetype row = 0;
            while (row + 1 < picks.size() && picks.number(row, "time_ms") < time - 30)
                ++row;
            CHECK_NEAR(picks.number(row, "time_ms"), time, 30);
            CHECK_NEAR(picks.number(row, "stacking_velocity"), velocity, 0.04 * velocity);
        }
        CHECK_ID(workspace.run({"line", "p.gpkg", "add", realData("seismic/31_81_PR.sgy"), "--name", "L31"}).err,
                 "line-without-coordinates");
        workspace.run({"horizon", "p.gpkg", "track", "deep", "L31", "367,2172"});
        const Csv horizon = workspace.run({"horizon", "p.gpkg", "table", "deep", "picks"}).table();
        for (const auto& [cmp, time] :
             {std::pair("151", 2168), {"251", 2176}, {"451", 2172}, {"500", 2156}, {"600", 2172}})
            CHECK_NEAR(horizon.number(horizon.find("cdp", cmp), "time_ms"), time, 6);
        CHECK_ID(workspace.attempt({"line", "p.gpkg", "mirror", "L31"}).err, "line-without-coordinates");
        Feedback feedback;
        const std::array<double, 4> edges =
            meanSpectrumOf(SeismicData(realData("seismic/31_81_PR.sgy"), {}, std::nullopt, feedback).section())
                .equalBands(5, 80);
        CHECK_NEAR(edges[1], 20.4, 0.5);
        CHECK_NEAR(edges[2], 38.5, 0.5);
    }

    void everyFormatInBothOrders()
    {
        const Workspace workspace;
        for (const bool isLittle : {false, true}) {
            for (const int format : {0, 1, 2, 3, 5, 8}) {
                Feedback feedback;
                const SeismicData data(
                    workspace.write("file", format == 0 ? ramps(5, isLittle).traces : ramps(format, isLittle).file()),
                    {}, std::nullopt, feedback);
                QCOMPARE(data.track().cmps, (std::vector{11, 12, 13}));
                QCOMPARE(data.section().time, (TimeAxis{0, 0.002, 50}));
                QCOMPARE(std::pair(data.section()[0][0], data.section()[2][49]), std::pair(-20.0F, 31.0F));
                QCOMPARE(feedback.warnings(), QStringList());
            }
        }
        SegyBytes lengthy;
        lengthy.add({}, std::vector(40'000, 2.0F));
        workspace.write("long.sgy", lengthy.file({{3501, 0x100}, {3505, 1}}).insert(3600, QByteArray(3200, ' ')));
        workspace.run({"seismic", "filter", "long.sgy", "-o", "copy.sgy"});
        QCOMPARE(tracesInFile(workspace.read("copy.sgy")).samples, std::vector(40'000, 2.0F));
    }

    void damagedFilesAreExplained()
    {
        const Workspace workspace;
        const auto info = [&](const QByteArray& bytes) {
            return workspace.attempt({"seismic", "info", workspace.write("f.sgy", bytes)});
        };
        const Run cut = info(ramps(5, false).file().chopped(100));
        QCOMPARE(cut.table().number(0, "traces"), 2);
        CHECK_SAYS(cut.err, "Trace 3 lacks 100 of its 440 bytes");
        const Run misstated = info(ramps(5, false).file({{3221, 60}}));
        QCOMPARE(misstated.table().number(0, "samples"), 50);
        CHECK_SAYS(misstated.err, "gives 60 samples a trace and the trace headers 50. Only 50 fits");
        CHECK_ID(misstated.err, "sample-counts-disagree");
        SegyBytes wrong;
        wrong.add({{115, 70, 2}}, std::vector(50, 1.0F));
        CHECK_SAYS(info(wrong.file({{3221, 33}})).err, "neither fits the 440 bytes");
        SegyBytes uneven = ramps(5, false);
        uneven.add({}, std::vector(80, 1.0F));
        CHECK_SAYS(info(uneven.file({{3221, 50}})).err, "the header of trace 4 gives 80 samples");
        CHECK_ID(info(ramps(5, false).file().first(3700)).err, "file-truncated");
        CHECK_SAYS(info(ramps(5, false).file({{3225, 4}})).err, "format code 4");
        CHECK_ID(info("station,gravity\n1,2\n").err, "unknown-file-format");
        QCOMPARE(info({}).status, 1);

        SegyBytes odd;
        odd.add({}, withNoise(Traces::zeros({0, 1, 500}, {0}), 1, 1)[0]);
        CHECK_ID(info(odd.file({{3225, 1}})).err, "samples-probably-ieee");
        odd.add({{109, 8, 2}}, std::vector(500, std::numeric_limits<float>::quiet_NaN()));
        CHECK_ID(info(odd.file()).err, "samples-not-finite");
        CHECK_SAYS(info(odd.file()).err, "delays (byte 109) run from 0 to 8 ms");
    }

    void navigationFromHeadersOrATable()
    {
        const Workspace workspace;
        const auto placesIn = [&](const std::function<std::vector<SegyBytes::Field>(int)>& header,
                                  const std::vector<SegyBytes::Field>& binary, const QStringList& options) {
            SegyBytes bytes;
            for (int k = 0; k < 5; ++k)
                bytes.add(header(k), std::vector(10, 1.0F));
            return workspace
                .run(QStringList{"seismic", "headers", workspace.write("L1.sgy", bytes.file(binary)), "cdps"} + options)
                .table();
        };
        const auto remapped = [](int k) {
            return std::vector<SegyBytes::Field>{{17, 7 + k}, {71, -10, 2}, {201, 1000 + 300 * k}, {205, 400 * k}};
        };
        const Csv own = placesIn(remapped, {}, {"--bytes", "cdp=17 cdp-x=201 cdp-y=205"});
        QCOMPARE(own.rows.last(), (QStringList{"11", "200.00", "220.00", "160.00", "1"}));
        QCOMPARE(placesIn(remapped, {{3255, 2}}, {"--bytes", "cdp=17 cdp-x=201 cdp-y=205"}).number(4, "distance_m"),
                 60.96);
        const Csv inSeconds = placesIn(
            [](int k) {
                return std::vector<SegyBytes::Field>{{21, k + 1}, {89, 2, 2}, {73, 3600 * 87}, {77, 3600 * 45 + k}};
            },
            {}, {});
        CHECK_NEAR(inSeconds.number(4, "distance_m"), 4 * 30.87, 0.05); // a second of latitude at 45°
        workspace.write("nav.csv", "Профиль;ОГТ;easting;northing\nL2;7;0;0\nL1;11;500,5;80\nL1;7;500,5;0\n");
        QCOMPARE(placesIn(remapped, {}, {"--bytes", "cdp=17", "--navigation", "nav.csv"}).rows[1],
                 (QStringList{"8", "20.00", "500.50", "20.00", "1"}));
        QCOMPARE(workspace.attempt({"seismic", "info", "L1.sgy", "--bytes", "cdp=239"}).status, 2);
    }

    void shotsAreSortedAnalysedAndStacked()
    {
        Workspace workspace;
        workspace.write("shots.sgy", shots(true));
        workspace.write("plain.sgy", shots(false));
        workspace.run({"seismic", "sort", "plain.sgy", "--bin", "12.5", "-o", "sorted.sgy"});
        const Csv sorted = workspace.run({"seismic", "headers", "sorted.sgy"}).table();
        QCOMPARE(sorted.size(), 960);
        for (qsizetype row = 0; row < sorted.size(); ++row)
            QCOMPARE(sorted.number(row, "cdp"), 2 * sorted.number(row, "record") + sorted.number(row, "offset_m") / 25);
        workspace.run({"seismic", "analyse", "shots.sgy", "-o", "v.sgy"});
        CHECK_NEAR(tracesInFile(workspace.read("v.sgy"))[50][30], 2000, 10);
        workspace.write("v.csv", "t0 (s)\tVrms (km/s)\n0.6\t2\n");
        for (const QStringList& step : {QStringList{"stack", "--velocities", "v.sgy"},
                                        {"stack", "--velocities", "v.csv"},
                                        {"crs", "--stacking-velocity", "2000", "--aperture", "100"}}) {
            workspace.run(QStringList{"seismic"} + step + QStringList{"shots.sgy", "-o", "stack.sgy"});
            const Traces stack = tracesInFile(workspace.read("stack.sgy"));
            QCOMPARE(stack.positions, evenly(1, 1, 102));
            CHECK_NEAR(stack[50][150], 1, 0.03);
        }
        QCOMPARE(workspace.run({"seismic", "headers", "stack.sgy"}).table().number(50, "cdp_x"), 1637.5);
        workspace.run({"seismic", "nmo", "shots.sgy", "--velocity", "2000", "-o", "nmo.sgy"});
        CHECK_NEAR(tracesInFile(workspace.read("nmo.sgy"))[500][150], 1, 0.03);
        workspace.run({"seismic", "depth", "stack.sgy", "--velocity", "2500", "-o", "depth.sgy"});
        CHECK_NEAR(peakNear(tracesInFile(workspace.read("depth.sgy")), 50, 0.75).x, 0.75, 1e-9);
        for (const auto& [step, input] :
             {std::pair("mirror", "stack.sgy"), {"prony", "stack.sgy"}, {"kinematic", "sorted.sgy"}}) {
            workspace.run(QStringList{"seismic", step, input, "-o", "out.sgy", "--difference", "rest.sgy"} +
                          (step[0] == 'p' ? QStringList() : QStringList{"--aperture", "100"}));
            Traces sum = tracesInFile(workspace.read("out.sgy"));
            std::ranges::transform(sum.samples, tracesInFile(workspace.read("rest.sgy")).samples, sum.samples.begin(),
                                   std::plus());
            QCOMPARE_GT(signalToError(sum, tracesInFile(workspace.read(input))), 90);
        }
        CHECK_ID(workspace.attempt({"seismic", "mirror", "shots.sgy", "-o", "x.sgy"}).err, "wrong-section-kind");
        CHECK_ID(workspace.attempt({"seismic", "filter", "shots.sgy", "-o", "shots.sgy"}).err, "would-overwrite-input");
        workspace.largestFile = workspace.read("nmo.sgy").size() - 10;
        CHECK_ID(workspace.attempt({"seismic", "filter", "shots.sgy", "-o", "x.sgy"}).err, "cannot-write");
        QVERIFY(!QFileInfo::exists(workspace.path("x.sgy")));
    }

    void commandsOnTables()
    {
        const Workspace workspace;
        workspace.write("picks.csv",
                        "line,easting,northing,time_ms\nA,0,0,1010\nA,1000,0,1004\nB,0,1000,1002\nB,1000,1000,1000\nC,"
                        "0,-50,1000\nC,0,1050,1000\nC,0,500,1000\nD,1000,-50,1000\nD,1000,1050,1000\n007,5000,0,900\n");
        const Run ties = workspace.run({"seismic", "misties", "picks.csv"});
        for (const auto& [line, shift] : {std::pair("A", -5), {"B", 1}, {"C", 4}, {"D", 0}, {"007", 0}})
            CHECK_NEAR(ties.table().number(ties.table().find("line", line), "shift_ms"), shift, 1e-6);
        CHECK_SAYS(ties.err, "cross no other, and are not shifted (1): 007");
        CHECK_ID(ties.err, "lines-not-crossing");
        CHECK_SAYS(ties.err, "sorted along them (1): C");
        CHECK_ID(ties.err, "picks-sorted");

        const HorizonMoveout horizon =
            fittedMoveout(2000, [](double midpoint, double offset) { return rippledTime(midpoint, offset); });
        QString text = "distance_m,t0_ms,stacking_velocity\n";
        for (std::size_t k = 0; k < horizon.positions.size(); ++k)
            text += compact(horizon.positions[k]) + u',' + compact(1000 * horizon.times[k]) + u',' +
                    (k == 7 ? QString() : compact(horizon.velocities[k])) + u'\n';
        workspace.write("vs.csv", text.toUtf8());
        const Csv lynn = workspace.run({"seismic", "lynn", "vs.csv", "--max-offset", "2000"}).table();
        CHECK_NEAR(lynn.number(200, "velocity"), rippledVelocity(10'000), 0.5);
        CHECK_NEAR(lynn.number(200, "depth_m"), 5000, 1);
        QCOMPARE(lynn.text(7, "depth_m"), "");

        workspace.write("v.csv", "time_ms,velocity\n1000,3000\n1100,2500\n");
        const Run dix = workspace.run({"seismic", "dix", "v.csv"});
        CHECK_SAYS(dix.table().text(1, "flag"), "non-physical");
        CHECK_SAYS(dix.err, "above 1100 ms");
        workspace.write("v.csv", "time_ms,velocity\n1000,3000\n1100,3.1\n");
        CHECK_SAYS(workspace.attempt({"seismic", "dix", "v.csv"}).err, "v.csv, line 3");
        workspace.write("v.csv", "time;velocity\ns;km/s\n1,5;3\n");
        QCOMPARE(workspace.run({"seismic", "dix", "v.csv"}).table().number(0, "depth_m"), 2250);
        workspace.write("v.csv", "time_s,velocity\n1500 ms,3000\n");
        CHECK_SAYS(workspace.attempt({"seismic", "dix", "v.csv"}).err, "both in s and in ms");
        workspace.write("m.csv", "layer,distance_m,depth,velocity\ntop,0,1000 ft,2000\ntop,1000,1000 ft,2000\n");
        CHECK_NEAR(workspace.run({"seismic", "timefield", "m.csv"}).table().number(50, "t0_ms"), 304.8, 0.01);
        workspace.write("v.csv", "time,velocity\n1,3000\n");
        CHECK_ID(workspace.attempt({"seismic", "dix", "v.csv"}).err, "ambiguous-unit");
        workspace.write("m.csv", "layer,distance_m,depth_m,velocity\ntop,0,1000,2000\ntop,1000,1363.97023,2000\n");
        CHECK_NEAR(workspace.run({"seismic", "timefield", "m.csv"}).table().number(50, "stacking_velocity"), 2128.36,
                   0.01);
    }
};

ISOGAL_TEST(TestSeismicFiles)

} // namespace isogal::test

#include "tst_seismicfiles.moc"
