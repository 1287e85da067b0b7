#pragma once

#include "core/review/screeningadjustment.h"
#include "core/survey/assembly.h"

namespace isogal {

/// Whether one slip of the finger, or the case of letters, turns one name into the other.
[[nodiscard]] bool areAlike(const QString& first, const QString& second);

/// Makes the finding a mistyped station, whose repair gives the occupation @p name.
void offerRelabelling(Finding& finding, const Survey& survey, const Occupation& occupation, const QString& name);

/// Stations that were read once, have no coordinates, and match a base in gravity and nearly in name.
[[nodiscard]] std::vector<Finding> findMisspeltStations(const ScreeningAdjustment& model, const Survey& survey,
                                                        const FieldData& data);

} // namespace isogal
