#pragma once

#include <QDate>
#include <QString>

namespace isogal {

// Times are seconds since 1970-01-01 00:00 UTC, as double.

[[nodiscard]] double utcSeconds(QDate date, double secondsOfDay = 0);
[[nodiscard]] double utcNow();

/// "2019-08-16T10:08:32Z", with milliseconds only where there are some. Empty for a missing time.
[[nodiscard]] QString isoTime(double time);

/// The UTC time in a QDateTime format such as "yyyy-MM-dd".
[[nodiscard]] QString formatUtc(double time, QStringView format);

} // namespace isogal
