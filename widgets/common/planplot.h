#pragma once

#include "core/render/mappainter.h"
#include "widgets/common/plot.h"

namespace isogal {

/// A plan at true aspect: QCustomPlot's axes, panning and zooming around a subclass's own drawing, with room for a
/// colour bar on the right.
class PlanPlot : public Plot {
public:
    PlanPlot();

    void showAll();
    /// Below 1 zooms in.
    void zoom(double factor);
    [[nodiscard]] MapFrame frame() const;
    /// Leaves out the axes, for a plan that shares its view with others.
    void setCompact() { m_isCompact = true; }
    /// Leaves out the colour bar, for a plan that only shows where things are.
    void hideLegend() { m_hasLegend = false; }
    /// Called when the user has panned or zoomed.
    void whenMoved(std::function<void()> call) { m_moved = std::move(call); }
    /// Shows the same ground as the other.
    void follow(const PlanPlot& other);

protected:
    /// Keeps the view unless the plan now covers other ground. With no name of a system, the axes are hidden.
    void setGround(const Extent& extent, const QString& crsName);
    [[nodiscard]] bool isCompact() const { return m_isCompact; }
    [[nodiscard]] QPointF scaleBarStart() const;
    /// Pans to the place if it is out of sight.
    void reveal(Point place);
    /// Clipped to the plan's area.
    virtual void drawPlan(QPainter& painter) const = 0;
    virtual void drawLegend(QPainter& painter, const QRectF& colourBarArea) const = 0;

    void applyPalette() override;
    void updateLayout() override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

    MapStyle m_style;

private:
    void keepTrueAspect();

    Extent m_extent;
    QString m_crsName;
    bool m_showsAll = true;
    bool m_isCompact = false;
    bool m_hasLegend = true;
    std::function<void()> m_moved = [] {};
};

} // namespace isogal
