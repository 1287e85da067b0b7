#pragma once

#include "core/base/geometry.h"

#include <vector>

namespace isogal {

/// A broken line on the map, measured from its start.
struct SectionLine {
    struct Leg {
        Point start;
        Point direction; ///< of unit length
        double from;     ///< the distances of its ends, m
        double to;

        [[nodiscard]] Point at(double distance) const
        {
            return {start.x + (distance - from) * direction.x, start.y + (distance - from) * direction.y};
        }
        [[nodiscard]] double distanceOf(Point place) const
        {
            return from + (place.x - start.x) * direction.x + (place.y - start.y) * direction.y;
        }
    };

    /// It has no legs unless there are two different corners.
    explicit SectionLine(std::span<const Point> corners = {});

    [[nodiscard]] double length() const { return legs.empty() ? 0 : legs.back().to; }
    /// The first and the last leg go on without end.
    [[nodiscard]] const Leg& legAt(double distance) const;
    [[nodiscard]] Point at(double distance) const { return legAt(distance).at(distance); }
    /// The distance of the nearest point of the line; missing if that is beyond @p reach, or the place beyond an end.
    [[nodiscard]] double distanceOf(Point place, double reach) const;

    std::vector<Leg> legs;
};

} // namespace isogal
