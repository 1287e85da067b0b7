#include "widgets/common/rosewidget.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/units.h"
#include "core/render/mappainter.h"
#include "widgets/common/chartplot.h"

namespace isogal {
namespace {

QRectF circleOf(double radius)
{
    return {-radius, -radius, 2 * radius, 2 * radius};
}

void paintPetals(QPainter& painter, std::span<const double> values, double greatest, double radius)
{
    const double width = 360 / static_cast<double>(values.size());
    for (std::size_t k = 0; k < values.size(); ++k) {
        const QColor colour = values[k] < 0 ? ChartPlot::modelColour : ChartPlot::dataColour;
        painter.setPen(QPen(colour.darker(125), 0.8));
        painter.setBrush(QBrush(colour, values[k] < 0 ? Qt::BDiagPattern : Qt::SolidPattern));
        // Qt counts sixteenths of a degree, anticlockwise from east.
        painter.drawPie(circleOf(radius * std::sqrt(std::abs(values[k]) / greatest)),
                        qRound(16 * (90 - static_cast<double>(k) * width)), qRound(-16 * width));
    }
}

void paintScale(QPainter& painter, double greatest, double radius, const QPalette& palette)
{
    QColor faint = palette.color(QPalette::Text);
    faint.setAlpha(70);
    QColor backing = palette.color(QPalette::Base);
    backing.setAlpha(200);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(faint, 0));
    painter.drawLine(QLineF(-radius, 0, radius, 0));
    painter.drawLine(QLineF(0, -radius, 0, radius));
    painter.setFont(sizedFont(painter.font(), 10));
    for (const double value : {greatest, roundStep(greatest / 3)}) {
        const double ring = radius * std::sqrt(value / greatest);
        painter.setPen(QPen(faint, 0));
        painter.drawEllipse(circleOf(ring));
        const QString text = compact(value, 6);
        QRectF box(0, 0, painter.fontMetrics().horizontalAdvance(text) + 4, painter.fontMetrics().height());
        box.moveCenter(QPointF(ring, ring) / std::sqrt(2.0));
        painter.fillRect(box, backing);
        painter.setPen(palette.color(QPalette::Text));
        painter.drawText(box, Qt::AlignCenter, text);
    }
    const QStringList points{Text::tr("N"), Text::tr("E"), Text::tr("S"), Text::tr("W")};
    for (int k = 0; k < 4; ++k)
        painter.drawText(circleOf(10).translated(QPointF(std::sin(k * pi / 2), -std::cos(k * pi / 2)) * (radius + 9)),
                         Qt::AlignCenter, points[k]);
}

} // namespace

RoseWidget::RoseWidget()
{
    setMinimumSize(200, 170);
}

void RoseWidget::present(const QString& heading, std::vector<double> values)
{
    m_heading = heading;
    m_values = std::move(values);
    setAccessibleName(heading);
    update();
}

void RoseWidget::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(rect(), palette().base());
    painter.setPen(palette().color(QPalette::Text));
    QRect heading;
    painter.drawText(rect().adjusted(4, 5, -4, 0), Qt::AlignHCenter | Qt::TextWordWrap, m_heading, &heading);
    if (m_values.empty())
        return;
    double largest = 0.0001;
    for (const double value : m_values)
        largest = std::max(largest, std::abs(value));
    const double step = roundStep(largest / 6);
    const double greatest = step * std::ceil(largest / step);
    const QRectF area = rect().adjusted(0, heading.bottom(), 0, 0);
    const double radius = std::min(area.width(), area.height()) / 2 - 20;
    painter.translate(area.center());
    paintPetals(painter, m_values, greatest, radius);
    paintScale(painter, greatest, radius, palette());
}

} // namespace isogal
