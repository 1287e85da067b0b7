#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> crs{"crs"};
inline constexpr Param<double> sd{"sd"};

} // namespace isogal::param
