#include "core/render/rosepainter.h"

#include "core/base/statistics.h"
#include "core/base/text.h"

#include <QPainter>
#include <QPainterPath>

namespace isogal {
namespace {

QRectF circleOf(double radius)
{
    return {-radius, -radius, 2 * radius, 2 * radius};
}

void paintScale(QPainter& painter, double greatest, double radius, const QString& unit, const MapStyle& style)
{
    QColor faint = style.ink;
    faint.setAlpha(70);
    QColor backing = style.paper;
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
        const QString text = compact(value, 6) + unit;
        QRectF box(0, 0, painter.fontMetrics().horizontalAdvance(text) + 4, painter.fontMetrics().height());
        box.moveCenter(QPointF(ring, ring) / std::sqrt(2.0));
        painter.fillRect(box, backing);
        painter.setPen(style.ink);
        painter.drawText(box, Qt::AlignCenter, text);
    }
    const QStringList points{Text::tr("N", "north"), Text::tr("E", "east"), Text::tr("S", "south"),
                             Text::tr("W", "west")};
    for (int k = 0; k < 4; ++k)
        painter.drawText(circleOf(10).translated(QPointF(std::sin(k * pi / 2), -std::cos(k * pi / 2)) * (radius + 9)),
                         Qt::AlignCenter, points[k]);
}

void paintPetals(QPainter& painter, std::span<const double> values, double greatest, double radius)
{
    const double width = 360 / static_cast<double>(values.size());
    for (std::size_t k = 0; k < values.size(); ++k) {
        if (values[k] == 0)
            continue;
        const QColor colour = values[k] < 0 ? QColor(226, 122, 20) : QColor(42, 120, 200);
        painter.setPen(QPen(colour.darker(125), 0.8));
        painter.setBrush(QBrush(colour, values[k] < 0 ? Qt::BDiagPattern : Qt::SolidPattern));
        // Qt counts sixteenths of a degree, anticlockwise from east.
        painter.drawPie(circleOf(radius * std::sqrt(std::abs(values[k]) / greatest)),
                        qRound(16 * (90 - static_cast<double>(k) * width)), qRound(-16 * width));
    }
}

} // namespace

void paintRoseMark(QPainter& painter, QPointF centre, std::span<const double> values, double strike, double radius)
{
    const double width = 360 / static_cast<double>(values.size());
    const double greatest = std::ranges::max(values);
    QPainterPath outline;
    for (std::size_t k = 0; k < values.size(); ++k) {
        // Qt passes over an arc of no radius.
        const QRectF circle = circleOf(std::max(0.1, radius * std::sqrt(values[k] / greatest))).translated(centre);
        if (k == 0)
            outline.arcMoveTo(circle, 90);
        outline.arcTo(circle, 90 - static_cast<double>(k) * width, -width);
    }
    outline.closeSubpath();
    const QPointF tip =
        1.2 * radius * QPointF(std::sin(strike * radiansPerDegree), -std::cos(strike * radiansPerDegree));
    const QColor ink(0, 104, 56); // unlike the isolines, and either end of a diverging scale
    painter.save();
    painter.setBrush(QColor(255, 255, 255, 130));
    painter.setPen(QPen(ink, 1.1, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
    painter.drawPath(outline);
    for (const QPen& pen : {QPen(Qt::white, 3), QPen(ink, 1.6)}) {
        painter.setPen(pen);
        painter.drawLine(centre - tip, centre + tip);
    }
    painter.restore();
}

void paintRose(QPainter& painter, const QRectF& area, const QString& heading, std::span<const double> values,
               const QString& unit, const MapStyle& style)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(style.ink);
    QRectF taken;
    painter.drawText(area.adjusted(4, 5, -4, 0), Qt::AlignHCenter | Qt::TextWordWrap, heading, &taken);
    double largest = 0.0001;
    for (const double value : values)
        largest = std::max(largest, std::abs(value));
    const double step = roundStep(largest / 6);
    const double greatest = step * std::ceil(largest / step);
    const QRectF rest(QPointF(area.left(), std::max(area.top(), taken.bottom())), area.bottomRight());
    const double radius = std::min(rest.width(), rest.height()) / 2 - 20;
    painter.translate(rest.center());
    if (!values.empty()) {
        paintPetals(painter, values, greatest, radius);
        paintScale(painter, greatest, radius, unit, style);
    }
    painter.restore();
}

std::vector<double> petalsOf(const Rose& rose)
{
    const std::vector<double> shares = rose.shares();
    std::vector<double> petals(rose.weight() > 0 ? 2 * shares.size() : 0);
    for (std::size_t k = 0; k < petals.size(); ++k)
        petals[k] = 100 * shares[k % shares.size()];
    return petals;
}

} // namespace isogal
