#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QStringList> dem{"dem"};
inline constexpr Param<QString> terrainBelowZero{"terrain.below-zero"};
inline constexpr Param<double> terrainNearDensity{"terrain.near-density"};

} // namespace isogal::param
