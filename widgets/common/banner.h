#pragma once

#include <QPainter>
#include <QWidget>

namespace isogal {

/// A strip above the views, tinted over whatever palette is in use.
class Banner : public QWidget {
public:
    explicit Banner(QColor tint) : m_tint(tint) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), m_tint); }

private:
    QColor m_tint;
};

} // namespace isogal
