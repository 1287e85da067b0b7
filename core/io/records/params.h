#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> date{"date"};
inline constexpr Param<QString> meter{"meter"};
inline constexpr Param<QString> name{"name"};
inline constexpr Param<QStringList> row{"row"};
inline constexpr Param<QString> unit{"unit"};

} // namespace isogal::param
