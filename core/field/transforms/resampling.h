#pragma once

#include "core/base/grid.h"

#include <functional>

namespace isogal {

/// Bicubic (Catmull-Rom), so that slopes are continuous; bilinear beside a blank. Missing beyond the nodes.
[[nodiscard]] double sampleSmoothly(const Grid& grid, Point point);

/// The same at the nodes of another shape in the same coordinates, many times as fast.
[[nodiscard]] Grid resampled(const Grid& grid, const GridShape& shape);

/// Where the nodes of a shape lie in other coordinates. On a large shape only some are converted, and the rest
/// interpolated.
class NodeMapping {
public:
    using Conversion = std::function<std::vector<Point>(const std::vector<Point>&)>;

    NodeMapping(const GridShape& shape, const Conversion& convert);
    /// Longitudes come within 180° of @p near. Throws Error if only one of the two is a coordinate system.
    [[nodiscard]] static NodeMapping between(const GridShape& shape, const QString& crs, const QString& target,
                                             double near);

    [[nodiscard]] Point at(int column, int row) const;
    /// The grid's values at the places of the nodes.
    /// @param reachesOut  a node beyond the grid takes the value at its edge, in place of a blank
    [[nodiscard]] std::vector<double> sample(const Grid& grid, bool reachesOut = false) const;

private:
    GridShape m_shape;
    Grid m_x;
    Grid m_y;
};

/// The grid at the nodes of a shape in another coordinate system.
[[nodiscard]] Grid reprojected(const Grid& grid, const GridShape& shape, const QString& crs, bool reachesOut = false);

/// Square cells in another system that cover the grid and are about as fine, but no more than @p mostAcross a side.
[[nodiscard]] GridShape shapeIn(const Grid& header, const QString& crs, int mostAcross);

/// A system of true metres for the grid: its own if that is within 1 % of them, else a projection centred on it.
[[nodiscard]] QString metricSystemOf(const Grid& header);

} // namespace isogal
