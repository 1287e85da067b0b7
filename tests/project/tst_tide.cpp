#include "core/base/utctime.h"
#include "core/survey/tide.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"

namespace isogal::test {

class TestTide : public QObject {
    Q_OBJECT

    /// One reading of 5000 mGal at a time and place where Longman's tide is +0.1164.
    static Project oneReading(const QByteArray& tideCells, const QString& mode)
    {
        return processed(
            {{"r.csv",
              "meter,station,time_utc,gravity_mgal,tide_mgal,tide_applied\nM,A,2024-06-21T09:00:00Z,5000," + tideCells},
             {"s.csv", "station,lon,lat,height\nA,37.62,55.75,0\n"}},
            {{"tide", mode}});
    }

private Q_SLOTS:
    void checkValues()
    {
        const std::vector<std::pair<double, double>> day{
            {0, -0.0957}, {6, -0.0022}, {9, 0.0971}, {12, 0.0967}, {18, -0.0802}};
        for (const auto& [hour, expected] : day)
            CHECK_NEAR(longmanTide(utcSeconds({1970, 5, 22}, hour * 3600), {34, 57}), expected, 0.0001);
        CHECK_NEAR(longmanTide(utcSeconds({2024, 6, 21}, 9 * 3600), {37.62, 55.75}), 0.1164, 0.0001);
        CHECK_NEAR(longmanTide(utcSeconds({2024, 6, 22}, 4 * 3600), {-70.7, -33.9}), 0.1768, 0.0001);
    }

    void isNeverAppliedTwice_data()
    {
        QTest::addColumn<QByteArray>("cells");
        QTest::addColumn<QString>("mode");
        QTest::addColumn<double>("expected");
        QTest::newRow("the meter's is kept") << QByteArray("0.110,yes") << "auto" << 5000.0;
        QTest::newRow("the meter's is replaced") << QByteArray("0.110,yes") << "longman" << 5000.0064;
        QTest::newRow("listed but not applied") << QByteArray("0.110,no") << "auto" << 5000.1164;
        QTest::newRow("listed, not applied, replaced") << QByteArray("0.110,no") << "longman" << 5000.1164;
        QTest::newRow("applied but not listed") << QByteArray(",yes") << "longman" << 5000.0;
        QTest::newRow("nothing said") << QByteArray(",") << "auto" << 5000.1164;
        QTest::newRow("left as read") << QByteArray(",") << "meter" << 5000.0;
    }

    void isNeverAppliedTwice()
    {
        QFETCH(QByteArray, cells);
        QFETCH(QString, mode);
        QFETCH(double, expected);
        CHECK_NEAR(oneReading(cells, mode).results->survey.readings[0].reduced, expected, 0.0001);
    }

    void wrongMeterTideIsReported()
    {
        CHECK_SAYS(noticesOf(oneReading("-0.050,yes", "auto")), "differs from Longman's by 0.166");
    }

    void swappedCoordinatesAreBlamedOnTheTable()
    {
        const QByteArray swapped =
            contentOf(fixture("stations.csv")).replace("longitude,latitude", "latitude,longitude");
        CHECK_ID(noticesOf(processed({{"r", contentOf(fixture("cg5.txt"))}, {"s", swapped}})), "file-position-differs");
    }

    void skippedTideIsReported()
    {
        CHECK_ID(
            noticesOf(processed({{"r.csv", "meter,station,time_utc,gravity_mgal\nM,A,2024-06-21T09:00:00Z,5000"}})),
            "tide-without-position");
    }
};

ISOGAL_TEST(TestTide)

} // namespace isogal::test

#include "tst_tide.moc"
