#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/params.h"
#include "core/io/records/fieldbook.h"
#include "core/io/records/params.h"
#include "core/io/tables/params.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/survey/params.h"

namespace isogal {
namespace {

Outcome describeMeter(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    const QString name = arguments[param::name].trimmed();
    if (std::ranges::count(project.results->survey.trips, name, &Trip::meter) == 0)
        throw Error(
            "unknown-meter",
            Text::tr("The project has no meter %1. They are listed by: export PROJECT meters.").arg(quoted(name)));
    Arguments meter = arguments[param::replace] ? Arguments() : project.inputs.meters[name];
    for (const Parameter& parameter : meterParameters()) {
        if (arguments.has(parameter.id))
            meter.set(parameter.id, {});
        for (const QString& value : arguments.list(parameter.id))
            meter.add(parameter.id, value);
    }
    static_cast<void>(Meter(meter));
    project.inputs.meters[name] = meter;
    if (meter.ids().isEmpty())
        project.inputs.meters.erase(name);
    return {Text::tr("Described meter %1").arg(name)};
}

Outcome enterFieldBook(Project& project, const Arguments& arguments, Feedback& feedback)
{
    // Not translated: it names the source, and is how a day that is entered twice is noticed.
    const QString name = arguments.has(param::name)
                             ? arguments[param::name]
                             : QString("Field book %1 %2").arg(arguments[param::meter], arguments[param::date]);
    std::vector<Source>& sources = project.inputs.sources;
    const auto existing = std::ranges::find(sources, name, &Source::file);
    if (existing != sources.end() && (!arguments.has(param::name) || !existing->options[param::fieldbook]))
        throw Error(
            "invalid-name",
            Text::tr(
                "The project already has %1. Give this page a name of its own; a field book's own name replaces it.")
                .arg(quoted(name)));
    putSource(project, name, fieldBookToCsv(arguments),
              {{param::as, "readings"}, {param::fieldbook, "on"}, {param::utcOffset, arguments.text(param::utcOffset)}},
              feedback);
    return {Text::tr("Entered %1").arg(name)};
}

} // namespace

Operation meterOperation()
{
    const Parameter name{.id = param::name,
                         .label = Text::tr("Meter"),
                         .help = Text::tr("Its name in the readings."),
                         .type = Parameter::Type::Meter,
                         .positional = true,
                         .required = true};
    const Parameter replace{.id = param::replace,
                            .label = Text::tr("Replace"),
                            .help = Text::tr("Forgets whatever is not given here."),
                            .type = Parameter::Type::Flag,
                            .advanced = true};
    return {.id = "meter",
            .title = Text::tr("Describe a meter"),
            .help = Text::tr("Gives a meter its scale factors, tables, error and drift limit."),
            .topic = "methods.md#readings",
            .menu = {.section = Menu::Survey, .place = 2, .icon = "speedometer2"},
            .access = Operation::Access::Edits,
            .parameters = Parameters{name} + meterParameters() + Parameters{replace},
            .run = describeMeter};
}

Operation fieldBookOperation()
{
    return {.id = "fieldbook",
            .title = Text::tr("Field book"),
            .help = Text::tr("Enters a day's readings from a field book. They are kept in the project as a table."),
            .topic = "window.md#the-field-book",
            .menu = {.section = Menu::Survey, .place = 1, .icon = "journal-text"},
            .access = Operation::Access::Creates,
            .parameters = fieldBookParameters(),
            .run = enterFieldBook};
}

} // namespace isogal
