#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> sheet{"sheet"};

} // namespace isogal::param
