#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QStringList> dial{"dial"};
inline constexpr Param<QString> drift{"drift"};
inline constexpr Param<double> driftAssumed{"drift.assumed"};
inline constexpr Param<int> driftDegree{"drift.degree"};
inline constexpr Param<double> driftLimit{"drift-limit"};
inline constexpr Param<QString> driftScope{"drift.scope"};
inline constexpr Param<QString> driftShape{"drift.shape"};
inline constexpr Param<double> limitDuration{"limit.duration"};
inline constexpr Param<double> limitSd{"limit.sd"};
inline constexpr Param<double> limitTilt{"limit.tilt"};
inline constexpr Param<QString> networkModel{"network.model"};
inline constexpr Param<QString> networkOrder{"network.order"};
inline constexpr Param<QStringList> nonlinearity{"nonlinearity"};
inline constexpr Param<double> occupationGap{"occupation.gap"};
inline constexpr Param<QString> scale{"scale"};
inline constexpr Param<bool> scaleEstimate{"scale.estimate"};
inline constexpr Param<double> sensorGradient{"sensor.gradient"};
inline constexpr Param<double> sensorHeight{"sensor.height"};
inline constexpr Param<QString> stationsLines{"stations.lines"};
inline constexpr Param<QStringList> temperature{"temperature"};
inline constexpr Param<QString> tide{"tide"};
inline constexpr Param<double> tideFactor{"tide.factor"};
inline constexpr Param<double> tideLatitude{"tide.latitude"};
inline constexpr Param<double> tideLongitude{"tide.longitude"};
inline constexpr Param<double> tripGap{"trip.gap"};
inline constexpr Param<QString> weights{"weights"};
inline constexpr Param<double> weightsFloor{"weights.floor"};
inline constexpr Param<double> weightsSetup{"weights.setup"};

} // namespace isogal::param
