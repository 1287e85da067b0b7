#pragma once

#include "core/io/tables/inputtable.h"

namespace isogal {

/// Longitudes or latitudes in degrees, with any columns of minutes, seconds and the hemisphere that follow their own.
[[nodiscard]] std::vector<double> readAngles(const InputTable& table, Field field, Feedback& feedback);

} // namespace isogal
