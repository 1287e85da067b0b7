#include "core/io/tables/inputtable.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/io/tables/readoptions.h"
#include "core/io/tables/values.h"

#include <QStringDecoder>

namespace isogal {
namespace {

bool isBlank(const QString& cell)
{
    static const QStringList markers{"na", "n/a", "nan", "null", "-", "--", "*"};
    return cell.isEmpty() || markers.contains(cell, Qt::CaseInsensitive);
}

/// A Russian heading that the table knows comes out right in only one code page, which settles the matter.
TextFile decodeLegacy(const QString& name, const QByteArray& bytes, const QStringList& wanted)
{
    const auto isKnownRussian = [](const QString& heading) {
        const auto isCyrillic = [](QChar c) { return c.script() == QChar::Script_Cyrillic; };
        return std::ranges::count_if(heading, isCyrillic) > 1 && Heading(heading).isRecognised();
    };
    for (const QString encoding : {"windows-1251", "cp866", "koi8-r"}) {
        const TextFile file{name, QStringDecoder(encoding.toLatin1().constData())(bytes)};
        if (std::ranges::any_of(findHeadings(file, wanted), isKnownRussian))
            return file;
    }
    std::vector<Answer> answers;
    const int line = firstForeignLine(bytes);
    for (const QString encoding : {"windows-1251", "cp866", "koi8-r", "latin1", "gbk"}) {
        QStringDecoder decoder(encoding.toLatin1().constData());
        const QString sample = decoder(bytes.split('\n').value(line - 1));
        answers.push_back({excerpt(sample.simplified()), "encoding", {encoding}});
    }
    throw Error({name, line}, Text::tr("the text is not UTF-8, and does not show what encoding it is in."), answers);
}

} // namespace

InputTable::InputTable(const QString& name, const QByteArray& bytes, const Arguments& options, Feedback& feedback,
                       const QStringList& wanted)
    : m_options(options)
{
    std::map<Field, QString> named;
    QStringList sought = wanted;
    for (const QString& assignment : options.list("column")) {
        const auto [key, heading] = splitAssignment(assignment);
        const auto field = fieldNamed(key);
        if (!field)
            throw UsageError(Text::tr("column: %1 is not one of %2.").arg(excerpt(key), allFieldNames().join(u", ")));
        named[*field] = heading;
        sought.append(heading);
    }

    auto file = decodeText(name, bytes, options.text("encoding"));
    if (!file)
        file = decodeLegacy(name, bytes, sought);
    auto table = parseTextTable(*file, sought, feedback);
    if (!table)
        throw Error({name, 1},
                    Text::tr("this is no gravimeter file, nor a table with headings such as station, latitude "
                             "or gravity_mgal. It starts with %1.")
                        .arg(excerpt(QStringView(file->text).trimmed())));
    m_table = std::move(*table);
    if (m_table.rows.empty())
        throw Error(headerOrigin(), Text::tr("the table has a header but no rows."));
    for (const QString& heading : m_table.headings)
        m_headings.emplace_back(heading);
    for (const auto& [field, heading] : named) {
        if (m_table.headings.contains(heading, Qt::CaseInsensitive) || !options.flag(sharedOptionsFlag))
            m_named[field] = columnUnder(heading);
    }

    QStringList shortRows;
    for (const TextTable::Row& row : m_table.rows) {
        if (row.cellCount < m_table.headings.size())
            shortRows.append(whole(row.line));
    }
    feedback.warnOf(Origin{name}.says(Text::tr("lines with fewer cells than the header")), shortRows);
}

std::vector<int> InputTable::candidates(Field field) const
{
    if (m_named.contains(field))
        return {m_named.at(field)};
    std::vector<int> found;
    int bestRank = 1;
    for (int column = 0; column < std::ssize(m_headings); ++column) {
        const int rank = m_headings[column].rank(field);
        if (rank < bestRank ||
            std::ranges::any_of(m_named, [column](const auto& named) { return named.second == column; }))
            continue;
        if (rank > std::exchange(bestRank, rank))
            found.clear();
        found.push_back(column);
    }
    return found;
}

std::optional<int> InputTable::columnOf(Field field) const
{
    const std::vector<int> found = candidates(field);
    if (found.size() < 2)
        return found.empty() ? std::nullopt : std::optional(found.front());
    std::vector<Answer> answers;
    for (const int column : found) {
        static_cast<void>(columnUnder(headings()[column]));
        answers.push_back({headings()[column], "column", {fieldName(field) + u'=' + headings()[column]}});
    }
    throw Error(headerOrigin(), Text::tr("more than one column could be %1.").arg(fieldName(field)), answers);
}

int InputTable::columnUnder(const QString& heading) const
{
    if (headings().count(heading) > 1)
        throw Error(headerOrigin(), Text::tr("two columns have the heading %1.").arg(excerpt(heading)));
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (int column = 0; column < headings().size(); ++column) {
            if (headings()[column].compare(heading, sensitivity) == 0)
                return column;
        }
    }
    throw Error(headerOrigin(),
                Text::tr("there is no column %1 among %2.").arg(excerpt(heading), listSome(headings(), 30)));
}

void InputTable::require(Field field) const
{
    if (has(field))
        return;
    std::vector<Answer> answers;
    for (const Heading& heading : m_headings) {
        if (!heading.original.isEmpty() && !heading.isRecognised())
            answers.push_back({heading.original, "column", {fieldName(field) + u'=' + heading.original}});
    }
    throw Error(headerOrigin(),
                Text::tr("there is no column for %1 among %2.").arg(fieldName(field), listSome(headings(), 30)),
                answers);
}

QString InputTable::heading(Field field) const
{
    const auto column = columnOf(field);
    return column ? headings()[*column] : fieldName(field);
}

void InputTable::checkComplete(int column) const
{
    for (std::size_t row = 0; row < rowCount(); ++row) {
        if (m_table.rows[row].cellCount <= column)
            throw Error(origin(row), Text::tr("the row ends before the column %1.").arg(excerpt(headings()[column])));
    }
}

std::vector<QString> InputTable::texts(Field field) const
{
    const auto column = columnOf(field);
    if (!column)
        return std::vector<QString>(rowCount());
    checkComplete(*column);
    return m_table.columns[*column];
}

std::vector<double> InputTable::parse(int column, bool isAngle) const
{
    std::vector<double> values(rowCount(), missing);
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const QString& cell = m_table.columns[column][row];
        auto value = toNumber(cell);
        if (!value && isBlank(cell))
            continue;
        if (!value)
            value = isAngle ? toAngle(cell) : toLocalNumber(cell, m_table.commaIsDecimal);
        if (!value && toLocalNumber(cell, true))
            throw Error(origin(row),
                        Text::tr("%1 is %2, where the comma may mark decimals or thousands. Write it with a "
                                 "decimal point.")
                            .arg(headings()[column], excerpt(cell)));
        values[row] = value ? *value : requireNumber(cell, headings()[column], origin(row));
    }
    return values;
}

std::vector<double> InputTable::numbers(Field field) const
{
    const auto column = columnOf(field);
    if (!column)
        return std::vector(rowCount(), missing);
    if (field != Field::Sd && field != Field::Gradient && field != Field::Factor)
        checkComplete(*column);
    const Heading& heading = m_headings[*column];
    const auto factor = heading.factorFor(field);
    if (!factor && !m_named.contains(field))
        throw Error(
            headerOrigin(),
            Text::tr("the unit %1 of the column %2 is unknown.").arg(excerpt(heading.unit), excerpt(heading.original)),
            {{Text::tr("Take it as it is"), "column", {fieldName(field) + u'=' + heading.original}}});
    std::vector<double> values = parse(*column, field == Field::Longitude || field == Field::Latitude);
    for (double& value : values)
        value *= factor.value_or(1);
    return values;
}

std::vector<double> InputTable::numbersUnder(const QString& heading) const
{
    const int column = columnUnder(heading);
    checkComplete(column);
    return parse(column, false);
}

void InputTable::requireFilled(Field field) const
{
    require(field);
    const int column = *columnOf(field);
    checkComplete(column);
    const bool isName = field == Field::Station || field == Field::From || field == Field::To || field == Field::Meter;
    for (std::size_t row = 0; row < rowCount(); ++row) {
        if (const QString& cell = m_table.columns[column][row]; isName ? cell.isEmpty() : isBlank(cell))
            throw Error(origin(row), Text::tr("the cell under %1 is empty.").arg(excerpt(headings()[column])));
    }
}

Table InputTable::toTable() const
{
    Table table;
    const std::vector<int> names = candidates(Field::Station);
    const auto isNumber = [this](const QString& cell) {
        return isBlank(cell) || toNumber(cell) || toLocalNumber(cell, m_table.commaIsDecimal);
    };
    for (int index = 0; index < headings().size(); ++index) {
        Column column{.name = headings()[index], .title = headings()[index], .texts = m_table.columns[index]};
        if (std::ranges::count(names, index) == 0 && std::ranges::all_of(column.texts, isNumber)) {
            for (QString& cell : column.texts) {
                if (!toNumber(cell) && !isBlank(cell))
                    cell = QString::number(*toLocalNumber(cell, m_table.commaIsDecimal), 'f',
                                           QLocale::FloatingPointShortest);
            }
        }
        table.columns.push_back(std::move(column));
    }
    return table;
}

} // namespace isogal
