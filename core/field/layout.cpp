#include "core/field/layout.h"

#include "core/base/statistics.h"
#include "core/field/pointindex.h"

namespace isogal {
namespace {

void measureSpread(Layout& layout, const std::vector<Point>& places)
{
    const auto count = static_cast<double>(places.size());
    layout.centre = {0, 0};
    for (const Point place : places)
        layout.centre = {layout.centre.x + place.x / count, layout.centre.y + place.y / count};
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (const Point place : places) {
        const Point offset{place.x - layout.centre.x, place.y - layout.centre.y};
        xx += square(offset.x) / count;
        xy += offset.x * offset.y / count;
        yy += square(offset.y) / count;
    }
    const double angle = std::atan2(2 * xy, xx - yy) / 2;
    const double swing = std::hypot((xx - yy) / 2, xy);
    layout.axis = {std::cos(angle), std::sin(angle)};
    layout.length = std::sqrt((xx + yy) / 2 + swing);
    layout.breadth = std::sqrt(std::max(0.0, (xx + yy) / 2 - swing));
}

/// Distance to the nearest station that lies well off the station's own line; missing if none of the neighbours does.
/// On survey lines the nearest station is on the same line, and says nothing of the width of the strips between them.
double distanceAcross(const std::vector<Point>& neighbours)
{
    const Point station = neighbours[0];
    const Point along{neighbours[1].x - station.x, neighbours[1].y - station.y};
    for (std::size_t i = 2; i < neighbours.size(); ++i) {
        const Point offset{neighbours[i].x - station.x, neighbours[i].y - station.y};
        if (std::abs(along.x * offset.y - along.y * offset.x) > std::abs(along.x * offset.x + along.y * offset.y))
            return distance(station, neighbours[i]);
    }
    return missing;
}

/// Repeats of a station that differ only by the error of their coordinates count as one place.
std::vector<Point> distinctPlaces(std::span<const Point> points)
{
    Extent extent;
    extent.include(points);
    const double grain = 0.05 * std::max(extent.width(), extent.height()) / static_cast<double>(points.size());
    struct Placed {
        std::pair<double, double> cell;
        Point point;
    };
    std::vector<Placed> placed(points.size());
    std::ranges::transform(points, placed.begin(), [&](Point p) {
        return Placed{grain > 0
                          ? std::pair(std::round((p.x - extent.west) / grain), std::round((p.y - extent.south) / grain))
                          : std::pair(0.0, 0.0),
                      p};
    });
    std::ranges::sort(placed, {}, [](const Placed& one) { return std::tie(one.cell, one.point.x, one.point.y); });
    std::vector<Point> places;
    for (std::size_t k = 0; k < placed.size(); ++k) {
        if (k == 0 || placed[k].cell != placed[k - 1].cell)
            places.push_back(placed[k].point);
    }
    return places;
}

} // namespace

Layout measureLayout(std::span<const Point> points)
{
    const std::vector<Point> places = distinctPlaces(points);
    Layout layout{.places = places.size()};
    if (places.size() < 2)
        return layout;
    measureSpread(layout, places);

    constexpr std::size_t mostSamples = 1000;
    constexpr std::size_t neighbourCount = 128; // reaches the next line when it is up to some 50 steps away
    const PointIndex index(places);
    std::vector<double> steps;
    std::vector<double> gaps;
    const std::size_t samples = std::min(places.size(), mostSamples);
    for (std::size_t k = 0; k < samples; ++k) {
        // Among scattered stations a few neighbours settle it, in a tenth of the time.
        std::vector<Point> neighbours = index.nearest(places[k * places.size() / samples], 10);
        if (!isKnown(distanceAcross(neighbours)))
            neighbours = index.nearest(neighbours[0], neighbourCount);
        steps.push_back(distance(neighbours[0], neighbours[1]));
        gaps.push_back(knownOr(distanceAcross(neighbours),
                               distance(neighbours[0], neighbours[std::min<std::size_t>(3, neighbours.size() - 1)])));
    }
    layout.step = median(steps);
    layout.gap = quantile(gaps, 0.85);
    return layout;
}

} // namespace isogal
