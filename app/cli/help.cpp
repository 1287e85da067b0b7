#include "app/cli/help.h"

#include "app/cli/params.h"
#include "core/base/text.h"
#include "core/document/layerspec.h"
#include "core/document/modelspec.h"
#include "core/document/settings.h"
#include "core/operations/params.h"
#include "core/products/layers/layertypes.h"

namespace isogal {
namespace {

/// A term in the left column and its wrapped explanation in the right.
QString entry(const QString& term, const QString& text)
{
    constexpr qsizetype indent = 28;
    constexpr qsizetype width = 100;
    QStringList lines{"  " + term};
    if (lines.last().size() >= indent - 1)
        lines.append(QString());
    for (const QString& word : text.split(u' ', Qt::SkipEmptyParts)) {
        if (lines.last().size() + word.size() >= width)
            lines.append(QString());
        lines.last() = lines.last().leftJustified(indent - 1) + u' ' + word;
    }
    return lines.join(u'\n') + u'\n';
}

QString explanation(const Parameter& parameter)
{
    QStringList ids;
    for (const Choice& choice : parameter.choices)
        ids.append(choice.id);
    QStringList parts{parameter.help};
    if (!ids.isEmpty())
        parts.append(Text::tr("One of: %1.").arg(ids.join(u", ")));
    if (!parameter.unit.isEmpty())
        parts.append(Text::tr("In %1.").arg(parameter.unit.shown()));
    if (!parameter.initial.isEmpty())
        parts.append(Text::tr("Default: %1.").arg(parameter.initial));
    if (parameter.repeated && !parameter.positional)
        parts.append(Text::tr("May be repeated."));
    return parts.join(u' ');
}

QString term(const Parameter& parameter)
{
    using enum Parameter::Type;
    if (parameter.positional)
        return parameter.id.toUpper() + (parameter.repeated ? "..." : "");
    const QString option = parameter.id == param::output ? QString("-o") : "--" + parameter.id;
    if (parameter.type == Flag)
        return option;
    return option + (parameter.type == InputFile || parameter.type == OutputFile ? " FILE" : " VALUE");
}

QString entries(const Parameters& parameters)
{
    QString text;
    for (const Parameter& parameter : parameters)
        text += entry(term(parameter), explanation(parameter));
    return text + entry("--explain", Text::tr("Lists the results that had to be computed, and why.")) +
           entry("--message-ids", Text::tr("Puts its id after each warning and error.")) +
           entry("--threads N", Text::tr("Uses at most N threads.")) +
           entry("--language VALUE", Text::tr("Of messages and printed pages: en, ru, or auto for the system's."));
}

QString optionsHelp(const QString& heading, const Parameters& options)
{
    QString text = u'\n' + heading + u'\n';
    for (const Parameter& option : options)
        text += entry(option.id, explanation(option));
    return text;
}

/// Each kind with its own options, and then those of style once.
QString layerHelp()
{
    QString text;
    Parameters styles;
    for (const Choice& choice : layerKinds()) {
        const LayerType* kind = layerTypeNamed(choice.id);
        text += optionsHelp(choice.id + ": " + choice.label, layerContentParameters(kind));
        for (const Parameter& option : layerStyleParameters(kind)) {
            if (!findParameter(styles, option.id))
                styles.push_back(option);
        }
    }
    return text + optionsHelp(Text::tr("Style, where the kind has a use for it:"), styles);
}

QString spellingOf(const Operation& operation)
{
    QStringList words = operation.id.split(u' ');
    if (operation.access != Operation::Access::None)
        words.insert(1, "PROJECT");
    return words.join(u' ');
}

QString commandHelp(const Operation& operation)
{
    QString usage = "isogal " + spellingOf(operation);
    for (const Parameter& parameter : operation.parameters) {
        if (parameter.required || parameter.positional)
            usage += parameter.required ? u' ' + term(parameter) : " [" + term(parameter) + u']';
    }
    QString text =
        Text::tr("Usage: %1 [options]").arg(usage) + "\n\n" + operation.help + "\n\n" + entries(operation.parameters);
    if (operation.id == u"process" || operation.id == u"set")
        text += optionsHelp(Text::tr("Settings:"), settingParameters());
    if (operation.id == u"layer")
        text += layerHelp();
    if (operation.id == u"model")
        text += optionsHelp(Text::tr("Options"), modelParameters());
    const QHash<QString, Parameters (*)()> options{{"seismic set", seismicParameters},
                                                   {"line set", lineParameters},
                                                   {"horizon add", horizonParameters},
                                                   {"horizon set", horizonParameters}};
    if (options.contains(operation.id))
        text += optionsHelp(Text::tr("Options"), options[operation.id]());
    for (const Choice& kind : operation.id == u"body" ? bodyKinds() : std::vector<Choice>())
        text += optionsHelp(kind.id + ": " + kind.label, bodyParameters(chosen<BodySpec::Kind>(bodyKinds(), kind.id)));
    return text;
}

} // namespace

const Parameters& windowParameters()
{
    static const Parameters parameters{
        {.id = param::view,
         .help =
             Text::tr("The view to open the window on: trips, network, review, catalogue, map, terrain, density, "
                      "sphericity, model or seismic. That takes /PAGE/LINE/HORIZON too, as in seismic/velocities/L1.")},
        {.id = param::station, .help = Text::tr("The station to select.")},
        {.id = param::screenshot,
         .help = Text::tr("Saves a picture of the window once the project is on screen, and quits."),
         .type = Parameter::Type::OutputFile}};
    return parameters;
}

QString familyHelp(const QString& family)
{
    QString text;
    for (const Operation& command : operations())
        text += command.id.startsWith(family + u' ') ? entry(spellingOf(command), command.help) : QString();
    return text.isEmpty() ? text : Text::tr("Commands:") + u'\n' + text;
}

QString helpText(const Operation* operation)
{
    if (operation)
        return commandHelp(*operation);
    QString text =
        Text::tr("Isogal takes a land gravity survey from the gravimeter's files to a Bouguer anomaly map.\n\n"
                 "Usage: isogal [PROJECT]          opens the window\n"
                 "       isogal COMMAND [options]  needs no display; COMMAND --help explains it\n\n"
                 "Commands:\n");
    for (const Operation& command : operations())
        text += command.id.contains(u' ') ? QString() : entry(command.id, command.help);
    text +=
        entry("seismic ...", Text::tr("Reads, processes and draws SEG-Y and SU files, and works on tables of picks.")) +
        entry("line ...", Text::tr("Adds, processes and draws a project's seismic lines.")) +
        entry("horizon ...", Text::tr("Tracks and ties a project's seismic horizons, and gives their tables.")) +
        entry("wells ...", Text::tr("Imports and removes a project's wells."));
    return text + u'\n' + Text::tr("Options:") + u'\n' + entries(windowParameters()) +
           entry("--version", Text::tr("Prints the version.")) + u'\n' +
           Text::tr("Tables go to standard output as CSV unless -o names a file; warnings go to standard error.\n"
                    "Exit status: 0 done, 1 input refused or work failed, 2 wrong usage.\n");
}

} // namespace isogal
