#pragma once

#include "core/project/layerdata.h"

namespace isogal {

/// "Tilt (Residual; Bouguer anomaly)": what a layer is, and then what it is made from.
[[nodiscard]] QString derivedTitle(const QString& what, const QString& source);

// Each fills a layer of one kind, or throws Error.

void fillFromFile(LayerData& data, const LayerSpec& layer, const QString& mapCrs, Feedback& feedback);
/// From the DEMs, finest on top; without any, from the stations' heights.
void fillRelief(LayerData& data, const Project& project, const Extent& ground, const QString& mapCrs,
                Feedback& feedback);
void fillStations(LayerData& data, const Catalogue& catalogue, const QString& column);
void fillGraticule(LayerData& data, const Extent& ground, const QString& mapCrs);
void fillRoses(LayerData& data, const LayerData& base, Arguments options, Feedback& feedback);

/// The place of each node, missing where the grid is blank.
[[nodiscard]] std::vector<Point> filledNodesOf(const Grid& grid);

/// A map's stations, and the nodes of its grid.
struct MapStations {
    MapStations(const AnomalyMap& shown, const Catalogue& catalogue, Feedback& feedback);

    const AnomalyMap& map;
    ScatteredValues data;
    std::vector<Point> nodes; ///< missing where the grid is blank
};

void fillErrors(LayerData& data, const MapStations& stations, Feedback& feedback);
/// @param fitted  null for radial minus vertical, which makes its own
void fillFromSources(LayerData& data, const MapStations& stations, const LayerData* fitted, const Arguments& options,
                     Feedback& feedback);

} // namespace isogal
