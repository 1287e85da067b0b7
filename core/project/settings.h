#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// Settings of the coordinates and the map.
[[nodiscard]] Parameters coordinateParameters();
[[nodiscard]] Parameters mapParameters();

[[nodiscard]] Parameters accuracyParameters();
/// The three densities of the archival catalogue.
[[nodiscard]] Parameters catalogueParameters();

/// Every setting of a project.
[[nodiscard]] const Parameters& settingParameters();

} // namespace isogal
