#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"
#include "core/base/parameter.h"
#include "core/field/layout.h"
#include "core/field/scattered.h"

namespace isogal {

/// What the user may choose; whatever is missing follows from the stations' layout.
struct GridOptions {
    double cell = missing;          ///< m
    double blankDistance = missing; ///< m from the nearest station
    double tension = 0;
};

/// The options as parameters, their ids starting with @p prefix.
[[nodiscard]] Parameters gridParameters(const QString& prefix = {});
[[nodiscard]] GridOptions gridOptions(const Arguments& arguments, const QString& prefix = {});

/// Every choice made. Planning is cheap, so a caller can see what a grid would cost before making it.
struct GridPlan {
    Layout layout;
    GridShape shape;
    double blankDistance;
    double tension;
};

/// Nodes fall on multiples of the cell, and cover the stations and @p alsoCover. Throws Error if the stations are at
/// fewer than two places, or if the grid would be too large.
[[nodiscard]] GridPlan planGrid(std::span<const Point> stations, const GridOptions& options,
                                const Extent& alsoCover = {});

/// The same where the layout has been measured already.
[[nodiscard]] GridPlan planGrid(std::span<const Point> stations, const Layout& layout, const GridOptions& options,
                                const Extent& alsoCover);

/// The plan's nodes in the grid's order, missing where they are too far from the stations.
[[nodiscard]] std::vector<Point> nodesNear(const std::vector<Point>& stations, const GridPlan& plan);

/// Calls @p evaluate with the known points, and gives the others a missing value.
[[nodiscard]] std::vector<double>
atKnownPoints(std::span<const Point> points,
              const std::function<std::vector<double>(std::span<const Point>)>& evaluate);

/// Minimum curvature, blank far from the stations.
[[nodiscard]] Grid makeGrid(const ScatteredValues& data, const GridPlan& plan, Feedback& feedback);

/// The same surface at any points. It is never blank, but is missing at a missing point.
[[nodiscard]] std::vector<double> predict(const ScatteredValues& data, const GridPlan& plan, std::span<const Point> at,
                                          Feedback& feedback);

} // namespace isogal
