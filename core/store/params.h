#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> asked{"asked"};
inline constexpr Param<QString> tunedOn{"tuned-on"};
inline constexpr Param<double> tunedStations{"tuned-stations"};
inline constexpr Param<bool> uneven{"uneven"};

} // namespace isogal::param
