#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> area{"area"};

} // namespace isogal::param
