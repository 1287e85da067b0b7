#pragma once

#include "core/base/grid.h"

#include <functional>

namespace isogal {

/// Bicubic (Catmull-Rom), so that slopes are continuous; bilinear beside a blank. Missing beyond the nodes.
[[nodiscard]] double sampleSmoothly(const Grid& grid, Point point);

/// The same at the nodes of another shape in the same coordinates, many times as fast.
[[nodiscard]] Grid resampled(const Grid& grid, const GridShape& shape);

/// The grid at the nodes of a shape in another coordinate system. Throws Error if only one of the two has a system.
/// @param reachesOut  a node beyond the grid takes the value at its edge, in place of a blank
[[nodiscard]] Grid reprojected(const Grid& grid, const GridShape& shape, const QString& crs, bool reachesOut = false);

/// Square cells in another system that cover the grid and are about as fine, but no more than @p mostAcross a side.
[[nodiscard]] GridShape shapeIn(const Grid& header, const QString& crs, int mostAcross);

/// A system of true metres for the grid: its own if that is within 1 % of them, else a projection centred on it.
[[nodiscard]] QString metricSystemOf(const Grid& header);

} // namespace isogal
