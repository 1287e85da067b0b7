#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/io/files.h"
#include "core/sample/random.h"
#include "tests/support/project/projects.h"
#include "tests/support/suite.h"
#include "tests/support/timing.h"

#include <QProcess>
#include <QStandardPaths>
#include <QStringEncoder>

#include <sys/resource.h>

namespace isogal::test {

class BenchInput : public QObject {
    Q_OBJECT

    static QByteArray tableOf(const QString& form, int rows)
    {
        QByteArray text =
            form == u"readings" ? "meter,station,time_utc,gravity_mgal,sd_mgal\n"
            : form == u"Russian"
                ? QByteArray(QStringEncoder("windows-1251")(QString("Пункт;Долгота;Широта;Высота;g набл.\r\n")))
                : "station,longitude,latitude,height_m,gravity_mgal\n";
        Random random(1);
        for (int row = 0; row < rows; ++row) {
            const QStringList cells =
                form == u"readings"
                    ? QStringList{"M1", formatInteger(row / 3), isoTime(1.7e9 + 60.0 * row),
                                  fixed(5000 + random.uniform(), 3), "0.010"}
                    : QStringList{formatInteger(row), fixed(37 + random.uniform(), 7), fixed(55 + random.uniform(), 7),
                                  fixed(100 + 50 * random.uniform(), 3), fixed(981'500 + 20 * random.uniform(), 3)};
            text += form == u"Russian" ? cells.join(u';').replace(u'.', u',').toLatin1() + "\r\n"
                                       : cells.join(u',').toLatin1() + '\n';
        }
        return text;
    }

    static long peakOfChildren()
    {
        rusage usage{};
        getrusage(RUSAGE_CHILDREN, &usage);
        return usage.ru_maxrss / 1024;
    }

private Q_SLOTS:
    /// First, since a child's peak of memory starts from that of this process.
    void costGrowsWithTheInput()
    {
        const Workspace workspace;
        for (const int rows : {100'000, 1'000'000, 10'000'000}) {
            QFile file(workspace.path("s.csv"));
            QVERIFY(file.open(QIODevice::WriteOnly));
            const QByteArray part = tableOf("stations", 100'000);
            for (int written = 0; written < rows; written += 100'000)
                file.write(written == 0 ? part : part.sliced(part.indexOf('\n') + 1));
            file.close();
            const double seconds = medianSeconds(rows > 1e6 ? 1 : 3, [&](int) {
                workspace.run({"anomaly", "s.csv", "-o", "a.csv"});
            });
            qInfo("anomaly, %d rows in and out: %.2f s, %ld MB", rows, seconds, peakOfChildren());
        }
    }

    void millionRows()
    {
        const Workspace workspace;
        for (const QString form : {"stations", "Russian", "readings"}) {
            const QString path = workspace.write(form + ".csv", tableOf(form, 1'000'000));
            const double seconds = medianSeconds(3, [&path](int) {
                const Observations read = parsed(readFile(path)).observations;
                QCOMPARE(read.stations.size() + read.readings.size(), 1'000'000U);
            });
            qInfo("A million rows, %s, from the file to records: %.2f s (target 2 s)", qPrintable(form), seconds);
        }
        if (const QString gmt = QStandardPaths::findExecutable("gmt"); !gmt.isEmpty())
            qInfo("gmt info on the stations: %.2f s", medianSeconds(3, [&](int) {
                      QProcess::execute(
                          gmt, {"info", "-h1", workspace.path("stations.csv"), "->" + workspace.path("info.txt")});
                  }));
    }
};

ISOGAL_TEST(BenchInput)

} // namespace isogal::test

#include "bench_input.moc"
