#pragma once

#include "core/render/colourscale.h"

#include <QWidget>

namespace isogal {

/// How a layer's values are spread, in the colours that they get, with a handle at each end of the scale.
class ScaleHistogram : public QWidget {
    Q_OBJECT

public:
    ScaleHistogram();

    void present(std::vector<double> sorted, ColourScale colours);

Q_SIGNALS:
    /// Both are missing when a double click asks for the automatic range.
    void rangeDragged(double least, double greatest, bool isFinished);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF plotArea() const;
    [[nodiscard]] double xOf(double value) const;

    std::vector<double> m_sorted;
    ColourScale m_colours;
    ColourScale m_axis;
    double ColourScale::*m_held = nullptr;
    bool m_hasMoved = false;
};

} // namespace isogal
