#pragma once

#include "core/render/mapscene.h"

namespace isogal {

/// A profile or an area as it is being drawn or moved.
struct Sketch {
    QString name; ///< of its layer
    const LayerType* kind;
    std::vector<Point> points;
};

/// The scene with the sketch in place of its layer.
[[nodiscard]] MapScene withSketch(MapScene scene, const Sketch& sketch);

/// Turns the mouse into sketches. A profile is dragged from end to end. An area is dragged as a rectangle, or clicked
/// corner by corner. One that exists is moved by a corner or as a whole.
class Sketcher {
public:
    /// The sketch has no points if it was given up.
    using Listener = std::function<void(const Sketch& sketch, bool isFinished)>;

    void listen(Listener listener) { m_listener = std::move(listener); }
    /// The next gesture draws this; nothing gives up.
    void arm(std::optional<Sketch> blank);

    // Each returns whether it has taken the event.
    bool press(const MapScene& scene, const MapFrame& frame, QPointF position);
    bool move(const MapFrame& frame, QPointF position);
    bool release(const MapFrame& frame, QPointF position);
    /// Ends an area that is being clicked.
    bool close();
    [[nodiscard]] bool canGrip(const MapScene& scene, const MapFrame& frame, QPointF position) const;

private:
    enum class State { Idle, Armed, Dragging, Clicking, Moving };

    void finish();

    Listener m_listener;
    State m_state = State::Idle;
    Sketch m_sketch{};
    std::vector<Point> m_before;
    std::optional<std::size_t> m_corner; ///< that is being moved; nothing for all
    QPointF m_pressedAt;
};

} // namespace isogal
