#pragma once

#include "core/review/decision.h"
#include "core/review/reviewoptions.h"
#include "core/survey/assembly.h"

#include <functional>

namespace isogal {

// The steps from edited observations to a reviewed survey: adjust, screen, decide, and adjust with the remedies.

/// As far as the observations allow. Warns of all that fell short.
[[nodiscard]] Survey adjustSurvey(const FieldData& data, std::span<const Edit> remedies, const SurveyOptions& options,
                                  Feedback& feedback);

/// The findings depend on the data and the settings alone, never on decisions. So overruling one cannot raise others
/// on its neighbours, and the queue stays put while the operator works down it.
/// @param draft  adjusted without remedies
[[nodiscard]] std::vector<Finding> screenSurvey(const Survey& draft, const FieldData& data,
                                                const SurveyOptions& surveyOptions, const ReviewOptions& options,
                                                Feedback& feedback);

/// Gives the findings their states.
/// @param draft  is called only for an approved rejection that is no longer raised
void decideOnSurvey(std::vector<Finding>& findings, const Decisions& decisions, bool setsAside,
                    const std::function<const Survey&()>& draft);

[[nodiscard]] std::vector<Edit> appliedRemediesOf(const std::vector<Finding>& findings);

/// Names the findings' trips, puts the largest effect first, and warns of stations that the remedies leave in doubt.
void presentFindings(std::vector<Finding>& findings, const QStringList& tripNames, Feedback& feedback);

} // namespace isogal
