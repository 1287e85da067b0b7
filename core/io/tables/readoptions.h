#pragma once

#include "core/base/parameter.h"

namespace isogal {

// The user's answers about a file travel as Arguments, and a project keeps them beside the file.

/// Set where the options were given for several files at once, so that a named column need not be in each.
inline constexpr const char* sharedOptionsFlag = "shared";

/// Set on a file that a project took in before format 4. It is read with the synonyms of that time, and raises none of
/// the doubts added since, so that the project opens as it was saved.
inline constexpr const char* firstRulesFlag = "first-rules";

/// Set to read a table none of whose headings is known, for the user to say what they mean.
inline constexpr const char* anyHeadingsFlag = "any-headings";

/// For any table: its system, columns, units, encoding and sheet.
[[nodiscard]] Parameters tableParameters();

/// For tables of readings: `meter`, `dates` and `utc-offset`.
[[nodiscard]] Parameters readingsParameters();

} // namespace isogal
