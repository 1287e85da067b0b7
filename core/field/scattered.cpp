#include "core/field/scattered.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/field/background.h"
#include "core/field/pointindex.h"

#include <numeric>
#include <random>

namespace isogal {
namespace {

/// To the fourth place around, so that repeats do not shorten it.
/// @param points  in order, so that those at the very same place are together
double usualSpacing(const std::vector<Point>& points, const PointIndex& index)
{
    std::vector<Point> places;
    std::ranges::unique_copy(points, std::back_inserter(places));
    if (places.size() < points.size())
        return usualSpacing(places, PointIndex(places));
    std::vector<double> reaches;
    for (const std::size_t k : spreadSample(points.size(), 1000))
        reaches.push_back(distance(points[k], index.nearest(points[k], 5).back()));
    return median(reaches);
}

/// The stations that stand with one, itself included; none if it stands alone.
std::vector<std::size_t> repeatsOf(const PointIndex& index, Point station, double spacing)
{
    constexpr double isolation = 10;
    constexpr std::size_t mostRepeats = 10;
    double reach = spacing / 1000;
    if (index.within(station, spacing / isolation).size() == 1)
        return {};
    const std::vector<Point> nearest = index.nearest(station, mostRepeats + 1);
    for (std::size_t k = 1; k + 1 < nearest.size(); ++k) {
        const double own = distance(station, nearest[k]);
        if (isolation * own < std::min(spacing, distance(station, nearest[k + 1])))
            reach = std::max(reach, 1.001 * own);
    }
    return index.within(station, reach);
}

} // namespace

ScatteredValues ScatteredValues::only(std::span<const std::size_t> indices) const
{
    ScatteredValues part;
    for (const std::size_t k : indices) {
        part.points.push_back(points[k]);
        part.values.push_back(values[k]);
        if (!heights.empty())
            part.heights.push_back(heights[k]);
    }
    return part;
}

std::vector<std::size_t> spreadSample(std::size_t count, std::size_t most)
{
    std::vector<std::size_t> indices(std::min(count, most));
    for (std::size_t k = 0; k < indices.size(); ++k) {
        const std::size_t first = k * count / indices.size();
        const std::size_t choices = (k + 1) * count / indices.size() - first;
        indices[k] = first + static_cast<std::size_t>(static_cast<double>(choices) *
                                                      std::fmod(std::numbers::phi * static_cast<double>(k), 1));
    }
    return indices;
}

std::vector<Drawn> sampleBySize(std::span<const double> sizes, double count)
{
    const auto all = static_cast<double>(sizes.size());
    const double total = std::accumulate(sizes.begin(), sizes.end(), 0.0);
    std::vector<Drawn> sample;
    double due = 0.5;
    for (std::size_t k = 0; k < sizes.size(); ++k) {
        const double chance =
            all <= count ? 1 : std::min(1.0, count * (1 / all + (total > 0 ? sizes[k] / total : 1 / all)) / 2);
        if (due += chance; due >= 1) {
            due -= 1;
            sample.push_back({k, 1 / chance});
        }
    }
    return sample;
}

std::vector<std::size_t> shuffledIndices(std::size_t count)
{
    // std::shuffle differs between libraries.
    std::vector<std::size_t> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::mt19937_64 engine(count);
    for (std::size_t k = 1; k < count; ++k)
        std::swap(order[k], order[engine() % (k + 1)]);
    return order;
}

MergedValues mergeRepeats(const ScatteredValues& data)
{
    std::vector<std::size_t> order(data.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(
        order, {}, [&data](std::size_t k) { return std::tuple(data.points[k].x, data.points[k].y, data.values[k]); });
    const ScatteredValues sorted = data.only(order);
    const std::size_t none = data.size();
    const PointIndex index(sorted.points);
    MergedValues merged{{}, std::vector(data.size(), none), usualSpacing(sorted.points, index)};
    std::vector<std::vector<std::size_t>> groups(sorted.size());
    parallelFor(sorted.size(), [&](std::size_t k) { groups[k] = repeatsOf(index, sorted.points[k], merged.spacing); });
    for (std::size_t k = 0; k < sorted.size(); ++k) {
        if (merged.placeOf[order[k]] != none)
            continue;
        if (groups[k].empty())
            groups[k] = {k};
        std::erase_if(groups[k], [&](std::size_t other) { return merged.placeOf[order[other]] != none; });
        const auto mean = [&](const auto& get) {
            double offset = 0;
            for (const std::size_t other : groups[k])
                offset += get(other) - get(k);
            return get(k) + offset / static_cast<double>(groups[k].size());
        };
        for (const std::size_t other : groups[k])
            merged.placeOf[order[other]] = merged.data.size();
        merged.data.points.push_back({mean([&](std::size_t i) { return sorted.points[i].x; }),
                                      mean([&](std::size_t i) { return sorted.points[i].y; })});
        merged.data.values.push_back(mean([&](std::size_t i) { return sorted.values[i]; }));
        if (!data.heights.empty())
            merged.data.heights.push_back(mean([&](std::size_t i) { return sorted.heights[i]; }));
    }
    return merged;
}

TrendPlane TrendPlane::through(const ScatteredValues& data)
{
    const auto count = static_cast<double>(data.size());
    TrendPlane plane;
    for (std::size_t k = 0; k < data.size(); ++k) {
        plane.centre = {plane.centre.x + data.points[k].x / count, plane.centre.y + data.points[k].y / count};
        plane.level += data.values[k] / count;
    }
    double xx = 0;
    double xy = 0;
    double yy = 0;
    Point moment{0, 0};
    for (std::size_t k = 0; k < data.size(); ++k) {
        const Point offset{data.points[k].x - plane.centre.x, data.points[k].y - plane.centre.y};
        xx += square(offset.x);
        xy += offset.x * offset.y;
        yy += square(offset.y);
        moment = {moment.x + offset.x * (data.values[k] - plane.level),
                  moment.y + offset.y * (data.values[k] - plane.level)};
    }
    constexpr double thinnest = 1e-3; // (breadth / length)², below which the wiggles of a line would set the slope
    if (const double determinant = xx * yy - xy * xy; determinant > thinnest * square(xx + yy))
        plane.slope = {(yy * moment.x - xy * moment.y) / determinant, (xx * moment.y - xy * moment.x) / determinant};
    else if (xx + yy > 0)
        plane.slope = {moment.x / (xx + yy), moment.y / (xx + yy)};
    return plane;
}

std::vector<std::size_t> TrendPlane::rimOf(const ScatteredValues& data)
{
    const auto sectors = static_cast<std::size_t>(2 * std::sqrt(data.size())) + 1;
    const Point centre = through(data).centre;
    std::vector<std::size_t> rim(sectors, data.size());
    for (std::size_t k = 0; k < data.size(); ++k) {
        const double turn = std::atan2(data.points[k].y - centre.y, data.points[k].x - centre.x) / (2 * pi) + 0.5;
        std::size_t& farthest = rim[static_cast<std::size_t>(turn * static_cast<double>(sectors)) % sectors];
        if (farthest == data.size() || distance(data.points[k], centre) > distance(data.points[farthest], centre))
            farthest = k;
    }
    // A sector that misses all the outer stations ends among the inner ones.
    std::erase(rim, data.size());
    const Hull hull(data.only(rim).points, centre);
    std::erase_if(rim, [&](std::size_t k) { return hull.outwardness(data.points[k]) < 0.7; });
    return rim;
}

} // namespace isogal
