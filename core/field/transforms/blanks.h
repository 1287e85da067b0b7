#pragma once

#include "core/base/grid.h"

namespace isogal {

/// Fills blank nodes with a surface that leaves the known ones without a kink and levels off far from them. At least
/// one node must be known.
void fillBlanks(Grid& grid);

/// Each node the mean of the known among two by two; blank unless at least @p fewestKnown of four are.
[[nodiscard]] Grid halved(const Grid& grid, int fewestKnown);

} // namespace isogal
