#include "core/io/tables/values.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/base/utctime.h"

#include <QRegularExpression>

#include <array>

namespace isogal {
namespace {

double part(const QRegularExpressionMatch& match, int group)
{
    return match.captured(group).replace(u',', u'.').toDouble();
}

/// "2025-03-04T09:30:00Z" and the same without the Z, which is nearly every row of a long table.
std::optional<ClockTime> toPlainIsoTime(QStringView text)
{
    const QStringView shape(u"0000-00-00T00:00:00Z");
    if (text.size() != shape.size() && text.size() != shape.size() - 1)
        return std::nullopt;
    std::array<int, 7> parts{};
    std::size_t index = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (shape[i] == u'0' && text[i] >= u'0' && text[i] <= u'9')
            parts[index] = 10 * parts[index] + text[i].digitValue();
        else if (shape[i] == text[i])
            ++index;
        else
            return std::nullopt;
    }
    const QDate date(parts[0], parts[1], parts[2]);
    if (!date.isValid() || parts[0] < 1900 || parts[0] >= 2200 || !QTime::isValid(parts[3], parts[4], parts[5]))
        return std::nullopt;
    return ClockTime{utcSeconds(date, parts[3] * secondsPerHour + parts[4] * 60 + parts[5]),
                     text.size() == shape.size()};
}

} // namespace

std::optional<QDate> toDate(QStringView text, DateOrder order)
{
    static const QRegularExpression pattern(R"(^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})$)");
    const auto match = pattern.match(text.trimmed());
    const int first = match.capturedView(1).toInt();
    const int second = match.capturedView(3).toInt();
    const int third = match.capturedView(4).toInt();
    QDate date;
    if (match.capturedLength(1) == 4)
        date = QDate(first, second, third);
    else if (match.capturedLength(4) != 4)
        return std::nullopt;
    else if (order == DateOrder::MonthFirst)
        date = QDate(third, first, second);
    else if (order == DateOrder::DayFirst || match.capturedView(2) == u".")
        date = QDate(third, second, first);
    return date.isValid() && date.year() >= 1900 && date.year() < 2200 ? std::optional(date) : std::nullopt;
}

std::optional<double> toTimeOfDay(QStringView text)
{
    static const QRegularExpression pattern(R"(^(\d{1,2}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))? ?(?:([AaPp])[Mm])?$)");
    const auto match = pattern.match(text.trimmed());
    int hour = match.capturedView(1).toInt();
    const bool isTwelveHour = match.capturedLength(4) > 0;
    if (!match.hasMatch() || hour > (isTwelveHour ? 12 : 23))
        return std::nullopt;
    if (isTwelveHour)
        hour = hour % 12 + (match.captured(4).toUpper() == u"P" ? 12 : 0);
    return hour * secondsPerHour + part(match, 2) * 60 + part(match, 3);
}

std::optional<ClockTime> toClockTime(QStringView text, DateOrder order)
{
    if (const auto plain = toPlainIsoTime(text))
        return plain;
    static const QRegularExpression pattern(R"(^([\d/.-]+)(?:T|,? +)(.+?) ?(Z|UTC|GMT|([+-])([01]\d):?([0-5]\d)?)?$)");
    const auto match = pattern.match(text.trimmed());
    const auto date = toDate(match.capturedView(1), order);
    const auto time = toTimeOfDay(match.capturedView(2));
    if (!date || !time)
        return std::nullopt;
    const double offset =
        (match.capturedView(4) == u"-" ? -1 : 1) * (part(match, 5) * secondsPerHour + part(match, 6) * 60);
    return ClockTime{utcSeconds(*date, *time) - offset, match.capturedLength(3) > 0};
}

std::optional<double> toAngle(QStringView text)
{
    static const QRegularExpression pattern(QString::fromUtf8(
        R"(^([NSEW+−-]?)\s*(\d+(?:[.,]\d+)?)(?:[°º:\s]+(\d+(?:[.,]\d+)?)(?:['′’:\s]+(\d+(?:[.,]\d+)?))?)?)"
        R"([°º'′’"″”\s]*([NSEW]?)$)"));
    const auto match = pattern.match(text.trimmed());
    const double degrees = part(match, 2);
    const double minutes = part(match, 3);
    const double seconds = part(match, 4);
    const QString sign = match.captured(1) + match.captured(5);
    const bool hasInnerFraction =
        (minutes + seconds > 0 && degrees != std::floor(degrees)) || (seconds > 0 && minutes != std::floor(minutes));
    if (!match.hasMatch() || sign.size() > 1 || minutes >= 60 || seconds >= 60 || hasInnerFraction)
        return std::nullopt;
    const bool isNegative = !sign.isEmpty() && QStringView(u"SW−-").contains(sign);
    return (isNegative ? -1 : 1) * (degrees + minutes / 60 + seconds / 3600);
}

std::optional<double> toLocalNumber(QStringView text, bool commaIsDecimal)
{
    static const QRegularExpression ambiguous(R"(^[+-]?[1-9]\d{0,2},\d{3}$)");
    static const QRegularExpression grouped(
        R"(^([+\x{2212}-]?(?:\d+|[1-9]\d{0,2}([ \x{A0}\x{202F}',.])\d{3}(?:\2\d{3})*))(?:(?!\2)[.,](\d+(?:[eE][+-]?\d+)?))?$)");
    if (ambiguous.match(text).hasMatch() && !commaIsDecimal)
        return std::nullopt;
    const auto match = grouped.match(text);
    // "529.019.400" is more likely a slip than thousands; only a decimal comma shows that points group.
    if (!match.hasMatch() || (match.capturedView(2) == u"." && match.capturedLength(3) == 0))
        return std::nullopt;
    QString integer = match.captured(1);
    if (match.capturedLength(2) > 0)
        integer.remove(match.captured(2));
    return toNumber(match.capturedLength(3) > 0 ? integer + u'.' + match.captured(3) : integer);
}

double requireNumber(QStringView text, QStringView column, const Origin& origin)
{
    if (const auto value = toNumber(text))
        return *value;
    throw Error(origin, Text::tr("%1 is %2, which is not a number.").arg(column, excerpt(text)));
}

double requireTime(QStringView date, QStringView time, const Origin& origin)
{
    // Meters write both at full width; anything shorter was cut off.
    const auto day = date.size() == 10 ? toDate(date) : std::nullopt;
    if (!day)
        throw Error(origin, Text::tr("%1 is not a date of the form year, month, day.").arg(excerpt(date)));
    const auto seconds = toTimeOfDay(time);
    if (!seconds)
        throw Error(origin, Text::tr("%1 is not a time of day.").arg(excerpt(time)));
    return utcSeconds(*day, *seconds);
}

void requireRange(double value, double least, double greatest, QStringView column, const Origin& origin)
{
    if (value < least || value > greatest)
        throw Error(origin, Text::tr("%1 is %2, outside the possible range %3 to %4.")
                                .arg(column, QString::number(value, 'g', 12), compact(least), compact(greatest)));
}

} // namespace isogal
