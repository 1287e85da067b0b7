#pragma once

#include "core/base/geometry.h"

#include <vector>

namespace isogal {

/// Missing if either is, which std::lerp does not promise.
[[nodiscard]] inline double mix(double from, double to, double share)
{
    return from + share * (to - from);
}

/// The distance of each point from the first, along the line.
[[nodiscard]] std::vector<double> distancesAlong(std::span<const Point> points);

/// Where a value falls among rising keys: between two neighbours, or at the nearer end.
struct Bracket {
    Bracket(std::span<const double> keys, double key);

    /// Linear between the two. On a key, a missing neighbour does no harm.
    [[nodiscard]] double of(std::span<const double> values) const
    {
        return share == 0 ? values[before] : share == 1 ? values[after] : mix(values[before], values[after], share);
    }
    [[nodiscard]] Point of(std::span<const Point> points) const
    {
        return between(points[before], points[after], share);
    }
    [[nodiscard]] std::size_t nearest() const { return share < 0.5 ? before : after; }

    std::size_t before = 0;
    std::size_t after = 0;
    double share = 0;
};

struct NearestPlace {
    Point place{};
    double along = missing; ///< from the line's first point
    double away = HUGE_VAL;
};

[[nodiscard]] NearestPlace nearestOnLine(std::span<const Point> line, Point place);

/// Anticlockwise, and closed: the first corner comes again at the end. Points on one line give its two ends.
[[nodiscard]] std::vector<Point> convexHullOf(std::vector<Point> points);

/// Twice the area of the triangle, positive if it runs anticlockwise.
[[nodiscard]] inline double turnOf(Point a, Point b, Point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// A line made ready for finding where segments cross it.
class CrossableLine {
public:
    struct Crossing {
        double share; ///< of the segment
        double along; ///< this line
    };

    explicit CrossableLine(std::vector<Point> points);

    /// Touching counts, and running alongside does not.
    [[nodiscard]] std::vector<Crossing> crossings(Point from, Point to) const;
    /// In order along the other line, whose distances stand in place of the shares. A shared corner counts once.
    [[nodiscard]] std::vector<Crossing> crossings(const CrossableLine& other) const;

    [[nodiscard]] const std::vector<Point>& points() const { return m_points; }
    [[nodiscard]] const std::vector<double>& distances() const { return m_distances; }

private:
    static constexpr std::size_t legsPerBox = 32;

    std::vector<Point> m_points;
    std::vector<double> m_distances;
    std::vector<Extent> m_boxes;
};

} // namespace isogal
