#pragma once

#include "core/base/error.h"

#include <QDate>

#include <optional>

namespace isogal {

// Spellings of dates and times. Each parser gives nothing for text that is not wholly such a value.

enum class DateOrder { Unknown, DayFirst, MonthFirst, YearFirst };

/// In figures with any separator, or with the month's English or Russian name; or as 20250304. The order matters only
/// for figures that do not start with a full year, and that are not separated by dots, which always mean day first.
/// A year of two figures lies from 1970 to 2069.
[[nodiscard]] std::optional<QDate> toDate(QStringView text, DateOrder order = DateOrder::Unknown);

/// "7:05", "07:05:09.5" or "7:05:09 PM", as seconds of the day.
[[nodiscard]] std::optional<double> toTimeOfDay(QStringView text);

struct ClockTime {
    double seconds; ///< since 1970, UTC if the zone is stated and else on the writer's clock
    bool hasZone;
};

/// A date and a time, joined by T or a blank, with an optional zone: Z, UTC, UTC+3, +03, +0300 or +03:00.
[[nodiscard]] std::optional<ClockTime> toClockTime(QStringView text, DateOrder order);

/// What a spreadsheet means by a bare number of days from 1899-12-30, or by a fraction of a day, in ISO 8601: a date,
/// a time of day or both. Any other text comes back as it is.
[[nodiscard]] QString spelledOutSerial(const QString& text);

/// A meter's year-first date and time as seconds since 1970. Throws Error.
[[nodiscard]] double requireTime(QStringView date, QStringView time, const Origin& origin);

} // namespace isogal
