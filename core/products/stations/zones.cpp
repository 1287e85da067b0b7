#include "core/products/stations/zones.h"

#include "core/base/text.h"
#include "core/document/links.h"
#include "core/document/params.h"
#include "core/io/gis/demfile.h"

namespace isogal {

TerrainZones zonesOf(const Project& project, const QString& station, Feedback& feedback)
{
    const Catalogue& catalogue = project.results->catalogue;
    const auto row = std::ranges::find(catalogue.rows, station, &CatalogueRow::station);
    if (row == catalogue.rows.end())
        throw Error("unknown-station", Text::tr("The project has no station %1.").arg(quoted(station)));
    if (!isKnown(row->terrain))
        throw Error("no-terrain-correction", Text::tr("Station %1 has no terrain correction.").arg(quoted(station)));
    if (project.inputs.settings.has(param::terrainColumn))
        throw Error("terrain-from-column",
                    Text::tr("The terrain corrections are those of a column, and have no zones."));
    const QStringList paths = linkedPaths(project.inputs.dems, feedback);
    const TerrainOptions options = terrainOptions(project.inputs.settings, "terrain.");
    const Places place{{catalogue.degreesCrs.isEmpty() ? row->projected : row->degrees}, catalogue.degreesCrs};
    Feedback saidBefore = Feedback::partOf(feedback);
    const DemFiles files(paths, project.inputs.settings, "terrain.", saidBefore);
    TerrainZones zones =
        Relief(files.read(place, options, saidBefore), options, saidBefore).zonesAt(place, row->height);
    if (options.innerRadius > 0) {
        zones.radii.insert(zones.radii.begin(), 0);
        zones.byRing.insert(zones.byRing.begin(), row->nearZone);
    }
    return zones;
}

Table zonesTable(const TerrainZones& zones)
{
    struct Zone {
        QString kind;
        Extent bounds; ///< distances from west to east, azimuths from south to north
        double correction;
    };
    std::vector<Zone> rows;
    for (std::size_t k = 0; k < zones.byRing.size(); ++k)
        rows.push_back({"ring", {zones.radii[k], zones.radii[k + 1], 0, 360}, zones.byRing[k]});
    constexpr double width = 360.0 / TerrainZones::sectors;
    for (int k = 0; k < TerrainZones::sectors; ++k)
        rows.push_back(
            {"sector", {zones.innerRadius, zones.radii.back(), k * width, (k + 1) * width}, zones.bySector[k]});
    return TableBuilder(rows)
        .choice("zone", Text::tr("Zone"), {{"ring", Text::tr("ring")}, {"sector", Text::tr("sector")}}, &Zone::kind)
        .number(
            "from_m", Text::tr("From, m"), 0, [](const Zone& zone) { return zone.bounds.west; }, 3)
        .number(
            "to_m", Text::tr("To, m"), 0, [](const Zone& zone) { return zone.bounds.east; }, 3)
        .number("from_deg", Text::tr("From, °"), 0, [](const Zone& zone) { return zone.bounds.south; })
        .number("to_deg", Text::tr("To, °"), 0, [](const Zone& zone) { return zone.bounds.north; })
        .number("terrain_mgal", Text::tr("Correction, mGal"), 4, &Zone::correction, 5)
        .take();
}

} // namespace isogal
