#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/io/tables/csv.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace isogal::test {

class TestTables : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void spellingsGiveTheSameStation_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QString russian = "Пункт;Долгота;Широта;Высота, м\n007;37,5;-55,76;1 219,2\n";
        const auto row = [](const char* name, const QByteArray& content) { QTest::newRow(name) << content; };
        row("clean", "station,longitude,latitude,height_m\n007,37.5,-55.76,1219.2\n");
        row("mark and CRLF", "\xEF\xBB\xBFStation,Lon,Lat,Elevation\r\n007,37.5,-55.76,1219.2\r\n");
        row("blanks", "name  lat  long  z\n 007  -55.76  37.5  1219.2");
        row("title, comment, empty rows",
            "Station list, 2025\n\n# from GPS\nstation\tlon\tlat\theight\t\n\t\t\t\n007\t37.5\t-55.76\t1219.2\t\n");
        row("quotes",
            "\"station\",\"lon\",\"lat\",\"height\",note\n\"007\",\"37,5\",\"-55,76\",\"1,219.2\",\"two\nlines\"\n");
        row("feet", "station,lon,lat,Height (ft)\n007,37.5,-55.76,4000\n");
        row("minutes and seconds", "station;lon;lat;height\n007;37°30'E;55°45'36\"S;1219.2\n");
        row("UTF-16", QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(russian));
        for (const char* encoding : {"UTF-8", "windows-1251", "cp866", "koi8-r"})
            row(encoding, QStringEncoder(encoding)(russian));
    }

    void spellingsGiveTheSameStation()
    {
        QFETCH(QByteArray, content);
        const std::vector<StationRecord> stations = parsed(content).observations.stations;
        QCOMPARE(stations.size(), 1U);
        QCOMPARE(stations[0].station, "007");
        CHECK_NEAR(stations[0].degrees.x, 37.5, 1e-12);
        CHECK_NEAR(stations[0].degrees.y, -55.76, 1e-12);
        CHECK_NEAR(stations[0].height, 1219.2, 1e-9);
    }

    void doubtsAndFaultsAreNamed_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* message, const QByteArray& content) {
            QTest::newRow(message) << content << message;
        };
        row("line 3: height is \"529.019.400\"", "station,lon,lat,height\nA,1,2,3\nB,1,2,529.019.400\n");
        row("line 2: lat is 95", "station,lon,lat,height\nA,1,95,3\n");
        row("line 2: height is -9999", "station,lon,lat,height\nA,1,5,-9999\n");
        row("line 2: the row has 5 cells", "station,lon,lat,height\nA,1,2,3,4\n");
        row("line 2: the row ends before", "station,lon,lat,height\nA,1,2\n");
        row("line 2: the cell under \"station\" is empty", "station,lon,lat,height\n,1,2,3\n");
        row("never closes", "station,lon,lat,height\n\"A,1,2,3\n");
        row("header but no rows", "station,lon,lat,height\n");
        row("x may run east, or north", "station,x,y,h\nA,3800000,12400000,5\n");
        row("more than one column could be height_m", "station,lon,lat,height,elevation\nA,1,2,3,4\n");
        row("the unit \"fathoms\"", "station,lon,lat,height (fathoms)\nA,1,2,3\n");
        row("decimals or thousands", "station,lon,lat,height\nA,1.5,2.5,\"1,219\"\n");
        row("line 2: the text is not UTF-8", "station,lon,lat,height\n\xC1\xE0,1,2,3\n");
        row("too large for mGal", "station,gravity\nA,980850418\n");
        row("already has another gravity on line 2", "station,gravity\nA,1\nA,2\n");
        row("may start with the day or the month", "meter,station,date,time,gravity\nM,A,03/04/2025,9:00,1\n");
        row("starts and ends at the same station", "from,to,difference_mgal\nA,A,1\n");
    }

    void doubtsAndFaultsAreNamed()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, message);
        CHECK_SAYS(refusalOf(content), message);
    }

    void optionsSettleDoubts()
    {
        const QByteArray dated = "meter,station,date,time,gravity\nM,A,03/04/2025,9:00,1\n";
        QCOMPARE(isoTime(parsed(dated, {{"dates", "dmy"}, {"utc-offset", "3"}}).observations.readings[0].time),
                 "2025-04-03T06:00:00Z");
        QCOMPARE(isoTime(parsed(dated + "M,A,03/14/2025,9:00,1\n").observations.readings[0].time),
                 "2025-03-04T09:00:00Z");
        QCOMPARE(parsed("station,x,y,h\nA,1,2,5\n", {{"column", "easting=y"}, {"column", "northing=x"}})
                     .observations.stations[0]
                     .projected,
                 (Point{2, 1}));
        QCOMPARE(
            parsed("station,lon,lat\n\xC1\xE0,1,2\n", {{"encoding", "windows-1251"}}).observations.stations[0].station,
            "Ба");
    }

    void zonesAndUnitsAreHonoured()
    {
        QCOMPARE(isoTime(parsed("meter,station,time_utc,gravity_mgal\nM,A,2025-01-01T01:30:00+03:00,1\n")
                             .observations.readings[0]
                             .time),
                 "2024-12-31T22:30:00Z");
        const Datum datum = parsed("station,gravity_ugal,sd_ugal\nA,980850418,2\n").observations.datum.at(0);
        CHECK_NEAR(datum.gravity, 980850.418, 1e-9);
        CHECK_NEAR(datum.sd, 0.002, 1e-12);
    }

    void cg5TableHasItsTideAppliedAndNoStations()
    {
        const SurveyFile file = parsed("BM,LAT,LONG,ALT.,GRAV.,SD.,TIDE,DUR,TIME,DEC.TIME+DATE,DATE\n7.0,46,-122,256,"
                                       "6134.4,0.01,-0.01,60,4:11:20,42572.1,8/22/2016\n");
        QCOMPARE(file.observations.readings.at(0).station, "7");
        QCOMPARE(file.observations.readings[0].meterTide, MeterTide::Applied);
        QVERIFY(file.observations.stations.empty());
    }

    void oddNamesSurviveARoundTripAsText()
    {
        const std::vector<QString> names{"=1+1", "'=2", "#3", "a,\"b\"", "-5", "@x", "-100W", "+A1"};
        const QByteArray csv = toCsv(TableBuilder(names)
                                         .text("station", {}, [](const QString& name) { return name; })
                                         .number("gravity_mgal", {}, 1, [](const QString&) { return 1.0; })
                                         .take());
        CHECK_SAYS(csv, "\n'=1+1,");
        CHECK_SAYS(csv, "\n-100W,");
        std::vector<QString> read;
        for (const Datum& datum : parsed(csv).observations.datum)
            read.push_back(datum.station);
        QCOMPARE(read, names);
    }

    void stationsSortAsPeopleCount()
    {
        QStringList names{"A10", "10", "a9", "2", "02", "A"};
        std::sort(names.begin(), names.end(), naturalLess);
        QCOMPARE(names, (QStringList{"02", "2", "10", "A", "a9", "A10"}));
    }
};

ISOGAL_TEST(TestTables)

} // namespace isogal::test

#include "tst_tables.moc"
