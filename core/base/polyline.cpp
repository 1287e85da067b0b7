#include "core/base/polyline.h"

namespace isogal {

std::vector<double> distancesAlong(std::span<const Point> points)
{
    std::vector<double> distances(points.size());
    for (std::size_t k = 1; k < points.size(); ++k)
        distances[k] = distances[k - 1] + distance(points[k - 1], points[k]);
    return distances;
}

Bracket::Bracket(std::span<const double> keys, double key)
{
    if (keys.size() < 2)
        return;
    after = std::upper_bound(keys.begin() + 1, keys.end() - 1, key) - keys.begin();
    before = after - 1;
    share = keys[after] > keys[before] ? std::clamp((key - keys[before]) / (keys[after] - keys[before]), 0.0, 1.0) : 0;
}

NearestPlace nearestOnLine(std::span<const Point> line, Point place)
{
    NearestPlace nearest;
    double along = 0;
    for (std::size_t k = 0; k < line.size(); ++k) {
        const Point next = line[std::min(k + 1, line.size() - 1)];
        const Point foot = between(line[k], next, shareAlong(line[k], next, place));
        if (const double away = distance(foot, place); away < nearest.away)
            nearest = {foot, along + distance(line[k], foot), away};
        along += distance(line[k], next);
    }
    return nearest;
}

std::vector<Point> convexHullOf(std::vector<Point> points)
{
    std::ranges::sort(points, {}, [](Point point) { return std::pair(point.x, point.y); });
    std::vector<Point> hull;
    // Andrew's monotone chains: the lower one, and then the upper.
    for (int side = 0; side < 2 && !points.empty(); ++side) {
        const std::size_t kept = std::max<std::size_t>(hull.size(), 1);
        for (const Point point : points) {
            while (hull.size() > kept && turnOf(hull[hull.size() - 2], hull.back(), point) <= 0)
                hull.pop_back();
            if (hull.empty() || hull.back() != point)
                hull.push_back(point);
        }
        std::ranges::reverse(points);
    }
    return hull;
}

CrossableLine::CrossableLine(std::vector<Point> points)
    : m_points(std::move(points)), m_distances(distancesAlong(m_points))
{
    for (std::size_t first = 0; first + 1 < m_points.size(); first += legsPerBox)
        m_boxes.emplace_back().include(
            std::span(m_points).subspan(first, std::min(legsPerBox + 1, m_points.size() - first)));
}

std::vector<CrossableLine::Crossing> CrossableLine::crossings(Point from, Point to) const
{
    constexpr double slack = 1e-7;
    Extent own;
    own.include(std::array{from, to});
    own = own.grown(0.001);
    std::vector<Crossing> found;
    for (std::size_t box = 0; box < m_boxes.size(); ++box) {
        const Extent& other = m_boxes[box];
        if (other.west > own.east || other.east < own.west || other.south > own.north || other.north < own.south)
            continue;
        for (std::size_t k = box * legsPerBox; k < std::min((box + 1) * legsPerBox, m_points.size() - 1); ++k) {
            const Point a = m_points[k];
            const Point b = m_points[k + 1];
            const double sine = (to.x - from.x) * (b.y - a.y) - (to.y - from.y) * (b.x - a.x);
            const double share = turnOf(from, a, b) / sine;
            const double leg = -turnOf(a, from, to) / sine;
            if (std::abs(share - 0.5) <= 0.5 + slack && std::abs(leg - 0.5) <= 0.5 + slack &&
                std::abs(sine) > slack * distance(from, to) * distance(a, b))
                found.push_back({share, std::lerp(m_distances[k], m_distances[k + 1], leg)});
        }
    }
    return found;
}

std::vector<CrossableLine::Crossing> CrossableLine::crossings(const CrossableLine& other) const
{
    std::vector<Crossing> all;
    for (std::size_t k = 1; k < other.m_points.size(); ++k) {
        for (const Crossing& crossing : crossings(other.m_points[k - 1], other.m_points[k]))
            all.push_back({std::lerp(other.m_distances[k - 1], other.m_distances[k], crossing.share), crossing.along});
    }
    std::ranges::sort(all, {}, &Crossing::share);
    const auto isSame = [](const Crossing& a, const Crossing& b) {
        return std::hypot(a.share - b.share, a.along - b.along) < 0.01;
    };
    all.erase(std::unique(all.begin(), all.end(), isSame), all.end());
    return all;
}

} // namespace isogal
