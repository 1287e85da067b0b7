#include "core/io/tables/texttable.h"

#include "core/base/text.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/values.h"

#include <span>

namespace isogal {
namespace {

constexpr char16_t blanks = u' ';

/// Cuts a record into cells. False if it ends inside quotes.
bool splitRecord(QStringView record, char16_t delimiter, QStringList& cells)
{
    cells.clear();
    const auto isDelimiter = [delimiter](QChar c) { return c == delimiter || (delimiter == blanks && c == u'\t'); };
    if (delimiter == blanks)
        record = record.trimmed();
    for (qsizetype at = 0; at <= record.size(); ++at) {
        while (at < record.size() && record[at].isSpace() && (delimiter == blanks || record[at] != delimiter))
            ++at;
        QString cell;
        while (at < record.size() && record[at] == u'"') {
            const qsizetype close = record.indexOf(u'"', at + 1);
            if (close < 0)
                return false;
            const bool isDoubled = record.sliced(close + 1).startsWith(u'"');
            cell += record.sliced(at + 1, close - at - (isDoubled ? 0 : 1));
            at = close + 1;
        }
        const qsizetype start = at;
        while (at < record.size() && !isDelimiter(record[at]))
            ++at;
        const QStringView rest = record.sliced(start, at - start).trimmed();
        cell = cell.isEmpty() ? rest.toString() : (cell + rest.toString()).trimmed();
        if (cell.startsWith(u'\'') && looksLikeFormula(QStringView(cell).sliced(1)))
            cell.remove(0, 1);
        cells.append(std::move(cell));
    }
    return true;
}

void dropTrailingEmpties(QStringList& cells, qsizetype keep)
{
    while (cells.size() > keep && cells.last().isEmpty())
        cells.removeLast();
}

bool isComment(QStringView line)
{
    return line.trimmed().startsWith(u'#');
}

struct Header {
    std::size_t index = 0;
    char16_t delimiter = u',';
    QStringList headings{};
    int score = 0;
};

int scoreOf(const QStringList& cells, const QStringList& wanted)
{
    int score = 0;
    for (const QString& cell : cells) {
        if (toNumber(cell))
            return 0;
        score += wanted.contains(cell, Qt::CaseInsensitive) || Heading(cell).isRecognised() ? 2 : 0;
    }
    return score;
}

std::optional<Header> findHeader(const std::vector<QStringView>& lines, const QStringList& wanted)
{
    constexpr std::size_t mostTitleLines = 100;
    constexpr qsizetype longestHeader = 100'000;
    Header best;
    QStringList cells;
    QStringList below;
    for (std::size_t i = 0; i < std::min(lines.size(), mostTitleLines); ++i) {
        const QStringView line = isComment(lines[i]) ? lines[i].trimmed().sliced(1) : lines[i];
        const auto next =
            std::find_if(lines.begin() + static_cast<std::ptrdiff_t>(i) + 1, lines.end(),
                         [](QStringView other) { return !other.trimmed().isEmpty() && !isComment(other); });
        for (const char16_t delimiter : {u'\t', u';', u',', blanks}) {
            if (line.size() > longestHeader || !splitRecord(line, delimiter, cells) || cells.size() < 2)
                continue;
            // Prose splits at blanks too, so there the next row must bear the header out.
            const bool fitsNextRow =
                next != lines.end() && splitRecord(*next, delimiter, below) && below.size() == cells.size();
            int score = scoreOf(cells, wanted);
            if (score == 0 || (!fitsNextRow && (isComment(lines[i]) || (delimiter == blanks && best.score > 0))))
                continue;
            score += (fitsNextRow ? 3 : 0) + (isComment(lines[i]) ? 0 : 1) - (delimiter == blanks ? 2 : 0);
            if (score > best.score && (delimiter != blanks || best.score == 0 || best.index != i))
                best = {i, delimiter, cells, score};
        }
        if (best.score > 0 && best.index < i && splitRecord(lines[i], best.delimiter, cells) &&
            cells.size() == best.headings.size() &&
            std::ranges::any_of(cells, [](const QString& cell) { return toNumber(cell).has_value(); }))
            break;
    }
    return best.score > 0 ? std::optional(best) : std::nullopt;
}

/// Some cell must show it, as in "12,5", or the delimiter must, and no cell may use a point.
bool usesDecimalComma(const TextTable& table, char16_t delimiter)
{
    constexpr std::size_t rowsToCheck = 1000;
    bool hasPoint = false;
    for (const std::vector<QString>& column : table.columns) {
        for (const QString& cell : std::span(column).first(std::min(column.size(), rowsToCheck))) {
            if (cell.count(u',') == 1 && cell.lastIndexOf(u'.') < cell.indexOf(u',') && toLocalNumber(cell, false))
                return true;
            hasPoint = hasPoint || (cell.contains(u'.') && toNumber(cell));
        }
    }
    return delimiter == u';' && !hasPoint;
}

void appendRow(TextTable& table, QStringList& cells, int line, char16_t delimiter)
{
    const qsizetype width = table.headings.size();
    dropTrailingEmpties(cells, width);
    // Between blanks an empty cell leaves no trace, so a short row could be short of any column.
    if (cells.size() > width || (delimiter == blanks && cells.size() < width))
        throw Error({table.file, line}, Text::tr("the row has %1 cells, but the header on line %2 has %3.")
                                            .arg(whole(cells.size()), whole(table.headerLine), whole(width)));
    table.rows.push_back({line, static_cast<int>(cells.size())});
    cells.resize(width);
    for (qsizetype column = 0; column < width; ++column)
        table.columns[column].push_back(std::move(cells[column]));
}

} // namespace

bool looksLikeFormula(QStringView text)
{
    while (text.startsWith(u'\''))
        text = text.sliced(1);
    if (text.size() < 2 || !QStringView(u"=+-@\t\r").contains(text[0]) || toNumber(text))
        return false;
    // A signed picket such as -100W or an angle such as -25 37 18 computes nothing, and scripts join on such cells.
    const auto isOperator = [](QChar c) { return QStringView(u"=+*/^&(|!@").contains(c) || c == u'-'; };
    return !QStringView(u"+-").contains(text[0]) || text[1].isLetter() ||
           std::any_of(text.begin() + 1, text.end(), isOperator);
}

std::optional<TextTable> parseTextTable(const TextFile& file, const QStringList& wanted, Feedback& feedback)
{
    const std::vector<QStringView> lines = file.lines();
    auto header = findHeader(lines, wanted);
    if (!header)
        return std::nullopt;
    dropTrailingEmpties(header->headings, 0);
    TextTable table{file.name, static_cast<int>(header->index) + 1, header->headings, {}, {}};
    table.columns.resize(table.headings.size());

    QStringList cells;
    QStringList struckOut;
    for (std::size_t i = header->index + 1; i < lines.size(); ++i) {
        const int line = static_cast<int>(i) + 1;
        feedback.advance(static_cast<double>(i) / static_cast<double>(lines.size()));
        if (isComment(lines[i])) {
            if (splitRecord(lines[i], header->delimiter, cells) && cells.size() >= table.headings.size())
                struckOut.append(whole(line));
            continue;
        }
        constexpr int mostLinesInCell = 100;
        for (QStringView record = lines[i]; !splitRecord(record, header->delimiter, cells);) {
            if (++i == lines.size() || static_cast<int>(i) - line > mostLinesInCell)
                throw Error({file.name, line}, Text::tr("a quotation mark opens a cell that never closes."));
            record = QStringView(record.begin(), lines[i].end());
        }
        if (!std::ranges::all_of(cells, &QString::isEmpty))
            appendRow(table, cells, line, header->delimiter);
    }
    feedback.warnOf(Origin{file.name}.says(Text::tr("lines that start with # and were skipped as comments")),
                    struckOut);
    table.commaIsDecimal = usesDecimalComma(table, header->delimiter);
    return table;
}

QStringList findHeadings(const TextFile& file, const QStringList& wanted)
{
    return findHeader(file.lines(), wanted).value_or(Header()).headings;
}

} // namespace isogal
