#include "core/io/tables/times.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/io/params.h"
#include "core/io/tables/dates.h"
#include "core/io/tables/params.h"
#include "core/io/tables/readoptions.h"

#include <QRegularExpression>

namespace isogal {
namespace {

/// The order that the option gives, or the only one that fits the dates.
DateOrder dateOrder(const InputTable& table, const std::vector<QString>& stamps)
{
    std::vector<std::pair<DateOrder, Answer>> orders{
        {DateOrder::DayFirst, {Text::tr("Day first"), param::dates, {"dmy"}}},
        {DateOrder::MonthFirst, {Text::tr("Month first"), param::dates, {"mdy"}}},
        {DateOrder::YearFirst, {Text::tr("Year first"), param::dates, {"ymd"}}}};
    if (table.options().has(param::dates))
        std::erase_if(orders,
                      [&table](const auto& order) { return order.second.values[0] != table.options()[param::dates]; });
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
    throw Error("ambiguous-date-order", table.origin(*doubtful),
                (orders.back().first == DateOrder::YearFirst
                     ? Text::tr("%1 may start with the day, the month or the year.")
                     : Text::tr("%1 may start with the day or the month."))
                    .arg(quoted(stamps[*doubtful])),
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

/// Hours that the clock is ahead of UTC, by the option or the heading; missing if neither says.
double clockOffset(const InputTable& table, Field field, Feedback& feedback)
{
    static const QRegularExpression stated(R"((?:utc|gmt) ?([+−-]) ?(1[0-4]|0?\d)(?::?([0-5]\d))?(?![\d.,]))");
    static const QRegularExpression moscow(QString::fromUtf8("мск|моск|msk"));
    static const QRegularExpression local(QString::fromUtf8("local|местн|мск|моск|msk"));
    const double given = table.options()[param::utcOffset];
    const QString heading = table.heading(field).toLower();
    if (field == Field::TimeUtc && isKnown(given) && given != 0)
        feedback.inform(
            "utc-offset-unused",
            table.headerOrigin().says(Text::tr("%1 is in UTC, so utc-offset does not apply.").arg(quoted(heading))));
    if (field == Field::TimeUtc)
        return 0;
    if (isKnown(given) || table.options()[param::firstRules])
        return given;
    if (const auto zone = stated.match(heading); zone.hasMatch())
        return (zone.capturedView(1) == u"+" ? 1 : -1) *
               (zone.capturedView(2).toInt() + zone.capturedView(3).toInt() / 60.0);
    // Even Moscow's offset has changed, so it is offered and not assumed.
    if (local.match(heading).hasMatch() &&
        !toClockTime(table.cell(0, table.candidates(field).front()), DateOrder::DayFirst)
             .value_or(ClockTime{missing, false})
             .hasZone)
        throw Error("time-zone-unknown", table.headerOrigin(),
                    Text::tr("%1 is a local time. Say how far it is ahead of UTC, as in --utc-offset -7.")
                        .arg(quoted(table.heading(field))),
                    moscow.match(heading).hasMatch() ? std::vector<Answer>{{Text::tr("UTC+3"), param::utcOffset, {"3"}}}
                                                     : std::vector<Answer>());
    return missing;
}

void addHalfOfDay(std::vector<QString>& stamps, const InputTable& table, Field field)
{
    const int next = table.candidates(field).front() + 1;
    if (!QStringList{"am", "pm"}.contains(table.cell(0, next), Qt::CaseInsensitive))
        return;
    const std::vector<QString> halves = table.textsIn(next);
    for (std::size_t row = 0; row < stamps.size(); ++row) {
        // 14:00 needs no PM, and would be refused with one.
        if (const auto clock = toTimeOfDay(stamps[row]); !clock || *clock < 13 * secondsPerHour)
            stamps[row] += u' ' + halves[row];
    }
}

/// A field book gives the date on a day's first row only.
void carryDatesDown(std::vector<QString>& dates, const std::vector<QString>& stamps, const InputTable& table)
{
    for (std::size_t row = 1; row < dates.size(); ++row) {
        const auto clock = dates[row].isEmpty() && !dates[row - 1].isEmpty()
                               ? toTimeOfDay(spelledOutSerial(stamps[row]))
                               : std::nullopt;
        if (!clock)
            continue;
        if (*clock < toTimeOfDay(spelledOutSerial(stamps[row - 1])).value_or(HUGE_VAL))
            throw Error("date-missing", table.origin(row),
                        Text::tr("the date is empty, and cannot be that above, since the time goes back."));
        dates[row] = dates[row - 1];
    }
}

} // namespace

std::vector<double> readTimes(const InputTable& table, Feedback& feedback)
{
    Field field = table.has(Field::Time) && !table.has(Field::TimeUtc) ? Field::Time : Field::TimeUtc;
    if (!table.has(field) && table.texts(Field::Date).front().contains(u':'))
        field = Field::Date;
    table.requireFilled(field);
    std::vector<QString> stamps = table.texts(field);
    if (!table.options()[param::firstRules])
        addHalfOfDay(stamps, table, field);
    std::vector<QString> dates = field == Field::Date ? std::vector<QString>(stamps.size()) : table.texts(Field::Date);
    carryDatesDown(dates, stamps, table);
    for (std::size_t row = 0; row < stamps.size(); ++row) {
        stamps[row] = joinedStamp(dates[row], stamps[row]);
        // A spreadsheet gives a time at midnight as a bare date, which then follows an evening.
        if (row > 0 && stamps[row].size() == 10 && toDate(stamps[row]) && stamps[row - 1].contains(u" 23:"))
            stamps[row] += u" 00:00";
    }
    const DateOrder order = dateOrder(table, stamps);
    const double offset = clockOffset(table, field, feedback) * secondsPerHour;
    std::vector<double> times;
    bool assumesUtc = false;
    for (std::size_t row = 0; row < stamps.size(); ++row) {
        const auto time = toClockTime(stamps[row], order);
        if (!time)
            throw Error("invalid-date", table.origin(row),
                        Text::tr("%1 is not a date and time such as 2025-03-04T09:30:00Z.").arg(quoted(stamps[row])));
        times.push_back(time->seconds - (time->hasZone ? 0 : knownOr(offset, 0)));
        assumesUtc = assumesUtc || (!time->hasZone && !isKnown(offset));
    }
    if (assumesUtc)
        feedback.warn(
            "utc-assumed",
            Origin{table.file()}.says(Text::tr(
                "the times state no zone and are taken as UTC; if they are not, give Clock minus UTC (utc-offset).")));
    return times;
}

} // namespace isogal
