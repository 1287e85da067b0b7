#pragma once

#include "core/base/grid.h"
#include "core/base/polyline.h"
#include "core/seismic/structure/delaunay.h"

namespace isogal {

/// Lines on a map across which nothing is interpolated.
class Faults {
public:
    explicit Faults(const std::vector<std::vector<Point>>& lines = {});

    [[nodiscard]] const std::vector<CrossableLine>& lines() const { return m_lines; }
    /// Whether one runs between the two places.
    [[nodiscard]] bool part(Point from, Point to) const;
    /// Bilinear among those of the four nodes around the place that have a value and lie on its side.
    [[nodiscard]] double sample(const Grid& grid, Point place) const;

private:
    std::vector<CrossableLine> m_lines;
};

/// Delaunay's triangles with the faults as edges. Each fault gets corners on both its sides, a cell apart, and these
/// take their values from their own side.
class FaultedMesh {
public:
    FaultedMesh(std::span<const Point> points, const Faults& faults, const GridShape& shape);

    /// At the nodes of the shape, from values at the points.
    [[nodiscard]] std::vector<double> interpolate(std::span<const double> values) const;
    [[nodiscard]] std::vector<std::array<Point, 3>> triangles() const;

private:
    struct NodeWeights {
        Triangle corners{};
        std::array<double, 3> weights{missing};
    };

    void addFaultCorners(const Faults& faults, double spacing);
    void linkFaultCorners(const Faults& faults);
    void weighNodes(const Faults& faults, const GridShape& shape);

    std::vector<Point> m_corners;        ///< the points, each place once, and then the faults' corners
    std::vector<std::size_t> m_cornerOf; ///< by point
    std::size_t m_dataCorners = 0;
    std::vector<Triangle> m_triangles;
    std::vector<std::pair<std::size_t, std::size_t>> m_links; ///< edges that end at a fault's corner, and cross none
    std::vector<bool> m_isReached;                            ///< by corner: whether such edges lead to a point
    std::vector<NodeWeights> m_nodes;
};

} // namespace isogal
