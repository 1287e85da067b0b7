#include "tests/support/seismic.h"
#include "tests/support/suite.h"
#include "tests/support/timing.h"
#include "tests/support/window/driver.h"
#include "widgets/seismic/seismicplot.h"

#include <sys/resource.h>

namespace isogal::test {

class BenchSeismic : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// First, since the peak of memory is that of all commands so far.
    void stackingTwoGigabytes()
    {
        const Workspace workspace;
        const Traces shot =
            withNoise(tracesOf({0, 0.002, 1501}, evenly(25, 25, 120),
                               [](double offset, double t) { return ricker(t - std::hypot(2, offset / 2500)); }),
                      0.5, 1);
        QFile file(workspace.path("shots.sgy"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        for (int record = 0; file.size() < 2'147'483'648; ++record) {
            SegyBytes bytes{.interval = 2000};
            for (int channel = 1; channel <= 120; ++channel)
                bytes.add({{9, record}, {21, 2 * record + channel}, {37, 25 * channel}}, shot[channel - 1]);
            file.write(record == 0 ? bytes.file() : bytes.traces);
        }
        file.close();
        const double alone = medianSeconds(1, [&](int) {
            workspace.run({"seismic", "stack", "shots.sgy", "--velocity", "2500", "-o", "stack.sgy"});
        });
        const double adding = medianSeconds(1, [&](int) { workspace.run({"line", "p.gpkg", "add", "shots.sgy"}); });
        const double stacking = medianSeconds(1, [&](int) {
            workspace.run({"line", "p.gpkg", "stack", "shots", "--velocity", "2500"});
        });
        rusage usage{};
        getrusage(RUSAGE_CHILDREN, &usage);
        CHECK_NEAR(tracesInFile(workspace.read("stack.sgy"))[1000][1000], 1, 0.25);
        qInfo("2 GB of shots: stacked in %.1f s; in a project, added in %.1f s and stacked in %.1f s; at most %.0f MB "
              "(target 500)",
              alone, adding, stacking, static_cast<double>(usage.ru_maxrss) / 1024);
    }

    void showingAndPanning()
    {
        REQUIRE_REAL_DATA();
        const Workspace workspace;
        Driver user(workspace);
        const double opening = medianSeconds(1, [&](int) {
            user.window.takeFiles({realData("seismic/31_81_PR.sgy")});
            while (!static_cast<SeismicPlot*>(user.window.findChild<QCustomPlot*>("seismicPlot"))->picture())
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            QCoreApplication::processEvents();
            user.window.repaint();
        });
        qInfo("31_81_PR.sgy from the drop to the screen, with a new project: %.3f s (target 0.5)", opening);
        user.window.run("horizon track", {{"horizon", "h"}, {"line", "31_81_PR"}, {"point", "367,2172"}});
        for (const QString style : {"grey", "both", "rgb"}) {
            user.window.run("seismic set", {{"option", "style=" + style}});
            user.settle();
            auto* plot = user.visible<QCustomPlot>("seismicPlot");
            const double frame = medianSeconds(41, [plot](int run) {
                plot->xAxis->moveRange(run % 2 == 0 ? 3 : -3);
                plot->replot(QCustomPlot::rpImmediateRefresh);
            });
            qInfo("panning in the style %s, %d x %d: %.1f ms a frame (target 33)", qPrintable(style), plot->width(),
                  plot->height(), 1000 * frame);
        }
    }

    void sphericalMirror()
    {
        REQUIRE_REAL_DATA();
        const Workspace workspace;
        for (const QString spacing : {"25", "12.5"})
            qInfo("spherical mirror on 31_81_PR.sgy at a spacing of %s m: %.1f s (target 30)", qPrintable(spacing),
                  medianSeconds(1, [&](int) {
                      workspace.run(
                          {"seismic", "mirror", realData("seismic/31_81_PR.sgy"), "--spacing", spacing, "-o", "m.sgy"});
                  }));
    }
};

ISOGAL_TEST(BenchSeismic)

} // namespace isogal::test

#include "bench_seismic.moc"
