#pragma once

#include "core/io/tables/textfile.h"

namespace isogal {

/// Whether the bytes start as XLSX, ODS or the old XLS do.
[[nodiscard]] bool isWorkbook(const QByteArray& bytes);

/// The names of the filled sheets. Throws Error.
[[nodiscard]] QStringList sheetsOf(const QString& name, const QByteArray& bytes);

/// The sheet that the `sheet` option names, or else the only one that holds a table. Formulas give their saved values,
/// and are never evaluated. Throws Error, which offers the sheets if several would do.
[[nodiscard]] TextFile readWorkbook(const QString& name, const QByteArray& bytes, const Arguments& options);

} // namespace isogal
