// How the mouse and the keys draw and change the bodies of a SectionPlot.

#include "core/base/text.h"
#include "core/render/furniture.h"
#include "widgets/model/sectionplot.h"

namespace isogal {
namespace {

constexpr double handleReach = 8; // pixels

} // namespace

void SectionPlot::arm(std::optional<BodySpec::Kind> kind)
{
    if (const std::optional<Drag> drag = std::exchange(m_drag, {}))
        showBody(drag->body, drag->before);
    if (m_waiting)
        setScene(m_waiting);
    m_drawing = kind;
    m_drawn.clear();
    setFocus();
    replot(rpQueuedReplot);
}

void SectionPlot::finishDrawing()
{
    const BodySpec::Kind kind = *m_drawing;
    const std::vector<Point> places = m_drawn;
    if (crossingSides(places))
        return m_callbacks.refuse(
            Text::tr("The outline would cross itself. Backspace takes back a corner, and Escape all."));
    arm({});
    m_callbacks.draw(kind, shapeDrawn(kind, m_scene->section->line, places));
}

std::optional<BodyHandle> SectionPlot::handleAt(QPointF pixel) const
{
    std::optional<BodyHandle> nearest;
    double reach = handleReach;
    const std::optional<std::size_t> index = indexOf(m_selected);
    for (const BodyHandle& handle :
         index ? handlesOf(m_bodies[*index], m_scene->section->line) : std::vector<BodyHandle>()) {
        if (const double gap = QLineF(pixelOf(handle.place), pixel).length(); gap < reach)
            std::tie(reach, nearest) = std::tie(gap, handle);
    }
    return nearest;
}

void SectionPlot::commit(std::size_t index, const Body& before)
{
    const Body body = m_bodies[index];
    if (const QString fault = body.fault(); !fault.isEmpty()) {
        showBody(index, before);
        if (m_waiting)
            setScene(m_waiting);
        return m_callbacks.refuse(
            Text::tr("The body %1 stays as it was, since otherwise %2").arg(quoted(body.name()), fault));
    }
    m_waiting = nullptr;
    m_showsAll = false; // or the section would jump under the user's hand
    m_callbacks.change(body);
}

void SectionPlot::mousePressEvent(QMouseEvent* event)
{
    const QPointF pixel = event->position();
    const bool isOnGround = m_scene && m_ground->rect().contains(event->pos());
    const std::optional<BodyHandle> handle = isOnGround ? handleAt(pixel) : std::nullopt;
    if (isOnGround && event->button() == Qt::RightButton) {
        const std::optional<std::size_t> index = indexOf(m_selected);
        if (m_drawing && m_drawn.size() >= 3) {
            finishDrawing();
        } else if (!m_drawing && !m_drag && handle && m_bodies[*index].kind() == BodySpec::Kind::Polygon) {
            const Body before = m_bodies[*index];
            Body body = before;
            removeCorner(body, m_scene->section->line, handle->place);
            showBody(*index, body);
            commit(*index, before);
        } else if (!m_drawing && !m_drag) {
            Plot::mousePressEvent(event);
        }
    } else if (isOnGround && m_drawing) {
        const auto isAt = [&](Point corner) { return QLineF(pixelOf(corner), pixel).length() < handleReach; };
        m_cursor = placeOf(pixel);
        if (m_drawn.empty() || !(isAt(m_drawn.front()) || isAt(m_drawn.back())))
            m_drawn.push_back(m_cursor);
        else if (m_drawn.size() >= 3)
            finishDrawing();
    } else if (const auto index = handle       ? indexOf(m_selected)
                                  : isOnGround ? m_painter.bodyAt(placeOf(pixel))
                                               : std::nullopt) {
        m_drag = Drag{*index, m_bodies[*index], handle, pixel};
        m_callbacks.pick(m_bodies[*index].name());
    } else {
        Plot::mousePressEvent(event);
    }
}

void SectionPlot::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_scene)
        return;
    const QPointF pixel = event->position();
    const SectionLine& line = m_scene->section->line;
    const bool isOnGround = m_ground->rect().contains(event->pos());
    m_cursor = placeOf(pixel);
    if (m_drag && (m_drag->hasMoved || (pixel - m_drag->start).manhattanLength() >= 4)) {
        Body body = m_drag->before;
        if (m_drag->handle)
            m_drag->handle->moveTo(body, m_cursor);
        if (m_drag->handle || moveBody(body, line, placeOf(m_drag->start), m_cursor)) {
            m_drag->hasMoved = true;
            showBody(m_drag->body, body);
        }
    } else if (!m_drawn.empty()) {
        replot(rpQueuedReplot);
    } else if (!m_drag) {
        Plot::mouseMoveEvent(event);
        setCursor(!isOnGround                  ? Qt::ArrowCursor
                  : m_drawing                  ? Qt::CrossCursor
                  : handleAt(pixel)            ? Qt::SizeAllCursor
                  : m_painter.bodyAt(m_cursor) ? Qt::OpenHandCursor
                                               : Qt::ArrowCursor);
    }
    m_callbacks.hover(line.at(m_cursor.x),
                      Text::tr("Distance %1 m").arg(grouped(m_cursor.x, 2)) +
                          (isOnGround ? Text::tr("   height %1 m").arg(grouped(m_cursor.y, 2)) : QString()));
}

void SectionPlot::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && m_drag) {
        if (const Drag drag = *std::exchange(m_drag, {}); drag.hasMoved)
            commit(drag.body, drag.before);
    } else if (m_drawing && m_drawing != BodySpec::Kind::Polygon && !m_drawn.empty()) {
        const QPointF size = event->position() - pixelOf(m_drawn.front());
        m_drawn = {m_drawn.front()};
        if (std::min(std::abs(size.x()), std::abs(size.y())) >= 3) {
            m_drawn.push_back(placeOf(event->position()));
            finishDrawing();
        }
    } else {
        Plot::mouseReleaseEvent(event);
    }
}

void SectionPlot::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (m_drawing || handleAt(event->position()))
        return mousePressEvent(event);
    const std::optional<std::size_t> index = indexOf(m_selected);
    const Point at{event->position().x(), event->position().y()};
    bool isOnSide = false;
    for (const Outline& outline : index&& m_bodies[*index].kind() == BodySpec::Kind::Polygon
                                      ? m_painter.outlinesOf(*index)
                                      : std::vector<Outline>()) {
        for (std::size_t k = 0; k < outline.size(); ++k) {
            const QLineF side(pixelOf(outline[k]), pixelOf(outline[(k + 1) % outline.size()]));
            const Point from{side.x1(), side.y1()};
            const Point to{side.x2(), side.y2()};
            isOnSide = isOnSide || distance(at, between(from, to, shareAlong(from, to, at))) < handleReach;
        }
    }
    if (!isOnSide)
        return showAll();
    const Body before = m_bodies[*index];
    Body body = before;
    addCorner(body, m_scene->section->line, placeOf(event->position()));
    showBody(*index, body);
    commit(*index, before);
}

void SectionPlot::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape) {
        arm({});
        m_callbacks.draw({}, {});
    } else if (event->key() == Qt::Key_Backspace && !m_drawn.empty()) {
        m_drawn.pop_back();
        replot(rpQueuedReplot);
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && m_drawn.size() >= 3) {
        finishDrawing();
    } else {
        event->ignore();
    }
}

void SectionPlot::leaveEvent(QEvent* /*event*/)
{
    m_callbacks.hover({}, {});
}

} // namespace isogal
