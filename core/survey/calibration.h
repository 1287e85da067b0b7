#pragma once

#include "core/base/feedback.h"
#include "core/survey/survey.h"

namespace isogal {

/// Sets `scaled` on one trip's readings: dial table, range resets, scale factor, nonlinearity and temperature.
/// A reading that the meter's tables do not cover is excluded as uncalibrated. A misplaced reset is warned of.
void calibrate(std::span<ReducedReading> trip, const Meter& meter, Feedback& feedback);

/// Why a reading cannot be calibrated.
[[nodiscard]] QString calibrationFault(const Reading& reading, const Meter& meter);

} // namespace isogal
