#include "core/base/text.h"
#include "core/operations/declarations.h"
#include "core/sample/samplefiles.h"

namespace isogal {
namespace {

Outcome makeDemo(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const QString folder = arguments.text("folder");
    Arguments files;
    for (const QString& path : writeSampleFiles(folder, feedback))
        files.add("file", path);

    // A sample that is there already may hold the user's own edits, so it is added to and never replaced.
    const Operation importing = importOperation();
    Project project = projectFor(importing, QDir(folder).filePath("demo.gpkg"), feedback);
    Feedback quiet = Feedback::partOf(feedback);
    project = runOperation(importing, project, files, quiet).project.value_or(project);
    Arguments naming;
    if (!project.inputs.settings.has("title"))
        naming.add("set", "title=" + Text::tr("Synthetic sample survey"));
    Outcome outcome = runOperation(processOperation(), project, naming, quiet);
    outcome.summary = Text::tr("The synthetic sample survey is in %1").arg(project.path);
    return outcome;
}

} // namespace

Operation demoOperation()
{
    return {.id = "demo",
            .title = Text::tr("Sample survey"),
            .help = Text::tr("Writes the raw files of a synthetic survey, and processes them into FOLDER/demo.gpkg."),
            .parameters = {{.id = "folder",
                            .label = Text::tr("Folder"),
                            .help = Text::tr("It is created if need be."),
                            .type = Parameter::Type::Folder,
                            .positional = true,
                            .required = true}},
            .run = makeDemo};
}

} // namespace isogal
