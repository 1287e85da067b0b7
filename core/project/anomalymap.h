#pragma once

#include "core/field/isolines.h"
#include "core/field/recipe.h"
#include "core/project/catalogue.h"

#include <memory>

namespace isogal {

/// A grid kept in the project, with what made it.
struct StoredGrid {
    Grid grid;
    QString parameters;  ///< JSON of the choices made
    QString fingerprint; ///< of the values and options it was made from; the grid is current while they match
};

/// A map as it stands for the present inputs.
struct AnomalyMap {
    enum class State { NoData, StationsOnly, OutOfDate, Current };

    QString name; ///< of its grid in the project
    State state = State::NoData;
    QString title;
    QString conventions;
    double CatalogueRow::*quantity = &CatalogueRow::bouguer;
    bool isDifference = false; ///< drawn on a scale centred on zero
    bool isProvisional = false;
    bool isAnomaly = true;                  ///< if not, it follows the relief, and has its own tension and interval
    Extent extent;                          ///< of the stations that it is made from
    std::shared_ptr<const StoredGrid> grid; ///< only while current
    std::vector<Isoline> isolines;
    double interval = missing;
    std::optional<Recipe> recipe; ///< of the grid; if set beforehand, it is not chosen anew
    bool isTunedEarlier = false;  ///< a draft: the recipe and its error date from other values

    /// The method, the cell and the error to expect, in a line.
    [[nodiscard]] QString gridding(bool isInFull) const;

    /// The station's value on this map.
    [[nodiscard]] double valueOf(const CatalogueRow& row) const
    {
        return row.isOffMap && isAnomaly ? missing : row.*quantity;
    }
};

/// By name.
using StoredGrids = QHash<QString, std::shared_ptr<const StoredGrid>>;

// Each reuses its earlier grid if that is still current. With quick effort a failure to grid is a warning; with full,
// an Error.

/// The map's stations with their heights, less any far from all the rest.
[[nodiscard]] ScatteredValues valuesToMap(const AnomalyMap& map, const Catalogue& catalogue, Feedback& feedback);

/// Grids the quantity that @p map names.
[[nodiscard]] AnomalyMap buildMap(AnomalyMap map, const Catalogue& catalogue, const Arguments& settings,
                                  const StoredGrids& earlier, Effort effort, Feedback& feedback);
[[nodiscard]] AnomalyMap buildBouguerMap(const Catalogue& catalogue, const Arguments& settings,
                                         const StoredGrids& earlier, Effort effort, Feedback& feedback);
/// The map without terrain, with no values yet.
[[nodiscard]] AnomalyMap describeBouguerMap(const Catalogue& catalogue, const Arguments& settings);
/// The change of gravity since the earlier epoch.
[[nodiscard]] AnomalyMap buildChangeMap(const Catalogue& catalogue, Arguments settings, const StoredGrids& earlier,
                                        Effort effort, Feedback& feedback);

/// The maps of the complete anomaly, the terrain, and spherical minus flat, with no values yet.
/// @param bouguer  the map without terrain
/// @param rows     the stations, so that the conventions can tell of DEMs that fall short of the radius
[[nodiscard]] std::vector<AnomalyMap> describeTerrainMaps(const AnomalyMap& bouguer, const Arguments& settings,
                                                          bool hasDem, std::span<const CatalogueRow> rows = {});

} // namespace isogal
