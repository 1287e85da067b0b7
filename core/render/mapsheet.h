#pragma once

#include "core/render/mapscene.h"

class QPainter;

namespace isogal {

/// How a sheet is to be printed. With neither scale nor paper, the map is about 23 cm long at whatever scale that
/// makes.
struct SheetOptions {
    double scale = missing; ///< 50000 for 1:50 000; with paper, the largest round one that fits
    QSizeF paper{};         ///< mm, turned as suits the map; if empty, the page is cut to the sheet
    Extent area{};          ///< if empty, the whole map
    QString title{};        ///< if empty, that of the top field
};

[[nodiscard]] QSize mapSheetSize(const MapScene& scene);
/// Draws the sheet that writeMapSheet() writes, from the painter's origin.
void paintMapSheet(QPainter& painter, const MapScene& scene, const QString& subtitle);

/// Writes the map with frame, legend and conventions, as writePicture() does. The scene must have some extent. Throws
/// Error if the sheet would not fit the paper.
/// @param subtitle  names the survey
/// @return          the scale and the page, in a line
QString writeMapSheet(const MapScene& scene, const QString& subtitle, const QString& path,
                      const SheetOptions& options = {});

} // namespace isogal
