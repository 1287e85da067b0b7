#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<int> degree{"degree"};
inline constexpr Param<double> height{"height"};
inline constexpr Param<QString> mode{"mode"};
inline constexpr Param<QString> op{"op"};
inline constexpr Param<double> with{"with"};

} // namespace isogal::param
