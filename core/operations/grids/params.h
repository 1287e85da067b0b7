#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> errors{"errors"};
inline constexpr Param<double> eta{"eta"};
inline constexpr Param<double> nu{"nu"};
inline constexpr Param<QString> paper{"paper"};
inline constexpr Param<QString> spectrum{"spectrum"};

} // namespace isogal::param
