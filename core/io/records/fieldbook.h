#pragma once

#include "core/base/parameter.h"

#include <optional>

namespace isogal {

// A typed page of a field book travels as values of fieldBookParameters(), and is kept as a table of readings.

/// The cells of a `row`, in order.
enum FieldBookCell { BookStation, BookTime, BookReading, BookTemperature, BookHeight, BookReset, BookCellCount };

[[nodiscard]] Parameters fieldBookParameters();

/// Seconds of the day from "10:04", "10.04", "1004" or "904".
[[nodiscard]] std::optional<double> toBookTime(QString text);
/// With a point or a comma.
[[nodiscard]] std::optional<double> toBookNumber(QString text);

/// A time more than 12 hours before the row above is on the next day. Throws Error, naming the row.
[[nodiscard]] QByteArray fieldBookToCsv(const Arguments& page);
/// The page that a table was made from, less its name and zone.
[[nodiscard]] Arguments fieldBookFromCsv(const QByteArray& csv);

} // namespace isogal
