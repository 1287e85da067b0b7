#pragma once

#include "core/base/grid.h"

namespace isogal {

/// A square mesh in an upright plane across 2D bodies. Row 0 is one step above the profile, row 1 the profile, and each
/// next one step deeper.
struct LaplaceMesh {
    Grid field;                 ///< missing where it is to be found
    std::vector<bool> isMasked; ///< inside a body; empty if no node is
    double diagonalWeight = 1;  ///< of the diagonal stencil's equations, beside the straight one's
};

struct LaplaceSolution {
    Grid field; ///< blank where masked, and where no equation reaches
    int equations;
    int unknowns;
};

/// Arsanukaev's continuation: imposes both five-point stencils of Laplace's equation at every node whose neighbours
/// are all unmasked, and solves them together by least squares.
[[nodiscard]] LaplaceSolution solveLaplace(const LaplaceMesh& mesh);

} // namespace isogal
