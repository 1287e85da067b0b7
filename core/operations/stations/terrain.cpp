#include "core/base/text.h"
#include "core/field/params.h"
#include "core/io/files.h"
#include "core/io/gis/demfile.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/stations/params.h"
#include "core/products/stations/params.h"
#include "core/terrain/params.h"
#include "core/terrain/relief.h"

#include <map>

namespace isogal {
namespace {

/// Easting and northing with no system of their own are in that of the DEMs.
Places placesFor(const DemFiles& dems, const InputTable& input, const Positions& positions)
{
    if (!positions.projected.empty() && !positions.crs.isLocal())
        return {positions.projected, positions.crs.definition()};
    if (!positions.degrees.empty() && (positions.projected.empty() || !dems.isAnyLocal()))
        return {positions.degrees, positions.degreesCrs().definition()};
    if (const std::optional<QString> crs = dems.commonProjection())
        return {positions.projected, *crs};
    throw Error("crs-missing", input.headerOrigin(),
                Text::tr("easting and northing cannot be placed on %1. Say what they are, as in --crs EPSG:32610.")
                    .arg(listSome(dems.names(), 4)));
}

QStringList namesOf(const InputTable& input)
{
    QStringList names;
    const std::vector<QString> stations = input.texts(Field::Station);
    for (std::size_t row = 0; row < input.rowCount(); ++row)
        names.append(stations[row].isEmpty() ? Text::tr("line %1").arg(input.origin(row).line) : stations[row]);
    return names;
}

void warnOfHeights(std::span<const TerrainEffect> effects, std::span<const double> heights, const QStringList& names,
                   Feedback& feedback)
{
    const HeightCheck check(effects, heights, usualMismatchLimit);
    check.warnOfOffset(feedback);
    std::multimap<double, QString, std::greater<>> worstFirst;
    for (qsizetype row = 0; row < names.size(); ++row) {
        if (const double mismatch = heights[row] - effects[row].demHeight - check.offset;
            check.flags(effects[row], heights[row]))
            worstFirst.emplace(std::abs(mismatch), Text::tr("%1 (%2 m)").arg(names[row], fixed(mismatch, 0)));
    }
    QStringList flagged;
    for (const auto& entry : worstFirst)
        flagged.append(entry.second);
    feedback.warnOf("stations-off-dem-height",
                    Text::tr("Stations far above or below the DEM; check their position and height"), flagged);
}

void addColumns(Table& table, std::span<const TerrainEffect> effects, std::span<const double> heights,
                std::span<const double> nearZone, const TerrainOptions& options, Feedback& feedback)
{
    const auto add = [&](const QString& name, int decimals, int maxDecimals,
                         const std::function<double(std::size_t)>& get) {
        Column column{.name = name,
                      .title = name,
                      .type = Column::Type::Number,
                      .decimals = decimals,
                      .maxDecimals = maxDecimals};
        for (std::size_t row = 0; row < effects.size(); ++row)
            column.numbers.push_back(get(row));
        addColumn(table, std::move(column), feedback);
    };
    add("terrain_mgal", 4, 6, [&](std::size_t row) { return effects[row].at(options.density) + nearZone[row]; });
    add("dem_height_m", 3, 3, [&](std::size_t row) { return effects[row].demHeight; });
    add("coverage", 4, 4, [&](std::size_t row) { return effects[row].coverage; });
    add("mismatch_m", 3, 3, [&](std::size_t row) { return heights[row] - effects[row].demHeight; });
    add("terrain_error_mgal", 4, 6,
        [&](std::size_t row) { return isKnown(effects[row].rock) ? effects[row].error * options.density : missing; });
}

Outcome correctTable(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const TerrainOptions options = terrainOptions(arguments);
    const QString path = arguments[param::stations];
    const InputTable input(path, readFile(path), arguments, feedback);
    const DemFiles dems(arguments[param::dem], arguments, {}, feedback);
    const Places places = placesFor(dems, input, readPositions(input, feedback));
    input.require(Field::Height);
    const std::vector<double> heights = readHeights(input, places.points, Crs(places.crs));
    const QStringList names = namesOf(input);
    const std::vector<double> nearZone =
        nearZoneTerms(readNearZone(input), names, options, arguments[param::nearDensity], feedback);
    warnOfRows(
        input, "rows-without-terrain", Text::tr("lines that lack a position or height, and get no correction"),
        [&](std::size_t row) { return !places.points[row].isKnown() || !isKnown(heights[row]); }, feedback);
    if (places.crs.isEmpty() && options.earth != Earth::Flat)
        feedback.inform(
            "true-metres-assumed",
            Origin{listSome(dems.names(), 4)}.says(
                Text::tr("there is no coordinate system, so its coordinates are taken as true metres on the sphere.")));

    dems.requireReach(places, names, options, feedback);
    const std::vector<TerrainEffect> effects =
        Relief(dems.read(places, options, feedback), options, feedback).effectsAt(places, heights, feedback);
    warnOfGaps(effects, names, dems.names(), options, feedback);
    if (options.isOnGround)
        warnOfHeights(effects, heights, names, feedback);
    Table table = input.toTable();
    addColumns(table, effects, heights, nearZone, options, feedback);
    return deliver({"terrain", std::move(table)}, arguments);
}

} // namespace

Operation terrainOperation()
{
    const Parameter dems{.id = param::dem,
                         .label = Text::tr("DEMs"),
                         .help = Text::tr("Tiles and resolutions together; at each place the finest counts."),
                         .type = Parameter::Type::InputFile,
                         .required = true,
                         .repeated = true};
    Parameters shared;
    for (const ParamName& id : ParamNames{param::earth, param::radius, param::density})
        shared.push_back(*findParameter(reductionParameters(), id));
    shared[0].initial = "kavraisky";
    shared[0].help = Text::tr("The sphere takes latitude as it is; Kavraisky's keeps distances true to 0.1 %.");
    shared[1].help = Text::tr("Reach of the correction along the surface.");
    shared[1].min = 1;
    shared[1].advanced = false;
    return {.id = "terrain",
            .title = Text::tr("Terrain corrections of a table"),
            .help = Text::tr("Adds the terrain correction, the DEM's height and the coverage to a station table."),
            .topic = "terrain.md",
            .menu = {.section = Menu::ReduceFiles, .place = 2},
            .parameters = Parameters{inputFile(param::stations, Text::tr("Stations"),
                                               Text::tr("A table with positions and heights.")),
                                     dems, tableOutput()} +
                          shared + terrainParameters() + tableParameters(),
            .run = correctTable};
}

} // namespace isogal
