#pragma once

#include "core/base/geometry.h"

namespace isogal {

/// How stations are spread over the ground. Lengths are in the points' own unit.
struct Layout {
    std::size_t places = 0; ///< distinct positions
    Point centre{};
    Point axis{1, 0};   ///< unit vector along which the stations spread most
    double length = 0;  ///< standard deviation along the axis
    double breadth = 0; ///< and across it
    double step = 0;    ///< typical distance to the nearest station
    double gap = 0;     ///< distance to the next line of stations, or between scattered ones, where they are sparser

    /// The stations say next to nothing about the field across their line.
    [[nodiscard]] bool isOneLine() const { return breadth < 0.03 * length; }
    [[nodiscard]] bool isCollinear() const { return breadth <= 1e-5 * length; }
};

/// The points must all be known.
[[nodiscard]] Layout measureLayout(std::span<const Point> points);

} // namespace isogal
