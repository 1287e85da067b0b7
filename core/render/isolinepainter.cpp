#include "core/render/isolinepainter.h"

#include "core/base/text.h"

#include <QPainter>

namespace isogal {
namespace {

constexpr double labelSpacing = 380; // canvas units along a line
constexpr double labelStep = 7;      // between tries

/// An isoline on the canvas, addressed by the distance along it.
class Path {
public:
    Path(const Isoline& line, const MapFrame& frame)
    {
        for (const Point point : line.points) {
            const QPointF position = frame.toCanvas(point);
            m_distances.push_back(m_points.empty() ? 0 : length() + QLineF(m_points.back(), position).length());
            m_points.push_back(position);
        }
    }

    [[nodiscard]] double length() const { return m_distances.back(); }

    [[nodiscard]] QPointF at(double along) const
    {
        const std::size_t next = std::clamp<std::size_t>(after(along), 1, m_points.size() - 1);
        const double step = m_distances[next] - m_distances[next - 1];
        return QLineF(m_points[next - 1], m_points[next])
            .pointAt(step > 0 ? (along - m_distances[next - 1]) / step : 0);
    }

    /// Draws the part between two distances, less its segments that miss @p area.
    void draw(QPainter& painter, double from, double to, const QRectF& area) const
    {
        QPolygonF run;
        QPointF previous = at(from);
        const std::size_t last = after(to);
        for (std::size_t i = after(from); i <= last; ++i) {
            const QPointF point = i == last ? at(to) : m_points[i];
            if (QRectF(previous, point).normalized().adjusted(-1, -1, 1, 1).intersects(area)) {
                if (run.isEmpty())
                    run.append(previous);
                run.append(point);
            } else if (!run.isEmpty()) {
                painter.drawPolyline(std::exchange(run, {}));
            }
            previous = point;
        }
        if (!run.isEmpty())
            painter.drawPolyline(run);
    }

private:
    [[nodiscard]] std::size_t after(double along) const
    {
        return std::ranges::upper_bound(m_distances, along) - m_distances.begin();
    }

    std::vector<QPointF> m_points;
    std::vector<double> m_distances;
};

class IsolinePainter {
public:
    IsolinePainter(QPainter& painter, const MapScene& scene, const MapFrame& frame)
        : m_painter(painter), m_scene(scene), m_frame(frame)
    {
    }

    void paint(const Isoline& line, bool isIndex, const QColor& ink)
    {
        const Path path(line, m_frame);
        const QString text = compact(line.level, 6).replace(u'-', QChar(0x2212));
        const QFontMetricsF metrics(m_painter.font(), m_painter.device());
        const QSizeF size(metrics.horizontalAdvance(text) + 5, metrics.capHeight() + 5);
        QColor faint = ink;
        faint.setAlpha(isIndex ? 220 : 150);
        const QPen pen(faint, isIndex ? 1.5 : 0.8, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin);

        double drawnTo = 0;
        double along = std::min(labelSpacing / 3, (path.length() - size.width()) / 2.5);
        // A loop hardly longer than its label would vanish behind it.
        while (path.length() > (line.isClosed() ? 3 : 1.4) * size.width() && along + size.width() < path.length()) {
            const QLineF chord(path.at(along), path.at(along + size.width()));
            const double distanceOutside =
                std::max(std::abs(chord.x1() - m_frame.area.center().x()) - m_frame.area.width() / 2,
                         std::abs(chord.y1() - m_frame.area.center().y()) - m_frame.area.height() / 2);
            if (distanceOutside > 0 || !placeLabel(chord, size, text, ink)) {
                along += labelStep * std::max(1.0, std::floor(distanceOutside / labelStep));
                continue;
            }
            m_painter.setPen(pen);
            path.draw(m_painter, drawnTo, along, m_frame.area);
            drawnTo = along + size.width();
            along += labelSpacing;
        }
        m_painter.setPen(pen);
        path.draw(m_painter, drawnTo, path.length(), m_frame.area);
    }

    std::vector<QRectF> boxes;

private:
    bool placeLabel(const QLineF& chord, const QSizeF& size, const QString& text, const QColor& ink)
    {
        constexpr double straightEnough = 0.96;
        constexpr double clearance = 14;
        if (chord.length() < straightEnough * size.width())
            return false;
        QTransform placing = QTransform::fromTranslate(chord.center().x(), chord.center().y());
        placing.rotate(-chord.angle() + (chord.dx() < 0 ? 180 : 0));
        const QRectF own(QPointF(-size.width() / 2, -size.height() / 2), size);
        const QRectF box = placing.mapRect(own);
        const QRectF padded = box.adjusted(-clearance, -clearance, clearance, clearance);
        if (!m_frame.area.contains(box) ||
            std::ranges::any_of(boxes, [&](const QRectF& other) { return other.intersects(padded); }) ||
            isCrossedByNeighbour(placing, own))
            return false;
        boxes.push_back(box);
        m_painter.save();
        m_painter.setTransform(placing, true);
        m_painter.setPen(ink);
        m_painter.drawText(own.bottomLeft() + QPointF(2.5, -2.5), text);
        m_painter.restore();
        return true;
    }

    /// Where isolines crowd, the next one would run through the digits.
    [[nodiscard]] bool isCrossedByNeighbour(const QTransform& placing, const QRectF& own) const
    {
        const auto valueAt = [&](QPointF position) {
            return m_scene.grid()->sample(m_frame.toGround(placing.map(position)));
        };
        const double level = valueAt({0, 0});
        const QRectF digits = own.adjusted(2, 2, -2, -2);
        return std::ranges::any_of(
            std::array{digits.topLeft(), digits.topRight(), digits.bottomLeft(), digits.bottomRight()},
            [&](QPointF corner) { return !(std::abs(valueAt(corner) - level) < m_scene.map().interval); });
    }

    QPainter& m_painter;
    const MapScene& m_scene;
    const MapFrame& m_frame;
};

} // namespace

std::vector<QRectF> paintIsolines(QPainter& painter, const MapScene& scene, const MapFrame& frame, const QColor& ink)
{
    IsolinePainter lines(painter, scene, frame);
    for (const bool indexLines : {true, false}) {
        for (const Isoline& line : scene.map().isolines) {
            if ((std::llround(line.level / scene.map().interval) % 5 == 0) == indexLines)
                lines.paint(line, indexLines, ink.isValid() ? ink : scene.colours.ink(line.level));
        }
    }
    return std::move(lines.boxes);
}

} // namespace isogal
