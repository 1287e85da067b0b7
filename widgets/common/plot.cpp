#include "widgets/common/plot.h"

namespace isogal {
namespace {

class Drawing : public QCPLayerable {
public:
    Drawing(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> draw)
        : QCPLayerable(plot, layer), m_draw(std::move(draw))
    {
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { m_draw(*painter); }

private:
    std::function<void(QPainter&)> m_draw;
};

} // namespace

Plot::Plot()
{
    setLocale(QLocale::c());
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    setMinimumSize(240, 160);
}

void Plot::applyPalette()
{
    const QColor ink = palette().color(QPalette::Text);
    QColor faint = ink;
    faint.setAlpha(28);
    setBackground(palette().base());
    for (const QCPAxisRect* rect : axisRects()) {
        for (QCPAxis* axis : rect->axes()) {
            axis->setBasePen(QPen(ink, 0));
            axis->setTickPen(QPen(ink, 0));
            axis->setSubTickPen(Qt::NoPen);
            axis->setTickLabelColor(ink);
            axis->setLabelColor(ink);
            axis->grid()->setPen(QPen(faint, 0));
            axis->grid()->setZeroLinePen(QPen(faint, 0));
        }
    }
    legend->setTextColor(ink);
    legend->setBrush(Qt::NoBrush);
    legend->setBorderPen(Qt::NoPen);
}

void Plot::changeEvent(QEvent* event)
{
    QCustomPlot::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        applyPalette();
        replot(rpQueuedReplot);
    }
}

void Plot::mousePressEvent(QMouseEvent* event)
{
    m_pressedAt = event->position();
    QCustomPlot::mousePressEvent(event);
}

void Plot::mouseReleaseEvent(QMouseEvent* event)
{
    QCustomPlot::mouseReleaseEvent(event);
    if (event->button() == Qt::LeftButton && (event->position() - m_pressedAt).manhattanLength() < 4)
        clicked(event->position());
}

void Plot::addDrawing(const QString& layer, std::function<void(QPainter&)> draw)
{
    new Drawing(this, layer, std::move(draw));
}

void Plot::putLegendOnTop()
{
    plotLayout()->setRowSpacing(0);
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, legend);
    plotLayout()->setRowStretchFactor(0, 0.001);
    legend->setVisible(true);
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    legend->setMargins({70, 4, 10, 0});
}

void Plot::pad(QCPAxis* axis, double share, double least)
{
    const QCPRange range = axis->range();
    const double margin = std::max(share * range.size(), (least - range.size()) / 2);
    axis->setRange(range.lower - margin, range.upper + margin);
}

QSharedPointer<QCPAxisTicker> Plot::clockTicker()
{
    const auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
    ticker->setDateTimeSpec(Qt::UTC);
    ticker->setDateTimeFormat("HH:mm");
    ticker->setTickCount(7);
    return ticker;
}

} // namespace isogal
