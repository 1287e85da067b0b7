#include "core/render/furniture.h"

#include "core/base/statistics.h"
#include "core/base/text.h"

#include <QPainter>

namespace isogal {
namespace {

constexpr double barPointLength = 10;

/// Round values where the scale is linear; else the roundest value near each of even steps along it.
std::vector<double> ticksOf(const ColourScale& colours, double height)
{
    if (colours.breaks.empty())
        return ticksBetween(colours.least, colours.greatest,
                            (colours.greatest - colours.least) * 55 / std::max(height, 200.0));
    const int count = std::max(3, static_cast<int>(height / 48));
    std::vector<double> ticks;
    for (int k = 0; k <= count; ++k) {
        const double low = colours.valueAt(std::max(0.0, (k - 0.25) / count));
        const double high = colours.valueAt(std::min(1.0, (k + 0.25) / count));
        for (double step = 10 * roundStep(high - low); ticks.empty() || ticks.back() < low;
             step = roundStep(step / 2.2)) {
            if (const double value = step * std::ceil(low / step); value <= high)
                ticks.push_back(std::max(value, low));
        }
    }
    // A long tail is squeezed into the last colours, and the roundest value there would hide how far it goes.
    const double lowStep = roundStep((colours.valueAt(0.25 / count) - colours.least) / 4);
    const double highStep = roundStep((colours.greatest - colours.valueAt(1 - 0.25 / count)) / 4);
    ticks.front() = lowStep * std::ceil(colours.least / lowStep);
    ticks.back() = highStep * std::floor(colours.greatest / highStep);
    return ticks;
}

/// With a point at each end beyond which there are values.
void paintRamp(QPainter& painter, const ColourScale& colours, const QRectF& bar)
{
    QImage ramp(1, 256, QImage::Format_RGB32);
    for (int row = 0; row < ramp.height(); ++row)
        ramp.setPixel(0, row, colours.colour(colours.valueAt(1 - (row + 0.5) / ramp.height())));
    painter.drawImage(bar, ramp);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(bar);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto addPoint = [&](double value, double y, double rise) {
        painter.setBrush(QColor(colours.colour(value)));
        painter.drawPolygon(QPolygonF({{bar.left(), y}, {bar.center().x(), y - rise}, {bar.right(), y}}));
    };
    if (colours.hasHigher)
        addPoint(colours.greatest, bar.top(), barPointLength);
    if (colours.hasLower)
        addPoint(colours.least, bar.bottom(), -barPointLength);
}

double scaleBarMetres(const MapFrame& frame)
{
    return roundStep(std::clamp(frame.area.width() / 6, 60.0, 150.0) * frame.metresPerUnit);
}

} // namespace

std::vector<double> ticksBetween(double least, double greatest, double roughStep)
{
    const double step = roundStep(roughStep);
    std::vector<double> ticks;
    for (auto k = std::llround(std::ceil(least / step)); static_cast<double>(k) * step <= greatest; ++k)
        ticks.push_back(static_cast<double>(k) * step);
    return ticks;
}

void drawCentred(QPainter& painter, QPointF centre, const QString& text, bool isUpright)
{
    const QFontMetricsF metrics(painter.font(), painter.device());
    painter.save();
    painter.translate(centre);
    painter.rotate(isUpright ? -90 : 0);
    painter.drawText(QPointF(-metrics.horizontalAdvance(text) / 2, metrics.capHeight() / 2), text);
    painter.restore();
}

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
    const QRectF bar =
        QRectF(area.left() + 4, area.top(), 14, area.height())
            .adjusted(0, colours.hasHigher ? barPointLength : 0, 0, colours.hasLower ? -barPointLength : 0);
    painter.save();
    painter.setPen(QPen(ink, 0.8));
    paintRamp(painter, colours, bar);
    painter.setFont(sizedFont(painter.font(), 11));
    double widest = 0;
    for (const double value : ticksOf(colours, bar.height())) {
        widest = std::max(widest, QFontMetricsF(painter.font(), painter.device()).horizontalAdvance(grouped(value, 7)));
        const double y = bar.bottom() - colours.shareOf(value) * bar.height();
        painter.drawLine(QPointF(bar.right(), y), QPointF(bar.right() + 4, y));
        painter.drawText(QPointF(bar.right() + 6, y + 4), grouped(value, 7));
    }
    painter.setFont(sizedFont(painter.font(), 12));
    const auto lengthOf = [&painter](const QString& text) {
        return QFontMetricsF(painter.font(), painter.device()).horizontalAdvance(text);
    };
    // Close to its own values, or it would read as the next bar's.
    const double titleX = std::min(bar.right() + widest + 17, area.left() + colourBarWidth - 9);
    const qsizetype space = title.contains(u" (") ? title.indexOf(u" (") : title.indexOf(u' ', title.size() / 2 - 3);
    if (lengthOf(title) <= area.height() || space < 0) {
        drawCentred(painter, {titleX, area.center().y()}, title, true);
    } else {
        painter.setFont(sizedFont(painter.font(), 10));
        // In the middle, so that the unit stays.
        const auto fitted = [&](const QString& text) {
            return QFontMetricsF(painter.font(), painter.device())
                .elidedText(text, Qt::ElideMiddle, area.height() + 16);
        };
        drawCentred(painter, {std::min(titleX, area.left() + colourBarWidth - 18), area.center().y()},
                    fitted(title.first(space)), true);
        drawCentred(painter, {std::min(titleX + 12, area.left() + colourBarWidth - 6), area.center().y()},
                    fitted(title.sliced(space + 1)), true);
    }
    painter.restore();
}

void paintColourBars(QPainter& painter, std::span<const SceneLayer* const> layers, const QRectF& area,
                     const QColor& ink)
{
    constexpr double gap = 22;
    const double pitch = (area.height() + gap) / static_cast<double>(layers.size());
    QRectF own(area.topLeft(), QSizeF(area.width(), pitch - gap));
    for (const SceneLayer* layer : layers) {
        paintColourBar(painter, layer->colours, layer->data->heading(), own, ink);
        own.translate(0, pitch);
    }
}

QRectF scaleBarBox(const MapFrame& frame, QPointF start)
{
    return {start.x() - 10, start.y() - 18, scaleBarMetres(frame) / frame.metresPerUnit + 36, 28};
}

QRectF northArrowBox(const MapFrame& frame)
{
    return {frame.area.right() - 34, frame.area.top() + 6, 28, 48};
}

void paintNorthArrow(QPainter& painter, const MapFrame& frame, double azimuth, const MapStyle& style)
{
    QColor backing = style.paper;
    backing.setAlpha(215);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(northArrowBox(frame), backing);
    painter.translate(northArrowBox(frame).center());
    painter.rotate(azimuth);
    painter.setPen(QPen(style.ink, 0.8));
    for (const double side : {-1, 1}) {
        painter.setBrush(side < 0 ? style.ink : style.paper);
        painter.drawPolygon(QPolygonF({{0, -8}, {5.5 * side, 20}, {0, 14}}));
    }
    painter.setFont(sizedFont(painter.font(), 11, true));
    drawCentred(painter, {0, -16}, Text::tr("N", "north"));
    painter.restore();
}

QRectF paintScaleBar(QPainter& painter, const MapFrame& frame, QPointF start, const MapStyle& style)
{
    const double metres = scaleBarMetres(frame);
    const double length = metres / frame.metresPerUnit;
    const QRectF box = scaleBarBox(frame, start);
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
