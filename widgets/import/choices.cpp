#include "widgets/import/choices.h"

#include "core/forward/params.h"
#include "core/io/files.h"
#include "core/io/gis/params.h"
#include "core/io/params.h"
#include "core/io/preview.h"
#include "core/io/records/fieldbook.h"
#include "core/io/records/params.h"
#include "core/io/tables/params.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/params.h"
#include "core/operations/project/importoptions.h"

#include <QSettings>

namespace isogal {
namespace {

QString settingsKeyOf(const QStringList& headings)
{
    return "import/" + checksumOf(headings.join(u'\n').toUtf8());
}

/// Without what is true of one file only: its meter, its being an earlier epoch, and the columns of other files.
Arguments lastingChoices(const Arguments& options, const QStringList& headings)
{
    Arguments lasting;
    for (const Parameter& parameter : readingOptions()) {
        for (const QString& value : options.list(parameter.id)) {
            const bool isOfOtherFile = parameter.id == param::column && options[param::shared] &&
                                       !headings.contains(value.section(u'=', 1), Qt::CaseInsensitive);
            if (parameter.id != param::meter && parameter.id != param::sheet && value != u"epoch" && !isOfOtherFile)
                lasting.add(parameter.id, value);
        }
    }
    return lasting;
}

/// Those of the latest table with these headings. Empty ones for the very same file, which needs no reading again.
std::optional<Arguments> choicesIn(const Project& project, const QByteArray& start, const QStringList& headings)
{
    std::optional<Arguments> found;
    for (const Source& source : project.inputs.sources) {
        const QByteArray other = project.files.value(source.checksum).left(layoutBytes);
        if (other == start)
            return Arguments();
        if (!source.options.ids().isEmpty() && !source.options[param::fieldbook] && headingsOf(other) == headings)
            found = lastingChoices(source.options, headings);
    }
    return found;
}

} // namespace

void rememberChoices(const QByteArray& start, const Arguments& options)
{
    const QStringList headings = headingsOf(start);
    if (const Arguments lasting = lastingChoices(options, headings); lasting.ids().isEmpty())
        QSettings().remove(settingsKeyOf(headings));
    else if (!headings.isEmpty())
        QSettings().setValue(settingsKeyOf(headings), toJson(lasting));
}

RecalledImport recallChoices(const Arguments& import, const Project& project)
{
    RecalledImport recalled{import};
    try {
        for (const QString& path : expandFolders(import.list(param::file))) {
            const QByteArray start = readFileStart(path, layoutBytes);
            const QStringList headings = headingsOf(start);
            if (headings.isEmpty())
                continue;
            const std::optional<Arguments> own = choicesIn(project, start, headings);
            const Arguments kept = argumentsFromJson(QSettings().value(settingsKeyOf(headings)).toString());
            recalled.needsConfirming = recalled.needsConfirming || (!own && !kept.ids().isEmpty());
            addOwnOptions(recalled.arguments, path, own.value_or(kept));
        }
    } catch (const Error&) {
        return {import}; // the import itself will say what is wrong with the file
    }
    return recalled;
}

QString tableWithoutHeights(const Project& project, const QStringList& paths)
{
    for (const Source& source : project.inputs.sources) {
        if (std::ranges::count(paths, source.file, fileNameOf) > 0 && project.results->summaryOf(source).lacksHeights)
            return source.file;
    }
    return {};
}

} // namespace isogal
