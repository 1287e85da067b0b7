#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/gis/gpx.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/layerfile.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/gridinput.h"
#include "core/project/mapstudies.h"
#include "core/project/modeldata.h"
#include "core/project/reviewtables.h"
#include "core/project/seismic/seismictables.h"
#include "core/project/sphericity.h"
#include "core/project/store.h"
#include "core/project/tables.h"
#include "core/render/mapsheet.h"
#include "core/render/reports.h"

namespace isogal {
namespace {

/// Throws Error, saying what the map needs, unless it is there and current.
const AnomalyMap& mapNamed(const Project& project, const QString& name, bool needsGrid)
{
    const Results& results = *project.results;
    const AnomalyMap* map = results.findMap(name);
    const bool needsTerrain = name == u"complete" || name == u"terrain";
    const bool isComparison = !needsTerrain && name != u"bouguer" && name != u"change";
    if ((map && map->state == AnomalyMap::State::OutOfDate) || (isComparison && results.isComparisonOutOfDate) ||
        (needsTerrain && results.terrain == SiteTerrain::State::OutOfDate))
        throw Error(Text::tr("The map is out of date. Process the project first."));
    if (map && (map->grid || !needsGrid))
        return *map;
    if (name == u"change")
        throw Error(Text::tr("There is no map of change: it needs an earlier epoch, and stations with coordinates."));
    if (isComparison && !project.inputs.settings.flag("sphericity"))
        throw Error(Text::tr("Spherical minus flat has not been computed. The command is: sphericity PROJECT."));
    if (needsTerrain && results.terrain == SiteTerrain::State::NoDem)
        throw Error(Text::tr("There are no terrain corrections: they need a DEM. Import one."));
    if (name != u"bouguer" && !results.terrainFailure.isEmpty())
        throw Error(results.terrainFailure);
    throw Error(Text::tr("There is no map yet: it needs stations with gravity, latitude and height."));
}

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
        {{"network", Text::tr("Adjusted gravity")},
         [](const Project& project) { return networkTable(*project.results); }},
        {{"trips", Text::tr("Trips")}, ofSurvey(tripsTable)},
        {{"ties", Text::tr("Ties")}, ofSurvey(tiesTable)},
        {{"occupations", Text::tr("Occupations")},
         ofSurvey([](const Survey& survey) { return occupationsTable(survey, survey.occupations); })},
        {{"readings", Text::tr("Readings")},
         ofSurvey([](const Survey& survey) { return readingsTable(survey, survey.readings); })},
        {{"loops", Text::tr("Loops")}, ofSurvey(loopsTable)},
        {{"statistics", Text::tr("Statistics and error budget")}, statisticsTable},
        {{"findings", Text::tr("Findings")}, findingsTable},
        {{"decisions", Text::tr("Decisions")}, decisionsTable},
        {{"reobserve", Text::tr("Stations to re-observe")},
         [](const Project& project) { return reobserveTable(*project.results); }},
        {{"change", Text::tr("Change since the earlier epoch")},
         [](const Project& project) { return changeTable(project.results->catalogue); }},
        {{"sphericity", Text::tr("Spherical minus flat")},
         [](const Project& project) {
             mapNamed(project, "sphericity", false);
             return sphericityTable(project.results->catalogue);
         }},
        {{"sphericity-statistics", Text::tr("Statistics of spherical minus flat")},
         [](const Project& project) {
             mapNamed(project, "sphericity", false);
             return SphericitySummary(project).table();
         }},
        {{"cap-curve", Text::tr("Slab minus cap")}, capCurveTable},
        {{"meters", Text::tr("Meters")}, metersTable},
        {{"edits", Text::tr("Edits")}, editsTable},
        {{"layers", Text::tr("Layers of the map")}, layersTable},
        {{"bodies", Text::tr("Bodies of the model")}, bodiesTable},
        {{"lines", Text::tr("Seismic lines")}, seismicLinesTable},
        {{"wells", Text::tr("Wells and their tops")}, wellsTable},
        {{"notices", Text::tr("Notices")}, noticesTable},
        {{"sources", Text::tr("Files")}, sourcesTable},
        {{"settings", Text::tr("Settings")}, settingsTable},
        {{"history", Text::tr("History")}, historyTable},
    };
    return all;
}

void exportLayer(const Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QString name = arguments.text("layer");
    const QString path = arguments.text("output");
    if (arguments.has("of") || !QStringList{"map", "grid", "isolines"}.contains(arguments.text("what")))
        throw UsageError(Text::tr("--layer serves map, grid and isolines, in place of --of."));
    LayerBuilder builder(project, feedback);
    const SharedLayer data = builder.field(name);
    warnOf(*data, feedback);
    const Grid& grid = data->field->grid();
    const LayerSpec* layer = findLayer(project.inputs.layers, name);
    if (arguments.text("what") == u"map")
        writeMapSheet(MapScene(project, builder, {name}).showing(name), project.title(), path);
    else if (arguments.text("what") == u"grid")
        writeGrid(grid, path, data->unit);
    else
        writeLayer(
            isolineLayer(traceIsolines(grid, layer ? SceneLayer(*layer, data).interval : data->interval, feedback),
                         grid.crs),
            path);
}

void exportMap(const Project& project, const Arguments& arguments, Feedback& feedback)
{
    QString what = arguments.text("what");
    const QString path = arguments.text("output");
    const QString name = what.startsWith(u"change-") ? "change"
                         : arguments.has("of")       ? arguments.text("of")
                                                     : "bouguer";
    what.remove("change-");
    if (path.isEmpty())
        throw UsageError(Text::tr("Name the file to write with -o."));
    if (arguments.has("layer"))
        return exportLayer(project, arguments, feedback);
    const AnomalyMap& map = mapNamed(project, name, what != u"map");
    if (name == u"bouguer" && !arguments.has("of") && project.results->findMap(u"complete"))
        feedback.warn(Text::tr("This is the anomaly without terrain. For the complete one, add --of complete."));
    if (what == u"map")
        writeMapSheet(MapScene(project.results, map), project.title(), path);
    else if (what == u"grid")
        writeGrid(map.grid->grid, path);
    else
        writeLayer(isolineLayer(map.isolines, map.grid->grid.crs), path);
}

Outcome exportResult(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QString what = arguments.text("what");
    const QString path = arguments.text("output");
    if (what == u"catalogue" && suffixOf(path) == u"pdf") {
        writeFile(path, cataloguePdf(project, feedback));
        return written(arguments);
    }
    if (what == u"reobserve" && suffixOf(path) == u"gpx") {
        writeFile(path, toGpx(reobserveTable(*project.results), feedback));
        return written(arguments);
    }
    if (what == u"model")
        return deliver(pointLayer(what, modelTable(project, feedback), mapSystemOf(project)), arguments);
    if (what == u"horizons") {
        LayerBuilder builder(project, feedback);
        return deliver({what, accuracyTable(project, builder)}, arguments);
    }
    if (what == u"criterion") {
        const SharedLayer layer = LayerBuilder(project, feedback).field(arguments.text("layer"));
        if (!layer->criterion)
            throw UsageError(Text::tr("Name a layer that is continued downward, with --layer."));
        return withReport(deliver({what, layer->criterion->table()}, arguments), layer->criterion->verdict());
    }
    if (what == u"fit")
        return withReport(deliver({what, currentFitTable(project, feedback)}, arguments),
                          project.inputs.model.fit.summary);
    for (const TableExport& table : tableExports()) {
        if (table.choice.id != what)
            continue;
        if (what == u"catalogue" || what == u"change" || what == u"sphericity")
            return deliver(pointLayer(what, table.make(project), project.results->catalogue.mapCrs), arguments);
        return deliver({what, table.make(project)}, arguments);
    }
    exportMap(project, arguments, feedback);
    return written(arguments);
}

Outcome report(Project& project, const Arguments& arguments, Feedback& feedback)
{
    if (suffixOf(arguments.text("output")) != u"pdf")
        throw UsageError(Origin{arguments.text("output")}, Text::tr("the report is written as .pdf."));
    if (project.results->map.state == AnomalyMap::State::OutOfDate ||
        project.results->terrain == SiteTerrain::State::OutOfDate || project.results->isComparisonOutOfDate)
        throw Error(Text::tr("The map is out of date. Process the project first."));
    writeFile(arguments.text("output"), processingReportPdf(project, feedback));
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
    what.choices.insert(what.choices.end(), {{"model", Text::tr("The model at the stations")},
                                             {"fit", Text::tr("The last fit")},
                                             {"horizons", Text::tr("Accuracy of the horizons")},
                                             {"criterion", Text::tr("Criterion of a layer")},
                                             {"map", Text::tr("Map")},
                                             {"grid", Text::tr("Grid")},
                                             {"isolines", Text::tr("Isolines")},
                                             {"change-map", Text::tr("Map of change")},
                                             {"change-grid", Text::tr("Grid of change")},
                                             {"change-isolines", Text::tr("Isolines of change")}});
    const Parameter of{
        .id = "of",
        .label = Text::tr("Map of"),
        .help = Text::tr("For the map, its grid or its isolines. If unset, the Bouguer anomaly without terrain."),
        .type = Parameter::Type::OneOf,
        .choices = mapChoices()};
    const Parameter layer{.id = "layer",
                          .label = Text::tr("Layer"),
                          .help = Text::tr("In place of that, a layer of the map by its name."),
                          .advanced = true};
    return {.id = "export",
            .title = Text::tr("Export a result"),
            .help = Text::tr("Writes one result of the project."),
            .access = Operation::Access::Reads,
            .parameters = {what, of, layer,
                           outputFile(Text::tr("Tables: .csv, .xlsx, .ods, .gpkg; the catalogue also .pdf, and "
                                               "stations to re-observe .gpx. Map: .png, .svg, .pdf. Grid: .tif, .nc, "
                                               ".grd, .asc. Isolines: .gpkg, .geojson, .shp, .kml, .dxf."),
                                      {})},
            .draws = true,
            .run = exportResult};
}

Operation copyOperation()
{
    return {.id = "copy",
            .title = Text::tr("Save the project as"),
            .help = Text::tr("Writes the project under a new name, keeping its links to DEMs."),
            .access = Operation::Access::Reads,
            .parameters = {outputFile(Text::tr("A .gpkg file that does not exist yet."),
                                      Text::tr("Isogal project (*.gpkg)"), true)},
            .run = copy};
}

Operation reportOperation()
{
    return {.id = "report",
            .title = Text::tr("Processing report"),
            .help = Text::tr("Writes meters, settings, trips, statistics, every decision and the map as a PDF."),
            .access = Operation::Access::Reads,
            .parameters = {outputFile(Text::tr("A .pdf file."), Text::tr("PDF (*.pdf)"), true)},
            .draws = true,
            .run = report};
}

} // namespace isogal
