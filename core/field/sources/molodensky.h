#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"

namespace isogal {

struct PlaneReduction {
    Grid field;                             ///< on the plane, mGal
    std::vector<std::vector<double>> terms; ///< of the layer's density in mGal, by node: f0, f1, …
    double steepest;                        ///< degrees
};

/// Carries a field from the ground to a plane above it by Molodensky's equation: a layer on the ground, found as a
/// series, stands in for the masses. The field is taken as 0 beyond the grid.
///
/// The grids must share square cells and have no blanks. Throws Error unless the plane clears the ground, or if the
/// ground is too steep for the series to converge, which it does to about 35°.
[[nodiscard]] PlaneReduction reduceToPlane(const Grid& field, const Grid& ground, double level, Feedback& feedback);

} // namespace isogal
