#include "core/project/layerdata.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/base/unitnames.h"
#include "core/field/layout.h"
#include "core/field/sources/onrelief.h"
#include "core/field/transforms/resampling.h"
#include "core/field/transforms/transform.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/project/layercontent.h"
#include "core/project/modellayers.h"

#include <QDateTime>
#include <QScopeGuard>

namespace isogal {
namespace {

QString contentKeyOf(const LayerSpec& layer)
{
    Arguments content = layer.options;
    for (const Parameter& parameter : layerStyleParameters(layer.kind))
        content.set(parameter.id, {});
    return layer.kindId() + toJson(content);
}

/// The stations' heights are no part of a grid's fingerprint, and the catalogue has none.
QString stampOf(const Project& project)
{
    Inputs inputs = project.inputs;
    inputs.layers.clear();
    inputs.model = {};
    inputs.seismic = {};
    return checksumOf(toJson(inputs, QDir::root()).toUtf8()) + whole(static_cast<int>(project.results->terrain));
}

bool liesOnOneLine(const AnomalyMap& map, const Catalogue& catalogue)
{
    Feedback unheard;
    const ScatteredValues stations = valuesToMap(map, catalogue, unheard);
    return stations.size() > 1 && measureLayout(stations.only(spreadSample(stations.size(), 2000)).points).isOneLine();
}

QString cornersOf(const Extent& extent)
{
    return extent.isEmpty()
               ? QString()
               : pointsToText(std::array{Point{extent.west, extent.south}, Point{extent.east, extent.north}});
}

} // namespace

void checkOverlap(LayerData& data, const Extent& survey, Feedback& feedback)
{
    Extent own = data.field ? data.extent : data.imageExtent;
    for (const Feature& figure : data.figures)
        own.include(figure.points);
    if (survey.isEmpty() || own.isEmpty() ||
        survey.grown(std::max(survey.width(), survey.height()) / 2).contains(own.nearestTo(survey.centre())))
        return;
    feedback.warn(
        Text::tr("%1 lies %2 km from the survey, and does not show on its map. Check its coordinate system.")
            .arg(data.title, significant(distance(own.nearestTo(survey.centre()), survey.centre()) / 1000, 2)));
    data.extent = {};
}

void LayerData::setField(std::shared_ptr<const Grid> grid)
{
    field = std::make_shared<const GridPyramid>(std::move(grid));
    extent = field->grid().shape.nodeExtent();
    sorted = field->sorted();
    if (sorted.empty())
        throw Error(Text::tr("Every node of the grid is blank."));
    // By the bulk of the values, or one spike would leave the rest without lines.
    const double spread = 1.15 * (sorted[sorted.size() * 99 / 100] - sorted[sorted.size() / 100]);
    interval = roundStep(std::max({spread / 14, (sorted.back() - sorted.front()) / 500, 1e-6}));
}

QString stampOfFile(const QString& path)
{
    const QFileInfo file(path);
    return path + whole(file.size()) + u' ' + whole(file.lastModified().toMSecsSinceEpoch());
}

void requireGravity(const QString& unit, const QString& title)
{
    if (unitForFiles(unit).compare(u"mGal", Qt::CaseInsensitive) != 0)
        throw Error(Text::tr("This needs gravity in mGal, and %1 is in %2.")
                        .arg(title, unit.isEmpty() ? Text::tr("no unit") : unit));
}

void requireSpread(bool isOfOneLine, const QString& title)
{
    if (isOfOneLine)
        throw Error(Text::tr("%1 rests on one line of stations, and this method needs a field over an area. Use the "
                             "section along that line: the Model view, or the command section.")
                        .arg(title));
}

LayerData layerOf(const AnomalyMap& map)
{
    LayerData data;
    data.title = map.title;
    data.source = map.name;
    data.unit = Text::tr("mGal");
    if (map.grid) {
        data.setField({map.grid, &map.grid->grid});
        data.interval = map.interval;
        data.method = map.gridding(false);
        data.noise = map.recipe->expectedError;
        // Spherical minus flat commonly has one sign throughout, and on a scale centred on zero would be all one
        // colour.
        data.isSigned = map.isDifference && (map.isAnomaly || data.sorted.front() * data.sorted.back() < 0);
        data.isPeaked = map.name == u"terrain";
    } else {
        data.extent = map.extent;
        data.problem = map.state == AnomalyMap::State::OutOfDate
                           ? Text::tr("The grid is out of date and hidden. The stations show their present values.")
                           : Text::tr("No grid: the stations are coloured by their own values.");
    }
    return data;
}

std::vector<Choice> mapChoices()
{
    std::vector<Choice> choices{{"bouguer", Text::tr("Bouguer anomaly")}, {"change", Text::tr("Change of gravity")}};
    for (const AnomalyMap& map : describeTerrainMaps({}, Inputs().settings, true))
        choices.push_back({map.name, map.title});
    return choices;
}

QString unusedLayerName(const std::vector<LayerSpec>& layers, const QString& stem)
{
    const std::vector<Choice> maps = mapChoices();
    QString name = stem;
    for (int repeat = 2; findLayer(layers, name) || std::ranges::count(maps, name, &Choice::id) > 0 || toNumber(name);
         ++repeat)
        name = stem + u'-' + whole(repeat);
    return name;
}

std::ptrdiff_t usualPlaceOf(const std::vector<LayerSpec>& layers, const LayerSpec& layer)
{
    std::ptrdiff_t place = std::ssize(layers);
    const auto isBeneath = [&layer](const LayerSpec& other) {
        return other.kind <= LayerSpec::Kind::Image &&
               (layer.kind == LayerSpec::Kind::Relief || !other.isField() || other.options.flag("colours"));
    };
    while (layer.kind <= LayerSpec::Kind::Image && place > 0 && !isBeneath(layers[place - 1]))
        --place;
    return place;
}

QString mapSystemOf(const Project& project)
{
    return mapSystemOf(project, project.results->catalogue);
}

bool hasGround(const Project& project)
{
    return !project.results->maps().empty() ||
           std::ranges::count(project.inputs.layers, LayerSpec::Kind::Grid, &LayerSpec::kind) > 0 ||
           std::ranges::any_of(project.results->seismic.lines,
                               [](const PlacedLine& line) { return !line.places.empty(); });
}

QString mapSystemOf(const Project& project, const Catalogue& catalogue)
{
    const auto file = std::ranges::find(project.inputs.layers, LayerSpec::Kind::Grid, &LayerSpec::kind);
    if ((file == project.inputs.layers.end() && project.inputs.seismic.lines.empty()) ||
        std::ranges::any_of(catalogue.rows, &Point::isKnown, &CatalogueRow::projected))
        return catalogue.mapCrs;
    if (project.inputs.settings.has("map.crs"))
        return Crs(project.inputs.settings.text("map.crs")).definition();
    if (file == project.inputs.layers.end())
        return seismicSystemOf(project.inputs.seismic, project.files);
    try {
        return metricSystemOf(readPlacedGrid(file->options.text("file"), file->options.text("crs"), false));
    } catch (const Error&) {
        return {}; // the layer itself will say what is wrong
    }
}

std::vector<Rose> rosesOf(const Grid& grid, const Arguments& options, const std::vector<Point>& area,
                          Feedback& feedback)
{
    const RoseOptions how{options.number("bin"), area, options.number("tile")};
    if (options.text("from") != u"isolines")
        return rosesOf(grid, how);
    const auto [least, greatest] = grid.range();
    const double interval = knownOr(options.number("interval"), roundStep(std::max((greatest - least) / 40, 1e-9)));
    return rosesOf(grid, traceIsolines(grid, interval, feedback), how);
}

LayerBuilder::LayerBuilder(const Project& project, Feedback& feedback, Cache earlier, Effort effort)
    : m_project(project), m_feedback(feedback), m_crs(mapSystemOf(project)), m_earlier(std::move(earlier)),
      m_effort(effort)
{
}

SharedLayer LayerBuilder::cached(const QString& key, const std::function<void(LayerData&, Feedback&)>& fill,
                                 Effort needed)
{
    const QString digest = checksumOf((m_crs + key).toUtf8());
    if (!m_built.contains(digest) && m_earlier.contains(digest))
        m_built.insert(digest, m_earlier[digest]);
    if (!m_built.contains(digest)) {
        if (needed > m_effort) {
            m_hasDeferred = true;
            throw Error(Text::tr("It is being computed."));
        }
        LayerData data;
        Feedback own = Feedback::partOf(m_feedback);
        fill(data, own);
        data.key = digest;
        data.warnings += own.warnings();
        data.warnings.removeDuplicates();
        m_built.insert(digest, std::make_shared<const LayerData>(std::move(data)));
    }
    return m_built[digest];
}

const AnomalyMap& LayerBuilder::mapNamed(const QString& name) const
{
    const Results& results = *m_project.results;
    if (const AnomalyMap* map = results.findMap(name.isEmpty() ? results.principalMap().name : name))
        return *map;
    if (name.isEmpty() && !results.maps().empty())
        return *results.maps().front();
    const bool isStale = results.terrain == SiteTerrain::State::OutOfDate || results.isComparisonOutOfDate;
    throw Error(name.isEmpty() ? Text::tr("There is no map yet: it needs stations with gravity, latitude and height.")
                : isStale ? Text::tr("The map %1 is missing or out of date. Process the project.").arg(excerpt(name))
                          : Text::tr("The project has no layer or map %1.").arg(excerpt(name)));
}

Extent LayerBuilder::ground()
{
    const AnomalyMap& map = m_project.results->principalMap();
    Extent extent = map.grid ? map.grid->grid.shape.nodeExtent() : map.extent;
    for (const LayerSpec& layer : m_project.inputs.layers) {
        if (extent.isEmpty() && (layer.kind == LayerSpec::Kind::Grid || layer.kind == LayerSpec::Kind::Lines))
            extent = build(layer)->extent;
    }
    if (extent.isEmpty())
        throw Error(Text::tr("There is no map yet: it needs stations with gravity, latitude and height."));
    return std::min(extent.width(), extent.height()) > 0 ? extent : extent.grown(10);
}

SharedLayer LayerBuilder::field(const QString& name)
{
    const LayerSpec* layer = findLayer(m_project.inputs.layers, name);
    if (layer && !layer->isField())
        throw Error(Text::tr("The layer %1 has no grid.").arg(excerpt(name)));
    SharedLayer data = build(layer ? *layer : makeLayer({}, LayerSpec::Kind::Map, {{"of", name}}));
    if (!data->field)
        throw Error(data->problem);
    return data;
}

SharedLayer LayerBuilder::build(const LayerSpec& layer)
{
    try {
        if (!layer.name.isEmpty() && m_underWay.contains(layer.name))
            throw Error(Text::tr("The layer %1 is made from itself.").arg(excerpt(layer.name)));
        m_underWay.append(layer.name);
        const auto done = qScopeGuard([this] { m_underWay.removeLast(); });
        return buildOrThrow(layer, contentKeyOf(layer));
    } catch (const Error& error) {
        LayerData failed;
        failed.title = layer.name;
        failed.problem = error.message();
        return std::make_shared<const LayerData>(std::move(failed));
    }
}

SharedLayer LayerBuilder::transformed(const LayerSpec& layer, const QString& key)
{
    Transform what = Transform::from(layer.options);
    const SharedLayer base = field(layer.options.text("of"));
    if (what.isDownward()) {
        requireSpread(base->isOfOneLine, base->title);
        what.sd = knownOr(what.sd, base->noise);
    }
    const double number = layer.options.number("with");
    const SharedLayer other = what.isArithmetic() && !isKnown(number) ? field(layer.options.text("with")) : nullptr;
    return cached(key + base->key + (other ? other->key : QString()), [&](LayerData& data, Feedback& feedback) {
        const Grid& grid = base->field->grid();
        Transformed result = !what.isArithmetic()
                                 ? transform(grid, what, feedback)
                                 : Transformed{other ? combine(grid, what.kind, other->field->grid(), feedback)
                                                     : combine(grid, what.kind, number),
                                               {}};
        const bool isSum = what.kind == Transform::Kind::Add || what.kind == Transform::Kind::Subtract;
        if (other && isSum && other->unit != base->unit)
            feedback.warn(Text::tr("The two layers differ in unit: %1 and %2.").arg(base->unit, other->unit));
        data.title = derivedTitle(what.title(), base->title);
        data.unit = what.isArithmetic() && !other ? base->unit : what.unit(base->unit);
        data.method = what.isArithmetic()
                          ? Text::tr("Made from %1 and %2").arg(base->title, other ? other->title : compact(number))
                          : result.report;
        data.warnings = base->warnings;
        data.source = base->source;
        data.isSigned = what.isSigned();
        data.level = base->level;
        data.raised = base->raised + (what.isDownward()                  ? -what.height
                                      : what.kind == Transform::Kind::Up ? what.height
                                                                         : 0);
        data.noise = isSum || what.kind == Transform::Kind::Residual || what.kind == Transform::Kind::Detrend
                         ? base->noise
                         : missing;
        data.isOfOneLine = base->isOfOneLine;
        data.isFiltered = base->isFiltered || !(isSum || what.isDownward() || what.kind == Transform::Kind::Up);
        data.criterion = result.criterion;
        data.isPeaked = what.kind == Transform::Kind::Ratio || what.kind == Transform::Kind::Divide;
        data.setField(std::make_shared<const Grid>(std::move(result.grid)));
    });
}

SharedLayer LayerBuilder::fromStations(const LayerSpec& layer, const QString& key)
{
    const AnomalyMap& map = mapNamed(layer.options.text("of"));
    if (!map.grid)
        throw Error(layerOf(map).problem);
    const QString state = map.grid->fingerprint + stampOf(m_project);
    const auto stations = [&](Feedback& feedback) { return MapStations(map, m_project.results->catalogue, feedback); };
    if (layer.kind == LayerSpec::Kind::Error)
        return cached(key + state,
                      [&](LayerData& data, Feedback& feedback) { fillErrors(data, stations(feedback), feedback); });
    const Arguments& options = layer.options;
    SharedLayer fitted;
    if (sourceQuantity(options.text("quantity")) != EquivalentSources::Quantity::RadialLessVertical) {
        // Kept apart, so that another level or quantity needs no new fit.
        fitted = cached(
            QStringList{state, options.text("depth"), options.text("damping"), options.text("trend")}.join(u'\n'),
            [&](LayerData& data, Feedback& feedback) {
                const ScatteredValues values = stations(feedback).data;
                if (!std::ranges::all_of(values.heights, isKnown))
                    throw Error(Text::tr("Equivalent sources need the height of every station on the map."));
                data.fit = std::make_shared<const EquivalentSources>(values, sourceOptions(options), feedback);
                data.method = describe(*data.fit) + ". " + describe(data.fit->mass(feedback));
            });
    }
    return cached(key + state, [&](LayerData& data, Feedback& feedback) {
        fillFromSources(data, stations(feedback), fitted.get(), options, feedback);
    });
}

SharedLayer LayerBuilder::fromModel(const LayerSpec& layer, const QString& key)
{
    const QString names = layer.options.text("bodies");
    QString state = stampOfBodies(m_project, names, false) + build(observedLayerOf(m_project))->key +
                    stampOf(m_project) + m_project.inputs.model.options.text("height");
    if (layer.options.text("show") == u"remainder")
        state += stampOfBackground(m_project);
    return cached(key + state, [&](LayerData& data, Feedback& feedback) {
        fillFromModel(data, ModelData(m_project, *this, feedback, names), layer.options, m_project.inputs.settings,
                      feedback);
    });
}

SharedLayer LayerBuilder::buildOrThrow(const LayerSpec& layer, const QString& key)
{
    using enum LayerSpec::Kind;
    const Arguments& options = layer.options;
    const auto around = [this] { return cornersOf(ground()); };
    switch (layer.kind) {
    case Map: {
        const AnomalyMap& map = mapNamed(options.text("of"));
        return cached(
            map.name + map.title + compact(map.interval) + (map.grid ? map.grid->fingerprint : stampOf(m_project)),
            [&](LayerData& data, Feedback&) {
                data = layerOf(map);
                data.isOfOneLine = liesOnOneLine(map, m_project.results->catalogue);
            },
            Effort::Quick);
    }
    case Transform:
        return transformed(layer, key);
    case Sources:
    case Error:
        return fromStations(layer, key);
    case Relief: {
        QString dems;
        for (const LinkedFile& dem : m_project.inputs.dems)
            dems += stampOfFile(dem.path) + toJson(m_project.inputs.settings);
        return cached(
            key + around() + (dems.isEmpty() ? stampOf(m_project) : dems),
            [&](LayerData& data, Feedback& feedback) { fillRelief(data, m_project, ground(), m_crs, feedback); });
    }
    case Grid:
    case Image:
    case Vector:
        return cached(key + stampOfFile(options.text("file")) + cornersOf(m_project.results->principalMap().extent),
                      [&](LayerData& data, Feedback& feedback) {
                          fillFromFile(data, layer, m_crs, feedback);
                          checkOverlap(data, m_project.results->principalMap().extent, feedback);
                      });
    case Stations:
        return cached(
            key + stampOf(m_project),
            [&](LayerData& data, Feedback&) {
                fillStations(data, m_project.results->catalogue, options.text("column"));
            },
            Effort::Quick);
    case Model:
        return fromModel(layer, key);
    case Horizon:
    case Frequencies:
    case Lines:
        return fromSeismic(layer, key);
    case Bodies:
        return cached(
            key + around() + stampOfBodies(m_project, {}, false),
            [&](LayerData& data, Feedback&) { fillBodies(data, bodiesOf(m_project, *this), ground()); }, Effort::Quick);
    case Contact:
    case Depths:
    case Roses: {
        const SharedLayer base = field(options.text("of"));
        requireSpread(layer.kind != Roses && base->isOfOneLine, base->title);
        return cached(key + base->key, [&](LayerData& data, Feedback& feedback) {
            if (layer.kind == Roses)
                fillRoses(data, *base, options, feedback);
            else
                (layer.kind == Contact ? fillContact : fillDepths)(data, *base, options, feedback);
            if (layer.kind == Contact)
                data.title = derivedTitle(data.title, base->title);
        });
    }
    case Graticule:
        return cached(
            key + around(), [&](LayerData& data, Feedback&) { fillGraticule(data, ground(), m_crs); }, Effort::Quick);
    case Profile:
    case Area:
        break;
    }
    return cached(
        key,
        [&](LayerData& data, Feedback&) {
            data.title = layerKinds()[static_cast<int>(layer.kind)].label;
            data.figures = {{pointsFromText(options.text("points"))}};
        },
        Effort::Quick);
}

} // namespace isogal
