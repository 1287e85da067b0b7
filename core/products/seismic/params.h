#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> section{"section"};
inline constexpr Param<QString> show{"show"};
inline constexpr Param<bool> triangles{"triangles"};

} // namespace isogal::param
