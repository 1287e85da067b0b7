#pragma once

#include "core/geodesy/crs.h"
#include "core/io/tables/inputtable.h"

namespace isogal {

// A column that states no unit is in mGal or metres, unless something in the table speaks against it. Then these throw
// an Error that offers the units. docs/tables.md lists the signs.

/// Gravity, its difference or its standard error, in mGal.
[[nodiscard]] std::vector<double> readGravity(const InputTable& table, Field field);

/// @param heights  as written, by row
/// @param places   by row, in @p crs; may be empty
void checkHeightUnit(const InputTable& table, std::span<const double> heights, std::span<const Point> places,
                     const Crs& crs);

} // namespace isogal
