#include "core/io/tables/header.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/tables/dates.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/values.h"

#include <array>

namespace isogal {
namespace {

constexpr std::array delimiters{u'\t', u';', u',', u'|', anyBlanks};

bool holdsNoData(QStringView line)
{
    return line.trimmed().isEmpty() || isComment(line) || isRule(line);
}

/// Programs often write the header as a comment.
QStringView withoutCommentSign(QStringView line)
{
    const QStringView text = line.trimmed();
    if (text.startsWith(u"//"))
        return text.sliced(2);
    return text.startsWith(u'#') || text.startsWith(u"/ ") || text.startsWith(u"% ") ? text.sliced(1) : line;
}

QStringView rowBelow(const std::vector<QStringView>& lines, std::size_t index)
{
    const std::size_t end = std::min<std::size_t>(lines.size(), index + 10 * limits::titleLines);
    while (++index < end) {
        if (!holdsNoData(lines[index]) && withoutCommentSign(lines[index]).size() == lines[index].size())
            return lines[index];
    }
    return {};
}

/// A spreadsheet's heading may hold line breaks, which then stand inside quotes.
std::size_t lastLineOfHeader(const std::vector<QStringView>& lines, std::size_t first, char16_t delimiter)
{
    constexpr std::size_t mostLines = 30;
    constexpr qsizetype longest = 10'000;
    for (std::size_t last = first; last < std::min(lines.size(), first + mostLines); ++last) {
        const QStringView text(lines[first].begin(), lines[last].end());
        if (text.size() > longest)
            break;
        if (!text.contains(u'"') || splitLine(text, delimiter))
            return last;
    }
    return first;
}

bool hasWidth(QStringView row, char16_t delimiter, qsizetype width)
{
    const QString text = row.toString();
    Cells cells(text);
    return !text.isEmpty() && splitRow(cells, text, delimiter, width) && std::cmp_equal(cells.size(), width);
}

/// Between blanks, "Height (m)" and "g набл." come apart, and are put together again.
QStringList joinedWords(const QStringList& words)
{
    QStringList joined;
    for (const QString& word : words) {
        const bool isInBrackets = !joined.isEmpty() && joined.last().count(u'(') > joined.last().count(u')');
        const bool continues = !joined.isEmpty() && (isInBrackets || word.startsWith(u'(') || word.startsWith(u'[') ||
                                                     (!Heading(word).isRecognised() && joined.last() != u"№" &&
                                                      Heading(joined.last() + u' ' + word).isRecognised()) ||
                                                     (joined.last() == u"№" && Heading(word).rank(Field::Station) > 0));
        if (continues)
            joined.last() += u' ' + word;
        else
            joined.append(word);
    }
    return joined;
}

/// "Height, m   g obs" over "1 219   981 234" has as many words as its row by chance; the wide gaps show the columns.
bool isCutByWideGaps(const QStringList& headings, QStringView below)
{
    const QStringList row = splitLine(below, wideBlanks).value_or(QStringList());
    const auto isHeading = [](const QString& text) { return Heading(text).isRecognised(); };
    bool wordsMislead = false;
    for (qsizetype i = 0; i < headings.size() && row.size() == headings.size(); ++i) {
        const QStringList words = headings[i].split(u' ');
        if (words.size() > 1 && !isHeading(headings[i]))
            return false;
        wordsMislead = wordsMislead || words.size() != row[i].count(u' ') + 1 ||
                       (words.size() > 1 && !std::ranges::all_of(words, isHeading));
    }
    return wordsMislead;
}

/// The line's cells. Prose splits at blanks too, so there the row below chooses among the ways to cut it.
QStringList headingsIn(QStringView line, char16_t delimiter, QStringView below)
{
    QStringList cells = splitLine(line, delimiter).value_or(QStringList());
    if (delimiter != anyBlanks || cells.size() > limits::columns)
        return cells;
    QStringList wide = splitLine(line, wideBlanks).value_or(QStringList());
    if (wide.size() > 1 && isCutByWideGaps(wide, below))
        return wide;
    const QStringList joined = joinedWords(cells);
    const bool hasLooseUnit = std::ranges::any_of(cells, [](const QString& cell) { return cell.startsWith(u'('); });
    for (const QStringList& way : {hasLooseUnit ? joined : cells, joined, wide}) {
        if (way.size() > 1 && hasWidth(below, anyBlanks, way.size()))
            return way;
    }
    return cells;
}

int scoreOf(const QStringList& cells, const QStringList& wanted)
{
    if (cells.size() > limits::columns)
        return 0;
    int score = 0;
    for (const QString& cell : cells) {
        if (toNumber(cell))
            return 0;
        score += wanted.contains(cell, Qt::CaseInsensitive) || Heading(cell).isRecognised() ? 2 : 0;
    }
    return score;
}

qsizetype numbersAmong(const QStringList& cells)
{
    return std::ranges::count_if(
        cells, [](const QString& cell) { return toNumber(cell) || toLocalNumber(cell, true) || toAngle(cell); });
}

} // namespace

bool isComment(QStringView line)
{
    return line.trimmed().startsWith(u'#');
}

bool isRule(QStringView line)
{
    const auto isOfRule = [](QChar c) { return QStringView(u"-=+|: \t").contains(c); };
    return line.startsWith(u"```") ||
           (std::all_of(line.begin(), line.end(), isOfRule) && (line.contains(u"---") || line.contains(u"===")));
}

bool splitRow(Cells& cells, QStringView row, char16_t delimiter, std::size_t width)
{
    const std::size_t first = cells.size();
    if (!cells.split(row, delimiter))
        return false;
    if (delimiter != anyBlanks || cells.size() - first <= width)
        return true;
    cells.truncate(first);
    if (cells.split(row, wideBlanks) && cells.size() - first == width)
        return true;
    cells.truncate(first);
    cells.split(row, anyBlanks);
    for (std::size_t i = first; i + 1 < cells.size() && cells.size() - first == width + 1; ++i) {
        if (toTimeOfDay(cells[i + 1]) &&
            (toDate(cells[i], DateOrder::DayFirst) || toDate(cells[i], DateOrder::MonthFirst)))
            cells.joinWithNext(i);
    }
    return true;
}

std::optional<Header> findHeader(const std::vector<QStringView>& lines, const QStringList& wanted)
{
    Header best;
    int bestScore = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(lines.size(), limits::titleLines); ++i) {
        const QStringView start = withoutCommentSign(lines[i]);
        const bool isCommented = start.size() < lines[i].size();
        for (const char16_t delimiter : delimiters) {
            const bool isBlanks = delimiter == anyBlanks;
            const std::size_t last = isBlanks ? i : lastLineOfHeader(lines, i, delimiter);
            const QStringView below = rowBelow(lines, last);
            QStringList cells =
                headingsIn(QStringView(start.begin(), last == i ? start.end() : lines[last].end()), delimiter, below);
            for (QString& cell : cells)
                cell = last == i ? cell : cell.simplified();
            int score = cells.size() < 2 ? 0 : scoreOf(cells, wanted);
            const bool fitsNextRow = score > 0 && hasWidth(below, delimiter, cells.size());
            if (score == 0 || (!fitsNextRow && (isCommented || (isBlanks && bestScore > 0))))
                continue;
            score += (fitsNextRow ? 3 : 0) + (isCommented ? 0 : 1) - (isBlanks ? 2 : 0);
            if (score > bestScore && (!isBlanks || bestScore == 0 || best.line != i)) {
                best = {i, last + 1, delimiter, cells};
                bestScore = score;
            }
        }
        if (bestScore == 0 || i < best.firstRow)
            continue;
        const QStringList row = splitLine(lines[i], best.delimiter).value_or(QStringList());
        if (hasWidth(lines[i], best.delimiter, best.headings.size()) && numbersAmong(row) > 0)
            break;
    }
    return bestScore > 0 ? std::optional(best) : std::nullopt;
}

Header withSecondTier(Header header, const std::vector<QStringView>& lines)
{
    if (header.delimiter == anyBlanks || header.firstRow == header.line)
        return header;
    const auto isHeading = [](const QString& text) { return Heading(text).isRecognised(); };
    for (const bool isBelow : {true, false}) {
        if (isBelow ? header.firstRow >= lines.size() : header.line == 0)
            continue;
        const QStringView line = lines[isBelow ? header.firstRow : header.line - 1];
        const QStringList other = splitLine(line, header.delimiter).value_or(QStringList());
        if (isComment(line) || other.size() < 2 || other.size() > limits::columns || numbersAmong(other) > 0)
            continue;
        const QStringList& upper = isBelow ? header.headings : other;
        const QStringList& lower = isBelow ? other : header.headings;
        QStringList joined;
        for (qsizetype i = 0; i < std::max(upper.size(), lower.size()); ++i) {
            const QString top = upper.value(i);
            const QString bottom = lower.value(i);
            if (isHeading(bottom) || (!isHeading(top) && !bottom.isEmpty()))
                joined.append(bottom);
            else
                joined.append(bottom.isEmpty() ? top : QString("%1 (%2)").arg(top, bottom));
        }
        if (std::ranges::count_if(joined, isHeading) >
            std::ranges::count_if(header.headings, isHeading) + (isBelow ? 1 : 0))
            return {header.line - (isBelow ? 0 : 1), header.firstRow + (isBelow ? 1 : 0), header.delimiter, joined};
    }
    return header;
}

std::optional<Header> findUnknownHeader(const std::vector<QStringView>& lines)
{
    for (std::size_t i = 0; i < std::min<std::size_t>(lines.size(), limits::titleLines); ++i) {
        const QStringView below = rowBelow(lines, i);
        for (const char16_t delimiter : delimiters) {
            QStringList cells = splitLine(lines[i], delimiter).value_or(QStringList());
            if (holdsNoData(lines[i]) || cells.size() < 2 || cells.size() > limits::columns ||
                2 * numbersAmong(cells) < std::min<qsizetype>(cells.size(), 4) ||
                (!below.isEmpty() && !hasWidth(below, delimiter, cells.size())))
                continue;
            const QStringList above =
                i == 0 ? QStringList() : headingsIn(withoutCommentSign(lines[i - 1]), delimiter, lines[i]);
            if (above.size() == cells.size() && numbersAmong(above) == 0)
                return Header{i - 1, i, delimiter, above};
            for (qsizetype column = 0; column < cells.size(); ++column)
                cells[column] = formatInteger(column + 1);
            return Header{i, i, delimiter, cells};
        }
    }
    return std::nullopt;
}

} // namespace isogal
