#include "core/io/tables/cells.h"

#include "core/base/text.h"

namespace isogal {
namespace {

qsizetype endOfCell(QStringView record, qsizetype at, char16_t delimiter)
{
    const char16_t* text = record.utf16();
    const qsizetype size = record.size();
    if (delimiter != anyBlanks && delimiter != wideBlanks)
        return std::find(text + at, text + size, delimiter) - text;
    for (; at < size && text[at] != u'\t'; ++at) {
        if (text[at] == u' ' && (delimiter == anyBlanks || (at + 1 < size && text[at + 1] == u' ')))
            break;
    }
    return at;
}

QStringView withoutGuard(QStringView cell)
{
    return cell.startsWith(u'\'') && looksLikeFormula(cell.sliced(1)) ? cell.sliced(1) : cell;
}

} // namespace

void Cells::append(QStringView cell)
{
    cell = withoutGuard(cell.trimmed());
    m_spans.push_back({cell.isEmpty() ? 0 : static_cast<quint32>(cell.data() - m_text.constData()),
                       static_cast<quint32>(cell.size())});
}

void Cells::appendRewritten(const QString& cell)
{
    const QStringView plain = withoutGuard(QStringView(cell).trimmed());
    m_spans.push_back(
        {static_cast<quint32>(m_text.size() + 1 + m_rewritten.size()), static_cast<quint32>(plain.size())});
    m_rewritten += plain;
}

bool Cells::split(QStringView record, char16_t delimiter)
{
    const std::size_t first = size();
    const bool isBlanks = delimiter == anyBlanks || delimiter == wideBlanks;
    if (isBlanks)
        record = record.trimmed();
    for (qsizetype at = 0; at <= record.size(); ++at) {
        while (at < record.size() && record[at].isSpace() && (isBlanks || record[at] != delimiter))
            ++at;
        const qsizetype open = at;
        // A doubled quotation mark closes one stretch and opens the next.
        while (at < record.size() && record[at] == u'"') {
            at = record.indexOf(u'"', at + 1) + 1;
            if (at == 0) {
                truncate(first);
                return false;
            }
        }
        const qsizetype close = at;
        at = endOfCell(record, at, delimiter);
        const QStringView rest = record.sliced(close, at - close);
        const QStringView quoted = close == open ? QStringView() : record.sliced(open + 1, close - open - 2);
        if (close == open)
            append(rest);
        else if (rest.trimmed().isEmpty() && !quoted.contains(u'"'))
            append(quoted);
        else
            appendRewritten(quoted.toString().replace("\"\"", "\"") + rest.trimmed().toString());
    }
    return true;
}

void Cells::joinWithNext(std::size_t index)
{
    appendRewritten((*this)[index].toString() + u' ' + (*this)[index + 1].toString());
    m_spans[index] = m_spans.back();
    m_spans.pop_back();
    m_spans.erase(m_spans.begin() + static_cast<std::ptrdiff_t>(index) + 1);
}

std::optional<QStringList> splitLine(QStringView line, char16_t delimiter)
{
    const QString text = line.toString();
    Cells cells(text);
    if (!cells.split(text, delimiter))
        return std::nullopt;
    QStringList parts;
    for (std::size_t i = 0; i < cells.size(); ++i)
        parts.append(cells[i].toString());
    return parts;
}

bool looksLikeFormula(QStringView text)
{
    while (text.startsWith(u'\''))
        text = text.sliced(1);
    // GDAL writes the second kind into an ODS file as a formula.
    if (text.startsWith(u"of:="))
        return true;
    if (text.size() < 2 || !QStringView(u"=+-@\t\r").contains(text[0]) || toNumber(text))
        return false;
    // A signed picket such as -100W or an angle such as -25 37 18 computes nothing, and scripts join on such cells.
    const auto isOperator = [](QChar c) { return QStringView(u"=+*/^&(|!@").contains(c) || c == u'-'; };
    return !QStringView(u"+-").contains(text[0]) || text[1].isLetter() ||
           std::any_of(text.begin() + 1, text.end(), isOperator);
}

} // namespace isogal
