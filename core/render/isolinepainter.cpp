#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/scattered.h"
#include "core/render/furniture.h"
#include "core/render/layerpainters.h"

namespace isogal {
namespace {

// In canvas units.
constexpr double labelSpacing = 300; // along a line
constexpr double labelStep = 9;      // between tries
constexpr double guideSpacing = 170;
constexpr double tickSpacing = 26;

/// An isoline on the canvas, addressed by the distance along it.
class Path {
public:
    Path(const Isoline& line, const MapFrame& frame)
    {
        m_points.reserve(std::ssize(line.points));
        m_distances.reserve(line.points.size());
        for (const Point point : line.points) {
            const QPointF position = frame.toCanvas(point);
            const QPointF step = m_points.empty() ? QPointF() : position - m_points.back();
            m_distances.push_back(m_points.empty() ? 0 : length() + std::sqrt(QPointF::dotProduct(step, step)));
            m_points.push_back(position);
        }
    }

    [[nodiscard]] double length() const { return m_distances.back(); }
    [[nodiscard]] double distanceTo(std::size_t point) const { return m_distances[point]; }

    [[nodiscard]] QPointF at(double along) const
    {
        const qsizetype next = std::clamp<qsizetype>(after(along), 1, m_points.size() - 1);
        const double step = m_distances[next] - m_distances[next - 1];
        return QLineF(m_points[next - 1], m_points[next])
            .pointAt(step > 0 ? (along - m_distances[next - 1]) / step : 0);
    }

    [[nodiscard]] QPolygonF part(double from, double to) const
    {
        return QPolygonF{at(from)} + m_points.mid(after(from), after(to) - after(from)) + QPolygonF{at(to)};
    }

private:
    [[nodiscard]] qsizetype after(double along) const
    {
        return std::ranges::upper_bound(m_distances, along) - m_distances.begin();
    }

    QPolygonF m_points;
    std::vector<double> m_distances;
};

class IsolinePainter {
public:
    IsolinePainter(MapCanvas& canvas, const SceneLayer& layer, const Grid& view, double interval)
        : m_canvas(canvas), m_layer(layer), m_view(view), m_interval(interval),
          m_metrics(canvas.painter.font(), canvas.painter.device())
    {
    }

    void paint(const Isoline& line, bool isIndex)
    {
        const Path path(line, m_canvas.frame);
        if (path.length() < 4)
            return;
        const QColor ink = m_canvas.backdrop == &m_layer ? m_layer.colours.ink(line.level)
                                                         : m_canvas.inkAt(line.points[line.points.size() / 2]);
        QColor faint = ink;
        faint.setAlpha(!isIndex ? 140 : m_canvas.style.isForPrint ? 220 : 130);
        const QPen pen(faint, isIndex ? 1.5 : 0.7, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
        const Label& label = labelOf(line.level);
        const bool hasTicks = isClosedLow(line);
        const std::vector<double> anchors = anchorsOf(line, path);
        double drawnTo = 0;
        const auto drawTo = [&](double end) {
            if (end <= drawnTo) // a label at the very start; PDF readers complain of the empty path
                return;
            m_canvas.drawLine(path.part(drawnTo, end), pen);
            if (hasTicks)
                drawTicks(path, drawnTo, end, anchors.front(), QPen(ink, 0.7));
        };
        // A loop hardly longer than its label would vanish behind it.
        const bool hasRoom = path.length() > (line.isClosed() ? 3.5 : 1.5) * label.size.width();
        for (double free = 0; const double anchor : anchors) {
            for (int attempt = 0; hasRoom && anchor >= free && attempt < 10; ++attempt) {
                const double along = anchor + attempt * labelStep;
                if (along + label.size.width() < path.length() &&
                    placeLabel({path.at(along), path.at(along + label.size.width())}, label, line.level, ink)) {
                    drawTo(along);
                    drawnTo = along + label.size.width();
                    free = along + labelSpacing;
                }
            }
        }
        drawTo(path.length());
    }

private:
    struct Label {
        QString text;
        QSizeF size;
    };

    const Label& labelOf(double level)
    {
        if (!m_labels.contains(level)) {
            const QString text = compact(level, 9).replace(u'-', QChar(0x2212));
            m_labels[level] = {text, {m_metrics.horizontalAdvance(text) + 5, m_metrics.capHeight() + 5}};
        }
        return m_labels[level];
    }

    /// Where the line crosses a net that is fixed to the ground, so that labels stay put while the map is dragged.
    [[nodiscard]] std::vector<double> anchorsOf(const Isoline& line, const Path& path) const
    {
        const double perMetre = 1 / (guideSpacing * m_canvas.frame.metresPerUnit);
        const auto meshOf = [perMetre](Point p) {
            return std::pair(std::floor(p.x * perMetre), std::floor(p.y * perMetre));
        };
        std::vector<double> anchors;
        for (std::size_t k = 1; k < line.points.size(); ++k) {
            if (meshOf(line.points[k]) != meshOf(line.points[k - 1]))
                anchors.push_back(path.distanceTo(k));
        }
        if (anchors.empty() || (line.isClosed() && path.length() < labelSpacing))
            anchors = {0, path.length() / 2};
        return anchors;
    }

    /// Higher values lie to the left, so a loop around a low runs clockwise. One that leaves the view is judged by
    /// whether it would hold water. On a map of depths the lows are the loops around greater values.
    [[nodiscard]] bool isClosedLow(const Isoline& line) const
    {
        const std::vector<Point>& points = line.points;
        if (!line.isClosed())
            return !m_layer.data->field().isDepth &&
                   std::ranges::all_of(std::array{points.front(), points[points.size() / 2], points.back()},
                                       [&](Point place) {
                                           return m_layer.data->pyramid()->brimAt(place) > line.level + m_interval / 4;
                                       }) &&
                   m_layer.data->pyramid()->brimAt(points.front()) == m_layer.data->pyramid()->brimAt(points.back());
        double area = 0;
        for (std::size_t k = 1; k < points.size(); ++k)
            area += (points[k - 1].x - points[0].x) * (points[k].y - points[0].y) -
                    (points[k - 1].y - points[0].y) * (points[k].x - points[0].x);
        return m_layer.data->field().isDepth ? area > 0 : area < 0;
    }

    void drawTicks(const Path& path, double from, double to, double phase, const QPen& pen) const
    {
        const double length = std::min(4.0, path.length() / 14);
        QList<QLineF> ticks;
        const double spacing = std::min(tickSpacing, path.length() / 3);
        for (auto k = std::lround(std::ceil((from - phase) / spacing));
             phase + static_cast<double>(k) * spacing < to && length > 1; ++k) {
            const double along = phase + static_cast<double>(k) * spacing;
            const QPointF foot = path.at(along);
            const QPointF ahead = path.at(along + 1) - foot;
            ticks.append(
                {foot, foot + (m_layer.data->field().isDepth ? -length : length) * QPointF(-ahead.y(), ahead.x())});
        }
        m_canvas.painter.setPen(m_canvas.style.isForPrint ? pen : QPen(pen.color(), 0));
        if (!ticks.isEmpty())
            m_canvas.painter.drawLines(ticks);
    }

    bool placeLabel(const QLineF& chord, const Label& label, double level, const QColor& ink)
    {
        constexpr double straightEnough = 0.96;
        constexpr double clearance = 14;
        if (!m_canvas.frame.area.contains(chord.p1()) || chord.length() < straightEnough * label.size.width())
            return false;
        const QPointF along = (chord.p2() - chord.p1()) / (chord.dx() < 0 ? -chord.length() : chord.length());
        const QTransform placing(along.x(), along.y(), -along.y(), along.x(), chord.center().x(), chord.center().y());
        const QRectF own(QPointF(-label.size.width() / 2, -label.size.height() / 2), label.size);
        if (isCrossedByNeighbour(placing, own, level) || !m_canvas.claim(placing.mapRect(own), clearance))
            return false;
        QPainter& painter = m_canvas.painter;
        painter.save();
        painter.setTransform(placing, true);
        painter.setPen(ink);
        painter.drawText(own.bottomLeft() + QPointF(2.5, -2.5), label.text);
        painter.restore();
        return true;
    }

    /// Where isolines crowd, the next one would run through the digits.
    [[nodiscard]] bool isCrossedByNeighbour(const QTransform& placing, const QRectF& own, double level) const
    {
        const QRectF digits = own.adjusted(2, 2, -2, -2);
        return std::ranges::any_of(
            std::array{digits.topLeft(), digits.topRight(), digits.bottomLeft(), digits.bottomRight(),
                       QPointF(0, digits.top()), QPointF(0, digits.bottom())},
            [&](QPointF corner) {
                return !(std::abs(m_view.sample(m_canvas.frame.toGround(placing.map(corner))) - level) < m_interval);
            });
    }

    MapCanvas& m_canvas;
    const SceneLayer& m_layer;
    const Grid& m_view;
    double m_interval;
    QFontMetricsF m_metrics;
    std::map<double, Label> m_labels;
};

/// Its nodes are fixed to the ground, so that lines do not shimmer while the map is dragged.
GridShape latticeFor(const MapCanvas& canvas, const GridShape& grid)
{
    const bool isForPrint = canvas.style.isForPrint;
    const double mostNodes = isForPrint ? 8e6 : 55e3;
    const double unit = canvas.frame.metresPerUnit;
    const Extent seen = canvas.frame.ground().grown(12 * unit);
    const Extent own = grid.nodeExtent();
    const Extent both{std::max(seen.west, own.west), std::min(seen.east, own.east), std::max(seen.south, own.south),
                      std::min(seen.north, own.north)};
    if (both.width() <= 0 || both.height() <= 0)
        return {};
    const double step = std::max(std::clamp(grid.stepX / 5, (isForPrint ? 1 : 3) * unit, (isForPrint ? 2 : 5) * unit),
                                 std::sqrt(seen.width() * seen.height() / mostNodes));
    // A whole number of steps across the grid, or lines would stop short of its far edges.
    const auto fitted = [step](double size) { return size / std::ceil(size / step); };
    const Point steps{fitted(own.width()), fitted(own.height())};
    const Point first{std::floor((both.west - own.west) / steps.x), std::floor((both.south - own.south) / steps.y)};
    return {{own.west + first.x * steps.x, own.south + first.y * steps.y},
            steps.x,
            steps.y,
            static_cast<int>(both.width() / steps.x) + 3,
            static_cast<int>(both.height() / steps.y) + 3};
}

/// The layer's own, or a round multiple of it, so that on average the lines keep apart.
double legibleInterval(const MapCanvas& canvas, const Grid& view, double interval)
{
    const double narrowest = (canvas.style.isForPrint ? 3 : 7) * canvas.frame.metresPerUnit;
    const GridShape& shape = view.shape;
    double slopes = 0;
    double count = 0;
    for (const std::size_t k : spreadSample(shape.size() - shape.columns, 3000)) {
        const double slope = std::hypot((view.values[k + 1] - view.values[k]) / shape.stepX,
                                        (view.values[k + shape.columns] - view.values[k]) / shape.stepY);
        if (isKnown(slope) && (k + 1) % shape.columns != 0)
            std::tie(slopes, count) = std::pair(slopes + slope, count + 1);
    }
    const auto [least, greatest] = view.range();
    const double middle = std::abs(roundStep(4 * interval) / interval - 4) < 1e-9 ? 4 : 5;
    for (;; interval *= 10) {
        for (const double wider : {interval, 2 * interval, middle * interval}) {
            if (!(wider * count < narrowest * slopes || greatest - least > 1000 * wider))
                return wider;
        }
    }
}

} // namespace

void paintIsolines(MapCanvas& canvas, const SceneLayer& layer)
{
    const GridShape lattice = latticeFor(canvas, layer.data->pyramid()->grid().shape);
    if (lattice.size() == 0)
        return;
    const Grid view = layer.data->pyramid()->view(lattice);
    const double interval = legibleInterval(canvas, view, layer.interval);
    QString note;
    QRectF noteBox;
    const bool isBrief = canvas.style.notes || canvas.frame.area.width() < 400;
    if (interval > layer.interval)
        note = (isBrief ? Text::tr("Isolines every %1 %2") : Text::tr("At this scale, isolines every %1 %2"))
                   .arg(compact(interval), layer.data->unit.shown())
                   .trimmed();
    if (!note.isEmpty() && canvas.style.notes)
        canvas.style.notes->append(std::exchange(note, {}));
    if (!note.isEmpty()) {
        noteBox = canvas.boxBeside(canvas.frame.area.topLeft() + QPointF(0, 12), note, 6);
        for (int line = 0; line < 4 && !canvas.claim(noteBox, 0); ++line)
            noteBox.translate(0, noteBox.height() + 1);
    }
    Feedback discardedFeedback;
    const std::vector<Isoline> lines = traceIsolines(view, interval, discardedFeedback);
    IsolinePainter painter(canvas, layer, view, interval);
    for (const bool indexLines : {true, false}) {
        for (const Isoline& line : lines) {
            if ((std::llround(line.level / interval) % 5 == 0) == indexLines)
                painter.paint(line, indexLines);
        }
    }
    if (!note.isEmpty())
        canvas.writeLabel(noteBox, note, 230);
}

} // namespace isogal
