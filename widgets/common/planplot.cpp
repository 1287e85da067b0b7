#include "widgets/common/planplot.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/render/furniture.h"

namespace isogal {
namespace {

/// Round metres, at the same step on both axes.
class MetreTicker : public QCPAxisTicker {
public:
    explicit MetreTicker(const PlanPlot& plot) : m_plot(plot) {}

protected:
    double getTickStep(const QCPRange& /*range*/) override { return roundStep(125 * m_plot.frame().metresPerUnit); }
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        return grouped(tick, 2);
    }

private:
    const PlanPlot& m_plot;
};

} // namespace

PlanPlot::PlanPlot()
{
    setMouseTracking(true);
    setCursor(Qt::CrossCursor);
    // Fixed margins keep the plan's size, and so its scale, independent of the labels.
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setupFullAxesBox(true);
    const auto ticker = QSharedPointer<MetreTicker>::create(*this);
    for (QCPAxis* axis : axisRect()->axes()) {
        axis->setTicker(ticker);
        axis->setTickLength(0, axis == xAxis || axis == yAxis ? 4 : 0);
    }
    yAxis->setTickLabelRotation(-90);
    yAxis->setLabel(Text::tr("Northing, m"));
    addDrawing("main", [this](QPainter& painter) {
        painter.setClipRect(axisRect()->rect());
        painter.setFont(font());
        drawPlan(painter);
    });
    addDrawing("legend", [this](QPainter& painter) {
        const MapFrame view = frame();
        painter.setFont(font());
        if (!m_crsName.isEmpty())
            paintScaleBar(painter, view, scaleBarStart(), m_style);
        if (m_hasLegend)
            drawLegend(painter, {view.area.right() + 6, view.area.top(), colourBarWidth, view.area.height()});
    });
    PlanPlot::applyPalette();
}

void PlanPlot::setGround(const Extent& extent, const QString& crsName)
{
    m_showsAll = m_showsAll || crsName != m_crsName || !extent.contains(m_extent.centre());
    m_extent = extent;
    m_crsName = crsName;
    const bool hasAxes = !crsName.isEmpty() && !m_isCompact;
    const int forAxes = !hasAxes ? 8 : 2 * fontMetrics().height() + 18;
    axisRect()->setMargins({forAxes, 8, m_hasLegend ? colourBarWidth + 10 : 8, m_isCompact ? 30 : forAxes});
    for (QCPAxis* axis : axisRect()->axes())
        axis->setVisible(hasAxes);
    xAxis->setLabel(Text::tr("Easting, m (%1)").arg(crsName));
    replot(rpQueuedReplot);
}

QPointF PlanPlot::scaleBarStart() const
{
    // A small map has no corner to spare.
    return frame().area.bottomLeft() + (m_isCompact ? QPointF(10, 19) : QPointF(18, -16));
}

void PlanPlot::reveal(Point place)
{
    if (m_showsAll || !place.isKnown() || frame().area.contains(frame().toCanvas(place)))
        return;
    xAxis->moveRange(place.x - xAxis->range().center());
    yAxis->moveRange(place.y - yAxis->range().center());
}

void PlanPlot::mouseMoveEvent(QMouseEvent* event)
{
    const QCPRange east = xAxis->range();
    const QCPRange north = yAxis->range();
    Plot::mouseMoveEvent(event);
    if (xAxis->range() == east && yAxis->range() == north)
        return;
    m_showsAll = false;
    m_moved();
}

void PlanPlot::follow(const PlanPlot& other)
{
    m_showsAll = other.m_showsAll;
    xAxis->setRange(other.xAxis->range());
    yAxis->setRange(other.yAxis->range());
    replot(rpQueuedReplot);
}

void PlanPlot::applyPalette()
{
    Plot::applyPalette();
    m_style.ink = palette().color(QPalette::Text);
    m_style.paper = palette().color(QPalette::Base);
}

void PlanPlot::showAll()
{
    m_showsAll = true;
    replot(rpQueuedReplot);
    m_moved();
}

void PlanPlot::zoom(double factor)
{
    m_showsAll = false;
    xAxis->scaleRange(factor);
    replot(rpQueuedReplot);
    m_moved();
}

MapFrame PlanPlot::frame() const
{
    const QRectF area = axisRect()->rect();
    return {
        area, {xAxis->range().center(), yAxis->range().center()}, xAxis->range().size() / std::max(1.0, area.width())};
}

void PlanPlot::updateLayout()
{
    // The first pass sizes the map's area, which the ranges depend on; the second places the ticks.
    Plot::updateLayout();
    keepTrueAspect();
    Plot::updateLayout();
}

void PlanPlot::keepTrueAspect()
{
    MapFrame view = frame();
    if (m_extent.isEmpty() || view.area.isEmpty())
        return;
    const MapFrame whole = MapFrame::fitting(m_extent, view.area);
    if (m_showsAll)
        view = whole;
    view.metresPerUnit = std::clamp(view.metresPerUnit, whole.metresPerUnit / 2000, whole.metresPerUnit * 8);
    xAxis->setRange(view.centre.x, view.area.width() * view.metresPerUnit, Qt::AlignCenter);
    yAxis->setRange(view.centre.y, view.area.height() * view.metresPerUnit, Qt::AlignCenter);
}

void PlanPlot::wheelEvent(QWheelEvent* event)
{
    m_showsAll = false;
    Plot::wheelEvent(event);
    m_moved();
}

void PlanPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    showAll();
}

} // namespace isogal
