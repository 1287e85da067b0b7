#include "core/field/groups.h"

#include <numeric>

namespace isogal {
namespace {

void addCompactGroups(std::span<const Point> points, std::span<std::size_t> members, int halvings,
                      std::size_t mostWhole, std::vector<std::vector<std::size_t>>& groups)
{
    if (halvings == 0 || members.size() <= mostWhole) {
        groups.emplace_back(members.begin(), members.end());
        return;
    }
    Extent extent;
    for (const std::size_t k : members)
        extent.include(points[k]);
    const auto along = extent.width() > extent.height() ? &Point::x : &Point::y;
    std::ranges::stable_sort(members, {}, [&](std::size_t k) { return points[k].*along; });
    addCompactGroups(points, members.first(members.size() / 2), halvings - 1, mostWhole, groups);
    addCompactGroups(points, members.subspan(members.size() / 2), halvings - 1, mostWhole, groups);
}

} // namespace

std::vector<std::vector<std::size_t>> compactGroups(std::span<const Point> points, int halvings, std::size_t mostWhole)
{
    std::vector<std::size_t> all(points.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<std::vector<std::size_t>> groups;
    addCompactGroups(points, all, halvings, mostWhole, groups);
    return groups;
}

} // namespace isogal
