#pragma once

#include "core/survey/survey.h"

namespace isogal {

/// Gives every reading exactly one tide correction, brings it down to the mark and states its error.
///
/// Longman's tide is computed at the station's surveyed position, else where the meter believed it was, else in the
/// middle of the survey. A file whose own tide disagrees with it is warned of.
[[nodiscard]] std::vector<ReducedReading> reduceReadings(std::span<const Reading> readings,
                                                         const QHash<QString, Point>& positions,
                                                         const SurveyOptions& options, Feedback& feedback);

} // namespace isogal
