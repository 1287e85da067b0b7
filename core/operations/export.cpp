#include "core/base/text.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/layerfile.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/project/store.h"
#include "core/project/tables.h"
#include "core/render/mapsheet.h"

namespace isogal {
namespace {

struct TableExport {
    Choice choice;
    std::function<Table(const Project&)> make;
};

const std::vector<TableExport>& tableExports()
{
    const auto ofSurvey = [](const std::function<Table(const Survey&)>& make) {
        return [make](const Project& project) { return make(project.results->survey); };
    };
    static const std::vector<TableExport> all{
        {{"catalogue", Text::tr("Station catalogue")},
         [](const Project& project) { return catalogueTable(project.results->catalogue); }},
        {{"network", Text::tr("Adjusted gravity")}, ofSurvey(networkTable)},
        {{"trips", Text::tr("Trips")}, ofSurvey(tripsTable)},
        {{"ties", Text::tr("Ties")}, ofSurvey(tiesTable)},
        {{"occupations", Text::tr("Occupations")},
         ofSurvey([](const Survey& survey) { return occupationsTable(survey, survey.occupations); })},
        {{"readings", Text::tr("Readings")},
         ofSurvey([](const Survey& survey) { return readingsTable(survey, survey.readings); })},
        {{"notices", Text::tr("Notices")}, noticesTable},
        {{"sources", Text::tr("Files")}, sourcesTable},
        {{"settings", Text::tr("Settings")}, settingsTable},
        {{"history", Text::tr("History")}, historyTable},
    };
    return all;
}

void exportMap(const Project& project, const QString& what, const QString& path)
{
    using enum AnomalyMap::State;
    const AnomalyMap& map = project.results->map;
    if (path.isEmpty())
        throw UsageError(Text::tr("Name the file to write with -o."));
    if (map.state == OutOfDate)
        throw Error(Text::tr("The map is out of date. Process the project first."));
    if (map.state == NoData || (map.state == StationsOnly && what != u"map"))
        throw Error(Text::tr("There is no map yet: it needs stations with gravity, latitude and height."));
    if (what == u"map")
        writeMapSheet(MapScene(project.results), project.title(), path);
    else if (what == u"grid")
        writeGrid(map.grid->grid, path);
    else
        writeLayer(isolineLayer(map.isolines, map.grid->grid.crs), path);
}

Outcome exportResult(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    const QString what = arguments.text("what");
    for (const TableExport& table : tableExports()) {
        if (table.choice.id != what)
            continue;
        if (what == u"catalogue")
            return deliver(pointLayer(what, table.make(project), project.results->catalogue.mapCrs), arguments);
        return deliver({what, table.make(project)}, arguments);
    }
    exportMap(project, what, arguments.text("output"));
    return written(arguments);
}

Outcome copy(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Project twin = project;
    twin.path = QFileInfo(arguments.text("output")).absoluteFilePath();
    twin.revision = 0;
    saveProject(twin, feedback);
    return {.summary = written(arguments).summary, .project = std::move(twin)};
}

} // namespace

Operation exportOperation()
{
    Parameter what{.id = "what",
                   .label = Text::tr("Result"),
                   .help = Text::tr("A table; or the map as a picture, its grid or its isolines."),
                   .type = Parameter::Type::OneOf,
                   .positional = true,
                   .required = true};
    for (const TableExport& table : tableExports())
        what.choices.push_back(table.choice);
    what.choices.insert(what.choices.end(),
                        {{"map", Text::tr("Map")}, {"grid", Text::tr("Grid")}, {"isolines", Text::tr("Isolines")}});
    return {
        .id = "export",
        .title = Text::tr("Export"),
        .help = Text::tr("Writes one result of the project."),
        .access = Operation::Access::Reads,
        .parameters = {what,
                       outputFile(Text::tr("Tables: .csv, .xlsx, .ods, .gpkg. Map: .png, .svg, .pdf. Grid: .tif, .nc, "
                                           ".grd, .asc. Isolines: .gpkg, .geojson, .shp, .kml, .dxf."),
                                  {})},
        .draws = true,
        .run = exportResult};
}

Operation copyOperation()
{
    return {.id = "copy",
            .title = Text::tr("Save as"),
            .help = Text::tr("Writes the project under a new name, keeping its links to DEMs."),
            .access = Operation::Access::Reads,
            .parameters = {outputFile(Text::tr("A .gpkg file that does not exist yet."),
                                      Text::tr("Isogal project (*.gpkg)"), true)},
            .run = copy};
}

} // namespace isogal
