#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/io/files.h"
#include "core/io/gis/gpx.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/layerfile.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/grids/gridinput.h"
#include "core/operations/params.h"
#include "core/products/layers/mapstudies.h"
#include "core/products/model/fitrecord.h"
#include "core/products/model/modeldata.h"
#include "core/products/projecttables.h"
#include "core/products/seismic/seismictables.h"
#include "core/products/stations/sphericity.h"
#include "core/products/stations/stationtables.h"
#include "core/products/survey/reviewtables.h"
#include "core/products/survey/tables.h"
#include "core/render/mapsheet.h"
#include "core/render/reports.h"
#include "core/store/store.h"

namespace isogal {
namespace {

/// Throws Error, saying what the map needs, unless it is there and current.
const AnomalyMap& currentSurveyMap(const Project& project, const QString& name, bool needsGrid)
{
    const Results& results = *project.results;
    const AnomalyMap* map = results.findMap(name);
    const bool needsTerrain = name == u"complete" || name == u"terrain";
    const bool isComparison = !needsTerrain && name != u"bouguer" && name != u"change";
    if ((map && map->state == AnomalyMap::State::OutOfDate) || (isComparison && results.isComparisonOutOfDate) ||
        (needsTerrain && results.terrain == SiteTerrain::State::OutOfDate))
        throw Error("map-out-of-date", Text::tr("The map is out of date. Process the project first."));
    if (map && (map->grid || !needsGrid))
        return *map;
    if (name == u"change")
        throw Error("no-change-map",
                    Text::tr("There is no map of change: it needs an earlier epoch, and stations with coordinates."));
    if (isComparison && !project.inputs.settings[param::sphericity])
        throw Error("sphericity-not-computed",
                    Text::tr("Spherical minus flat has not been computed. The command is: sphericity PROJECT."));
    if (needsTerrain && results.terrain == SiteTerrain::State::NoDem)
        throw Error("no-dem", Text::tr("There are no terrain corrections: they need a DEM. Import one."));
    if (name != u"bouguer" && !results.terrainFailure.isEmpty())
        throw Error("terrain-failed", results.terrainFailure);
    throw Error("no-map", Text::tr("There is no map yet: it needs stations with gravity, latitude and height."));
}

const AnomalyMap& currentColumnMap(Context& context, const QString& key, bool needsGrid)
{
    const AnomalyMap& map = mapNamed(context, key);
    const Notices notices = context.noticesOf(rule::map, key);
    if (map.state == AnomalyMap::State::OutOfDate)
        throw Error("map-out-of-date", Text::tr("The map is out of date. Process the project first."));
    if (needsGrid && !map.grid)
        throw Error("no-grid", notices.last().text);
    context.feedback().pass(notices);
    return map;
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
         [](const Project& project) {
             return networkTable(project.results->survey, project.results->catalogue.isProvisional);
         }},
        {{"trips", Text::tr("Trips")}, ofSurvey(tripsTable)},
        {{"ties", Text::tr("Ties")}, ofSurvey(tiesTable)},
        {{"occupations", Text::tr("Occupations")},
         ofSurvey([](const Survey& survey) { return occupationsTable(survey, survey.occupations); })},
        {{"readings", Text::tr("Readings")},
         ofSurvey([](const Survey& survey) { return readingsTable(survey, survey.readings); })},
        {{"loops", Text::tr("Loops")}, ofSurvey(loopsTable)},
        {{"statistics", Text::tr("Statistics and error budget")}, statisticsTable},
        {{"findings", Text::tr("Findings")}, [](const Project& project) { return findingsTable(project); }},
        {{"decisions", Text::tr("Decisions")}, decisionsTable},
        {{"reobserve", Text::tr("Stations to re-observe")},
         [](const Project& project) { return reobserveTable(*project.results); }},
        {{"change", Text::tr("Change since the earlier epoch")},
         [](const Project& project) { return changeTable(project.results->catalogue); }},
        {{"sphericity", Text::tr("Spherical minus flat")},
         [](const Project& project) {
             currentSurveyMap(project, "sphericity", false);
             return sphericityTable(project.results->catalogue);
         }},
        {{"sphericity-statistics", Text::tr("Statistics of spherical minus flat")},
         [](const Project& project) {
             currentSurveyMap(project, "sphericity", false);
             return SphericitySummary(project).table();
         }},
        {{"cap-curve", Text::tr("Slab minus cap")}, capCurveTable},
        {{"meters", Text::tr("Meters")}, metersTable},
        {{"edits", Text::tr("Edits")}, editsTable},
        {{"layers", Text::tr("Layers of the map")}, layersTable},
        {{"bodies", Text::tr("Bodies of the model")}, bodiesTable},
        {{"lines", Text::tr("Seismic lines")}, seismicLinesTable},
        {{"wells", Text::tr("Wells and their tops")}, wellsTable},
        {{"settings", Text::tr("Settings")}, settingsTable},
        {{"history", Text::tr("History")}, historyTable},
    };
    return all;
}

void exportLayer(const Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QString name = arguments[param::layer];
    const QString path = arguments[param::output];
    if (arguments.has(param::of) || !QStringList{"map", "grid", "isolines"}.contains(arguments[param::what]))
        throw UsageError("conflicting-options", Text::tr("--layer serves map, grid and isolines, in place of --of."));
    Context context = project.context(feedback);
    const SharedProduct data = fieldNamed(context, name);
    warnOf(*data, feedback);
    const Grid& grid = data->pyramid()->grid();
    const LayerSpec* layer = findItem(project.inputs.layers, name);
    if (arguments[param::what] == u"map")
        writeMapSheet(MapScene(project, context, {name}).showing(name), project.title(), path);
    else if (arguments[param::what] == u"grid")
        writeGrid(grid, path, data->unit);
    else
        writeLayer(isolineLayer(traceIsolines(grid, layer ? SceneLayer(*layer, data).interval : data->field().interval,
                                              feedback),
                                grid.crs),
                   path);
}

void exportMap(const Project& project, const Arguments& arguments, Feedback& feedback)
{
    QString what = arguments[param::what];
    const QString path = arguments[param::output];
    Context context = project.context(feedback);
    const QString standIn = context.get(rule::standInMap);
    const QString name = what.startsWith(u"change-") ? "change"
                         : arguments.has(param::of)  ? mapNameFor(context, arguments[param::of])
                         : standIn.isEmpty()         ? "bouguer"
                                                     : standIn;
    what.remove("change-");
    if (path.isEmpty())
        throw UsageError("missing-argument", Text::tr("Name the file to write with -o."));
    if (arguments.has(param::layer))
        return exportLayer(project, arguments, feedback);
    if (!arguments.has(param::of) && name == u"bouguer" && context.get(rule::mapNames).isEmpty()) {
        QStringList columns;
        for (const Choice& column : dataColumnChoices(context.get(rule::dataSets)))
            columns.append(spelled(project.inputs, column.id));
        if (!columns.isEmpty())
            throw Error("no-map", Text::tr("The survey has no anomalies yet: they need gravity, latitude and height. "
                                           "Or name a column with --of: %1.")
                                      .arg(listSome(columns)));
    }
    const AnomalyMap& map = isSurveyMap(name) ? currentSurveyMap(project, name, what != u"map")
                                              : currentColumnMap(context, name, what != u"map");
    if (name == standIn && !arguments.has(param::of))
        feedback.inform("map-of-column",
                        Text::tr("The survey has no anomalies of its own, so this is the column %1.").arg(map.title));
    if (name == u"bouguer" && !arguments.has(param::of) && project.results->findMap(u"complete"))
        feedback.inform("anomaly-without-terrain",
                        Text::tr("This is the anomaly without terrain. For the complete one, add --of complete."));
    if (what == u"map")
        writeMapSheet(MapScene(project.results.get(), map), project.title(), path);
    else if (what == u"grid")
        writeGrid(map.grid->grid, path, map.quantity ? Unit() : map.unit);
    else
        writeLayer(isolineLayer(traceIsolines(map.grid->grid, map.interval, feedback), map.grid->grid.crs), path);
}

Outcome exportResult(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QString what = arguments[param::what];
    const QString path = arguments[param::output];
    if (what == u"catalogue" && suffixOf(path) == u"pdf") {
        writeFile(path, cataloguePdf(project, feedback));
        return written(arguments);
    }
    if (what == u"reobserve" && suffixOf(path) == u"gpx") {
        writeFile(path, toGpx(reobserveTable(*project.results), feedback));
        return written(arguments);
    }
    Context context = project.context(feedback);
    if (what == u"notices")
        return deliver({what, noticesTable(context.get(rule::notices))}, arguments);
    if (what == u"sources")
        return deliver({what, sourcesTable(project, context)}, arguments);
    if (what == u"datasets")
        return deliver({what, dataSetsTable(project.inputs, context)}, arguments);
    if (what == u"dataset")
        return deliver(wholeDataSet(context, dataSetNamed(context, arguments[param::of]).id,
                                    !QStringList{"", "csv", "tsv", "xlsx", "ods"}.contains(suffixOf(path))),
                       arguments);
    if (what == u"model")
        return deliver(pointLayer(what, modelTable(project, feedback), mapSystemIn(context)), arguments);
    if (what == u"horizons")
        return deliver({what, accuracyTable(project, context)}, arguments);
    if (what == u"criterion") {
        const SharedProduct layer = fieldNamed(context, arguments[param::layer]);
        if (!layer->field().criterion)
            throw UsageError("missing-argument", Text::tr("Name a layer that is continued downward, with --layer."));
        return withReport(deliver({what, layer->field().criterion->table()}, arguments),
                          layer->field().criterion->verdict());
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
    if (suffixOf(arguments[param::output]) != u"pdf")
        throw UsageError("unknown-output-format", Origin{arguments[param::output]},
                         Text::tr("the report is written as .pdf."));
    if (project.results->map.state == AnomalyMap::State::OutOfDate ||
        project.results->terrain == SiteTerrain::State::OutOfDate || project.results->isComparisonOutOfDate)
        throw Error("map-out-of-date", Text::tr("The map is out of date. Process the project first."));
    writeFile(arguments[param::output], processingReportPdf(project, feedback));
    return written(arguments);
}

Outcome copy(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Project twin = project;
    twin.path = QFileInfo(arguments[param::output]).absoluteFilePath();
    twin.revision = 0;
    // Links are relative to the project.
    for (std::vector<Step>* steps : {&twin.undoSteps, &twin.redoSteps}) {
        for (Step& step : *steps)
            step = twin.stepTo(project.inputsOf(step), step.title);
    }
    saveProject(twin, feedback);
    return {.summary = written(arguments).summary, .project = std::move(twin)};
}

} // namespace

Operation exportOperation()
{
    Parameter what{.id = param::what,
                   .label = Text::tr("Result"),
                   .help = Text::tr("A table; or the map as a picture, its grid or its isolines."),
                   .type = Parameter::Type::OneOf,
                   .positional = true,
                   .required = true};
    for (const TableExport& table : tableExports())
        what.choices.push_back(table.choice);
    what.choices.insert(what.choices.end(), {{"notices", Text::tr("Notices")},
                                             {"sources", Text::tr("Files")},
                                             {"datasets", Text::tr("Data sets")},
                                             {"dataset", Text::tr("One data set")},
                                             {"model", Text::tr("The model at the stations")},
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
        .id = param::of,
        .label = Text::tr("Map of"),
        .help = Text::tr(
            "For the map, its grid or its isolines: one of the survey's maps, such as complete; a column of the "
            "catalogue; or DATASET.COLUMN. If unset, the Bouguer anomaly without terrain. For one data set, its "
            "name.")};
    const Parameter layer{.id = param::layer,
                          .label = Text::tr("Layer"),
                          .help = Text::tr("In place of that, a layer of the map by its name."),
                          .advanced = true};
    return {.id = "export",
            .title = Text::tr("Export a result"),
            .help = Text::tr("Writes one result of the project."),
            .topic = "command-line.md#exports",
            .menu = {.section = Menu::File, .place = 2, .icon = "download", .keys = "Ctrl+E"},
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
            .menu = {.section = Menu::SurveyReports, .icon = "printer", .keys = "Ctrl+P"},
            .access = Operation::Access::Reads,
            .parameters = {outputFile(Text::tr("A .pdf file."), Text::tr("PDF (*.pdf)"), true)},
            .draws = true,
            .run = report};
}

} // namespace isogal
