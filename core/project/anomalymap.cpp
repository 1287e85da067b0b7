#include "core/project/anomalymap.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/coverage.h"
#include "core/field/crossvalidation.h"
#include "core/io/files.h"
#include "core/project/inputs.h"
#include "core/terrain/effect.h"

#include <QDataStream>

namespace isogal {
namespace {

// About a second's work, and a few seconds'.
constexpr std::size_t mostQuickNodes = 250'000;
constexpr std::size_t mostQuickToTune = 10'000;

QString fingerprintOf(const ScatteredValues& data, const GridPlan& plan, const QString& crs)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    // Rounded far below their errors, so that another processor's last bits do not make a grid look stale.
    const auto add = [&stream](double value, double grain) { stream << qint64{std::llround(value / grain)}; };
    stream << crs;
    add(plan.shape.stepX, 1e-6);
    add(plan.blankDistance, 1e-3);
    add(plan.tension, 1e-6);
    for (std::size_t k = 0; k < data.points.size(); ++k) {
        add(data.points[k].x, 1e-3);
        add(data.points[k].y, 1e-3);
        add(data.values[k], 1e-5);
    }
    return checksumOf(bytes);
}

/// Cross-validation is dear, and one decision should not change the method. So a draft after a small edit uses the
/// earlier recipe.
/// @return  what to store of the tuning; nothing if it is too much for the effort
std::optional<Arguments> tune(AnomalyMap& map, const ScatteredValues& data, const GridPlan& plan,
                              const QString& fingerprint, const QString& method, const StoredGrids& earlier,
                              Effort effort, Feedback& feedback)
{
    if (!map.isAnomaly || method == u"curvature")
        map.recipe = Recipe{.tension = plan.tension};
    if (map.recipe)
        return Arguments();
    Arguments tuning{{"asked", QStringList{method, compact(plan.shape.stepX), compact(plan.tension)}.join(u' ')},
                     {"tuned-on", fingerprint},
                     {"tuned-stations", whole(data.size())}};
    const Arguments before =
        earlier.contains(map.name) ? argumentsFromJson(earlier[map.name]->parameters) : Arguments();
    const bool isAlike = std::abs(before.number("tuned-stations") / static_cast<double>(data.size()) - 1) < 0.1;
    const bool isAskedAlike = before.text("asked") == tuning.text("asked");
    if (isAskedAlike && (before.text("tuned-on") == fingerprint || (effort == Effort::Draft && isAlike))) {
        map.recipe = Recipe::from(before);
        map.isTunedEarlier = before.text("tuned-on") != fingerprint;
        for (const QString& id : tuning.ids())
            tuning.set(id, before.text(id));
    } else if (effort == Effort::Full ||
               (plan.shape.size() <= mostQuickNodes && (data.size() <= mostQuickToTune || (isAskedAlike && isAlike)))) {
        map.recipe = chooseRecipe(data, plan, gridMethod(method), {}, feedback).recipe;
    } else {
        return std::nullopt;
    }
    return tuning;
}

std::shared_ptr<const StoredGrid> makeStoredGrid(const AnomalyMap& map, const ScatteredValues& data,
                                                 const GridPlan& plan, const QString& crs, const Arguments& tuning,
                                                 const QString& fingerprint, Feedback& feedback)
{
    Arguments made = map.recipe->toArguments();
    made.set("value", map.title);
    made.set("stations", whole(data.size()));
    made.set("uneven", isKnown(map.recipe->expectedError) && isUneven(data.points, plan.layout) ? "on" : "");
    made.set("cell", compact(plan.shape.stepX));
    made.set("blank", compact(plan.blankDistance, 3));
    for (const QString& id : tuning.ids())
        made.set(id, tuning.text(id));
    Grid grid = makeGrid({data.points, data.values}, plan, *map.recipe, feedback);
    grid.crs = crs;
    const auto [lowest, highest] = std::ranges::minmax(data.values);
    for (double& value : grid.values)
        value = map.isAnomaly ? value : std::clamp(value, lowest, highest);
    return std::make_shared<const StoredGrid>(StoredGrid{std::move(grid), toJson(made), fingerprint});
}

void gridAndContour(AnomalyMap& map, const ScatteredValues& data, const QString& crs, const Arguments& settings,
                    const StoredGrids& earlier, Effort effort, Feedback& feedback)
{
    GridOptions options = gridOptions(settings, "map.");
    // What follows the relief is as rough as the relief, and a stiff surface would swing far beyond it between
    // stations.
    options.tension = map.isAnomaly ? options.tension : 0.75;
    const GridPlan plan = planGrid(data.points, options);
    if (plan.layout.isOneLine())
        feedback.warn(Text::tr("The stations lie along one line, so the map shows the field along it only."));
    QString fingerprint = fingerprintOf(data, plan, crs);
    const QString method = settings.text("map.method");
    const std::optional<Arguments> tuning =
        tune(map, {data.points, data.values}, plan, fingerprint, method, earlier, effort, feedback);
    if (map.recipe && map.isAnomaly && method != u"curvature")
        fingerprint = checksumOf(
            (fingerprint + toJson(map.recipe->toArguments()) + toJson(tuning.value_or(Arguments()))).toUtf8());
    // Two maps may have the same values, as the anomaly on the plane and that on the sphere may.
    const auto previous = std::find_if(earlier.begin(), earlier.end(),
                                       [&fingerprint](const auto& grid) { return grid->fingerprint == fingerprint; });
    if (tuning && previous != earlier.end()) {
        map.grid = *previous;
    } else if (tuning && (effort == Effort::Full || plan.shape.size() <= mostQuickNodes)) {
        map.grid = makeStoredGrid(map, data, plan, crs, *tuning, fingerprint, feedback);
    } else {
        map.state = AnomalyMap::State::OutOfDate;
        feedback.warn(
            Text::tr("The map is out of date: its grid of %1 x %2 nodes is made only when the project is processed.")
                .arg(whole(plan.shape.columns), whole(plan.shape.rows)));
        return;
    }
    map.state = AnomalyMap::State::Current;
    const std::vector<double>& nodes = map.grid->grid.values;
    if (!settings.has("map.blank") && std::ranges::count_if(nodes, isKnown) < std::ssize(nodes) / 2)
        warnOfIslands(data.points, plan, feedback);
    const auto [least, greatest] = map.grid->grid.range();
    const double automatic = automaticInterval(least, greatest);
    const double wanted = map.isAnomaly ? knownOr(settings.number("map.interval"), automatic) : automatic;
    map.interval = map.isDifference ? std::max(wanted, automatic) : wanted;
    map.isolines = traceIsolines(map.grid->grid, map.interval, feedback);
}

void fillMap(AnomalyMap& map, const Catalogue& catalogue, const Arguments& settings, const StoredGrids& earlier,
             Effort effort, Feedback& feedback)
{
    map.isProvisional = catalogue.isProvisional;
    const ScatteredValues data = valuesToMap(map, catalogue, feedback);
    if (data.points.empty())
        return;
    map.extent.include(data.points);
    map.state = AnomalyMap::State::StationsOnly;
    if (std::ranges::count(data.points, data.points.front()) == std::ssize(data.points))
        return feedback.warn(Text::tr("Only one place has a value, so the map has no grid."));
    try {
        gridAndContour(map, data, catalogue.mapCrs, settings, earlier, effort, feedback);
    } catch (const Error& error) {
        if (effort == Effort::Full)
            throw;
        feedback.warn(error.message());
    }
}

QString terrainReach(const Arguments& settings, std::span<const CatalogueRow> rows)
{
    QString text = Text::tr("terrain to %1 km").arg(compact(settings.number("radius") / 1000, 1));
    if (settings.text("terrain.below-zero") == u"sea")
        text += Text::tr(" with the sea");
    double least = 1;
    for (const CatalogueRow& row : rows) {
        if (isKnown(row.terrain))
            least = std::fmin(least, row.coverage);
    }
    return least < fullCoverage
               ? Text::tr("%1 (the DEMs cover as little as %2 % of that circle)").arg(text, compact(100 * least, 1))
               : text;
}

} // namespace

QString AnomalyMap::gridding(bool isInFull) const
{
    const QString method = isInFull ? recipe->description()
                                    : gridMethodChoices()[static_cast<int>(recipe->method)].label +
                                          (recipe->isBlended ? Text::tr(" with kriging") : QString());
    const QString text = Text::tr("%1, cell %2 m").arg(method, compact(grid->grid.shape.stepX));
    if (!isKnown(recipe->expectedError))
        return text;
    return (isTunedEarlier ? Text::tr("%1, expected error %2 mGal when last tried")
                           : Text::tr("%1, expected error %2 mGal"))
               .arg(text, significant(recipe->expectedError, 2)) +
           (argumentsFromJson(grid->parameters).flag("uneven") ? Text::tr(" (more between lines or clusters)")
                                                               : QString());
}

ScatteredValues valuesToMap(const AnomalyMap& map, const Catalogue& catalogue, Feedback& feedback)
{
    std::vector<const CatalogueRow*> rows;
    std::vector<double> eastings;
    std::vector<double> northings;
    for (const CatalogueRow& row : catalogue.rows) {
        if (isKnown(map.valueOf(row)) && row.projected.isKnown()) {
            rows.push_back(&row);
            eastings.push_back(row.projected.x);
            northings.push_back(row.projected.y);
        }
    }
    const Point middle{median(eastings), median(northings)};
    std::vector<double> distances;
    distances.reserve(rows.size());
    for (const CatalogueRow* row : rows)
        distances.push_back(distance(row->projected, middle));
    // One wrong digit of latitude would else shrink the survey to a dot.
    constexpr std::size_t fewestToJudge = 12;
    const double bulk = rows.size() >= fewestToJudge ? quantile(distances, 0.9) : 0;
    ScatteredValues data;
    QStringList isolated;
    for (std::size_t k = 0; k < rows.size(); ++k) {
        if (bulk > 0 && distances[k] > 10 * bulk) {
            isolated.append(rows[k]->station);
        } else {
            data.points.push_back(rows[k]->projected);
            data.values.push_back(map.valueOf(*rows[k]));
            data.heights.push_back(rows[k]->height);
        }
    }
    feedback.warnOf(Text::tr("Stations far from all the rest, which the map leaves out; check their coordinates"),
                    isolated);
    return data;
}

AnomalyMap buildMap(AnomalyMap map, const Catalogue& catalogue, const Arguments& settings, const StoredGrids& earlier,
                    Effort effort, Feedback& feedback)
{
    fillMap(map, catalogue, settings, earlier, effort, feedback);
    return map;
}

std::vector<AnomalyMap> describeTerrainMaps(const AnomalyMap& bouguer, const Arguments& settings, bool hasDem,
                                            std::span<const CatalogueRow> rows)
{
    using Row = CatalogueRow;
    const bool isRelative = bouguer.quantity == &Row::relativeBouguer;
    const QString terrain = hasDem ? terrainReach(settings, rows) : QString();
    std::vector<AnomalyMap> maps;
    const auto add = [&maps](const QString& name, const QString& title, double Row::*quantity,
                             const QString& conventions, bool isAnomaly) {
        AnomalyMap& map = maps.emplace_back();
        std::tie(map.name, map.title, map.quantity, map.conventions, map.isAnomaly) =
            std::tie(name, title, quantity, conventions, isAnomaly);
    };
    Reduction reduction(settings);
    add("complete", isRelative ? Text::tr("%1, complete").arg(bouguer.title) : Text::tr("Complete Bouguer anomaly"),
        isRelative ? &Row::relativeComplete : &Row::complete, reduction.description(terrain), true);
    const QString density = Text::tr("%1 kg/m³").arg(compact(reduction.density));
    add("terrain", Text::tr("Terrain correction"), &Row::terrain,
        QStringList{density, terrain, earthChoices()[static_cast<int>(earthOf(settings))].label,
                    Text::tr("summed to %1 mGal").arg(settings.text("terrain.tolerance"))}
            .join(u", "),
        false);

    reduction.conventionName.clear();
    reduction.capFormula = CapFormula::Exact;
    reduction.isSpherical = false;
    add("flat", Text::tr("Anomaly on the plane"), &Row::onPlane, reduction.description(terrain), true);
    reduction.isSpherical = true;
    add("spherical", Text::tr("Anomaly on the sphere"), &Row::onSphere, reduction.description(terrain), true);
    const QString compared = QStringList{density, Text::tr("%1 against the flat slab").arg(reduction.layerName()),
                                         hasDem ? terrain : Text::tr("no terrain correction")}
                                 .join(u", ");
    add("sphericity", Text::tr("Spherical minus flat"), &Row::sphericity, compared, false);
    add("layer-part", Text::tr("Spherical minus flat: layer"), &Row::layerPart, compared, false);
    add("terrain-part", Text::tr("Spherical minus flat: terrain"), &Row::terrainPart, compared, false);
    for (AnomalyMap& difference : std::span(maps).last(3))
        difference.isDifference = true;
    return maps;
}

AnomalyMap describeBouguerMap(const Catalogue& catalogue, const Arguments& settings)
{
    const bool isRelative = std::ranges::count_if(catalogue.rows, isKnown, &CatalogueRow::relativeBouguer) >
                            std::ranges::count_if(catalogue.rows, isKnown, &CatalogueRow::bouguer);
    AnomalyMap map;
    map.name = "bouguer";
    map.quantity = isRelative ? &CatalogueRow::relativeBouguer : &CatalogueRow::bouguer;
    map.title = isRelative ? Text::tr("Bouguer anomaly relative to station %1").arg(catalogue.zeroStation)
                           : Text::tr("Bouguer anomaly");
    map.conventions = Reduction(settings).description();
    return map;
}

AnomalyMap buildBouguerMap(const Catalogue& catalogue, const Arguments& settings, const StoredGrids& earlier,
                           Effort effort, Feedback& feedback)
{
    AnomalyMap map = describeBouguerMap(catalogue, settings);
    const bool isRelative = map.quantity == &CatalogueRow::relativeBouguer;
    QStringList onOtherLevel;
    for (const CatalogueRow& row : catalogue.rows) {
        if (isKnown(isRelative ? row.bouguer : row.relativeBouguer))
            onOtherLevel.append(row.station);
    }
    feedback.warnOf(Text::tr("Stations left off the map, because absolute and relative gravity cannot share one"),
                    onOtherLevel);
    fillMap(map, catalogue, settings, earlier, effort, feedback);
    return map;
}

AnomalyMap buildChangeMap(const Catalogue& catalogue, Arguments settings, const StoredGrids& earlier, Effort effort,
                          Feedback& feedback)
{
    std::vector<double> errors;
    for (const CatalogueRow& row : catalogue.rows) {
        if (isKnown(row.change) && row.changeSd > 0)
            errors.push_back(row.changeSd);
    }
    AnomalyMap map;
    map.name = "change";
    map.quantity = &CatalogueRow::change;
    map.isDifference = true;
    map.title = Text::tr("Change of gravity");
    map.conventions =
        errors.empty() ? Text::tr("This epoch minus the earlier")
                       : Text::tr("This epoch minus the earlier, median error %1 mGal").arg(fixed(median(errors), 3));
    // The Bouguer map's interval would be far too coarse, and one below the error would draw noise.
    settings.set("map.interval", errors.empty() ? QString() : compact(roundStep(median(errors))));
    fillMap(map, catalogue, settings, earlier, effort, feedback);
    return map;
}

} // namespace isogal
