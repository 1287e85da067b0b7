#include "core/base/params.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/sample/samplefiles.h"
#include "core/sample/sampleseismic.h"

namespace isogal {
namespace {

/// As a user would, but as one step.
void addSampleSeismic(Project& project, const QString& folder, Feedback& feedback)
{
    const SampleSeismic sample = writeSampleSeismic(folder, feedback);
    const auto apply = [&](const QString& id, const Arguments& arguments) {
        const Operation& operation = *findOperation(id);
        operation.run(project, arguments.checked(operation.parameters), feedback);
    };
    apply("seismic set", {{param::option, assignment(param::datum, compact(SampleSeismic::datum))},
                          {param::option, assignment(param::slowest, "2000")},
                          {param::option, assignment(param::fastest, "4000")}});
    for (const QString& path : sample.lines)
        apply("line add", {{param::file, path}, {param::crs, sample.crs}});
    for (const QString& path : sample.wells)
        apply("wells import", {{param::table, path}, {param::crs, sample.crs}});
    apply("line analyse", {{param::line, sample.prestackLine}});
    apply("line stack", {{param::line, sample.prestackLine}});
    apply("horizon add", {{param::horizon, "Marker"}});
    apply("horizon add",
          {{param::horizon, "Basement"}, {param::option, assignment(param::faults, pointsToText(sample.fault))}});
    Feedback discardedFeedback = Feedback::partOf(feedback);
    project.update(Effort::Quick, discardedFeedback);
    for (const SampleSeismic::Seed& seed : sample.seeds)
        apply("horizon track", {{param::horizon, seed.horizon},
                                {param::line, seed.line},
                                {param::point, pointsToText(std::array{seed.place})}});
}

Outcome makeDemo(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const QString folder = arguments[param::folder];
    Arguments files;
    for (const QString& path : writeSampleFiles(folder, feedback))
        files.add(param::file, path);

    // A sample that is there already may hold the user's own edits, so it is added to and never replaced.
    const Operation importing = importOperation();
    Project project = projectFor(importing, QDir(folder).filePath("demo.gpkg"), feedback);
    Feedback quiet = Feedback::partOf(feedback);
    project = runOperation(importing, project, files, quiet).project.value_or(project);
    Arguments naming;
    if (!project.inputs.settings.has(param::title)) {
        naming.add(param::set, assignment(param::title, Text::tr("Synthetic sample survey")));
        if (project.inputs.seismic.lines.empty())
            addSampleSeismic(project, folder, quiet);
    }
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
            .topic = "sample.md",
            .parameters = {{.id = param::folder,
                            .label = Text::tr("Folder"),
                            .help = Text::tr("It is created if need be."),
                            .type = Parameter::Type::Folder,
                            .positional = true,
                            .required = true}},
            .run = makeDemo};
}

} // namespace isogal
