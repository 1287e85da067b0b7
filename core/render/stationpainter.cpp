#include "core/render/layerpainters.h"

namespace isogal {
namespace {

class StationPainter {
public:
    StationPainter(MapCanvas& canvas, const SceneLayer& layer)
        : m_canvas(canvas), m_layer(layer), m_points(canvas.scene.stationsOf(layer)),
          m_values(canvas.scene.valuesOf(layer)), m_isColoured(layer.isColoured())
    {
        const Extent seen = canvas.frame.ground();
        Extent spread;
        m_dots.reserve(m_points.size());
        for (std::size_t k = 0; k < m_points.size(); ++k) {
            if (!seen.contains(m_points[k].projected))
                continue;
            const bool hasValue = isKnown(m_values[k]);
            if (hasValue)
                m_dots.push_back(static_cast<std::uint32_t>(k));
            if (!hasValue || m_points[k].isDatum || m_points[k].isDoubted)
                m_special.emplace_back(&m_points[k], !hasValue);
            if (m_named.size() <= mostNames)
                m_named.push_back(&m_points[k]);
            if (k % 16 == 0 || m_dots.size() < 1000)
                spread.include(m_points[k].projected);
        }
        const QRectF box = canvas.frame.boxOf(spread);
        const double room = std::sqrt(std::max(box.width(), 60.0) * std::max(box.height(), 60.0) /
                                      static_cast<double>(m_dots.size() + 1));
        m_radius = m_isColoured ? std::clamp(room / 4, 0.8, 5.0) : std::clamp(room / 16, 0.35, 2.4);
    }

    void paint()
    {
        constexpr std::size_t mostDrawn = 1200;
        if (m_dots.size() > mostDrawn && !m_canvas.style.isForPrint)
            stampDots();
        else
            drawDots();
        for (const auto& [row, lacksValue] : m_special) {
            const QPointF at = m_canvas.frame.toCanvas(row->projected);
            const StationMark mark = row->isDatum ? StationMark::Datum
                                     : lacksValue ? StationMark::NoValue
                                                  : StationMark::Doubted;
            paintStationMark(m_canvas.painter, mark, at, m_canvas.inkAt(row->projected));
        }
        // Only once the view is close enough for most of the names to fit.
        for (const MapPoint* row : std::span(m_named).first(m_named.size() > mostNames ? 0 : m_named.size())) {
            const QRectF box = m_canvas.boxBeside(m_canvas.frame.toCanvas(row->projected), row->station, m_radius + 3);
            if (row->station != m_canvas.style.selectedStation && m_canvas.claim(box, 0))
                m_canvas.writeLabel(box, row->station);
        }
    }

private:
    static constexpr std::size_t mostNames = 120;

    [[nodiscard]] Point placeOf(std::uint32_t dot) const { return m_points[dot].projected; }
    [[nodiscard]] QRgb colourOf(std::uint32_t dot) const { return m_layer.colours.colour(m_values[dot]); }

    void drawDots() const
    {
        QPainter& painter = m_canvas.painter;
        painter.setPen(m_isColoured && m_radius >= 2 ? QPen(m_canvas.style.ink, 0.5) : QPen(Qt::NoPen));
        for (const std::uint32_t dot : m_dots) {
            const QPointF at = m_canvas.frame.toCanvas(placeOf(dot));
            if (!m_isColoured &&
                std::ranges::any_of(m_canvas.labels, [at](const QRectF& label) { return label.contains(at); }))
                continue;
            painter.setBrush(m_isColoured ? QColor(colourOf(dot)) : m_canvas.inkAt(placeOf(dot)));
            painter.drawEllipse(at, m_radius, m_radius);
        }
    }

    /// Straight into pixels, since Qt takes microseconds over each dot. Those under a pixel wide are fainter instead.
    void stampDots() const
    {
        const double density = m_canvas.style.pixelsPerUnit;
        const QRectF& area = m_canvas.frame.area;
        QImage image((area.size() * density).toSize(), QImage::Format_ARGB32_Premultiplied);
        image.fill(0);
        const double radius = m_radius * density;
        const std::vector<std::pair<QPoint, int>> stamp = stampOf(radius);
        const bool looksBeneath = m_dots.size() < 20'000;
        auto* pixels = reinterpret_cast<QRgb*>(image.bits());
        const QRect bounds = image.rect();
        const Point corner = m_canvas.frame.toGround(area.topLeft());
        const double perMetre = density / m_canvas.frame.metresPerUnit;
        for (const std::uint32_t dot : m_dots) {
            const QPointF at = perMetre * QPointF(placeOf(dot).x - corner.x, corner.y - placeOf(dot).y);
            const QRgb colour = m_isColoured                         ? colourOf(dot)
                                : looksBeneath || !m_canvas.backdrop ? m_canvas.inkAt(placeOf(dot)).rgb()
                                                                     : 0;
            for (const auto& [offset, alpha] : stamp) {
                const QPoint pixel = QPoint(static_cast<int>(at.x()), static_cast<int>(at.y())) + offset;
                if (pixel.x() < 0 || pixel.y() < 0 || pixel.x() > bounds.right() || pixel.y() > bounds.bottom())
                    continue;
                QRgb& target = pixels[static_cast<std::size_t>(pixel.y()) * bounds.width() + pixel.x()];
                const bool isRim = m_isColoured && radius >= 2 && alpha < 255;
                target = alpha >= qAlpha(target)
                             ? qPremultiply(((isRim ? 0 : colour) & RGB_MASK) | static_cast<QRgb>(alpha) << 24)
                             : target;
            }
        }
        if (!m_isColoured) {
            QPainter eraser(&image);
            eraser.setCompositionMode(QPainter::CompositionMode_Clear);
            for (const QRectF& label : m_canvas.labels)
                eraser.fillRect(QRectF((label.topLeft() - area.topLeft()) * density, label.size() * density),
                                Qt::transparent);
        }
        m_canvas.painter.drawImage(area, image);
    }

    /// The offsets of a dot's pixels, and how opaque each is.
    [[nodiscard]] std::vector<std::pair<QPoint, int>> stampOf(double radius) const
    {
        if (radius < 0.9)
            return {{QPoint(), m_isColoured ? 255 : qRound(std::min(255.0, 450 * square(radius)))}};
        std::vector<std::pair<QPoint, int>> stamp;
        const int reach = qCeil(radius);
        for (int y = -reach; y <= reach; ++y) {
            for (int x = -reach; x <= reach; ++x) {
                if (const double cover = std::min(1.0, radius + 0.5 - std::hypot(x, y)); cover > 0.1)
                    stamp.emplace_back(QPoint(x, y), qRound(255 * cover));
            }
        }
        return stamp;
    }

    MapCanvas& m_canvas;
    const SceneLayer& m_layer;
    const std::vector<MapPoint>& m_points;
    const std::vector<double>& m_values;
    bool m_isColoured;
    std::vector<std::uint32_t> m_dots;
    std::vector<std::pair<const MapPoint*, bool>> m_special; ///< and whether it lacks a value
    std::vector<const MapPoint*> m_named;
    double m_radius;
};

} // namespace

void paintStationMark(QPainter& painter, StationMark mark, QPointF at, const QColor& ink)
{
    painter.setPen(QPen(mark == StationMark::NoValue ? ink : Qt::black, 1));
    painter.setBrush(mark == StationMark::Datum ? Qt::white : mark == StationMark::Doubted ? QColor(255, 140, 0) : ink);
    if (mark == StationMark::Plain) {
        painter.drawEllipse(at, 1.2, 1.2);
    } else if (mark == StationMark::NoValue) {
        painter.drawLine(at + QPointF(-2.5, -2.5), at + QPointF(2.5, 2.5));
        painter.drawLine(at + QPointF(-2.5, 2.5), at + QPointF(2.5, -2.5));
    } else {
        painter.drawPolygon((mark == StationMark::Datum ? QPolygonF({{0, -6}, {5.2, 3}, {-5.2, 3}})
                                                        : QPolygonF({{0, -3.6}, {3.6, 0}, {0, 3.6}, {-3.6, 0}}))
                                .translated(at));
    }
}

void paintStations(MapCanvas& canvas, const SceneLayer& layer)
{
    StationPainter(canvas, layer).paint();
}

void paintSelectedStation(MapCanvas& canvas)
{
    const QString& name = canvas.style.selectedStation;
    const std::vector<MapPoint>& rows = canvas.scene.stations();
    const auto found = name.isEmpty() ? rows.end() : std::ranges::find(rows, name, &MapPoint::station);
    if (found == rows.end() || !canvas.frame.ground().contains(found->projected))
        return;
    const QPointF at = canvas.frame.toCanvas(found->projected);
    canvas.painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::white, 4), QPen(QColor(214, 40, 40), 2)}) {
        canvas.painter.setPen(pen);
        canvas.painter.drawEllipse(at, 7, 7);
    }
    canvas.writeLabel(canvas.boxBeside(at, name, 11), name, 255);
}

} // namespace isogal
