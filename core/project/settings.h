#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// Settings of the coordinates and the map.
[[nodiscard]] Parameters coordinateParameters();
[[nodiscard]] Parameters mapParameters();

/// Every setting of a project.
[[nodiscard]] const Parameters& settingParameters();

} // namespace isogal
