#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> aperture{"aperture"};
inline constexpr Param<bool> automatic{"auto"};
inline constexpr Param<double> blend{"blend"};
inline constexpr Param<QStringList> cdp{"cdp"};
inline constexpr Param<QString> colourBy{"colour-by"};
inline constexpr Param<int> component{"component"};
inline constexpr Param<int> components{"components"};
inline constexpr Param<bool> crossings{"crossings"};
inline constexpr Param<double> dip{"dip"};
inline constexpr Param<double> dipStep{"dip-step"};
inline constexpr Param<double> greatestShape{"greatest-shape"};
inline constexpr Param<bool> join{"join"};
inline constexpr Param<double> leastShape{"least-shape"};
inline constexpr Param<QString> log{"log"};
inline constexpr Param<int> median{"median"};
inline constexpr Param<double> medianTime{"median-time"};
inline constexpr Param<QString> navigation{"navigation"};
inline constexpr Param<QString> picks{"picks"};
inline constexpr Param<QStringList> point{"point"};
inline constexpr Param<double> reflectionAperture{"reflection-aperture"};
inline constexpr Param<double> shapeStep{"shape-step"};
inline constexpr Param<double> stackingVelocity{"stacking-velocity"};
inline constexpr Param<QString> table{"table"};
inline constexpr Param<QString> velocities{"velocities"};
inline constexpr Param<double> velocity{"velocity"};
inline constexpr Param<bool> weighted{"weighted"};

} // namespace isogal::param
