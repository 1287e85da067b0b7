#include "core/render/mappainter.h"

#include "core/base/parallel.h"
#include "core/render/isolinepainter.h"

#include <QPainter>

namespace isogal {
namespace {

/// Samples the grid at every pixel, so the cost depends on the canvas and not on the grid.
void paintField(QPainter& painter, const MapScene& scene, const MapFrame& frame, double pixelsPerUnit)
{
    QImage image((frame.area.size() * pixelsPerUnit).toSize(), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        return;
    const Grid& grid = *scene.grid();
    const Point corner = frame.toGround(frame.area.topLeft());
    const double stepX = frame.area.width() * frame.metresPerUnit / image.width();
    const double stepY = frame.area.height() * frame.metresPerUnit / image.height();
    auto* pixels = reinterpret_cast<QRgb*>(image.bits());
    const int width = image.width();
    parallelFor(image.height(), [&](std::size_t row) {
        const double northing = corner.y - (static_cast<double>(row) + 0.5) * stepY;
        for (int column = 0; column < width; ++column)
            pixels[row * width + column] =
                scene.colours.colour(grid.sample({corner.x + (column + 0.5) * stepX, northing}));
    });
    painter.drawImage(frame.area, image);
}

class StationPainter {
public:
    StationPainter(QPainter& painter, const MapScene& scene, const MapFrame& frame, const MapStyle& style)
        : m_painter(painter), m_scene(scene), m_frame(frame), m_style(style),
          m_isOnField(scene.grid() && style.showsGrid)
    {
        for (const CatalogueRow& station : scene.stations()) {
            if (station.projected.isKnown() && frame.area.contains(frame.toCanvas(station.projected)))
                m_visible.push_back(&station);
        }
    }

    void paintMarks(const std::vector<QRectF>& labels)
    {
        const double room =
            std::sqrt(m_frame.area.width() * m_frame.area.height() / static_cast<double>(m_visible.size() + 1));
        const double radius = m_isOnField ? std::clamp(room / 22, 0.7, 2.4) : std::clamp(room / 7, 1.5, 5.0);
        for (const CatalogueRow* station : m_visible) {
            const QPointF at = m_frame.toCanvas(station->projected);
            const double value = m_scene.map().valueOf(*station);
            if (!isKnown(value)) {
                m_painter.setPen(QPen(inkAt(*station), 1));
                m_painter.drawLine(at + QPointF(-2.5, -2.5), at + QPointF(2.5, 2.5));
                m_painter.drawLine(at + QPointF(-2.5, 2.5), at + QPointF(2.5, -2.5));
            } else if (std::ranges::none_of(labels, [at](const QRectF& label) { return label.contains(at); })) {
                m_painter.setPen(m_isOnField || radius < 3 ? QPen(Qt::NoPen) : QPen(m_style.ink, 0.6));
                m_painter.setBrush(m_isOnField ? inkAt(*station) : QColor(m_scene.colours.colour(value)));
                m_painter.drawEllipse(at, radius, radius);
            }
        }
        m_painter.setPen(QPen(Qt::black, 1));
        m_painter.setBrush(Qt::white);
        for (const CatalogueRow* station : m_visible) {
            if (station->isDatum)
                m_painter.drawPolygon(
                    QPolygonF({{0, -6}, {5.2, 3}, {-5.2, 3}}).translated(m_frame.toCanvas(station->projected)));
        }
    }

    /// Only once the view is close enough for most of the names to fit.
    void paintNames(std::vector<QRectF> taken)
    {
        constexpr std::size_t mostNames = 120;
        if (m_visible.size() > mostNames)
            return;
        for (const CatalogueRow* station : m_visible) {
            const QRectF box = nameBox(*station, 5);
            if (station->station == m_style.selectedStation || !m_frame.area.contains(box) ||
                std::ranges::any_of(taken, [&box](const QRectF& other) { return other.intersects(box); }))
                continue;
            taken.push_back(box);
            paintName(*station, box, 190);
        }
    }

    void paintSelection()
    {
        const auto found = std::ranges::find(m_visible, m_style.selectedStation, &CatalogueRow::station);
        if (found == m_visible.end())
            return;
        m_painter.setBrush(Qt::NoBrush);
        for (const QPen& pen : {QPen(Qt::white, 4), QPen(QColor(214, 40, 40), 2)}) {
            m_painter.setPen(pen);
            m_painter.drawEllipse(m_frame.toCanvas((*found)->projected), 7, 7);
        }
        paintName(**found, nameBox(**found, 11), 255);
    }

private:
    [[nodiscard]] QColor inkAt(const CatalogueRow& station) const
    {
        const double beneath = m_isOnField ? m_scene.grid()->sample(station.projected) : missing;
        return isKnown(beneath) ? m_scene.colours.ink(beneath) : m_style.ink;
    }

    [[nodiscard]] QRectF nameBox(const CatalogueRow& station, double gap) const
    {
        const QFontMetricsF metrics(m_painter.font(), m_painter.device());
        return {m_frame.toCanvas(station.projected) + QPointF(gap, -metrics.height() / 2),
                QSizeF(metrics.horizontalAdvance(station.station) + 4, metrics.height())};
    }

    void paintName(const CatalogueRow& station, const QRectF& box, int opacity)
    {
        QColor backing = m_style.paper;
        backing.setAlpha(opacity);
        m_painter.fillRect(box, backing);
        m_painter.setPen(m_style.ink);
        m_painter.drawText(box, Qt::AlignCenter, station.station);
    }

    QPainter& m_painter;
    const MapScene& m_scene;
    const MapFrame& m_frame;
    const MapStyle& m_style;
    bool m_isOnField;
    std::vector<const CatalogueRow*> m_visible;
};

} // namespace

void paintMap(QPainter& painter, const MapScene& scene, const MapFrame& frame, const MapStyle& style)
{
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.setFont(sizedFont(painter.font(), 10));
    std::vector<QRectF> labels;
    if (scene.grid() && style.showsGrid)
        paintField(painter, scene, frame, style.pixelsPerUnit);
    if (scene.grid() && style.showsIsolines)
        labels = paintIsolines(painter, scene, frame, style.showsGrid ? QColor() : style.ink);
    StationPainter stations(painter, scene, frame, style);
    if (style.showsStations) {
        stations.paintMarks(labels);
        stations.paintNames(labels);
    }
    stations.paintSelection();
    painter.restore();
}

QFont sizedFont(QFont font, int size, bool isBold)
{
    font.setPixelSize(size);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace isogal
