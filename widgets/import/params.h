#pragma once

#include "core/base/param.h"

namespace isogal::param {

inline constexpr Param<QString> refusal{"refusal"};

} // namespace isogal::param
