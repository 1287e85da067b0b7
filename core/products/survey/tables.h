#pragma once

#include "core/base/table.h"
#include "core/products/project.h"

namespace isogal {

// The column names are a contract with users' scripts: add to them, and never rename or remove one.

/// Readings as the meter wrote them. The table can be imported again with nothing lost.
[[nodiscard]] Table rawReadingsTable(const std::vector<Reading>& readings);

// Rows stand in the order of the records that they come from.

[[nodiscard]] Table readingsTable(const Survey& survey, const std::vector<ReducedReading>& readings);
[[nodiscard]] Table occupationsTable(const Survey& survey, const std::vector<Occupation>& occupations);
[[nodiscard]] Table tripsTable(const Survey& survey);
/// The drift-free differences between consecutive occupations, then the imported ties.
[[nodiscard]] Table tiesTable(const Survey& survey);
[[nodiscard]] Table networkTable(const Survey& survey, bool isProvisional);

/// What a trip's state means, in a few words.
[[nodiscard]] QString describe(Trip::State state);

} // namespace isogal
