#include "core/products/grids/anomalymap.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/coverage.h"
#include "core/products/grids/gridmembers.h"
#include "core/products/stations/stationrules.h"

namespace isogal {
namespace {

bool hasValues(Context& context, const QString& name)
{
    return !context.get(rule::mapStations, name).data.points.empty();
}

QString choosePrincipal(Context& context)
{
    const SiteTerrain::State terrain = context.get(rule::terrainStatus).state;
    const bool mayBeComplete = terrain == SiteTerrain::State::Current || terrain == SiteTerrain::State::Failed;
    return mayBeComplete && hasValues(context, "complete") ? "complete" : "bouguer";
}

QString chooseStandIn(Context& context)
{
    // A grid file goes first, as the model of a project from before format 5 may rest on it.
    return hasValues(context, "bouguer") || !context.get(input::layersOfKind, "grid").isEmpty()
               ? QString()
               : likeliestColumnIn(context);
}

GridTask setGridTask(Context& context, const QString& name)
{
    const Arguments settings = settingsIn(context);
    const AnomalyMap& map = context.get(rule::mapValues, name);
    const ScatteredValues& data = context.get(rule::mapStations, name).data;
    GridTask task{{data.points, data.values},
                  map.points->crs,
                  gridOptions(settings, "map."),
                  settings[param::mapMethod],
                  map.isAnomaly};
    task.mayWait = map.quantity || name == context.get(rule::standInMap);
    // What follows the relief is as rough as the relief, and a stiff surface would swing far beyond it between
    // stations.
    task.options.tension = map.isAnomaly ? task.options.tension : 0.75;
    // Without its terrain correction the anomaly jumps from station to station. Cross-validation would take that for
    // noise, and smooth the map away from the stations.
    if (!map.isAnomaly ||
        ((name.startsWith(u"bouguer") || name == u"relative_bouguer_mgal") && task.method == u"auto" &&
         context.get(rule::terrainStatus).state != SiteTerrain::State::NoDem))
        task.method = "curvature";
    if (task.method == u"curvature") {
        task.recipe = GriddingParameters{.tension = task.options.tension};
    } else if (name == u"flat" || name == u"spherical") {
        // The two Earths are gridded alike, or their maps would differ by more than the Earth.
        if (const auto principal = context.get(rule::map, context.get(rule::principalSurveyMap)).grid) {
            task.recipe = principal->recipe;
            task.isDraft = principal->isDraft;
        }
    }
    return task;
}

/// Its notices are the result. They stand apart from the grid, which another language must not put out of date.
bool checkGrid(Context& context, const QString& name)
{
    Feedback& feedback = context.feedback();
    const GridTask& task = context.get(rule::gridTask, name);
    const GridPlan plan = planGrid(task.data.points, task.options);
    if (plan.layout.isOneLine())
        feedback.warn("map-along-one-line",
                      Text::tr("The stations lie along one line, so the map shows the field along it only."));
    const std::vector<double>& nodes = context.get(rule::mapGrid, name).grid.values;
    feedback.pass(context.noticesOf(rule::mapGrid, name));
    if (nodes.empty())
        feedback.warn(
            "map-out-of-date",
            Text::tr("The map is out of date: its grid of %1 x %2 nodes is made only when the project is processed.")
                .arg(formatInteger(plan.shape.columns), formatInteger(plan.shape.rows)));
    else if (!isKnown(task.options.blankDistance) && std::ranges::count_if(nodes, isKnown) < std::ssize(nodes) / 2)
        warnOfIslands(task.data.points, plan, feedback);
    return true;
}

const Rule<bool> gridCheckRule{{.id = "grid-check"}, checkGrid, compared<bool>()};

/// With full effort it throws.
void warnUnlessProcessing(Context& context, const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        if (!context.settlesFor(Effort::Quick))
            throw;
        context.feedback().pass(error);
    }
}

AnomalyMap assembleMap(Context& context, const QString& name)
{
    Feedback& feedback = context.feedback();
    AnomalyMap map = context.get(rule::mapValues, name);
    const std::vector<Point>& points = context.get(rule::mapStations, name).data.points;
    feedback.pass(context.noticesOf(rule::mapStations, name));
    if (points.empty())
        return map;
    map.extent.include(points);
    map.state = AnomalyMap::State::StationsOnly;
    if (std::ranges::count(points, points.front()) == std::ssize(points)) {
        feedback.warn("map-of-one-place", Text::tr("Only one place has a value, so the map has no grid."));
        return map;
    }
    warnUnlessProcessing(context, [&] {
        feedback.pass(context.noticesOf(gridCheckRule, name));
        map.grid = context.share(rule::mapGrid, name);
    });
    if (map.grid && map.grid->grid.values.empty()) {
        map.state = AnomalyMap::State::OutOfDate;
        map.grid.reset();
    }
    if (!map.grid)
        return map;
    map.state = AnomalyMap::State::Current;
    const auto [least, greatest] = map.grid->grid.range();
    const double automatic = automaticInterval(least, greatest);
    map.interval = map.isDifference ? std::fmax(map.interval, automatic) : knownOr(map.interval, automatic);
    return map;
}

std::vector<Isoline> contourMap(Context& context, const QString& name)
{
    const AnomalyMap& map = context.get(rule::map, name);
    std::vector<Isoline> lines;
    if (map.grid)
        warnUnlessProcessing(context, [&] { lines = traceIsolines(map.grid->grid, map.interval, context.feedback()); });
    return lines;
}

std::size_t bytesOfIsolines(const std::vector<Isoline>& lines)
{
    std::size_t points = 0;
    for (const Isoline& line : lines)
        points += line.points.size();
    return points * sizeof(Point);
}

QStringList listMaps(Context& context)
{
    const TerrainStatus& terrain = context.get(rule::terrainStatus);
    QStringList wanted{"bouguer"};
    if (!context.get(rule::knownGravity).epoch.empty())
        wanted << "change";
    // A map of only those stations that are up to date would pass for the whole.
    if (terrain.state == SiteTerrain::State::Current || terrain.state == SiteTerrain::State::Failed)
        wanted += {"complete", "terrain"};
    if (settingsIn(context)[param::sphericity] && !terrain.isComparisonOutOfDate)
        wanted += {"flat", "spherical", "sphericity", "layer-part", "terrain-part"};
    if (const QString& standIn = context.get(rule::standInMap); !standIn.isEmpty())
        wanted << standIn;
    QStringList names;
    for (const QString& name : std::as_const(wanted)) {
        try {
            context.feedback().pass(context.noticesOf(rule::map, name));
        } catch (const Error& error) {
            // A column that nobody has asked for must not stop the project.
            if (isSurveyMap(name))
                throw;
            context.feedback().pass(error);
            continue;
        }
        if (context.get(rule::map, name).state != AnomalyMap::State::NoData)
            names.append(name);
        if (name == u"bouguer" || name == u"complete")
            context.feedback().pass(context.noticesOf(rule::isolines, name));
    }
    return names;
}

} // namespace

namespace rule {

const Rule<QString> principalSurveyMap{{.id = "principal-map", .holdsText = false}, choosePrincipal, stored<QString>()};
const Rule<QString> standInMap{{.id = "stand-in-map", .holdsText = false}, chooseStandIn, stored<QString>()};
const Rule<GridTask> gridTask{{.id = "grid-task", .holdsText = false}, setGridTask, compared<GridTask>()};
const Rule<AnomalyMap> map{{.id = "map"}, assembleMap, weighed<AnomalyMap>([](const AnomalyMap& own) {
                               return own.values.size() * sizeof(double);
                           })};
const Rule<std::vector<Isoline>> isolines{{.id = "isolines"}, contourMap, weighed(bytesOfIsolines)};
const Rule<QStringList> mapNames{{.id = "maps"}, listMaps, stored<QStringList>()};

} // namespace rule

QString AnomalyMap::gridding(bool isInFull) const
{
    const GriddingParameters& recipe = grid->recipe;
    const QString method = isInFull ? recipe.description()
                                    : gridMethodChoices()[static_cast<int>(recipe.method)].label +
                                          (recipe.isBlended ? Text::tr(" with kriging") : QString());
    const QString text = Text::tr("%1, cell %2 m").arg(method, compact(grid->grid.shape.stepX));
    if (!isKnown(recipe.expectedError))
        return text;
    return (grid->isDraft ? Text::tr("%1, expected error %2 when last tried") : Text::tr("%1, expected error %2"))
               .arg(text, (significant(recipe.expectedError, 2) + u' ' + unit.shown()).trimmed()) +
           (grid->isUneven ? Text::tr(" (more between lines or clusters)") : QString());
}

} // namespace isogal
