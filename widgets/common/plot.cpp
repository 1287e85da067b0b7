#include "widgets/common/plot.h"

#include "core/base/units.h"
#include "core/base/utctime.h"
#include "widgets/common/pictureactions.h"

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

/// By significant digits, since a spectrum or a criterion spans many powers of ten.
QString cellOf(double value)
{
    return isKnown(value) ? QString::number(value, 'g', 12) : QString();
}

/// Error bars and boxes hold more than a pair of numbers each; their tables are exported instead.
bool hasNumbers(QCPAbstractPlottable* series)
{
    return series->visible() && series->interface1D() && series->interface1D()->dataCount() > 0 &&
           !qobject_cast<QCPErrorBars*>(series) && !qobject_cast<QCPStatisticalBox*>(series);
}

} // namespace

Plot::Plot()
{
    setLocale(QLocale::c());
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    setMinimumSize(240, 160);
    addPictureActions(this,
                      {[this](QPainter& painter) { drawOnPaper(painter, size()); }, [this] { return numbers(); }});
}

void Plot::drawOnPaper(QPainter& painter, QSize size)
{
    QPicture picture;
    {
        const auto restore = qScopeGuard([this] { setPalette({}); });
        setPalette(QPalette(Qt::white, Qt::white));
        QCPPainter recorder(&picture);
        recorder.setMode(QCPPainter::pmVectorized);
        toPainter(&recorder, size.width(), size.height());
    }
    // A picture is replayed at the scale between its own resolution and the device's.
    const double scale = 1.0 * picture.logicalDpiX() / painter.device()->logicalDpiX();
    painter.scale(scale, scale);
    painter.drawPicture(0, 0, picture);
}

QString Plot::numbers() const
{
    QStringList blocks;
    for (QCPAbstractPlottable* series : mPlottables) {
        if (!hasNumbers(series))
            continue;
        const bool isTimed = !series->keyAxis()->ticker().dynamicCast<QCPAxisTickerDateTime>().isNull();
        // QCustomPlot itself calls a graph "Graph 1", which says nothing.
        const bool isNamed = !series->name().isEmpty() && !series->name().startsWith(u"Graph ");
        QString block = isNamed ? series->name() + u'\n' : QString();
        block += series->keyAxis()->label() + u'\t' + series->valueAxis()->label() + u'\n';
        const QCPPlottableInterface1D& points = *series->interface1D();
        for (int i = 0; i < points.dataCount(); ++i) {
            const double key = points.dataMainKey(i);
            block += (isTimed ? formatUtc(key, u"yyyy-MM-dd HH:mm:ss") : cellOf(key)) + u'\t' +
                     cellOf(points.dataMainValue(i)) + u'\n';
        }
        blocks.append(block);
    }
    return blocks.join(u'\n');
}

bool Plot::event(QEvent* event)
{
    if (event->type() == QEvent::ContextMenu) {
        if (static_cast<QContextMenuEvent*>(event)->reason() == QContextMenuEvent::Mouse &&
            !std::exchange(m_isMenuDue, false))
            return true;
        findChild<QAction*>("copyNumbers")->setVisible(std::ranges::any_of(mPlottables, hasNumbers));
    }
    return QCustomPlot::event(event);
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
    m_isMenuDue = event->button() == Qt::RightButton;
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
    // Between empty cells, or its entries would be spread over the whole width.
    auto* row = new QCPLayoutGrid;
    plotLayout()->addElement(0, 0, row);
    row->addElement(0, 1, legend);
    row->expandTo(1, 3);
    row->setColumnStretchFactors({1, 0.001, 1});
    legend->setColumnSpacing(18);
    plotLayout()->setRowStretchFactor(0, 0.001);
    legend->setVisible(true);
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    legend->setMargins({10, 4, 10, 0});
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
