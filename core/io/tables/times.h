#pragma once

#include "core/io/tables/inputtable.h"

namespace isogal {

/// Each row's time as UTC seconds, from whichever columns of date and time the table has.
[[nodiscard]] std::vector<double> readTimes(const InputTable& table, Feedback& feedback);

} // namespace isogal
