#pragma once

#include "core/base/feedback.h"

#include <vector>

namespace isogal {

inline constexpr int stencilReach = 2;

/// A symmetric positive definite matrix over the coefficients of a quadratic B-spline surface, each coupled to its
/// 5 x 5 neighbours. It and vectors over it carry a border of two zeros all round, which spares the loops any tests.
///
/// Only the couplings to the east and north are stored, each as a line along the row, which suits vector code.
class StencilMatrix {
public:
    static constexpr int width = 2 * stencilReach + 1;

    /// Its rows are empty until they are cleared, so that threads can share that work.
    StencilMatrix(int columns, int rows);

    [[nodiscard]] int columns() const { return m_columns; }
    [[nodiscard]] int rows() const { return m_rows; }
    [[nodiscard]] std::size_t vectorSize() const { return stride() * (m_rows + 2 * stencilReach); }
    [[nodiscard]] std::size_t vectorIndex(int column, int row) const
    {
        return stride() * (row + stencilReach) + column + stencilReach;
    }

    [[nodiscard]] static bool isStored(int east, int north) { return north > 0 || (north == 0 && east >= 0); }
    void clearRow(int row);
    /// The couplings of a row's coefficients to those at an offset that is stored, by column.
    [[nodiscard]] double* line(int row, int east, int north)
    {
        return &m_lines[row + stencilReach][offsetOf(east, north)];
    }
    /// The same for any offset.
    [[nodiscard]] const double* couplings(int row, int east, int north) const
    {
        return isStored(east, north) ? &m_lines[row + stencilReach][offsetOf(east, north)]
                                     : &m_lines[row + north + stencilReach][offsetOf(-east, -north) + east];
    }

private:
    [[nodiscard]] std::size_t stride() const { return m_columns + 2 * stencilReach; }
    [[nodiscard]] std::size_t offsetOf(int east, int north) const
    {
        return stride() * (north * width + east) + stencilReach;
    }

    int m_columns;
    int m_rows;
    std::vector<std::vector<double>> m_lines;
};

/// Solves by conjugate gradients with a multigrid V-cycle as the preconditioner. Throws Error if that fails to
/// converge.
/// @param levels  the same problem on splines of doubling cell size, finest first; the last is solved directly
[[nodiscard]] std::vector<double> solveByMultigrid(const std::vector<StencilMatrix>& levels,
                                                   const std::vector<double>& rightSide, Feedback& feedback);

} // namespace isogal
