#include "core/render/mapscene.h"

#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/geodesy/crs.h"
#include "core/io/seismic/params.h"
#include "core/survey/params.h"

namespace isogal {

namespace {

ColourScale scaleFor(const Arguments& options, const Product& data)
{
    const std::vector<double>& sorted = data.sorted;
    QString scale = options[param::scale];
    if (scale == u"auto")
        scale = data.isSigned ? "diverging" : data.isPeaked ? "equalised" : "linear";
    ColourScale colours{
        sorted.front(), sorted.back(), scale == u"diverging",
        chosen<ColourScale::Palette>(layerStyleParameters(&layerType::stations), options, param::palette)};
    if (colours.isDiverging && (data.isSigned || colours.least * colours.greatest < 0)) {
        // A few spikes would leave all the rest white.
        const std::size_t tail = sorted.size() / 400;
        const double reach = std::max(-sorted[tail], sorted[sorted.size() - 1 - tail]);
        colours.least = -reach;
        colours.greatest = reach;
    }
    const double range = std::max(colours.greatest - colours.least, data.unit == Unit::milliGal ? 0.002 : 1e-6);
    const double middle = (colours.least + colours.greatest) / 2; // a level field still needs a colour bar
    colours.least = knownOr(options[param::min], middle - range / 2);
    colours.greatest = knownOr(options[param::max], middle + range / 2);
    if (!colours.isValid() && options.has(param::min))
        colours.greatest = colours.least + range;
    else if (!colours.isValid())
        colours.least = colours.greatest - range;
    if (scale == u"equalised")
        colours.equalise(sorted);
    const double slack = (colours.greatest - colours.least) / 1000;
    colours.hasLower = sorted.front() < colours.least - slack;
    colours.hasHigher = sorted.back() > colours.greatest + slack;
    return colours;
}

bool isOffMap(const SceneLayer& layer)
{
    return layer.spec.kind == &layerType::grid && layer.data->extent.isEmpty();
}

/// Stands in for a map that has no grid.
SharedProduct valuesAtStations(const AnomalyMap& map)
{
    Product data;
    data.title = map.title;
    data.unit = map.unit;
    data.isSigned = map.isDifference && map.isAnomaly;
    std::vector<double>& values = (data.edit<PointValues>() = {map.points, map.values}).values;
    for (std::size_t k = 0; k < values.size(); ++k)
        values[k] = map.extent.contains(map.points->points[k].projected) ? values[k] : missing;
    data.sorted = sortedSample(values);
    return std::make_shared<const Product>(std::move(data));
}

} // namespace

SceneLayer::SceneLayer(LayerSpec definition, SharedProduct content)
    : spec(std::move(definition)), data(std::move(content))
{
    if (!data || data->sorted.empty())
        return;
    colours = scaleFor(spec.options, *data);
    interval = knownOr(spec.options[param::interval], data->field().interval);
}

bool SceneLayer::covers(const SceneLayer& other) const
{
    return spec.isField() && isColoured() && spec.options[param::opacity] == 100 && other.spec.isField() &&
           other.isDrawn() && data->extent == other.data->extent;
}

MapScene::MapScene(std::shared_ptr<const Results> source, const AnomalyMap& shown)
    : results(std::move(source)), m_map(std::make_shared<const AnomalyMap>(shown))
{
    layers.emplace_back(defaultLayers().front(), std::make_shared<const Product>(productOf(shown)));
    layers.emplace_back(defaultLayers().back(), std::make_shared<const Product>());
    settle(shown.points->crs);
}

MapScene::MapScene(const Project& project, Context& context, const std::vector<LayerSpec>& stack,
                   const QStringList& alsoWanted)
    : results(project.results.get()), m_map(results, &results->principalMap())
{
    const auto add = [&](const LayerSpec& layer, bool isWanted) {
        LayerSpec shown = layer;
        shown.options = spelled(project.inputs, layer.options);
        try {
            SceneLayer made(shown, isWanted ? productOf(context, layer) : nullptr);
            if (made.data && made.data->source)
                made.source = context.share(rule::map, *made.data->source);
            layers.push_back(std::move(made));
        } catch (const Deferred&) {
            isComplete = false;
            layers.emplace_back(shown, std::make_shared<const Product>(
                                           Product{.title = layer.name, .problem = Text::tr("It is being computed.")}));
        }
        if (layer.isVisible() && layers.back().source)
            m_map = layers.back().source;
    };
    for (const QString& name : alsoWanted) {
        if (!findItem(stack, name) && !find(name))
            add(makeLayer(name, &layerType::map, {{param::of, name}, {param::visible, "off"}}), true);
    }
    for (const LayerSpec& layer : stack)
        add(layer, layer.isVisible() || alsoWanted.contains(layer.name));
    settle(mapSystemIn(context));
}

const std::vector<MapPoint>& MapScene::stationsOf(const SceneLayer& layer) const
{
    const std::shared_ptr<const PointSet>& own = layer.data->as<PointValues>().points;
    return own ? own->points : stations();
}

const std::vector<double>& MapScene::valuesOf(const SceneLayer& layer) const
{
    return layer.isColoured() ? layer.data->as<PointValues>().values : m_map->values;
}

void MapScene::settle(const QString& crs)
{
    extent = map().extent;
    for (SceneLayer& layer : layers) {
        if (layer.data && !layer.data->extent.isEmpty()) {
            const Extent& own = layer.data->extent;
            extent.include(std::array{Point{own.west, own.south}, Point{own.east, own.north}});
        }
        if (layer.spec.kind == &layerType::stations && layer.isDrawn() && !layer.isColoured() && !topField())
            layer = SceneLayer(layer.spec, valuesAtStations(map()));
    }
    const Crs system(crs);
    crsName = system.name();
    if (extent.isEmpty())
        return;
    const double size = std::max(extent.width(), extent.height());
    extent = extent.grown(size > 0 ? 0.025 * size : 50);
    if (system.isLocal())
        return;
    const Point middle = extent.centre();
    const std::vector<Point> degrees = system.convert(
        std::array{middle, Point{middle.x + 10, middle.y}, Point{middle.x, middle.y + 10}}, system.geographic());
    northAzimuth = knownOr(std::atan2(degrees[1].y - degrees[0].y, degrees[2].y - degrees[0].y) / radiansPerDegree, 0);
}

MapScene MapScene::showing(const QString& name) const
{
    MapScene other = *this;
    for (SceneLayer& layer : other.layers) {
        const bool isRival = layer.spec.isField() && (layer.isColoured() || layer.hasIsolines());
        if (layer.spec.name == name || isRival)
            layer.spec.options.set(param::visible, layer.spec.name == name ? "on" : "off");
        if (layer.spec.name == name && layer.source)
            other.m_map = layer.source;
    }
    return other;
}

const SceneLayer* MapScene::topField() const
{
    for (const auto shows : {&SceneLayer::isColoured, &SceneLayer::hasIsolines}) {
        for (std::size_t count = layers.size(); count > 0; --count) {
            const auto* layer = &layers[count - 1];
            if (layer->spec.isField() && ((*layer).*shows)() && !isOffMap(*layer))
                return layer;
        }
    }
    return nullptr;
}

const SceneLayer* MapScene::find(const QString& name) const
{
    const auto found = std::ranges::find(layers, name, [](const SceneLayer& layer) { return layer.spec.name; });
    return found == layers.end() ? nullptr : &*found;
}

std::vector<const SceneLayer*> MapScene::keyed() const
{
    std::vector<const SceneLayer*> found;
    for (std::size_t count = layers.size(); count > 0; --count) {
        const auto* layer = &layers[count - 1];
        if (layer->isColoured() && !isOffMap(*layer) &&
            std::ranges::none_of(found, [&](const SceneLayer* above) { return above->covers(*layer); }))
            found.push_back(layer);
    }
    return found;
}

MapFrame MapFrame::fitting(const Extent& extent, const QRectF& area)
{
    return {area, extent.centre(), std::max(extent.width() / area.width(), extent.height() / area.height())};
}

} // namespace isogal
