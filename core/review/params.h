#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> mapMisfit{"map.misfit"};
inline constexpr Param<bool> reviewAuto{"review.auto"};
inline constexpr Param<double> reviewC{"review.c"};
inline constexpr Param<bool> reviewListings{"review.listings"};
inline constexpr Param<double> reviewLongest{"review.longest"};
inline constexpr Param<QString> reviewRule{"review.rule"};
inline constexpr Param<double> reviewSmallest{"review.smallest"};
inline constexpr Param<QString> stationsCrs{"stations.crs"};
inline constexpr Param<double> terrainMismatch{"terrain.mismatch"};
inline constexpr Param<bool> terrainOffGround{"terrain.off-ground"};

} // namespace isogal::param
