#include "core/io/tables/texttable.h"

#include "core/base/text.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/values.h"

namespace isogal {
namespace {

/// Takes the lines below a header into a table one by one.
class RowCutter {
public:
    RowCutter(TextTable& table, const std::vector<QStringView>& lines)
        : m_table(table), m_cells(table.cells), m_lines(lines), m_width(table.headings.size())
    {
    }

    /// Returns the index of the row's last line, since a quoted cell may hold line breaks.
    std::size_t take(std::size_t index)
    {
        const int line = static_cast<int>(index) + 1;
        const std::size_t first = m_cells.size();
        if (isComment(m_lines[index]) || isRule(m_lines[index])) {
            if (!isRule(m_lines[index]) && m_cells.split(m_lines[index], m_table.delimiter) &&
                m_cells.size() - first >= m_width)
                struckOut.append(formatInteger(line));
            else
                keepComment(m_lines[index]);
            m_cells.truncate(first);
            return index;
        }
        constexpr int mostLinesInCell = 100;
        for (QStringView row = m_lines[index]; !splitRow(m_cells, row, m_table.delimiter, m_width);) {
            if (++index == m_lines.size() || static_cast<int>(index) - line > mostLinesInCell)
                throw Error("unclosed-quote", {m_table.file, line},
                            Text::tr("a quotation mark opens a cell that never closes."));
            row = QStringView(row.begin(), m_lines[index].end());
            if (std::cmp_greater_equal(m_lines[index].count(m_table.delimiter) + 1, std::max<std::size_t>(m_width, 3)))
                swallowed.append(formatInteger(index + 1));
        }
        while (m_cells.size() - first > m_width && m_cells[m_cells.size() - 1].isEmpty())
            m_cells.truncate(m_cells.size() - 1);
        if (isData(first, line))
            m_table.rows.push_back({line, static_cast<int>(m_cells.size() - first), first});
        else
            m_cells.truncate(first);
        return index;
    }

    QStringList struckOut;
    QStringList remarks;
    QStringList swallowed;

private:
    void keepComment(QStringView line)
    {
        constexpr qsizetype enough = 100'000;
        if (m_table.titles.size() < enough)
            m_table.titles.append(line).append(u'\n');
    }

    bool isData(std::size_t first, int line)
    {
        const std::size_t count = m_cells.size() - first;
        std::size_t filled = 0;
        for (std::size_t i = first; i < m_cells.size() && filled < 2; ++i)
            filled += m_cells[i].isEmpty() ? 0 : 1;
        const bool followsGap = std::exchange(m_isAfterGap, filled == 0);
        if (filled == 0 || repeatsHeader(first))
            return false;
        constexpr std::size_t closingLines = 6;
        if ((line + closingLines > m_lines.size() && !m_table.rows.empty() && isTotal(first)) ||
            isRemark(first, m_lines[line - 1].trimmed(), filled == 1, followsGap)) {
            remarks.append(formatInteger(line));
            keepComment(m_lines[line - 1]);
            m_isAfterGap = followsGap;
            return false;
        }
        // Between blanks an empty cell leaves no trace, so a short row could be short of any column.
        if (count > m_width || (m_table.delimiter == anyBlanks && count < m_width))
            throw Error("wrong-field-count", {m_table.file, line},
                        Text::tr("the row has %1 cells, but the header on line %2 has %3.")
                            .arg(formatInteger(count), formatInteger(m_table.headerLine), formatInteger(m_width)));
        return !m_table.rows.empty() || !(takeUnits(first) || numbersTheColumns(first));
    }

    [[nodiscard]] bool repeatsHeader(std::size_t first) const
    {
        for (std::size_t i = 0; i < m_width; ++i) {
            if (first + i >= m_cells.size() || m_cells[first + i] != m_table.headings[static_cast<qsizetype>(i)])
                return false;
        }
        return m_table.headings.value(0) != u"1";
    }

    [[nodiscard]] bool isTotal(std::size_t first) const
    {
        static const QStringList words{"total", "totals", "sum", "mean", "average", "итого", "всего", "среднее"};
        const QStringView cell = m_cells[first];
        return cell.size() >= 3 && cell[2].isLetter() &&
               words.contains(cell.endsWith(u':') ? cell.chopped(1) : cell, Qt::CaseInsensitive);
    }

    /// Another program's comment, or prose set off by an empty line. A row that was merely cut short is neither.
    [[nodiscard]] bool isRemark(std::size_t first, QStringView line, bool isOneCell, bool followsGap) const
    {
        const bool isMisfit = m_cells.size() - first != m_width;
        if (!isOneCell && !isMisfit)
            return false;
        if (line.startsWith(u"//") || line.startsWith(u"/ ") || line.startsWith(u'%'))
            return true;
        const bool isProse = std::count_if(line.begin(), line.end(), [](QChar c) { return c.isLetter(); }) >
                             std::max<qsizetype>(5, line.size() / 3);
        return followsGap && isProse && line.contains(u' ') && (isOneCell || m_table.delimiter == anyBlanks);
    }

    bool takeUnits(std::size_t first)
    {
        QStringList units(static_cast<qsizetype>(m_width));
        bool hasUnit = false;
        bool hasDash = false;
        bool hasOther = false;
        for (qsizetype i = 0; first + i < m_cells.size(); ++i) {
            const QStringView cell = m_cells[first + i];
            if (toNumber(cell) || toLocalNumber(cell, true))
                return false;
            const bool isNone = cell.isEmpty() || cell == u"-" || cell == u"—" || cell == u"[-]";
            units[i] = isNone ? QString() : unitSpelling(cell);
            const Heading heading(m_table.headings[i]);
            hasUnit = hasUnit || heading.suits(units[i]) ||
                      (!heading.isRecognised() && unitFactor(units[i], Field::Height) && !isNone) ||
                      QStringList{"ms", "мс", "m/s", "м/с", "km/s", "км/с"}.contains(units[i]);
            hasDash = hasDash || (isNone && !cell.isEmpty());
            hasOther = hasOther || !isNone;
        }
        if (!m_table.units.isEmpty() || !(hasUnit || (hasDash && !hasOther)))
            return false;
        m_table.units = units;
        return true;
    }

    /// A Russian table has the row 1, 2, 3, … below its header.
    bool numbersTheColumns(std::size_t first)
    {
        const QString headings = m_table.headings.join(u' ');
        if (m_cells.size() - first != m_width || m_width < 3 ||
            std::ranges::none_of(headings, [](QChar c) { return c.script() == QChar::Script_Cyrillic; }))
            return false;
        for (std::size_t i = 0; i < m_width; ++i) {
            if (m_cells[first + i] != formatInteger(i + 1))
                return false;
        }
        return true;
    }

    TextTable& m_table;
    Cells& m_cells;
    const std::vector<QStringView>& m_lines;
    std::size_t m_width;
    bool m_isAfterGap = false;
};

} // namespace

TextTable cutTable(const TextFile& file, const std::vector<QStringView>& lines, const Header& header,
                   Feedback& feedback)
{
    TextTable table{file.name, static_cast<int>(header.line) + 1, header.delimiter, !file.sheet.isEmpty()};
    table.titles = QStringView(file.text.constData(), lines[header.line].data()).toString();
    table.headings = header.headings;
    while (!table.headings.isEmpty() && table.headings.last().isEmpty())
        table.headings.removeLast();
    // An angle's heading may be merged over its minutes and seconds.
    const Heading last(table.headings.value(table.headings.size() - 1));
    if ((last.rank(Field::Latitude) > 0 || last.rank(Field::Longitude) > 0 || last.key == u"l") &&
        header.firstRow < lines.size()) {
        const QStringList row = splitLine(lines[header.firstRow], header.delimiter).value_or(QStringList());
        while (table.headings.size() < header.headings.size() && !row.value(table.headings.size()).isEmpty())
            table.headings.append(QString());
    }
    table.cells = Cells(file.text);
    table.rows.reserve(lines.size());

    RowCutter cutter(table, lines);
    for (std::size_t i = header.firstRow; i < lines.size(); ++i) {
        if (i % 1024 == 1)
            feedback.advance(static_cast<double>(i) / static_cast<double>(lines.size()));
        i = cutter.take(i);
    }
    const Origin origin{file.name};
    feedback.informOf("comment-rows-skipped",
                      origin.says(Text::tr("lines that start with # and were skipped as comments")), cutter.struckOut);
    feedback.informOf("total-rows-skipped", origin.says(Text::tr("lines skipped as totals or remarks")),
                      cutter.remarks);
    feedback.warnOf(
        "rows-inside-quotes",
        origin.says(Text::tr("lines that look like rows, but that a quotation mark above makes part of one cell")),
        cutter.swallowed);
    return table;
}

} // namespace isogal
