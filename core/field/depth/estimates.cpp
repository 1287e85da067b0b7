#include "core/field/depth/estimates.h"

#include "core/base/error.h"
#include "core/base/params.h"
#include "core/base/text.h"
#include "core/field/depth/noise.h"
#include "core/field/depth/params.h"
#include "core/field/depth/tikhonov.h"
#include "core/field/params.h"
#include "core/field/transforms/blanks.h"
#include "core/field/transforms/prepared.h"
#include "core/field/transforms/transform.h"

namespace isogal {
namespace {

using DepthMethod = DepthEstimate::Method;

std::vector<Choice> depthMethods()
{
    return {{"decay", Text::tr("Decay")},
            {"minimum", Text::tr("Lost minimum")},
            {"spectrum", Text::tr("Spectrum")},
            {"euler", Text::tr("Euler")},
            {"all", Text::tr("All")}};
}

Grid croppedTo(const Grid& grid, std::span<const Point> area)
{
    Extent extent;
    extent.include(area);
    if (extent.isEmpty())
        return grid;
    const GridShape& shape = grid.shape;
    const auto span = [](double low, double high, double origin, double step, double count) {
        const auto first = static_cast<int>(std::clamp(std::ceil((low - origin) / step), 0.0, count));
        return std::pair(first,
                         static_cast<int>(std::clamp(std::floor((high - origin) / step) + 1, 0.0, count)) - first);
    };
    const auto [west, columns] = span(extent.west, extent.east, shape.origin.x, shape.stepX, shape.columns);
    const auto [south, rows] = span(extent.south, extent.north, shape.origin.y, shape.stepY, shape.rows);
    if (std::min(columns, rows) < 8)
        throw Error("area-too-small", Text::tr("The area must hold at least 8 x 8 nodes of the grid."));
    Grid part{{shape.node(west, south), shape.stepX, shape.stepY, columns, rows}, {}, grid.crs};
    for (int row = 0; row < rows; ++row)
        std::copy_n(&grid.values[shape.index(west, south + row)], columns, std::back_inserter(part.values));
    return part;
}

double widthOf(const GridShape& shape)
{
    const Extent extent = shape.nodeExtent();
    return shape.rows > 1 ? std::min(extent.width(), extent.height()) : extent.width();
}

/// The height is brought to about half the depth, where the share is most telling.
std::optional<DepthEstimate> byDecay(const Grid& anomaly, std::size_t peak, Point place, Feedback& feedback)
{
    const bool isProfile = anomaly.shape.rows == 1;
    const FourierGrid fourier(anomaly, FourierGrid::Edges::Tapered, widthOf(anomaly.shape) / 8, feedback);
    double height = 2 * finestStepOf(anomaly.shape);
    double share = missing;
    for (int pass = 0; pass < 4; ++pass) {
        if (pass > 0)
            height = std::min(depthByDecay(height, share, isProfile ? 1 : 1.5) / 2, widthOf(anomaly.shape) / 8);
        share = fourier.filtered([height](double kx, double ky) { return std::exp(-height * std::hypot(kx, ky)); },
                                 feedback)[peak] /
                anomaly.values[peak];
        if (!(share > 0.01 && share < 0.99))
            return std::nullopt;
    }
    constexpr double forLevel = 0.2; // the share rests on the zero level, which is never known well
    return DepthEstimate{
        DepthMethod::Decay, place, (1 - forLevel) * depthByDecay(height, share, 1),
        (1 + forLevel) * depthByDecay(height, share, isProfile ? 1 : 2),
        (isProfile ? Text::tr("the peak keeps %1 % at %2 m up; the centre of a level cylinder, ± 20 %")
                   : Text::tr("the peak keeps %1 % at %2 m up; the centre of a level cylinder or a sphere, ± 20 %"))
            .arg(fixed(100 * share, 0), significant(height, 2))};
}

std::optional<DepthEstimate> byLostMinimum(Grid anomaly, Grid given, double noise, Point place, Feedback& feedback)
{
    constexpr std::size_t mostNodes = 12'000;
    noise = knownOr(noise, noiseOf(given));
    while (anomaly.shape.size() > mostNodes && anomaly.shape.rows > 16) {
        anomaly = halved(anomaly, 1);
        given = halved(given, 1);
        noise /= 2;
    }
    const DownwardField field(anomaly, given.values, noise, false, feedback);
    const double step = finestStepOf(anomaly.shape);
    const double deepest = widthOf(anomaly.shape) / 3;
    double last = missing;
    for (double depth = step; depth < deepest; depth += std::max(step / 2, depth / 8)) {
        feedback.advance(std::sqrt(depth / deepest));
        Feedback quiet = Feedback::silentPartOf(feedback);
        if (field.choose(depth, missing, quiet).rule == Criterion::Rule::Minimum)
            last = depth;
        else if (isKnown(last))
            return DepthEstimate{
                DepthMethod::Minimum, place, last / 1.5, depth / 0.65,
                Text::tr("the criterion has a minimum at %1 m and none at %2 m; the shallowest singular point")
                    .arg(significant(last, 3), significant(depth, 3))};
    }
    return std::nullopt;
}

/// The power of point or line sources falls as exp(−2 k depth), down to the noise.
std::optional<DepthEstimate> bySpectrum(const Grid& grid, Point place, Feedback& feedback)
{
    std::vector<SpectralPower> band = radialSpectrum(grid, feedback);
    if (band.size() < 8)
        return std::nullopt;
    double floor = 0;
    const std::size_t tail = band.size() / 4;
    for (const SpectralPower& ring : std::span(band).last(tail))
        floor += ring.y / static_cast<double>(tail);
    floor = std::max(10 * floor, 1e-5 * std::ranges::max(band, {}, &Point::y).y);
    band.erase(std::ranges::find_if(band, [floor](const SpectralPower& ring) { return ring.y <= floor; }), band.end());
    if (band.size() < 4)
        return std::nullopt;
    const auto depthOf = [](std::span<const SpectralPower> part) {
        ScatteredValues logs;
        for (const SpectralPower& ring : part) {
            logs.points.push_back({ring.x, 0});
            logs.values.push_back(std::log(ring.y));
        }
        return -TrendPlane::through(logs).slope.x / 2;
    };
    const std::size_t part = (2 * band.size() + 2) / 3;
    const auto [least, greatest] =
        std::minmax({depthOf(band), depthOf(std::span(band).first(part)), depthOf(std::span(band).last(part))});
    if (!(least > 0))
        return std::nullopt;
    return DepthEstimate{
        DepthMethod::Spectrum, place, 0.9 * least, 1.1 * greatest,
        Text::tr("slopes for waves of %1 to %2 m, ± 10 %; the mean of all sources, each taken as compact")
            .arg(significant(2 * pi / band.back().x, 2), significant(2 * pi / band.front().x, 2))};
}

} // namespace

QString DepthEstimate::label() const
{
    return Text::tr("%1 %2–%3 m")
        .arg(depthMethods()[static_cast<int>(method)].label, significant(least, 2), significant(greatest, 2));
}

Parameters depthParameters()
{
    using enum Parameter::Type;
    return {
        {.id = param::method,
         .label = Text::tr("Method"),
         .help = Text::tr("From the decay of the strongest anomaly with height, from the depth at which continuation "
                          "loses its minimum, from the spectrum, or by Euler deconvolution."),
         .type = OneOf,
         .initial = "all",
         .choices = depthMethods()},
        {.id = param::index,
         .label = Text::tr("Structural index"),
         .help = Text::tr("For Euler: 2 a sphere, 1 a level cylinder or a pipe, 0 a thin step. If unset, the ranges "
                          "span 1 to 2 on a grid, and 0.5 to 1 on a profile."),
         .type = Number,
         .min = 0,
         .max = 3},
        {.id = param::window,
         .label = Text::tr("Window"),
         .help = Text::tr("For Euler: its side, best about twice the depth. If unset, a sixth of the field's."),
         .type = Number,
         .unit = Unit::metre,
         .min = 0.001,
         .max = 1e8},
        noiseParameter()};
}

double depthByDecay(double height, double share, double power)
{
    const double ratio = std::pow(share, 1 / power);
    return height * ratio / (1 - ratio);
}

std::vector<DepthEstimate> estimateDepths(const Grid& grid, const Arguments& options, std::span<const Point> area,
                                          Feedback& feedback)
{
    const Grid given = croppedTo(grid, area);
    requireValues(given);
    feedback.begin(Text::tr("Estimating depths"));
    const Grid anomaly = PreparedGrid(given, true, feedback).grid;
    if (anomaly.crs != given.crs)
        throw Error("not-true-metres", Text::tr("Depths need a map in true metres. Choose another system of the map."));
    std::size_t peak = 0;
    const auto sizeAt = [&](std::size_t k) { return isKnown(given.values[k]) ? std::abs(anomaly.values[k]) : -1; };
    for (std::size_t k = 0; k < anomaly.values.size(); ++k)
        peak = sizeAt(k) > sizeAt(peak) ? k : peak;
    if (!(sizeAt(peak) > 1e-9))
        throw Error("no-anomaly", Text::tr("The field is a plane, and has no anomaly to take a depth from."));
    const auto [row, column] = std::lldiv(static_cast<long long>(peak), given.shape.columns);
    const Point place = given.shape.node(static_cast<double>(column), static_cast<double>(row));

    std::vector<DepthEstimate> all;
    const auto wants = [&](const QString& id) {
        return options[param::method] == id || options[param::method] == u"all";
    };
    const auto take = [&](const std::optional<DepthEstimate>& estimate, const QString& id, const QString& otherwise) {
        estimate ? all.push_back(*estimate) : feedback.warn(id, otherwise);
    };
    if (wants("decay"))
        take(byDecay(anomaly, peak, place, feedback), "no-decay-depth",
             Text::tr("No depth from decay: the peak does not fall with height."));
    if (wants("minimum"))
        take(byLostMinimum(anomaly, given, options[param::sd], place, feedback), "no-criterion-depth",
             Text::tr(
                 "No depth from the criterion: it has no minimum to lose, as for exact data, or keeps it throughout."));
    if (wants("spectrum"))
        take(bySpectrum(given, given.shape.nodeExtent().centre(), feedback), "no-spectrum-depth",
             Text::tr("No depth from the spectrum: too little of it stands above the noise."));
    if (wants("euler")) {
        const std::vector<DepthEstimate> clusters = eulerDepths(anomaly, given, options, feedback);
        all.insert(all.end(), clusters.begin(), clusters.end());
        if (clusters.empty())
            feedback.warn("no-euler-depth",
                          Text::tr("No depth from Euler's equation: no windows agree on a source above the noise. Try "
                                   "another window or index."));
    }
    return all;
}

Table depthsTable(const std::vector<DepthEstimate>& estimates, bool isProfile)
{
    using Row = DepthEstimate;
    QMap<QString, QString> labels;
    for (const Choice& method : depthMethods())
        labels[method.id] = method.label;
    TableBuilder table(estimates);
    table
        .choice("method", Text::tr("Method"), labels,
                [](const Row& row) { return depthMethods()[static_cast<int>(row.method)].id; })
        .number(
            isProfile ? "distance_m" : "easting", isProfile ? Text::tr("Distance, m") : Text::tr("Easting"), 0,
            [](const Row& row) { return row.place.x; }, 6);
    if (!isProfile)
        table.number(
            "northing", Text::tr("Northing"), 0, [](const Row& row) { return row.place.y; }, 6);
    return table.number("least_depth_m", Text::tr("Depth from, m"), 1, &Row::least)
        .number("greatest_depth_m", Text::tr("To, m"), 1, &Row::greatest)
        .text("basis", Text::tr("Basis"), &Row::basis)
        .take();
}

} // namespace isogal
