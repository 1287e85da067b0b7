#pragma once

#include "core/base/feedback.h"
#include "core/survey/survey.h"
#include "core/survey/surveyoptions.h"

namespace isogal {

/// Adjusts station gravity, the meters' levels and drift, and optionally their scales, in one solution, and writes
/// the outcome into the network.
///
/// Drift that the repeats cannot determine is reduced in degree. A rate that they cannot determine is observed as 0
/// with the assumed error, so that the stations' errors show the doubt. A scale that they cannot determine is held.
void adjustTogether(Network& network, const SurveyOptions& options, Feedback& feedback);

} // namespace isogal
