#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<double> bin{"bin"};
inline constexpr Param<QString> bytes{"bytes"};
inline constexpr Param<QString> format{"format"};
inline constexpr Param<int> inlineNumber{"inline"};
inline constexpr Param<double> interval{"interval"};
inline constexpr Param<double> scalar{"scalar"};
inline constexpr Param<double> spacing{"spacing"};

} // namespace isogal::param
