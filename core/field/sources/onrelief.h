#pragma once

#include "core/base/unit.h"
#include "core/field/gridding.h"
#include "core/field/sources/equivalent.h"

namespace isogal {

// Grids from stations at their own heights.

/// Its choices are in the order of the enumerators.
[[nodiscard]] Parameter sourceQuantityParameter();
[[nodiscard]] EquivalentSources::Quantity sourceQuantity(const QString& id);
[[nodiscard]] Unit unitOf(EquivalentSources::Quantity quantity);

[[nodiscard]] Parameter levelParameter();
/// Depth, damping and trend.
[[nodiscard]] Parameters sourceParameters();
[[nodiscard]] SourceOptions sourceOptions(const Arguments& arguments);
/// Whether the plane of the background is taken off first.
[[nodiscard]] Parameter trendParameter();

[[nodiscard]] QString describe(const EquivalentSources::Mass& mass);
/// Depth, damping and errors in a line.
[[nodiscard]] QString describe(const EquivalentSources& fit);

/// The ground's height by triangles between the stations; 0 if they have no heights.
[[nodiscard]] std::vector<double> groundAt(const ScatteredValues& data, std::span<const Point> at);
/// Warns if the plane cuts the ground, where the fit is no longer the field in free air.
void checkLevel(const ScatteredValues& data, double level, Feedback& feedback);

/// Missing where the place or its height is.
[[nodiscard]] std::vector<double> evaluate(const EquivalentSources& fit, std::span<const Point> at,
                                           std::span<const double> heights, EquivalentSources::Quantity quantity,
                                           const Feedback& feedback);

/// Grids values and heights, reduces them to the level by Molodensky's equation, and blanks what is far from the
/// stations.
[[nodiscard]] Grid reduceByMolodensky(const ScatteredValues& data, const GridPlan& plan, double level,
                                      bool removesTrend, Feedback& feedback);

} // namespace isogal
