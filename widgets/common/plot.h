#pragma once

#include <qcustomplot.h>

namespace isogal {

/// A QCustomPlot in the colours of the palette, light or dark. Include this from source files only: it is heavy.
class Plot : public QCustomPlot {
public:
    Plot();

    /// As for print: on white whatever the palette, with lines and text as vectors.
    void drawOnPaper(QPainter& painter, QSize size);
    /// Each series under its name and its axes' titles, with tabs between the columns.
    [[nodiscard]] QString numbers() const;

protected:
    /// Call after adding axes. A subclass that colours its own data overrides this.
    virtual void applyPalette();
    bool event(QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    /// Puts a drawing function on one of the plot's layers.
    void addDrawing(const QString& layer, std::function<void(QPainter&)> draw);
    void putLegendOnTop();
    /// Widens an axis by a share of its range each way, and to at least a given size.
    static void pad(QCPAxis* axis, double share, double least);
    [[nodiscard]] static QSharedPointer<QCPAxisTicker> clockTicker();
    /// A left click that was no drag.
    virtual void clicked(QPointF position) = 0;

private:
    QPointF m_pressedAt;
    bool m_isMenuDue = false; ///< the last right click was not taken by a subclass
};

} // namespace isogal
