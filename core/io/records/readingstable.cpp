#include "core/io/records/readingstable.h"

#include "core/base/text.h"
#include "core/io/records/surveytables.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/values.h"
#include "core/survey/stationnames.h"

#include <QFileInfo>

namespace isogal {
namespace {

DateOrder dateOrder(const InputTable& table, const std::vector<QString>& stamps)
{
    if (table.options().has("dates"))
        return table.options().text("dates") == u"dmy" ? DateOrder::DayFirst : DateOrder::MonthFirst;
    std::optional<std::size_t> doubtful;
    for (std::size_t row = 0; row < stamps.size(); ++row) {
        if (toClockTime(stamps[row], DateOrder::Unknown))
            continue;
        const auto dayFirst = toClockTime(stamps[row], DateOrder::DayFirst);
        const auto monthFirst = toClockTime(stamps[row], DateOrder::MonthFirst);
        if (dayFirst.has_value() != monthFirst.has_value())
            return dayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
        if (dayFirst && !doubtful && dayFirst->seconds != monthFirst->seconds)
            doubtful = row;
    }
    if (doubtful)
        throw Error(table.origin(*doubtful),
                    Text::tr("%1 may start with the day or the month.").arg(excerpt(stamps[*doubtful])),
                    {{Text::tr("Day first"), "dates", {"dmy"}}, {Text::tr("Month first"), "dates", {"mdy"}}});
    return DateOrder::DayFirst;
}

std::vector<double> readTimes(const InputTable& table, Feedback& feedback)
{
    const Field field = table.has(Field::Time) && !table.has(Field::TimeUtc) ? Field::Time : Field::TimeUtc;
    table.requireFilled(field);
    std::vector<QString> stamps = table.texts(field);
    const std::vector<QString> dates = table.texts(Field::Date);
    for (std::size_t row = 0; row < stamps.size(); ++row) {
        if (!dates[row].isEmpty() && toTimeOfDay(stamps[row]))
            stamps[row] = dates[row] + u' ' + stamps[row];
    }
    const DateOrder order = dateOrder(table, stamps);
    const double offset = field == Field::TimeUtc ? 0 : table.options().number("utc-offset") * secondsPerHour;
    std::vector<double> times;
    bool assumesUtc = false;
    for (std::size_t row = 0; row < stamps.size(); ++row) {
        const auto time = toClockTime(stamps[row], order);
        if (!time)
            throw Error(table.origin(row),
                        Text::tr("%1 is not a date and time such as 2025-03-04T09:30:00Z.").arg(excerpt(stamps[row])));
        times.push_back(time->seconds - (time->hasZone ? 0 : knownOr(offset, 0)));
        assumesUtc = assumesUtc || (!time->hasZone && !isKnown(offset));
    }
    if (assumesUtc)
        feedback.warn(Origin{table.file()}.says(
            Text::tr("the times state no zone and are taken as UTC; give utc-offset if they are not.")));
    return times;
}

bool isYes(const QString& cell, bool ifEmpty, Field field, const Origin& origin)
{
    static const QStringList yes{"yes", "true", "1", "on", "да", "*", "y"};
    static const QStringList no{"no", "false", "0", "off", "нет"};
    if (cell.isEmpty())
        return ifEmpty;
    if (!yes.contains(cell, Qt::CaseInsensitive) && !no.contains(cell, Qt::CaseInsensitive))
        throw Error(origin, Text::tr("%1 is %2, and should be yes or no.").arg(fieldName(field), excerpt(cell)));
    return yes.contains(cell, Qt::CaseInsensitive);
}

} // namespace

bool isCg5Table(const InputTable& table)
{
    return table.headings().contains("DEC.TIME+DATE", Qt::CaseInsensitive);
}

QString fallbackMeterName(const QString& file, const Arguments& options, Feedback& feedback)
{
    if (options.has("meter"))
        return options.text("meter");
    QString name = QFileInfo(file).completeBaseName();
    feedback.warn(
        Origin{file}.says(Text::tr("the file names no meter, so the meter is called %1.").arg(excerpt(name))));
    return name;
}

std::vector<Reading> readReadingsTable(const InputTable& table, Feedback& feedback)
{
    table.requireFilled(Field::Station);
    const bool isDial = table.has(Field::Dial) && !table.has(Field::Gravity);
    table.requireFilled(isDial ? Field::Dial : Field::Gravity);
    std::vector<Reading> readings(table.rowCount());
    const auto fill = [&readings](auto member, const auto& values) {
        for (std::size_t row = 0; row < values.size(); ++row)
            readings[row].*member = values[row];
    };
    if (table.has(Field::Meter)) {
        table.requireFilled(Field::Meter);
        fill(&Reading::meter, table.texts(Field::Meter));
    } else {
        fill(&Reading::meter, std::vector(readings.size(), fallbackMeterName(table.file(), table.options(), feedback)));
    }
    fill(&Reading::station, table.texts(Field::Station));
    fill(&Reading::line, table.texts(Field::Line));
    fill(&Reading::trip, table.texts(Field::Trip));
    fill(&Reading::time, readTimes(table, feedback));
    fill(&Reading::gravity, table.numbers(isDial ? Field::Dial : Field::Gravity));
    if (!isDial)
        fill(&Reading::dial, table.numbers(Field::Dial));
    fill(&Reading::sd, readErrors(table));
    fill(&Reading::duration, table.numbers(Field::Duration));
    fill(&Reading::tide, table.numbers(Field::Tide));
    fill(&Reading::sensorHeight, table.numbers(Field::SensorHeight));
    fill(&Reading::tiltX, table.numbers(Field::TiltX));
    fill(&Reading::tiltY, table.numbers(Field::TiltY));
    fill(&Reading::temperature, table.numbers(Field::Temperature));
    if (table.has(Field::Longitude) && table.has(Field::Latitude))
        fill(&Reading::position, readPositions(table, feedback).degrees);

    const std::vector<QString> applied = table.texts(Field::TideApplied);
    const std::vector<QString> excluded = table.texts(Field::Excluded);
    const std::vector<QString> resets = table.texts(Field::Reset);
    const std::vector<QString> units = table.texts(Field::Unit);
    const bool isFromMeter = isCg5Table(table);
    for (std::size_t row = 0; row < readings.size(); ++row) {
        Reading& reading = readings[row];
        reading.origin = table.origin(row);
        reading.line = withoutTrailingZeros(reading.line);
        if (isFromMeter)
            reading.station = withoutTrailingZeros(reading.station);
        if (isYes(applied[row], isKnown(reading.tide), Field::TideApplied, reading.origin))
            reading.meterTide = MeterTide::Applied;
        reading.isCounter = isDial || units[row] == u"counter";
        reading.isReset = isYes(resets[row], false, Field::Reset, reading.origin);
        reading.isExcluded = isYes(excluded[row], false, Field::Excluded, reading.origin);
    }
    if (table.has(Field::Tide) && !table.has(Field::TideApplied))
        feedback.warn(Origin{table.file()}.says(
            Text::tr("the file does not say whether its tide is applied; it is taken to be.")));
    return readings;
}

} // namespace isogal
