#include "core/io/tables/csv.h"

#include "core/io/tables/cells.h"

namespace isogal {

QString csvCell(QString text, char16_t delimiter)
{
    if (looksLikeFormula(text))
        text.prepend(u'\'');
    const auto needsQuotes = [delimiter](QChar c) {
        return c == delimiter || c == u'"' || c == u'\n' || c == u'\r' || c == u';';
    };
    if (text.startsWith(u'#') || std::any_of(text.cbegin(), text.cend(), needsQuotes))
        return u'"' + text.replace(u'"', "\"\"") + u'"';
    return text;
}

QByteArray toCsv(const Table& table, char16_t delimiter)
{
    QByteArray bytes;
    QStringList cells;
    const auto endRow = [&] {
        bytes += cells.join(QChar(delimiter)).toUtf8() + '\n';
        cells.clear();
    };
    for (const Column& column : table.columns)
        cells.append(csvCell(column.name, delimiter));
    endRow();
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        for (const Column& column : table.columns)
            cells.append(column.type == Column::Type::Text ? csvCell(column.texts[row], delimiter) : column.text(row));
        endRow();
    }
    return bytes;
}

} // namespace isogal
