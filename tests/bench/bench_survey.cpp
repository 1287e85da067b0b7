#include "core/base/statistics.h"
#include "tests/support/project/projects.h"
#include "tests/support/project/synthetic.h"
#include "tests/support/suite.h"
#include "tests/support/timing.h"
#include "tests/support/window/driver.h"
#include "widgets/common/backgroundjob.h"

#include <QElapsedTimer>
#include <QProcess>

#include <sys/resource.h>

namespace isogal::test {

class BenchSurvey : public QObject {
    Q_OBJECT

    /// 49 readings a trip, three quarters of them at new stations, and a fault in every fiftieth trip.
    static double secondsForSurvey(int trips)
    {
        const Workspace workspace;
        SyntheticSurvey survey({.trips = trips, .bases = trips / 10, .baseVisits = 13}, 1);
        const std::array kinds{Finding::Kind::Reading, Finding::Kind::Tare, Finding::Kind::Station};
        for (int trip = 7; trip < trips; trip += 50)
            survey.plant(kinds[trip % 3], trip);
        for (const auto& [name, content] : survey.files())
            workspace.write(name, content);
        const double seconds = medianSeconds(3, [&](int run) {
            workspace.run({"import", QString::number(run) + ".gpkg", "readings.csv", "datum.csv"});
            workspace.run({"process", QString::number(run) + ".gpkg"});
        });
        qInfo("%d readings at %lld stations: %.2f s; %lld findings for %d faults", 49 * trips,
              workspace.run({"export", "0.gpkg", "network"}).table().size(), seconds,
              workspace.run({"export", "0.gpkg", "findings"}).table().size(), (trips + 42) / 50);
        return seconds;
    }

private Q_SLOTS:
    void sampleOnScreen()
    {
        const Workspace workspace;
        workspace.run({"demo", "."});
        const double seconds = medianSeconds(5, [&](int) {
            QCOMPARE(QProcess::execute(QCoreApplication::applicationDirPath() + "/isogal",
                                       {workspace.path("demo.gpkg"), "--screenshot", workspace.path("w.png")}),
                     0);
        });
        qInfo("From start to the sample's map, saved as a picture, and exit: %.2f s (target 2 s)", seconds);
    }

    void decisionUpdatesTheViews()
    {
        const Workspace workspace;
        workspace.run({"demo", "."});
        Driver user(workspace);
        user.drop({workspace.path("demo.gpkg")});
        const std::vector<Finding> findings = user.project().results->findings;
        for (const QString view : {"review", "map"}) {
            user.window.showView(view);
            const double seconds = medianSeconds(5, [&](int run) {
                QEventLoop waiting;
                connect(&user.window.document(), &Document::finished, &waiting, &QEventLoop::quit);
                user.window.run("decide", {{"id", findings[run].id},
                                           {"decision", view == "map" ? "approve" : "overrule"},
                                           {"by", "bench"},
                                           {"reason", "timing"}});
                waiting.exec();
                while (BackgroundJob::isAnyUnfinished())
                    QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                QCoreApplication::processEvents();
                user.window.repaint();
            });
            qInfo("A decision that changes the map, saved and drawn in the %s view: %.3f s (target 0.1 s)",
                  qPrintable(view), seconds);
        }
    }

    void hundredThousandReadings()
    {
        const double tenth = secondsForSurvey(208);
        const double all = secondsForSurvey(2080);
        rusage usage{};
        getrusage(RUSAGE_CHILDREN, &usage);
        qInfo(
            "Import, then process: %.2f s (target 10 s), %.1f times a tenth (target 15), %ld MB at most (target 1000)",
            all, all / tenth, usage.ru_maxrss / 1024);
    }
};

ISOGAL_TEST(BenchSurvey)

} // namespace isogal::test

#include "bench_survey.moc"
