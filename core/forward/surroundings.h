#pragma once

#include "core/forward/stratum.h"

namespace isogal {

/// What a body between two surfaces gains if it runs on to @p reach metres from its middle: its own blank cells, and
/// rings of ever larger cells. Each takes the values at the nearest point of the body's convex outline.
[[nodiscard]] std::vector<Stratum> surroundingsOf(const Stratum& body, double reach);

} // namespace isogal
