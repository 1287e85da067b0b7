#include "app/cli/commandline.h"

#include "app/cli/help.h"
#include "app/cli/language.h"
#include "app/cli/params.h"
#include "core/base/text.h"
#include "core/base/version.h"
#include "core/document/references.h"
#include "core/io/tables/csv.h"
#include "core/operations/params.h"
#include "core/store/projectlock.h"

#include <QCommandLineParser>

#include <cstdio>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace isogal {
namespace {

/// A station's name could hold the escape codes that drive a terminal.
void printError(QString text)
{
    for (QChar& c : text)
        c = c.category() == QChar::Other_Control && c != u'\n' && c != u'\t' ? u'?' : c;
    std::fputs(text.toUtf8().constData(), stderr);
}

/// Set by `--message-ids`, which also serves a command line that cannot be parsed.
bool showsIds = false;

QString idSuffixOf(const QString& id)
{
    return showsIds ? " [" + id + u']' : QString();
}

/// The command, or the project, is the first word that is neither an option nor an option's value.
qsizetype commandIndex(const QStringList& words)
{
    qsizetype index = 0;
    while (index < words.size() && words[index].startsWith(u'-'))
        index += words[index] == u"--threads" || words[index] == u"--language" ||
                         findParameter(windowParameters(), ParamName(words[index].mid(2)))
                     ? 2
                     : 1;
    return index;
}

/// Takes a family's second word out of the rest, where it stands before or after the project. Null if there is none.
const Operation* takeMember(const QString& family, QStringList& words, qsizetype index)
{
    for (const qsizetype at : {index, index + 1}) {
        const Operation* member = findOperation(family + u' ' + words.value(at));
        if (member && (at == index || member->access != Operation::Access::None)) {
            words.removeAt(at);
            return member;
        }
    }
    return nullptr;
}

void declareOptions(QCommandLineParser& parser, const Parameters& parameters)
{
    parser.addOptions({QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version"),
                       QCommandLineOption("explain"), QCommandLineOption("message-ids"),
                       QCommandLineOption("threads", {}, "N"), QCommandLineOption("language", {}, "VALUE")});
    for (const Parameter& parameter : parameters) {
        if (!parameter.positional)
            parser.addOption({parameter.id == param::output ? QStringList{"o", "output"} : QStringList{parameter.id},
                              {},
                              parameter.type == Parameter::Type::Flag ? ParamName() : parameter.id});
    }
}

/// Lets `--dem a.tif b.tif` stand for `--dem a.tif --dem b.tif`, as a shell's wildcard needs. The list ends at the next
/// option, and leaves words for any required positional parameter that has none yet.
QStringList spellOutFileLists(const QStringList& words, const Parameters& parameters)
{
    QCommandLineParser parser;
    declareOptions(parser, parameters);
    parser.parse(QStringList{"isogal"} + words);
    auto spare = parser.positionalArguments().size() - std::ranges::count_if(parameters, &Parameter::positional);
    QStringList spelt;
    for (qsizetype i = 0; i < words.size(); ++i) {
        spelt.append(words[i]);
        const QString& option = words[i];
        const Parameter* list =
            option.startsWith(u"--") ? findParameter(parameters, ParamName(option.mid(2))) : nullptr;
        if (!list || !list->repeated || list->type != Parameter::Type::InputFile || i + 1 == words.size())
            continue;
        spelt.append(words[++i]);
        for (; spare > 0 && i + 1 < words.size() && !words[i + 1].startsWith(u'-'); --spare)
            spelt << option << words[++i];
    }
    return spelt;
}

Arguments collectArguments(const QCommandLineParser& parser, const Parameters& parameters, QStringList positional)
{
    Arguments arguments;
    for (const Parameter& parameter : parameters) {
        if (parameter.positional) {
            while (!positional.isEmpty() && (parameter.repeated || !arguments.has(parameter.id)))
                arguments.add(parameter.id, positional.takeFirst());
        } else if (parameter.type != Parameter::Type::Flag) {
            for (const QString& value : parser.values(parameter.id))
                arguments.add(parameter.id, value);
        } else if (parser.isSet(parameter.id)) {
            arguments.add(parameter.id, "on");
        }
    }
    if (!positional.isEmpty())
        throw UsageError("extra-argument", Text::tr("%1 is one word too many.").arg(quoted(positional.first())));
    return arguments.checked(parameters);
}

/// One line that rewrites itself, and only on a terminal: a log has no use for it.
class ProgressLine {
public:
    ProgressLine() = default;
    ~ProgressLine() { write({}); }
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void write(const QString& text) const
    {
        if (!m_isTerminal)
            return;
        std::fputs("\r\033[K", stderr);
        printError(text);
    }

private:
    bool m_isTerminal = isatty(fileno(stderr)) != 0;
};

/// A change of the layers or the model that prints no numbers is no occasion to repeat what was said of the survey.
Notices projectNoticesFor(const Operation& operation, const Project& before, const Outcome& outcome, Feedback& feedback)
{
    const Project& after = outcome.project ? *outcome.project : before;
    if (after.revision == 0)
        return {};
    Notices notices = *after.context(feedback).share(rule::notices);
    if (operation.mayStayUnsaved && !outcome.table && before.revision > 0) {
        const std::shared_ptr<const Notices> said = before.context(feedback).share(rule::notices);
        notices.removeIf([&said](const Notice& notice) { return said->contains(notice); });
    }
    return notices;
}

} // namespace

Invocation parseCommandLine(QStringList words)
{
    Invocation invocation;
    showsIds = words.contains("--message-ids");
    const qsizetype index = commandIndex(words);
    if (words.value(index) == u"help") {
        words.removeAt(index);
        return parseCommandLine(words << "--help");
    }
    invocation.operation = findOperation(words.value(index));
    if (invocation.operation) {
        words.removeAt(index);
    } else if (const QString help = familyHelp(words.value(index)); !help.isEmpty()) {
        const QString family = words.takeAt(index);
        invocation.operation = takeMember(family, words, index);
        if (!invocation.operation && (words.contains("--help") || words.contains("-h")))
            return {.reply = help};
        if (!invocation.operation)
            throw UsageError("missing-argument",
                             Text::tr("%1 needs a second word.").arg(family) + "\n\n" + help.trimmed());
    } else if (index < words.size() && !QFileInfo::exists(words[index]) && !words[index].contains(u'.'))
        throw UsageError("unknown-command",
                         Text::tr("%1 is neither a command nor a project.").arg(quoted(words[index])));

    const Parameters parameters = invocation.operation ? invocation.operation->parameters : windowParameters();
    QCommandLineParser parser;
    declareOptions(parser, parameters);
    const bool isValid = parser.parse(QStringList{"isogal"} + spellOutFileLists(words, parameters));
    if (parser.isSet("help") || parser.isSet("version")) {
        invocation.reply = parser.isSet("help") ? helpText(invocation.operation) : "isogal " + programVersion() + u'\n';
        return invocation;
    }
    if (!isValid)
        throw UsageError("wrong-usage", parser.errorText());
    if (parser.isSet("threads"))
        invocation.threads = Parameter{.id = param::threads, .type = Parameter::Type::Integer, .min = 1, .max = 4096}
                                 .checked(parser.value("threads"))
                                 .toInt();
    invocation.explains = parser.isSet("explain");
    if (parser.isSet("language"))
        static_cast<void>(
            Parameter{.id = param::language, .type = Parameter::Type::OneOf, .choices = languages()}.checked(
                parser.value("language")));

    QStringList positional = parser.positionalArguments();
    const bool needsProject = invocation.operation && invocation.operation->access != Operation::Access::None;
    if (needsProject && positional.isEmpty())
        throw UsageError("missing-argument", Text::tr("The project must be given."));
    if (needsProject || (!invocation.operation && !positional.isEmpty()))
        invocation.project = positional.takeFirst();
    invocation.arguments = collectArguments(parser, parameters, positional);
    return invocation;
}

void runCommand(const Invocation& invocation)
{
    const Operation& operation = *invocation.operation;
    Project project;
    Outcome outcome;
    Notices notices;
    QList<Computation> computations;
    {
        const ProgressLine line;
        Feedback feedback([&line](const QString& stage, int percent) {
            line.write(QString("%1 %2 %").arg(stage, formatInteger(percent)));
        });
        // Taken before reading, so that a command that had to wait works on what the other has left.
        const ProjectLock lock = operation.writesProject() ? lockForChange(invocation.project) : nullptr;
        if (operation.access != Operation::Access::None)
            project = projectFor(operation, invocation.project, feedback);
        outcome = runOperation(operation, project, invocation.arguments, feedback);
        const Notices standing = projectNoticesFor(operation, project, outcome, feedback);
        notices = withoutRepeats(feedback.notices() + standing);
        computations = invocation.explains ? feedback.computations() : QList<Computation>();
    }
    for (const Computation& one : std::as_const(computations))
        printError(Text::tr("computed %1: %2")
                       .arg((one.rule + u' ' + spelled(project.inputs, one.argument)).trimmed(),
                            spelled(project.inputs, one.reason)) +
                   u'\n');
    if (invocation.explains && computations.isEmpty())
        printError(Text::tr("computed nothing") + u'\n');
    // Scripts look for the word warning, so both levels have it.
    for (const Notice& notice : std::as_const(notices))
        printError(Text::tr("warning: %1").arg(notice.text) + idSuffixOf(notice.id) + u'\n');
    if (outcome.table)
        printOut(toCsv(*outcome.table));
    if (!outcome.summary.isEmpty())
        printError(outcome.summary + u'\n');
}

int reportFailure(const std::exception& exception)
{
    const Error error = asError(exception);
    printError("isogal: " + error.message() + idSuffixOf(error.id()) + u'\n');
    if (!error.answers().empty())
        printError(Text::tr("Settle it with one of:") + u'\n');
    for (const Answer& answer : error.answers()) {
        QString options;
        for (const QString& value : answer.values)
            options += answer.parameter == consentParameter().id
                           ? " --" + answer.parameter
                           : QString(value.contains(u' ') ? R"( --%1 "%2")" : " --%1 %2").arg(answer.parameter, value);
        printError(u' ' + options + (options.contains(answer.label) ? QString() : "  (" + answer.label + u')') + u'\n');
    }
    if (!dynamic_cast<const UsageError*>(&exception))
        return 1;
    printError(Text::tr("Add --help for the usage.") + u'\n');
    return 2;
}

void printOut(const QByteArray& bytes)
{
    const auto size = static_cast<std::size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        throw Error("cannot-write", Text::tr("Standard output cannot be written."));
}

} // namespace isogal
