#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/io/gis/gridfile.h"
#include "core/terrain/kernels.h"
#include "core/terrain/relief.h"
#include "tests/support/plainsum.h"
#include "tests/support/suite.h"
#include "tests/support/workspace.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QStandardPaths>

#include <sys/resource.h>

#include <random>

namespace isogal::test {

class BenchTerrain : public QObject {
    Q_OBJECT

    static constexpr int side = 4096;
    static constexpr int stationCount = 100'000;

    struct Cost {
        double wall;
        double cpu;
    };

    Workspace m_workspace;
    Grid m_dem;
    std::vector<Point> m_places;
    std::vector<double> m_heights;
    double m_flatCpu = missing;
    double m_vectorGain = missing;

    static double cpuSeconds(int whose)
    {
        rusage usage{};
        getrusage(whose, &usage);
        return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
               static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
    }

    /// The medians of three runs.
    static Cost costOf(int whose, const std::function<void()>& work)
    {
        std::vector<double> walls;
        std::vector<double> cpus;
        for (int run = 0; run < 3; ++run) {
            QElapsedTimer timer;
            timer.start();
            const double before = cpuSeconds(whose);
            work();
            walls.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e9);
            cpus.push_back(cpuSeconds(whose) - before);
        }
        return {median(walls), median(cpus)};
    }

    void writeStations(const QString& name, int count) const
    {
        QString text = "station,easting,northing,height_m\n";
        for (int k = 0; k < count; ++k)
            text +=
                QStringList{formatInteger(k), fixed(m_places[k].x, 2), fixed(m_places[k].y, 2), fixed(m_heights[k], 3)}
                    .join(u',') +
                u'\n';
        m_workspace.write(name, text.toUtf8());
    }

    [[nodiscard]] Cost terrain(const QString& stations, const QStringList& options) const
    {
        return costOf(RUSAGE_CHILDREN, [&] {
            m_workspace.run(QStringList{"terrain", stations, "--dem", "dem.tif", "-o", "out.csv"} + options);
        });
    }

    /// Watched while it runs: the figure that a finished child reports includes this large process, from before its
    /// exec.
    [[nodiscard]] int peakMegabytes() const
    {
        QProcess isogal;
        isogal.setWorkingDirectory(m_workspace.path("."));
        isogal.start(QCoreApplication::applicationDirPath() + "/isogal",
                     {"terrain", "all.csv", "--dem", "dem.tif", "-o", "out.csv"});
        int kilobytes = 0;
        while (!isogal.waitForFinished(10) && isogal.state() != QProcess::NotRunning) {
            QFile status(QString("/proc/%1/status").arg(isogal.processId()));
            const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
            kilobytes = std::max(kilobytes, text.section("VmHWM:", 1).section("kB", 0, 0).toInt());
        }
        return kilobytes / 1024;
    }

private Q_SLOTS:
    void initTestCase()
    {
        m_dem = fractalRelief({{440'015, 4'600'015}, 30, 30, side, side}, 9.5, 1);
        m_dem.crs = "EPSG:32631";
        writeGrid(m_dem, m_workspace.path("dem.tif"));
        std::mt19937 random(1);
        const auto within = [&random] {
            return std::floor(10 * 30 * (10 + (side - 21) * (static_cast<double>(random()) / 4294967296.0))) / 10;
        };
        double slopes = 0;
        for (int k = 0; k < stationCount; ++k) {
            const Point place =
                m_places.emplace_back(Point{m_dem.shape.origin.x + within(), m_dem.shape.origin.y + within()});
            const double height = m_heights.emplace_back(std::round(8 * m_dem.sample(place)) / 8);
            slopes += std::atan(std::hypot(m_dem.sample({place.x + 30, place.y}) - height,
                                           m_dem.sample({place.x, place.y + 30}) - height) /
                                30);
        }
        writeStations("all.csv", stationCount);
        writeStations("tenth.csv", stationCount / 10);
        qInfo("Heights %.0f to %.0f m, mean slope %.0f degrees; kernels on %s", m_dem.range().first,
              m_dem.range().second, slopes / stationCount / radiansPerDegree, qPrintable(kernelTarget()));
    }

    void hundredThousandStations()
    {
        const Cost tenth = terrain("tenth.csv", {"--earth", "flat"});
        const Cost flat = terrain("all.csv", {"--earth", "flat"});
        m_flatCpu = flat.cpu;
        qInfo("Flat: %.2f s (target 10), %.2f CPU s, %.1f times a tenth (target 11)", flat.wall, flat.cpu,
              flat.wall / tenth.wall);
        const Csv found = Csv::load(m_workspace.path("out.csv"));
        const PlainSum plain(m_dem, {.earth = Earth::Flat});
        double worst = 0;
        for (int k = 0; k < 30; ++k)
            worst = std::max(worst, std::abs(found.number(k, "terrain_mgal") - plain.at(m_places[k], m_heights[k])));
        qInfo("Largest difference of 30 stations from the sum over every cell: %.5f mGal (tolerance 0.005)", worst);

        qInfo("Kavraisky's sphere: %.2f s (target 20)", terrain("all.csv", {}).wall);
        qInfo("Flat, blocks: %.2f s", terrain("all.csv", {"--earth", "flat", "--surface", "blocks"}).wall);
        qInfo("Peak memory: %d MB (target 1500)", peakMegabytes());
        qInfo("Flat, to 20 km: %.2f s", terrain("all.csv", {"--earth", "flat", "--radius", "20000"}).wall);
    }

    void vectorCodeAgainstScalar()
    {
        Feedback feedback;
        const Relief relief({{m_dem.shape, {m_dem.values.begin(), m_dem.values.end()}, m_dem.crs}},
                            {.earth = Earth::Flat}, feedback);
        const Places tenth{{m_places.begin(), m_places.begin() + stationCount / 10}, m_dem.crs};
        const auto cpu = [&] {
            return 10 *
                   costOf(RUSAGE_SELF, [&] { static_cast<void>(relief.effectsAt(tenth, m_heights, feedback)); }).cpu;
        };
        const double vectorised = cpu();
        useVectorKernels(false);
        const double scalar = cpu();
        useVectorKernels(true);
        m_vectorGain = (m_flatCpu - vectorised + scalar) / m_flatCpu;
        qInfo("A station takes %.0f us of CPU, and %.0f us with scalar kernels", 1e6 * vectorised / stationCount,
              1e6 * scalar / stationCount);
    }

    /// GMT sums a square of the DEM for a few hundred stations. What it takes for one station is set aside as its
    /// start.
    void besideGmt()
    {
        if (QStandardPaths::findExecutable("gmt").isEmpty())
            QSKIP("GMT is not installed.");
        constexpr int part = 512;
        constexpr int stations = 200;
        constexpr double level = 0;
        QString prisms;
        for (int row = 0; row < part; ++row) {
            for (int column = 0; column < part; ++column)
                prisms += QString("%1 %2 %3 %4\n")
                              .arg(formatInteger(30 * column), formatInteger(30 * row), fixed(level, 0),
                                   fixed(m_dem.at(column, row), 3));
        }
        m_workspace.write("prisms.txt", prisms.toUtf8());
        const auto cpuFor = [&](int count) {
            QString track;
            for (int k = 0; k < count; ++k)
                track += QString("%1 %2 %3\n")
                             .arg(formatInteger(70 * k + 7), formatInteger(60 * k + 11),
                                  fixed(m_dem.sample(m_dem.shape.node((70 * k + 7) / 30.0, (60 * k + 11) / 30.0)), 3));
            m_workspace.write("track.txt", track.toUtf8());
            return costOf(RUSAGE_CHILDREN,
                          [&] {
                              QProcess gmt;
                              gmt.setWorkingDirectory(m_workspace.path("."));
                              gmt.start("gmt",
                                        {"gravprisms", "prisms.txt", "-E30/30", "-D2670", "-A", "-Ntrack.txt", "-Ff"});
                              QVERIFY(gmt.waitForFinished(-1));
                              QCOMPARE(gmt.readAllStandardOutput().count('\n'), count);
                          })
                .cpu;
        };
        const double pairsPerSecond = 1.0 * part * part * stations / (cpuFor(stations + 1) - cpuFor(1));
        const double ratio = 1.0 * side * side * stationCount / m_flatCpu / pairsPerSecond;
        qInfo("gmt gravprisms: %.2f million pairs a CPU second. Isogal is %.0f times as fast (target 10000): %.0f from "
              "the "
              "algorithm, times %.1f from vector code",
              pairsPerSecond / 1e6, ratio, ratio / m_vectorGain, m_vectorGain);
    }
};

ISOGAL_TEST(BenchTerrain)

} // namespace isogal::test

#include "bench_terrain.moc"
