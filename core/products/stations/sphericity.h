#pragma once

#include "core/base/table.h"
#include "core/products/project.h"

namespace isogal {

/// Fills in each row's anomalies on the plane and on the sphere, with the exact slab and the exact cap. Without a DEM
/// they have no terrain.
void compareEarths(Catalogue& catalogue, const SiteTerrain& flat, const SiteTerrain& spherical,
                   const Arguments& settings);

/// The spread of one quantity over the stations, in mGal.
struct Spread {
    QString id;
    QString label;
    std::array<double, 5> quartiles; ///< from the least to the greatest
    double mean;
    double sd;
};

/// What spherical minus flat comes to, and whether it matters.
struct SphericitySummary {
    explicit SphericitySummary(const Project& project);

    /// One or two sentences.
    [[nodiscard]] QString verdict() const;
    [[nodiscard]] Table table() const;

    std::vector<Point> byHeight; ///< m and mGal, for each station
    std::vector<Spread> spreads; ///< the difference; its layer and terrain parts; what its trend leaves
    double slope = missing;      ///< of the difference against height, mGal/m
    double intercept = missing;
    double determination = missing; ///< R²
    double error = missing;         ///< the survey's
    QString errorName;
    double meanCutOff = missing; ///< slab minus flat disc, where the radius is so short that this swamps the rest
};

[[nodiscard]] Table sphericityTable(const Catalogue& catalogue);
/// Slab minus cap against thickness, from 0 to 3000 m or the highest station.
[[nodiscard]] Table capCurveTable(const Project& project);

} // namespace isogal
