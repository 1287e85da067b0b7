#include "core/io/records/readingstable.h"

#include "core/base/text.h"
#include "core/io/records/surveytables.h"
#include "core/io/tables/dates.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/unitdoubts.h"
#include "core/survey/stationnames.h"

#include <QFileInfo>

namespace isogal {
namespace {

/// The order that the option gives, or the only one that fits the dates.
DateOrder dateOrder(const InputTable& table, const std::vector<QString>& stamps)
{
    std::vector<std::pair<DateOrder, Answer>> orders{
        {DateOrder::DayFirst, {Text::tr("Day first"), "dates", {"dmy"}}},
        {DateOrder::MonthFirst, {Text::tr("Month first"), "dates", {"mdy"}}},
        {DateOrder::YearFirst, {Text::tr("Year first"), "dates", {"ymd"}}}};
    if (table.options().has("dates"))
        std::erase_if(orders,
                      [&table](const auto& order) { return order.second.values[0] != table.options().text("dates"); });
    std::optional<std::size_t> doubtful;
    for (std::size_t row = 0; row < stamps.size() && orders.size() > 1; ++row) {
        if (toClockTime(stamps[row], DateOrder::Unknown))
            continue;
        const auto timeIn = [&](const auto& order) {
            return toClockTime(stamps[row], order.first).value_or(ClockTime{missing, false}).seconds;
        };
        if (std::ranges::none_of(orders, isKnown, timeIn))
            continue;
        std::erase_if(orders, [&timeIn](const auto& order) { return !isKnown(timeIn(order)); });
        if (!doubtful && std::ranges::count(orders, timeIn(orders.front()), timeIn) < std::ssize(orders))
            doubtful = row;
    }
    if (!doubtful || orders.size() < 2)
        return orders.empty() ? DateOrder::Unknown : orders.front().first;
    std::vector<Answer> answers;
    answers.reserve(orders.size());
    for (const auto& order : orders)
        answers.push_back(order.second);
    throw Error(table.origin(*doubtful),
                (orders.back().first == DateOrder::YearFirst
                     ? Text::tr("%1 may start with the day, the month or the year.")
                     : Text::tr("%1 may start with the day or the month."))
                    .arg(excerpt(stamps[*doubtful])),
                answers);
}

/// A spreadsheet may give a date its midnight, and a time of day the date that it counts from.
QString joinedStamp(const QString& dateCell, const QString& timeCell)
{
    QString time = spelledOutSerial(timeCell);
    if (dateCell.isEmpty())
        return time;
    if (time.startsWith(u"1899"))
        time = time.section(u' ', 1);
    QString date = spelledOutSerial(dateCell);
    if (date.endsWith(u"00:00:00"))
        date.chop(9);
    const QString clock = time.section(u'+', 0, 0).section(u'-', 0, 0).section(u'Z', 0, 0).section(u'U', 0, 0);
    return toTimeOfDay(clock) ? date + u' ' + time : time;
}

std::vector<double> readTimes(const InputTable& table, Feedback& feedback)
{
    Field field = table.has(Field::Time) && !table.has(Field::TimeUtc) ? Field::Time : Field::TimeUtc;
    if (!table.has(field) && table.texts(Field::Date).front().contains(u':'))
        field = Field::Date;
    table.requireFilled(field);
    std::vector<QString> stamps = table.texts(field);
    const std::vector<QString> dates =
        field == Field::Date ? std::vector<QString>(stamps.size()) : table.texts(Field::Date);
    for (std::size_t row = 0; row < stamps.size(); ++row) {
        stamps[row] = joinedStamp(dates[row], stamps[row]);
        // A spreadsheet gives a time at midnight as a bare date, which then follows an evening.
        if (row > 0 && stamps[row].size() == 10 && toDate(stamps[row]) && stamps[row - 1].contains(u" 23:"))
            stamps[row] += u" 00:00";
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
    fill(&Reading::gravity, isDial ? table.numbers(Field::Dial) : readGravity(table, Field::Gravity));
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
