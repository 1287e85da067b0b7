#pragma once

#include "core/base/feedback.h"
#include "core/survey/observations.h"
#include "core/survey/surveyoptions.h"

namespace isogal {

/// "88888.000" gives "88888" and "12.50" gives "12.5". Anything else, such as "007", stays as it is.
[[nodiscard]] QString withoutTrailingZeros(const QString& number);

/// Renames station 10 of line 2 to "2_10", in readings and station rows alike, where the number 10 is another place on
/// another line. A station table decides where it lists the number on several lines; else the readings' values do.
void addLinesToNames(Observations& observations, const SurveyOptions& options, Feedback& feedback);

} // namespace isogal
