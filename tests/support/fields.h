#pragma once

#include "core/base/grid.h"
#include "core/field/scattered.h"

namespace isogal::test {

using FieldAt = std::function<double(Point)>;

/// A point mass's field in closed form. Heights are up, and derivatives are in Eötvös with z down.
struct PointMass {
    Point place;
    double depth; ///< below height 0
    double peak;  ///< mGal at height 0

    [[nodiscard]] double gravity(Point at, double height = 0) const;
    [[nodiscard]] double east(Point at, double height = 0) const;
    [[nodiscard]] double north(Point at, double height = 0) const;
    [[nodiscard]] double down(Point at, double height = 0) const;
    /// mGal/km²
    [[nodiscard]] double secondDown(Point at, double height = 0) const;
    [[nodiscard]] double kilograms() const { return peak * 1e-5 * depth * depth / 6.6743e-11; }
};

/// A sphere 6 km deep with a peak of 19.4 mGal.
[[nodiscard]] double deepSphere(Point at);
/// Evenly scattered over a square around the origin; 323 on 24 km are the published stations for that sphere.
[[nodiscard]] ScatteredValues scatteredOver(const FieldAt& field, int count = 323, double side = 24'000);

[[nodiscard]] Grid gridOf(const GridShape& shape, const FieldAt& field, const QString& crs = {});
/// The largest difference at the nodes within an extent, or at all if it is empty. Infinite if one of them is blank.
[[nodiscard]] double worstError(const Grid& grid, const FieldAt& field, const Extent& within = {});

/// easting, northing, v, and height_m if there are heights.
[[nodiscard]] QByteArray pointsCsv(const ScatteredValues& data);

} // namespace isogal::test
