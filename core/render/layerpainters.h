#pragma once

#include "core/render/mappainter.h"

#include <QPainter>

namespace isogal {

/// What the painters of one map share.
struct MapCanvas {
    /// Black or white, whichever shows on what has been drawn there.
    [[nodiscard]] QColor inkAt(Point place) const;
    /// Takes the box for a label, unless it leaves the frame or comes within @p clearance of another.
    bool claim(const QRectF& box, double clearance);
    /// Text on a backing of paper, in a box that has been claimed.
    void writeLabel(const QRectF& box, const QString& text, int opacity = 190) const;
    [[nodiscard]] QRectF boxBeside(QPointF at, const QString& text, double gap) const;

    /// In the current colour of @p pen and nearly its width. On screen a heavy line is several hairlines, which Qt
    /// draws many times as fast.
    void drawLine(const QPolygonF& line, const QPen& pen) const;

    QPainter& painter;
    const MapScene& scene;
    const MapFrame& frame;
    const MapStyle& style;
    std::vector<QRectF> labels;
    const SceneLayer* backdrop = nullptr; ///< the last field drawn in colours
};

/// Colours and shading. The grid is sampled at the canvas's pixels, so the cost does not depend on its size.
void paintField(MapCanvas& canvas, const SceneLayer& layer);

/// Every fifth isoline is heavier, closed lows have ticks, and values are set into gaps where a line runs straight.
///
/// The lines are traced anew for each view on a lattice a few units fine, through the smoothly interpolated field. So
/// they are smooth and never cross at any scale. Where they would merge, fewer are drawn, and the map says so.
void paintIsolines(MapCanvas& canvas, const SceneLayer& layer);

void paintStations(MapCanvas& canvas, const SceneLayer& layer);
void paintSelectedStation(MapCanvas& canvas);

/// Images, figures, roses, the graticule, and the origin of a field that has one.
void paintOverlay(MapCanvas& canvas, const SceneLayer& layer);

/// The marks of stations, for legends too.
enum class StationMark { Plain, NoValue, Datum, Doubted };
void paintStationMark(QPainter& painter, StationMark mark, QPointF at, const QColor& ink);

} // namespace isogal
