#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> background{"background"};
inline constexpr Param<QString> known{"known"};
inline constexpr Param<QStringList> mask{"mask"};
inline constexpr Param<QString> prisms{"prisms"};
inline constexpr Param<QString> profile{"profile"};
inline constexpr Param<QString> tesseroids{"tesseroids"};
inline constexpr Param<QString> upper{"upper"};

} // namespace isogal::param
