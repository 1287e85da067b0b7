#include "widgets/map/mapplot.h"

#include "core/base/text.h"
#include "core/render/furniture.h"

namespace isogal {
MapPlot::MapPlot(Callbacks callbacks) : m_callbacks(std::move(callbacks)), m_cursor(new QCPItemTracer(this))
{
    // On the overlay, which is buffered apart, so that moving it does not redraw the map.
    m_cursor->setLayer("overlay");
    m_cursor->setStyle(QCPItemTracer::tsPlus);
    m_cursor->setSize(17);
    m_cursor->setPen(QPen(QColor(214, 40, 40), 2));
    m_cursor->setVisible(false);
}

void MapPlot::markCursor(Point ground)
{
    m_cursor->setVisible(ground.isKnown());
    m_cursor->position->setCoords(knownOr(ground.x, 0), knownOr(ground.y, 0));
    m_cursor->layer()->replot();
}

void MapPlot::setScene(MapScene scene)
{
    m_scene = std::move(scene);
    setGround(m_scene.extent, m_scene.crsName);
}

void MapPlot::markStation(const QString& station)
{
    const auto found = std::ranges::find(m_scene.stations(), station, &CatalogueRow::station);
    if (std::exchange(m_style.selectedStation, station) != station && found != m_scene.stations().end())
        reveal(found->projected);
    replot(rpQueuedReplot);
}

void MapPlot::drawPlan(QPainter& painter) const
{
    MapStyle style = m_style;
    style.pixelsPerUnit = devicePixelRatioF();
    paintMap(painter, m_scene, frame(), style);
}

void MapPlot::drawLegend(QPainter& painter, const QRectF& colourBarArea) const
{
    paintColourBar(painter, m_scene.colours, Text::tr("%1, mGal").arg(m_scene.map().title), colourBarArea, m_style.ink);
}

void MapPlot::mouseMoveEvent(QMouseEvent* event)
{
    PlanPlot::mouseMoveEvent(event);
    const MapFrame view = frame();
    m_callbacks.hover(view.area.contains(event->position()) ? view.toGround(event->position()) : Point());
}

void MapPlot::setShown(bool MapStyle::*layer, bool isShown)
{
    m_style.*layer = isShown;
    replot(rpQueuedReplot);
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

void MapPlot::leaveEvent(QEvent* /*event*/)
{
    m_callbacks.hover({});
}

} // namespace isogal
