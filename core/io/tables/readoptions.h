#pragma once

#include "core/base/parameter.h"

namespace isogal {

// The user's answers about a file travel as Arguments, and a project keeps them beside the file.

/// For any table: its system, columns, units, encoding and sheet.
[[nodiscard]] Parameters tableParameters();

/// For tables of readings: `meter`, `dates` and `utc-offset`.
[[nodiscard]] Parameters readingsParameters();

} // namespace isogal
