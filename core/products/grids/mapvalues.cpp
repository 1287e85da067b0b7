#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/products/grids/anomalymap.h"
#include "core/products/grids/gridmembers.h"
#include "core/products/grids/params.h"
#include "core/products/stations/stationrules.h"
#include "core/reduction/params.h"

namespace isogal {

ISOGAL_MEMBERS(MapStations, title, data, names)

namespace {

using Row = CatalogueRow;

std::vector<AnomalyMap> surveyMaps()
{
    return {{"bouguer", Text::tr("Bouguer anomaly"), {}, &Row::bouguer},
            {"change", Text::tr("Change of gravity"), {}, &Row::change, true, true},
            {"complete", Text::tr("Complete Bouguer anomaly"), {}, &Row::complete},
            {"terrain", Text::tr("Terrain correction"), {}, &Row::terrain, false},
            {"flat", Text::tr("Anomaly on the plane"), {}, &Row::onPlane},
            {"spherical", Text::tr("Anomaly on the sphere"), {}, &Row::onSphere},
            {"sphericity", Text::tr("Spherical minus flat"), {}, &Row::sphericity, false, true},
            {"layer-part", Text::tr("Spherical minus flat: layer"), {}, &Row::layerPart, false, true},
            {"terrain-part", Text::tr("Spherical minus flat: terrain"), {}, &Row::terrainPart, false, true}};
}

QString conventionsOf(const AnomalyMap& map, Context& context)
{
    const Arguments settings = settingsIn(context);
    Reduction reduction(settings);
    if (map.name == u"bouguer")
        return reduction.description();
    const QString terrain = context.get(rule::terrainStatus).description;
    const QString density = Text::tr("%1 kg/m³").arg(compact(reduction.density));
    if (map.name == u"complete")
        return reduction.description(terrain);
    if (map.name == u"terrain" && settings.has(param::terrainColumn))
        return density + ", " + terrain;
    if (map.name == u"terrain")
        return QStringList{density, terrain, earthChoices()[static_cast<int>(earthOf(settings))].label,
                           Text::tr("summed to %1 mGal").arg(settings.text(param::terrainTolerance))}
            .join(u", ");
    reduction.conventionName.clear();
    reduction.capFormula = CapFormula::Exact;
    reduction.isSpherical = map.name != u"flat";
    if (!map.isDifference)
        return reduction.description(terrain);
    return QStringList{density, Text::tr("%1 against the flat slab").arg(reduction.layerName()),
                       terrain.isEmpty() ? Text::tr("no terrain correction") : terrain}
        .join(u", ");
}

void describeChange(AnomalyMap& map, const Catalogue& catalogue)
{
    std::vector<double> errors;
    for (const Row& row : catalogue.rows) {
        if (isKnown(row.change) && row.changeSd > 0)
            errors.push_back(row.changeSd);
    }
    map.conventions =
        errors.empty() ? Text::tr("This epoch minus the earlier")
                       : Text::tr("This epoch minus the earlier, median error %1 mGal").arg(fixed(median(errors), 3));
    // The Bouguer map's interval would be far too coarse, and one below the error would draw noise.
    map.interval = errors.empty() ? missing : roundStep(median(errors));
}

void chooseLevel(AnomalyMap& map, const Catalogue& catalogue, Feedback& feedback)
{
    const bool isComplete = map.name == u"complete";
    map.quantity = catalogue.anomaly(isComplete);
    const bool isRelative = catalogue.anomaly(false) == &Row::relativeBouguer;
    if (const QString title = Text::tr("Bouguer anomaly relative to station %1").arg(catalogue.zeroStation); isRelative)
        map.title = isComplete ? Text::tr("%1, complete").arg(title) : title;
    QStringList onOtherLevel;
    for (const Row& row :
         std::span(catalogue.rows).first(isComplete || catalogue.zeroStation.isEmpty() ? 0 : catalogue.rows.size())) {
        if (isKnown(isRelative ? row.bouguer : row.relativeBouguer))
            onOtherLevel.append(row.station);
    }
    feedback.warnOf("relative-stations-off-map",
                    Text::tr("Stations left off the map, because absolute and relative gravity cannot share one"),
                    onOtherLevel);
}

AnomalyMap surveyMapValues(Context& context, AnomalyMap map)
{
    const Catalogue& catalogue = context.get(rule::catalogue);
    if (map.name == u"bouguer" || map.name == u"complete")
        chooseLevel(map, catalogue, context.feedback());
    if (map.name == u"change") {
        describeChange(map, catalogue);
    } else {
        map.conventions = conventionsOf(map, context);
        map.interval = map.isAnomaly ? settingsIn(context)[param::mapInterval] : missing;
    }
    map.isProvisional = catalogue.isProvisional;
    map.points = context.share(rule::points);
    map.values.resize(catalogue.rows.size());
    std::ranges::transform(catalogue.rows, map.values.begin(), [&map](const Row& row) { return map.valueOf(row); });
    return map;
}

AnomalyMap columnMapValues(Context& context, const QString& key)
{
    const PointColumn& column = context.get(rule::column, key);
    const QString id = dataSetOf(key);
    AnomalyMap map{.name = key,
                   .title = column.title,
                   .unit = column.unit,
                   .points = context.share(rule::points, id),
                   .values = column.values};
    context.feedback().pass(context.noticesOf(rule::column, key) + context.noticesOf(rule::points, id));
    if (!id.isEmpty()) {
        map.conventions = Text::tr("As the table gives it");
        return map;
    }
    const Catalogue& catalogue = context.get(rule::catalogue);
    const bool hasTerrain = key.contains(u"complete") || key.contains(u"terrain") || key.contains(u"_part_");
    // A map of only those stations that are up to date would pass for the whole.
    if (hasTerrain && context.get(rule::terrainStatus).state == SiteTerrain::State::OutOfDate)
        throw Error("map-out-of-date", Text::tr("The map is out of date. Process the project first."));
    map.isAnomaly = key.contains(u"bouguer") || key.contains(u"complete") || key == u"free_air_mgal";
    map.isProvisional = catalogue.isProvisional;
    map.conventions = key == u"free_air_mgal" ? normalFormula(settingsIn(context)[param::normal]).name
                                              : Text::tr("A column of the catalogue");
    for (std::size_t k = 0; k < map.values.size(); ++k)
        map.values[k] = map.isAnomaly && catalogue.rows[k].isOffMap ? missing : map.values[k];
    return map;
}

AnomalyMap gatherMapValues(Context& context, const QString& name)
{
    const std::vector<AnomalyMap> all = surveyMaps();
    const auto own = std::ranges::find(all, name, &AnomalyMap::name);
    return own == all.end() ? columnMapValues(context, name) : surveyMapValues(context, *own);
}

MapStations chooseMapStations(Context& context, const QString& name)
{
    context.feedback().pass(context.noticesOf(rule::mapValues, name));
    return stationsOn(context.get(rule::mapValues, name), context.feedback());
}

} // namespace

namespace rule {

const Rule<AnomalyMap> mapValues{{.id = "map-values"}, gatherMapValues, weighed<AnomalyMap>([](const AnomalyMap& own) {
                                     return own.values.size() * sizeof(double);
                                 })};
const Rule<MapStations> mapStations{{.id = "map-stations"}, chooseMapStations, compared<MapStations>()};

} // namespace rule

std::vector<Choice> mapChoices()
{
    std::vector<Choice> choices;
    for (const AnomalyMap& map : surveyMaps())
        choices.push_back({map.name, map.title});
    return choices;
}

bool isSurveyMap(const QString& name)
{
    return std::ranges::count(mapChoices(), name, &Choice::id) > 0;
}

QString mapNameFor(Context& context, const QString& text)
{
    if (isSurveyMap(text))
        return text;
    // A column called "Bouguer" goes before the map.
    const QString lower = text.trimmed().toLower();
    return isSurveyMap(lower) ? findColumnKey(context, text).value_or(lower) : columnKeyOf(context, text);
}

MapStations stationsOn(const AnomalyMap& map, Feedback& feedback)
{
    const std::vector<MapPoint>& points = map.points->points;
    std::vector<std::size_t> rows;
    std::vector<double> eastings;
    std::vector<double> northings;
    for (std::size_t k = 0; k < points.size(); ++k) {
        if (isKnown(map.values[k]) && points[k].projected.isKnown()) {
            rows.push_back(k);
            eastings.push_back(points[k].projected.x);
            northings.push_back(points[k].projected.y);
        }
    }
    const Point middle{median(eastings), median(northings)};
    std::vector<double> distances(rows.size());
    std::ranges::transform(rows, distances.begin(),
                           [&](std::size_t k) { return distance(points[k].projected, middle); });
    // One wrong digit of latitude would else shrink the survey to a dot.
    constexpr std::size_t fewestToJudge = 12;
    const double bulk = rows.size() >= fewestToJudge ? quantile(distances, 0.9) : 0;
    MapStations stations{map.title};
    QStringList isolated;
    for (std::size_t k = 0; k < rows.size(); ++k) {
        const MapPoint& point = points[rows[k]];
        if (bulk > 0 && distances[k] > 10 * bulk) {
            isolated.append(point.station);
        } else {
            stations.data.points.push_back(point.projected);
            stations.data.values.push_back(map.values[rows[k]]);
            stations.data.heights.push_back(point.height);
            stations.names.push_back(point.station);
        }
    }
    feedback.warnOf("stations-far-from-rest",
                    Text::tr("Stations far from all the rest, which the map leaves out; check their coordinates"),
                    isolated);
    return stations;
}

} // namespace isogal
