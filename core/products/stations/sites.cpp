#include "core/products/stations/sites.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/geodesy/crs.h"
#include "core/review/params.h"
#include "core/survey/shortnotice.h"

#include <QHash>

namespace isogal {
namespace {

bool contradicts(const StationRecord& a, const StationRecord& b)
{
    // A comparison with a missing value is false: what one record lacks contradicts nothing.
    return distance(a.degrees, b.degrees) > 1e-7 || distance(a.projected, b.projected) > 0.01 ||
           std::abs(a.height - b.height) > 0.001 || std::abs(a.gravity - b.gravity) > 0.0001;
}

std::vector<StationRecord> onePerName(std::span<const StationRecord> records, Feedback& feedback)
{
    std::vector<StationRecord> kept;
    QHash<QString, std::size_t> indices;
    QStringList overruled;
    QStringList renamed;
    QStringList repeated;
    for (const StationRecord& record : records) {
        const std::size_t index = indices.value(record.station, kept.size());
        if (index == kept.size()) {
            indices.insert(record.station, index);
            kept.push_back(record);
            continue;
        }
        const bool isSameFile = kept[index].origin.file == record.origin.file;
        const bool differs = contradicts(kept[index], record);
        if (differs && isSameFile && isKnown(record.gravity)) {
            // A row with its own gravity is a whole observation, and loses nothing by a new name.
            kept.push_back(record);
            kept.back().station += u':' + formatInteger(record.origin.line);
            for (QString& former : kept.back().formerNames)
                former += u':' + formatInteger(record.origin.line);
            renamed.append(kept.back().station);
            continue;
        }
        const StationRecord other = isSameFile ? record : std::exchange(kept[index], record);
        kept[index].complete(other);
        if (!differs && isSameFile)
            repeated.append(QString("%1 (%2)").arg(record.station, record.origin.text()));
        if (differs)
            overruled.append(
                Text::tr("%1 (%2 holds, not %3)").arg(record.station, kept[index].origin.text(), other.origin.text()));
    }
    warnOfFew(feedback, "stations-listed-twice", Text::tr("Stations listed twice with different values"), overruled);
    informOfFew(feedback, "station-rows-repeated", Text::tr("Rows that only repeat a station, and count once"),
                repeated);
    warnOfFew(feedback, "station-names-repeated",
              Text::tr("Rows that repeat a name with other values, and are kept as NAME:LINE"), renamed);
    return kept;
}

/// Stations whose positions are given in one system.
struct Group {
    Crs crs;
    std::vector<std::size_t> rows{};
    std::vector<Point> points{};
};

std::vector<Group> groupBySystem(const std::vector<StationRecord>& records, const QString& defaultCrs)
{
    std::vector<Group> groups;
    QHash<std::pair<QString, bool>, std::size_t> indices;
    for (std::size_t row = 0; row < records.size(); ++row) {
        const StationRecord& record = records[row];
        if (!record.projected.isKnown() && !record.degrees.isKnown())
            continue;
        const bool isProjected = record.projected.isKnown() && (!record.crs.isEmpty() || !record.degrees.isKnown());
        const std::pair key(record.crs.isEmpty() && isProjected ? defaultCrs : record.crs, isProjected);
        if (!indices.contains(key)) {
            const Crs crs(key.first);
            indices.insert(key, groups.size());
            groups.push_back({isProjected || crs.isGeographic() ? crs : Crs::wgs84()});
        }
        Group& group = groups[indices[key]];
        group.rows.push_back(row);
        group.points.push_back(isProjected ? record.projected : record.degrees);
    }
    return groups;
}

Crs mapSystem(const QString& chosen, const std::vector<Group>& groups, std::span<const Point> degrees)
{
    if (!chosen.isEmpty())
        return Crs(chosen);
    for (const Group& group : groups) {
        if (group.crs.isProjectedInMetres())
            return group.crs;
    }
    return Crs::projectionFor(degrees);
}

void project(Sites& sites, const Crs& geographic, const Crs& map, std::span<const Point> degrees, Feedback& feedback)
{
    const std::vector<Point> projected = geographic.convert(degrees, map);
    QStringList outside;
    for (std::size_t row = 0; row < degrees.size(); ++row) {
        StationRecord& record = sites.records[row];
        record.degrees = degrees[row];
        record.projected = projected[row];
        if (degrees[row].isKnown() && (!projected[row].isKnown() || !map.covers(degrees[row])))
            outside.append(record.station);
    }
    sites.mapCrs = map.definition();
    sites.degreesCrs = geographic.definition();
    feedback.warnOf(
        "stations-outside-map-crs",
        Text::tr("Stations far outside the map's system, %1; check their coordinates or set map.crs").arg(map.name()),
        outside);
}

} // namespace

Sites locateStations(std::span<const StationRecord> records, const Arguments& settings, Feedback& feedback)
{
    if (settings.has(param::mapCrs) && !Crs(settings[param::mapCrs]).isProjectedInMetres())
        throw UsageError("not-true-metres",
                         Text::tr("map.crs: %1 is not a projection in metres.").arg(quoted(settings[param::mapCrs])));
    if (Crs(settings[param::stationsCrs]).isGeographic())
        throw UsageError("not-true-metres",
                         Text::tr("stations.crs: %1 is not a projection.").arg(quoted(settings[param::stationsCrs])));

    Sites sites{onePerName(records, feedback), {}};
    const std::vector<Group> groups = groupBySystem(sites.records, settings[param::stationsCrs]);
    const auto placed = std::ranges::find_if(groups, [](const Group& group) { return !group.crs.isLocal(); });
    const Crs geographic = placed == groups.end() ? Crs() : placed->crs.geographic();
    std::vector<Point> degrees(sites.records.size());
    QStringList local;
    for (const Group& group : groups) {
        const std::vector<Point> own =
            group.crs.isGeographic() || group.crs.isLocal() ? group.points : toDegrees(group.points, group.crs);
        const std::vector<Point> common =
            group.crs.isLocal() ? std::vector<Point>(own.size()) : group.crs.geographic().convert(own, geographic);
        for (std::size_t k = 0; k < group.rows.size(); ++k) {
            const StationRecord& record = sites.records[group.rows[k]];
            degrees[group.rows[k]] = common[k];
            if (group.crs.isLocal())
                local.append(record.station);
            else if (!common[k].isKnown())
                throw Error("outside-crs", record.origin,
                            Text::tr("station %1 lies far outside %2.").arg(quoted(record.station), group.crs.name()));
        }
    }
    feedback.warnOf(
        "stations-in-local-metres",
        Text::tr(
            "Stations in local metres, which give no latitude and so no anomaly; name their system in stations.crs"),
        local);
    if (placed != groups.end())
        project(sites, geographic, mapSystem(settings[param::mapCrs], groups, degrees), degrees, feedback);
    return sites;
}

} // namespace isogal
