#include "core/field/sources/equivalent.h"

#include "core/base/error.h"
#include "core/base/minimise.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/background.h"
#include "core/field/groups.h"
#include "core/field/pointindex.h"
#include "core/field/sources/effectsum.h"
#include "core/field/sources/solvers.h"

#include <complex>
#include <numeric>

namespace isogal {
namespace {

std::vector<Vector3> placesOf(const ScatteredValues& data)
{
    std::vector<Vector3> places;
    for (std::size_t k = 0; k < data.size(); ++k)
        places.push_back({data.points[k].x, data.points[k].y, data.heights.empty() ? 0 : data.heights[k]});
    return places;
}

std::vector<double> remainders(const ScatteredValues& data, const TrendPlane& trend, const MirroredSources& layer)
{
    std::vector<double> values(data.size());
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = (data.values[k] - trend.at(data.points[k])) * layer.stretchAt(layer.stations[k]);
    return values;
}

/// Stations that are left out one by one, followed by those around them.
struct TestWindow {
    std::vector<std::size_t> members;
    std::size_t tested;
    double weight;
};

/// A small survey whole; of a large one some tiles, with the roughest among them, or the anomalies would be missed.
std::vector<TestWindow> testWindowsOf(const ScatteredValues& data)
{
    constexpr std::size_t mostWhole = 600;
    constexpr std::size_t windowSize = 330;
    if (data.size() <= mostWhole)
        return {{spreadSample(data.size(), data.size()), data.size(), 1}};
    constexpr std::size_t mostInTile = 150;
    const std::vector<std::vector<std::size_t>> tiles =
        compactGroups(data.points, std::numeric_limits<int>::max(), mostInTile);
    std::vector<Point> centres;
    std::vector<double> roughness;
    for (const std::vector<std::size_t>& tile : tiles) {
        const TrendPlane plane = TrendPlane::through(data.only(tile));
        centres.push_back(plane.centre);
        roughness.push_back(std::transform_reduce(tile.begin(), tile.end(), 0.0, std::plus(), [&](std::size_t k) {
            return square(data.values[k] - plane.at(data.points[k]));
        }));
    }
    const PointIndex index(data.points);
    std::vector<TestWindow> windows;
    for (const auto& [k, weight] : sampleBySize(roughness, 16)) {
        TestWindow& window = windows.emplace_back(TestWindow{tiles[k], tiles[k].size(), weight});
        for (const std::size_t other : index.nearestIndices(centres[k], windowSize)) {
            if (std::ranges::count(tiles[k], other) == 0)
                window.members.push_back(other);
        }
    }
    return windows;
}

EquivalentSources::Choice chooseSources(const MergedValues& merged, const TrendPlane& trend, const SourceOptions& given,
                                        Feedback& feedback)
{
    feedback.begin(Text::tr("Choosing depth and damping"));
    const ScatteredValues& data = merged.data;
    const std::vector<TestWindow> windows = testWindowsOf(data);
    const double weights =
        std::transform_reduce(windows.begin(), windows.end(), 0.0, std::plus(), std::mem_fn(&TestWindow::weight));
    const std::vector<Vector3> places = placesOf(data);

    const auto optionsAt = [&](const std::vector<double>& p) {
        SourceOptions options = given;
        options.depth = knownOr(given.depth, merged.spacing * std::exp2(p[0]));
        options.damping = knownOr(given.damping, std::pow(10, p[1]));
        return options;
    };
    // Where the stations cluster, the sparse ones need far deeper sources than the usual spacing suggests.
    Extent extent;
    extent.include(data.points);
    const double sparser = std::log2(
        std::max(1.0, std::sqrt(extent.width() * extent.height() / static_cast<double>(data.size())) / merged.spacing));
    // Deep sources with little damping make the iterations crawl, and gain only on data with no noise.
    const bool isDirect = data.size() <= mostForCholesky;
    const Minimum best = minimise(
        {{1.5 + sparser / 2, isKnown(given.depth) ? 0.0 : 1.0, -1.5, sparser + (isDirect ? 4.5 : 3.5)},
         {-3, isKnown(given.damping) ? 0.0 : 1.0, isDirect ? -9.0 : -5.0, 1}},
        2, [&](const std::vector<double>& p) {
            feedback.throwIfCancelled();
            const SourceOptions options = optionsAt(p);
            const MirroredSources layer(places, options.depth, options.curvature);
            const std::vector<double> values = remainders(data, trend, layer);
            const double ridge = options.damping * layer.usualInfluence();
            std::vector<double> errors(windows.size());
            parallelFor(windows.size(), [&](std::size_t k) {
                errors[k] =
                    windows[k].weight *
                    square(rootMeanSquare(missesLeftOut(layer, ridge, values, windows[k].members, windows[k].tested)));
            });
            return std::sqrt(std::accumulate(errors.begin(), errors.end(), 0.0) / weights);
        });
    constexpr std::size_t fewestToTest = 12; // with fewer, the plane takes up much of the error
    return {optionsAt(best.place), data.size() < fewestToTest ? missing : best.cost};
}

} // namespace

EquivalentSources::EquivalentSources(const ScatteredValues& data, const SourceOptions& options, Feedback& feedback)
    : m_merged(mergeRepeats(data)), m_trend(options.removesTrend ? backgroundOf(m_merged.data) : TrendPlane()),
      m_choice(chooseSources(m_merged, m_trend, options, feedback)),
      m_layer(placesOf(m_merged.data), m_choice.options.depth, options.curvature)
{
    feedback.begin(Text::tr("Fitting equivalent sources"));
    const std::vector<double> values = remainders(m_merged.data, m_trend, m_layer);
    const double ridge = m_choice.options.damping * m_layer.usualInfluence();
    const double size = rootMeanSquare(values);
    const double tolerance = std::clamp(m_choice.error / 10, 1e-5 * size, 1e-2 * size);
    m_strengths = m_layer.strengthsOf(values.size() <= mostForCholesky
                                          ? solveByCholesky(m_layer, ridge, values)
                                          : solveIteratively(m_layer, ridge, values, tolerance, feedback));
    std::vector<double> misses = at(m_layer.stations, Quantity::Field, feedback);
    std::transform(misses.begin(), misses.end(), m_merged.data.values.begin(), misses.begin(), std::minus());
    m_misfit = rootMeanSquare(misses);
}

std::vector<double> EquivalentSources::at(std::span<const Vector3> places, Quantity quantity,
                                          const Feedback& feedback) const
{
    for (const Vector3& place : places) {
        if (m_layer.heightOf(place) < m_layer.mirrorHeight)
            throw Error("level-too-low",
                        Text::tr("A height of %1 m is too near the equivalent sources; the fit holds above %2 m.")
                            .arg(compact(m_layer.heightOf(place), 1), compact(m_layer.mirrorHeight, 1)));
    }
    using enum Measure::Order;
    constexpr double eotvos = eotvosPerGradient;
    const Vector3 east{1, 0, 0};
    const Vector3 north{0, 1, 0};
    // Vx, the pull to the east, is the attraction against the west.
    const std::array<std::pair<Measure, double>, 9> measures{{{m_layer.measure, 1},
                                                              {{.order = Gradient, .along = east}, eotvos},
                                                              {{.order = Gradient, .along = north}, eotvos},
                                                              {{.order = Gradient}, eotvos},
                                                              {{Gradient, -1 * east, east}, eotvos},
                                                              {{Gradient, -1 * east, north}, eotvos},
                                                              {{.order = SecondVertical}, 1e6},
                                                              {{.order = Potential}, 1 / milliGalPerSi},
                                                              {m_layer.measure, 1}}};
    const auto& [measure, scale] = measures.at(static_cast<std::size_t>(quantity));
    const EffectSum sum(m_layer.sources, places);
    std::vector<double> values = sum(measure, m_strengths, feedback);
    const std::vector<double> vertical =
        quantity == Quantity::RadialLessVertical ? sum({}, m_strengths, feedback) : std::vector<double>();
    const double slope = quantity == Quantity::Dx ? m_trend.slope.x : quantity == Quantity::Dy ? m_trend.slope.y : 0;
    for (std::size_t k = 0; k < values.size(); ++k) {
        if (quantity == Quantity::Field)
            values[k] = values[k] / m_layer.stretchAt(places[k]) + m_trend.at({places[k].x, places[k].y});
        else if (quantity == Quantity::RadialLessVertical)
            values[k] = values[k] / m_layer.stretchAt(places[k]) - vertical[k];
        else
            values[k] = scale * (values[k] + slope);
    }
    return values;
}

double EquivalentSources::power(double wavenumber, double height) const
{
    constexpr int directions = 24; // over half the circle; the other half mirrors it
    std::vector<double> amplitudes(m_strengths.size());
    for (std::size_t k = 0; k < amplitudes.size(); ++k)
        amplitudes[k] = 2 * pi * m_strengths[k] * std::exp(-wavenumber * (height - m_layer.sources[k].z));
    std::vector<double> powers(directions);
    parallelFor(directions, [&](std::size_t direction) {
        const std::complex<double> wave = std::polar(wavenumber, pi * static_cast<double>(direction) / directions);
        std::complex<double> sum = 0;
        for (std::size_t k = 0; k < amplitudes.size(); ++k) {
            const Vector3 offset = m_layer.sources[k] - m_layer.sources[0];
            sum += amplitudes[k] * std::polar(1.0, wave.real() * offset.x + wave.imag() * offset.y);
        }
        powers[direction] = std::norm(sum);
    });
    return std::accumulate(powers.begin(), powers.end(), 0.0) / directions;
}

} // namespace isogal
