#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> language{"language"};
inline constexpr Param<QString> screenshot{"screenshot"};
inline constexpr Param<int> threads{"threads"};
inline constexpr Param<QString> view{"view"};

} // namespace isogal::param
