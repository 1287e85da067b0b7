#pragma once

#include "core/render/mappainter.h"
#include "widgets/common/plot.h"

namespace isogal {

/// The map on screen: QCustomPlot's axes, panning and zooming around the drawing that the exported sheet also uses.
class MapPlot : public Plot {
public:
    struct Callbacks {
        std::function<void(const QString& station)> pick; ///< empty for a click on no station
        std::function<void(Point ground)> hover;          ///< missing once the cursor leaves the map
    };

    explicit MapPlot(Callbacks callbacks);

    /// Keeps the view unless the scene covers other ground.
    void setScene(MapScene scene);
    [[nodiscard]] const MapScene& scene() const { return m_scene; }
    /// Pans to the station if it is out of sight.
    void markStation(const QString& station);
    void setShown(bool MapStyle::*layer, bool isShown);
    void showAll();
    /// Below 1 zooms in.
    void zoom(double factor);
    [[nodiscard]] MapFrame frame() const;

protected:
    void applyPalette() override;
    void clicked(QPointF position) override;
    void updateLayout() override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void keepTrueAspect();
    void drawMap(QPainter& painter) const;
    void drawFurniture(QPainter& painter) const;

    Callbacks m_callbacks;
    MapScene m_scene;
    MapStyle m_style;
    bool m_showsAll = true;
};

} // namespace isogal
