#pragma once

#include "core/base/parameter.h"

namespace isogal {

// The user's answers about a file travel as Arguments, and a project keeps them beside the file.

/// Set where the options were given for several files at once, so that a named column need not be in each.
inline constexpr const char* sharedOptionsFlag = "shared";

/// For any table: `column`, `crs` and `encoding`.
[[nodiscard]] Parameters tableParameters();

/// For tables of readings: `meter`, `dates` and `utc-offset`.
[[nodiscard]] Parameters readingsParameters();

} // namespace isogal
