#pragma once

#include "core/base/table.h"

namespace isogal {

/// UTF-8 with a header and decimal points. Text that a spreadsheet would run as a formula gets a leading apostrophe.
[[nodiscard]] QByteArray toCsv(const Table& table, char16_t delimiter = u',');

/// One cell, quoted and guarded as in toCsv().
[[nodiscard]] QString csvCell(QString text, char16_t delimiter);

} // namespace isogal
