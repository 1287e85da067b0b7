#pragma once

#include "widgets/common/planplot.h"

namespace isogal {

/// A map on screen, drawn as the exported sheet is.
class MapPlot : public PlanPlot {
public:
    struct Callbacks {
        std::function<void(const QString& station)> pick; ///< empty for a click on no station
        std::function<void(Point ground)> hover;          ///< missing once the cursor leaves the map
    };

    explicit MapPlot(Callbacks callbacks);

    void setScene(MapScene scene);
    [[nodiscard]] const MapScene& scene() const { return m_scene; }
    void markStation(const QString& station);
    /// Shows where the cursor stands on a linked map; missing hides the mark.
    void markCursor(Point ground);
    void setShown(bool MapStyle::*layer, bool isShown);

protected:
    void drawPlan(QPainter& painter) const override;
    void drawLegend(QPainter& painter, const QRectF& colourBarArea) const override;
    void clicked(QPointF position) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    Callbacks m_callbacks;
    MapScene m_scene;
    QCPItemTracer* m_cursor;
};

} // namespace isogal
