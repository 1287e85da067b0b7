#pragma once

#include "core/survey/survey.h"

namespace isogal {

/// How the network hangs together, and rough values for the adjustment to improve.
///
/// Solving for small corrections to these, not for numbers near 980 000, keeps the microgals.
struct Connectivity {
    std::vector<double> stationGravity;       ///< missing for a station with no usable observation or datum
    std::vector<double> segmentLevel;         ///< missing for a segment with no usable occupation
    std::vector<NetworkStation::Level> level; ///< by station
    std::vector<int> part;
    std::vector<bool> isHeld; ///< a fixed datum, or the anchor of a part that has no datum
    QString referenceStation;
};

/// Spreads gravity outward from the datum. If none reaches the survey, its first station becomes the reference.
[[nodiscard]] Connectivity connectNetwork(const Network& network);

} // namespace isogal
