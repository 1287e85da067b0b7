#pragma once

#include "core/base/param.h"

namespace isogal::param {

/// Set to read a table none of whose headings is known, for the user to say what they mean.
inline constexpr Param<bool> anyHeadings{"any-headings"};
inline constexpr Param<QString> as{"as"};
inline constexpr Param<QString> encoding{"encoding"};
/// Set on a file that a project took in before format 4. It is read with the synonyms of that time, and raises none of
/// the doubts added since, so that the project opens as it was saved.
inline constexpr Param<bool> firstRules{"first-rules"};
/// Set where the options were given for several files at once, so that a named column need not be in each.
inline constexpr Param<bool> shared{"shared"};

} // namespace isogal::param
