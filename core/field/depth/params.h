#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> alpha{"alpha"};
inline constexpr Param<QString> contour{"contour"};
inline constexpr Param<double> depth{"depth"};
inline constexpr Param<double> diagonal{"diagonal"};
inline constexpr Param<int> harmonics{"harmonics"};
inline constexpr Param<double> index{"index"};
inline constexpr Param<QString> sources{"sources"};
inline constexpr Param<double> step{"step"};

} // namespace isogal::param
