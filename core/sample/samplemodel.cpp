#include "core/sample/samplemodel.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/reduction/anomaly.h"
#include "core/sample/random.h"

#include <complex>

namespace isogal {
namespace {

constexpr Point middle{480'000, 5'620'000};
constexpr const char* sampleCrs = "EPSG:32645";
constexpr double rockDensity = 2670;
constexpr double gravityFactor = gravitationalConstant * milliGalPerSi;

/// Waves in random directions whose amplitude falls with their length, which makes a plausible range.
Grid makeRelief(Random& random)
{
    constexpr int nodes = 721;
    constexpr double cell = 50;
    constexpr double half = cell * (nodes - 1) / 2;
    Grid dem{{{middle.x - half, middle.y - half}, cell, cell, nodes, nodes}, {}, sampleCrs};
    dem.values.assign(dem.shape.size(), 1650);
    for (int wave = 0; wave < 48; ++wave) {
        const double length = 24'000 * std::pow(0.925, wave);
        const double direction = random.uniform(0, 2 * pi);
        const double phase = random.uniform(0, 2 * pi);
        const double amplitude = 135 * std::pow(length / 24'000, 1.1);
        const double step = 2 * pi / length * cell;
        std::vector<std::complex<double>> eastward;
        eastward.reserve(nodes);
        for (int column = 0; column < nodes; ++column)
            eastward.push_back(std::polar(amplitude, phase + step * std::cos(direction) * column));
        for (int row = 0; row < nodes; ++row) {
            const std::complex<double> northward = std::polar(1.0, step * std::sin(direction) * row);
            for (int column = 0; column < nodes; ++column)
                dem.at(column, row) +=
                    eastward[column].real() * northward.real() - eastward[column].imag() * northward.imag();
        }
    }
    for (double& height : dem.values)
        height = std::round(height * 8) / 8;
    return dem;
}

/// Ring sectors over the DEM's bilinear surface, lowered for the Earth's curvature. Ground beyond the DEM adds nothing.
double terrainCorrection(const Grid& dem, Point station, double height)
{
    constexpr int sectors = 64;
    constexpr int rings = 105; // out to 43 km
    double sum = 0;
    for (int sector = 0; sector < sectors; ++sector) {
        const Point direction{std::cos(2 * pi * (sector + 0.5) / sectors), std::sin(2 * pi * (sector + 0.5) / sectors)};
        double inner = 0;
        double outer = 2;
        for (int ring = 0; ring <= rings; ++ring, inner = std::exchange(outer, outer * 1.1)) {
            const double range = (inner + outer) / 2;
            const double rise = dem.sample({station.x + range * direction.x, station.y + range * direction.y}) - height;
            const double drop = square(range) / (2 * earthRadius);
            const auto column = [&](double top) {
                return std::sqrt(square(inner) + square(top)) - std::sqrt(square(outer) + square(top));
            };
            sum += knownOr(column(rise - drop) - column(drop), 0);
        }
    }
    return gravityFactor * rockDensity * 2 * pi / sectors * sum;
}

/// An upright hollow cylinder, as vertical line masses.
double ringGravity(Point station, double height)
{
    constexpr Point centre{middle.x - 2500, middle.y + 2000};
    constexpr double innerRadius = 2400;
    constexpr double outerRadius = 4400;
    constexpr double top = 400;
    constexpr double bottom = -4000;
    constexpr double contrast = 330;
    constexpr int rings = 10;
    constexpr int sectors = 120;
    constexpr double width = (outerRadius - innerRadius) / rings;
    const double offset = distance(station, centre);
    double sum = 0;
    for (int sector = 0; sector < sectors; ++sector) {
        const double cosine = std::cos(2 * pi * (sector + 0.5) / sectors);
        for (int ring = 0; ring < rings; ++ring) {
            const double radius = innerRadius + (ring + 0.5) * width;
            const double range2 = square(offset) + square(radius) - 2 * offset * radius * cosine;
            sum += radius *
                   (1 / std::sqrt(range2 + square(height - top)) - 1 / std::sqrt(range2 + square(height - bottom)));
        }
    }
    return gravityFactor * contrast * width * 2 * pi / sectors * sum;
}

double faultGravity(Point station, double height)
{
    constexpr Point onFault = SampleFault::through;
    constexpr double strike = SampleFault::strike;
    const double x = (station.x - onFault.x) * std::cos(strike) - (station.y - onFault.y) * std::sin(strike);
    const auto downTo = [x](double depth) {
        return depth * (pi / 2 + std::atan(x / depth)) + x * std::log(std::hypot(x, depth));
    };
    return 2 * gravityFactor * SampleFault::contrast *
           (downTo(height - SampleFault::bottom) - downTo(height - SampleFault::top));
}

void computeTruth(std::vector<TrueStation>& stations, const Grid& dem)
{
    constexpr double regional = -140;
    const Reduction standard(Arguments().checked(reductionParameters()));
    std::vector<Point> points;
    points.reserve(stations.size());
    for (const TrueStation& station : stations)
        points.push_back(station.projected);
    const std::vector<Point> degrees = toDegrees(points, Crs(sampleCrs));
    parallelFor(stations.size(), [&](std::size_t i) {
        TrueStation& station = stations[i];
        station.degrees = degrees[i];
        station.height = dem.sample(station.projected);
        station.terrain = terrainCorrection(dem, station.projected, station.height);
        station.geology =
            regional + ringGravity(station.projected, station.height) + faultGravity(station.projected, station.height);
        station.gravity =
            station.simpleBouguer() - computeAnomalies(0, station.degrees.y, station.height, standard).bouguer;
    });
}

} // namespace

SampleModel makeSampleModel(Feedback& feedback)
{
    feedback.begin(Text::tr("Making the sample"));
    Random random(1901);
    SampleModel model{makeRelief(random), {}, {}};
    const auto around = [&random](double east, double north, double scatter) {
        return Point{middle.x + east + random.normal(scatter), middle.y + north + random.normal(scatter)};
    };
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < 3; ++column)
            model.bases.push_back(
                {formatInteger(9001 + 3 * row + column), 0, around(7500 * (column - 1), 6000 * (row - 1), 300)});
    }
    for (int line = 1; line <= SampleModel::lines; ++line) {
        for (int picket = 1; picket <= SampleModel::stationsPerLine; ++picket)
            model.stations.push_back(
                {formatInteger(100 * line + picket), line, around(450 * (picket - 25.5), 600 * (line - 15.5), 45)});
    }
    feedback.advance(0.3);
    computeTruth(model.bases, model.dem);
    computeTruth(model.stations, model.dem);
    feedback.advance(1);
    return model;
}

} // namespace isogal
