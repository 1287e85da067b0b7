#include "core/field/background.h"

#include "core/base/minimise.h"

#include <numeric>

namespace isogal {

Hull::Hull(std::span<const Point> points, Point centre) : m_centre(centre)
{
    constexpr int sides = 64;
    for (int k = 0; k < sides; ++k) {
        const Point normal{std::cos(2 * pi * k / sides), std::sin(2 * pi * k / sides)};
        double reach = 1e-9;
        for (const Point point : points)
            reach = std::max(reach, normal.x * (point.x - centre.x) + normal.y * (point.y - centre.y));
        m_sides.push_back({normal.x / reach, normal.y / reach});
    }
}

double Hull::outwardness(Point place) const
{
    double most = 0;
    for (const Point side : m_sides)
        most = std::max(most, side.x * (place.x - m_centre.x) + side.y * (place.y - m_centre.y));
    return most;
}

TrendPlane backgroundOf(const ScatteredValues& data, const ScatteredValues& rim)
{
    TrendPlane plane = TrendPlane::through(rim);
    ScatteredValues sample = data.only(spreadSample(data.size(), 3000));
    for (std::size_t k = 0; k < sample.size(); ++k)
        sample.values[k] -= plane.at(sample.points[k]);
    const Point peak =
        sample.points[std::ranges::max_element(sample.values, {}, [](double value) { return std::abs(value); }) -
                      sample.values.begin()];
    const double lowest = sample.heights.empty() ? 0 : std::ranges::min(sample.heights);
    Extent extent;
    extent.include(rim.points);
    // A mass deeper than this, or near the rim, cannot be told from the plane.
    const double deepest = std::min(extent.width(), extent.height()) / 4;
    if (sample.size() < 30 || !(deepest > 0) || !extent.grown(-deepest / 2).contains(peak))
        return plane;

    const ScatteredValues sparseRim = rim.only(spreadSample(rim.size(), 400));
    const double energy = std::inner_product(sample.values.begin(), sample.values.end(), sample.values.begin(), 0.0);
    TrendPlane tail;
    double strength = 0;
    const auto unexplained = [&](const std::vector<double>& p) {
        const Point above{peak.x + p[1] * deepest, peak.y + p[2] * deepest};
        const auto pullAt = [&](const ScatteredValues& stations, std::size_t k) {
            const double depth =
                deepest * std::exp2(p[0]) + (stations.heights.empty() ? 0 : stations.heights[k] - lowest);
            const double squared =
                square(stations.points[k].x - above.x) + square(stations.points[k].y - above.y) + square(depth);
            return depth / (squared * std::sqrt(squared));
        };
        ScatteredValues unit = sparseRim;
        for (std::size_t k = 0; k < unit.size(); ++k)
            unit.values[k] = pullAt(unit, k);
        tail = TrendPlane::through(unit);
        double shared = 0;
        double own = 0;
        for (std::size_t k = 0; k < sample.size(); ++k) {
            const double pull = pullAt(sample, k) - tail.at(sample.points[k]);
            shared += pull * sample.values[k];
            own += pull * pull;
        }
        strength = shared / own;
        return 1 - strength * shared / energy;
    };
    const double explained =
        1 - unexplained(minimise({{-1, 0.5, -6, 0}, {0, 0.08, -0.4, 0.4}, {0, 0.08, -0.4, 0.4}}, 4, unexplained).place);
    if (const double share = strength * std::pow(explained, 4); std::isfinite(share)) {
        plane.level -= share * tail.at(plane.centre);
        plane.slope = {plane.slope.x - share * tail.slope.x, plane.slope.y - share * tail.slope.y};
    }
    return plane;
}

TrendPlane backgroundOf(const ScatteredValues& data)
{
    return backgroundOf(data, data.only(TrendPlane::rimOf(data)));
}

} // namespace isogal
