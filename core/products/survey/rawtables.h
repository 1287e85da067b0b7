#pragma once

#include "core/base/table.h"
#include "core/survey/observations.h"

namespace isogal {

/// At most @p count of what a file mainly holds, as it was read, without the columns that it leaves empty.
[[nodiscard]] Table firstRecords(const Observations& observations, std::size_t count);

} // namespace isogal
