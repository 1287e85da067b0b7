#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QStringList> forFile{"for"};
inline constexpr Param<double> gradient{"gradient"};
inline constexpr Param<QString> system{"system"};

} // namespace isogal::param
