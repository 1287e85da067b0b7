#pragma once

#include "core/base/error.h"

#include <QDate>

#include <optional>

namespace isogal {

// Spellings of single values. Each parser gives nothing for text that is not wholly such a value.

enum class DateOrder { Unknown, DayFirst, MonthFirst };

/// Year first with any separator, or year last in the given order. Dots with the year last always mean day first.
[[nodiscard]] std::optional<QDate> toDate(QStringView text, DateOrder order = DateOrder::Unknown);

/// "7:05", "07:05:09.5" or "7:05:09 PM", as seconds of the day.
[[nodiscard]] std::optional<double> toTimeOfDay(QStringView text);

struct ClockTime {
    double seconds; ///< since 1970, UTC if the zone is stated and else on the writer's clock
    bool hasZone;
};

/// A date and a time, joined by T or a blank, with an optional zone: Z, UTC, +03, +0300 or +03:00.
[[nodiscard]] std::optional<ClockTime> toClockTime(QStringView text, DateOrder order);

/// Degrees with minutes, seconds or a hemisphere letter: 55°45'21.5"N, "-25 37 18", "28.3 E".
[[nodiscard]] std::optional<double> toAngle(QStringView text);

/// A number with a decimal comma or grouped thousands: "981 234,56", "1,244.06". A lone comma before exactly three
/// digits could be either, and is read only if @p commaIsDecimal.
[[nodiscard]] std::optional<double> toLocalNumber(QStringView text, bool commaIsDecimal);

/// A meter's numeric field. Throws Error naming the place and the column.
[[nodiscard]] double requireNumber(QStringView text, QStringView column, const Origin& origin);

/// A meter's year-first date and time as seconds since 1970. Throws Error.
[[nodiscard]] double requireTime(QStringView date, QStringView time, const Origin& origin);

/// Throws Error unless the value is missing or within the range.
void requireRange(double value, double least, double greatest, QStringView column, const Origin& origin);

} // namespace isogal
