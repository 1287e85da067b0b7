#pragma once

#include <QtGlobal>

namespace isogal::limits {

// What input may hold; docs/formats.md lists these. Each is checked before the memory for it is taken.

inline constexpr qint64 fileBytes = 900'000'000; ///< SQLite stores at most 1e9 bytes in one cell
inline constexpr qint64 rows = 10'000'000;
inline constexpr qint64 titleLines = 100;
inline constexpr qint64 lineBytes = 1'048'576;
inline constexpr qint64 columns = 16'384;         ///< as many as a spreadsheet has
inline constexpr qint64 sheetBytes = 500'000'000; ///< a workbook's XML, unpacked
inline constexpr qint64 gridNodes = 400'000'000;

} // namespace isogal::limits
