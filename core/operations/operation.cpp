#include "core/operations/operation.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/base/version.h"
#include "core/operations/declarations.h"
#include "core/project/projectlock.h"
#include "core/project/store.h"

namespace isogal {
namespace {

/// One slip in a file name must not cost the project or a day's readings.
void protectInputs(const Operation& operation, const Project& project, const Arguments& arguments)
{
    QStringList inputs{project.path};
    QStringList outputs;
    for (const Parameter& parameter : operation.parameters) {
        if (parameter.type == Parameter::Type::InputFile || parameter.id == u"with")
            inputs += arguments.list(parameter.id);
        if (parameter.type == Parameter::Type::OutputFile)
            outputs += arguments.list(parameter.id);
    }
    for (const LinkedFile& dem : project.inputs.dems)
        inputs.append(dem.path);
    for (const SeismicLine& line : project.inputs.seismic.lines) {
        for (const LineSection& section : line.sections)
            inputs.append(section.file.path);
    }
    for (const LayerSpec& layer : project.inputs.layers)
        inputs += layer.options.list("file");
    for (const BodySpec& body : project.inputs.model.bodies) {
        for (const QString& id : bodyFileOptions())
            inputs += body.options.list(id);
    }
    for (const QString& given : std::as_const(outputs)) {
        const QString output = QFileInfo(given).canonicalFilePath();
        const auto isOutput = [&output](const QString& input) {
            return QFileInfo(input).canonicalFilePath() == output;
        };
        if (!output.isEmpty() && (std::ranges::any_of(inputs, isOutput) || isProjectFile(output)))
            throw Error(Origin{given},
                        Text::tr("this is a project or an input, and is not overwritten. Choose another name."));
        if (outputs.count(given) > 1)
            throw UsageError(Origin{given}, Text::tr("two results cannot go to one file."));
    }
}

void recordStep(Project& project, const Inputs& before, const QString& title)
{
    constexpr std::size_t mostUndoSteps = 100;
    project.undoSteps.push_back({title, before});
    project.redoSteps.clear();
    if (project.undoSteps.size() > mostUndoSteps)
        project.undoSteps.erase(project.undoSteps.begin());
}

} // namespace

const std::vector<Operation>& operations()
{
    static const std::vector<Operation> all = [] {
        std::vector<Operation> list{
            demoOperation(),   importOperation(),  fieldBookOperation(), meterOperation(),      datumOperation(),
            setOperation(),    processOperation(), decideOperation(),    sphericityOperation(), densityOperation(),
            zonesOperation(),  layerOperation(),   profileOperation(),   crossPlotOperation(),  sheetOperation(),
            bodyOperation(),   modelOperation(),   sectionOperation(),   fitOperation(),        stripOperation(),
            exportOperation(), reportOperation()};
        std::ranges::move(surveyEditOperations(), std::back_inserter(list));
        list.insert(list.end(),
                    {rereadOperation(), relinkOperation(), removeOperation(), undoOperation(), redoOperation(),
                     copyOperation(), readOperation(), anomalyOperation(), terrainOperation(), gridOperation(),
                     sourcesOperation(), transformOperation(), spectrumOperation(), roseOperation(), contourOperation(),
                     forwardOperation(), contactOperation(), downwardOperation(), depthsOperation()});
        for (const auto family : {seismicFileOperations, seismicStudyOperations, lineOperations, lineOutputOperations,
                                  seismicStepOperations, horizonOperations, pickingOperations, wellOperations})
            std::ranges::move(family(), std::back_inserter(list));
        return list;
    }();
    return all;
}

const Operation* findOperation(QStringView id)
{
    const auto found = std::ranges::find(operations(), id, &Operation::id);
    return found == operations().end() ? nullptr : &*found;
}

Outcome runOperation(const Operation& operation, const Project& project, const Arguments& arguments, Feedback& feedback)
{
    using enum Operation::Access;
    const Arguments checked = arguments.checked(operation.parameters);
    protectInputs(operation, project, checked);
    // A read-only project is still to be looked at, and that takes choosing its layers and colours.
    const bool isOnlyShown = !project.whyReadOnly.isEmpty() && !operation.changesResults;
    const auto patience = std::chrono::seconds(project.whyReadOnly.isEmpty() ? 4 : 0);
    const ProjectLock lock =
        operation.writesProject() && !isOnlyShown ? lockForChange(project.path, patience) : nullptr;
    Project changed = project;
    if (operation.access == Reads && changed.results->hasDraft())
        changed.update(Effort::Quick, feedback);
    feedback.begin(operation.title);
    Outcome outcome = operation.run(changed, checked, feedback);
    const bool isEdited = changed.inputs != project.inputs;
    if (!isEdited && operation.access != Processes && operation.access != Navigates)
        return outcome;

    if (isOnlyShown)
        return {.summary = Text::tr("%1; not saved").arg(outcome.summary), .project = std::move(changed)};
    if (isEdited && operation.access != Navigates)
        recordStep(changed, project.inputs, outcome.summary);
    const bool needsUpdate = operation.changesResults || project.revision == 0;
    if (needsUpdate)
        changed.update(operation.access == Processes ? Effort::Full
                       : project.allowsDrafts        ? Effort::Draft
                                                     : Effort::Quick,
                       feedback);
    if (operation.describe)
        operation.describe(changed, outcome);
    logDecisions(changed, project.inputs.decisions, operation.id);
    changed.history.push_back({utcNow(), operation.id, toJson(checked), outcome.summary, programVersion()});
    (needsUpdate ? saveProject : saveInputs)(changed, feedback);
    outcome.project = std::move(changed);
    return outcome;
}

Project projectFor(const Operation& operation, const QString& path, Feedback& feedback)
{
    const QFileInfo file(path);
    if (operation.access != Operation::Access::Creates || file.size() > 0 || file.isDir())
        return operation.readsResults ? loadProject(path, feedback) : loadInputs(path, feedback);
    Project project;
    project.path = file.absoluteFilePath();
    return project;
}

} // namespace isogal
