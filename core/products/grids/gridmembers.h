#pragma once

#include "core/derive/members.h"
#include "core/products/grids/mapgrid.h"

namespace isogal {

ISOGAL_MEMBERS(ScatteredValues, points, values, heights)
ISOGAL_MEMBERS(GridOptions, cell, blankDistance, tension)
ISOGAL_MEMBERS(Variogram, length, exponent, rounding, nugget, anisotropy, strike, errorScale)
ISOGAL_MEMBERS(QuadraticWindow, radius, stations, core, power)
ISOGAL_MEMBERS(GriddingParameters, method, tension, variogram, window, isBlended, expectedError)
ISOGAL_MEMBERS(GridTask, data, crs, options, method, isAnomaly, recipe, isDraft, mayWait)
ISOGAL_MEMBERS(MapGrid, grid, recipe, isDraft, isUneven, tunedMethod, tunedTension, tunedStations)

} // namespace isogal
