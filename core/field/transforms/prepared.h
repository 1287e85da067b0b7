#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"
#include "core/field/scattered.h"

namespace isogal {

/// Throws Error if the grid is all blank, or too small to transform.
void requireValues(const Grid& grid);

void addPlane(std::vector<double>& values, const GridShape& shape, const TrendPlane& plane, double sign);

/// A grid in true metres, less its background and with its blanks filled.
struct PreparedGrid {
    PreparedGrid(Grid given, bool removesTrend, Feedback& feedback);

    Grid grid;
    TrendPlane plane;
};

} // namespace isogal
