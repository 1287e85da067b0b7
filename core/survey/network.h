#pragma once

#include "core/survey/survey.h"

namespace isogal {

/// Adjusts station gravity and each trip's level and drift together, and writes the outcome into the survey.
///
/// An occupation observes gravity + drift curve, a tie a difference, and a datum with an error its station. Drift that
/// the repeats cannot determine is reduced in degree; a rate that they cannot determine is observed as 0 with the
/// assumed error, so that the stations' errors show the doubt.
void adjustNetwork(Survey& survey, const SurveyOptions& options, Feedback& feedback);

} // namespace isogal
