#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/survey/observations.h"

namespace isogal {

/// The surveyed stations, one record for each name, all in the same coordinate systems.
struct Sites {
    std::vector<StationRecord> records; ///< with both kinds of position wherever they can be had
    QString mapCrs;                     ///< of the projected positions; empty for local metres
    QString degreesCrs{};               ///< the datum of the degrees; empty if there are none
};

/// Of two records for one name, that of the later file holds, and within a file the first; a difference is warned of.
/// Degrees are on the datum of the first table that has a place on the Earth. Throws Error for an unfit map system.
[[nodiscard]] Sites locateStations(std::span<const StationRecord> records, const Arguments& settings,
                                   Feedback& feedback);

} // namespace isogal
