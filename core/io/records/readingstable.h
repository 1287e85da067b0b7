#pragma once

#include "core/io/tables/inputtable.h"
#include "core/survey/observations.h"

namespace isogal {

/// Whether the table holds a CG-5's own columns, saved from a spreadsheet.
[[nodiscard]] bool isCg5Table(const InputTable& table);

/// Throws Error if the order of day and month is in doubt.
[[nodiscard]] std::vector<Reading> readReadingsTable(const InputTable& table, Feedback& feedback);

/// The name for a meter that its file leaves unnamed: the `meter` option, else the file's name with a warning.
[[nodiscard]] QString fallbackMeterName(const QString& file, const Arguments& options, Feedback& feedback);

} // namespace isogal
