#pragma once

#include "core/review/decision.h"
#include "core/review/reviewoptions.h"
#include "core/survey/assembly.h"

namespace isogal {

struct ReviewedSurvey {
    Survey survey;                 ///< adjusted, with the remedies that apply
    std::vector<Finding> findings; ///< largest effect first
};

/// Takes edited observations to adjusted gravity, as far as they allow, and warns of all that fell short.
///
/// The findings depend on the data and the settings alone, never on decisions. So overruling one cannot raise others
/// on its neighbours, and the queue stays put while the operator works down it.
[[nodiscard]] ReviewedSurvey processSurvey(const FieldData& data, const Decisions& decisions,
                                           const SurveyOptions& surveyOptions, const ReviewOptions& options,
                                           Feedback& feedback);

} // namespace isogal
