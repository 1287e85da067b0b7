#include "core/io/tables/dates.h"

#include "core/base/text.h"
#include "core/base/units.h"
#include "core/base/utctime.h"

#include <QRegularExpression>

#include <array>

namespace isogal {
namespace {

double capturedNumber(const QRegularExpressionMatch& match, int group)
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

std::optional<QDate> dateOf(QStringView year, int month, int day)
{
    const int number = year.toInt();
    const QDate date(year.size() == 2 ? number + (number < 70 ? 2000 : 1900) : number, month, day);
    return date.isValid() && date.year() >= 1900 && date.year() < 2200 ? std::optional(date) : std::nullopt;
}

/// From 1; 0 for any other word.
int monthNamed(const QString& word)
{
    static const QStringList names =
        QString("january february march april may june july august september october november december "
                "января февраля марта апреля мая июня июля августа сентября октября ноября декабря "
                "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь")
            .split(u' ');
    const auto found = std::ranges::find_if(names, [&word](const QString& name) { return name.startsWith(word); });
    return word.size() < 3 || found == names.end() ? 0 : static_cast<int>(found - names.begin()) % 12 + 1;
}

/// "4 Mar 2025", "Tuesday, March 4th, 2025", "04-Mar-25", "2025-Mar-04" or "4 марта 2025 г.".
std::optional<QDate> toNamedDate(QStringView text)
{
    static const QRegularExpression token(R"(\d+|\pL+)");
    static const QRegularExpression filler(
        QString::fromUtf8("^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|st|nd|rd|th|of|г|года)$"));
    constexpr qsizetype longest = 50;
    if (text.size() > longest)
        return std::nullopt;
    QStringList numbers;
    int month = 0;
    for (const auto& match : token.globalMatch(text.toString().toLower())) {
        const QString word = match.captured();
        if (word[0].isDigit())
            numbers.append(word);
        else if (month == 0 && monthNamed(word) > 0)
            month = monthNamed(word);
        else if (!filler.match(word).hasMatch())
            return std::nullopt;
    }
    if (numbers.size() != 2)
        return std::nullopt;
    const int year = numbers[0].size() == 4 ? 0 : 1;
    return dateOf(numbers[year], month, numbers[1 - year].toInt());
}

} // namespace

std::optional<QDate> toDate(QStringView text, DateOrder order)
{
    static const QRegularExpression figures(R"(^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})$)");
    static const QRegularExpression yearFirst(
        QString::fromUtf8(R"(^(?|(\d{4})(\d\d)(\d\d)|(\d{4})年(\d\d?)月(\d\d?)日)$)"));
    text = text.trimmed();
    const auto match = figures.match(text);
    if (!match.hasMatch()) {
        const auto packed = yearFirst.match(text);
        return packed.hasMatch()
                   ? dateOf(packed.capturedView(1), packed.capturedView(2).toInt(), packed.capturedView(3).toInt())
                   : toNamedDate(text);
    }
    const QStringView first = match.capturedView(1);
    const int second = match.capturedView(3).toInt();
    const QStringView third = match.capturedView(4);
    if (first.size() == 4 || (order == DateOrder::YearFirst && third.size() <= 2))
        return dateOf(first, second, third.toInt());
    if (order == DateOrder::MonthFirst)
        return dateOf(third, first.toInt(), second);
    if (order == DateOrder::DayFirst || match.capturedView(2) == u".")
        return dateOf(third, second, first.toInt());
    return std::nullopt;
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
    return hour * secondsPerHour + capturedNumber(match, 2) * 60 + capturedNumber(match, 3);
}

std::optional<ClockTime> toClockTime(QStringView text, DateOrder order)
{
    if (const auto plain = toPlainIsoTime(text))
        return plain;
    static const QRegularExpression pattern(R"(^(.{6,50}?)(?:[T_]|,? +)(\d\d?:[\d:.,]+(?: ?[AaPp][Mm])?|\d{6}) ?)"
                                            R"((Z|(?:UTC|GMT)? ?([+-])([01]\d|\d):?([0-5]\d)?|UTC|GMT)?$)");
    const auto match = pattern.match(text.trimmed());
    QString clock = match.captured(2);
    if (match.hasMatch() && !clock.contains(u':'))
        clock.insert(4, u':').insert(2, u':');
    const auto date = toDate(match.capturedView(1), order);
    const auto time = toTimeOfDay(clock);
    if (!date || !time)
        return std::nullopt;
    const double offset = (match.capturedView(4) == u"-" ? -1 : 1) *
                          (capturedNumber(match, 5) * secondsPerHour + capturedNumber(match, 6) * 60);
    return ClockTime{utcSeconds(*date, *time) - offset, match.capturedLength(3) > 0};
}

QString spelledOutSerial(const QString& text)
{
    // 1954 to 2064. Smaller numbers are more likely hours, or days of the year.
    constexpr double earliest = 20'000;
    constexpr double latest = 60'000;
    const double days = toNumber(text.contains(u',') ? QString(text).replace(u',', u'.') : text).value_or(missing);
    const bool isDate = days >= earliest && days < latest;
    // 0.45 could be a quarter to one as a field book writes it; a spreadsheet gives more digits.
    const bool isTime = days >= 0 && days < 1 && text.size() != 4;
    if (!isDate && !isTime)
        return text;
    const double time = utcSeconds(QDate(1899, 12, 30), std::round(days * secondsPerDay));
    return formatUtc(time, isTime ? u"HH:mm:ss" : days == std::floor(days) ? u"yyyy-MM-dd" : u"yyyy-MM-dd HH:mm:ss");
}

double requireTime(QStringView date, QStringView time, const Origin& origin)
{
    // Meters write both at full width; anything shorter was cut off.
    const auto day = date.size() == 10 ? toDate(date) : std::nullopt;
    if (!day)
        throw Error("invalid-date", origin,
                    Text::tr("%1 is not a date of the form year, month, day.").arg(quoted(date)));
    const auto seconds = toTimeOfDay(time);
    if (!seconds)
        throw Error("invalid-time", origin, Text::tr("%1 is not a time of day.").arg(quoted(time)));
    return utcSeconds(*day, *seconds);
}

} // namespace isogal
