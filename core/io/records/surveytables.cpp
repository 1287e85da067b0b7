#include "core/io/records/surveytables.h"

#include "core/base/text.h"
#include "core/io/params.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/readoptions.h"
#include "core/io/tables/unitdoubts.h"
#include "core/io/tables/values.h"
#include "core/survey/stationnames.h"

#include <QFileInfo>
#include <QSet>

namespace isogal {
namespace {

void warnOfSlips(const InputTable& table, Feedback& feedback)
{
    constexpr std::size_t mostListed = 20;
    const std::vector<std::size_t> rows = table.heightsTypedAsGravity();
    for (const std::size_t row : std::span(rows).first(std::min(rows.size(), mostListed)))
        feedback.warn("gravity-repeats-height",
                      table.origin(row).says(Text::tr("%1 repeats the figures of the height, and is probably mistyped.")
                                                 .arg(table.heading(Field::Gravity))));
}

/// A catalogue may name a profile on its first row only. That shows where pickets repeat among the rows without one.
void carryLinesDown(std::vector<QString>& lines, const std::vector<QString>& names, const InputTable& table,
                    Feedback& feedback)
{
    if (lines.front().isEmpty())
        return;
    QSet<QString> unlined;
    bool hasRepeat = false;
    for (std::size_t row = 1; row < lines.size(); ++row) {
        if (!lines[row].isEmpty() && lines[row] == lines[row - 1])
            return;
        if (lines[row].isEmpty()) {
            hasRepeat = hasRepeat || unlined.contains(names[row]);
            unlined.insert(names[row]);
        }
    }
    for (std::size_t row = 1; hasRepeat && row < lines.size(); ++row)
        lines[row] = lines[row].isEmpty() ? lines[row - 1] : lines[row];
    if (hasRepeat)
        feedback.inform("empty-cells-repeated",
                        table.headerOrigin().says(Text::tr("an empty cell under %1 is taken to repeat the one above.")
                                                      .arg(quoted(table.heading(Field::Line)))));
}

bool hasOneCell(const InputTable& table, std::size_t row)
{
    int filled = 0;
    for (int column = 0; column < table.headings().size(); ++column)
        filled += table.cell(row, column).isEmpty() ? 0 : 1;
    return filled == 1;
}

/// Positive: tables give the fall of gravity with height with either sign.
std::vector<double> readGradients(const InputTable& table)
{
    std::vector<double> gradients = table.numbers(Field::Gradient);
    for (std::size_t row = 0; row < gradients.size(); ++row) {
        gradients[row] = std::abs(gradients[row]);
        requireRange(gradients[row], 0.05, 1, Text::tr("the gradient in mGal/m"), table.origin(row));
    }
    return gradients;
}

Datum::System systemOf(const QString& cell, const Origin& origin)
{
    const QString name = cell.toLower().remove(u' ').remove(u'-');
    if (name == u"potsdam" || name == u"потсдам")
        return Datum::System::Potsdam;
    if (name == u"igsn71" || name == u"absolute")
        return Datum::System::Igsn71;
    if (!name.isEmpty())
        throw Error("invalid-value", origin,
                    Text::tr("the system is %1, and should be potsdam or igsn71.").arg(quoted(cell)));
    return Datum::System::Unstated;
}

} // namespace

std::vector<double> readErrors(const InputTable& table)
{
    std::vector<double> errors = readGravity(table, Field::Sd);
    const QString heading = table.heading(Field::Sd);
    for (std::size_t row = 0; row < errors.size(); ++row)
        requireRange(errors[row], 0, 1000, heading, table.origin(row));
    return errors;
}

std::vector<StationRecord> readStationTable(const InputTable& table, Feedback& feedback)
{
    const Positions positions = readPositions(table, feedback);
    const bool isNamed = table.has(Field::Station) || !table.has(Field::Gravity);
    const QString stem = QFileInfo(table.file()).completeBaseName();
    if (isNamed)
        table.requireFilled(Field::Station);
    else
        feedback.inform("stations-named-by-line",
                        table.headerOrigin().says(
                            Text::tr("there is no station column, so stations are named %1:LINE.").arg(stem)));
    if (!table.has(Field::Height))
        feedback.warn("height-column-missing", table.headerOrigin().says(Text::tr(
                                                   "no column is recognised as the height; name one as height_m.")));

    const std::vector<QString> names = table.texts(Field::Station);
    std::vector<QString> lines = table.texts(Field::Line);
    const bool hasFirstRules = table.options()[param::firstRules];
    if (isNamed && !hasFirstRules)
        carryLinesDown(lines, names, table, feedback);
    const std::vector<double> heights = readHeights(table, positions);
    const std::vector<double> nearZone = readNearZone(table);
    const std::vector<double> gravity = readGravity(table, Field::Gravity);
    const std::vector<double> gradients = readGradients(table);
    warnOfSlips(table, feedback);
    const QString crs = positions.crs.definition();
    std::vector<StationRecord> records;
    records.reserve(table.rowCount());
    QStringList remarks;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        // A subheading, or a signature.
        if (!hasFirstRules && names[row].contains(u' ') && hasOneCell(table, row)) {
            remarks.append(formatInteger(table.origin(row).line));
            continue;
        }
        records.push_back({.station = isNamed ? names[row] : stem + u':' + formatInteger(table.origin(row).line),
                           .line = withoutTrailingZeros(lines[row]),
                           .degrees = positions.degrees.empty() ? Point() : positions.degrees[row],
                           .projected = positions.projected.empty() ? Point() : positions.projected[row],
                           .crs = crs,
                           .height = heights[row],
                           .gravity = gravity[row],
                           .origin = table.origin(row),
                           .gradient = gradients[row],
                           .nearZone = nearZone[row]});
    }
    feedback.informOf("remark-rows-skipped",
                      Origin{table.file()}.says(Text::tr("lines with only words, skipped as remarks")), remarks);
    return records;
}

std::vector<Datum> readDatumTable(const InputTable& table)
{
    table.requireFilled(Field::Station);
    table.requireFilled(Field::Gravity);
    const std::vector<QString> names = table.texts(Field::Station);
    const std::vector<double> gravity = readGravity(table, Field::Gravity);
    const std::vector<double> errors = readErrors(table);
    const std::vector<double> heights = table.numbers(Field::SensorHeight);
    const std::vector<double> gradients = readGradients(table);
    const std::vector<QString> systems = table.texts(Field::System);
    const std::vector<QString> lines = table.texts(Field::Line);
    std::vector<Datum> datum;
    QHash<QString, std::size_t> firstRow;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const std::size_t first = firstRow.value(lines[row] + u'_' + names[row], row);
            gravity[first] != gravity[row])
            throw Error("conflicting-rows", table.origin(row),
                        Text::tr("station %1 already has another gravity on line %2. If these are "
                                 "readings, the table needs a time_utc column.")
                            .arg(quoted(names[row]), formatInteger(table.origin(first).line)));
        firstRow.insert(lines[row] + u'_' + names[row], row);
        requireRange(heights[row], -10, 10, Text::tr("the height above the mark in m"), table.origin(row));
        const double atMark = gravity[row] + knownOr(heights[row], 0) * knownOr(gradients[row], normalGradient);
        datum.push_back({names[row], atMark, knownOr(errors[row], 0), table.origin(row), gradients[row],
                         systemOf(systems[row], table.origin(row)), withoutTrailingZeros(lines[row])});
    }
    return datum;
}

std::vector<Tie> readTieTable(const InputTable& table)
{
    for (const Field field : {Field::From, Field::To, Field::Difference})
        table.requireFilled(field);
    const std::vector<QString> from = table.texts(Field::From);
    const std::vector<QString> to = table.texts(Field::To);
    const std::vector<double> differences = readGravity(table, Field::Difference);
    const std::vector<double> errors = readErrors(table);
    const std::vector<double> hours = table.numbers(Field::Elapsed);
    std::vector<Tie> ties;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (from[row] == to[row])
            throw Error("tie-to-itself", table.origin(row),
                        Text::tr("the tie starts and ends at the same station, %1.").arg(quoted(to[row])));
        ties.push_back({from[row], to[row], differences[row], errors[row], table.origin(row), hours[row]});
    }
    return ties;
}

std::map<QString, std::vector<DialRow>> readDialTable(const InputTable& table, const QString& unnamedMeter)
{
    // "Counter reading" on a maker's sheet is what a table of readings calls the dial.
    const Field counter = !table.has(Field::Counter) && table.has(Field::Dial) ? Field::Dial : Field::Counter;
    table.requireFilled(counter);
    table.requireFilled(Field::Gravity);
    const std::vector<QString> meters = table.texts(Field::Meter);
    const std::vector<double> counters = table.numbers(counter);
    const std::vector<double> gravity = readGravity(table, Field::Gravity);
    const std::vector<double> factors = table.numbers(Field::Factor);
    std::map<QString, std::vector<DialRow>> tables;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        std::vector<DialRow>& rows = tables[meters[row].isEmpty() ? unnamedMeter : meters[row]];
        if (!rows.empty() && counters[row] <= rows.back().counter)
            throw Error("invalid-dial-table", table.origin(row),
                        Text::tr("the counter values of a dial table must rise."));
        if (!rows.empty())
            rows.back().factor = knownOr(rows.back().factor,
                                         (gravity[row] - rows.back().gravity) / (counters[row] - rows.back().counter));
        rows.push_back({counters[row], gravity[row], factors[row]});
    }
    return tables;
}

std::vector<EpochValue> readEpochTable(const InputTable& table)
{
    table.requireFilled(Field::Station);
    table.require(Field::Gravity);
    const std::vector<QString> names = table.texts(Field::Station);
    const std::vector<double> gravity = readGravity(table, Field::Gravity);
    const std::vector<double> errors = readErrors(table);
    std::vector<EpochValue> values;
    for (std::size_t row = 0; row < table.rowCount(); ++row)
        values.push_back({names[row], gravity[row], errors[row]});
    return values;
}

} // namespace isogal
