#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<bool> compare{"compare"};
inline constexpr Param<QString> tint{"tint"};

} // namespace isogal::param
