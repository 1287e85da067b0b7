#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// Settings of the coordinates and the map.
[[nodiscard]] Parameters coordinateParameters();
[[nodiscard]] Parameters mapParameters();

/// reductionParameters(), with the Earth that suits terrain as the default.
[[nodiscard]] Parameters reductionSettings();
[[nodiscard]] Parameters terrainSettings();
[[nodiscard]] Parameter sphericitySetting();
[[nodiscard]] Parameters accuracyParameters();
/// The three densities of the archival catalogue.
[[nodiscard]] Parameters catalogueParameters();

/// Every setting of a project.
[[nodiscard]] const Parameters& settingParameters();

} // namespace isogal
