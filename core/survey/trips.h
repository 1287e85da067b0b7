#pragma once

#include "core/base/feedback.h"
#include "core/survey/survey.h"
#include "core/survey/surveyoptions.h"

namespace isogal {

// Grouping goes by the times as written, so that correcting a clock never regroups.

/// By meter, then trip, then time.
void sortIntoTripOrder(std::vector<ReducedReading>& readings);

/// Whether @p next, which follows @p previous in trip order, begins another trip if no edit says otherwise.
[[nodiscard]] bool startsTrip(const Reading& previous, const Reading& next, double tripGap);

/// Fills in the survey's trips from its readings, in order of their start.
void findTrips(Survey& survey, const Meters& meters, const SurveyOptions& options);

/// Fills in the occupations and segments of the trips from their reduced readings.
void findOccupations(Survey& survey, const SurveyOptions& options, Feedback& feedback);

} // namespace isogal
