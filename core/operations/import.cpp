#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/tables/csv.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/project/store.h"
#include "core/project/tables.h"

namespace isogal {
namespace {

QStringList expandFolders(const QStringList& paths)
{
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo(path).isDir()) {
            files.append(path);
            continue;
        }
        const QFileInfoList entries = QDir(path).entryInfoList(QDir::Files, QDir::Name);
        if (entries.isEmpty())
            throw Error(Origin{path}, Text::tr("the folder holds no files."));
        for (const QFileInfo& entry : entries)
            files.append(entry.filePath());
    }
    return files;
}

/// Returns whether the project changed. The same content at a new place, or new content at the same, relinks.
bool linkDem(Inputs& inputs, const QString& path, Feedback& feedback)
{
    const Grid header = readGridHeader(path);
    const QFileInfo file(path);
    const LinkedDem dem{QDir::cleanPath(file.absoluteFilePath()), checksumOfFile(path, feedback), file.size(),
                        Text::tr("DEM; %1 x %2 cells; %3")
                            .arg(whole(header.shape.columns), whole(header.shape.rows), Crs(header.crs).name())};
    if (std::ranges::find(inputs.dems, dem) != inputs.dems.end())
        return false;
    std::erase_if(inputs.dems,
                  [&dem](const LinkedDem& old) { return old.checksum == dem.checksum || old.path == dem.path; });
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
    if (earlier.results->openFindings() > 0)
        feedback.warn(
            Origin{path}.says(Text::tr("its results are provisional. Import it again once its findings are decided.")));
    return toCsv(networkTable(*earlier.results).only({"station", "gravity_mgal", "sd_mgal"}));
}

/// Returns whether the project changed. A file that is there already is only read again if new options say how.
bool addSource(Project& project, const QString& path, const Arguments& options, Feedback& feedback)
{
    const QByteArray bytes = isProjectFile(path) ? epochOf(path, feedback) : readFile(path);
    std::vector<Source>& sources = project.inputs.sources;
    Source source{unusedName(project.inputs, fileNameOf(path)), checksumOf(bytes), options};
    auto existing = std::ranges::find(sources, source.checksum, &Source::checksum);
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

Outcome importFiles(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QStringList paths = expandFolders(arguments.list("file"));
    Arguments options = arguments;
    options.set("file", {});
    if (paths.size() > 1 && options.has("column"))
        options.set(sharedOptionsFlag, "on");
    static_cast<void>(Crs(options.text("crs")));

    QStringList added;
    QStringList present;
    for (const QString& path : paths) {
        if (isProjectFile(path) && options.text("as") != u"epoch")
            throw Error(Origin{path}, Text::tr("this is a project. Open it, or import it as an earlier epoch."),
                        {{Text::tr("Earlier epoch"), "as", {"epoch"}}});
        const bool isDem = options.has("as") ? options.text("as") == u"dem" : isGridFile(path);
        const bool isNew =
            isDem ? linkDem(project.inputs, path, feedback) : addSource(project, path, options, feedback);
        (isNew ? added : present).append(fileNameOf(path));
    }
    feedback.warnOf(Text::tr("Files that are in the project already, and add nothing"), present);
    return {added.isEmpty() ? Text::tr("Nothing new to import") : Text::tr("Imported %1").arg(listSome(added, 3))};
}

Outcome removeFiles(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    Inputs& inputs = project.inputs;
    for (const QString& name : arguments.list("name")) {
        const auto removed =
            std::erase_if(inputs.sources, [&name](const Source& source) { return source.name == name; }) +
            std::erase_if(inputs.dems,
                          [&name](const LinkedDem& dem) { return dem.path == name || fileNameOf(dem.path) == name; });
        if (removed == 0)
            throw Error(Text::tr("The project has no file %1. Its files are listed by: export PROJECT sources.")
                            .arg(excerpt(name)));
    }
    return {Text::tr("Removed %1").arg(listSome(arguments.list("name"), 3))};
}

} // namespace

Operation importOperation()
{
    Parameter files =
        inputFile("file", Text::tr("Files"), Text::tr("Meter files, tables and DEMs, or a folder of them."));
    files.repeated = true;
    const Parameter kind{.id = "as",
                         .label = Text::tr("Read as"),
                         .help = Text::tr("What the files hold. If unset, their content tells."),
                         .type = Parameter::Type::OneOf,
                         .choices = {{"readings", Text::tr("Readings")},
                                     {"stations", Text::tr("Stations")},
                                     {"datum", Text::tr("Datum")},
                                     {"ties", Text::tr("Ties")},
                                     {"dem", Text::tr("DEM")},
                                     {"dial", Text::tr("Dial table")},
                                     {"epoch", Text::tr("Earlier epoch")}}};
    return {.id = "import",
            .title = Text::tr("Import files"),
            .help = Text::tr("Adds files to the project, all or none, and creates the project if need be."),
            .access = Operation::Access::Creates,
            .parameters = Parameters{files, kind} + tableParameters() + readingsParameters(),
            .readsResults = false,
            .run = importFiles};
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
