#pragma once

#include "core/base/grid.h"
#include "core/base/parameter.h"

namespace isogal {

/// The RMS of the part of a grid or a row that differs from node to node, from the median of its sixth differences.
/// Noise that gridding has smoothed over several nodes does not show in it. 0 if the grid is too small to tell.
[[nodiscard]] double noiseOf(const Grid& grid);

/// `sd`, for the methods that stop at the noise.
[[nodiscard]] Parameter noiseParameter();

} // namespace isogal
