#pragma once

#include "core/base/error.h"

#include <optional>

namespace isogal {

// Spellings of numbers. Each parser gives nothing for text that is not wholly such a value.

/// Degrees with minutes, seconds or a hemisphere letter: 55°45'21.5"N, "-25 37 18", "28.3 E", "55°45' с.ш.".
[[nodiscard]] std::optional<double> toAngle(QStringView text);

/// A number with a decimal comma or grouped thousands: "981 234,56", "1,244.06". A lone comma before exactly three
/// digits could be either, and is read only if @p commaIsDecimal.
[[nodiscard]] std::optional<double> toLocalNumber(QStringView text, bool commaIsDecimal);

/// A meter's numeric field. Throws Error naming the place and the column.
[[nodiscard]] double requireNumber(QStringView text, QStringView column, const Origin& origin);

/// Throws Error unless the value is missing or within the range.
void requireRange(double value, double least, double greatest, QStringView column, const Origin& origin);

} // namespace isogal
