#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> from{"from"};
inline constexpr Param<QString> label{"label"};
inline constexpr Param<double> tile{"tile"};

} // namespace isogal::param
