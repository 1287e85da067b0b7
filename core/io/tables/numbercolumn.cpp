#include "core/io/tables/numbercolumn.h"

#include "core/base/text.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/values.h"

namespace isogal {
namespace {

/// The separator in "1,219" or "-12.500"; null for a number that can be read only one way.
QChar doubtfulSeparator(QStringView text)
{
    if (text.startsWith(u'-') || text.startsWith(u'+'))
        text = text.sliced(1);
    if (text.size() < 5 || text.size() > 7 || text[0] == u'0')
        return {};
    const QChar separator = text[text.size() - 4];
    const bool isShaped =
        (separator == u'.' || separator == u',') &&
        std::count_if(text.begin(), text.end(), [](QChar c) { return c.isDigit(); }) == text.size() - 1;
    return isShaped ? separator : QChar();
}

} // namespace

bool isBlank(QStringView cell)
{
    static const QStringList markers{"na", "n/a", "nan", "null", "-", "--", "*", "—", "–", "н/д", "#n/a", "#н/д"};
    return cell.isEmpty() || (cell.size() < 5 && markers.contains(cell, Qt::CaseInsensitive));
}

void NumberReader::Habits::learn(QStringView cell)
{
    const qsizetype point = cell.lastIndexOf(u'.');
    const qsizetype comma = cell.lastIndexOf(u',');
    if (point == comma || !doubtfulSeparator(cell).isNull() || !(toNumber(cell) || toLocalNumber(cell, false)))
        return;
    const bool endsInComma = comma > point && cell.count(u',') == 1;
    hasDecimalComma = hasDecimalComma || endsInComma;
    hasDecimalPoint = hasDecimalPoint || point > comma;
    groupsByPoint = groupsByPoint || (endsInComma && point >= 0);
    groupsByComma = groupsByComma || (!endsInComma && comma >= 0);
}

NumberReader::Mark NumberReader::decimalMarkOf(QChar separator)
{
    // A workbook's numbers always come with a point, whatever its cells of text have.
    if (m_table.isSheet && separator == u'.')
        return Mark::Point;
    if (m_stated != Mark::Unstated)
        return m_stated;
    if (!m_ofColumn) {
        constexpr std::size_t rowsToCheck = 1000;
        m_ofColumn = Habits();
        for (std::size_t row = 0; row < m_table.rows.size(); ++row) {
            m_ofColumn->learn(m_table.cell(row, m_column));
            for (int column = 0; row < rowsToCheck && column < std::min(m_table.rows[row].cellCount, 100); ++column)
                m_ofTable.learn(m_table.cell(row, column));
        }
    }
    const Habits& own = *m_ofColumn;
    if (separator == u'.') {
        if (own.hasDecimalPoint || own.groupsByPoint)
            return own.hasDecimalPoint ? Mark::Point : Mark::Comma;
        return own.hasDecimalComma || (m_ofTable.hasDecimalComma && !m_ofTable.hasDecimalPoint) ? Mark::Unstated
                                                                                                : Mark::Point;
    }
    if (own.hasDecimalComma || own.groupsByComma)
        return own.hasDecimalComma ? Mark::Comma : Mark::Point;
    if (m_ofTable.hasDecimalComma || (m_table.delimiter == u';' && !m_ofTable.hasDecimalPoint))
        return Mark::Comma;
    return m_ofTable.groupsByComma ? Mark::Point : Mark::Unstated;
}

NumberReader::Number NumberReader::bare(QStringView text)
{
    // No angle has thousands.
    if (const QChar separator = m_isAngle ? QChar() : doubtfulSeparator(text); !separator.isNull()) {
        const Mark mark = decimalMarkOf(separator);
        const bool isDecimal = mark == Mark::Unstated || (mark == Mark::Point) == (separator == u'.');
        const auto value = !isDecimal          ? toNumber(text.toString().remove(separator))
                           : separator == u'.' ? toNumber(text)
                                               : toLocalNumber(text, true);
        return {value.value_or(missing), {}, value.has_value(), mark == Mark::Unstated};
    }
    auto value = toNumber(text);
    if (!value && isBlank(text))
        return {};
    if (!value)
        value = m_isAngle ? toAngle(text) : toLocalNumber(text, true);
    return {value.value_or(missing), {}, value.has_value()};
}

NumberReader::Number NumberReader::at(std::size_t row)
{
    const QStringView cell = m_table.cell(row, m_column);
    if (Number number = bare(cell); number.isValid)
        return number;
    // Chinese input methods type figures at full width.
    QString text = cell.toString();
    for (QChar& c : text)
        c = c.unicode() >= 0xFF0B && c.unicode() <= 0xFF19 ? QChar(c.unicode() - 0xFEE0) : c;
    const auto* unit = std::find_if(text.cbegin(), text.cend(), [](QChar c) { return c.isLetter(); });
    const QStringView figures = QStringView(text.cbegin(), unit).trimmed();
    Number number = bare(figures);
    number.unit = unitSpelling(QStringView(unit, text.cend()));
    number.isValid = number.isValid && isKnown(number.value) && (unit == text.cend() || isUnit(number.unit));
    return number;
}

} // namespace isogal
