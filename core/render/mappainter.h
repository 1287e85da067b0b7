#pragma once

#include "core/render/mapscene.h"

class QPainter;

namespace isogal {

struct MapStyle {
    QColor ink = Qt::black;
    QColor paper = Qt::white;
    double pixelsPerUnit = 1; ///< resolution of the coloured field
    QString selectedStation{};
    bool isForPrint = false;        ///< every line and mark is drawn in full, however long that takes
    std::vector<QRectF> reserved{}; ///< labels keep out of these
    QStringList* notes = nullptr;   ///< if set, takes what would be written over the map about its isolines
};

/// Draws the scene's layers within the frame's area. Safe on any thread.
void paintMap(QPainter& painter, const MapScene& scene, const MapFrame& frame, const MapStyle& style);

/// The same font at a size in canvas units, so that it scales with the drawing and not with the device.
[[nodiscard]] QFont sizedFont(QFont font, int size, bool isBold = false);

} // namespace isogal
