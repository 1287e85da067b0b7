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
    const auto found = std::ranges::find(m_scene.stations(), station, &MapPoint::station);
    if (std::exchange(m_style.selectedStation, station) != station && found != m_scene.stations().end())
        reveal(found->projected);
    replot(rpQueuedReplot);
}

void MapPlot::setSwipe(std::optional<MapScene> right)
{
    m_right = std::move(right);
    replot(rpQueuedReplot);
}

const MapScene& MapPlot::sceneAt(Point ground) const
{
    return m_right && frame().toCanvas(ground).x() > dividerX() ? *m_right : m_scene;
}

double MapPlot::dividerX() const
{
    return std::round(frame().area.left() + m_divider * frame().area.width());
}

bool MapPlot::isOnDivider(QPointF position) const
{
    return m_right && std::abs(position.x() - dividerX()) < 9 && frame().area.contains(position);
}

void MapPlot::drawPlan(QPainter& painter) const
{
    const MapFrame view = frame();
    MapStyle style = m_style;
    style.pixelsPerUnit = devicePixelRatioF();
    style.reserved = {northArrowBox(view), scaleBarBox(view, scaleBarStart())};
    QStringList notes;
    style.notes = isCompact() ? &notes : nullptr;
    const auto paintPart = [&](const MapScene& scene, double left, double right) {
        const QRectF part(left, view.area.top(), right - left, view.area.height());
        paintMap(painter, scene, {part, view.toGround(part.center()), view.metresPerUnit}, style);
    };
    paintPart(m_scene, view.area.left(), m_right ? dividerX() : view.area.right());
    if (m_right) {
        paintPart(*m_right, dividerX(), view.area.right());
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(style.ink, 1));
        painter.setBrush(style.paper);
        painter.drawRect(QRectF(dividerX() - 1.5, view.area.top() - 1, 3, view.area.height() + 2));
        const QRectF handle(dividerX() - 11, view.area.center().y() - 11, 22, 22);
        painter.drawEllipse(handle);
        painter.drawText(handle, Qt::AlignCenter, "↔");
    }
    if (!isCompact())
        paintNorthArrow(painter, view, m_scene.northAzimuth, style);
    if (!notes.isEmpty())
        writeBesideScaleBar(painter, notes.join(u"; "));
}

void MapPlot::writeBesideScaleBar(QPainter& painter, const QString& text) const
{
    const double left = scaleBarBox(frame(), scaleBarStart()).right();
    painter.save();
    painter.setClipping(false);
    painter.setPen(m_style.ink);
    painter.setFont(sizedFont(painter.font(), 10));
    painter.drawText(QPointF(left, scaleBarStart().y() + 5),
                     QFontMetricsF(painter.font()).elidedText(text, Qt::ElideLeft, width() - left));
    painter.restore();
}

void MapPlot::drawLegend(QPainter& painter, const QRectF& colourBarArea) const
{
    std::vector<const SceneLayer*> keyed = m_scene.keyed();
    if (m_right) {
        std::erase_if(keyed, [this](const SceneLayer* layer) { return layer != m_scene.topField(); });
        if (m_right->topField() && m_right->topField()->isColoured())
            keyed.push_back(m_right->topField());
    }
    constexpr double shortestBar = 120;
    keyed.resize(std::min(keyed.size(), static_cast<std::size_t>(std::max(2.0, colourBarArea.height() / shortestBar))));
    paintColourBars(painter, keyed, colourBarArea, m_style.ink);
}

void MapPlot::mousePressEvent(QMouseEvent* event)
{
    const bool isOnMap = event->button() == Qt::LeftButton && frame().area.contains(event->position());
    m_isSwiping = isOnMap && isOnDivider(event->position());
    const bool isTaken = m_isSwiping || (isOnMap && m_sketcher.press(m_scene, frame(), event->position()));
    setInteraction(QCP::iRangeDrag, !isTaken);
    PlanPlot::mousePressEvent(event);
}

void MapPlot::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF position = event->position();
    if (m_isSwiping) {
        m_divider = std::clamp((position.x() - frame().area.left()) / frame().area.width(), 0.02, 0.98);
        replot(rpQueuedReplot);
    } else if (!m_sketcher.move(frame(), position)) {
        PlanPlot::mouseMoveEvent(event);
        setCursor(isOnDivider(position)                            ? Qt::SplitHCursor
                  : m_sketcher.canGrip(m_scene, frame(), position) ? Qt::SizeAllCursor
                                                                   : Qt::CrossCursor);
    }
    const MapFrame view = frame();
    m_callbacks.hover(view.area.contains(position) ? view.toGround(position) : Point());
}

void MapPlot::mouseReleaseEvent(QMouseEvent* event)
{
    const bool isTaken = event->button() == Qt::LeftButton
                             ? std::exchange(m_isSwiping, false) || m_sketcher.release(frame(), event->position())
                             : m_sketcher.close();
    if (!isTaken)
        return PlanPlot::mouseReleaseEvent(event);
    // NOLINTNEXTLINE(bugprone-parent-virtual-call): Plot would take it for a click on a station.
    QCustomPlot::mouseReleaseEvent(event);
}

void MapPlot::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (!m_sketcher.close())
        PlanPlot::mouseDoubleClickEvent(event);
}

void MapPlot::clicked(QPointF position)
{
    constexpr double reach = 12; // pixels
    const MapFrame view = frame();
    const Point ground = view.toGround(position);
    const auto gap = [&](const MapPoint& row) {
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
