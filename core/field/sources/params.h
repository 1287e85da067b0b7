#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> damping{"damping"};
inline constexpr Param<double> level{"level"};
inline constexpr Param<QString> origin{"origin"};
inline constexpr Param<QString> quantity{"quantity"};
inline constexpr Param<QString> trend{"trend"};

} // namespace isogal::param
