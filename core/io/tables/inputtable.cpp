#include "core/io/tables/inputtable.h"

#include "core/base/text.h"
#include "core/io/limits.h"
#include "core/io/params.h"
#include "core/io/tables/params.h"
#include "core/io/tables/readoptions.h"

#include <QLocale>

namespace isogal {
namespace {

/// The values of an option such as `column`, which have the form FIELD=TEXT.
std::map<Field, QString> byField(const Arguments& options, const ParamName& id)
{
    std::map<Field, QString> texts;
    for (const QString& assignment : options.list(id)) {
        const auto [key, text] = splitAssignment(assignment);
        const auto field = fieldNamed(key);
        if (!field)
            throw UsageError("unknown-choice",
                             Text::tr("%1: %2 is not one of %3.").arg(id, quoted(key), allFieldNames().join(u", ")));
        texts[*field] = text;
    }
    return texts;
}

TextTable findTable(const TextFile& file, const Arguments& options, QStringList sought, Feedback& feedback)
{
    const bool isMapped = !sought.isEmpty() || options.has(param::column) || options[param::anyHeadings];
    for (const auto& [field, heading] : byField(options, param::column))
        sought.append(heading);
    sought.removeAll(QString());
    const std::vector<QStringView> lines = file.lines();
    auto header = findHeader(lines, sought);
    const auto unknown = header ? std::nullopt : findUnknownHeader(lines);
    if (!header && isMapped)
        header = unknown;
    if (file.doubt && (header || unknown))
        throw Error(*file.doubt);
    if (header)
        return cutTable(file, lines, options[param::firstRules] ? *header : withSecondTier(*header, lines), feedback);

    const QStringView start = QStringView(file.text).trimmed();
    if (std::ranges::any_of(std::array{u',', u';', u'\t'},
                            [&lines](char16_t delimiter) { return lines.front().count(delimiter) >= limits::columns; }))
        throw Error("input-too-large", {file.name, 1},
                    Text::tr("the table has more than %1 columns.").arg(limits::columns));
    const QString advice = unknown
                               ? Text::tr(" If it is a table, say what its columns hold, as in --column station=%1.")
                                     .arg(unknown->headings.first())
                               : QString();
    throw Error("unknown-file-format", {file.name, 1},
                Text::tr("this is no gravimeter file, nor a table with headings such as station, "
                         "latitude or gravity_mgal. It starts with %1.")
                        .arg(quoted(start)) +
                    advice);
}

bool isAngle(std::optional<Field> field)
{
    return field == Field::Longitude || field == Field::Latitude;
}

/// Such as 007, or twenty figures, which a spreadsheet would spoil if it took them for a number.
bool looksLikeCode(const QString& text)
{
    constexpr qsizetype mostExactDigits = 15;
    return std::ranges::all_of(text, [](QChar c) { return c.isDigit(); }) &&
           (text.size() > mostExactDigits || (text.size() > 1 && text[0] == u'0'));
}

/// Without separators, and the zeros at the end.
QString figuresOf(QStringView cell)
{
    QString figures = cell.toString().removeIf([](QChar c) { return !c.isDigit(); });
    while (figures.endsWith(u'0'))
        figures.chop(1);
    return figures;
}

} // namespace

InputTable::InputTable(const QString& name, const QByteArray& bytes, const Arguments& options, Feedback& feedback,
                       const QStringList& wanted)
    : InputTable(readText(name, bytes, options), options, feedback, wanted)
{
}

InputTable::InputTable(const TextFile& file, const Arguments& options, Feedback& feedback, const QStringList& wanted)
    : m_options(options), m_table(findTable(file, options, wanted, feedback)), m_units(byField(options, param::units))
{
    if (file.assumption)
        feedback.pass(*file.assumption);
    if (m_table.rows.empty())
        throw Error("file-empty", headerOrigin(), Text::tr("the table has a header but no rows."));
    for (const auto& [field, unit] : m_units) {
        if (!unitFactor(unitSpelling(unit), field))
            throw UsageError("malformed-option",
                             Text::tr("units: %1 is no unit of %2.").arg(quoted(unit), fieldName(field)));
    }
    for (const QString& heading : std::as_const(m_table.headings))
        m_headings.emplace_back(heading);
    nameColumns();

    QStringList shortRows;
    for (const TextTable::Row& row : m_table.rows) {
        if (row.cellCount < m_table.headings.size())
            shortRows.append(formatInteger(row.line));
    }
    feedback.warnOf("short-rows", Origin{file.name}.says(Text::tr("lines with fewer cells than the header")),
                    shortRows);
}

void InputTable::nameColumns()
{
    for (const auto& [field, heading] : byField(m_options, param::column)) {
        if (heading.isEmpty())
            m_named[field] = std::nullopt;
        else if (findColumn(heading) || !m_options[param::shared])
            m_named[field] = columnUnder(heading);
    }
    // Geodesists head latitude and longitude B and L, but either letter alone could be anything.
    const auto firstOf = [this](const QStringList& keys) {
        const auto found = std::ranges::find_if(m_headings, [&keys](const Heading& h) { return keys.contains(h.key); });
        return found == m_headings.end() ? std::nullopt : std::optional(static_cast<int>(found - m_headings.begin()));
    };
    const auto b = firstOf({"b", "в"});
    const auto l = firstOf({"l"});
    const auto isSpokenFor = [this](Field field) { return has(field) || m_named.contains(field); };
    if (b && l && !m_options[param::firstRules] &&
        std::ranges::none_of(std::array{Field::Longitude, Field::Latitude, Field::Easting, Field::X}, isSpokenFor))
        m_named.insert({{Field::Latitude, b}, {Field::Longitude, l}});
}

std::vector<int> InputTable::candidates(Field field) const
{
    if (const auto named = m_named.find(field); named != m_named.end())
        return named->second ? std::vector{*named->second} : std::vector<int>();
    std::vector<int> found;
    int bestRank = m_options[param::firstRules] ? Heading::leastFirstRank : 1;
    for (int column = 0; column < std::ssize(m_headings); ++column) {
        const int rank = m_headings[column].rank(field);
        if (rank < bestRank ||
            std::ranges::any_of(m_named, [column](const auto& named) { return named.second == column; }))
            continue;
        if (rank > std::exchange(bestRank, rank))
            found.clear();
        const int place = found.empty() || !isAngle(field) ? 0 : column - found.back();
        if (place == 0 || place > 2 || !m_headings[column].continuesAngle(m_headings[found.back()], place))
            found.push_back(column);
    }
    return found;
}

QString InputTable::nameOf(int column) const
{
    const QString& heading = headings()[column];
    return heading.isEmpty() || headings().count(heading) > 1 ? formatInteger(column + 1) : heading;
}

bool InputTable::isNamed(int column) const
{
    return std::ranges::any_of(m_named, [column](const auto& named) { return named.second == column; }) ||
           m_options[param::value].compare(nameOf(column), Qt::CaseInsensitive) == 0;
}

QStringList InputTable::unreadColumns() const
{
    constexpr qsizetype enough = 100;
    QStringList names;
    for (int column = 0; column < headings().size() && names.size() < enough; ++column) {
        const auto isFilled = [&](const TextTable::Row& row) {
            return column < row.cellCount && !m_table.cells[row.firstCell + column].isEmpty();
        };
        if (!m_readColumns.contains(column) && std::ranges::any_of(m_table.rows, isFilled))
            names.append(nameOf(column));
    }
    return names;
}

std::optional<int> InputTable::columnOf(Field field) const
{
    const std::vector<int> found = candidates(field);
    if (found.size() < 2)
        return found.empty() ? std::nullopt : std::optional(found.front());
    std::vector<Answer> answers;
    for (const int column : std::span(found).first(std::min<std::size_t>(found.size(), 30))) {
        const QString name = nameOf(column);
        answers.push_back({name == headings()[column] ? name : Text::tr("Column %1").arg(name),
                           param::column,
                           {fieldName(field) + u'=' + name}});
    }
    throw Error("ambiguous-column", headerOrigin(), Text::tr("more than one column could be %1.").arg(fieldName(field)),
                answers);
}

std::optional<int> InputTable::findColumn(const QString& heading) const
{
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (int column = 0; column < headings().size(); ++column) {
            if (headings()[column].compare(heading, sensitivity) == 0)
                return column;
        }
    }
    const int number = heading.toInt();
    return number >= 1 && number <= headings().size() ? std::optional(number - 1) : std::nullopt;
}

int InputTable::columnUnder(const QString& heading) const
{
    if (headings().count(heading) > 1)
        throw Error("ambiguous-column", headerOrigin(),
                    Text::tr("two columns have the heading %1.").arg(quoted(heading)));
    if (const auto column = findColumn(heading))
        return *column;
    throw Error("unknown-column", headerOrigin(),
                Text::tr("there is no column %1 among %2.").arg(quoted(heading), listSome(headings(), 30)));
}

void InputTable::require(Field field) const
{
    if (has(field))
        return;
    std::vector<Answer> answers;
    for (int column = 0; column < headings().size() && answers.size() < 30; ++column) {
        const Heading& heading = m_headings[column];
        if (!heading.original.isEmpty() && !heading.isRecognised() && !isNamed(column))
            answers.push_back({heading.original, param::column, {fieldName(field) + u'=' + nameOf(column)}});
    }
    throw Error("column-missing", headerOrigin(),
                Text::tr("there is no column for %1 among %2.").arg(fieldName(field), listSome(headings(), 30)),
                answers);
}

QString InputTable::heading(Field field) const
{
    const auto column = columnOf(field);
    return column ? headings()[*column] : fieldName(field);
}

QString InputTable::statedUnit(Field field) const
{
    const auto column = columnOf(field);
    if (!column || m_units.contains(field))
        return column ? unitSpelling(m_units.at(field)) : QString();
    const QString unit = m_headings[*column].unit.isEmpty() ? m_table.units.value(*column) : m_headings[*column].unit;
    return unit.isEmpty() ? readerOf(*column, false).at(0).unit : unit;
}

void InputTable::checkComplete(int column) const
{
    for (std::size_t row = 0; row < rowCount(); ++row) {
        if (m_table.rows[row].cellCount <= column)
            throw Error("wrong-field-count", origin(row),
                        Text::tr("the row ends before the column %1.").arg(quoted(headings()[column])));
    }
}

std::vector<QString> InputTable::texts(Field field) const
{
    const auto column = columnOf(field);
    if (!column)
        return std::vector<QString>(rowCount());
    checkComplete(*column);
    return textsIn(*column);
}

std::vector<QString> InputTable::textsIn(int column) const
{
    m_readColumns.insert(column);
    std::vector<QString> texts(rowCount());
    // macOS writes й as two characters, and the name must match that from another file.
    const bool composes = !m_options[param::firstRules];
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const QStringView text = cell(row, column);
        if (row > 0 && text == texts[row - 1])
            texts[row] = texts[row - 1];
        else if (composes &&
                 std::any_of(text.begin(), text.end(), [](QChar c) { return c >= u'\u0300' && c.isMark(); }))
            texts[row] = text.toString().normalized(QString::NormalizationForm_C);
        else
            texts[row] = text.toString();
    }
    return texts;
}

NumberReader InputTable::readerOf(int column, bool isAngle) const
{
    using enum NumberReader::Mark;
    const QString mark = m_options[param::decimal];
    return {m_table, column, mark.isEmpty() ? Unstated : mark == u"comma" ? Comma : Point, isAngle};
}

std::vector<std::size_t> InputTable::heightsTypedAsGravity() const
{
    constexpr qsizetype fewestFigures = 5;
    const std::vector<int> heights = candidates(Field::Height);
    const std::vector<int> gravity = candidates(Field::Gravity);
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; heights.size() == 1 && gravity.size() == 1 && row < rowCount(); ++row) {
        const QStringView height = cell(row, heights[0]);
        const QStringView value = cell(row, gravity[0]);
        if (height.left(1) == value.left(1) && figuresOf(height).size() >= fewestFigures &&
            figuresOf(height) == figuresOf(value))
            rows.push_back(row);
    }
    return rows;
}

/// Lists the table's other faulty cells too, so that one round of corrections is enough.
Error InputTable::refusalAt(std::size_t row, int column) const
{
    constexpr std::size_t mostListed = 10;
    const auto fault = [this](std::size_t faultyRow, int faultyColumn) {
        return Text::tr("%1 is %2, which is not a number.")
            .arg(headings()[faultyColumn], quoted(cell(faultyRow, faultyColumn)));
    };
    std::map<int, bool> columns{{column, false}};
    for (const Field field : {Field::Longitude, Field::Latitude, Field::Easting, Field::Northing, Field::X, Field::Y,
                              Field::Height, Field::Gravity, Field::Sd, Field::Difference}) {
        if (const std::vector<int> found = candidates(field); found.size() == 1)
            columns[found[0]] = isAngle(field);
    }
    std::multimap<std::size_t, QString> others;
    for (const auto& [other, holdsAngles] : columns) {
        NumberReader reader = readerOf(other, holdsAngles);
        for (std::size_t next = 0, listed = 0; next < rowCount() && listed <= mostListed; ++next) {
            if ((next != row || other != column) && !reader.at(next).isValid && ++listed > 0)
                others.emplace(next, fault(next, other));
        }
    }
    for (const std::size_t slip : heightsTypedAsGravity())
        others.emplace(slip, Text::tr("%1 repeats the figures of the height.").arg(heading(Field::Gravity)));
    QStringList lines{fault(row, column)};
    for (const auto& [other, cause] : others) {
        if (std::cmp_greater(lines.size(), mostListed))
            return {"not-a-number", origin(row), lines.join(u'\n') + u'\n' + Text::tr("There are more faults below.")};
        lines.append(origin(other).says(cause));
    }
    return {"not-a-number", origin(row), lines.join(u'\n')};
}

double InputTable::factorOf(Field field, int column) const
{
    if (m_units.contains(field))
        return unitFactor(unitSpelling(m_units.at(field)), field).value_or(1);
    const QString& own = m_headings[column].unit;
    const QString below = m_table.units.value(column);
    const QString unit = own.isEmpty() ? below : own;
    const auto factor = unitFactor(unit, field);
    const QString option = fieldName(field) + u'=';
    if (!factor && !m_named.contains(field))
        throw Error("unknown-unit", headerOrigin(),
                    Text::tr("the unit %1 of the column %2 is unknown.").arg(quoted(unit), quoted(headings()[column])) +
                        (isAngle(field) || field == Field::X || field == Field::Y || field == Field::Easting
                             ? Text::tr(" If it is a coordinate system, name that too, as in --crs EPSG:4284.")
                             : QString()),
                    {{Text::tr("Take it as it is"), param::column, {option + nameOf(column)}}});
    if (const auto other = unitFactor(below, field); !below.isEmpty() && other && factor && other != factor)
        throw Error("conflicting-units", headerOrigin(),
                    Text::tr("the column %1 has the unit %2 below it.").arg(quoted(headings()[column]), quoted(below)),
                    {{own, param::units, {option + own}}, {below, param::units, {option + below}}});
    return factor.value_or(1);
}

std::vector<double> InputTable::parse(int column, std::optional<Field> field) const
{
    m_readColumns.insert(column);
    const double factor = field ? factorOf(*field, column) : 1;
    // Below 0 the heading says "west" or "south", which some writers repeat as a minus.
    const auto scaled = [factor](double value) { return factor < 0 ? -std::abs(value) : factor * value; };
    NumberReader reader = readerOf(column, isAngle(field));
    const QString firstUnit = reader.at(0).unit;
    std::vector<double> values(rowCount());
    for (std::size_t row = 0; row < rowCount(); ++row) {
        const NumberReader::Number number = reader.at(row);
        const auto own = field ? unitFactor(number.unit, *field) : 1.0;
        if (!number.isValid || !own)
            throw refusalAt(row, column);
        const QStringView text = cell(row, column);
        if (number.isDoubtful && (text.contains(u',') || !m_options[param::firstRules]))
            throw Error("ambiguous-decimal-mark", origin(row),
                        (text.contains(u',') ? Text::tr("%1 is %2, where the comma may mark decimals or thousands.")
                                             : Text::tr("%1 is %2, where the point may mark decimals or thousands."))
                            .arg(headings()[column], quoted(text)),
                        {{Text::tr("Decimal point"), param::decimal, {"point"}},
                         {Text::tr("Decimal comma"), param::decimal, {"comma"}}});
        values[row] = number.unit.isEmpty() ? scaled(number.value) : number.value * *own;
        // A number without a unit among others in feet could be in either.
        const bool mayBeOther = field ? number.unit.isEmpty() && unitFactor(firstUnit, *field) != factor : true;
        if (number.unit != firstUnit && isKnown(number.value) && mayBeOther && !(field && firstUnit.isEmpty()))
            throw Error("conflicting-units", origin(row),
                        Text::tr("%1 is %2, but its first cell is %3. Give all cells one unit.")
                            .arg(headings()[column], quoted(text), quoted(cell(0, column))));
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
    return parse(*column, field);
}

std::vector<double> InputTable::numbersUnder(const QString& heading) const
{
    const int column = columnUnder(heading);
    checkComplete(column);
    // Callers take lengths for metres.
    if (unitFactor(readerOf(column, false).at(0).unit, Field::Easting).value_or(1) != 1)
        throw Error("wrong-unit", origin(0),
                    Text::tr("%1 is %2. Give it in metres.").arg(quoted(heading), quoted(cell(0, column))));
    return parse(column, std::nullopt);
}

bool InputTable::holdsNumbers(int column) const
{
    constexpr int enough = 100;
    NumberReader reader = readerOf(column, false);
    int numbers = 0;
    int words = 0;
    for (std::size_t row = 0; row < rowCount() && numbers + words < enough; ++row) {
        if (!isBlank(cell(row, column)))
            ++(reader.at(row).isValid ? numbers : words);
    }
    return numbers > words;
}

void InputTable::requireFilled(Field field) const
{
    require(field);
    const int column = columnOf(field).value_or(0);
    checkComplete(column);
    const bool isName = field == Field::Station || field == Field::From || field == Field::To || field == Field::Meter;
    for (std::size_t row = 0; row < rowCount(); ++row) {
        if (const QStringView text = cell(row, column); isName ? text.isEmpty() : isBlank(text))
            throw Error("empty-cell", origin(row),
                        Text::tr("the cell under %1 is empty.").arg(quoted(headings()[column])));
    }
}

Table InputTable::toTable() const
{
    Table table;
    for (int index = 0; index < headings().size(); ++index) {
        const Heading& heading = m_headings[index];
        // The row of units is not kept, so one that changes the values moves into the heading.
        const QString unit = m_table.units.value(index);
        const QString name = heading.unit.isEmpty() && heading.isScaledBy(unit)
                                 ? QString("%1 (%2)").arg(heading.original, unit)
                                 : heading.original;
        Column column{.name = name, .title = name};
        column.texts.reserve(rowCount());
        bool isNumeric =
            heading.rank(Field::Station) == 0 && std::ranges::count(candidates(Field::Station), index) == 0;
        NumberReader reader = readerOf(index, false);
        std::vector<std::pair<std::size_t, double>> respelt;
        for (std::size_t row = 0; row < rowCount(); ++row) {
            column.texts.push_back(cell(row, index).toString());
            if (!isNumeric)
                continue;
            const NumberReader::Number number = reader.at(row);
            isNumeric = number.isValid && !number.isDoubtful && number.unit.isEmpty();
            if (isKnown(number.value) && toNumber(column.texts[row]) != number.value)
                respelt.emplace_back(row, number.value);
        }
        column.holdsNumbers = isNumeric && std::ranges::none_of(column.texts, looksLikeCode);
        for (std::size_t k = 0; isNumeric && k < respelt.size(); ++k)
            column.texts[respelt[k].first] = QString::number(respelt[k].second, 'f', QLocale::FloatingPointShortest);
        table.columns.push_back(std::move(column));
    }
    return table;
}

} // namespace isogal
