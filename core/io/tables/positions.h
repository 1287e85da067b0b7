#pragma once

#include "core/geodesy/crs.h"
#include "core/io/tables/inputtable.h"

namespace isogal {

/// The positions in a table, by row. Either list is empty if the table lacks its columns.
struct Positions {
    std::vector<Point> degrees;
    std::vector<Point> projected;
    Crs crs; ///< the table's `crs` option

    /// The datum of the degrees: the option if it is geographic, else WGS 84.
    [[nodiscard]] Crs degreesCrs() const { return crs.isGeographic() ? crs : Crs::wgs84(); }
};

[[nodiscard]] bool hasPositions(const InputTable& table);

/// Throws Error if there are none, if one is impossible, or if X and Y could be either way round.
[[nodiscard]] Positions readPositions(const InputTable& table, Feedback& feedback);

/// In metres, as the table has them; throws Error at one that no land has.
[[nodiscard]] std::vector<double> readHeights(const InputTable& table);
/// The same above sea level. If the table's `heights` option says that
/// they are above the ellipsoid, the geoid is taken off at the rows' @p places, which must then have a system.
[[nodiscard]] std::vector<double> readHeights(const InputTable& table, std::span<const Point> places, const Crs& crs);
[[nodiscard]] std::vector<double> readHeights(const InputTable& table, const Positions& positions);

/// Terrain corrections of the near zone, in mGal.
[[nodiscard]] std::vector<double> readNearZone(const InputTable& table);

} // namespace isogal
