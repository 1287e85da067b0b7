#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/document/params.h"
#include "core/field/layout.h"
#include "core/field/sources/onrelief.h"
#include "core/field/sources/onsphere.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/resampling.h"
#include "core/geodesy/crs.h"
#include "core/io/tables/params.h"
#include "core/products/layers/layers.h"

// The layers that are made from a map's stations.

namespace isogal {
namespace {

void makeMap(Product& data, const Arguments& options, Context& context)
{
    const AnomalyMap& map = mapNamed(context, options[param::of]);
    const ScatteredValues& stations = context.get(rule::mapStations, map.name).data;
    data = productOf(map);
    data.edit<FieldGrid>().isOfOneLine =
        stations.size() > 1 && measureLayout(stations.only(spreadSample(stations.size(), 2000)).points).isOneLine();
    // Those of the others are among the project's own.
    if (!context.get(rule::mapNames).contains(map.name))
        data.notices = context.noticesOf(rule::map, map.name);
}

/// A map's stations, and the nodes of its grid. Throws Error if it has none.
struct GriddedStations {
    GriddedStations(Context& context, const QString& of)
        : name(nameOfMap(context, of)), unit(fieldNamed(context, name)->unit), grid(context.share(rule::mapGrid, name)),
          title(context.get(rule::mapStations, name).title), data(context.get(rule::mapStations, name).data),
          nodes(filledNodesOf(grid->grid))
    {
        context.feedback().pass(context.noticesOf(rule::mapStations, name));
    }

    QString name;
    Unit unit;
    std::shared_ptr<const MapGrid> grid;
    QString title;
    const ScatteredValues& data;
    std::vector<Point> nodes; ///< missing where the grid is blank
};

void makeKrigingErrors(Product& data, const Arguments& options, Context& context)
{
    Feedback& feedback = context.feedback();
    const GriddedStations stations(context, options[param::of]);
    const ScatteredValues level{stations.data.points, stations.data.values};
    const GriddingParameters& own = stations.grid->recipe;
    const bool isKriged = own.method == GridMethod::Kriging || own.isBlended;
    const MergedValues merged = mergeRepeats(level);
    const Variogram variogram =
        isKriged && !stations.grid->isDraft ? own.variogram : fitVariogram(merged.data, merged.spacing, feedback);
    const Grid& grid = stations.grid->grid;
    data.title = derivedTitle(Text::tr("Kriging's error"), stations.title);
    data.source = stations.name;
    data.unit = stations.unit;
    data.isPeaked = true;
    data.method = Text::tr("By how much a new station would miss the kriged map of: %1").arg(stations.title);
    if (!isKriged)
        feedback.inform("map-not-kriged", Text::tr("The map itself is not kriged, so its own error may differ."));
    data.setField(std::make_shared<const Grid>(
        Grid{grid.shape, krigingErrors(level, variogram, stations.nodes, feedback), grid.crs}));
}

struct FittedSources {
    std::shared_ptr<const EquivalentSources> sources;
    QString report;
    std::size_t stations;
};

FittedSources fitSources(Context& context, const QString& argument)
{
    const Arguments options = argumentsFromJson(argument);
    const ScatteredValues& values = context.get(rule::mapStations, options[param::of]).data;
    if (!std::ranges::all_of(values.heights, isKnown))
        throw Error("heights-missing", Text::tr("Equivalent sources need the height of every station on the map."));
    const auto sources = std::make_shared<const EquivalentSources>(values, sourceOptions(options), context.feedback());
    return {sources, describe(*sources) + ". " + describe(sources->mass(context.feedback())), values.size()};
}

/// Apart, so that another level or quantity needs no new fit.
const Rule<FittedSources> fittedSourcesRule{
    {.id = "equivalent-sources", .cost = Cost::Slow}, fitSources, weighed<FittedSources>([](const FittedSources& fit) {
        return 200 * fit.stations;
    })};

void makeFromSources(Product& data, const Arguments& options, Context& context)
{
    Feedback& feedback = context.feedback();
    const GriddedStations stations(context, options[param::of]);
    requireGravity(stations.unit, stations.title);
    const EquivalentSources::Quantity quantity = sourceQuantity(options[param::quantity]);
    const double level = options[param::level];
    if (const Grid& own = stations.grid->grid; metricSystemOf(own) != own.crs)
        throw Error(
            "not-true-metres",
            Text::tr(
                "Equivalent sources need true metres, which %1 does not have here. Choose another system of the map.")
                .arg(Crs(own.crs).name()));
    checkLevel(stations.data, level, feedback);
    const std::vector<double> heights =
        isKnown(level) ? std::vector(stations.nodes.size(), level) : groundAt(stations.data, stations.nodes);
    Grid grid{stations.grid->grid.shape, {}, stations.grid->grid.crs};
    if (quantity != EquivalentSources::Quantity::RadialLessVertical) {
        Arguments fitting{{param::of, stations.name}};
        for (const Parameter& parameter : sourceParameters())
            fitting.set(parameter.id, options.text(parameter.id));
        const FittedSources& fitted = context.get(fittedSourcesRule, toJson(fitting));
        feedback.pass(context.noticesOf(fittedSourcesRule, toJson(fitting)));
        grid.values = evaluate(*fitted.sources, stations.nodes, heights, quantity, feedback);
        data.method = fitted.report;
    } else {
        SphericalDifference difference = radialLessVertical(stations.data, Crs(grid.crs), originIn(options),
                                                            sourceOptions(options), stations.nodes, heights, feedback);
        grid.values = std::move(difference.values);
        data.edit<FieldGrid>().origin = difference.origin;
        data.method = difference.report;
    }
    const bool isField = quantity == EquivalentSources::Quantity::Field;
    const QString name = isField ? stations.title : sourceQuantityParameter().choices[static_cast<int>(quantity)].label;
    data.title = isKnown(level) ? Text::tr("%1 on the plane at %2 m").arg(name, compact(level, 1))
                                : Text::tr("%1 on the ground").arg(name);
    if (!isField)
        data.title = derivedTitle(data.title, stations.title);
    data.unit = unitOf(quantity);
    data.edit<FieldGrid>().level = level;
    data.source = stations.name;
    data.isSigned = !isField && quantity != EquivalentSources::Quantity::Potential;
    data.setField(std::make_shared<const Grid>(std::move(grid)));
}

void makeStations(Product& data, const Arguments& options, Context& context)
{
    data.title = Text::tr("Stations");
    PointValues& dots = data.edit<PointValues>();
    if (!options.has(param::column))
        return;
    const QString key = columnKeyOf(context, options.text(param::column));
    const PointColumn& column = context.get(rule::column, key);
    dots = {context.share(rule::points, dataSetOf(key)), column.values};
    data.title = column.title;
    data.unit = column.unit;
    data.sorted = sortedSample(dots.values);
    if (data.sorted.empty())
        throw Error("no-values", Text::tr("No station has a value under %1.").arg(context.get(input::spelling, key)));
}

Parameters stationsParameters()
{
    return {{.id = param::column,
             .label = Text::tr("Colour by"),
             .help = Text::tr("A column of the catalogue or of a data set. If unset, the stations are plain dots."),
             .reference = {.families = {Reference::Family::DataSet}, .partSeparator = u'.'}}};
}

} // namespace

namespace layerType {

const LayerType map{.id = "map",
                    .label = [] { return Text::tr("Map of the survey"); },
                    .shows = LayerType::Shows::Field,
                    .work = LayerType::Work::Cheap,
                    .parameters = [] { return Parameters{mapSourceParameter()}; },
                    .make = makeMap};

const LayerType sources{.id = "sources",
                        .label = [] { return Text::tr("Equivalent sources"); },
                        .shows = LayerType::Shows::Field,
                        .work = LayerType::Work::Stored,
                        .parameters =
                            [] {
                                return Parameters{mapSourceParameter(), sourceQuantityParameter(), levelParameter()} +
                                       sourceParameters() + Parameters{originParameter()};
                            },
                        .make = makeFromSources,
                        .check = [](Arguments& options) { static_cast<void>(originIn(options)); }};

const LayerType error{.id = "error",
                      .label = [] { return Text::tr("Kriging's error"); },
                      .shows = LayerType::Shows::Field,
                      .work = LayerType::Work::Stored,
                      .parameters = [] { return Parameters{mapSourceParameter()}; },
                      .make = makeKrigingErrors};

const LayerType stations{.id = "stations",
                         .label = [] { return Text::tr("Stations"); },
                         .shows = LayerType::Shows::Points,
                         .work = LayerType::Work::Cheap,
                         .parameters = stationsParameters,
                         .make = makeStations};

} // namespace layerType

Product productOf(const AnomalyMap& map)
{
    Product data;
    data.title = map.title;
    data.source = map.name;
    data.unit = map.unit;
    if (map.grid) {
        data.setField({map.grid, &map.grid->grid});
        data.edit<FieldGrid>().interval = map.interval;
        data.method = map.gridding(false);
        data.edit<FieldGrid>().noise = map.grid->recipe.expectedError;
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

} // namespace isogal
