#pragma once

#include "core/base/table.h"
#include "core/project/project.h"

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
[[nodiscard]] Table networkTable(const Results& results);
[[nodiscard]] Table catalogueTable(const Catalogue& catalogue);

/// The name of the catalogue's column for one of its three densities.
[[nodiscard]] QString bouguerColumn(double density);
/// The stations with gravity in both epochs.
[[nodiscard]] Table changeTable(const Catalogue& catalogue);

[[nodiscard]] Table historyTable(const Project& project);
[[nodiscard]] Table settingsTable(const Project& project);
[[nodiscard]] Table sourcesTable(const Project& project);
[[nodiscard]] Table noticesTable(const Project& project);

/// What a trip's state means, in a few words.
[[nodiscard]] QString describe(Trip::State state);

} // namespace isogal
