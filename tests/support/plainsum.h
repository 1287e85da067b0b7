#pragma once

#include "core/base/grid.h"
#include "core/terrain/options.h"

#include <array>

namespace isogal::test {

/// The terrain correction as a sum over every cell, in double precision. It shares nothing with the engine but the
/// definitions: closed-form prisms on a plane, else Gauss-Legendre over each cell of the closed-form radial integral.
/// Cells must be under 200 m, or in local metres.
class PlainSum {
public:
    PlainSum(Grid dem, const TerrainOptions& options);

    /// In mGal, for a place in the DEM's system.
    [[nodiscard]] double at(Point place, double height) const;

private:
    using Space = std::array<double, 3>;
    struct Station;

    [[nodiscard]] std::vector<Space> inSpace(const std::vector<Point>& places) const;
    [[nodiscard]] Space cornerBlend(int column, int row, double x, double y) const;
    [[nodiscard]] double column(double chordSquared, double top, double level) const;
    [[nodiscard]] double integral(const Station& station, int column, int row, const Extent& part, bool isSmooth) const;
    [[nodiscard]] double cell(const Station& station, int column, int row) const;

    Grid m_dem;
    TerrainOptions m_options;
    bool m_isPlanar;
    double m_radius;
    std::vector<Space> m_corners;
};

/// Mountains whose spectrum falls as that of real ones, by midpoint displacement.
/// @param roughness  m; the RMS displacement at the scale of one cell
[[nodiscard]] Grid fractalRelief(const GridShape& shape, double roughness, unsigned seed);
/// The same relief cut into level steps with upright cliffs between them.
[[nodiscard]] Grid terraced(Grid relief, double step);

} // namespace isogal::test
