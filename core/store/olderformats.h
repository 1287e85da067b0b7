#pragma once

#include "core/io/gis/database.h"
#include "core/products/project.h"
#include "core/products/stations/terrainrun.h"

namespace isogal {

/// Hands the terrain corrections and the grids of formats 1 to 4 to the project's engine. Any that fails its checksum
/// is made again. Throws Error if the inputs give no results.
void adoptOlderResults(Database& database, const Project& project, Feedback& feedback);

/// A cell of the table isogal_terrain; nothing if it is damaged.
[[nodiscard]] std::optional<TerrainRun> decodeTerrain(const QByteArray& bytes);

} // namespace isogal
