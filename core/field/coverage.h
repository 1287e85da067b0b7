#pragma once

#include "core/field/gridding.h"

namespace isogal {

/// Warns if the blanks, which follow the bulk of the stations, leave many of the others as islands.
void warnOfIslands(const std::vector<Point>& stations, const GridPlan& plan, Feedback& feedback);

/// Whether the stations lie in lines or clusters, so that withholding one tests nothing of the gaps between those.
[[nodiscard]] bool isUneven(const std::vector<Point>& stations, const Layout& layout);

} // namespace isogal
