#include "core/base/utctime.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test {

class TestMeterFiles : public QObject {
    Q_OBJECT

    static QByteArray dump() { return contentOf(fixture("cg5.txt")); }

    static QByteArray dumpWithoutDates() { return dump().replace("---DATE", "").replace("  2024/06/21", ""); }

    static QByteArray positionDump(const QByteArray& body)
    {
        QByteArray text = dump().left(dump().indexOf("Line\t")) + body;
        return text.replace("@", " 180.0 5000.000 0.010 0.2 1.7 -2.33 0.116 60 0 12:00:00 45432.5 0.0 2024/06/21\n");
    }

    static QByteArray cg6(const QByteArray& flags)
    {
        return "/\t\tCG-6 Survey\r\n/\t\tSurvey Name:\t123\r\n/\t\tInstrument Serial Number:\t000000000000042\r\n/\r\n"
               "P "
               "1\t2024-06-21\t09:00:00\t4000.2164\t3\t0.02\t0.0026\t4000\t1.5\t-0.2\t0.8\t0.1164\t0\t0.1\t0\t60\t0."
               "25\t55.75\t37.62\t150\t--\t--\t--\t" +
               flags + "\r\n";
    }

private Q_SLOTS:
    void cg5LineAndStation()
    {
        const std::vector<Reading> readings = parsed(dump()).observations.readings;
        QCOMPARE(readings.size(), 8U);
        QCOMPARE(readings[0].meter, "CG5-77");
        QCOMPARE(readings[0].station, "100");
        QCOMPARE(isoTime(readings[0].time), "2024-06-21T09:00:00Z");
        QCOMPARE(readings[1].gravity, 5001.252);
        QCOMPARE(readings[0].meterTide, MeterTide::Applied);
        QCOMPARE(parsed(dump().replace("Correction:    YES", "Correction:    NO")).observations.readings[0].meterTide,
                 MeterTide::NotApplied);
    }

    void cg5HeadersApplyToTheRowsBelowThem()
    {
        const auto readings =
            parsed(dump() + dump().replace("\t77", "\t78").replace("-3.0", "5.0").replace(" E\n", " W\n"))
                .observations.readings;
        QCOMPARE(readings[8].meter, "CG5-78");
        QCOMPARE(isoTime(readings[8].time), "2024-06-21T17:00:00Z");
        QCOMPARE(readings[8].position.x, -37.62);
    }

    void cg5StruckOutRowIsKeptAsExcluded()
    {
        const auto readings =
            parsed(dump().replace(" 1.0000000   2.0", "# 1.0000000   2.0") + "# a remark\n").observations.readings;
        QCOMPARE(readings.size(), 8U);
        QVERIFY(readings[2].isExcluded);
    }

    void cg5WithoutDatesFindsThemFromTheTide()
    {
        QCOMPARE(isoTime(parsed(dumpWithoutDates()).observations.readings[0].time), "2024-06-21T09:00:00Z");
        const SurveyFile early = parsed(dumpWithoutDates().replace("2024/ 6/21", "2024/ 6/18"));
        QCOMPARE(isoTime(early.observations.readings[0].time), "2024-06-21T09:00:00Z");
        CHECK_ID(withIds(early.notices), "date-from-tide");
    }

    void cg5NotesNameTheStations()
    {
        const auto readings =
            parsed(positionDump(
                       "/\tNote:\t0-1a 46.5 -11\n55.751 37.621@/\tNote:\t958\n/\tNote:\tBase 2 41.1\n55.752 37.622@"))
                .observations.readings;
        QCOMPARE(readings[0].station, "0-1a");
        CHECK_NEAR(readings[0].sensorHeight, -0.321, 1e-9);
        QCOMPARE(readings[1].station, "Base 2");
        CHECK_NEAR(readings[1].sensorHeight, 0.2, 1e-9);
        QCOMPARE(parsed(positionDump("/\tNote:\t1001\n55.751 37.621@")).observations.readings[0].station, "1001");
    }

    void cg5WithoutNotesIsNamedByPosition()
    {
        const auto readings =
            parsed(positionDump("55.751 37.621@55.761 37.621@55.75103 37.621@")).observations.readings;
        QCOMPARE(readings[0].station, readings[2].station);
        QVERIFY(readings[0].station != readings[1].station);
    }

    void cg6FallsBackOnTheStandardColumns()
    {
        const Reading reading = parsed(cg6("11011")).observations.readings.at(0);
        QCOMPARE(reading.meter, "CG6-42");
        QCOMPARE(reading.station, "P 1");
        QCOMPARE(reading.gravity, 4000.2164);
        QCOMPARE(reading.sensorHeight, 0.25);
        QCOMPARE(reading.meterTide, MeterTide::Applied);
        QCOMPARE(parsed(cg6("01001")).observations.readings[0].meterTide, MeterTide::NotApplied);
        QCOMPARE(parsed(cg6("1101")).observations.readings[0].meterTide, MeterTide::Applied);
    }

    void cg6Log()
    {
        const QByteArray columns =
            QByteArray(
                "Year Month DayOfMonth Hour Minute Second MilliSec CorrGravity(mGals) TidalCorr(mGals) InstHeight(cm)")
                .replace(' ', "\n/ ");
        const auto readings =
            parsed("/ CG-6 Gravity Survey\n/ Meter: 001\n/ Tidal Correction: Enabled\n/ Station: a\n/ Column "
                   "Headers:\n/ " +
                   columns +
                   "\n/\n2017 7 24 0 9 36 500 1578.47 -0.03 21\n/ Station: b\n2017 7 24 0 19 0 0 1571.4 -0.04 0\n")
                .observations.readings;
        QCOMPARE(isoTime(readings[0].time), "2017-07-24T00:09:36.500Z");
        QCOMPARE(readings[0].sensorHeight, 0.21);
        QCOMPARE(readings[1].station, "b");
    }

    void damageIsRefusedWithItsPlace_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        QTest::newRow("empty") << QByteArray(" \n") << "file, line 1: the file is empty";
        QTest::newRow("foreign text") << QByteArray("Dear all,\nsee you at six.\n")
                                      << "file, line 1: this is no gravimeter file";
        QTest::newRow("binary") << QByteArray("\177ELF\0\0\1", 7) << "file, line 1: binary data";
        QTest::newRow("zeros inside") << dump().replace("5002.504", QByteArray(8, '\0')) << "line 18: binary data";
        QTest::newRow("letter in a value")
            << dump().replace("5002.504", "50O2.504") << "line 18: GRAV. is \"50O2.504\"";
        QTest::newRow("cut in a row") << dump().chopped(40) << "line 23: a CG-5 row should have 15 fields";
        QTest::newRow("cut in the date") << dump().chopped(2) << "line 23: \"2024/06/2\" is not a date";
        QTest::newRow("header only") << dump().left(200) << "without any reading";
        QTest::newRow("bad time") << dump().replace("12:06:00", "12:66:00") << "line 17: \"12:66:00\" is not a time";
        QTest::newRow("CG-6 cut") << cg6("11011").chopped(20) << "line 5: the row has 19 fields";
    }

    void damageIsRefusedWithItsPlace()
    {
        QFETCH(QByteArray, content);
        QFETCH(QString, message);
        CHECK_SAYS(refusalOf(content), message);
    }
};

ISOGAL_TEST(TestMeterFiles)

} // namespace isogal::test

#include "tst_meterfiles.moc"
