#pragma once

#include "core/render/mappainter.h"

#include <QPainter>

namespace isogal {

/// One symbol of a sheet, with what it stands for.
struct LegendEntry {
    QString text;
    std::function<void(QPainter&, QPointF)> paintSymbol; ///< around that point
    QRectF box{};
};

/// The symbols of the drawn layers, in as many rows as the width of @p room needs. Stations are counted on @p ground.
[[nodiscard]] std::vector<LegendEntry> layOutLegend(const MapScene& scene, const Extent& ground, const QRectF& room);
void paintLegend(QPainter& painter, std::span<const LegendEntry> legend);

} // namespace isogal
