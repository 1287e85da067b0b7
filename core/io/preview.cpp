#include "core/io/preview.h"

#include "core/base/text.h"
#include "core/io/gis/workbook.h"
#include "core/io/params.h"
#include "core/io/tables/inputtable.h"
#include "core/io/tables/readoptions.h"

namespace isogal {
namespace {

constexpr std::size_t mostRowsShown = 200;
constexpr qsizetype mostColumnsShown = 100;

Table linesOf(const TextFile& text)
{
    constexpr qsizetype widest = 300;
    Column column{.name = "line", .title = Text::tr("Text")};
    for (const QStringView line : text.lines()) {
        if (column.size() == mostRowsShown)
            break;
        column.texts.push_back(line.left(widest).toString());
    }
    return {{column}};
}

void describeColumns(const InputTable& table, FilePreview& preview)
{
    preview.written = {};
    for (std::size_t row = 0; row < std::min(table.rowCount(), mostRowsShown); ++row)
        preview.lines.push_back(table.origin(row).line);
    for (int index = 0; index < std::min(table.headings().size(), mostColumnsShown); ++index) {
        Column column{.name = table.nameOf(index), .title = table.headings()[index]};
        for (std::size_t row = 0; row < std::min(table.rowCount(), mostRowsShown); ++row)
            column.texts.push_back(table.cell(row, index).toString());
        preview.meanings.push_back({column.name});
        preview.written.columns.push_back(std::move(column));
    }
    for (const QString& name : allFieldNames()) {
        const Field field = fieldNamed(name).value_or(Field::Station);
        if (const std::vector<int> found = table.candidates(field); found.size() == 1 && found[0] < mostColumnsShown) {
            preview.meanings[found[0]].field = field;
            preview.meanings[found[0]].unit = table.statedUnit(field);
        }
    }
}

} // namespace

FilePreview previewFile(const QString& name, const QByteArray& bytes, const Arguments& options, Feedback& feedback)
{
    FilePreview preview;
    try {
        preview.content = readSurveyFile(name, bytes, options, feedback);
    } catch (const Error& error) {
        preview.problem = error;
    }
    try {
        if (isWorkbook(bytes))
            preview.sheets = sheetsOf(name, bytes);
        TextFile text = readText(name, bytes, options);
        std::tie(preview.encoding, preview.sheet) = std::tie(text.encoding, text.sheet);
        preview.written = linesOf(text);
        text.doubt.reset();
        Arguments anyway = options;
        anyway.set(param::anyHeadings, "on");
        anyway.set(param::shared, "on");
        if (!isKnownFormat(text))
            describeColumns(InputTable(text, anyway, feedback), preview);
    } catch (const Error& error) {
        preview.problem = preview.problem.value_or(error);
    }
    return preview;
}

QStringList headingsOf(const QByteArray& start)
{
    try {
        constexpr qsizetype enough = 20'000;
        const qsizetype end = isWorkbook(start) ? -1 : start.indexOf('\n', enough);
        const TextFile text = readText({}, end < 0 ? start : start.left(end), {});
        const std::vector<QStringView> lines = text.lines();
        auto header = findHeader(lines, {});
        header = header ? header : findUnknownHeader(lines);
        if (isKnownFormat(text) || !header || header->firstRow == header->line)
            return {};
        return header->headings;
    } catch (const Error&) {
        return {};
    }
}

} // namespace isogal
