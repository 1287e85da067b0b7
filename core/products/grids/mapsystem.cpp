#include "core/products/grids/mapsystem.h"

#include "core/base/params.h"
#include "core/document/params.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/params.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/overlays.h"
#include "core/products/datasets/datasets.h"
#include "core/products/seismic/storedparts.h"
#include "core/products/stations/stationmembers.h"
#include "core/products/stations/stationrules.h"
#include "core/review/params.h"

namespace isogal {

ISOGAL_MEMBERS(MapSystem, crs, anchor)

namespace {

MapSystem systemOfSurvey(Context& context)
{
    const Sites& sites = context.get(rule::sites);
    const auto first = std::ranges::find_if(sites.records, &Point::isKnown, &StationRecord::projected);
    return {sites.mapCrs, first == sites.records.end() ? Point() : first->projected};
}

const Rule<MapSystem> surveySystemRule{
    {.id = "survey-system", .holdsText = false}, systemOfSurvey, stored<MapSystem>()};

std::optional<MapSystem> systemOfGridFile(Context& context)
{
    const QStringList& files = context.get(input::layersOfKind, "grid");
    if (files.isEmpty())
        return std::nullopt;
    const Arguments& options = context.get(input::layer, files.first())->options;
    static_cast<void>(context.digestOf(input::fileStamps, options[param::file]));
    try {
        const Grid header = readPlacedGrid(options[param::file], options[param::crs], false);
        const QString metric = metricSystemOf(header);
        return MapSystem{metric, Crs(header.crs).convert(std::array{header.shape.origin}, Crs(metric)).front()};
    } catch (const Error&) {
        return MapSystem(); // the layer itself will say what is wrong
    }
}

std::optional<MapSystem> systemOfSeismicLines(Context& context)
{
    for (const SeismicLine& line : context.get(input::seismic).lines) {
        if (const LineTrack track = trackFrom(context.get(input::storedFile, line.track));
            !track.crs.isEmpty() && !track.places.empty())
            return MapSystem{track.crs, track.places.front()};
    }
    return std::nullopt;
}

std::optional<MapSystem> systemOfDataSets(Context& context)
{
    for (const QString& id : context.get(input::sourceIds)) {
        if (!context.get(rule::sourceSummary, id).isOnlyData)
            continue;
        const DataTable& table = context.get(rule::dataTable, id);
        const Crs own(table.crs.isEmpty() ? settingsIn(context)[param::stationsCrs] : table.crs);
        if (own.isLocal() || own.isProjectedInMetres())
            return MapSystem{own.definition(), table.places.front()};
        const std::vector<Point> degrees = own.isGeographic() ? table.places : toDegrees(table.places, own);
        const Crs projection = Crs::projectionFor(degrees);
        return MapSystem{projection.definition(),
                         own.geographic().convert(std::span(degrees).first(1), projection).front()};
    }
    return std::nullopt;
}

MapSystem chooseMapSystem(Context& context)
{
    const MapSystem& ofSurvey = context.get(surveySystemRule);
    if (ofSurvey.anchor.isKnown())
        return ofSurvey;
    const Crs chosen(settingsIn(context)[param::mapCrs]);
    for (const auto systemOf : {systemOfGridFile, systemOfSeismicLines, systemOfDataSets}) {
        const std::optional<MapSystem> own = systemOf(context);
        if (own && (chosen.isLocal() || own->crs.isEmpty()))
            return {chosen.isLocal() ? own->crs : chosen.definition(), own->anchor};
        if (own)
            return {chosen.definition(), Crs(own->crs).convert(std::array{own->anchor}, chosen).front()};
    }
    return {chosen.definition()};
}

/// Apart, so that a new anchor changes nothing.
const Rule<QString> mapCrsRule{{.id = "map-crs", .holdsText = false},
                               [](Context& context) { return context.get(rule::mapSystem).crs; },
                               stored<QString>()};

} // namespace

const Rule<MapSystem> rule::mapSystem{{.id = "map-system", .holdsText = false}, chooseMapSystem, stored<MapSystem>()};

const QString& mapSystemIn(Context& context)
{
    return context.get(mapCrsRule);
}

} // namespace isogal
