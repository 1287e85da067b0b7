#include "widgets/model/sectionpainter.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/sources/params.h"
#include "core/render/furniture.h"
#include "core/terrain/params.h"

#include <QPainter>

namespace isogal {
namespace {

QPolygonF inPixels(const Outline& outline, const QTransform& toPixels)
{
    QPolygonF polygon;
    for (const Point point : outline)
        polygon.append(toPixels.map(QPointF(point.x, point.y)));
    return polygon;
}

QRectF labelBox(const QPainter& painter, QPointF centre, const QString& text)
{
    QRectF box({}, QFontMetricsF(painter.font()).size(0, text) + QSizeF(6, 0));
    box.moveCenter(centre);
    return box;
}

void writeOnPaper(QPainter& painter, const QRectF& box, const QString& text, const SectionPainter::Frame& frame)
{
    QColor backing = frame.paper;
    backing.setAlpha(190);
    painter.fillRect(box, backing);
    painter.setPen(frame.ink);
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
}

/// A range of depth in pixels, which may stand for several estimates.
struct DrawnDepths {
    QLineF line;
    QString method;
    int count = 1;
};

/// Those of one method that would crowd each other become one over their whole range, until the user zooms in.
std::vector<DrawnDepths> mergedDepths(std::vector<SectionScene::DepthBar> bars, const QTransform& toPixels)
{
    constexpr double crowded = 45; // pixels, about a label's width
    std::ranges::stable_sort(bars, {}, &SectionScene::DepthBar::distance);
    std::vector<DrawnDepths> merged;
    for (const SectionScene::DepthBar& bar : bars) {
        const QLineF line = toPixels.map(
            QLineF(bar.distance, bar.level - bar.estimate.least, bar.distance, bar.level - bar.estimate.greatest));
        const QString method = bar.estimate.label().section(u' ', 0, -3);
        const auto near = std::ranges::find_if(merged, [&](const DrawnDepths& one) {
            return one.method == method && line.x1() - one.line.x1() < crowded;
        });
        if (near == merged.end()) {
            merged.push_back({line, method});
            continue;
        }
        const double x = near->line.x1() + (line.x1() - near->line.x1()) / ++near->count;
        near->line = {x, std::min(near->line.y1(), line.y1()), x, std::max(near->line.y2(), line.y2())};
    }
    return merged;
}

} // namespace

void SectionPainter::setScene(std::shared_ptr<const SectionScene> scene)
{
    m_scene = std::move(scene);
    const std::vector<Body>& bodies = m_scene->section->model.bodies;
    m_bodies.resize(bodies.size());
    for (std::size_t k = 0; k < bodies.size(); ++k)
        setBody(k, bodies[k]);
    m_field = {};
    if (!m_scene->field)
        return;
    const SectionField& field = *m_scene->field;
    const GridShape& shape = field.grid.shape;
    // The swings below the sources would take up the whole scale.
    const double sound = knownOr(std::fmin(field.top, field.trusted), shape.nodeExtent().north / 3);
    const int rows =
        field.peak.isKnown() ? shape.rows : std::clamp(static_cast<int>(sound / shape.stepY) + 1, 2, shape.rows);
    const std::vector<double> sorted =
        sortedSample({field.grid.values.begin(), field.grid.values.begin() + std::ptrdiff_t{rows} * shape.columns});
    const std::size_t tail = field.peak.isKnown() ? 0 : sorted.size() / 200;
    m_colours = {sorted[tail], std::max(sorted[sorted.size() - 1 - tail], sorted[tail] + 1e-6)};
    m_field = QImage(shape.columns, shape.rows, QImage::Format_ARGB32);
    for (int row = 0; row < shape.rows; ++row)
        m_colours.colourAll(std::span(field.grid.values).subspan(shape.index(0, row), shape.columns),
                            reinterpret_cast<QRgb*>(m_field.scanLine(row)));
}

void SectionPainter::setBody(std::size_t index, const Body& body)
{
    const SectionLine& line = m_scene->section->line;
    m_bodies[index] = {body.name(), body.number(param::density),
                       body.kind() < BodySpec::Kind::Layer && !body.fault().isEmpty(), outlinesIn(body, line),
                       handlesOf(body, line)};
    // Where a contact sinks below its level, the upper rock takes the place of the lower.
    Extent heights;
    for (const Outline& outline : m_bodies[index].outlines)
        heights.include(outline);
    if (heights.centre().y < body.number(param::level))
        m_bodies[index].density *= -1;
}

Extent SectionPainter::extent() const
{
    const Section& section = *m_scene->section;
    const double length = section.line.length();
    Extent heights;
    for (const Vector3& place : section.places)
        heights.include(Point{0, place.z});
    if (m_scene->field)
        heights.include(Point{0, section.level() - m_scene->field->grid.shape.nodeExtent().north});
    else
        heights.include(Point{0, section.level() - length / 4});
    if (m_scene->backdrop)
        heights.include(Point{0, m_scene->backdrop->extent.south});
    for (const Drawn& body : m_bodies) {
        for (const Outline& outline : body.outlines)
            heights.include(outline);
    }
    for (const SectionScene::DepthBar& bar : m_scene->depths)
        heights.include(Point{0, bar.level - bar.estimate.greatest});
    const double margin = 0.06 * heights.height();
    return {-0.01 * length, 1.01 * length, heights.south - margin, heights.north + margin};
}

std::optional<std::size_t> SectionPainter::bodyAt(Point place) const
{
    for (std::size_t k = m_bodies.size(); k-- > 0;) {
        if (std::ranges::any_of(m_bodies[k].outlines,
                                [place](const Outline& outline) { return encloses(outline, place); }))
            return k;
    }
    return std::nullopt;
}

void SectionPainter::paintField(QPainter& painter, const Frame& frame, std::vector<QRectF>& taken) const
{
    const SectionField& field = *m_scene->field;
    const double level = m_scene->section->level();
    const auto boxOf = [&](const Extent& depths) {
        return frame.toPixels.mapRect(QRectF(depths.west, level - depths.north, depths.width(), depths.height()));
    };
    Extent nodes = field.grid.shape.nodeExtent();
    painter.save();
    painter.setClipRect(boxOf(nodes), Qt::IntersectClip);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(boxOf(field.grid.shape.cellExtent()), m_field);
    painter.restore();
    if (field.peak.isKnown()) {
        painter.setPen(QPen(Qt::black, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(frame.toPixels.map(QPointF(field.peak.x, level - field.peak.y)), 5, 5);
    }
    if (!(field.top < nodes.north))
        return;
    nodes.south = field.top;
    const QRectF unreal = boxOf(nodes).intersected(frame.area);
    const QString text = Text::tr("Below a body's top: not the real field");
    painter.fillRect(unreal, QBrush(QColor(255, 255, 255, 150), Qt::BDiagPattern));
    QRectF box = labelBox(painter, {}, text);
    box.moveBottomLeft(unreal.bottomLeft() + QPointF(4, -4));
    writeOnPaper(painter, taken.emplace_back(box), text, frame);
}

void SectionPainter::paintSurface(QPainter& painter, const Frame& frame, std::vector<QRectF>& taken) const
{
    const Section& section = *m_scene->section;
    QPolygonF surface;
    for (std::size_t k = 0; k < section.places.size(); ++k)
        surface.append(frame.toPixels.map(QPointF(section.distances[k], section.places[k].z)));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(140, 95, 45), 0));
    for (const double offset : {0.0, 0.7})
        painter.drawPolyline(surface.translated(0, offset));

    const ObservedField& observed = section.model.observed;
    const QString text = isKnown(observed.level) || observed.layer->field().raised != 0 ? Text::tr("Level of the field")
                                                                                        : Text::tr("Ground", "surface");
    const auto first = std::ranges::find_if(surface, [&frame](QPointF at) { return frame.area.contains(at); });
    if (first == surface.end())
        return;
    QRectF box = labelBox(painter, {}, text);
    box.moveTopLeft(*first + QPointF(2, 5));
    writeOnPaper(painter, taken.emplace_back(box), text, frame);
}

void SectionPainter::paintBody(QPainter& painter, const Frame& frame, const Drawn& body,
                               std::vector<QRectF>& taken) const
{
    const bool isSelected = body.name == frame.selected;
    QColor fill = body.density > 0   ? QColor(205, 75, 55)
                  : body.density < 0 ? QColor(55, 115, 205)
                                     : QColor(140, 140, 140);
    fill.setAlphaF(m_field.isNull()
                       ? static_cast<float>(0.2 + 0.4 * std::min(1.0, std::abs(knownOr(body.density, 300)) / 600))
                       : 0);
    QRectF largest;
    for (const Outline& outline : body.outlines) {
        const QPolygonF polygon = inPixels(outline, frame.toPixels);
        // Qt fills without smoothing, and draws hairlines, many times as fast.
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(Qt::NoPen);
        painter.setBrush(fill);
        painter.drawPolygon(polygon);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setBrush(Qt::NoBrush);
        painter.setPen(body.isFaulty ? QPen(Qt::red, 2, Qt::DashLine)
                                     : QPen(m_field.isNull() ? frame.ink : QColor(Qt::white),
                                            isSelected || !m_field.isNull() ? 1.8 : 0));
        painter.drawPolygon(polygon);
        const QRectF seen = polygon.boundingRect().intersected(frame.area);
        largest = seen.width() * seen.height() > largest.width() * largest.height() ? seen : largest;
    }
    const QString text =
        body.name +
        (isKnown(body.density) ? QString("\n%1%2").arg(body.density > 0 ? "+" : "", grouped(body.density)) : QString());
    if (const QRectF box = labelBox(painter, largest.center(), text);
        !largest.isEmpty() &&
        (isSelected || (box.width() < 1.3 * largest.width() && box.height() < 1.3 * largest.height())))
        writeOnPaper(painter, taken.emplace_back(box), text, frame);
    painter.setPen(QPen(frame.ink, 1));
    painter.setBrush(frame.paper);
    for (std::size_t k = 0; k < body.handles.size() && isSelected; ++k)
        painter.drawEllipse(frame.toPixels.map(QPointF(body.handles[k].place.x, body.handles[k].place.y)), 4, 4);
}

void SectionPainter::paintDepths(QPainter& painter, const Frame& frame, std::vector<QRectF>& taken) const
{
    std::vector<QRectF> barBoxes;
    const auto isFree = [](const QRectF& box, const std::vector<QRectF>& others) {
        return std::ranges::none_of(others, [&box](const QRectF& other) { return other.intersects(box); });
    };
    std::vector<DrawnDepths> bars = mergedDepths(m_scene->depths, frame.toPixels);
    for (DrawnDepths& bar : bars) {
        QLineF& line = bar.line;
        const auto boxOf = [&line] { return QRectF(line.p1(), line.p2()).adjusted(-4, -1, 4, 1); };
        // Estimates for one peak stand side by side.
        while (!isFree(boxOf(), barBoxes))
            line.translate(9, 0);
        barBoxes.push_back(boxOf());
        for (const QPen& pen : {QPen(frame.paper, 4), QPen(QColor(130, 40, 150), 2)}) {
            painter.setPen(pen);
            painter.drawLine(line);
            for (const QPointF end : {line.p1(), line.p2()})
                painter.drawLine(end - QPointF(3, 0), end + QPointF(3, 0));
        }
    }
    for (const auto& [line, method, count] : bars) {
        const QString text = count > 1 ? QString("%1 (%2)").arg(method, formatInteger(count)) : method;
        QRectF box = labelBox(painter, line.center(), text);
        const double aside = box.width() / 2 + 6;
        for (const QPointF centre :
             {line.p2() + QPointF(0, 10), line.p1() - QPointF(0, 10), line.center() + QPointF(aside, 0),
              line.center() - QPointF(aside, 0), line.p2() + QPointF(aside, 0), line.p1() - QPointF(aside, 0)}) {
            box.moveCenter(centre);
            if (isFree(box, barBoxes) && isFree(box, taken) && frame.area.contains(box)) {
                taken.push_back(box);
                writeOnPaper(painter, box, text, frame);
                break;
            }
        }
    }
}

void SectionPainter::paint(QPainter& painter, const Frame& frame) const
{
    if (!m_scene)
        return;
    const Section& section = *m_scene->section;
    painter.setFont(sizedFont(painter.font(), 11));
    std::vector<QRectF> taken;
    if (const auto& backdrop = m_scene->backdrop) {
        const Extent& box = backdrop->extent;
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setOpacity(0.75);
        painter.drawImage(frame.toPixels.mapRect(QRectF(box.west, box.south, box.width(), box.height())),
                          backdrop->image);
        painter.setOpacity(1);
    }
    if (!m_field.isNull())
        paintField(painter, frame, taken);
    paintSurface(painter, frame, taken);
    painter.setPen(QPen(frame.ink, 0, Qt::DotLine));
    for (const SectionLine::Leg& leg : std::span(section.line.legs).subspan(1)) {
        const double x = frame.toPixels.map(QPointF(leg.from, 0)).x();
        painter.drawLine(QLineF(x, frame.area.top(), x, frame.area.bottom()));
    }
    for (const bool isSelected : {false, true}) {
        for (const Drawn& body : m_bodies) {
            if ((body.name == frame.selected) == isSelected)
                paintBody(painter, frame, body, taken);
        }
    }
    paintDepths(painter, frame, taken);
}

void SectionPainter::paintColourBar(QPainter& painter, const QRectF& area, const QColor& ink) const
{
    if (!m_field.isNull())
        isogal::paintColourBar(
            painter, m_colours,
            m_scene->field->unit.isEmpty() ? Text::tr("Normalised gradient") : m_scene->field->unit.shown(), area, ink);
}

} // namespace isogal
