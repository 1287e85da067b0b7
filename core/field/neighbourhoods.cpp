#include "core/field/neighbourhoods.h"

#include <numeric>
#include <set>

namespace isogal {

Neighbourhoods::Neighbourhoods(const std::vector<Point>& points, double spacing) : m_all(points)
{
    constexpr std::size_t fewest = 8;
    constexpr std::size_t mostScales = 8;
    std::vector<std::size_t> kept(points.size());
    std::iota(kept.begin(), kept.end(), 0);
    for (double side = 3 * spacing; kept.size() > fewest && m_members.size() < mostScales; side *= 3) {
        std::set<std::pair<double, double>> squares;
        std::erase_if(kept, [&](std::size_t k) {
            return !squares
                        .emplace(std::floor((points[k].x - points[0].x) / side),
                                 std::floor((points[k].y - points[0].y) / side))
                        .second;
        });
        std::vector<Point> places(kept.size());
        std::ranges::transform(kept, places.begin(), [&points](std::size_t k) { return points[k]; });
        m_thinned.emplace_back(std::move(places));
        m_members.push_back(kept);
    }
}

std::vector<std::size_t> Neighbourhoods::around(Point place, std::size_t nearest, std::size_t perScale,
                                                std::size_t scales) const
{
    std::vector<std::size_t> found = m_all.nearestIndices(place, nearest);
    for (std::size_t scale = 0; scale < std::min(scales, m_members.size()); ++scale) {
        const std::size_t most = found.size() + perScale;
        for (const std::size_t k : m_thinned[scale].nearestIndices(place, 3 * perScale)) {
            if (found.size() < most && std::ranges::count(found, m_members[scale][k]) == 0)
                found.push_back(m_members[scale][k]);
        }
    }
    return found;
}

} // namespace isogal
