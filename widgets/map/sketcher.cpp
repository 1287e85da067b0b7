#include "widgets/map/sketcher.h"

namespace isogal {
namespace {

constexpr double gripReach = 7; // pixels

struct Grip {
    const SceneLayer* layer = nullptr;
    std::optional<std::size_t> corner{};
};

Grip gripAt(const MapScene& scene, const MapFrame& frame, QPointF position)
{
    const Point place = frame.toGround(position);
    const double reach = gripReach * frame.metresPerUnit;
    Grip grip;
    for (const SceneLayer& layer : scene.layers) {
        if (!layer.spec.isSketch() || !layer.isDrawn())
            continue;
        const std::vector<Point>& points = layer.data->features().figures.front().points;
        const bool isArea = layer.spec.kind == &layerType::area;
        Extent extent;
        extent.include(points);
        // Inside an area that fills the view, dragging must still pan the map.
        const QSizeF size = frame.boxOf(extent).size();
        if (!grip.layer && isArea && encloses(points, place) &&
            size.width() * size.height() < frame.area.width() * frame.area.height() / 2)
            grip = {&layer};
        for (std::size_t k = 0; k < points.size(); ++k) {
            if (distance(points[k], place) < reach)
                return {&layer, k};
            const Point next = points[(k + 1) % points.size()];
            if ((isArea || k + 1 < points.size()) &&
                distance(between(points[k], next, shareAlong(points[k], next, place)), place) < reach)
                grip = {&layer};
        }
    }
    return grip;
}

} // namespace

MapScene withSketch(MapScene scene, const Sketch& sketch)
{
    Product drawn;
    drawn.content = Features{{{sketch.points}}};
    std::erase_if(scene.layers, [&sketch](const SceneLayer& layer) {
        return layer.spec.name == sketch.name && layer.spec.kind == sketch.kind;
    });
    scene.layers.emplace_back(
        LayerSpec{{sketch.name, Arguments().checked(layerStyleParameters(sketch.kind))}, sketch.kind},
        std::make_shared<const Product>(std::move(drawn)));
    return scene;
}

void Sketcher::arm(std::optional<Sketch> blank)
{
    const bool wasDrawing = m_state > State::Armed;
    m_state = blank ? State::Armed : State::Idle;
    if (wasDrawing)
        m_listener({m_sketch.name, m_sketch.kind, {}}, true);
    m_sketch = std::move(blank).value_or(Sketch{});
}

bool Sketcher::canGrip(const MapScene& scene, const MapFrame& frame, QPointF position) const
{
    return m_listener && m_state == State::Idle && gripAt(scene, frame, position).layer;
}

bool Sketcher::press(const MapScene& scene, const MapFrame& frame, QPointF position)
{
    m_pressedAt = position;
    if (m_state == State::Armed) {
        m_state = State::Dragging;
        m_before = {frame.toGround(position)};
    } else if (canGrip(scene, frame, position)) {
        const Grip grip = gripAt(scene, frame, position);
        m_state = State::Moving;
        m_corner = grip.corner;
        m_before = grip.layer->data->features().figures.front().points;
        m_sketch = {grip.layer->spec.name, grip.layer->spec.kind, m_before};
    }
    return m_state != State::Idle;
}

bool Sketcher::move(const MapFrame& frame, QPointF position)
{
    if (m_state <= State::Armed)
        return false;
    const Point place = frame.toGround(position);
    const Point start = frame.toGround(m_pressedAt);
    m_sketch.points = m_before;
    if (m_state == State::Moving) {
        for (std::size_t k = 0; k < m_before.size(); ++k) {
            if (m_corner.value_or(k) == k)
                m_sketch.points[k] = {m_before[k].x + place.x - start.x, m_before[k].y + place.y - start.y};
        }
    } else if (m_state == State::Dragging && m_sketch.kind == &layerType::area) {
        m_sketch.points = {start, {place.x, start.y}, place, {start.x, place.y}};
    } else {
        m_sketch.points.push_back(place);
    }
    m_listener(m_sketch, false);
    return true;
}

bool Sketcher::release(const MapFrame& frame, QPointF position)
{
    if (m_state <= State::Armed)
        return false;
    const bool isClick = (position - m_pressedAt).manhattanLength() < 4;
    const auto isNear = [&](Point corner) { return (frame.toCanvas(corner) - position).manhattanLength() < gripReach; };
    if (m_state == State::Moving && isClick) {
        arm(std::nullopt);
        return false;
    }
    if (m_state == State::Dragging && isClick) {
        m_state = State::Clicking;
    } else if (m_state != State::Clicking) {
        move(frame, position);
        finish();
    } else if (isNear(m_before.front()) || isNear(m_before.back())) {
        close();
    } else {
        m_before.push_back(frame.toGround(position));
        if (m_sketch.kind == &layerType::profile)
            close();
    }
    return true;
}

bool Sketcher::close()
{
    if (m_state != State::Clicking)
        return false;
    m_sketch.points = m_before;
    if (m_before.size() >= (m_sketch.kind == &layerType::area ? 3U : 2U))
        finish();
    return true;
}

void Sketcher::finish()
{
    m_state = State::Idle;
    m_listener(std::exchange(m_sketch, {}), true);
}

} // namespace isogal
