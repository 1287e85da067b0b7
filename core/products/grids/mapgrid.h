#pragma once

#include "core/derive/context.h"
#include "core/field/griddingparameters.h"

namespace isogal {

/// All that a map's grid is made from.
struct GridTask {
    ScatteredValues data{}; ///< without heights
    QString crs{};
    GridOptions options{};
    QString method{};
    bool isAnomaly = true; ///< if not, it follows the relief, and stays within the stations' values
    std::optional<GriddingParameters> recipe{}; ///< if set, it is not chosen anew
    bool isDraft = false;                       ///< that recipe is another draft's
    bool mayWait = true;                        ///< if large, until the project is processed
};

struct MapGrid {
    Grid grid{}; ///< it has a shape, but no values, while it is out of date
    GriddingParameters recipe{};
    bool isDraft = false;  ///< the recipe and its error date from other values
    bool isUneven = false; ///< its stations are, so the error is larger between them
    // What the recipe was chosen for, if it was.
    QString tunedMethod{};
    double tunedTension = 0;
    std::size_t tunedStations = 0;
};

// Each by the map's name.
namespace rule {
extern const Rule<GridTask> gridTask;
extern const Rule<MapGrid> mapGrid;
} // namespace rule

/// By the task's own recipe, which it must have.
[[nodiscard]] Grid gridOf(const GridTask& task, Feedback& feedback);

} // namespace isogal
