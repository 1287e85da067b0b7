#include "core/base/params.h"
#include "core/base/text.h"
#include "core/document/references.h"
#include "core/document/settings.h"
#include "core/field/transforms/params.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/project/params.h"
#include "core/reduction/convention.h"
#include "core/reduction/params.h"
#include "core/survey/stationnames.h"

namespace isogal {
namespace {

/// The name under which a datum entered earlier for this station is kept: renaming leaves the inputs alone.
QString nameBeforeRenames(const QString& shown, const Inputs& inputs)
{
    for (const auto& entry : inputs.datum) {
        QString name = entry.first;
        for (const Edit& edit : inputs.edits)
            name = edit.kind == Edit::Kind::Rename && edit.station == name ? edit.text : name;
        if (name == shown)
            return entry.first;
    }
    return shown;
}

Outcome enterDatum(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    const std::vector<CatalogueRow>& rows = project.results->catalogue.rows;
    const auto exists = [&rows](const QString& name) {
        return std::ranges::count(rows, name, &CatalogueRow::station) > 0;
    };
    const QString typed = arguments[param::station].trimmed();
    const QString shown = exists(typed) ? typed : withoutTrailingZeros(typed);
    const QString station = nameBeforeRenames(shown, project.inputs);
    if (arguments[param::clear] == arguments.has(param::gravity))
        throw UsageError("conflicting-options", Text::tr("Give the station's gravity, or clear it, but not both."));
    if (arguments[param::clear]) {
        if (project.inputs.datum.erase(station) == 0)
            throw Error("no-entered-datum",
                        Text::tr("No gravity was entered by hand for station %1.").arg(quoted(station)));
        return {Text::tr("Cleared the datum of %1").arg(station)};
    }
    if (!exists(shown))
        throw Error("unknown-station", Text::tr("The project has no station %1.").arg(quoted(station)));
    const double gradient = arguments[param::gradient];
    const auto system = !arguments.has(param::system)            ? Datum::System::Unstated
                        : arguments[param::system] == u"potsdam" ? Datum::System::Potsdam
                                                                 : Datum::System::Igsn71;
    project.inputs.datum[station] = {
        arguments[param::gravity] + arguments[param::height] * knownOr(gradient, normalGradient), arguments[param::sd],
        isKnown(gradient) ? std::optional(gradient) : std::nullopt, system};
    return {Text::tr("Set the datum of %1 to %2 mGal").arg(shown, arguments.text(param::gravity))};
}

/// Returns the assignments as they were stored.
QStringList applySettings(Project& project, QStringList assignments, Feedback& feedback)
{
    // A convention goes first, so that it overrides nothing that is set beside it.
    std::stable_partition(assignments.begin(), assignments.end(),
                          [](const QString& one) { return splitAssignment(one).first == u"convention"; });
    Arguments& settings = project.inputs.settings;
    QStringList stored;
    for (const QString& assignment : std::as_const(assignments)) {
        const auto [key, value] = splitAssignment(assignment);
        settings.set(key, {});
        settings.add(key, value);
        settings = settings.checked(settingParameters());
        if (key == param::convention)
            applyConvention(settings);
        else
            dropBrokenConvention(settings);
        if (!findParameter(settingParameters(), key)->reference.families.empty() && !value.isEmpty()) {
            Context context = project.context(feedback);
            settings.set(key, dataColumnKeyOf(context, value));
        }
        stored.append(key + u'=' + spelled(project.inputs, settings.text(key)));
    }
    return stored;
}

Outcome set(Project& project, const Arguments& arguments, Feedback& feedback)
{
    return {Text::tr("Set %1").arg(listSome(applySettings(project, arguments[param::setting], feedback), 4))};
}

Outcome process(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QStringList stored = applySettings(project, arguments[param::set], feedback);
    return {stored.isEmpty() ? Text::tr("Processed") : Text::tr("Processed with %1").arg(listSome(stored, 4))};
}

/// Returns the title of the step taken.
QString takeStep(Project& project, std::vector<Step>& from, std::vector<Step>& to, const char* id,
                 const QString& ifNone)
{
    if (from.empty())
        throw Error(id, ifNone);
    to.push_back(project.stepTo(project.inputs, from.back().title));
    project.inputs = project.inputsOf(from.back());
    from.pop_back();
    return to.back().title;
}

Outcome undo(Project& project, const Arguments& /*arguments*/, Feedback& /*feedback*/)
{
    return {Text::tr("Undone: %1")
                .arg(takeStep(project, project.undoSteps, project.redoSteps, "nothing-to-undo",
                              Text::tr("There is nothing to undo.")))};
}

Outcome redo(Project& project, const Arguments& /*arguments*/, Feedback& /*feedback*/)
{
    return {Text::tr("Redone: %1")
                .arg(takeStep(project, project.redoSteps, project.undoSteps, "nothing-to-redo",
                              Text::tr("There is nothing to redo.")))};
}

Parameter settingsParameter(const ParamName& id, bool isPositional)
{
    return {.id = id,
            .label = Text::tr("Settings"),
            .help = Text::tr("KEY=VALUE; an empty value restores the default."),
            .positional = isPositional,
            .required = isPositional,
            .repeated = true};
}

} // namespace

Operation datumOperation()
{
    using enum Parameter::Type;
    return {
        .id = "datum",
        .title = Text::tr("Base station's gravity"),
        .help = Text::tr("Gives a station a known gravity, which puts the network on an absolute level."),
        .topic = "methods.md#adjustment",
        .menu = {.section = Menu::Survey, .place = 4, .icon = "triangle", .keys = "Ctrl+B"},
        .access = Operation::Access::Edits,
        .parameters = {{.id = param::station,
                        .label = Text::tr("Station"),
                        .help = Text::tr("Its name in the readings."),
                        .type = Station,
                        .positional = true,
                        .required = true},
                       {.id = param::gravity,
                        .label = Text::tr("Gravity"),
                        .help = Text::tr("Such as 978654.321."),
                        .type = Number,
                        .unit = Unit::milliGal,
                        .min = -1e6,
                        .max = 1e6,
                        .positional = true},
                       {.id = param::sd,
                        .label = Text::tr("Standard error"),
                        .help = Text::tr("0 holds the station fixed."),
                        .type = Number,
                        .unit = Unit::milliGal,
                        .initial = "0",
                        .min = 0,
                        .max = 1000},
                       {.id = param::height,
                        .label = Text::tr("Height"),
                        .help = Text::tr("Above the mark, at which the value holds."),
                        .type = Number,
                        .unit = Unit::metre,
                        .initial = "0",
                        .min = -10,
                        .max = 10,
                        .advanced = true},
                       {.id = param::gradient,
                        .label = Text::tr("Vertical gradient"),
                        .help = Text::tr("The fall of gravity with height at this station, for the value and for its "
                                         "readings. If unset, the normal one."),
                        .type = Number,
                        .unit = Unit::milliGalPerMetre,
                        .min = 0.05,
                        .max = 1,
                        .advanced = true},
                       {.id = param::system,
                        .label = Text::tr("System"),
                        .help = Text::tr("Lets a mix of systems, or a normal gravity on another level, be warned of."),
                        .type = OneOf,
                        .choices = {{"igsn71", "IGSN71"}, {"potsdam", Text::tr("Potsdam")}},
                        .advanced = true},
                       {.id = param::clear,
                        .label = Text::tr("Clear"),
                        .help = Text::tr("Removes the value entered earlier."),
                        .type = Flag,
                        .advanced = true}},
        .run = enterDatum};
}

Operation setOperation()
{
    return {.id = "set",
            .title = Text::tr("Change settings"),
            .help = Text::tr("Stores settings and updates the results, leaving a large map out of date."),
            .dialog = Operation::Dialog::None,
            .access = Operation::Access::Edits,
            .parameters = {settingsParameter(param::setting, true)},
            .run = set};
}

Operation processOperation()
{
    return {.id = "process",
            .title = Text::tr("Process the survey"),
            .help = Text::tr("Stores settings and brings all results up to date, as far as the data allow."),
            .menu = {.section = Menu::Survey, .place = 5, .icon = "arrow-repeat", .keys = "F5"},
            .dialog = Operation::Dialog::None,
            .access = Operation::Access::Processes,
            .parameters = {settingsParameter(param::set, false)},
            .run = process};
}

Operation undoOperation()
{
    return {.id = "undo",
            .title = Text::tr("Undo"),
            .help = Text::tr("Takes back the last change."),
            .dialog = Operation::Dialog::None,
            .access = Operation::Access::Navigates,
            .run = undo};
}

Operation redoOperation()
{
    return {.id = "redo",
            .title = Text::tr("Redo"),
            .help = Text::tr("Makes the last undone change again."),
            .dialog = Operation::Dialog::None,
            .access = Operation::Access::Navigates,
            .run = redo};
}

} // namespace isogal
