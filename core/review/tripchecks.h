#pragma once

#include "core/base/feedback.h"
#include "core/review/finding.h"
#include "core/review/reviewoptions.h"
#include "core/survey/surveyoptions.h"

namespace isogal {

// Checks on an adjusted survey. Each passes over the trips that are marked as explained, so that a fault raises one
// finding.

/// Trips that are empty, unclosed or too long, and parts of the network that reach no datum.
[[nodiscard]] std::vector<Finding> checkStructure(const Survey& survey, const std::vector<bool>& isExplained,
                                                  const SurveyOptions& surveyOptions, const ReviewOptions& options);

/// For meters with a drift limit: the rate between successive control readings must stay within it. If leaving out one
/// reading achieves that, the finding is on that reading, and else on the trip.
[[nodiscard]] std::vector<Finding> checkDriftLimits(const Survey& survey, const std::vector<bool>& isExplained,
                                                    const Meters& meters);

/// The old rule: adjusts the ties, rejects the worst if its residual reaches C times the error, and repeats.
[[nodiscard]] std::vector<Finding> applyOldRule(const Survey& survey, SurveyOptions surveyOptions,
                                                const ReviewOptions& options, Feedback& feedback);

} // namespace isogal
