#include "core/base/params.h"
#include "core/base/text.h"
#include "core/document/links.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/forward/params.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/params.h"
#include "core/io/gis/workbook.h"
#include "core/io/params.h"
#include "core/io/records/params.h"
#include "core/io/seismic/segylayout.h"
#include "core/io/tables/csv.h"
#include "core/io/tables/params.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/project/importoptions.h"
#include "core/operations/project/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/products/survey/tables.h"
#include "core/store/store.h"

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
    for (int repeat = 2; std::ranges::count(inputs.sources, candidate, &Source::file) > 0; ++repeat)
        candidate = QString("%1 (%2)").arg(name, formatInteger(repeat));
    return candidate;
}

/// Another project's adjusted gravity as a table, so that the comparison needs no second file from then on.
QByteArray epochOf(const QString& path, Feedback& feedback)
{
    const Project earlier = loadProject(path, feedback);
    if (earlier.results->catalogue.isProvisional)
        feedback.warn(
            "epoch-provisional",
            Origin{path}.says(Text::tr("its results are provisional. Import it again once its findings are decided.")));
    return toCsv(networkTable(earlier.results->survey, false).only({"station", "gravity_mgal", "sd_mgal"}));
}

/// Returns whether the project changed. A file that is there already is only read again if new options say how.
bool addSource(Project& project, const QString& path, Arguments options, Feedback& feedback)
{
    const QByteArray bytes = isProjectFile(path) ? epochOf(path, feedback) : readFile(path);
    std::vector<Source>& sources = project.inputs.sources;
    if (!isWorkbook(bytes))
        options.set(param::sheet, {});
    const QString sheet = options[param::sheet];
    const QString file = unusedName(project.inputs, sheet.isEmpty() ? fileNameOf(path)
                                                                    : QString("%1 [%2]").arg(fileNameOf(path), sheet));
    const QString checksum = checksumOf(bytes);
    // Each sheet of a workbook is a source of its own.
    const auto sheetOf = [&](const Arguments& how) {
        return isWorkbook(bytes) ? readWorkbook(file, bytes, how).sheet : QString();
    };
    const auto existing = std::ranges::find_if(sources, [&](const Source& old) {
        return old.checksum == checksum && sheetOf(old.options) == sheetOf(options);
    });
    if (existing != sources.end() && (options.ids().isEmpty() || existing->options == options))
        return false;
    putSource(project, existing == sources.end() ? file : existing->file, bytes, options, feedback);
    return true;
}

/// A unit that is right for one file would spoil the next, so among several files the answers name theirs.
Error askedOf(const QString& path, const Error& error)
{
    std::vector<Answer> answers = error.answers();
    for (Answer& answer : answers) {
        if (!ParamNames{param::units, param::decimal, param::sheet, param::as}.contains(answer.parameter))
            continue;
        for (QString& value : answer.values)
            value = path + u':' + answer.parameter + u'=' + value;
        answer.parameter = param::forFile;
    }
    return error.reworded(error.message(), answers);
}

bool importFile(Project& project, const QString& path, const Arguments& options, Feedback& feedback)
{
    static_cast<void>(Crs(options[param::crs]));
    if (isProjectFile(path) && options[param::as] != u"epoch")
        throw Error("wrong-file-kind", Origin{path},
                    Text::tr("this is a project. Open it, or import it as an earlier epoch."),
                    {{Text::tr("Earlier epoch"), param::as, {"epoch"}}});
    if (!options.has(param::as) && isSeismicFile(path))
        return addLine(project, path, {{param::crs, options[param::crs]}}, feedback);
    const bool isDem = options.has(param::as) ? options[param::as] == u"dem" : isGridFile(path);
    return isDem ? linkDem(project.inputs, path, feedback) : addSource(project, path, options, feedback);
}

Outcome importFiles(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QStringList paths = expandFolders(arguments.list(param::file));
    checkOwners(arguments, paths);
    QStringList added;
    QStringList present;
    for (const QString& path : paths) {
        Arguments options = optionsOf(arguments, path);
        if (paths.size() > 1 && arguments.has(param::column))
            options.set(param::shared, "on");
        const Arguments own = ownOptions(arguments, path);
        QStringList spelt;
        for (const ParamName& id : own.ids())
            spelt.append(id + u' ' + own.list(id).join(u' '));
        if (!spelt.isEmpty())
            feedback.inform("read-with-options",
                            Origin{fileNameOf(path)}.says(Text::tr("read with %1.").arg(spelt.join(u", "))));
        try {
            (importFile(project, path, options, feedback) ? added : present).append(fileNameOf(path));
        } catch (const Error& error) {
            if (paths.size() == 1 || error.answers().empty())
                throw;
            throw askedOf(path, error);
        }
    }
    feedback.informOf("files-already-imported", Text::tr("Files that are in the project already, and add nothing"),
                      present);
    return {added.isEmpty() ? Text::tr("Nothing new to import") : Text::tr("Imported %1").arg(listSome(added, 3))};
}

Outcome reread(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QString name = arguments[param::name];
    const auto source = std::ranges::find(project.inputs.sources, name, &Source::file);
    if (source == project.inputs.sources.end())
        throw Error(
            "unknown-file",
            Text::tr("The project has no file %1. Its files are listed by: export PROJECT sources.").arg(quoted(name)));
    if (arguments[param::as] == u"dem")
        throw UsageError("wrong-file-kind", Text::tr("A DEM is linked, not read. Import it instead."));
    Arguments options = arguments;
    options.set(param::name, {});
    if (!arguments.has(param::sheet))
        options.set(param::sheet, source->options[param::sheet]);
    putSource(project, name, project.files.value(source->checksum), options, feedback);
    return {Text::tr("Read %1 again").arg(name)};
}

Outcome removeFiles(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    Inputs& inputs = project.inputs;
    QStringList dependants;
    for (const QString& name : arguments.list(param::name)) {
        const auto dems = std::erase_if(
            inputs.dems, [&name](const LinkedFile& dem) { return dem.path == name || fileNameOf(dem.path) == name; });
        if (const auto source = std::ranges::find(inputs.sources, name, &Source::file); source != inputs.sources.end())
            dependants += removeItem(inputs, *source, arguments[param::withDependants]);
        else if (dems == 0)
            throw Error("unknown-file",
                        Text::tr("The project has no file %1. Its files are listed by: export PROJECT sources.")
                            .arg(quoted(name)));
    }
    return {withDependants(Text::tr("Removed %1").arg(listSome(arguments.list(param::name), 3)), dependants)};
}

} // namespace

Operation importOperation()
{
    Parameter files = inputFile(param::file, Text::tr("Files"),
                                Text::tr("Meter files, tables, DEMs and seismic lines, or a folder of them."));
    files.repeated = true;
    const Parameter particular{
        .id = param::forFile,
        .label = Text::tr("For one file"),
        .help = Text::tr("Gives an option to one of several files, as in gps.csv:units=height_m=ft."),
        .repeated = true,
        .advanced = true};
    return {.id = "import",
            .title = Text::tr("Import files"),
            .help = Text::tr("Adds files to the project, all or none, and creates the project if need be."),
            .topic = "window.md#importing",
            .access = Operation::Access::Creates,
            .parameters = Parameters{files} + readingOptions() + Parameters{particular},
            .run = importFiles};
}

Operation rereadOperation()
{
    const Parameter name{.id = param::name,
                         .label = Text::tr("File"),
                         .help = Text::tr("Its name in the project."),
                         .positional = true,
                         .required = true};
    return {.id = "reread",
            .title = Text::tr("Read a file again"),
            .help = Text::tr(
                "Reads the project's copy of an imported file with these options in place of the earlier ones."),
            .topic = "window.md#importing",
            .access = Operation::Access::Edits,
            .parameters = Parameters{name} + readingOptions(),
            .run = reread};
}

Operation removeOperation()
{
    return {.id = "remove",
            .title = Text::tr("Remove files"),
            .help = Text::tr("Takes imported files or linked DEMs out of the project."),
            .dialog = Operation::Dialog::None,
            .access = Operation::Access::Edits,
            .parameters = {{.id = param::name,
                            .label = Text::tr("Files"),
                            .help = Text::tr("Their names in the project."),
                            .positional = true,
                            .required = true,
                            .repeated = true},
                           consentParameter()},
            .run = removeFiles};
}

} // namespace isogal
