#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> belowZero{"below-zero"};
inline constexpr Param<QString> demCrs{"dem-crs"};
inline constexpr Param<QString> demHeights{"dem-heights"};
inline constexpr Param<double> density{"density"};
inline constexpr Param<QString> earth{"earth"};
inline constexpr Param<double> innerRadius{"inner-radius"};
inline constexpr Param<double> nearDensity{"near-density"};
inline constexpr Param<bool> offGround{"off-ground"};
inline constexpr Param<QString> surface{"surface"};
inline constexpr Param<double> tolerance{"tolerance"};

} // namespace isogal::param
