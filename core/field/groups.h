#pragma once

#include "core/base/geometry.h"

#include <vector>

namespace isogal {

/// The indices of the points in compact groups of nearly equal size, made by halving the longer side again and again.
/// @param halvings   the most that lead to any group
/// @param mostWhole  a group of no more points is not halved; at least 1
[[nodiscard]] std::vector<std::vector<std::size_t>> compactGroups(std::span<const Point> points, int halvings,
                                                                  std::size_t mostWhole);

} // namespace isogal
