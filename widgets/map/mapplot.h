#pragma once

#include "widgets/common/planplot.h"
#include "widgets/map/sketcher.h"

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
    /// Shows another scene to the right of a divider that the user drags.
    void setSwipe(std::optional<MapScene> right);
    /// Whichever shows at that place.
    [[nodiscard]] const MapScene& sceneAt(Point ground) const;
    void markStation(const QString& station);
    /// Shows where the cursor stands on a linked map; missing hides the mark.
    void markCursor(Point ground);
    [[nodiscard]] Sketcher& sketcher() { return m_sketcher; }

protected:
    void drawPlan(QPainter& painter) const override;
    void drawLegend(QPainter& painter, const QRectF& colourBarArea) const override;
    void clicked(QPointF position) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void writeBesideScaleBar(QPainter& painter, const QString& text) const;
    [[nodiscard]] double dividerX() const;
    [[nodiscard]] bool isOnDivider(QPointF position) const;

    Callbacks m_callbacks;
    MapScene m_scene;
    std::optional<MapScene> m_right;
    double m_divider = 0.5; ///< share of the width
    bool m_isSwiping = false;
    Sketcher m_sketcher;
    QCPItemTracer* m_cursor;
};

} // namespace isogal
