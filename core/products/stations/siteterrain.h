#pragma once

#include "core/products/stations/sites.h"
#include "core/products/stations/terrainrun.h"

namespace isogal {

/// The terrain of a project's stations, in the order of the sites' records.
struct SiteTerrain {
    enum class State { NoDem, Failed, OutOfDate, Current };

    State state = State::NoDem;
    std::vector<TerrainEffect> effects{}; ///< empty without a DEM; unless current, some of them are empty
    std::vector<double> nearZone{};       ///< mGal, at the reduction's density
    QString failure{};
};

/// How the terrain corrections stand.
struct TerrainStatus {
    SiteTerrain::State state = SiteTerrain::State::NoDem;
    QString failure{};
    bool isComparisonOutOfDate = false;
    QString description{}; ///< for a map's conventions; empty without corrections
};

/// The sites as the DEMs take them.
[[nodiscard]] Places placesOf(const Sites& sites);

} // namespace isogal
