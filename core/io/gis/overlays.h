#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"

#include <QImage>

namespace isogal {

// Files that are laid over a map. Each is brought into the map's system; one that states no system is taken to be in
// @p assumedCrs, or failing that in the map's, with a warning. Whatever fails throws Error.

enum class OverlayKind { Grid, Image, Vector };

/// By the content.
[[nodiscard]] OverlayKind overlayKindOf(const QString& path);

/// A point, a line, or a ring of a polygon.
struct Feature {
    std::vector<Point> points;
    QString label{};
    Extent extent{};
    bool isLabelledAtEnd = false;
};

/// All layers of a GeoPackage, Shapefile, GeoJSON, KML, GPX or DXF file.
[[nodiscard]] std::vector<Feature> readFigures(const QString& path, const QString& labelField,
                                               const QString& assumedCrs, const QString& mapCrs, Feedback& feedback);

struct PlacedImage {
    QImage image{};
    Extent extent{};
};

/// A GeoTIFF, or a PNG or JPEG with a world file, at no more than 4096 pixels a side.
[[nodiscard]] PlacedImage readImage(const QString& path, const QString& assumedCrs, const QString& mapCrs,
                                    Feedback& feedback);

/// As readGrid(), and sure of its system: @p assumedCrs if it states none. It refuses a grid with none that looks as if
/// it were in degrees, unless that is "local".
[[nodiscard]] Grid readPlacedGrid(const QString& path, const QString& assumedCrs, bool needsValues = true);

} // namespace isogal
