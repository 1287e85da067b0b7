#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> bodies{"bodies"};

} // namespace isogal::param
