#pragma once

#include "core/project/inputs.h"
#include "core/project/sites.h"
#include "core/project/terrainrun.h"

namespace isogal {

/// How much work an update may do.
enum class Effort {
    Draft, ///< as Quick, and after a small edit grids by the method chosen before it
    Quick, ///< leaves a large grid or terrain job out of date
    Full
};

/// The terrain of a project's stations, in the order of the sites' records.
struct SiteTerrain {
    enum class State { NoDem, Failed, OutOfDate, Current };

    State state = State::NoDem;
    std::vector<TerrainEffect> effects{}; ///< empty without a DEM; unless current, some of them are empty
    std::vector<double> nearZone{};       ///< mGal, at the reduction's density
    QString failure{};
    std::size_t computed = 0; ///< stations that the stored runs did not have
};

/// The sites as the DEMs take them.
[[nodiscard]] Places placesOf(const Sites& sites);

/// Takes what it can from the runs, and adds to them what it computes. A DEM that cannot be used is a warning.
[[nodiscard]] SiteTerrain computeTerrain(const Sites& sites, const Inputs& inputs, Earth earth, TerrainRuns& runs,
                                         Effort effort, Feedback& feedback);

} // namespace isogal
