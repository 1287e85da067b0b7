#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"

#include <array>

namespace isogal {

struct HorizonMapOptions {
    double cell = missing;       ///< m; if missing, a round size that gives some 150 cells along the longer side
    double smoothing = 3;        ///< cells, the Gaussian's deviation
    double targetMisfit = 0.001; ///< RMS in the values' unit: the picking error
    int mostPasses = 20;         ///< corrections after the first smoothing
    std::vector<std::vector<Point>> faults{};
};

struct HorizonMap {
    Grid grid{};                       ///< nodes at multiples of the cell; blank outside the points' hull
    std::vector<double> passMisfits{}; ///< RMS at the points before the first correction, and after each that was kept
    std::vector<std::array<Point, 3>> triangles{};
};

/// Linear interpolation in Delaunay triangles and smoothing, repeated on the misfits (Gritsenko). Neither crosses a
/// fault, and a block that faults cut off from all points stays blank. Points at one place are averaged. Throws Error
/// if they lie on one line, or the grid would have over four million nodes.
[[nodiscard]] HorizonMap mapHorizon(std::span<const Point> points, std::span<const double> values,
                                    const HorizonMapOptions& options, Feedback& feedback);

} // namespace isogal
