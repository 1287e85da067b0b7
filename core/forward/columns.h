#pragma once

#include "core/base/geometry.h"
#include "core/forward/fieldcomponent.h"

#include <array>

namespace isogal {

// A body as upright columns: exact along each, and by adaptive Gauss-Legendre quadrature across them.

/// A thin column as a station sees it.
struct ThinColumn {
    double arc;    ///< m from the station, at sea level
    double area;   ///< m² at sea level, for a unit square of the coordinates that are integrated over
    double bottom; ///< heights, m
    double top;
    double bottomDensity; ///< kg/m³; it is linear in between
    double topDensity;
};

/// Each gives the column's effect at a height, in mGal or Eötvös.
using ColumnKernel = double (*)(const ThinColumn& column, double height, FieldComponent component);
[[nodiscard]] double columnOnPlane(const ThinColumn& column, double height, FieldComponent component);
/// The column runs along a radius of the Earth, and the effect is along the station's own.
[[nodiscard]] double columnOnSphere(const ThinColumn& column, double height, FieldComponent component);
/// What bending a flat map onto the sphere adds, with the map's distances from the station kept as arcs.
[[nodiscard]] double columnSphericity(const ThinColumn& column, double height, FieldComponent component);

struct Quadrature {
    ColumnKernel kernel;
    double height; ///< of the station
    FieldComponent component;
    double ratio;    ///< a side is halved while this times its length exceeds the distance,
    double shortest; ///< and it is longer than this, m

    /// @param columnAt  gives the ThinColumn at a Point of the domain
    /// @param sidesOf   gives the greatest lengths of an Extent of it, in metres, as a Point
    template<class ColumnAt, class SidesOf>
    [[nodiscard]] double over(const Extent& cell, const ColumnAt& columnAt, const SidesOf& sidesOf) const
    {
        const Point middle = cell.centre();
        const ThinColumn central = columnAt(middle);
        const double gap = std::max(
            {0.0, std::min(central.bottom, central.top) - height, height - std::max(central.bottom, central.top)});
        const double range = std::sqrt(square(central.arc) + square(gap));
        const Point sides = sidesOf(cell);
        const bool splitsX = ratio * sides.x > range && sides.x > shortest;
        const bool splitsY = ratio * sides.y > range && sides.y > shortest;
        if (splitsX && (sides.x >= sides.y || !splitsY))
            return over({cell.west, middle.x, cell.south, cell.north}, columnAt, sidesOf) +
                   over({middle.x, cell.east, cell.south, cell.north}, columnAt, sidesOf);
        if (splitsY)
            return over({cell.west, cell.east, cell.south, middle.y}, columnAt, sidesOf) +
                   over({cell.west, cell.east, middle.y, cell.north}, columnAt, sidesOf);
        // The speck that holds the station has no effect to speak of, but a node in it might.
        if (range < std::max(sides.x, sides.y) / 2)
            return 0;
        constexpr std::array nodes{-0.3872983346207417, 0.0, 0.3872983346207417}; // ∓√(3/5)/2
        constexpr std::array weights{5.0 / 18, 8.0 / 18, 5.0 / 18};
        double sum = 0;
        for (std::size_t i = 0; i < nodes.size(); ++i) {
            for (std::size_t j = 0; j < nodes.size(); ++j) {
                const Point node{middle.x + nodes[i] * cell.width(), middle.y + nodes[j] * cell.height()};
                sum += weights[i] * weights[j] * kernel(columnAt(node), height, component);
            }
        }
        return sum * cell.width() * cell.height();
    }

    /// For a domain that is in metres itself.
    template<class ColumnAt>
    [[nodiscard]] double over(const Extent& cell, const ColumnAt& columnAt) const
    {
        return over(cell, columnAt, [](const Extent& part) { return Point{part.width(), part.height()}; });
    }
};

/// Sphericity is a small part of a body's effect, so it can be summed coarsely.
[[nodiscard]] inline Quadrature sphericityQuadrature(double height, FieldComponent component)
{
    return {columnSphericity, height, component, 1, 0.1};
}

} // namespace isogal
