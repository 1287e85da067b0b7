#pragma once

#include "core/base/feedback.h"

#include <array>
#include <vector>

namespace isogal {

inline constexpr int stencilReach = 2;

/// A symmetric positive definite matrix over the coefficients of a quadratic B-spline surface, each coupled to its
/// 5 x 5 neighbours. Vectors over it carry a border of two zeros all round, which spares the loops any tests.
class StencilMatrix {
public:
    static constexpr int width = 2 * stencilReach + 1;
    using Stencil = std::array<double, width * width>;

    StencilMatrix(int columns, int rows);

    [[nodiscard]] int columns() const { return m_columns; }
    [[nodiscard]] int rows() const { return m_rows; }
    [[nodiscard]] std::size_t vectorSize() const
    {
        return vectorIndex(m_columns + stencilReach, m_rows + stencilReach - 1);
    }
    [[nodiscard]] std::size_t vectorIndex(int column, int row) const
    {
        return static_cast<std::size_t>(row + stencilReach) * (m_columns + 2 * stencilReach) + column + stencilReach;
    }

    [[nodiscard]] static int slot(int east, int north) { return (north + stencilReach) * width + east + stencilReach; }
    [[nodiscard]] Stencil& at(int column, int row)
    {
        return m_stencils[static_cast<std::size_t>(row) * m_columns + column];
    }
    [[nodiscard]] const Stencil& at(int column, int row) const
    {
        return m_stencils[static_cast<std::size_t>(row) * m_columns + column];
    }

    /// One element of the product with @p x.
    [[nodiscard]] double rowTimes(int column, int row, const std::vector<double>& x) const;

private:
    int m_columns;
    int m_rows;
    std::vector<Stencil> m_stencils;
};

/// Solves by conjugate gradients with a multigrid V-cycle as the preconditioner. Throws Error if that fails to
/// converge.
/// @param levels  the same problem on splines of doubling cell size, finest first; the last is solved directly
[[nodiscard]] std::vector<double> solveByMultigrid(const std::vector<StencilMatrix>& levels,
                                                   const std::vector<double>& rightSide, Feedback& feedback);

} // namespace isogal
