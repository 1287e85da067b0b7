#pragma once

#include "core/base/geometry.h"

#include <vector>

namespace isogal {

/// Positions for drawing a graph, in which linked nodes lie about 1 apart. The same for the same graph.
[[nodiscard]] std::vector<Point> layOutGraph(std::size_t nodes,
                                             std::span<const std::pair<std::size_t, std::size_t>> links);

} // namespace isogal
