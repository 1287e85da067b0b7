#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/workbook.h"
#include "core/io/seismic/segylayout.h"
#include "core/io/tables/csv.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/importoptions.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/project/links.h"
#include "core/project/store.h"
#include "core/project/tables.h"

namespace isogal {
namespace {

/// Returns whether the project changed. The same content at a new place, or new content at the same, relinks.
bool linkDem(Inputs& inputs, const QString& path, Feedback& feedback)
{
    const LinkedFile dem = linkTo(path, feedback);
    if (std::ranges::find(inputs.dems, dem) != inputs.dems.end())
        return false;
    std::erase_if(inputs.dems,
                  [&dem](const LinkedFile& old) { return old.checksum == dem.checksum || old.path == dem.path; });
    inputs.dems.push_back(dem);
    return true;
}

/// Messages and `remove` go by the name, so two different files must not share one.
QString unusedName(const Inputs& inputs, const QString& name)
{
    QString candidate = name;
    for (int repeat = 2; std::ranges::count(inputs.sources, candidate, &Source::name) > 0; ++repeat)
        candidate = QString("%1 (%2)").arg(name, whole(repeat));
    return candidate;
}

/// Another project's adjusted gravity as a table, so that the comparison needs no second file from then on.
QByteArray epochOf(const QString& path, Feedback& feedback)
{
    const Project earlier = loadProject(path, feedback);
    if (earlier.results->catalogue.isProvisional)
        feedback.warn(
            Origin{path}.says(Text::tr("its results are provisional. Import it again once its findings are decided.")));
    return toCsv(networkTable(*earlier.results).only({"station", "gravity_mgal", "sd_mgal"}));
}

/// Returns whether the project changed. A file that is there already is only read again if new options say how.
bool addSource(Project& project, const QString& path, Arguments options, Feedback& feedback)
{
    const QByteArray bytes = isProjectFile(path) ? epochOf(path, feedback) : readFile(path);
    std::vector<Source>& sources = project.inputs.sources;
    if (!isWorkbook(bytes))
        options.set("sheet", {});
    const QString sheet = options.text("sheet");
    Source source{unusedName(project.inputs,
                             sheet.isEmpty() ? fileNameOf(path) : QString("%1 [%2]").arg(fileNameOf(path), sheet)),
                  checksumOf(bytes), options};
    // Each sheet of a workbook is a source of its own.
    const auto sheetOf = [&](const Source& one) {
        return isWorkbook(bytes) ? readWorkbook(one.name, bytes, one.options).sheet : QString();
    };
    const auto existing = std::ranges::find_if(
        sources, [&](const Source& old) { return old.checksum == source.checksum && sheetOf(old) == sheetOf(source); });
    if (existing != sources.end()) {
        if (options.ids().isEmpty() || existing->options == options)
            return false;
        source.name = existing->name;
    }
    project.files.insert(source.checksum, bytes);
    project.read(source, feedback);
    if (existing == sources.end())
        sources.push_back(source);
    else
        *existing = source;
    return true;
}

/// A unit that is right for one file would spoil the next, so among several files the answers name theirs.
Error askedOf(const QString& path, const Error& error)
{
    std::vector<Answer> answers = error.answers();
    for (Answer& answer : answers) {
        if (!QStringList{"units", "decimal", "sheet", "as"}.contains(answer.parameter))
            continue;
        for (QString& value : answer.values)
            value = path + u':' + answer.parameter + u'=' + value;
        answer.parameter = "for";
    }
    return Error(error.message(), answers);
}

bool importFile(Project& project, const QString& path, const Arguments& options, Feedback& feedback)
{
    static_cast<void>(Crs(options.text("crs")));
    if (isProjectFile(path) && options.text("as") != u"epoch")
        throw Error(Origin{path}, Text::tr("this is a project. Open it, or import it as an earlier epoch."),
                    {{Text::tr("Earlier epoch"), "as", {"epoch"}}});
    if (!options.has("as") && isSeismicFile(path))
        return addLine(project, path, {{"crs", options.text("crs")}}, feedback);
    const bool isDem = options.has("as") ? options.text("as") == u"dem" : isGridFile(path);
    return isDem ? linkDem(project.inputs, path, feedback) : addSource(project, path, options, feedback);
}

Outcome importFiles(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QStringList paths = expandFolders(arguments.list("file"));
    checkOwners(arguments, paths);
    QStringList added;
    QStringList present;
    for (const QString& path : paths) {
        Arguments options = optionsOf(arguments, path);
        if (paths.size() > 1 && arguments.has("column"))
            options.set(sharedOptionsFlag, "on");
        const Arguments own = ownOptions(arguments, path);
        QStringList spelt;
        for (const QString& id : own.ids())
            spelt.append(id + u' ' + own.list(id).join(u' '));
        if (!spelt.isEmpty())
            feedback.warn(Origin{fileNameOf(path)}.says(Text::tr("read with %1.").arg(spelt.join(u", "))));
        try {
            (importFile(project, path, options, feedback) ? added : present).append(fileNameOf(path));
        } catch (const Error& error) {
            if (paths.size() == 1 || error.answers().empty())
                throw;
            throw askedOf(path, error);
        }
    }
    feedback.warnOf(Text::tr("Files that are in the project already, and add nothing"), present);
    return {added.isEmpty() ? Text::tr("Nothing new to import") : Text::tr("Imported %1").arg(listSome(added, 3))};
}

Outcome reread(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QString name = arguments.text("name");
    const auto source = std::ranges::find(project.inputs.sources, name, &Source::name);
    if (source == project.inputs.sources.end())
        throw Error(Text::tr("The project has no file %1. Its files are listed by: export PROJECT sources.")
                        .arg(excerpt(name)));
    if (arguments.text("as") == u"dem")
        throw UsageError(Text::tr("A DEM is linked, not read. Import it instead."));
    const QString sheet = source->options.text("sheet");
    source->options = arguments;
    source->options.set("name", {});
    if (!arguments.has("sheet"))
        source->options.set("sheet", sheet);
    project.read(*source, feedback);
    return {Text::tr("Read %1 again").arg(name)};
}

Outcome removeFiles(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    Inputs& inputs = project.inputs;
    for (const QString& name : arguments.list("name")) {
        const auto removed =
            std::erase_if(inputs.sources, [&name](const Source& source) { return source.name == name; }) +
            std::erase_if(inputs.dems,
                          [&name](const LinkedFile& dem) { return dem.path == name || fileNameOf(dem.path) == name; });
        if (removed == 0)
            throw Error(Text::tr("The project has no file %1. Its files are listed by: export PROJECT sources.")
                            .arg(excerpt(name)));
    }
    return {Text::tr("Removed %1").arg(listSome(arguments.list("name"), 3))};
}

} // namespace

Operation importOperation()
{
    Parameter files = inputFile("file", Text::tr("Files"),
                                Text::tr("Meter files, tables, DEMs and seismic lines, or a folder of them."));
    files.repeated = true;
    const Parameter particular{
        .id = "for",
        .label = Text::tr("For one file"),
        .help = Text::tr("Gives an option to one of several files, as in gps.csv:units=height_m=ft."),
        .repeated = true,
        .advanced = true};
    return {.id = "import",
            .title = Text::tr("Import files"),
            .help = Text::tr("Adds files to the project, all or none, and creates the project if need be."),
            .access = Operation::Access::Creates,
            .parameters = Parameters{files} + readingOptions() + Parameters{particular},
            .readsResults = false,
            .run = importFiles};
}

Operation rereadOperation()
{
    const Parameter name{.id = "name",
                         .label = Text::tr("File"),
                         .help = Text::tr("Its name in the project."),
                         .positional = true,
                         .required = true};
    return {.id = "reread",
            .title = Text::tr("Read a file again"),
            .help = Text::tr(
                "Reads the project's copy of an imported file with these options in place of the earlier ones."),
            .access = Operation::Access::Edits,
            .parameters = Parameters{name} + readingOptions(),
            .readsResults = false,
            .run = reread};
}

Operation removeOperation()
{
    return {.id = "remove",
            .title = Text::tr("Remove files"),
            .help = Text::tr("Takes imported files or linked DEMs out of the project."),
            .access = Operation::Access::Edits,
            .parameters = {{.id = "name",
                            .label = Text::tr("Files"),
                            .help = Text::tr("Their names in the project."),
                            .positional = true,
                            .required = true,
                            .repeated = true}},
            .readsResults = false,
            .run = removeFiles};
}

} // namespace isogal
