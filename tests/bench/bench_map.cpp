#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/gridfile.h"
#include "core/sample/random.h"
#include "tests/support/fields.h"
#include "tests/support/suite.h"
#include "tests/support/timing.h"
#include "tests/support/workspace.h"
#include "widgets/map/mapplot.h"

#include <QProcess>
#include <QStandardPaths>

#include <sys/resource.h>

namespace isogal::test {

#define REQUIRE_GMT()                                                                                                  \
    if (QStandardPaths::findExecutable("gmt").isEmpty())                                                               \
    QSKIP("gmt is not installed.")

class BenchMap : public QObject {
    Q_OBJECT

    Workspace m_workspace;
    std::vector<PointMass> m_masses;

    [[nodiscard]] double fieldAt(Point place, double height) const
    {
        double sum = 0;
        for (const PointMass& mass : m_masses)
            sum += mass.gravity(place, height);
        return sum;
    }

    [[nodiscard]] ScatteredValues hundredThousand(bool isOnRelief) const
    {
        Random random(2);
        ScatteredValues data;
        for (int k = 0; k < 100'000; ++k) {
            const Point p = data.points.emplace_back(Point{random.uniform(0, 99'900), random.uniform(0, 99'900)});
            const double height =
                isOnRelief ? data.heights.emplace_back(300 + 250 * std::sin(p.x / 3000) * std::cos(p.y / 4100)) : 0;
            data.values.push_back(fieldAt(p, height) + (isOnRelief ? random.normal(0.03) : 0));
        }
        return data;
    }

    /// At every seventh node each way.
    [[nodiscard]] double rmsErrorOf(const QString& file, double height) const
    {
        const Grid grid = readGrid(m_workspace.path(file));
        return rootMeanSquare(
            gridOf({{0, 0}, 700, 700, 143, 143}, [&](Point p) { return grid.sample(p) - fieldAt(p, height); }).values);
    }

    QString gmt(const QString& words) const
    {
        QProcess process;
        process.setWorkingDirectory(m_workspace.path({}));
        process.start("gmt", words.split(u' '));
        if (!process.waitForFinished(-1) || process.exitCode() != 0)
            qFatal("gmt %s: %s", qPrintable(words), process.readAllStandardError().constData());
        return QString::fromUtf8(process.readAllStandardOutput());
    }

    void compareWithheld(const QString& name, const ScatteredValues& data, double cell) const
    {
        Extent extent;
        extent.include(data.points);
        const QString region =
            QString("-R%1/%2/%3/%4 -I%5")
                .arg(fixed(cell * std::floor(extent.west / cell), 0), fixed(cell * std::ceil(extent.east / cell), 0),
                     fixed(cell * std::floor(extent.south / cell), 0), fixed(cell * std::ceil(extent.north / cell), 0),
                     compact(cell));
        std::array<std::vector<double>, 3> misses; // auto, gmt on the stations, and gmt on their block means
        for (std::size_t fold = 0; fold < 5; ++fold) {
            std::array<std::vector<std::size_t>, 2> parts;
            for (std::size_t k = 0; k < data.size(); ++k)
                parts[k % 5 == fold ? 1 : 0].push_back(k);
            m_workspace.write("kept.csv", pointsCsv(data.only(parts[0])));
            m_workspace.write("withheld.csv", pointsCsv(data.only(parts[1])));
            const Csv own =
                m_workspace.run({"grid", "kept.csv", "--value", "v", "--cell", compact(cell), "--at", "withheld.csv"})
                    .table();
            for (qsizetype row = 0; row < own.size(); ++row)
                misses[0].push_back(own.number(row, "predicted") - own.number(row, "v"));
            m_workspace.write("means.txt", gmt("blockmean kept.csv -hi1 " + region).toUtf8());
            for (const int peer : {1, 2}) {
                gmt(QString("surface %1 %2 -T0 -Gpeer.nc").arg(peer == 1 ? "kept.csv -hi1" : "means.txt", region));
                for (const QString& line : gmt("grdtrack withheld.csv -hi1 -Gpeer.nc").split(u'\n', Qt::SkipEmptyParts))
                    misses[peer].push_back(line.section(u'\t', 3).toDouble() - line.section(u'\t', 2, 2).toDouble());
            }
        }
        QCOMPARE(misses[1].size(), data.size());
        qInfo("%s, %g m: auto %.3f mGal RMS; gmt surface -T0 %.3f, or %.3f after blockmean (target: no larger)",
              qPrintable(name), cell, rootMeanSquare(misses[0]), rootMeanSquare(misses[1]), rootMeanSquare(misses[2]));
    }

    static ScatteredValues columnsOf(const Csv& table, const QString& x, const QString& y, const QString& value)
    {
        ScatteredValues data;
        for (qsizetype row = 0; row < table.size(); ++row) {
            data.points.push_back({table.number(row, x), table.number(row, y)});
            data.values.push_back(table.number(row, value));
        }
        return data;
    }

private Q_SLOTS:
    void initTestCase()
    {
        Random random(1);
        m_masses.resize(200);
        for (PointMass& mass : m_masses)
            mass = {{random.uniform(0, 1e5), random.uniform(0, 1e5)}, random.uniform(1000, 6000), random.normal(5)};
    }

    /// First, because the memory reported is the most that any child has taken.
    void equivalentSources()
    {
        m_workspace.write("relief.csv", pointsCsv(hundredThousand(true)));
        const double seconds = medianSeconds(1, [this](int) {
            m_workspace.run(
                {"grid", "relief.csv", "--value", "v", "--cell", "100", "--level", "600", "-o", "plane.nc"});
        });
        rusage usage{};
        getrusage(RUSAGE_CHILDREN, &usage);
        qInfo("Equivalent sources, 100,000 stations with 0.03 mGal of noise to 1000 x 1000: %.1f s (target 60), %ld MB "
              "(target 2000), %.4f mGal RMS",
              seconds, usage.ru_maxrss / 1024, rmsErrorOf("plane.nc", 600));
    }

    void withheldStations()
    {
        REQUIRE_REAL_DATA();
        REQUIRE_GMT();
        compareWithheld(
            "Clear Lake",
            columnsOf(Csv::load(realData("regional/clear-lake-gravity.csv")), "xWGS84_UTM10N", "yWGS84_UTM10N", "CBA"),
            250);
        const Run reduced = m_workspace.run(
            {"anomaly", realData("regional/southern-africa-gravity.csv"), "--column", "height_m=height_sea_level_m"});
        for (const QString value : {"bouguer_mgal", "free_air_mgal"}) {
            ScatteredValues africa = columnsOf(reduced.table(), "longitude", "latitude", value);
            africa.points = Crs::wgs84().convert(africa.points, Crs("EPSG:32734"));
            compareWithheld("Southern Africa, " + value, africa, 5000);
        }
    }

    void minimumCurvature()
    {
        REQUIRE_GMT();
        m_workspace.write("level.csv", pointsCsv(hundredThousand(false)));
        const auto secondsBy = [this](const QString& method, int runs) {
            return medianSeconds(runs, [&](int) {
                m_workspace.run(
                    {"grid", "level.csv", "--value", "v", "--cell", "100", "--method", method, "-o", method + ".nc"});
            });
        };
        const double own = secondsBy("curvature", 3);
        const double peer =
            medianSeconds(3, [this](int) { gmt("surface level.csv -hi1 -R0/99900/0/99900 -I100 -T0 -Gpeer.nc"); });
        qInfo("Minimum curvature, 100,000 points to 1000 x 1000: %.2f s and %.4f mGal RMS; gmt surface %.2f s and "
              "%.4f; %.1f times as fast (target 2)",
              own, rmsErrorOf("curvature.nc", 0), peer, rmsErrorOf("peer.nc", 0), peer / own);
        const double automatic = secondsBy("auto", 1);
        qInfo("The same by auto: %.1f s and %.4f mGal RMS", automatic, rmsErrorOf("auto.nc", 0));
    }

    void upwardContinuation()
    {
        REQUIRE_GMT();
        gmt("grdmath -R0/40950/0/40950 -I10 X 3000 DIV SIN Y 2000 DIV COS MUL 0 0.1 NRAND ADD = large.nc");
        const double peer = medianSeconds(3, [this](int) { gmt("grdfft large.nc -C100 -Gpeer.nc"); });
        for (const QString output : {"up.nc", "up.tif"}) {
            const double own = medianSeconds(3, [&](int) {
                m_workspace.run({"transform", "large.nc", "--op", "up", "--height", "100", "-o", output});
            });
            qInfo("Upward continuation of 4096 x 4096 to %s: %.2f s; gmt grdfft %.2f s; %.1f times as fast (target 2)",
                  qPrintable(output), own, peer, peer / own);
        }
    }

    void panAndZoom()
    {
        const auto results = std::make_shared<const Results>();
        const ScatteredValues stations = hundredThousand(false);
        PointSet points;
        for (std::size_t k = 0; k < stations.size(); ++k)
            points.points.push_back({formatInteger(k), stations.points[k]});
        const Grid broad = gridOf({{0, 0}, 250, 250, 401, 401}, [this](Point p) { return fieldAt(p, 0); });
        const Grid grid = gridOf({{0, 0}, 25, 25, 4000, 4000}, [&broad](Point p) {
            return broad.sample(p) + 0.4 * std::sin(p.x / 310 + std::sin(p.y / 700)) * std::cos(p.y / 270);
        });
        const AnomalyMap map{.points = std::make_shared<const PointSet>(points),
                             .values = stations.values,
                             .extent = grid.shape.nodeExtent(),
                             .grid = std::make_shared<const MapGrid>(MapGrid{grid}),
                             .interval = 2};
        for (const bool isDressed : {false, true}) {
            MapScene scene(results, map);
            if (isDressed)
                scene.layers.front() =
                    SceneLayer(makeLayer("map", &layerType::map, {{"scale", "equalised"}, {"shade", "50"}}),
                               scene.layers.front().data);
            for (const QSize size : {QSize(870, 520), QSize(1420, 830)}) {
                MapPlot plot({[](const QString&) {}, [](Point) {}});
                plot.resize(size);
                plot.setScene(scene);
                plot.show();
                QVERIFY(QTest::qWaitForWindowExposed(&plot));
                std::vector<double> frames(150);
                for (int k = 0; k < std::ssize(frames); ++k) {
                    plot.zoom(k < 75 ? 0.93 : 1 / 0.93);
                    plot.xAxis->moveRange(plot.xAxis->range().size() * (k < 75 ? 0.01 : -0.01));
                    frames[k] = 1000 * medianSeconds(3, [&plot](int) { plot.replot(QCustomPlot::rpImmediateRefresh); });
                }
                qInfo("Pan and zoom at %d x %d, %s: median %.1f ms a frame, worst %.1f (target 33)", size.width(),
                      size.height(), isDressed ? "shaded and equalised" : "plain", median(frames),
                      std::ranges::max(frames));
            }
        }
    }
};

ISOGAL_TEST(BenchMap)

} // namespace isogal::test

#include "bench_map.moc"
