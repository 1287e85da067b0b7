#include "tests/fuzz/targets.h"

#include "app/cli/commandline.h"
#include "core/io/files.h"
#include "core/io/meters/burris.h"
#include "core/io/meters/cg3.h"
#include "core/io/meters/cg5.h"
#include "core/io/meters/cg6.h"
#include "core/io/meters/cg6log.h"
#include "core/io/meters/fieldbooks.h"
#include "core/io/preview.h"
#include "core/io/records/fieldbook.h"
#include "core/io/records/referencefiles.h"
#include "core/io/seismic/seismicdata.h"
#include "core/io/tables/dates.h"
#include "core/io/tables/inputtable.h"
#include "core/io/tables/values.h"
#include "core/products/survey/rawtables.h"
#include "core/store/olderformats.h"

#include <QTemporaryFile>

namespace isogal::test {
namespace {

using Target = std::function<bool(const QByteArray&)>;

/// Keeps the fuzzer to the formats that these recognise. Guessing the encoding is slow, and left to the target "table".
Target formats(const std::vector<bool (*)(QStringView)>& recognisers)
{
    return [recognisers](const QByteArray& bytes) {
        const Arguments options{{"encoding", "latin1"}};
        const QString text = readText("file", bytes, options).text;
        if (std::ranges::none_of(recognisers, [&text](auto recognises) { return recognises(text); }))
            return false;
        Feedback feedback;
        return firstRecords(readSurveyFile("file", bytes, options, feedback).observations, 100).rowCount() > 0;
    };
}

bool readsTable(const QByteArray& bytes)
{
    Feedback feedback;
    const FilePreview preview = previewFile("file", bytes, {}, feedback);
    return InputTable("file", bytes, {}, feedback).toTable().rowCount() > 0 && preview.content;
}

/// The same readers without the guessing and the preview, which lets the fuzzer try many more rows.
bool readsRows(const QByteArray& bytes)
{
    Feedback feedback;
    return bytes.isValidUtf8() && !readSurveyFile("file", bytes, {}, feedback).format.isEmpty();
}

bool readsValue(const QByteArray& bytes)
{
    const QString text = QString::fromUtf8(bytes);
    int taken = spelledOutSerial(text) != text ? 1 : 0;
    for (const DateOrder order : {DateOrder::Unknown, DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst})
        taken += (toDate(text, order) ? 1 : 0) + (toClockTime(text, order) ? 1 : 0);
    for (const auto& value : {toAngle(text), toLocalNumber(text, true), toTimeOfDay(text), toBookTime(text)}) {
        if (value && !std::isfinite(*value))
            qFatal("A value is not finite");
        taken += value ? 1 : 0;
    }
    return taken > 0 || Heading(text).isRecognised();
}

bool readsInputs(const QByteArray& bytes)
{
    const Project project;
    const Inputs inputs =
        project.inputsOf({.title = {}, .inputs = QString::fromUtf8(bytes), .checksum = checksumOf(bytes), .files = {}});
    for (const Edit& edit : inputs.edits)
        static_cast<void>(edit.description());
    return !project.stepTo(inputs, {}).inputs.isEmpty();
}

/// A word to a line. What the words of some commands mean is parsed further on.
bool readsCommand(const QByteArray& bytes)
{
    const Invocation invocation = parseCommandLine(QString::fromUtf8(bytes).split(u'\n'));
    const QString id = invocation.operation ? invocation.operation->id : QString();
    if (id == u"fieldbook" && invocation.reply.isEmpty())
        return fieldBookFromCsv(fieldBookToCsv(invocation.arguments)).has("row");
    if (id == u"meter" || id == u"set") {
        Project project;
        Feedback feedback;
        invocation.operation->run(project, invocation.arguments, feedback);
    }
    return !pointsFromText(invocation.arguments.text("line")).empty() || invocation.operation != nullptr;
}

/// segyio reads only from a file.
bool readsSeismic(const QByteArray& bytes)
{
    QTemporaryFile file;
    if (!file.open() || file.write(bytes) != bytes.size() || !file.flush())
        qFatal("No temporary file");
    Feedback feedback;
    const SeismicData data(file.fileName(), {}, std::nullopt, feedback);
    return data.commonOffsetSection(0).size() > 0 && data.file().textLines().size() <= 40;
}

const std::map<QString, Target>& targets()
{
    static const std::map<QString, Target> all{
        {"table", readsTable},
        {"rows", readsRows},
        {"workbook", [](const QByteArray& bytes) { return bytes.startsWith("PK") && readsTable(bytes); }},
        {"value", readsValue},
        {"cg3", formats({isCg3Dump})},
        {"cg5", formats({isCg5Dump})},
        {"cg6", formats({isCg6File, isCg6Log})},
        {"burris", formats({isBurrisFile})},
        {"fieldbook", formats({isChineseFieldBook, isAustrianFieldBook})},
        {"reference", formats({isAbsoluteReport, isAustrianBaseTable, isChineseStationList, isDialTables})},
        {"segy", readsSeismic},
        {"inputs", readsInputs},
        {"terrain", [](const QByteArray& bytes) { return decodeTerrain(bytes).has_value(); }},
        {"command", readsCommand}};
    return all;
}

} // namespace

QStringList fuzzTargets()
{
    QStringList names;
    for (const auto& entry : targets())
        names.append(entry.first);
    return names;
}

bool fuzz(const QString& target, const QByteArray& bytes)
{
    try {
        return targets().at(target)(bytes);
    } catch (const Error&) {
        return false;
    }
}

} // namespace isogal::test
