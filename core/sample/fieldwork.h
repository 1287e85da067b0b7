#pragma once

#include "core/sample/samplemodel.h"
#include "core/survey/observations.h"

namespace isogal {

/// One meter's season. It is dumped once a week.
struct MeterSeason {
    QString serial;
    std::vector<std::vector<Reading>> weeks;
};

struct Fieldwork {
    static constexpr double clockOffset = 7; ///< hours by which the CG-5's clock is ahead of UTC

    MeterSeason cg5;
    MeterSeason cg6;
};

/// Two crews first tie the bases together, then each observe half a line a day, with control stations from the other's
/// work. Readings carry drift, noise, the sensor's height, and the meter's tide computed for the camp, and five faults.
[[nodiscard]] Fieldwork simulateFieldwork(const SampleModel& model);

} // namespace isogal
