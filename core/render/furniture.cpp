#include "core/render/furniture.h"

#include "core/base/statistics.h"
#include "core/base/text.h"

#include <QPainter>

namespace isogal {
namespace {

std::vector<double> ticksBetween(double least, double greatest, double roughStep)
{
    const double step = roundStep(roughStep);
    std::vector<double> ticks;
    for (auto k = std::llround(std::ceil(least / step)); static_cast<double>(k) * step <= greatest; ++k)
        ticks.push_back(static_cast<double>(k) * step);
    return ticks;
}

void drawCentred(QPainter& painter, QPointF centre, const QString& text, bool isUpright = false)
{
    const QFontMetricsF metrics(painter.font(), painter.device());
    painter.save();
    painter.translate(centre);
    painter.rotate(isUpright ? -90 : 0);
    painter.drawText(QPointF(-metrics.horizontalAdvance(text) / 2, metrics.capHeight() / 2), text);
    painter.restore();
}

} // namespace

QString grouped(double value, int maxDecimals)
{
    constexpr QChar narrowSpace(0x202F);
    QString text = compact(value, maxDecimals);
    const qsizetype first = text.startsWith(u'-') ? 1 : 0;
    const qsizetype end = text.contains(u'.') ? text.indexOf(u'.') : text.size();
    for (qsizetype at = end - 3; at > first && end - first > 4; at -= 3)
        text.insert(at, narrowSpace);
    return text.replace(u'-', QChar(0x2212));
}

void paintColourBar(QPainter& painter, const ColourScale& colours, const QString& title, const QRectF& area,
                    const QColor& ink)
{
    if (!colours.isValid() || area.height() < 20)
        return;
    const QRectF bar(area.left() + 4, area.top(), 14, area.height());
    const double range = colours.greatest - colours.least;
    QImage ramp(1, 256, QImage::Format_RGB32);
    for (int row = 0; row < ramp.height(); ++row)
        ramp.setPixel(0, row, colours.colour(colours.greatest - range * (row + 0.5) / ramp.height()));
    painter.save();
    painter.drawImage(bar, ramp);
    painter.setPen(QPen(ink, 0.8));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(bar);
    painter.setFont(sizedFont(painter.font(), 11));
    for (const double value :
         ticksBetween(colours.least, colours.greatest, range * 55 / std::max(bar.height(), 200.0))) {
        const double y = bar.bottom() - (value - colours.least) / range * bar.height();
        painter.drawLine(QPointF(bar.right(), y), QPointF(bar.right() + 4, y));
        painter.drawText(QPointF(bar.right() + 6, y + 4), grouped(value, 5));
    }
    painter.setFont(sizedFont(painter.font(), 12));
    drawCentred(painter, {area.left() + colourBarWidth - 9, area.center().y()}, title, true);
    painter.restore();
}

QRectF paintScaleBar(QPainter& painter, const MapFrame& frame, QPointF start, const MapStyle& style)
{
    const double metres = roundStep(std::clamp(frame.area.width() / 6, 90.0, 150.0) * frame.metresPerUnit);
    const double length = metres / frame.metresPerUnit;
    const QRectF box(start.x() - 10, start.y() - 18, length + 36, 28);
    const int parts = QString::number(metres, 'e', 0).startsWith(u'5') ? 5 : 4;
    QColor backing = style.paper;
    backing.setAlpha(215);
    painter.save();
    painter.fillRect(box, backing);
    painter.setPen(QPen(style.ink, 0.8));
    for (int part = 0; part < parts; ++part) {
        painter.setBrush(part % 2 == 0 ? style.ink : style.paper);
        painter.drawRect(QRectF(start.x() + part * length / parts, start.y(), length / parts, 5));
    }
    painter.setFont(sizedFont(painter.font(), 11));
    drawCentred(painter, start + QPointF(0, -9), "0");
    drawCentred(painter, start + QPointF(length, -9),
                metres < 1000 ? Text::tr("%1 m").arg(compact(metres)) : Text::tr("%1 km").arg(compact(metres / 1000)));
    painter.restore();
    return box;
}

void paintNeatline(QPainter& painter, const MapFrame& frame, const QColor& ink)
{
    const QRectF& area = frame.area;
    const Point southWest = frame.toGround(area.bottomLeft());
    const Point northEast = frame.toGround(area.topRight());
    const double step = 125 * frame.metresPerUnit;
    painter.save();
    painter.setPen(QPen(ink, 0.8));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(area);
    painter.setFont(sizedFont(painter.font(), 11));
    for (const double easting : ticksBetween(southWest.x, northEast.x, step)) {
        const double x = frame.toCanvas({easting, 0}).x();
        painter.drawLine(QPointF(x, area.bottom()), QPointF(x, area.bottom() + 5));
        drawCentred(painter, {x, area.bottom() + 14}, grouped(easting, 3));
    }
    for (const double northing : ticksBetween(southWest.y, northEast.y, step)) {
        const double y = frame.toCanvas({0, northing}).y();
        painter.drawLine(QPointF(area.left() - 5, y), QPointF(area.left(), y));
        drawCentred(painter, {area.left() - 14, y}, grouped(northing, 3), true);
    }
    painter.setFont(sizedFont(painter.font(), 12));
    drawCentred(painter, {area.center().x(), area.bottom() + 33}, Text::tr("Easting, m"));
    drawCentred(painter, {area.left() - 34, area.center().y()}, Text::tr("Northing, m"), true);
    painter.restore();
}

} // namespace isogal
