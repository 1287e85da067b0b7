#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> terrainTolerance{"terrain.tolerance"};

} // namespace isogal::param
