#pragma once

#include "core/base/feedback.h"
#include "core/survey/edits.h"
#include "core/survey/surveyoptions.h"

namespace isogal {

/// Where a station is, as far as its readings care.
struct Place {
    Point degrees{};
    double gradient = missing; ///< mGal/m
};

/// A survey's observations after the user's edits, with all that is needed to reduce them.
struct FieldData {
    std::vector<ReducedReading> readings{}; ///< in trip order; only the edits' marks are filled in
    Observations others{};                  ///< without readings
    Meters meters{};
    QHash<QString, Place> places{};
};

/// Applies the edits in order, and warns of any that no longer meets anything.
[[nodiscard]] FieldData editObservations(Observations observations, std::span<const Edit> edits, Feedback& feedback);

/// Reduces the readings and groups them into occupations and trips, ready for adjustment.
///
/// @p remedies are the review's edits. They never regroup, so surveys assembled with and without them number their
/// readings, occupations, trips, ties and stations alike.
[[nodiscard]] Survey assembleSurvey(const FieldData& data, std::span<const Edit> remedies, const SurveyOptions& options,
                                    Feedback& feedback);

} // namespace isogal
