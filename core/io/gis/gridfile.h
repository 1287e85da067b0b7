#pragma once

#include "core/base/grid.h"
#include "core/base/unit.h"

namespace isogal {

/// Whether the file is a raster in a format that readGrid() takes.
[[nodiscard]] bool isGridFile(const QString& path);

/// The shape and coordinate system without the values.
[[nodiscard]] Grid readGridHeader(const QString& path);

/// GeoTIFF, netCDF, Surfer, ESRI ASCII, GXF, SRTM or GeoPackage, stored in either row order. Throws Error.
[[nodiscard]] Grid readGrid(const QString& path);

/// The unit that the file states for its values; mGal if it states none.
[[nodiscard]] Unit readGridUnit(const QString& path);

/// Throws UsageError unless the suffix names a format for writeGrid(): tif, nc, grd or asc.
void requireGridSuffix(const QString& path);

/// In double precision, with the coordinate system and any unit.
void writeGrid(const Grid& grid, const QString& path, const Unit& unit = {});

/// A square of 32-bit values, north row first, as the TIFF image that a GeoPackage coverage tile holds.
[[nodiscard]] QByteArray encodeTile(std::vector<float> values, int size);

} // namespace isogal
