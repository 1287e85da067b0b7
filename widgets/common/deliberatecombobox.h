#pragma once

#include <QComboBox>
#include <QWheelEvent>

namespace isogal {

/// Scrolling past a list must not change a setting.
class DeliberateComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace isogal
