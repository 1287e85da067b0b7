#include "widgets/map/scalehistogram.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/render/furniture.h"

#include <QMouseEvent>
#include <QPainter>

namespace isogal {

ScaleHistogram::ScaleHistogram()
{
    setObjectName("histogram");
    setFixedHeight(78);
    setCursor(Qt::SizeHorCursor);
    setToolTip(tr("Drag an end of the colour scale. A double click restores it."));
}

void ScaleHistogram::present(std::vector<double> sorted, ColourScale colours)
{
    m_sorted = std::move(sorted);
    if (m_held) {
        colours.least = m_colours.least;
        colours.greatest = m_colours.greatest;
    } else if (!m_sorted.empty()) {
        m_axis = {std::min(m_sorted.front(), colours.least), std::max(m_sorted.back(), colours.greatest)};
    }
    m_colours = std::move(colours);
    update();
}

QRectF ScaleHistogram::plotArea() const
{
    return rect().adjusted(7, 3, -7, -fontMetrics().height() - 8);
}

double ScaleHistogram::xOf(double value) const
{
    return plotArea().left() + m_axis.shareOf(value) * plotArea().width();
}

void ScaleHistogram::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (m_sorted.empty())
        return;
    constexpr int bins = 60;
    const QRectF area = plotArea();
    std::array<double, bins> counts{};
    for (const double value : m_sorted)
        ++counts[std::min(bins - 1, static_cast<int>(m_axis.shareOf(value) * bins))];
    const double most = std::ranges::max(counts);
    QColor outline = palette().color(QPalette::Text);
    outline.setAlpha(50);
    painter.setPen(QPen(outline, 0));
    for (int k = 0; k < bins; ++k) {
        const double height = counts[k] > 0 ? 1 + area.height() * counts[k] / most : 0;
        painter.setBrush(QColor(m_colours.colour(m_axis.valueAt((k + 0.5) / bins))));
        painter.drawRect(
            QRectF(area.left() + k * area.width() / bins, area.bottom() - height, area.width() / bins, height));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().color(QPalette::Text));
    painter.setBrush(palette().text());
    for (const double end : {m_colours.least, m_colours.greatest}) {
        painter.drawLine(QLineF(xOf(end), area.top(), xOf(end), area.bottom()));
        painter.drawPolygon(QPolygonF({{0, 0}, {5, 7}, {-5, 7}}).translated(xOf(end), area.bottom()));
    }
    const int decimals =
        std::max(0, 2 - static_cast<int>(std::floor(std::log10(m_colours.greatest - m_colours.least))));
    painter.drawText(rect().adjusted(3, 0, -3, 0), Qt::AlignBottom | Qt::AlignLeft, grouped(m_colours.least, decimals));
    painter.drawText(rect().adjusted(3, 0, -3, 0), Qt::AlignBottom | Qt::AlignRight,
                     grouped(m_colours.greatest, decimals));
}

void ScaleHistogram::mousePressEvent(QMouseEvent* event)
{
    const double middle = (xOf(m_colours.least) + xOf(m_colours.greatest)) / 2;
    m_held = m_sorted.empty() ? nullptr : event->position().x() < middle ? &ColourScale::least : &ColourScale::greatest;
    m_hasMoved = false;
}

void ScaleHistogram::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_held)
        return;
    const double step = roundStep((m_axis.greatest - m_axis.least) / plotArea().width());
    const double share = std::clamp((event->position().x() - plotArea().left()) / plotArea().width(), 0.0, 1.0);
    const double value = step * std::round(m_axis.valueAt(share) / step);
    m_colours.*m_held = m_held == &ColourScale::least ? std::min(value, m_colours.greatest - step)
                                                      : std::max(value, m_colours.least + step);
    m_hasMoved = true;
    update();
    Q_EMIT rangeDragged(m_colours.least, m_colours.greatest, false);
}

void ScaleHistogram::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    if (std::exchange(m_held, nullptr) && m_hasMoved)
        Q_EMIT rangeDragged(m_colours.least, m_colours.greatest, true);
}

void ScaleHistogram::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    Q_EMIT rangeDragged(missing, missing, true);
}

} // namespace isogal
