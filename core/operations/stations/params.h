#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> regional{"regional"};
inline constexpr Param<QString> stations{"stations"};

} // namespace isogal::param
