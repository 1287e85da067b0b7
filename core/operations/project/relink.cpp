#include "core/base/text.h"
#include "core/document/links.h"
#include "core/document/references.h"
#include "core/forward/params.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/gis/overlays.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/seismiccommon.h"

namespace isogal {
namespace {

bool isCalled(const QString& path, const QString& name)
{
    return path == name || fileNameOf(path) == name;
}

/// Returns the names of the links that now lead to @p path.
QStringList relinkDems(std::vector<LinkedFile>& dems, const QString& path, const QString& named, Feedback& feedback)
{
    const QString name = named.isEmpty() ? fileNameOf(path) : named;
    const qint64 size = QFileInfo(path).size();
    const auto isNamed = [&name](const LinkedFile& dem) { return isCalled(dem.path, name); };
    if (std::ranges::none_of(dems, isNamed) &&
        (!named.isEmpty() || !isGridFile(path) || std::ranges::count(dems, size, &LinkedFile::size) == 0))
        return {};
    const LinkedFile found = linkTo(path, feedback);
    auto old = std::ranges::find(dems, found.checksum, &LinkedFile::checksum);
    if (old == dems.end()) {
        if (std::ranges::count_if(dems, isNamed) > 1)
            throw Error("ambiguous-link", Origin{path},
                        Text::tr("more than one DEM has this name. Give the old path as the link."));
        old = std::ranges::find_if(dems, isNamed);
        if (old == dems.end())
            return {};
        feedback.inform("dem-relinked-changed",
                        Origin{path}.says(Text::tr(
                            "this is not the content that was linked, so the terrain corrections are made anew.")));
    }
    return {fileNameOf(std::exchange(*old, found).path)};
}

/// The files of layers, and the grids of bodies.
QStringList relinkOptions(Inputs& inputs, const QString& path, const QString& named)
{
    QStringList names;
    changeFiles(inputs, [&](const QString& old) {
        if (!isCalled(old, named.isEmpty() ? fileNameOf(path) : named) || (named.isEmpty() && QFileInfo::exists(old)))
            return old;
        static_cast<void>(overlayKindOf(path));
        names.append(fileNameOf(old));
        return QDir::cleanPath(QFileInfo(path).absoluteFilePath());
    });
    return names;
}

Outcome relink(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QStringList paths = expandFolders(arguments.list(param::file));
    const QString named = arguments[param::link];
    if (!named.isEmpty() && paths.size() > 1)
        throw UsageError("conflicting-options", Text::tr("A link leads to one file."));
    QStringList relinked;
    for (const QString& path : paths) {
        static_cast<void>(readFileStart(path, 1));
        relinked += relinkDems(project.inputs.dems, path, named, feedback);
        relinked += relinkSections(project, path, named, feedback);
        relinked += relinkOptions(project.inputs, path, named);
    }
    relinked.removeDuplicates();
    if (relinked.isEmpty() && !named.isEmpty())
        throw Error("unknown-link", Text::tr("The project has no link to %1.").arg(quoted(named)));
    if (relinked.isEmpty()) {
        std::vector<Answer> links;
        for (const LinkedFile& dem : project.inputs.dems) {
            if (paths.size() == 1)
                links.push_back({fileNameOf(dem.path), param::link, {dem.path}});
        }
        throw Error("unknown-link",
                    Text::tr("No linked file has the content or the name of %1.").arg(listSome(paths, 3)), links);
    }
    return {Text::tr("Relinked %1").arg(listSome(relinked, 3))};
}

} // namespace

Operation relinkOperation()
{
    Parameter files =
        inputFile(param::file, Text::tr("Files"), Text::tr("The files where they are now, or their folder."));
    files.repeated = true;
    return {.id = "relink",
            .title = Text::tr("Relink files"),
            .help = Text::tr("Points the project at DEMs, seismic files and layers' files that have moved or changed."),
            .topic = "project-file.md#linked-files",
            .menu = {.section = Menu::File, .place = 1, .icon = "link-45deg"},
            .access = Operation::Access::Edits,
            .parameters = {files,
                           {.id = param::link,
                            .label = Text::tr("In place of"),
                            .help = Text::tr("The old name or path. If unset, the link with the same content, or else "
                                             "the same name.")}},
            .run = relink};
}

} // namespace isogal
