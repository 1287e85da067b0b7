#pragma once

#include "core/base/geometry.h"
#include "core/base/parameter.h"
#include "core/geodesy/normalgravity.h"
#include "core/reduction/layer.h"

namespace isogal {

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

    bool isToEllipsoid;
    CapFormula capFormula;
    QString capName;
    QString conventionName; ///< empty for a custom one

    [[nodiscard]] QString layerName() const;
    /// One line for a legend: formula, density and Earth model.
    /// @param terrain  how it is corrected for; empty if it is not
    [[nodiscard]] QString description(const QString& terrain = {}) const;
    /// Metres by which sea level stands above the surface that is reduced to.
    [[nodiscard]] std::vector<double> seaLevelAt(std::span<const Point> degrees) const;
};

/// Shared by the `anomaly` command and a project's settings.
[[nodiscard]] Parameters reductionParameters();

/// All in mGal; a term whose inputs are missing is missing.
struct Anomalies {
    double normal = missing;
    double freeAir = missing; ///< gravity − normal + heightTerm + atmosphere
    double bouguer = missing; ///< freeAir − slab − curvature, without terrain
    double heightTerm = missing;
    double atmosphere = missing;
    double slab = missing;
    double curvature = 0; ///< cap minus slab, Bullard's B
};

/// Gravity in mGal, geodetic latitude in degrees, height in m above the surface that is reduced to.
[[nodiscard]] Anomalies computeAnomalies(double gravity, double latitude, double height, const Reduction& reduction);

} // namespace isogal
