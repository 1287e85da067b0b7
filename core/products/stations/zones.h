#pragma once

#include "core/base/table.h"
#include "core/products/project.h"
#include "core/terrain/relief.h"

namespace isogal {

/// Where one station's terrain correction comes from. It reads the DEMs. Throws Error if the station has no correction.
[[nodiscard]] TerrainZones zonesOf(const Project& project, const QString& station, Feedback& feedback);

/// A row for each ring, then for each sector.
[[nodiscard]] Table zonesTable(const TerrainZones& zones);

} // namespace isogal
