#pragma once

#include "core/products/stations/catalogue.h"
#include "core/products/survey/surveyrules.h"

namespace isogal {

// From station tables and adjusted gravity to the catalogue, in the order in which data flow.
namespace rule {

/// On stations that are listed twice.
extern const Rule<Findings> listingFindings;
extern const Rule<Sites> sites;

extern const Rule<TerrainPlaces> terrainPlaces;
/// Each by the Earth's id.
extern const Rule<TerrainRun> terrainRun;
extern const Rule<SiteTerrain> siteTerrain;
extern const Rule<TerrainStatus> terrainStatus;

extern const Rule<Findings> heightFindings;
/// The catalogue before the review's notes, so that a decision on one station reduces none again.
extern const Rule<Catalogue> reduction;
/// All that bear on gravity, the largest effect first.
extern const Rule<Findings> gravityFindings;
extern const Rule<Catalogue> catalogue;

} // namespace rule

[[nodiscard]] QString earthIdOf(Earth earth);
/// Of the Earth that the project's own is compared with.
[[nodiscard]] QString otherEarthIdOf(const Arguments& settings);

} // namespace isogal
