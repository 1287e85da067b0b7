#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"
#include "core/field/layout.h"

namespace isogal {

/// The smoothest surface through scattered values: a thin plate with free edges.
///
/// It minimises (1 − T) ∫(uxx² + 2uxy² + uyy²) + T ∫(ux² + uy²) + λ Σ(u − value)², in units of the cell, over quadratic
/// B-splines on the grid's cells. λ is so large that only detail finer than about half a cell is smoothed, which lets
/// repeated stations disagree without tearing the surface. A plane is fitted first and comes back exactly.
class MinimumCurvature {
public:
    /// The points must lie within the nodes of @p shape, whose cells must be square. Tension T is from 0 to below 1,
    /// and must be above 0 for stations on one line.
    MinimumCurvature(std::span<const Point> points, std::span<const double> values, const Layout& layout,
                     const GridShape& shape, double tension, Feedback& feedback);

    /// Beyond the nodes, the value at their edge carried on along the fitted plane.
    [[nodiscard]] double at(Point point) const;

private:
    void fitPlane(std::span<const Point> points, std::span<const double> values, const Layout& layout);
    [[nodiscard]] double planeAt(Point point) const;

    GridShape m_shape;
    Point m_centre;
    double m_mean = 0;
    Point m_slope{0, 0};
    Grid m_coefficients;
};

} // namespace isogal
