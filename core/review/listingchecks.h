#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/review/decision.h"

namespace isogal {

/// A finding, with its state, for each station that is listed at two places or heights. Of several listings that of the
/// later file holds, and within a file the first. Decisions are applied to @p records.
[[nodiscard]] std::vector<Finding> checkListings(std::vector<StationRecord>& records, const Arguments& settings,
                                                 const Decisions& decisions);

/// Counts the stations that checkListings() lets pass because one row only has fewer digits than the other.
void warnOfRoundedListings(std::span<const StationRecord> records, Feedback& feedback);

} // namespace isogal
