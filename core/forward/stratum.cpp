#include "core/forward/stratum.h"

#include "core/forward/sums.h"
#include "core/terrain/relief.h"

#include <set>

namespace isogal {
namespace {

constexpr std::size_t mostDensityClasses = 12;

/// It stops at one more than the most.
std::set<double> densityClassesOf(const Stratum& body)
{
    std::set<double> classes;
    for (std::size_t k = 0; k < body.densities.size() && classes.size() <= mostDensityClasses; ++k) {
        if (isKnown(body.bottoms[k] + body.tops[k] + body.densities[k]) && body.densities[k] != 0)
            classes.insert(body.densities[k]);
    }
    return classes;
}

/// A terrain correction is the upward pull of what lies between the station's level and a surface. The body's effect is
/// therefore the correction of its bottom less that of its top.
std::vector<double> byHierarchy(const Stratum& body, std::span<const Vector3> places, bool isOnSphere,
                                Feedback& feedback)
{
    Places stations;
    std::vector<double> heights;
    std::vector<double> sums;
    Extent all = body.shape.cellExtent();
    for (const Vector3& place : places) {
        stations.points.push_back({place.x, place.y});
        heights.push_back(place.z);
        sums.push_back(isKnown(place.x + place.y + place.z) ? 0 : missing);
    }
    all.include(stations.points);
    const std::set<double> classes = densityClassesOf(body);
    for (const double density : classes) {
        const TerrainOptions options{.earth = isOnSphere ? Earth::Sphere : Earth::Flat,
                                     .radius = 2 * (all.width() + all.height()),
                                     .isSmooth = false,
                                     .isOnGround = false,
                                     .belowZero = TerrainOptions::BelowZero::Land,
                                     .tolerance = Stratum::tolerance / 2 / static_cast<double>(classes.size()),
                                     .density = std::abs(density)};
        for (const bool isTop : {false, true}) {
            Dem surface{body.shape, std::vector<float>(body.shape.size()), {}, {{{}, body.shape.cellExtent()}}};
            for (std::size_t k = 0; k < surface.heights.size(); ++k) {
                const bool counts = body.densities[k] == density && isKnown(body.bottoms[k] + body.tops[k]);
                surface.heights[k] = static_cast<float>(!counts ? missing : isTop ? body.tops[k] : body.bottoms[k]);
            }
            const std::vector<TerrainEffect> effects =
                Relief({std::move(surface)}, options, feedback).effectsAt(stations, heights, feedback);
            for (std::size_t k = 0; k < sums.size(); ++k)
                sums[k] += (isTop ? -density : density) * effects[k].rock;
        }
    }
    return sums;
}

} // namespace

std::optional<Prism> Stratum::prismAt(int column, int row) const
{
    const std::size_t k = shape.index(column, row);
    if (!isKnown(bottoms[k] + tops[k] + densities[k]))
        return std::nullopt;
    const Point low = shape.node(column - 0.5, row - 0.5);
    const Point high = shape.node(column + 0.5, row + 0.5);
    return Prism{{low.x, high.x, low.y, high.y}, bottoms[k], tops[k], densities[k]};
}

std::vector<double> Stratum::effectsAt(std::span<const Vector3> places, FieldComponent component, bool isOnSphere,
                                       Feedback& feedback, Summing summing) const
{
    // The choice rests on the body alone, so that a station's value does not depend on the other stations.
    constexpr std::size_t cellsWorthAClass = 16'000;
    const std::size_t classes = densityClassesOf(*this).size();
    if (component == FieldComponent::Gravity && classes <= mostDensityClasses && summing != Summing::Prisms &&
        (summing == Summing::Hierarchy || shape.size() > classes * cellsWorthAClass))
        return byHierarchy(*this, places, isOnSphere, feedback);

    PrismSet set;
    std::vector<Prism> bent;
    for (int row = 0; row < shape.rows; ++row) {
        for (int column = 0; column < shape.columns; ++column) {
            const std::optional<Prism> prism = prismAt(column, row);
            if (prism)
                set.add(*prism);
            if (prism && isOnSphere)
                bent.push_back(*prism);
        }
    }
    return prismEffects(set, bent, places, component, feedback);
}

} // namespace isogal
