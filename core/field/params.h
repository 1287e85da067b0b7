#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> anisotropy{"anisotropy"};
inline constexpr Param<double> blank{"blank"};
inline constexpr Param<bool> blended{"blended"};
inline constexpr Param<double> cell{"cell"};
inline constexpr Param<double> core{"core"};
inline constexpr Param<double> errorScale{"error-scale"};
inline constexpr Param<double> expectedError{"expected-error"};
inline constexpr Param<double> exponent{"exponent"};
inline constexpr Param<double> length{"length"};
inline constexpr Param<QString> method{"method"};
inline constexpr Param<double> nugget{"nugget"};
inline constexpr Param<double> power{"power"};
inline constexpr Param<double> radius{"radius"};
inline constexpr Param<double> rounding{"rounding"};
inline constexpr Param<double> strike{"strike"};
inline constexpr Param<double> tension{"tension"};
inline constexpr Param<double> window{"window"};

} // namespace isogal::param
