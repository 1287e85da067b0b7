#pragma once

#include "core/products/stations/catalogue.h"
#include "core/products/survey/surveymembers.h"

namespace isogal {

ISOGAL_MEMBERS(Sites, records, mapCrs, degreesCrs)
ISOGAL_MEMBERS(Places, points, crs)
ISOGAL_MEMBERS(TerrainPlaces, places, heights, names)
ISOGAL_MEMBERS(TerrainEffect, rock, water, error, demHeight, demRange, coverage, voidDistance, dem, voidDem)
ISOGAL_MEMBERS(TerrainRun, setup, notices, reachNotices, effects, failure)
ISOGAL_MEMBERS(SiteTerrain, state, effects, nearZone, failure)
ISOGAL_MEMBERS(TerrainStatus, state, failure, isComparisonOutOfDate, description)
ISOGAL_MEMBERS(CatalogueRow, station, degrees, projected, height, gravity, sd, normal, freeAir, bouguer,
               relativeBouguer, bouguerAt, earlier, change, changeSd, isDatum, note, site, geoid, heightTerm,
               atmosphere, slab, curvature, terrain, nearZone, sea, terrainError, demHeight, coverage, complete,
               relativeComplete, onPlane, onSphere, sphericity, layerPart, terrainPart, isOffMap, isDoubted)
ISOGAL_MEMBERS(Catalogue, rows, mapCrs, zeroStation, densities, isProvisional, degreesCrs)

} // namespace isogal
