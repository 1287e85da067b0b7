#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> hours{"hours"};
inline constexpr Param<QStringList> reading{"reading"};
inline constexpr Param<bool> replace{"replace"};
inline constexpr Param<double> size{"size"};
inline constexpr Param<bool> struckOut{"struck-out"};
inline constexpr Param<QString> trip{"trip"};

} // namespace isogal::param
