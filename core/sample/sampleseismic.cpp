#include "core/sample/sampleseismic.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/seismic/segywriter.h"
#include "core/sample/random.h"
#include "core/sample/samplemodel.h"
#include "core/seismic/sampling.h"

#include <QDir>

namespace isogal {

namespace {

// A site is given across the fault, positive to the south-east, and along it, in metres.

constexpr double horstDepth = SampleSeismic::datum - SampleFault::top;
constexpr double grabenDepth = SampleSeismic::datum - SampleFault::bottom;
constexpr TimeAxis sampleRecord{0, 0.004, 476};

Point siteOnMap(Point site)
{
    const double sine = std::sin(SampleFault::strike);
    const double cosine = std::cos(SampleFault::strike);
    return {SampleFault::through.x + site.x * cosine + site.y * sine,
            SampleFault::through.y - site.x * sine + site.y * cosine};
}

/// Of all that lies above the basement, m/s.
double coverVelocity(Point site)
{
    return 3000 + 0.008 * site.x + 30 * std::sin(2 * pi * site.y / 16'000 + 0.4) + 6 * std::sin(2 * pi * site.y / 3000);
}

double markerDepth(Point site)
{
    return 520 + 0.008 * site.y - 90 * std::exp(-(square(site.x - 1800) + square(site.y - 500)) / square(2200));
}

double basementDepth(Point site)
{
    return site.x > 0 ? grabenDepth : horstDepth;
}

void addWavelet(std::span<float> trace, double time, double amplitude, double frequency)
{
    const int peak = static_cast<int>(sampleRecord.indexOf(time));
    for (int k = std::max(0, peak - 20); k < std::min(sampleRecord.count, peak + 20); ++k) {
        const double a = square(pi * frequency * (sampleRecord.at(k) - time));
        trace[k] += static_cast<float>(amplitude * (1 - 2 * a) * std::exp(-a));
    }
}

/// Straight rays to a locally level reflector, with the mean slowness between source and receiver.
std::vector<float> syntheticTrace(Point site, Point direction, double offset, double shift, double noise,
                                  Random& random)
{
    std::vector<float> trace(sampleRecord.count);
    for (float& sample : trace)
        sample = static_cast<float>(random.normal(2 * noise));
    smoothInPlace(trace.data(), trace.size(), 1, 1.1);
    constexpr int parts = 40;
    double slowness = 0;
    for (int k = 0; k < parts; ++k) {
        const double along = offset * ((k + 0.5) / parts - 0.5);
        slowness += 1 / coverVelocity({site.x + along * direction.x, site.y + along * direction.y}) / parts;
    }
    const auto reflect = [&](double depth, double amplitude, double frequency) {
        addWavelet(trace, shift + std::hypot(offset, 2 * depth) * slowness, amplitude, frequency);
    };
    reflect(0.45 * markerDepth(site), 0.35, 40);
    reflect(markerDepth(site), 0.8, 26 + 16 * std::exp(-(square(site.x - 1800) + square(site.y - 500)) / square(1800)));
    reflect(basementDepth(site), 1, 22);
    for (int bed = 0; bed < 4 && site.x > 0; ++bed)
        reflect(1050 + 290 * bed - (90 - 15 * bed) * std::exp(-site.x / 900) + 0.004 * site.y,
                bed % 2 == 0 ? 0.4 : -0.3, 32 - 2 * bed);
    // The basement's two edges diffract.
    for (const double depth : {horstDepth, grabenDepth})
        reflect(std::hypot(depth, site.x), 0.3 * std::exp(-square(site.x / 1100)), 22);
    return trace;
}

struct SampleLine {
    const char* name;
    Point start;
    Point direction;
    double shift; ///< s, which mis-ties are to find
    bool isPrestack = false;

    [[nodiscard]] double spacing() const { return isPrestack ? 50 : 25; }
    [[nodiscard]] int count() const { return static_cast<int>((direction.x > 0 ? 8000 : 9000) / spacing()) + 1; }
    [[nodiscard]] Point siteOf(double along) const
    {
        return {start.x + along * direction.x, start.y + along * direction.y};
    }
};

constexpr int firstSampleCmp = 101;
constexpr std::array<SampleLine, 6> sampleLines{{{"D1", {-3490, -3500}, {1, 0}, 0.006},
                                                 {"D2", {-3490, 0}, {1, 0}, -0.004},
                                                 {"D3", {-3490, 3500}, {1, 0}, 0.002},
                                                 {"S1", {-2000, -4500}, {0, 1}, -0.007},
                                                 {"S2", {1500, -4500}, {0, 1}, 0, true},
                                                 {"S3", {3500, -4500}, {0, 1}, 0.003}}};

void writeSampleLine(const SampleLine& line, const QString& path, Random& random)
{
    SegyWriter writer(
        path, sampleRecord,
        {QString("SYNTHETIC line %1 of the sample survey").arg(line.name), "WGS 84 / UTM zone 45N; datum 1200 m"});
    // By offset, as no recorder would write it, so that it has to be sorted.
    for (int channel = 0; channel < (line.isPrestack ? 12 : 1); ++channel) {
        const double offset = line.isPrestack ? 100 + 200 * channel : 0;
        for (int k = 0; k < line.count(); ++k) {
            const double along = k * line.spacing();
            RawTraceHeader header{};
            writer.place(header, siteOnMap(line.siteOf(along - offset / 2)),
                         siteOnMap(line.siteOf(along + offset / 2)));
            writer.add(header, firstSampleCmp + k, offset,
                       syntheticTrace(line.siteOf(along), line.direction, offset, line.shift,
                                      line.isPrestack ? 0.14 : 0.09, random));
        }
    }
    writer.commit();
}

std::array<QString, 2> sampleWellTables(Random& random)
{
    constexpr std::array<Point, 6> sites{
        {{-2600, -3700}, {-2400, 3100}, {1550, -3000}, {1450, 800}, {3700, -3700}, {3700, 3300}}};
    std::array<QString, 2> tables{"well,easting,northing,horizon,depth_m\n", "well,depth_m,velocity,density\n"};
    for (std::size_t k = 0; k < sites.size(); ++k) {
        const Point site = sites[k];
        const QString name = "W-" + formatInteger(k + 1);
        const QString head = name + u',' + pointsToText(std::array{siteOnMap(site)});
        tables[0] += head + ",Marker," + fixed(markerDepth(site), 1) + u'\n' + head + ",Basement," +
                     fixed(basementDepth(site), 1) + u'\n';
        for (int depth = 0; depth <= basementDepth(site) + 300; depth += 10) {
            const bool isBasement = depth >= basementDepth(site);
            const double beds = 220 * std::sin(2 * pi * (depth - markerDepth(site)) / 290);
            tables[1] += QStringList{name, formatInteger(depth),
                                     fixed((isBasement ? 5200 : coverVelocity(site) + beds) + random.normal(30), 0),
                                     fixed(2670 + (depth > horstDepth && !isBasement ? SampleFault::contrast : 0) +
                                               random.normal(12),
                                           0)}
                             .join(u',') +
                         u'\n';
        }
    }
    return tables;
}

} // namespace

SampleSeismic writeSampleSeismic(const QString& folder, Feedback& feedback)
{
    const QDir own(QDir(folder).filePath("seismic"));
    if (!own.mkpath("."))
        throw Error("cannot-create-folder", Origin{own.path()}, Text::tr("the folder cannot be created."));
    Random random(1981);
    SampleSeismic sample{{},
                         {own.filePath("synthetic-tops.csv"), own.filePath("synthetic-logs.csv")},
                         "EPSG:32645",
                         "S2",
                         {siteOnMap({0, -5500}), siteOnMap({0, 5500})},
                         {}};
    for (const SampleLine& line : sampleLines) {
        feedback.throwIfCancelled();
        writeSampleLine(line, sample.lines.emplace_back(own.filePath(line.name + QString(".sgy"))), random);
        const auto seed = [&](const QString& horizon, double (*depthAt)(Point), int trace) {
            const Point site = line.siteOf(trace * line.spacing());
            sample.seeds.push_back(
                {horizon,
                 line.name,
                 {1.0 * firstSampleCmp + trace, std::round(2000 * depthAt(site) / coverVelocity(site))}});
        };
        seed("Marker", markerDepth, 30);
        seed("Basement", basementDepth, 30);
        if (line.direction.x > 0)
            seed("Basement", basementDepth, line.count() - 30);
    }
    const std::array<QString, 2> tables = sampleWellTables(random);
    for (int k = 0; k < 2; ++k)
        writeFile(sample.wells[k], tables[k].toUtf8());
    return sample;
}

} // namespace isogal
