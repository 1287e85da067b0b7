#include "core/products/layers/layers.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/products/grids/gridmembers.h"
#include "core/products/stations/stationrules.h"

namespace isogal {

ISOGAL_MEMBERS(Feature, points, label, extent, isLabelledAtEnd)
ISOGAL_MEMBERS(DepthEstimate, method, place, least, greatest, basis)
ISOGAL_MEMBERS(Features, figures, depths, level, raised, triangles, hatched)
ISOGAL_MEMBERS(Criterion::Trial, alpha, change, misfit)
ISOGAL_MEMBERS(Criterion, trials, noise, alpha, misfit, rule)
ISOGAL_MEMBERS(FieldGrid, pyramid, interval, isDepth, level, raised, noise, isOfOneLine, isFiltered, criterion, origin,
               features)
ISOGAL_MEMBERS(Product, title, unit, method, caveat, notices, problem, extent, source, sorted, isSigned, isPeaked,
               content)

template<>
struct Archived<std::shared_ptr<const GridPyramid>> {
    static void write(ArchiveWriter& out, const std::shared_ptr<const GridPyramid>& pyramid)
    {
        out.byte(pyramid ? 1 : 0);
        if (pyramid)
            archive(out, pyramid->grid());
    }
    static void read(ArchiveReader& in, std::shared_ptr<const GridPyramid>& pyramid)
    {
        if (in.byte() != 0)
            pyramid = std::make_shared<const GridPyramid>(std::make_shared<const Grid>(unarchive<Grid>(in)));
    }
    static QByteArray layout() { return Archived<Grid>::layout(); }
};

/// Of the contents, only fields and features are compared and stored.
template<>
struct Archived<decltype(Product::content)> {
    static void write(ArchiveWriter& out, const decltype(Product::content)& content)
    {
        const FieldGrid* field = std::get_if<FieldGrid>(&content);
        out.byte(field ? 1 : 0);
        if (field)
            return archive(out, *field);
        archive(out, std::get<Features>(content));
    }
    static void read(ArchiveReader& in, decltype(Product::content)& content)
    {
        if (in.byte() != 0)
            content = unarchive<FieldGrid>(in);
        else
            content = unarchive<Features>(in);
    }
    static QByteArray layout() { return Archived<FieldGrid>::layout(); }
};

namespace {

const Rule<int> layerVersionInput{"layer-version",
                                  [](const Snapshot&, const QString& kind) { return layerTypeNamed(kind)->version; },
                                  compared<int>()};

/// Layers with one definition share their product, whatever their names and styles.
QString argumentOf(const LayerSpec& layer)
{
    return layer.kindId() + u' ' + toJson(layer.definition());
}

Product makeProduct(Context& context, const QString& argument)
{
    const QString kind = argument.section(u' ', 0, 0);
    static_cast<void>(context.digestOf(layerVersionInput, kind));
    Product product;
    layerTypeNamed(kind)->make(product, argumentsFromJson(argument.mid(kind.size())), context);
    product.notices = withoutRepeats(product.notices + context.feedback().notices());
    return product;
}

std::size_t bytesOfProduct(const Product& product)
{
    // A pyramid's coarser copies and its brim add half again.
    std::size_t bytes = (product.pyramid() ? 12 * product.pyramid()->grid().values.size() : 0) +
                        sizeof(double) * (product.sorted.size() + product.as<PointValues>().values.size());
    for (const QImage& image : product.as<ImagePyramid>().images)
        bytes += image.sizeInBytes();
    for (const Feature& figure : product.features().figures)
        bytes += sizeof(Feature) + sizeof(Point) * figure.points.size();
    return bytes;
}

const Rule<Product> comparedProductRule{{.id = "field"}, makeProduct, weighed(bytesOfProduct, compared<Product>())};
const Rule<Product> cheapProductRule{{.id = "overlay"}, makeProduct, weighed(bytesOfProduct)};
const Rule<Product> slowProductRule{{.id = "unstored-layer", .cost = Cost::Slow}, makeProduct, weighed(bytesOfProduct)};
const Rule<Product> storedProductRule{
    {.id = "layer", .cost = Cost::Slow}, makeProduct, weighed(bytesOfProduct, stored<Product>())};

const Rule<Product>& ruleFor(const LayerSpec& layer)
{
    if (layer.kind->work == LayerType::Work::Cheap)
        return layer.isField() ? comparedProductRule : cheapProductRule;
    return layer.kind->work == LayerType::Work::Stored ? storedProductRule : slowProductRule;
}

Error noMapYet()
{
    return Error("no-map", Text::tr("There is no map yet: it needs stations with gravity, latitude and height."));
}

/// Empty if there is no map.
QString nameOfPrincipalMap(Context& context)
{
    const QStringList& names = context.get(rule::mapNames);
    const QString& standIn = context.get(rule::standInMap);
    const QString& principal = standIn.isEmpty() ? context.get(rule::principalSurveyMap) : standIn;
    return names.contains(principal) ? principal : names.value(0);
}

Extent measureSurvey(Context& context)
{
    const QString name = nameOfPrincipalMap(context);
    return name.isEmpty() ? Extent() : context.get(rule::map, name).extent;
}

Extent measureGround(Context& context)
{
    Extent extent;
    if (const QString name = nameOfPrincipalMap(context); !name.isEmpty()) {
        const AnomalyMap& map = context.get(rule::map, name);
        extent = map.grid ? map.grid->grid.shape.nodeExtent() : map.extent;
    }
    for (const LayerType* kind : {&layerType::grid, &layerType::lines, &layerType::map}) {
        for (const QString& id : extent.isEmpty() ? context.get(input::layersOfKind, kind->id) : QStringList())
            extent = extent.isEmpty() ? productOf(context, *context.get(input::layer, id))->extent : extent;
    }
    if (extent.isEmpty())
        throw noMapYet();
    return std::min(extent.width(), extent.height()) > 0 ? extent : extent.grown(10);
}

const Rule<Extent> surveyExtentRule{{.id = "survey-extent", .holdsText = false}, measureSurvey, compared<Extent>()};
const Rule<Extent> groundRule{{.id = "ground"}, measureGround, compared<Extent>()};

} // namespace

SharedProduct productOf(Context& context, const LayerSpec& layer)
{
    try {
        return context.share(ruleFor(layer), argumentOf(layer));
    } catch (const Error& error) {
        return std::make_shared<const Product>(Product{.title = layer.name, .problem = error.message()});
    }
}

SharedDerivation latestDerivationOf(const Engine& engine, const LayerSpec& layer)
{
    const std::vector<SharedDerivation> all = engine.candidates(ruleFor(layer), argumentOf(layer));
    return all.empty() ? nullptr : all.front();
}

SharedProduct fieldNamed(Context& context, const QString& name)
{
    const std::optional<LayerSpec>& layer = context.get(input::layer, name);
    if (layer && !layer->isField())
        throw Error("layer-without-grid",
                    Text::tr("The layer %1 has no grid.").arg(quoted(context.get(input::spelling, name))));
    const LayerSpec wanted = layer ? *layer : makeLayer({}, &layerType::map, {{param::of, name}});
    SharedProduct product = context.share(ruleFor(wanted), argumentOf(wanted));
    if (!product->pyramid())
        throw Error("no-grid", product->problem);
    return product;
}

QString nameOfMap(Context& context, const QString& name)
{
    if (name.isEmpty()) {
        const QString principal = nameOfPrincipalMap(context);
        if (principal.isEmpty())
            throw noMapYet();
        return principal;
    }
    const bool isOwn = isSurveyMap(name);
    if (isOwn ? context.get(rule::mapNames).contains(name) : !dataSetOf(name).isEmpty())
        return name;
    if (const std::optional<QString> key = isOwn ? std::nullopt : findColumnKey(context, name))
        return *key;
    const TerrainStatus& terrain = context.get(rule::terrainStatus);
    throw Error("no-map", isOwn && (terrain.state == SiteTerrain::State::OutOfDate || terrain.isComparisonOutOfDate)
                              ? Text::tr("The map %1 is missing or out of date. Process the project.").arg(quoted(name))
                              : Text::tr("The project has no layer or map %1.").arg(quoted(name)));
}

const AnomalyMap& mapNamed(Context& context, const QString& name)
{
    const AnomalyMap& map = context.get(rule::map, nameOfMap(context, name));
    if (map.state == AnomalyMap::State::NoData)
        throw Error("empty-column", Text::tr("No station has a value under %1.").arg(map.title));
    return map;
}

Extent surveyExtentIn(Context& context)
{
    return context.get(surveyExtentRule);
}

Extent groundIn(Context& context)
{
    return context.get(groundRule);
}

bool hasMapContent(const Project& project)
{
    const auto showsOwnData = [](const LayerSpec& layer) {
        return layer.kind == &layerType::grid ||
               (layer.options.has(param::of) && !layer.takesLayers() && !isSurveyMap(layer.options[param::of]));
    };
    return !project.results->maps().empty() || std::ranges::any_of(project.inputs.layers, showsOwnData) ||
           std::ranges::any_of(project.results->seismic.lines,
                               [](const PlacedLine& line) { return !line.places.empty(); });
}

QString unusedLayerName(const std::vector<LayerSpec>& layers, const QString& stem)
{
    QString name = stem;
    for (int repeat = 2; findItem(layers, name) || isSurveyMap(name) || toNumber(name); ++repeat)
        name = stem + u'-' + formatInteger(repeat);
    return name;
}

std::ptrdiff_t usualPlaceOf(const std::vector<LayerSpec>& layers, const LayerSpec& layer)
{
    const auto fillsGround = [](const LayerSpec& one) { return one.isField() || one.shows(LayerType::Shows::Image); };
    const auto isBeneath = [&](const LayerSpec& other) {
        return fillsGround(other) &&
               (layer.kind == &layerType::relief || !other.isField() || other.options[param::colours]);
    };
    std::ptrdiff_t place = std::ssize(layers);
    while (fillsGround(layer) && place > 0 && !isBeneath(layers[place - 1]))
        --place;
    return place;
}

} // namespace isogal
