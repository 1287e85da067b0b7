#include "core/seismic/structure/depthconversion.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"

#include <set>

namespace isogal {

namespace {

using ConversionMethod = DepthConversion::Method;

constexpr std::size_t wellsForRegression = 4;
constexpr double leastWellCorrelation = 0.7;

/// A well's depth beside the map's value there: its time, or its seismic depth.
struct WellPair {
    Point place;
    double mapped;
    double depth;
};

struct DepthLine {
    explicit DepthLine(std::span<const WellPair> wells)
    {
        Point mean{0, 0};
        for (const WellPair& well : wells)
            mean = {mean.x + well.mapped / static_cast<double>(wells.size()),
                    mean.y + well.depth / static_cast<double>(wells.size())};
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (const WellPair& well : wells) {
            xx += square(well.mapped - mean.x);
            xy += (well.mapped - mean.x) * (well.depth - mean.y);
            yy += square(well.depth - mean.y);
        }
        if (xx > 1e-16 * square(mean.x))
            std::tie(correlation, slope, intercept) =
                std::tuple(xy / std::sqrt(xx * yy), xy / xx, mean.y - xy / xx * mean.x);
    }

    double correlation = missing;
    double slope = missing;
    double intercept = missing;
};

/// The values for which a line through the wells can be trusted: their own range, and as much again to either side.
struct WellRange {
    explicit WellRange(std::span<const WellPair> wells)
    {
        const auto [first, last] = std::ranges::minmax(wells, {}, &WellPair::mapped);
        least = 2 * first.mapped - last.mapped;
        greatest = 2 * last.mapped - first.mapped;
    }

    [[nodiscard]] bool excludes(double mapped) const { return mapped < least || mapped > greatest; }

    double least;
    double greatest;
};

bool suitsRegression(std::span<const WellPair> wells, const Grid& times)
{
    return wells.size() >= wellsForRegression && DepthLine(wells).correlation > leastWellCorrelation &&
           std::ranges::none_of(times.values, [range = WellRange(wells)](double time) { return range.excludes(time); });
}

/// Depth from the map's value, so that every well is honoured.
class WellLaw {
public:
    WellLaw(std::span<const WellPair> wells, bool isRatio)
        : m_slope(isRatio ? missing : DepthLine(wells).slope), m_isRatio(isRatio), m_surface(surfaceOf(wells))
    {
    }

    [[nodiscard]] double depthAt(Point place, double mapped) const
    {
        return m_isRatio ? m_surface.at(place) * mapped : m_surface.at(place) + m_slope * mapped;
    }
    [[nodiscard]] const std::vector<Point>& hull() const { return m_surface.hull(); }

private:
    [[nodiscard]] SparseSurface surfaceOf(std::span<const WellPair> wells) const
    {
        std::vector<Point> places;
        std::vector<double> values;
        for (const WellPair& well : wells) {
            places.push_back(well.place);
            values.push_back(m_isRatio ? well.depth / well.mapped : well.depth - m_slope * well.mapped);
        }
        return {places, values};
    }

    double m_slope;
    bool m_isRatio;
    SparseSurface m_surface;
};

std::vector<WellPair> pairsOn(const Grid& mapped, const std::vector<WellTie>& wells, const Faults& faults)
{
    std::vector<WellPair> pairs;
    for (const WellTie& well : wells) {
        if (isKnown(well.time))
            pairs.push_back({well.place, faults.sample(mapped, well.place), well.depth});
    }
    return pairs;
}

void timeWells(std::vector<WellTie>& wells, const Grid& times, const Faults& faults, Feedback& feedback)
{
    QStringList outside;
    QStringList odd;
    for (WellTie& well : wells) {
        well.time = faults.sample(times, well.place);
        if (!isKnown(well.time))
            outside.append(well.name);
        if (const double velocity = 2 * well.depth / well.time; velocity < 300 || velocity > 8000)
            odd.append(Text::tr("%1 (%2 m/s)").arg(well.name, fixed(velocity, 0)));
    }
    feedback.warnOf("wells-off-map", Text::tr("Wells off the time map, which are left out"), outside);
    feedback.warnOf("well-velocity-non-physical",
                    Text::tr("Wells whose depth gives a non-physical average velocity; check the datum and the unit"),
                    odd);
}

void honourWells(DepthConversion& result, const Faults& faults, Feedback& feedback)
{
    const bool isRatio = result.method == ConversionMethod::WellVelocity;
    Grid& grid = result.depths;
    const std::vector<WellPair> pairs = pairsOn(grid, result.wells, faults);
    if (const std::size_t needed = isRatio ? 1 : wellsForRegression; pairs.size() < needed)
        throw Error(
            "too-few-wells",
            Text::tr(
                "This way of depth conversion needs %1 or more wells on the map with a top of the horizon, and has %2.")
                .arg(formatInteger(needed), formatInteger(pairs.size())));
    const DepthLine line(pairs);
    std::tie(result.correlation, result.slope, result.intercept) =
        std::tie(line.correlation, line.slope, line.intercept);
    if (!isRatio && !(line.slope > 0))
        throw Error("regression-meaningless",
                    Text::tr("The wells' depths do not grow with the map's values, so a regression means nothing. "
                             "Convert by well velocity."));
    if (!isRatio && line.correlation <= leastWellCorrelation)
        feedback.warn("wells-correlate-poorly",
                      Text::tr("The wells' depths correlate with the map by only %1. Well velocity is the safer way.")
                          .arg(fixed(line.correlation, 2)));
    std::size_t next = 0;
    for (WellTie& well : result.wells) {
        if (!isKnown(well.time) || pairs.size() < 2)
            continue;
        std::vector<WellPair> others = pairs;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(next));
        const double mapped = pairs[next++].mapped;
        well.leftOutError =
            WellLaw(others, isRatio || WellRange(others).excludes(mapped)).depthAt(well.place, mapped) - well.depth;
    }
    const WellLaw law(pairs, isRatio);
    result.wellHull = law.hull();
    const WellLaw byVelocity(pairs, true);
    const WellRange range(pairs);
    const auto [earliest, latest] = std::ranges::minmax(pairs, {}, &WellPair::mapped);
    std::vector<double> departures;
    double remote = 0;
    for (int row = 0; row < grid.shape.rows; ++row) {
        feedback.throwIfCancelled();
        for (int column = 0; column < grid.shape.columns; ++column) {
            const Point node = grid.shape.node(column, row);
            const double mapped = grid.at(column, row);
            if (!isKnown(mapped))
                continue;
            grid.at(column, row) = law.depthAt(node, mapped);
            departures.push_back(range.excludes(mapped) ? grid.at(column, row) - byVelocity.depthAt(node, mapped) : 0);
            remote += mapped < 0.8 * earliest.mapped || mapped > 1.25 * latest.mapped ? 1 : 0;
        }
    }
    result.extrapolation = rootMeanSquare(departures);
    if (const double share = 100 * remote / static_cast<double>(departures.size()); share >= 1)
        feedback.warn("depths-beyond-wells",
                      Text::tr("%1 % of the map is over a fifth shallower or deeper than any well. Velocity changes "
                               "with depth, and no well checks it there.")
                          .arg(fixed(share, 0)));
}

} // namespace

SparseSurface::SparseSurface(std::vector<Point> places, std::vector<double> values)
    : m_places(std::move(places)), m_values(std::move(values)), m_triangles(delaunayTrianglesOf(m_places)),
      m_hull(convexHullOf(m_places))
{
    std::set<std::pair<std::size_t, std::size_t>> edges;
    for (const Triangle& triangle : m_triangles) {
        for (std::size_t k = 0; k < 3; ++k) {
            if (edges.erase({triangle[(k + 1) % 3], triangle[k]}) == 0)
                edges.emplace(triangle[k], triangle[(k + 1) % 3]);
        }
    }
    m_rim.assign(edges.begin(), edges.end());
    // Places on one line are joined in their order along it.
    std::vector<std::size_t> order(m_triangles.empty() ? m_places.size() : 0);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [this](std::size_t k) { return distance(m_hull.front(), m_places[k]); });
    for (std::size_t k = 0; k < order.size(); ++k)
        m_rim.emplace_back(order[k], order[std::min(k + 1, order.size() - 1)]);
}

double SparseSurface::at(Point place) const
{
    for (const Triangle& triangle : m_triangles) {
        if (const auto weights = weightsIn(triangle, m_places, place))
            return (*weights)[0] * m_values[triangle[0]] + (*weights)[1] * m_values[triangle[1]] +
                   (*weights)[2] * m_values[triangle[2]];
    }
    double nearest = HUGE_VAL;
    double value = missing;
    for (const auto& [from, to] : m_rim) {
        const double share = shareAlong(m_places[from], m_places[to], place);
        if (const double away = distance(place, between(m_places[from], m_places[to], share)); away < nearest)
            std::tie(nearest, value) = std::pair(away, std::lerp(m_values[from], m_values[to], share));
    }
    return value;
}

DepthAccuracy DepthAccuracy::fromMisties(double time, double timeError, double velocity, double velocityError)
{
    return {(velocity * timeError + time * velocityError) / 2,
            std::hypot(velocity * timeError, time * velocityError) / 2};
}

DepthConversion convertToDepth(const Grid& times, std::vector<WellTie> wells, DepthConversion::Method method,
                               const std::function<Grid()>& velocities, const Faults& faults, Feedback& feedback)
{
    timeWells(wells, times, faults, feedback);
    if (const std::vector<WellPair> pairs = pairsOn(times, wells, faults); method == ConversionMethod::Automatic)
        method = pairs.empty()                   ? ConversionMethod::SeismicVelocity
                 : suitsRegression(pairs, times) ? ConversionMethod::Regression
                                                 : ConversionMethod::WellVelocity;
    DepthConversion result{method, times, std::move(wells)};
    if (method == ConversionMethod::SeismicVelocity || method == ConversionMethod::Combined)
        std::ranges::transform(times.values, velocities().values, result.depths.values.begin(),
                               [](double time, double velocity) { return velocity * time / 2; });
    if (method != ConversionMethod::SeismicVelocity)
        honourWells(result, faults, feedback);

    std::vector<double> errors;
    QStringList missed;
    for (WellTie& well : result.wells) {
        well.misfit = faults.sample(result.depths, well.place) - well.depth;
        if (method == ConversionMethod::SeismicVelocity)
            well.leftOutError = well.misfit;
        else if (std::abs(well.misfit) > std::max(5.0, 0.01 * well.depth))
            missed.append(Text::tr("%1 (by %2 m)").arg(well.name, fixed(well.misfit, 0)));
        if (isKnown(well.leftOutError))
            errors.push_back(well.leftOutError);
    }
    feedback.warnOf("wells-conflict",
                    Text::tr("Wells that the map cannot honour, as another close by has a different depth"), missed);
    result.leaveOneOut = rootMeanSquare(errors);
    Point sums{0, 0};
    double count = 0;
    for (std::size_t k = 0; k < times.values.size(); ++k) {
        if (const double velocity = 2 * result.depths.values[k] / times.values[k]; std::isfinite(velocity)) {
            sums = {sums.x + times.values[k], sums.y + velocity};
            ++count;
        }
    }
    result.meanTime = sums.x / count;
    result.meanVelocity = sums.y / count;
    return result;
}

double carriedGravityError(double contrast, double depthError)
{
    return 2 * pi * gravitationalConstant * milliGalPerSi * std::abs(contrast) * depthError;
}

} // namespace isogal
