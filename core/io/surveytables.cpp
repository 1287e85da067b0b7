#include "core/io/surveytables.h"

#include "core/base/text.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/values.h"
#include "core/survey/stationnames.h"

#include <QFileInfo>

namespace isogal {
namespace {

/// No gravity on Earth, and no difference of it, is over a million mGal: such a value is in µGal.
std::vector<double> readGravity(const InputTable& table, Field field)
{
    std::vector<double> values = table.numbers(field);
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (std::abs(values[row]) > 1e6)
            throw Error(table.origin(row),
                        Text::tr("%1 is %2, too large for mGal. If the column is in µGal, head it %3.")
                            .arg(table.heading(field), QString::number(values[row], 'g', 12),
                                 fieldName(field).replace("mgal", "ugal")));
    }
    return values;
}

} // namespace

std::vector<double> readErrors(const InputTable& table)
{
    std::vector<double> errors = table.numbers(Field::Sd);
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
        feedback.warn(table.headerOrigin().says(
            Text::tr("there is no station column, so stations are named %1:LINE.").arg(stem)));
    if (!table.has(Field::Height))
        feedback.warn(
            table.headerOrigin().says(Text::tr("no column is recognised as the height; name one as height_m.")));

    const std::vector<QString> names = table.texts(Field::Station);
    const std::vector<QString> lines = table.texts(Field::Line);
    const std::vector<double> heights = readHeights(table);
    const std::vector<double> gravity = readGravity(table, Field::Gravity);
    const QString crs = positions.crs.definition();
    std::vector<StationRecord> records;
    records.reserve(table.rowCount());
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        records.push_back({.station = isNamed ? names[row] : stem + u':' + whole(table.origin(row).line),
                           .line = withoutTrailingZeros(lines[row]),
                           .degrees = positions.degrees.empty() ? Point() : positions.degrees[row],
                           .projected = positions.projected.empty() ? Point() : positions.projected[row],
                           .crs = crs,
                           .height = heights[row],
                           .gravity = gravity[row],
                           .origin = table.origin(row)});
    }
    return records;
}

std::vector<Datum> readDatumTable(const InputTable& table)
{
    table.requireFilled(Field::Station);
    table.requireFilled(Field::Gravity);
    const std::vector<QString> names = table.texts(Field::Station);
    const std::vector<double> gravity = readGravity(table, Field::Gravity);
    const std::vector<double> errors = readErrors(table);
    std::vector<Datum> datum;
    QHash<QString, std::size_t> firstRow;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (const std::size_t first = firstRow.value(names[row], row); gravity[first] != gravity[row])
            throw Error(table.origin(row), Text::tr("station %1 already has another gravity on line %2. If these are "
                                                    "readings, the table needs a time_utc column.")
                                               .arg(excerpt(names[row]), whole(table.origin(first).line)));
        firstRow.insert(names[row], row);
        datum.push_back({names[row], gravity[row], knownOr(errors[row], 0), table.origin(row)});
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
    std::vector<Tie> ties;
    for (std::size_t row = 0; row < table.rowCount(); ++row) {
        if (from[row] == to[row])
            throw Error(table.origin(row),
                        Text::tr("the tie starts and ends at the same station, %1.").arg(excerpt(to[row])));
        ties.push_back({from[row], to[row], differences[row], errors[row], table.origin(row)});
    }
    return ties;
}

} // namespace isogal
