#pragma once

#include "core/base/parameter.h"
#include "core/geodesy/normalgravity.h"

namespace isogal {

/// Attraction of an infinite slab, 2πGρH, in mGal. Thickness in m, density in kg/m³.
[[nodiscard]] double slabGravity(double thickness, double density) noexcept;

/// Attraction in mGal of a spherical cap from sea level up to the station, at the middle of its top.
///
/// The closed form of LaFehr (1991) on a sphere of 6371 km, good to 1e-6 mGal. Below sea level the formula is continued
/// as it stands, which changes its sign as the slab's does.
/// @param height   m
/// @param density  kg/m³
/// @param radius   m along the sphere
[[nodiscard]] double capGravity(double height, double density, double radius) noexcept;

/// The conventions that turn observed gravity into anomalies.
struct Reduction {
    /// From checked values of reductionParameters().
    explicit Reduction(const Arguments& arguments);

    NormalFormula normal;
    double density;   ///< kg/m³
    bool isSpherical; ///< cap instead of slab
    double capRadius; ///< m
    bool hasSecondOrderHeight;
    bool hasAtmosphere;
    bool hasRoundedSlab; ///< 0.0419 for 2πG, as in old catalogues

    /// One line for a legend: formula, density and Earth model.
    [[nodiscard]] QString description() const;
};

/// Shared by the `anomaly` command and a project's settings.
[[nodiscard]] Parameters reductionParameters();

/// All in mGal; a term whose inputs are missing is missing.
struct Anomalies {
    double normal;
    double freeAir;
    double bouguer; ///< without terrain
};

/// Gravity in mGal, geodetic latitude in degrees, height in m above sea level.
[[nodiscard]] Anomalies computeAnomalies(double gravity, double latitude, double height, const Reduction& reduction);

} // namespace isogal
