#pragma once

#include "core/base/parameter.h"
#include "core/geodesy/sphere.h"

namespace isogal {

inline constexpr double seaWaterDensity = 1030; ///< kg/m³

/// How the terrain correction is defined, and how closely it is summed.
struct TerrainOptions {
    enum class BelowZero { Unstated, Land, Sea };

    Earth earth = Earth::Kavraisky;
    double innerRadius = 0; ///< m along the ground
    double radius = 166'735;
    bool isSmooth = true;
    bool isOnGround = true; ///< the smooth surface is bent to pass through the station
    BelowZero belowZero = BelowZero::Unstated;
    double tolerance = 0.005; ///< mGal, at the density below
    double density = 2670;    ///< kg/m³

    [[nodiscard]] bool hasSea() const { return belowZero == BelowZero::Sea; }
};

/// Those of the options that the Bouguer layer does not share, and how the DEMs are read. Ids start with @p prefix.
[[nodiscard]] Parameters terrainParameters(const QString& prefix = {});
/// From checked values of those, and of `earth`, `radius` and `density`. Throws UsageError.
[[nodiscard]] TerrainOptions terrainOptions(const Arguments& arguments, const QString& prefix = {});

/// The values of the parameter `earth`, in the order of the enumerators.
[[nodiscard]] std::vector<Choice> earthChoices();
[[nodiscard]] Earth earthOf(const Arguments& arguments);

} // namespace isogal
