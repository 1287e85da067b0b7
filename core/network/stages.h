#pragma once

#include "core/network/adjustment.h"

namespace isogal {

/// Adjusts in the order that the options ask for, and warns of what could not be solved.
///
/// With bases first, the imported ties and the base trips, which visit only stations that other trips visit too, are
/// adjusted alone. The other trips then hang on those values, and their stations' errors include the bases'.
void adjustNetwork(Network& network, const SurveyOptions& options, Feedback& feedback);

} // namespace isogal
