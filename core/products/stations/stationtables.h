#pragma once

#include "core/base/table.h"
#include "core/products/stations/catalogue.h"

namespace isogal {

// The column names are a contract with users' scripts: add to them, and never rename or remove one.

/// @param only  the name of the one column to give, if not all
[[nodiscard]] Table catalogueTable(const Catalogue& catalogue, const QString& only = {});

/// The name of the catalogue's column for one of its three densities.
[[nodiscard]] QString bouguerColumn(double density);
/// The stations with gravity in both epochs.
[[nodiscard]] Table changeTable(const Catalogue& catalogue);

} // namespace isogal
