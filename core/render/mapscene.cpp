#include "core/render/mapscene.h"

#include "core/base/text.h"
#include "core/geodesy/crs.h"

namespace isogal {

namespace {

ColourScale scaleFor(const Arguments& options, const LayerData& data)
{
    const std::vector<double>& sorted = data.sorted;
    QString scale = options.text("scale");
    if (scale == u"auto")
        scale = data.isSigned ? "diverging" : data.isPeaked ? "equalised" : "linear";
    ColourScale colours{
        sorted.front(), sorted.back(), scale == u"diverging",
        chosen<ColourScale::Palette>(layerStyleParameters(LayerSpec::Kind::Stations), options, "palette")};
    if (colours.isDiverging && (data.isSigned || colours.least * colours.greatest < 0)) {
        // A few spikes would leave all the rest white.
        const std::size_t tail = sorted.size() / 400;
        const double reach = std::max(-sorted[tail], sorted[sorted.size() - 1 - tail]);
        std::tie(colours.least, colours.greatest) = std::pair(-reach, reach);
    }
    const double range = std::max(colours.greatest - colours.least, data.unit == Text::tr("mGal") ? 0.002 : 1e-6);
    const double middle = (colours.least + colours.greatest) / 2; // a level field still needs a colour bar
    colours.least = knownOr(options.number("min"), middle - range / 2);
    colours.greatest = knownOr(options.number("max"), middle + range / 2);
    if (!colours.isValid())
        options.has("min") ? colours.greatest = colours.least + range : colours.least = colours.greatest - range;
    if (scale == u"equalised")
        colours.equalise(sorted);
    const double slack = (colours.greatest - colours.least) / 1000;
    colours.hasLower = sorted.front() < colours.least - slack;
    colours.hasHigher = sorted.back() > colours.greatest + slack;
    return colours;
}

bool isOffMap(const SceneLayer& layer)
{
    return layer.spec.kind == LayerSpec::Kind::Grid && layer.data->extent.isEmpty();
}

/// Stands in for a map that has no grid.
SharedLayer valuesAtStations(const AnomalyMap& map, const Catalogue& catalogue)
{
    LayerData data;
    data.title = map.title;
    data.unit = Text::tr("mGal");
    data.isSigned = map.isDifference && map.isAnomaly;
    for (const CatalogueRow& row : catalogue.rows)
        data.values.push_back(map.extent.contains(row.projected) ? map.valueOf(row) : missing);
    data.sorted = sortedSample(data.values);
    return std::make_shared<const LayerData>(std::move(data));
}

} // namespace

SceneLayer::SceneLayer(LayerSpec definition, SharedLayer content)
    : spec(std::move(definition)), data(std::move(content))
{
    if (!data || data->sorted.empty())
        return;
    colours = scaleFor(spec.options, *data);
    interval = knownOr(spec.options.number("interval"), data->interval);
}

bool SceneLayer::covers(const SceneLayer& other) const
{
    return spec.isField() && isColoured() && spec.options.number("opacity") == 100 && other.spec.isField() &&
           other.isDrawn() && data->extent == other.data->extent;
}

MapScene::MapScene(std::shared_ptr<const Results> source, const AnomalyMap& shown)
    : results(std::move(source)), m_map(&shown)
{
    layers.emplace_back(defaultLayers().front(), std::make_shared<const LayerData>(layerOf(shown)));
    layers.emplace_back(defaultLayers().back(), std::make_shared<const LayerData>());
    settle(results->catalogue.mapCrs);
}

MapScene::MapScene(const Project& project, LayerBuilder& builder, const QStringList& alsoWanted)
    : results(project.results), m_map(&results->principalMap())
{
    for (const QString& name : alsoWanted) {
        if (!findLayer(project.inputs.layers, name) && !find(name)) {
            const LayerSpec hidden = makeLayer(name, LayerSpec::Kind::Map, {{"of", name}, {"visible", "off"}});
            layers.emplace_back(hidden, builder.build(hidden));
        }
    }
    for (const LayerSpec& layer : project.inputs.layers)
        layers.emplace_back(layer,
                            layer.isVisible() || alsoWanted.contains(layer.name) ? builder.build(layer) : nullptr);
    for (const SceneLayer& layer : layers) {
        if (const AnomalyMap* map =
                layer.spec.isVisible() && layer.data->source ? results->findMap(*layer.data->source) : nullptr)
            m_map = map;
    }
    settle(builder.crs());
}

void MapScene::markStations()
{
    std::vector<Mark> marks(stations().size());
    std::ranges::transform(stations(), marks.begin(), [this](const CatalogueRow& row) {
        return Mark{row.projected, isKnown(map().valueOf(row)), row.isDatum || row.isDoubted};
    });
    m_marks = std::make_shared<const std::vector<Mark>>(std::move(marks));
}

void MapScene::settle(const QString& crs)
{
    markStations();
    extent = map().extent;
    for (SceneLayer& layer : layers) {
        if (layer.data && !layer.data->extent.isEmpty()) {
            const Extent& own = layer.data->extent;
            extent.include(std::array{Point{own.west, own.south}, Point{own.east, own.north}});
        }
        if (layer.spec.kind == LayerSpec::Kind::Stations && layer.isDrawn() && !layer.isColoured() && !lead())
            layer = SceneLayer(layer.spec, valuesAtStations(map(), results->catalogue));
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
            layer.spec.options.set("visible", layer.spec.name == name ? "on" : "off");
        if (const AnomalyMap* map = layer.spec.name == name && layer.data && layer.data->source
                                        ? results->findMap(*layer.data->source)
                                        : nullptr)
            other.m_map = map;
    }
    if (other.m_map != m_map)
        other.markStations();
    return other;
}

const SceneLayer* MapScene::lead() const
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
