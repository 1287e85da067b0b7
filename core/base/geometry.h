#pragma once

#include "core/base/units.h"

#include <algorithm>
#include <span>

namespace isogal {

/// Easting and northing in metres, or longitude and latitude in degrees.
struct Point {
    double x = missing;
    double y = missing;

    [[nodiscard]] bool isKnown() const { return isogal::isKnown(x) && isogal::isKnown(y); }
    bool operator==(const Point&) const = default;
};

[[nodiscard]] inline double distance(Point a, Point b)
{
    return std::hypot(a.x - b.x, a.y - b.y);
}

[[nodiscard]] inline Point between(Point a, Point b, double share)
{
    return {a.x + share * (b.x - a.x), a.y + share * (b.y - a.y)};
}

/// How far from @p a to @p b, 0 to 1, their segment comes nearest to a place.
[[nodiscard]] inline double shareAlong(Point a, Point b, Point place)
{
    const double along = (place.x - a.x) * (b.x - a.x) + (place.y - a.y) * (b.y - a.y);
    return a == b ? 0 : std::clamp(along / (square(b.x - a.x) + square(b.y - a.y)), 0.0, 1.0);
}

/// By the even-odd rule. The last corner joins the first.
[[nodiscard]] inline bool encloses(std::span<const Point> corners, Point place)
{
    bool isInside = false;
    for (std::size_t k = 0; k < corners.size(); ++k) {
        const Point a = corners[k];
        const Point b = corners[(k + 1) % corners.size()];
        if ((a.y > place.y) != (b.y > place.y) && place.x < between(a, b, (place.y - a.y) / (b.y - a.y)).x)
            isInside = !isInside;
    }
    return isInside;
}

/// An upright rectangle. It starts empty and grows to include points.
struct Extent {
    double west = HUGE_VAL;
    double east = -HUGE_VAL;
    double south = HUGE_VAL;
    double north = -HUGE_VAL;

    void include(Point point)
    {
        if (point.isKnown())
            *this = {std::min(west, point.x), std::max(east, point.x), std::min(south, point.y),
                     std::max(north, point.y)};
    }

    void include(std::span<const Point> points)
    {
        for (const Point point : points)
            include(point);
    }

    [[nodiscard]] bool isEmpty() const { return west > east; }
    [[nodiscard]] double width() const { return east - west; }
    [[nodiscard]] double height() const { return north - south; }
    [[nodiscard]] Point centre() const { return {(west + east) / 2, (south + north) / 2}; }
    [[nodiscard]] Extent grown(double by) const { return {west - by, east + by, south - by, north + by}; }
    [[nodiscard]] bool contains(Point p) const { return p.x >= west && p.x <= east && p.y >= south && p.y <= north; }
    [[nodiscard]] Point nearestTo(Point p) const
    {
        return {std::clamp(p.x, west, east), std::clamp(p.y, south, north)};
    }
    bool operator==(const Extent&) const = default;
};

} // namespace isogal
