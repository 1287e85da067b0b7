#pragma once

#include "core/render/mapscene.h"

class QPainter;

namespace isogal {

struct MapStyle {
    bool showsGrid = true;
    bool showsIsolines = true;
    bool showsStations = true;
    QColor ink = Qt::black;
    QColor paper = Qt::white;
    double pixelsPerUnit = 1; ///< resolution of the coloured field
    QString selectedStation{};
};

/// Draws the field, its isolines and the stations within the frame's area. Safe on any thread.
void paintMap(QPainter& painter, const MapScene& scene, const MapFrame& frame, const MapStyle& style);

/// The same font at a size in canvas units, so that it scales with the drawing and not with the device.
[[nodiscard]] QFont sizedFont(QFont font, int size, bool isBold = false);

} // namespace isogal
