#include "core/base/minimise.h"
#include "core/field/background.h"
#include "core/field/sources/equivalent.h"

#include <numeric>

namespace isogal {
namespace {

/// Nodes over the survey, high enough that a sum over them is the integral.
struct FluxPlane {
    explicit FluxPlane(const MergedValues& stations)
    {
        constexpr int across = 120;
        Extent extent;
        extent.include(stations.data.points);
        step = std::max(extent.width(), extent.height()) / across;
        height = step + (stations.data.heights.empty() ? 0 : std::ranges::max(stations.data.heights));
        const Hull hull(stations.data.points, TrendPlane::through(stations.data).centre);
        for (int row = 0; (row + 0.5) * step < extent.height(); ++row) {
            for (int column = 0; (column + 0.5) * step < extent.width(); ++column) {
                const Point node{extent.west + (column + 0.5) * step, extent.south + (row + 0.5) * step};
                if (hull.outwardness(node) <= 1)
                    nodes.push_back({node.x, node.y, height});
            }
        }
    }

    double step;
    double height;
    std::vector<Vector3> nodes;
};

double totalOf(const std::vector<double>& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0);
}

} // namespace

// The sum of the sources' own masses is no measure: those beyond the rim trade off against the background, and with
// noise it can even change sign.
EquivalentSources::Mass EquivalentSources::mass(const Feedback& feedback) const
{
    const FluxPlane plane(m_merged);
    std::vector<double> field = at(plane.nodes, Quantity::Field, feedback);
    const TrendPlane rimPlane = options().removesTrend ? TrendPlane::throughRim(m_merged.data) : TrendPlane();
    Vector3 centre;
    double weights = 0;
    for (std::size_t k = 0; k < field.size(); ++k) {
        field[k] -= rimPlane.at({plane.nodes[k].x, plane.nodes[k].y});
        centre = centre + square(square(field[k])) * plane.nodes[k];
        weights += square(square(field[k]));
    }
    const double kilogramsPerStrength = 1 / milliGalPerSi / gravitationalConstant;
    Mass mass{kilogramsPerStrength * totalOf(field) * square(plane.step) / (2 * pi)};
    if (!(weights > 0))
        return mass;

    // A unit point mass at that depth below the plane, with its own background taken off in the same way.
    ScatteredValues rim = m_merged.data.only(TrendPlane::rimOf(m_merged.data));
    const auto unitField = [&](double depth) {
        const Vector3 body = 1 / weights * centre - Vector3{0, 0, depth};
        const auto pullAt = [&body](const Vector3& place) {
            return (place.z - body.z) / std::pow(length(place - body), 3);
        };
        for (std::size_t k = 0; k < rim.size(); ++k)
            rim.values[k] = pullAt({rim.points[k].x, rim.points[k].y, rim.heights.empty() ? 0 : rim.heights[k]});
        const TrendPlane background = options().removesTrend ? TrendPlane::through(rim) : TrendPlane();
        std::vector<double> values(field.size());
        std::ranges::transform(plane.nodes, values.begin(), [&](const Vector3& node) {
            return pullAt(node) - background.at({node.x, node.y});
        });
        return values;
    };
    const auto product = [](const std::vector<double>& a, const std::vector<double>& b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    };
    const Minimum best = minimise({{3, 1, 0, 6}}, 6, [&](const std::vector<double>& p) {
        const std::vector<double> unit = unitField(plane.step * std::exp2(p[0]));
        return 1 - square(product(unit, field)) / (product(unit, unit) * product(field, field));
    });
    constexpr double mostUnexplained = 0.1;
    if (best.cost < mostUnexplained) {
        const double depth = plane.step * std::exp2(best.place[0]);
        mass.whole = kilogramsPerStrength * totalOf(field) / totalOf(unitField(depth));
        mass.centreHeight = plane.height - depth;
    }
    return mass;
}

} // namespace isogal
