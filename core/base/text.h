#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <optional>

namespace isogal {

/// The translation context of all text outside QObject classes.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(Text)
};

/// With a decimal point in every locale and no "-0". A missing value gives an empty string.
[[nodiscard]] QString fixed(double value, int decimals);

/// As fixed(), with trailing zeros cut down to @p minDecimals.
[[nodiscard]] QString compact(double value, int maxDecimals = 9, int minDecimals = 0);

/// As compact(), rounded to that many significant digits.
[[nodiscard]] QString significant(double value, int digits);

template<class Integer>
[[nodiscard]] QString formatInteger(Integer value)
{
    return QString::number(static_cast<qlonglong>(value));
}

/// A finite number with a decimal point, whatever the locale; nothing for any other text.
[[nodiscard]] std::optional<double> toNumber(QStringView text);

/// "a, b, c and 12 more": a list short enough for a message.
[[nodiscard]] QString listSome(const QStringList& names, qsizetype most = 12);

/// Quotes text from a file for a message, cutting it if long and masking control characters.
[[nodiscard]] QString quoted(QStringView text);

/// The order in which people list stations: 2 before 10, A9 before A10. Independent of the locale.
[[nodiscard]] bool naturalLess(QStringView first, QStringView second);

} // namespace isogal
