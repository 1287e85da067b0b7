#pragma once

#include "core/base/parameter.h"
#include "core/survey/survey.h"

namespace isogal {

// How an operation is told which trips or readings it is for. Each throws Error if they match nothing.

/// `trip`, by position, and `meter` for a name that several meters use.
[[nodiscard]] Parameters tripSelectors(bool allowsSeveral);
/// In the survey's order.
[[nodiscard]] std::vector<const Trip*> selectTrips(const Survey& survey, const Arguments& arguments);

/// `trip`, `meter`, `station`, `from`, `to` and `reading`. Each that is given narrows the selection.
[[nodiscard]] Parameters readingSelectors();
/// Runs of consecutive readings, each as its first index and one past its last.
[[nodiscard]] std::vector<std::pair<std::size_t, std::size_t>> selectReadings(const Survey& survey,
                                                                              const Arguments& arguments);

/// The value of `reading` that names this one.
[[nodiscard]] QString readingKey(const Reading& reading);

} // namespace isogal
