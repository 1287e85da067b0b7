#pragma once

#include "core/field/griddingparameters.h"

namespace isogal {

struct MethodChoice {
    GriddingParameters recipe;
    std::vector<GriddingParameters> trials; ///< all that were tried, each with its error
};

/// Tunes the method's parameters, or with Auto chooses the method too, by how well withheld stations are predicted.
///
/// Minimum curvature has nothing to tune, and is not tried. Auto means it where tension is asked for, and where the
/// stations are too few or lie on one line.
/// @param window  for the local quadratic; tuned if its radius is missing

[[nodiscard]] MethodChoice chooseGriddingParameters(const ScatteredValues& data, const GridPlan& plan,
                                                    GridMethod method, const QuadraticWindow& window,
                                                    Feedback& feedback);

} // namespace isogal
