#pragma once

#include <QSlider>
#include <QWheelEvent>

namespace isogal {

/// Scrolling past a slider must not change a setting.
class DeliberateSlider : public QSlider {
public:
    using QSlider::QSlider;

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace isogal
