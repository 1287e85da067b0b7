#pragma once

#include "core/base/feedback.h"
#include "core/field/sources/mirror.h"

namespace isogal {

// Each concerns (A + ridge I) c = values, where A holds the influences.

/// Above this many stations the solution is iterative.
inline constexpr std::size_t mostForCholesky = 3000;

/// Throws Error if the matrix is singular to working precision.
[[nodiscard]] std::vector<double> solveByCholesky(const MirroredSources& layer, double ridge,
                                                  std::span<const double> values);

/// By how much each of the first @p tested members is missed by a fit to all the others, in no order; missing if the
/// matrix is singular.
[[nodiscard]] std::vector<double> missesLeftOut(const MirroredSources& layer, double ridge,
                                                std::span<const double> values, std::span<const std::size_t> members,
                                                std::size_t tested);

/// Conjugate gradients on the tree sum, preconditioned by a sparse inverse Cholesky factor. It ends once the equations
/// hold to @p tolerance in RMS, and throws Error if they never do.
[[nodiscard]] std::vector<double> solveIteratively(const MirroredSources& layer, double ridge,
                                                   std::span<const double> values, double tolerance,
                                                   Feedback& feedback);

} // namespace isogal
