#pragma once

#include "core/io/gis/layer.h"

namespace isogal {

/// Writes in the format of the suffix: csv, tsv, txt, xlsx, ods, gpkg or geojson; shp, kml and dxf too for
/// lines. In the plain table formats a line becomes a row for each vertex. Throws UsageError for another suffix.
void writeLayer(const Layer& layer, const QString& path);

} // namespace isogal
