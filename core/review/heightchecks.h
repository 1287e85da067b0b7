#pragma once

#include "core/review/decision.h"
#include "core/terrain/effect.h"

namespace isogal {

/// A finding, with its state, for each station that stands far from the DEM. Approval takes the station's anomalies
/// away. That holds for as long as the station keeps its place and height, whatever becomes of the DEM.
/// @param effects  by station; may be empty
[[nodiscard]] std::vector<Finding> checkHeights(std::span<const StationRecord> stations,
                                                std::span<const TerrainEffect> effects, const Arguments& settings,
                                                const Decisions& decisions, Feedback& feedback);

[[nodiscard]] Parameter mismatchParameter();

} // namespace isogal
