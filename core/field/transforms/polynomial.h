#pragma once

#include "core/base/grid.h"

namespace isogal {

/// The least-squares polynomial of that total degree through the known nodes, at every node.
[[nodiscard]] std::vector<double> polynomialTrend(const Grid& grid, int degree);

} // namespace isogal
