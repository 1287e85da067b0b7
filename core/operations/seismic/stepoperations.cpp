#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/document/links.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/io/records/params.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/operations/seismic/steps.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/linestudies.h"
#include "core/products/seismic/seismictables.h"
#include "core/products/seismic/structure.h"
#include "core/seismic/velocity/depthsection.h"

namespace isogal {

namespace {

/// One velocity for the whole line, where the step has no other use for that name.
Parameters uniformVelocityOf(const SeismicStep& step)
{
    if (step.uses != LineSection::Uses::Velocities)
        return {};
    return {numberParameter(findParameter(step.parameters, param::velocity) ? param::stackingVelocity : param::velocity,
                            Text::tr("One velocity"),
                            Text::tr("For the whole line, in place of its stacking velocities."), Unit::metrePerSecond,
                            {}, slowestVelocity, fastestVelocity)};
}

double uniformVelocityIn(const SeismicStep& step, const Arguments& arguments)
{
    const Parameters own = uniformVelocityOf(step);
    return own.empty() ? missing : arguments.number(own.front().id);
}

/// What follows the step's title in the record of how a result was made.
QString optionsTextOf(const SeismicStep& step, const Arguments& arguments)
{
    QStringList parts;
    for (const Parameter& parameter :
         step.parameters + uniformVelocityOf(step) + parametersAmong(velocityScanParameters(), step.scanOptions)) {
        if (arguments.has(parameter.id) && arguments.text(parameter.id) != u"off" &&
            (!parameter.advanced || arguments.text(parameter.id) != parameter.initial))
            parts.append(assignment(parameter.id, arguments.text(parameter.id)));
    }
    return parts.isEmpty() ? QString() : " (" + parts.join(u", ") + u')';
}

void perform(const SeismicStep& step, StepRun& run)
{
    if (step.needsSpacing)
        run.data.track().requireSpacing();
    if (const double velocity = uniformVelocityIn(step, run.arguments); isKnown(velocity))
        run.velocities = [velocity] { return uniformVelocity(velocity); };
    const QString options = optionsTextOf(step, run.arguments);
    run.method = step.title + options;
    run.englishMethod = step.englishTitle + options;
    step.run(run);
    run.data.file().warnOfSpoiledSamples(run.feedback);
}

Traces velocitiesInFile(const QString& path, const SeismicData& data, Feedback& feedback)
{
    const LineTrack& track = data.track();
    if (path.isEmpty())
        throw UsageError("missing-argument",
                         Text::tr("Give the stacking velocities: a table or a section of them, or one velocity."));
    if (!isSeismicFile(path)) {
        const auto picks =
            velocityPicksIn(SeismicTable(path, {}, feedback), QFileInfo(data.file().path()).completeBaseName(),
                            track.cmps.front(), feedback);
        static_cast<void>(dixTable(picks, feedback));
        return velocitySectionOf(picks, track);
    }
    Feedback discardedFeedback = Feedback::partOf(feedback);
    Traces velocities = SeismicData(path, {}, track, discardedFeedback).section();
    requireVelocitySection(velocities);
    static_cast<void>(dixSectionOf(velocities, feedback));
    return velocities;
}

Outcome runOnFile(const SeismicStep& step, const Arguments& arguments, Feedback& feedback)
{
    const SeismicData data = openSeismicFile(arguments, feedback);
    const LineSection::Kind kind = kindOf(data);
    if (kind > LineSection::Kind::Gathers && std::ranges::count(step.inputs, kind) == 0)
        throw Error("wrong-section-kind", Origin{data.file().path()},
                    Text::tr("its text header says that it holds: %1. This step cannot take that.")
                        .arg(sectionKinds()[static_cast<int>(kind)].label.toLower()));
    StepRun run{data, arguments, feedback};
    for (const SeismicStep::Output& output : step.outputs) {
        if (const QString path = arguments.text(output.id.isEmpty() ? param::output : ParamName(output.id));
            !path.isEmpty())
            run.targets[output.id] = {checkedSegyName(path), output.kind.value_or(kind)};
    }
    run.velocities = [&] { return velocitiesInFile(arguments[param::velocities], data, feedback); };
    if (step.uses == LineSection::Uses::Picks && arguments.has(param::velocities))
        run.guide = run.velocities();
    run.moveout = [&] {
        return moveoutIn(SeismicTable(arguments[param::horizon], {}, feedback), data.track().offsets);
    };
    perform(step, run);
    return withReport(written(arguments), run.report);
}

/// Never that of a file that exists, since undo may lead back to it.
QString unusedSectionPath(const Project& project, const QString& line, const QString& section)
{
    const QFileInfo file(project.path);
    const QDir folder(file.dir().filePath(file.completeBaseName() + "-seismic"));
    if (!folder.mkpath("."))
        throw Error("cannot-create-folder", Origin{folder.path()},
                    Text::tr("the folder for the results cannot be made."));
    QString stem = (line.left(50) + u'-' + section.left(50));
    for (QChar& letter : stem)
        letter = letter.isLetterOrNumber() ? letter : u'-';
    QString path = folder.filePath(stem + ".sgy");
    for (int repeat = 2; QFileInfo::exists(path); ++repeat)
        path = folder.filePath(stem + u'.' + formatInteger(repeat) + ".sgy");
    return path;
}

/// A result replaces an earlier one of its name, but never a file that was added, nor what it is made from.
QString resultNameFor(const SeismicStep& step, const SeismicLine& line, const LineSection& input, const QString& wanted)
{
    QStringList kept;
    for (const LineSection* section = &input; section; section = findSection(line, section->parent))
        kept.append(section->name);
    for (const LineSection& section : line.sections) {
        if (section.parent.isEmpty())
            kept.append(section.name);
    }
    const auto isKept = [&](const QString& name) {
        return std::ranges::any_of(step.outputs, [&](const SeismicStep::Output& output) {
            return kept.contains(output.id.isEmpty() ? name : name + u'-' + output.id);
        });
    };
    const QString stem = step.id == u"analyse" ? "velocities" : step.id;
    QString name = wanted.isEmpty() ? stem : wanted;
    for (int repeat = 2; wanted.isEmpty() && isKept(name); ++repeat)
        name = stem + u'-' + formatInteger(repeat);
    requireFreeName(name, isKept(name));
    return name;
}

Outcome runOnLine(const SeismicStep& step, Project& project, Arguments arguments, Feedback& feedback)
{
    SeismicSpec& seismic = project.inputs.seismic;
    SeismicLine& line = seismic.lines[seismic.indexOfLine(arguments[param::line])];
    const SeismicLine before = line;
    const LineTrack track = trackFrom(project.files.value(line.track));
    const bool followsVelocities = step.inputs.front() == LineSection::Kind::Gathers &&
                                   (step.uses != LineSection::Uses::Nothing || step.id == u"statics");
    const LineSection& input = sectionFor(before,
                                          arguments.has(param::of) || !followsVelocities
                                              ? arguments[param::of]
                                              : usualGathersOf(before, step.uses == LineSection::Uses::Picks),
                                          step.inputs);
    const QString name = resultNameFor(step, before, input, arguments[param::name]);
    const auto nameOf = [&name](const SeismicStep::Output& output) {
        return output.id.isEmpty() ? name : name + u'-' + output.id;
    };
    for (const ParamName& id : step.scanOptions)
        arguments.set(id, seismic.options.text(id));

    const SeismicData data = openSection(before, input, track, feedback);
    StepRun run{data, arguments, feedback};
    for (const SeismicStep::Output& output : step.outputs)
        run.targets[output.id] = {unusedSectionPath(project, line.name, nameOf(output)),
                                  output.kind.value_or(input.kind)};
    run.velocities = [&] { return lineVelocitiesOf(before, track, feedback); };
    if (step.uses == LineSection::Uses::Picks && !line.velocities.empty())
        run.guide = velocitySectionOf(line.velocities, track);
    run.moveout = [&] {
        const SeismicState state{project.inputs.seismic, project.results->seismic};
        return HorizonOnLine(state, arguments[param::horizon], before.name, {}, feedback).moveout();
    };
    perform(step, run);

    const LineSection::Uses uses = isKnown(uniformVelocityIn(step, arguments)) ? LineSection::Uses::Nothing : step.uses;
    QStringList made;
    for (const SeismicStep::Output& output : step.outputs) {
        std::erase_if(line.sections, [&](const LineSection& old) { return old.name == nameOf(output); });
        line.sections.push_back({made.emplace_back(nameOf(output)), output.kind.value_or(input.kind),
                                 linkTo(run.targets.at(output.id).first, "SEG-Y", feedback), output.unit, input.name,
                                 uses, basisOf(before, input, uses),
                                 (output.id.isEmpty() ? QString() : output.label + ": ") + run.method});
    }
    return withReport({Text::tr("Made %1 from %2 on the line %3").arg(listSome(made), input.name, line.name)},
                      run.report);
}

Operation fileOperationOf(const SeismicStep& step)
{
    const QString filter = Text::tr("SEG-Y (*.sgy *.segy)");
    Parameters parameters{seismicFileParameter(), outputFile(Text::tr("A .sgy file."), filter, true)};
    if (step.uses != LineSection::Uses::Nothing)
        parameters.push_back({.id = param::velocities,
                              .label = Text::tr("Velocities"),
                              .help = Text::tr("A table with cdp, time_ms and velocity, or a section of velocities."),
                              .type = Parameter::Type::InputFile});
    if (step.id == u"statics")
        parameters.push_back({.id = param::horizon,
                              .label = Text::tr("Horizon"),
                              .help = Text::tr("A table with distance_m, t0_ms and stacking_velocity."),
                              .type = Parameter::Type::InputFile,
                              .required = true});
    parameters = parameters + uniformVelocityOf(step) + step.parameters +
                 parametersAmong(velocityScanParameters(), step.scanOptions);
    for (const SeismicStep::Output& output : std::span(step.outputs).subspan(1))
        parameters.push_back({.id = ParamName(output.id),
                              .label = output.label,
                              .help = Text::tr("%1, as a further .sgy file.").arg(output.label),
                              .type = Parameter::Type::OutputFile,
                              .fileFilter = filter,
                              .advanced = output.id != u"difference"});
    return {.id = "seismic " + step.id,
            .title = Text::tr("%1 (SEG-Y file)").arg(step.title),
            .help = step.help,
            .topic = "seismic-processing.md",
            .menu = {.section = Menu::SeismicSteps},
            .parameters = parameters + seismicReadingParameters(),
            .run = [&step](Project&, const Arguments& arguments, Feedback& feedback) {
                return runOnFile(step, arguments, feedback);
            }};
}

Operation lineOperationOf(const SeismicStep& step)
{
    Parameters parameters{lineNameParameter(), sectionParameter()};
    if (step.id == u"statics")
        parameters.push_back({.id = param::horizon,
                              .label = Text::tr("Horizon"),
                              .help = Text::tr("One that is picked on the line."),
                              .required = true});
    const Parameter name{.id = param::name,
                         .label = Text::tr("Result's name"),
                         .help = Text::tr("It replaces a result of that name. If unset, the step's."),
                         .advanced = true};
    return {.id = "line " + step.id,
            .title = Text::tr("%1 (seismic line)").arg(step.title),
            .help = step.help,
            .topic = "seismic-processing.md",
            .access = Operation::Access::Edits,
            .parameters = parameters + uniformVelocityOf(step) + step.parameters + Parameters{name},
            .run = [&step](Project& project, const Arguments& arguments, Feedback& feedback) {
                return runOnLine(step, project, arguments, feedback);
            }};
}

} // namespace

std::vector<Operation> seismicStepOperations()
{
    std::vector<Operation> all;
    for (const SeismicStep& step : seismicSteps())
        all.insert(all.end(), {fileOperationOf(step), lineOperationOf(step)});
    return all;
}

} // namespace isogal
