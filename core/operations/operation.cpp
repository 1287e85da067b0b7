#include "core/operations/operation.h"

#include "core/base/text.h"
#include "core/base/utctime.h"
#include "core/base/version.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/field/transforms/params.h"
#include "core/operations/declarations.h"
#include "core/products/layers/layers.h"
#include "core/store/projectlock.h"
#include "core/store/store.h"

namespace isogal {
namespace {

/// One slip in a file name must not cost the project or a day's readings.
void protectInputs(const Operation& operation, const Project& project, const Arguments& arguments)
{
    QStringList inputs = linkedFilesOf(project.inputs) << project.path;
    QStringList outputs;
    for (const Parameter& parameter : operation.parameters) {
        if (parameter.type == Parameter::Type::InputFile || parameter.id == param::with)
            inputs += arguments.list(parameter.id);
        if (parameter.type == Parameter::Type::OutputFile)
            outputs += arguments.list(parameter.id);
    }
    for (const QString& given : std::as_const(outputs)) {
        const QString output = QFileInfo(given).canonicalFilePath();
        const auto isOutput = [&output](const QString& input) {
            return QFileInfo(input).canonicalFilePath() == output;
        };
        if (!output.isEmpty() && (std::ranges::any_of(inputs, isOutput) || isProjectFile(output)))
            throw Error("would-overwrite-input", Origin{given},
                        Text::tr("this is a project or an input, and is not overwritten. Choose another name."));
        if (outputs.count(given) > 1)
            throw UsageError("conflicting-options", Origin{given}, Text::tr("two results cannot go to one file."));
    }
}

void recordStep(Project& project, const Inputs& before, const QString& title)
{
    constexpr std::size_t mostUndoSteps = 100;
    project.undoSteps.push_back(project.stepTo(before, title));
    project.redoSteps.clear();
    if (project.undoSteps.size() > mostUndoSteps)
        project.undoSteps.erase(project.undoSteps.begin());
}

/// So that the next opening finds them in the file.
void deriveVisibleLayers(const Project& project, Feedback& feedback)
{
    Context context = project.context(feedback);
    for (const LayerSpec& layer : project.inputs.layers) {
        const bool isOwnMap = layer.kind == &layerType::map && layer.options.has(param::of);
        if (layer.isVisible() && (isOwnMap || layer.kind->work == LayerType::Work::Stored))
            static_cast<void>(productOf(context, layer));
    }
}

/// What is made from the column that stands in for the survey's map names it, and so keeps it when other data come.
void nameStandIn(Project& project, const Inputs& before, Feedback& feedback)
{
    Inputs& inputs = project.inputs;
    const bool hasNewGrid = std::ranges::count(inputs.layers, &layerType::grid, &LayerSpec::kind) >
                            std::ranges::count(before.layers, &layerType::grid, &LayerSpec::kind);
    std::vector<Item*> users;
    for (LayerSpec& layer : inputs.layers) {
        if (findParameter(layerContentParameters(layer.kind), param::of) &&
            (layer.kind == &layerType::map ? hasNewGrid : !findItem(before.layers, layer.id)))
            users.push_back(&layer);
    }
    if (before.model.bodies.empty() && !inputs.model.bodies.empty())
        users.push_back(&inputs.model);
    std::erase_if(users, [](const Item* item) { return item->options.has(param::of); });
    if (users.empty())
        return;
    Project earlier = project;
    earlier.inputs = before;
    const QString column = *earlier.context(feedback).share(rule::standInMap);
    for (Item* item : column.isEmpty() ? std::vector<Item*>() : users)
        item->options.set(param::of, column);
}

} // namespace

void completeEdit(Project& project, const Inputs& before, Feedback& feedback)
{
    bindReferences(project.inputs);
    nameStandIn(project, before, feedback);
    // Only where the edit leads, since an older project may hold a cycle elsewhere.
    for (const LayerSpec& layer : project.inputs.layers) {
        if (const LayerSpec* old = findItem(before.layers, layer.id); !old || old->definition() != layer.definition())
            refuseCycle(project.inputs, layer.id);
    }
    if (project.inputs.model.options[param::of] != before.model.options[param::of])
        refuseCycle(project.inputs, project.inputs.model.id);
    project.followMapSystem(feedback);
}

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
        list.insert(list.end(), {dataSetOperation(),   rereadOperation(),   relinkOperation(),   removeOperation(),
                                 undoOperation(),      redoOperation(),     copyOperation(),     readOperation(),
                                 anomalyOperation(),   terrainOperation(),  gridOperation(),     sourcesOperation(),
                                 transformOperation(), spectrumOperation(), roseOperation(),     contourOperation(),
                                 forwardOperation(),   contactOperation(),  downwardOperation(), depthsOperation()});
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
    const bool isOnlyShown = !project.whyReadOnly.isEmpty() && operation.mayStayUnsaved;
    const auto patience = std::chrono::seconds(project.whyReadOnly.isEmpty() ? 4 : 0);
    const ProjectLock lock =
        operation.writesProject() && !isOnlyShown ? lockForChange(project.path, patience) : nullptr;
    const LazyResults::Reporting reporting(feedback);
    Project changed = project;
    const auto unsaved = operation.writesProject() ? std::make_shared<UnsavedValues>() : nullptr;
    changed.unsaved = unsaved;
    if (operation.access == Reads && std::exchange(changed.allowsDrafts, false))
        changed.updateLater();
    feedback.begin(operation.title);
    Outcome outcome = operation.run(changed, checked, feedback);
    bindReferences(changed.inputs);
    const bool isEdited = changed.inputs != project.inputs;
    if (!isEdited && operation.access != Processes && operation.access != Navigates)
        return outcome;

    completeEdit(changed, operation.access == Navigates ? Inputs(changed.inputs) : project.inputs, feedback);
    changed.update(operation.access == Processes ? Effort::Full
                   : project.allowsDrafts        ? Effort::Draft
                                                 : Effort::Quick,
                   feedback);
    if (isOnlyShown)
        return {.summary = Text::tr("%1; not saved").arg(outcome.summary), .project = std::move(changed)};
    if (isEdited && operation.access != Navigates)
        recordStep(changed, project.inputs, outcome.summary);
    if (operation.access == Processes)
        deriveVisibleLayers(changed, feedback);
    if (operation.describe)
        operation.describe(changed, outcome);
    logDecisions(changed, project.inputs.decisions, operation.id);
    changed.history.push_back({utcNow(), operation.id, toJson(checked), outcome.summary, programVersion()});
    saveProject(changed, feedback);
    outcome.project = std::move(changed);
    return outcome;
}

Project projectFor(const Operation& operation, const QString& path, Feedback& feedback)
{
    const QFileInfo file(path);
    if (operation.access != Operation::Access::Creates || file.size() > 0 || file.isDir())
        return loadProject(path, feedback);
    Project project;
    project.path = file.absoluteFilePath();
    return project;
}

} // namespace isogal
