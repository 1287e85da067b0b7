#include "core/render/legend.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/render/layerpainters.h"
#include "core/render/rosepainter.h"

namespace isogal {
namespace {

constexpr int legendFontSize = 11;
constexpr double legendRowHeight = 22;
constexpr double legendSymbolWidth = 24;

LegendEntry lineEntry(const QString& text, const QColor& colour)
{
    return {text, [colour](QPainter& painter, QPointF at) {
                painter.setPen(QPen(colour, 1.6));
                painter.drawLine(at - QPointF(7, 0), at + QPointF(7, 0));
            }};
}

LegendEntry roseEntry()
{
    return {Text::tr("a petal's area is the share of its strike; the line is the dominant strike"),
            [](QPainter& painter, QPointF at) {
                constexpr std::array petals{2.0, 5.0, 9.0, 5.0, 2.0, 1.0, 2.0, 5.0, 9.0, 5.0, 2.0, 1.0};
                paintRoseMark(painter, at, petals, 75, 10);
            }};
}

void addStationEntries(std::vector<LegendEntry>& legend, const MapScene& scene, const SceneLayer& layer,
                       const Extent& ground)
{
    const auto add = [&](StationMark mark, const QString& text, const std::function<bool(const MapPoint&)>& applies) {
        const auto count = std::ranges::count_if(scene.stationsOf(layer), [&](const MapPoint& row) {
            return ground.contains(row.projected) && applies(row);
        });
        if (count > 0)
            legend.push_back({text.arg(count), [mark](QPainter& painter, QPointF at) {
                                  paintStationMark(painter, mark, at, Qt::black);
                              }});
    };
    const auto hasValue = [&](const MapPoint& row) {
        return isKnown(scene.valuesOf(layer)[&row - scene.stationsOf(layer).data()]);
    };
    add(StationMark::Plain, Text::tr("stations: %1"), hasValue);
    add(StationMark::Datum, Text::tr("datum: %1"), &MapPoint::isDatum);
    add(StationMark::NoValue, Text::tr("no value: %1"), std::not_fn(hasValue));
    add(StationMark::Doubted, Text::tr("in doubt: %1"), &MapPoint::isDoubted);
}

std::vector<LegendEntry> legendOf(const MapScene& scene, const Extent& ground)
{
    std::vector<LegendEntry> legend;
    bool hasMarks = false;
    bool hasRoses = false;
    for (const SceneLayer& layer : scene.layers) {
        if (!layer.isDrawn())
            continue;
        hasRoses = hasRoses || !layer.data->as<RoseMosaic>().empty();
        if (layer.spec.shows(LayerType::Shows::Points) && !std::exchange(hasMarks, true))
            addStationEntries(legend, scene, layer, ground);
        else if (layer.spec.kind == &layerType::vector)
            legend.push_back(lineEntry(layer.spec.name, QColor(layer.spec.options[param::colour])));
        else if (layer.spec.shows(LayerType::Shows::Features) && !layer.data->features().figures.empty())
            legend.push_back(lineEntry(layer.data->title, QColor(layer.spec.options[param::colour])));
        else if (layer.spec.isSketch())
            legend.push_back(lineEntry(layer.data->title, Qt::black));
    }
    if (hasRoses)
        legend.push_back(roseEntry());
    return legend;
}

} // namespace

std::vector<LegendEntry> layOutLegend(const MapScene& scene, const Extent& ground, const QRectF& room)
{
    const QFontMetricsF metrics(sizedFont({}, legendFontSize));
    std::vector<LegendEntry> legend = legendOf(scene, ground);
    QPointF corner = room.topLeft();
    for (LegendEntry& entry : legend) {
        const double width = legendSymbolWidth + metrics.horizontalAdvance(entry.text);
        if (corner.x() > room.left() && corner.x() + width > room.right())
            corner = {room.left(), corner.y() + legendRowHeight};
        entry.box = {corner, QSizeF(width, legendRowHeight)};
        corner.rx() += width + 16;
    }
    return legend;
}

void paintLegend(QPainter& painter, std::span<const LegendEntry> legend)
{
    for (const LegendEntry& entry : legend) {
        const QPointF symbol(entry.box.left() + 10, entry.box.center().y());
        entry.paintSymbol(painter, symbol);
        painter.setPen(Qt::black);
        painter.setFont(sizedFont(painter.font(), legendFontSize));
        painter.drawText(QPointF(entry.box.left() + legendSymbolWidth, symbol.y() + 4), entry.text);
    }
}

} // namespace isogal
