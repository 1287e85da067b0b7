#include "widgets/seismic/seismicplot.h"

#include "core/base/polyline.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/render/furniture.h"

namespace isogal {

namespace {

/// Round numbers of traces, wherever those lie.
class TraceNumberTicker : public QCPAxisTicker {
public:
    TraceNumberTicker(std::vector<double> positions, std::vector<int> numbers, const QCPAxisRect* rect)
        : m_positions(std::move(positions)), m_numbers(std::move(numbers)), m_rect(rect)
    {
    }

    void generate(const QCPRange& range, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/,
                  QVector<double>& ticks, QVector<double>* subTicks, QVector<QString>* labels) override
    {
        const std::size_t first = Bracket(m_positions, range.lower).before;
        const std::size_t last = Bracket(m_positions, range.upper).after;
        const auto step = static_cast<std::size_t>(std::max(
            1.0, roundStep(static_cast<double>(last - first + 1) * 90 / std::max(90, m_rect->parentPlot()->width()))));
        const bool areConsecutive = std::cmp_equal(qint64{m_numbers.back()} - m_numbers.front() + 1, m_numbers.size());
        QVector<QString> texts;
        ticks.clear();
        for (std::size_t k = first; k <= last; ++k) {
            if ((areConsecutive ? static_cast<std::size_t>(std::abs(m_numbers[k])) : k) % step == 0 &&
                range.contains(m_positions[k])) {
                ticks.append(m_positions[k]);
                texts.append(formatInteger(m_numbers[k]));
            }
        }
        if (subTicks)
            subTicks->clear();
        if (labels)
            *labels = texts;
    }

private:
    std::vector<double> m_positions;
    std::vector<int> m_numbers;
    const QCPAxisRect* m_rect;
};

} // namespace

SeismicPlot::SeismicPlot()
{
    setMinimumWidth(120);
    setCursor(Qt::CrossCursor);
    yAxis->setRangeReversed(true);
    for (QCPAxis* axis : axisRect()->axes()) {
        axis->grid()->setVisible(false);
        axis->setTickLength(0, 4);
        axis->setLabelPadding(2);
        axis->setNumberPrecision(9);
    }
    connect(xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), xAxis2,
            qOverload<const QCPRange&>(&QCPAxis::setRange));
    addDrawing("main", [this](QPainter& painter) {
        if (!m_picture)
            return;
        const SectionFrame view = frame();
        painter.setFont(font());
        paintSection(painter, *m_picture, view);
        paintSectionMarks(painter, m_marks, view);
        paintSectionLegend(painter, *m_picture,
                           {view.area.right() + 4, view.area.top(), colourBarWidth, view.area.height()},
                           palette().color(QPalette::Text));
    });
    addDrawing("overlay", [this](QPainter& painter) {
        const SectionFrame view = frame();
        painter.setClipRect(view.area);
        painter.setRenderHint(QPainter::Antialiasing);
        if (m_picture && m_callbacks.overlay)
            m_callbacks.overlay(painter, view);
        painter.setPen(QPen(QColor(232, 89, 12), 1.5));
        if (isKnown(m_marked))
            painter.drawLine(view.toCanvas({m_marked, view.view.south}), view.toCanvas({m_marked, view.view.north}));
    });
    Plot::applyPalette();
}

void SeismicPlot::setPicture(std::shared_ptr<const SectionPicture> picture)
{
    const std::shared_ptr<const SectionPicture> old = std::exchange(m_picture, std::move(picture));
    axisRect()->setMinimumMargins({6, 6, hasLegend(*m_picture) ? colourBarWidth + 6 : 12, 4});
    if (!old || old->traces.positions != m_picture->traces.positions ||
        std::abs(old->traces.time.last() - m_picture->traces.time.last()) > 0.03)
        showAll();
    replot(rpQueuedReplot);
}

void SeismicPlot::setMarks(SectionMarks marks)
{
    m_marks = std::move(marks);
    replot(rpQueuedReplot);
}

void SeismicPlot::setTitles(const QString& across, const QString& down, const QString& above)
{
    xAxis->setLabel(across);
    yAxis->setLabel(down);
    xAxis2->setLabel(above);
    xAxis->setTicks(!across.isEmpty());
    yAxis->setTickLabels(!down.isEmpty());
    xAxis2->setVisible(!above.isEmpty());
    setAccessibleName(above);
}

void SeismicPlot::numberTraces(std::vector<int> numbers)
{
    xAxis2->setTicks(!numbers.empty());
    if (!numbers.empty())
        xAxis2->setTicker(
            QSharedPointer<TraceNumberTicker>::create(m_picture->traces.positions, std::move(numbers), axisRect()));
}

void SeismicPlot::link(const std::vector<SeismicPlot*>& plots, bool isBothWays)
{
    for (SeismicPlot* plot : plots) {
        for (SeismicPlot* other : plots) {
            for (const QCPAxis::AxisType side : {QCPAxis::atLeft, QCPAxis::atBottom}) {
                if (other != plot && (isBothWays || side == QCPAxis::atLeft))
                    connect(plot->axisRect()->axis(side), qOverload<const QCPRange&>(&QCPAxis::rangeChanged), other,
                            [other, side](const QCPRange& range) {
                                other->axisRect()->axis(side)->setRange(range);
                                if (other->isVisible())
                                    other->replot(rpQueuedReplot);
                            });
            }
        }
    }
}

void SeismicPlot::showAll()
{
    if (!m_picture)
        return;
    const Extent all = m_picture->extent();
    xAxis->setRange(all.west, all.east);
    yAxis->setRange(all.south, all.north);
    replot(rpQueuedReplot);
}

void SeismicPlot::markPosition(double position)
{
    if (isKnown(std::exchange(m_marked, position)) || isKnown(position))
        updateOverlay();
}

void SeismicPlot::updateOverlay()
{
    layer("overlay")->replot();
}

SectionFrame SeismicPlot::frame() const
{
    return {axisRect()->rect(),
            {xAxis->range().lower, xAxis->range().upper, yAxis->range().lower, yAxis->range().upper},
            devicePixelRatioF()};
}

Point SeismicPlot::placeOf(QPointF pixel) const
{
    const SectionFrame view = frame();
    return {view.view.west + (pixel.x() - view.area.left()) / view.area.width() * view.view.width(),
            view.view.south + (pixel.y() - view.area.top()) / view.area.height() * view.view.height()};
}

void SeismicPlot::clicked(QPointF position)
{
    if (m_picture && m_callbacks.click && m_picture->extent().contains(placeOf(position)))
        m_callbacks.click(placeOf(position));
}

void SeismicPlot::mousePressEvent(QMouseEvent* event)
{
    m_isDragging = m_picture && m_callbacks.press && frame().area.contains(event->position()) &&
                   m_callbacks.press(placeOf(event->position()), event->button());
    if (!m_isDragging)
        Plot::mousePressEvent(event);
}

void SeismicPlot::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_picture)
        return;
    const Point place = placeOf(event->position());
    m_isDragging ? m_callbacks.drag(m_picture->extent().nearestTo(place)) : Plot::mouseMoveEvent(event);
    if (m_callbacks.hover)
        m_callbacks.hover(m_picture->extent().contains(place) ? place : Point());
}

void SeismicPlot::mouseReleaseEvent(QMouseEvent* event)
{
    std::exchange(m_isDragging, false) ? m_callbacks.release(m_picture->extent().nearestTo(placeOf(event->position())))
                                       : Plot::mouseReleaseEvent(event);
}

void SeismicPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    showAll();
}

void SeismicPlot::wheelEvent(QWheelEvent* event)
{
    axisRect()->setRangeZoom(event->modifiers() & Qt::ShiftModifier     ? Qt::Vertical
                             : event->modifiers() & Qt::ControlModifier ? Qt::Horizontal
                                                                        : Qt::Horizontal | Qt::Vertical);
    Plot::wheelEvent(event);
}

void SeismicPlot::leaveEvent(QEvent* event)
{
    Plot::leaveEvent(event);
    if (m_callbacks.hover)
        m_callbacks.hover({});
}

} // namespace isogal
