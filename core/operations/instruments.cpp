#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/records/fieldbook.h"
#include "core/operations/declarations.h"

namespace isogal {
namespace {

Outcome describeMeter(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    const QString name = arguments.text("name").trimmed();
    if (std::ranges::count(project.results->survey.trips, name, &Trip::meter) == 0)
        throw Error(
            Text::tr("The project has no meter %1. They are listed by: export PROJECT meters.").arg(excerpt(name)));
    Arguments meter = arguments.flag("replace") ? Arguments() : project.inputs.meters[name];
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
    const QString name = arguments.has("name")
                             ? arguments.text("name")
                             : QString("Field book %1 %2").arg(arguments.text("meter"), arguments.text("date"));
    std::vector<Source>& sources = project.inputs.sources;
    const auto existing = std::ranges::find(sources, name, &Source::name);
    if (existing != sources.end() && (!arguments.has("name") || !existing->options.flag(fieldBookFlag)))
        throw Error(
            Text::tr(
                "The project already has %1. Give this page a name of its own; a field book's own name replaces it.")
                .arg(excerpt(name)));
    const QByteArray bytes = fieldBookToCsv(arguments);
    Source source{name,
                  checksumOf(bytes),
                  {{"as", "readings"}, {fieldBookFlag, "on"}, {"utc-offset", arguments.text("utc-offset")}}};
    project.files.insert(source.checksum, bytes);
    project.read(source, feedback);
    if (existing == sources.end())
        sources.push_back(source);
    else
        *existing = source;
    return {Text::tr("Entered %1").arg(name)};
}

} // namespace

Operation meterOperation()
{
    const Parameter name{.id = "name",
                         .label = Text::tr("Meter"),
                         .help = Text::tr("Its name in the readings."),
                         .type = Parameter::Type::Meter,
                         .positional = true,
                         .required = true};
    const Parameter replace{.id = "replace",
                            .label = Text::tr("Replace"),
                            .help = Text::tr("Forgets whatever is not given here."),
                            .type = Parameter::Type::Flag,
                            .advanced = true};
    return {.id = "meter",
            .title = Text::tr("Describe a meter"),
            .help = Text::tr("Gives a meter its scale factors, tables, error and drift limit."),
            .access = Operation::Access::Edits,
            .parameters = Parameters{name} + meterParameters() + Parameters{replace},
            .run = describeMeter};
}

Operation fieldBookOperation()
{
    return {.id = "fieldbook",
            .title = Text::tr("Field book"),
            .help = Text::tr("Enters a day's readings from a field book. They are kept in the project as a table."),
            .access = Operation::Access::Creates,
            .parameters = fieldBookParameters(),
            .run = enterFieldBook};
}

} // namespace isogal
