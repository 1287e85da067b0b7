#include "core/base/text.h"
#include "core/forward/stratum.h"
#include "core/io/gis/gridfile.h"
#include "core/sample/random.h"
#include "tests/support/fields.h"
#include "tests/support/suite.h"
#include "tests/support/timing.h"
#include "tests/support/window/driver.h"
#include "widgets/model/sectionplot.h"

#include <QProcess>
#include <QStandardPaths>

#include <sys/resource.h>

namespace isogal::test {

class BenchModel : public QObject {
    Q_OBJECT

    static rusage usageOfChildren()
    {
        rusage usage{};
        getrusage(RUSAGE_CHILDREN, &usage);
        return usage;
    }

    static double cpuOfChildren(const std::function<void()>& work)
    {
        const auto seconds = [] {
            const rusage usage = usageOfChildren();
            return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                   1e-6 * static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
        };
        const double before = seconds();
        work();
        return seconds() - before;
    }

private Q_SLOTS:
    /// First, since a child's peak of memory starts from that of this process.
    void contactOf512()
    {
        const Workspace workspace;
        const GridShape shape{{0, 0}, 250, 250, 512, 512};
        const FieldAt depthAt = [](Point at) {
            return 2000 - 900 * std::sin(at.x / 2500) * std::cos(at.y / 3300) *
                              std::exp(-square(square(distance(at, {64e3, 64e3}) / 45e3)));
        };
        writeGrid(gridOf(shape, depthAt), workspace.path("d.tif"));
        workspace.run(
            {"body", "p.gpkg", "add", "contact", "file=d.tif", "surfaces=depths", "level=-2000", "density=300"});
        const double forward = medianSeconds(1, [&](int) {
            workspace.run({"forward", "--model", "p.gpkg", "--area", "0/127750/0/127750", "--cell", "250", "--level",
                           "0", "-o", "g.tif"});
        });
        qInfo("The field of a contact of 512 x 512 at as many nodes: %.1f s", forward);
        QString report;
        const double seconds = medianSeconds(3, [&](int) {
            report = workspace
                         .run({"contact", "g.tif", "--depth", "2000", "--contrast", "300", "--sd", "0.000001", "-o",
                               "c.tif"})
                         .err;
        });
        qInfo("Its inversion: %.1f s (target 10), %ld MB (target 1000), off by %.1f m at most. %s", seconds,
              usageOfChildren().ru_maxrss / 1024, worstError(readGrid(workspace.path("c.tif")), depthAt),
              qPrintable(report.trimmed()));
    }

    /// Both times are of the whole command.
    void prismsBesideGmt()
    {
        if (QStandardPaths::findExecutable("gmt").isEmpty())
            QSKIP("GMT is not installed.");
        const Workspace workspace;
        Random random(1);
        QString ours = "west,east,south,north,bottom,top,density\n";
        QString theirs;
        QString points;
        constexpr int prisms = 20'000;
        constexpr int stations = 5000;
        for (int k = 0; k < prisms; ++k) {
            const int x = k % 200 * 100;
            const int y = k / 200 * 100;
            const QString levels = fixed(random.uniform(-3000, -2000), 1) + u',' + fixed(random.uniform(-900, -100), 1);
            const QString density = fixed(random.uniform(-300, 500), 0);
            ours += QStringList{formatInteger(x - 50),
                                formatInteger(x + 50),
                                formatInteger(y - 50),
                                formatInteger(y + 50),
                                levels,
                                density}
                        .join(u',') +
                    u'\n';
            theirs += QStringList{formatInteger(x), formatInteger(y), levels, "100,100", density}.join(u',') + u'\n';
        }
        for (int k = 0; k < stations; ++k)
            points += QStringList{fixed(random.uniform(0, 2e4), 2), fixed(random.uniform(0, 1e4), 2),
                                  fixed(random.uniform(0, 300), 2)}
                          .join(u',') +
                      u'\n';
        workspace.write("ours.csv", ours.toUtf8());
        workspace.write("theirs.txt", theirs.toUtf8());
        workspace.write("track.txt", points.toUtf8());
        workspace.write("at.csv", "easting,northing,height_m\n" + points.toUtf8());
        Csv own;
        QList<QByteArray> peer;
        const double ownCpu = cpuOfChildren([&] {
            own = workspace.run({"forward", "--prisms", "ours.csv", "--at", "at.csv"}).table();
        });
        const double peerCpu = cpuOfChildren([&] {
            QProcess gmt;
            gmt.setWorkingDirectory(workspace.path("."));
            gmt.start("gmt", {"gravprisms", "theirs.txt", "-A", "-Ntrack.txt", "-Ff", "--FORMAT_FLOAT_OUT=%.15g"});
            QVERIFY(gmt.waitForFinished(-1));
            peer = gmt.readAllStandardOutput().trimmed().split('\n');
        });
        QCOMPARE(peer.size(), stations);
        double worst = 0;
        for (int k = 0; k < stations; ++k) {
            const double value = peer[k].split('\t').last().toDouble();
            worst = std::max(worst, std::abs(own.number(k, "gz_mgal") - value));
        }
        qInfo("Million pairs a CPU second: Isogal %.1f, gmt gravprisms %.1f; %.1f times (target 4). They differ by "
              "%.1e mGal at most (target 1e-6)",
              1e-6 * prisms * stations / ownCpu, 1e-6 * prisms * stations / peerCpu, peerCpu / ownCpu, worst);
    }

    void draggingAVertex()
    {
        const Workspace workspace;
        writeGrid(gridOf({{0, -5000}, 200, 200, 221, 51}, [](Point at) { return 3 * std::sin(at.x / 2000); }),
                  workspace.path("g.tif"));
        workspace.run({"layer", "p.gpkg", "add", "file", "file=g.tif"});
        workspace.run({"layer", "p.gpkg", "add", "profile", "points=0,0 44000,0"});
        std::vector<Point> corners;
        for (int body = 0; body < 20; ++body) {
            corners.clear();
            for (int k = 0; k < 12; ++k)
                corners.push_back({3000 + 2000 * body + 900 * std::cos(k * pi / 6),
                                   -3000 - 2500 * (body % 3) + 2000 * std::sin(k * pi / 6)});
            workspace.run({"body", "p.gpkg", "add", "polygon", "points=" + pointsToText(corners),
                           body % 2 == 0 ? "density=300" : "density=-200"});
        }
        Driver driver(workspace);
        driver.drop({workspace.path("p.gpkg")});
        driver.window.showView("model");
        for (const QString earth : {"flat", "sphere"}) {
            driver.window.run("model", {{"option", "earth=" + earth}});
            driver.settle();
            auto* plot = static_cast<SectionPlot*>(driver.visible<QCustomPlot>("sectionPlot"));
            plot->replot();
            const QPoint start = plot->pixelOf(corners[3]).toPoint();
            const std::vector<double> before = plot->computed();
            QTest::mousePress(plot, Qt::LeftButton, {}, start);
            const double seconds = medianSeconds(60, [&](int frame) {
                QTest::mouseMove(plot, start - QPoint(0, 5 + frame % 20));
                plot->replot(QCustomPlot::rpImmediateRefresh);
                QCoreApplication::processEvents();
            });
            QVERIFY(plot->computed() != before);
            QTest::keyClick(plot, Qt::Key_Escape);
            QTest::mouseRelease(plot, Qt::LeftButton);
            qInfo("Dragging a vertex among 20 bodies at %zu points, %s: %.1f ms a frame (target 33)", before.size(),
                  qPrintable(earth), 1000 * seconds);
        }
    }
};

ISOGAL_TEST(BenchModel)

} // namespace isogal::test

#include "bench_model.moc"
