#pragma once

#include "core/base/geometry.h"

#include <functional>
#include <vector>

namespace isogal {

/// Values at places in metres, all known.
struct ScatteredValues {
    std::vector<Point> points;
    std::vector<double> values;
    std::vector<double> heights{}; ///< m; empty where the method does not use them

    [[nodiscard]] std::size_t size() const { return points.size(); }
    [[nodiscard]] ScatteredValues only(std::span<const std::size_t> indices) const;
};

/// Stations that stand at one place, made one.
struct MergedValues {
    ScatteredValues data;
    std::vector<std::size_t> placeOf; ///< for each station, where it went
    double spacing;                   ///< m, typical between places
};

/// Averages stations that stand together: up to ten within a tenth of both the usual spacing and the distance to the
/// next station. Their differences are mostly noise, and a surface that honoured those would swing far from them. The
/// places come from west to east, so no result depends on the order of a table's rows.
[[nodiscard]] MergedValues mergeRepeats(const ScatteredValues& data);

/// At most @p most of the indices below @p count, spread over them without a period, in rising order.
[[nodiscard]] std::vector<std::size_t> spreadSample(std::size_t count, std::size_t most);

struct Drawn {
    std::size_t index;
    double weight; ///< how many it stands for
};

/// About @p count of the items, or all if there are no more. An item's chance rises with its size, since a few large
/// ones may make most of a sum.
[[nodiscard]] std::vector<Drawn> sampleBySize(std::span<const double> sizes, double count);

/// The indices below @p count in an order that looks random, and is the same everywhere.
[[nodiscard]] std::vector<std::size_t> shuffledIndices(std::size_t count);

/// value = level + slope · (place − centre)
struct TrendPlane {
    Point centre{0, 0};
    double level = 0;
    Point slope{0, 0};

    /// By least squares. It has no slope across points that lie on one line.
    [[nodiscard]] static TrendPlane through(const ScatteredValues& data);
    /// Through the outermost stations in all directions: the background against which anomalies stand.
    [[nodiscard]] static TrendPlane throughRim(const ScatteredValues& data) { return through(data.only(rimOf(data))); }
    [[nodiscard]] static std::vector<std::size_t> rimOf(const ScatteredValues& data);

    [[nodiscard]] double at(Point p) const { return level + slope.x * (p.x - centre.x) + slope.y * (p.y - centre.y); }
};

} // namespace isogal
