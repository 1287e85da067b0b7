#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/transforms/resampling.h"
#include "core/render/layerpainters.h"
#include "core/render/rosepainter.h"

#include <QPainterPath>

namespace isogal {
namespace {

void paintImage(const MapCanvas& canvas, const ImagePyramid& data)
{
    const QRectF whole = canvas.frame.boxOf(data.extent);
    const QRectF seen = whole.intersected(canvas.frame.area);
    std::size_t level = 0;
    while (level + 1 < data.images.size() &&
           data.images[level + 1].width() >= whole.width() * canvas.style.pixelsPerUnit)
        ++level;
    const QImage& image = data.images[level];
    const QTransform toPixels = QTransform::fromTranslate(-whole.left(), -whole.top()) *
                                QTransform::fromScale(image.width() / whole.width(), image.height() / whole.height());
    canvas.painter.setRenderHint(QPainter::SmoothPixmapTransform);
    if (!seen.isEmpty())
        canvas.painter.drawImage(seen, image, toPixels.mapRect(seen));
    canvas.painter.setRenderHint(QPainter::SmoothPixmapTransform, false);
}

void writeBeside(MapCanvas& canvas, QPointF at, const QString& text)
{
    if (const QRectF box = canvas.boxBeside(at, text, 6); !text.isEmpty() && canvas.claim(box, 1))
        canvas.writeLabel(box, text);
}

void paintFigures(MapCanvas& canvas, const SceneLayer& layer, const QColor& colour)
{
    const QPen pen(colour, 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    for (const Feature& figure : layer.data->features().figures) {
        if (!canvas.frame.boxOf(figure.extent).adjusted(-3, -3, 3, 3).intersects(canvas.frame.area))
            continue;
        QPolygonF line;
        for (const Point& point : figure.points) {
            const QPointF at = canvas.frame.toCanvas(point);
            if (line.isEmpty() || (at - line.back()).manhattanLength() > 0.7 || &point == &figure.points.back())
                line.append(at);
        }
        if (line.size() > 1) {
            canvas.drawLine(line, pen);
        } else {
            canvas.painter.setPen(QPen(Qt::white, 0));
            canvas.painter.setBrush(pen.color());
            canvas.painter.drawRect(QRectF(line[0] - QPointF(3, 3), QSizeF(6, 6)));
        }
        if (!figure.label.isEmpty())
            writeBeside(canvas, figure.isLabelledAtEnd ? line.back() : line[line.size() / 2], figure.label);
    }
}

/// Its triangles, the hatching beyond its wells, and its faults.
void paintHorizonMarks(MapCanvas& canvas, const SceneLayer& layer)
{
    const auto onCanvas = [&canvas](std::span<const Point> points) {
        QPolygonF line;
        for (const Point point : points)
            line.append(canvas.frame.toCanvas(point));
        return line;
    };
    QPainter& painter = canvas.painter;
    painter.setPen(QPen(QColor(255, 255, 255, 110), 0));
    painter.setBrush(Qt::NoBrush);
    for (const std::array<Point, 3>& triangle : layer.data->features().triangles)
        painter.drawPolygon(onCanvas(triangle));
    if (const auto& [outer, inner] = layer.data->features().hatched; !outer.empty()) {
        QPainterPath all;
        QPainterPath checked;
        all.addPolygon(onCanvas(outer));
        checked.addPolygon(onCanvas(inner));
        const QRectF box = all.boundingRect().intersected(canvas.frame.area);
        painter.save();
        painter.setClipPath(inner.size() > 3 ? all.subtracted(checked) : all, Qt::IntersectClip);
        for (int k = 0; 7 * k < box.width() + box.height(); ++k)
            canvas.drawLine({box.topLeft() + QPointF(7 * k, 0), box.bottomLeft() + QPointF(7 * k - box.height(), 0)},
                            QPen(QColor(128, 128, 128, 190), 0.6));
        painter.restore();
    }
    paintFigures(canvas, layer, QColor(200, 16, 46));
}

/// A profile or an area, with a handle at each corner.
void paintSketch(MapCanvas& canvas, const SceneLayer& layer)
{
    QPainter& painter = canvas.painter;
    QPolygonF corners;
    for (const Point point : layer.data->features().figures.front().points)
        corners.append(canvas.frame.toCanvas(point));
    const bool isArea = layer.spec.kind == &layerType::area;
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::white, 3.6), QPen(Qt::black, 1.4)}) {
        painter.setPen(pen);
        painter.drawPolyline(isArea ? corners + QPolygonF{corners.front()} : corners);
    }
    painter.setBrush(Qt::white);
    for (const QPointF corner : std::as_const(corners))
        painter.drawEllipse(corner, 3.5, 3.5);
    if (isArea)
        return;
    for (const auto& [end, name] : {std::pair(corners.front(), "A"), std::pair(corners.back(), "B")}) {
        QRectF box = canvas.boxBeside(end, name, 7);
        if (box.right() > canvas.frame.area.right())
            box.moveRight(end.x() - 7);
        canvas.writeLabel(box, name, 255);
    }
}

void paintMosaic(const MapCanvas& canvas, const RoseMosaic& roses)
{
    for (const Rose& rose : roses) {
        const QRectF tile = canvas.frame.boxOf(rose.ground);
        if (!tile.intersects(canvas.frame.area) || !(rose.weight() > 0))
            continue;
        const double side = std::min(tile.width(), tile.height());
        if (side >= 28) {
            paintRoseMark(canvas.painter, tile.center(), petalsOf(rose), rose.dominantStrike(),
                          std::min(0.3 * side, 42.0));
        } else {
            const double strike = rose.dominantStrike() * radiansPerDegree;
            const QPointF tip = 0.42 * side * QPointF(std::sin(strike), -std::cos(strike));
            canvas.painter.setPen(QPen(canvas.inkAt(rose.ground.centre()), 1));
            canvas.painter.drawLine(tile.center() - tip, tile.center() + tip);
        }
    }
}

QString inDegrees(double value, double step, const QString& positive, const QString& negative)
{
    const auto seconds = std::llround(std::abs(value) * 3600);
    QString text = formatInteger(seconds / 3600) + "°";
    if (step < 1)
        text += QString("%1′").arg(seconds / 60 % 60, 2, 10, QChar(u'0'));
    if (step * 60 < 0.99)
        text += QString("%1″").arg(seconds % 60, 2, 10, QChar(u'0'));
    return seconds == 0 ? text : text + (value > 0 ? positive : negative);
}

void paintGraticule(MapCanvas& canvas, const Graticule& graticule)
{
    constexpr std::array stepsInSeconds{1,   2,   5,    10,   15,   30,     60,     120,    300,
                                        600, 900, 1800, 3600, 7200, 18'000, 36'000, 108'000};
    constexpr int across = 24;
    const Extent seen = canvas.frame.ground();
    for (const bool isLatitude : {false, true}) {
        const Grid view =
            resampled(graticule[isLatitude ? 1 : 0],
                      {{seen.west, seen.south}, seen.width() / across, seen.height() / across, across + 1, across + 1});
        const auto [least, greatest] = view.range();
        const double wanted = (greatest - least) * 3600 * 110 /
                              std::max(330.0, isLatitude ? canvas.frame.area.height() : canvas.frame.area.width());
        const double step =
            *std::min(std::ranges::lower_bound(stepsInSeconds, wanted), stepsInSeconds.end() - 1) / 3600.0;
        Feedback discardedFeedback;
        for (const Isoline& line : traceIsolines(view, step, discardedFeedback)) {
            QPolygonF points;
            for (const Point point : line.points)
                points.append(canvas.frame.toCanvas(point));
            QColor faint = canvas.style.ink;
            faint.setAlpha(canvas.style.isForPrint ? 150 : 85);
            canvas.drawLine(points, QPen(faint, 0.5, Qt::DashLine));
            const QString text = isLatitude
                                     ? inDegrees(line.level, step, Text::tr("N", "latitude"), Text::tr("S", "latitude"))
                                     : inDegrees(std::remainder(line.level, 360), step, Text::tr("E", "longitude"),
                                                 Text::tr("W", "longitude"));
            // Higher values lie to the left, so meridians run south and parallels east.
            QRectF box = canvas.boxBeside(points.front(), text, 2);
            if (!isLatitude)
                box.translate(-box.width() / 2 - 2, box.height() / 2 + 2);
            if (canvas.claim(box, 0))
                canvas.writeLabel(box, text, 215);
        }
    }
}

void paintOrigin(MapCanvas& canvas, Point origin)
{
    const QPointF at = canvas.frame.toCanvas(origin);
    canvas.painter.setPen(QPen(Qt::black, 1.3));
    canvas.painter.setBrush(Qt::white);
    canvas.painter.drawEllipse(at, 6, 6);
    canvas.painter.drawLine(at - QPointF(10, 0), at + QPointF(10, 0));
    canvas.painter.drawLine(at - QPointF(0, 10), at + QPointF(0, 10));
    canvas.writeLabel(canvas.boxBeside(at, Text::tr("Origin"), 12), Text::tr("Origin"), 230);
}

} // namespace

void paintOverlay(MapCanvas& canvas, const SceneLayer& layer)
{
    using enum LayerType::Shows;
    const Product& data = *layer.data;
    if (layer.spec.shows(Image))
        paintImage(canvas, data.as<ImagePyramid>());
    else if (layer.spec.shows(Features))
        paintFigures(canvas, layer, QColor(layer.spec.options[param::colour]));
    else if (layer.spec.shows(Sketch))
        paintSketch(canvas, layer);
    else if (layer.spec.kind == &layerType::horizon)
        paintHorizonMarks(canvas, layer);
    else if (layer.spec.shows(Roses))
        paintMosaic(canvas, data.as<RoseMosaic>());
    else if (layer.spec.shows(Graticule))
        paintGraticule(canvas, data.as<isogal::Graticule>());
    else if (layer.data->field().origin.isKnown())
        paintOrigin(canvas, layer.data->field().origin);
}

} // namespace isogal
