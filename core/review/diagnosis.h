#pragma once

#include "core/review/search.h"
#include "core/survey/assembly.h"

namespace isogal {

/// Words each fault of the explanation as a finding, with its evidence, remedy and repair.
/// @param model  solved for the explanation
[[nodiscard]] std::vector<Finding> diagnose(const Explanation& explanation, const TestModel& model,
                                            const Survey& survey, const Meters& meters, const ReviewOptions& options);

/// Stations that were read once, have no coordinates, and match a base in gravity and nearly in name.
[[nodiscard]] std::vector<Finding> findMisspeltStations(const TestModel& model, const Survey& survey,
                                                        const FieldData& data);

/// A trip's control occupations against its drift, with those from @p first to @p end − 1 marked as suspect.
[[nodiscard]] Evidence driftEvidence(const TestModel& model, const Survey& survey, std::size_t trip, std::size_t first,
                                     std::size_t end);

} // namespace isogal
