#pragma once

#include "core/review/search.h"
#include "core/survey/assembly.h"

namespace isogal {

/// Words each fault of the explanation as a finding, with its evidence, remedy and repair.
/// @param model  solved for the explanation
[[nodiscard]] std::vector<Finding> diagnose(const Explanation& explanation, const ScreeningAdjustment& model,
                                            const Survey& survey, const Meters& meters, const ReviewOptions& options);

} // namespace isogal
