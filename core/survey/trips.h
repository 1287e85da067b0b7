#pragma once

#include "core/survey/survey.h"

namespace isogal {

/// Sorts the survey's readings, then fills in its occupations and trips. Trips end up in order of their start.
void groupIntoTrips(Survey& survey, const SurveyOptions& options, Feedback& feedback);

/// The order in which the readings of a trip stand together: by meter, named trip and time.
[[nodiscard]] bool inTripOrder(const Reading& left, const Reading& right);

/// Whether @p next, which follows @p previous in trip order, begins another trip.
[[nodiscard]] bool startsTrip(const Reading& previous, const Reading& next, double tripGap);

} // namespace isogal
