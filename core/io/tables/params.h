#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QStringList> column{"column"};
inline constexpr Param<QString> dates{"dates"};
inline constexpr Param<QString> decimal{"decimal"};
inline constexpr Param<QString> geoid{"geoid"};
inline constexpr Param<QString> heights{"heights"};
inline constexpr Param<QStringList> units{"units"};
inline constexpr Param<double> utcOffset{"utc-offset"};
inline constexpr Param<QString> value{"value"};

} // namespace isogal::param
