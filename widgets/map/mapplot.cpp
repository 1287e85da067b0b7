#include "widgets/map/mapplot.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/render/furniture.h"

namespace isogal {
namespace {

/// Puts a drawing function on one of the plot's layers.
class Drawing : public QCPLayerable {
public:
    Drawing(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> draw)
        : QCPLayerable(plot, layer), m_draw(std::move(draw))
    {
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { m_draw(*painter); }

private:
    std::function<void(QPainter&)> m_draw;
};

/// Round metres, at the same step on both axes.
class MetreTicker : public QCPAxisTicker {
public:
    explicit MetreTicker(const MapPlot& plot) : m_plot(plot) {}

protected:
    double getTickStep(const QCPRange& /*range*/) override { return roundStep(125 * m_plot.frame().metresPerUnit); }
    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        return grouped(tick, 2);
    }

private:
    const MapPlot& m_plot;
};

} // namespace

MapPlot::MapPlot(Callbacks callbacks) : m_callbacks(std::move(callbacks))
{
    setMouseTracking(true);
    setCursor(Qt::CrossCursor);
    // Fixed margins keep the map's size, and so its scale, independent of the labels.
    const int line = fontMetrics().height();
    axisRect()->setAutoMargins(QCP::msNone);
    axisRect()->setMargins({2 * line + 18, 8, colourBarWidth + 10, 2 * line + 18});
    axisRect()->setupFullAxesBox(true);
    const auto ticker = QSharedPointer<MetreTicker>::create(*this);
    for (QCPAxis* axis : axisRect()->axes()) {
        axis->setTicker(ticker);
        axis->setTickLength(0, axis == xAxis || axis == yAxis ? 4 : 0);
    }
    yAxis->setTickLabelRotation(-90);
    yAxis->setLabel(Text::tr("Northing, m"));
    new Drawing(this, "main", [this](QPainter& painter) { drawMap(painter); });
    new Drawing(this, "legend", [this](QPainter& painter) { drawFurniture(painter); });
    MapPlot::applyPalette();
}

void MapPlot::applyPalette()
{
    Plot::applyPalette();
    m_style.ink = palette().color(QPalette::Text);
    m_style.paper = palette().color(QPalette::Base);
}

void MapPlot::setScene(MapScene scene)
{
    const bool isElsewhere = scene.crsName != m_scene.crsName || !scene.extent.contains(m_scene.extent.centre());
    m_showsAll = m_showsAll || isElsewhere;
    m_scene = std::move(scene);
    xAxis->setLabel(Text::tr("Easting, m (%1)").arg(m_scene.crsName));
    replot(rpQueuedReplot);
}

void MapPlot::markStation(const QString& station)
{
    const bool isNew = std::exchange(m_style.selectedStation, station) != station;
    const auto found = std::ranges::find(m_scene.stations(), station, &CatalogueRow::station);
    if (isNew && !m_showsAll && found != m_scene.stations().end() && found->projected.isKnown() &&
        !frame().area.contains(frame().toCanvas(found->projected))) {
        xAxis->moveRange(found->projected.x - xAxis->range().center());
        yAxis->moveRange(found->projected.y - yAxis->range().center());
    }
    replot(rpQueuedReplot);
}

void MapPlot::setShown(bool MapStyle::*layer, bool isShown)
{
    m_style.*layer = isShown;
    replot(rpQueuedReplot);
}

void MapPlot::showAll()
{
    m_showsAll = true;
    replot(rpQueuedReplot);
}

void MapPlot::zoom(double factor)
{
    m_showsAll = false;
    xAxis->scaleRange(factor);
    replot(rpQueuedReplot);
}

MapFrame MapPlot::frame() const
{
    const QRectF area = axisRect()->rect();
    return {
        area, {xAxis->range().center(), yAxis->range().center()}, xAxis->range().size() / std::max(1.0, area.width())};
}

void MapPlot::updateLayout()
{
    // The first pass sizes the map's area, which the ranges depend on; the second places the ticks.
    Plot::updateLayout();
    keepTrueAspect();
    Plot::updateLayout();
}

void MapPlot::keepTrueAspect()
{
    MapFrame view = frame();
    if (m_scene.extent.isEmpty() || view.area.isEmpty())
        return;
    const MapFrame whole = MapFrame::fitting(m_scene.extent, view.area);
    if (m_showsAll)
        view = whole;
    view.metresPerUnit = std::clamp(view.metresPerUnit, whole.metresPerUnit / 2000, whole.metresPerUnit * 8);
    xAxis->setRange(view.centre.x, view.area.width() * view.metresPerUnit, Qt::AlignCenter);
    yAxis->setRange(view.centre.y, view.area.height() * view.metresPerUnit, Qt::AlignCenter);
}

void MapPlot::drawMap(QPainter& painter) const
{
    MapStyle style = m_style;
    style.pixelsPerUnit = devicePixelRatioF();
    painter.setClipRect(axisRect()->rect());
    painter.setFont(font());
    paintMap(painter, m_scene, frame(), style);
}

void MapPlot::drawFurniture(QPainter& painter) const
{
    const MapFrame view = frame();
    painter.setFont(font());
    paintScaleBar(painter, view, view.area.bottomLeft() + QPointF(18, -16), m_style);
    paintColourBar(painter, m_scene.colours, Text::tr("%1, mGal").arg(m_scene.map().title),
                   {view.area.right() + 6, view.area.top(), colourBarWidth, view.area.height()}, m_style.ink);
}

void MapPlot::clicked(QPointF position)
{
    constexpr double reach = 12; // pixels
    const MapFrame view = frame();
    const Point ground = view.toGround(position);
    const auto gap = [&](const CatalogueRow& row) {
        return knownOr(distance(row.projected, ground) / view.metresPerUnit, HUGE_VAL);
    };
    const auto nearest = std::ranges::min_element(m_scene.stations(), {}, gap);
    if (view.area.contains(position))
        m_callbacks.pick(nearest != m_scene.stations().end() && gap(*nearest) < reach ? nearest->station : QString());
}

void MapPlot::mouseMoveEvent(QMouseEvent* event)
{
    const QCPRange east = xAxis->range();
    const QCPRange north = yAxis->range();
    Plot::mouseMoveEvent(event);
    m_showsAll = m_showsAll && xAxis->range() == east && yAxis->range() == north;
    const MapFrame view = frame();
    m_callbacks.hover(view.area.contains(event->position()) ? view.toGround(event->position()) : Point());
}

void MapPlot::wheelEvent(QWheelEvent* event)
{
    m_showsAll = false;
    Plot::wheelEvent(event);
}

void MapPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    showAll();
}

void MapPlot::leaveEvent(QEvent* /*event*/)
{
    m_callbacks.hover({});
}

} // namespace isogal
