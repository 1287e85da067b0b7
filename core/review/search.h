#pragma once

#include "core/review/reviewoptions.h"
#include "core/review/screeningadjustment.h"

namespace isogal {

/// The fewest faults that explain a network's misfit.
struct Explanation {
    std::vector<Suspect> suspects;
    std::vector<std::size_t> unsteadyTrips; ///< which no one or two faults explain
};

/// Adds, round by round, the cause that removes most misfit, then drops whatever the others have made needless. Each
/// round solves again, so a fault's smear over its neighbours is gone before they are judged. Leaves the model solved
/// for the explanation.
[[nodiscard]] Explanation explainMisfit(ScreeningAdjustment& model, const Survey& survey, const ReviewOptions& options,
                                        Feedback& feedback);

/// What an occupation's mean holds too much if the clock must be corrected by @p hours; missing with no tide to redo.
[[nodiscard]] double clockPattern(const Survey& survey, std::size_t occupation, double hours);

} // namespace isogal
