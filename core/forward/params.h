#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> bottom{"bottom"};
inline constexpr Param<double> bottomDensity{"bottom-density"};
inline constexpr Param<QString> bottomFile{"bottom-file"};
inline constexpr Param<QString> bottomHorizon{"bottom-horizon"};
inline constexpr Param<double> contrast{"contrast"};
inline constexpr Param<QString> densityFile{"density-file"};
inline constexpr Param<double> east{"east"};
inline constexpr Param<double> easting{"easting"};
inline constexpr Param<double> extend{"extend"};
inline constexpr Param<QString> file{"file"};
inline constexpr Param<QString> free{"free"};
inline constexpr Param<QString> horizon{"horizon"};
inline constexpr Param<int> iterations{"iterations"};
inline constexpr Param<QString> line{"line"};
inline constexpr Param<double> north{"north"};
inline constexpr Param<double> northing{"northing"};
inline constexpr Param<QString> points{"points"};
inline constexpr Param<double> south{"south"};
inline constexpr Param<QString> surfaces{"surfaces"};
inline constexpr Param<double> top{"top"};
inline constexpr Param<QString> topFile{"top-file"};
inline constexpr Param<QString> topHorizon{"top-horizon"};
inline constexpr Param<double> west{"west"};

} // namespace isogal::param
