#include "core/forward/sectionline.h"

#include <tuple>

namespace isogal {

SectionLine::SectionLine(std::span<const Point> corners)
{
    for (std::size_t k = 1; k < corners.size(); ++k) {
        const Point start = corners[k - 1];
        if (const double size = distance(start, corners[k]); size > 0)
            legs.push_back(
                {start, {(corners[k].x - start.x) / size, (corners[k].y - start.y) / size}, length(), length() + size});
    }
}

const SectionLine::Leg& SectionLine::legAt(double distance) const
{
    return *std::find_if(legs.begin(), legs.end() - 1, [distance](const Leg& leg) { return distance <= leg.to; });
}

double SectionLine::distanceOf(Point place, double reach) const
{
    constexpr double slack = 0.01; // m, to which lines are stored
    double found = missing;
    for (const Leg& leg : legs) {
        const double along = leg.distanceOf(place);
        const double nearest = std::clamp(along, leg.from, leg.to);
        if (const double gap = distance(place, leg.at(nearest)); gap <= reach) {
            const bool isBeyond =
                (&leg == &legs.front() && along < -slack) || (&leg == &legs.back() && along > leg.to + slack);
            std::tie(reach, found) = std::pair(gap, isBeyond ? missing : nearest);
        }
    }
    return found;
}

} // namespace isogal
