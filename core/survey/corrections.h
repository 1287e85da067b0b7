#pragma once

#include "core/survey/assembly.h"

namespace isogal {

/// Turns each reading of the survey's trips into mGal at the mark, with exactly one tide correction and an error.
/// Readings beyond the limits, or that the meter's tables cannot convert, are excluded.
///
/// Longman's tide is computed at the station's surveyed position, else where the meter believed it was, else at the
/// position in the options, else in the middle of the survey.
void reduceReadings(Survey& survey, const FieldData& data, const SurveyOptions& options, Feedback& feedback);

} // namespace isogal
