#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<bool> atmosphere{"atmosphere"};
inline constexpr Param<QString> cap{"cap"};
inline constexpr Param<QString> convention{"convention"};
inline constexpr Param<QString> freeAir{"free-air"};
inline constexpr Param<QString> normal{"normal"};
inline constexpr Param<QString> reduceTo{"reduce-to"};
inline constexpr Param<QString> slab{"slab"};

} // namespace isogal::param
