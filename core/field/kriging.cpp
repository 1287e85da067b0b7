#include "core/field/kriging.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/field/neighbourhoods.h"

#include <numeric>

namespace isogal {
namespace {

constexpr double discPerSide = 0.9; // above √½, so that a disc covers its square

struct Disc {
    Point centre;
    double radius;
    std::vector<std::uint32_t> targets;
};

/// The leaves of a quadtree that depends on the stations alone, so a place gets one value whatever else is asked for.
class DiscCover {
public:
    DiscCover(const ScatteredValues& data, const PointIndex& stations, std::span<const Point> at)
        : m_stations(stations), m_at(at)
    {
        Extent extent;
        extent.include(data.points);
        const double side = 3 * std::max(extent.width(), extent.height());
        m_ground = Extent{extent.centre().x, extent.centre().x, extent.centre().y, extent.centre().y}.grown(side / 2);
        std::vector<std::uint32_t> all(at.size());
        std::iota(all.begin(), all.end(), 0);
        divide(extent.centre(), side, all);
    }

    [[nodiscard]] double weight(const Disc& disc, std::uint32_t target) const
    {
        const Point place = m_ground.nearestTo(m_at[target]);
        const double inward =
            1 - (square(place.x - disc.centre.x) + square(place.y - disc.centre.y)) / square(disc.radius);
        return inward > 0 ? inward * inward * inward : 0;
    }

    std::vector<Disc> discs;

private:
    void divide(Point centre, double side, const std::vector<std::uint32_t>& candidates)
    {
        constexpr std::size_t mostInside = 16;
        Disc disc{centre, discPerSide * side, {}};
        std::ranges::copy_if(candidates, std::back_inserter(disc.targets),
                             [&](std::uint32_t target) { return weight(disc, target) > 0; });
        if (disc.targets.empty())
            return;
        const std::vector<Point> nearest = m_stations.nearest(centre, mostInside + 1);
        if (nearest.size() <= mostInside || distance(nearest.back(), centre) >= disc.radius)
            return discs.push_back(std::move(disc));
        for (const Point quarter : {Point{-1, -1}, Point{1, -1}, Point{-1, 1}, Point{1, 1}})
            divide({centre.x + quarter.x * side / 4, centre.y + quarter.y * side / 4}, side / 2, disc.targets);
    }

    const PointIndex& m_stations;
    std::span<const Point> m_at;
    Extent m_ground;
};

} // namespace

Kriged krige(const ScatteredValues& data, const Variogram& variogram, std::span<const Point> at, bool needsErrors,
             Feedback& feedback)
{
    const Neighbourhoods neighbourhoods(data.points, variogram.length);
    const DiscCover cover(data, neighbourhoods.all(), at);
    Kriged kriged{std::vector<double>(at.size()), std::vector<double>(needsErrors ? at.size() : 0)};
    std::vector<double> weights(at.size());
    constexpr std::size_t batchSize = 512;
    for (std::size_t first = 0; first < cover.discs.size(); first += batchSize) {
        feedback.advance(static_cast<double>(first) / static_cast<double>(cover.discs.size()));
        const auto batch = std::span(cover.discs).subspan(first, std::min(batchSize, cover.discs.size() - first));
        std::vector<std::vector<KrigingPatch::Estimate>> estimates(batch.size());
        parallelFor(batch.size(), [&](std::size_t k) {
            KrigingPatch patch(data, neighbourhoods.around(batch[k].centre, 44, 8, 3), variogram);
            for (const std::uint32_t target : batch[k].targets)
                estimates[k].push_back(patch.at(at[target], needsErrors));
        });
        for (std::size_t k = 0; k < batch.size(); ++k) {
            for (std::size_t i = 0; i < estimates[k].size(); ++i) {
                const std::uint32_t target = batch[k].targets[i];
                const double weight = cover.weight(batch[k], target);
                weights[target] += weight;
                kriged.values[target] += weight * estimates[k][i].value;
                if (needsErrors)
                    kriged.errors[target] += weight * estimates[k][i].sd;
            }
        }
    }
    for (std::vector<double>* sums : {&kriged.values, &kriged.errors})
        std::transform(sums->begin(), sums->end(), weights.begin(), sums->begin(), std::divides());
    if (!std::ranges::all_of(kriged.values, isKnown))
        throw Error("no-unique-solution",
                    Text::tr("Kriging cannot be solved for these stations. Choose another method."));
    return kriged;
}

} // namespace isogal
