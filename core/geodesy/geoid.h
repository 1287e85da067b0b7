#pragma once

#include "core/base/geometry.h"

#include <QString>

#include <vector>

namespace isogal {

inline constexpr const char* defaultGeoid = "EGM96";

/// Metres by which sea level stands above the WGS 84 ellipsoid; missing at a missing position.
///
/// Throws Error if PROJ lacks the geoid's grid, or the grid misses a position: PROJ would otherwise pass heights
/// through unchanged, up to 100 m wrong.
/// @param geoid  EGM96, EGM2008, or the code of a vertical system such as EPSG:5705
[[nodiscard]] std::vector<double> geoidHeights(std::span<const Point> degrees, const QString& geoid);

} // namespace isogal
