#include "core/io/records/datatable.h"

#include "core/base/text.h"
#include "core/io/tables/positions.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace isogal {
namespace {

DataColumn describeColumn(const InputTable& table, int index)
{
    using enum Field;
    // The abbreviations are those of the USGS and of PACES.
    static const QRegularExpression anomaly(
        R"(^(faa?|[sc]?ba|iso|ira|[iot]?tc|d?gz?)$|boug|anom|free.?air|isost|terrain|буге|аномал)",
        QRegularExpression::CaseInsensitiveOption);
    const auto isAnyOf = [&](std::initializer_list<Field> fields) {
        return std::ranges::any_of(fields,
                                   [&](Field field) { return std::ranges::count(table.candidates(field), index) > 0; });
    };
    DataColumn column{table.nameOf(index)};
    if (isAnyOf({Station, Line, Meter, Trip, From, To, Date, Time, TimeUtc}) || !table.holdsNumbers(index))
        return column;
    const Heading heading(table.headings()[index]);
    const bool isPlace = isAnyOf({Longitude, Latitude, Easting, Northing, X, Y, Height});
    column.role = isPlace || heading.original.isEmpty() ? DataColumn::Role::Position : DataColumn::Role::Value;
    const QString suffix = unitSpelling(heading.original.section(u'_', -1));
    const bool hasSuffix = heading.original.contains(u'_') && suffix != u"s" && isUnit(suffix);
    // In its own case, as in nT.
    const qsizetype start = heading.original.lastIndexOf(heading.unit, Qt::CaseInsensitive);
    const QString stated = start < 0 ? heading.unit : heading.original.mid(start, heading.unit.size());
    column.unit = unitNamed(!stated.isEmpty() ? stated : hasSuffix ? suffix : table.unitBelow(index));
    for (const Field field : {Gravity, Height, Sd, NearZone}) {
        if (table.candidates(field) == std::vector{index} && !table.statedUnit(field).isEmpty())
            column.unit = unitNamed(table.statedUnit(field));
    }
    if (column.unit.isEmpty()) {
        column.unit = isAnyOf({Longitude, Latitude})                                ? Unit::degree
                      : isPlace                                                     ? Unit::metre
                      : isAnyOf({Gravity}) || anomaly.match(column.name).hasMatch() ? Unit::milliGal
                                                                                    : isogal::Unit();
        column.isUnitAssumed = !column.unit.isEmpty();
    }
    return column;
}

} // namespace

Unit unitNamed(const QString& text)
{
    const QString spelling = unitSpelling(text);
    const std::array<std::tuple<Field, double, const char*>, 5> known{{{Field::Gravity, 1, "mGal"},
                                                                       {Field::Gravity, 0.001, "µGal"},
                                                                       {Field::Height, 1, "m"},
                                                                       {Field::Height, 1000, "km"},
                                                                       {Field::Latitude, 1, "°"}}};
    for (const auto& [field, factor, symbol] : known) {
        if (!spelling.isEmpty() && unitFactor(spelling, field) == factor)
            return Unit::fromSymbol(symbol);
    }
    return Unit::fromSymbol(text);
}

TableOutline outlineOf(const InputTable& table)
{
    TableOutline outline{table.rowCount(), {}, hasPositions(table)};
    for (int index = 0; index < table.headings().size(); ++index)
        outline.columns.push_back(describeColumn(table, index));
    return outline;
}

DataTable readDataTable(const InputTable& table, Feedback& feedback)
{
    DataTable data{table.texts(Field::Station)};
    if (table.has(Field::Line))
        data.surveyLines = table.texts(Field::Line);
    const QString stem = QFileInfo(table.file()).completeBaseName();
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        data.lines.push_back(table.origin(row).line);
        if (data.names[row].isEmpty())
            data.names[row] = stem + u':' + formatInteger(data.lines.back());
    }
    if (hasPositions(table)) {
        const Positions positions = readPositions(table, feedback);
        const bool isProjected =
            !positions.projected.empty() && (positions.degrees.empty() || positions.crs.isProjectedInMetres());
        data.places = isProjected ? positions.projected : positions.degrees;
        data.crs = (isProjected ? positions.crs : positions.degreesCrs()).definition();
        data.heights = readHeights(table, positions);
    }
    for (int index = 0; index < table.headings().size(); ++index) {
        data.values.emplace_back();
        data.faults.emplace_back();
        try {
            if (describeColumn(table, index).role != DataColumn::Role::Words)
                data.values.back() = table.numbersIn(index);
        } catch (const Error& error) {
            data.faults.back() = error.message();
        }
    }
    return data;
}

} // namespace isogal
