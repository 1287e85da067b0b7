#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"

namespace isogal {

/// Berezkin's normalised full gradient beneath a profile. Its maxima mark the field's singular points.
struct FullGradient {
    Grid section; ///< by distance and depth, from depth 0 in row 0
    int harmonics;
    double peak;
    Point peakPlace; ///< distance and depth
};

/// @param profile    a single row with no blanks
/// @param harmonics  of the sine series; for 0, the number that gives the highest maximum
[[nodiscard]] FullGradient fullGradientOf(const Grid& profile, double depthStep, int rows, int harmonics,
                                          Feedback& feedback);

} // namespace isogal
