#pragma once

#include "core/io/tables/cells.h"

namespace isogal {

/// Where a table starts, and how it is cut.
struct Header {
    std::size_t line = 0;     ///< from 0
    std::size_t firstRow = 0; ///< the line below it; the same line in a table without headings
    char16_t delimiter = u',';
    QStringList headings{};
};

/// Finds the header below any titles, and the delimiter: tab, semicolon, comma, bar or blanks. The header is the line
/// that holds the most known headings or @p wanted ones. Nothing if no line looks like one.
[[nodiscard]] std::optional<Header> findHeader(const std::vector<QStringView>& lines, const QStringList& wanted);

/// For a table with no known heading: the line above the first rows of numbers. If there is none, the columns are
/// headed by their numbers from 1.
[[nodiscard]] std::optional<Header> findUnknownHeader(const std::vector<QStringView>& lines);

/// The header with what the line above or below it adds: "Coordinates" over "Latitude" and "Longitude".
[[nodiscard]] Header withSecondTier(Header header, const std::vector<QStringView>& lines);

/// Starts with #.
[[nodiscard]] bool isComment(QStringView line);
/// A rule of dashes or equals signs, or the fence of a pasted block of code.
[[nodiscard]] bool isRule(QStringView line);

/// Cuts a row of a table @p width cells wide. Between blanks, a row that comes out too wide is tried with only wide
/// gaps parting its cells, and with a date and its time as one. False if the row ends inside quotes.
bool splitRow(Cells& cells, QStringView row, char16_t delimiter, std::size_t width);

} // namespace isogal
