#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"

namespace isogal {

/// Higher values lie to the left of its direction. A closed line repeats its first point at the end.
struct Isoline {
    double level = missing;
    std::vector<Point> points{};

    [[nodiscard]] bool isClosed() const { return points.front() == points.back(); }
};

/// A round interval that gives some 10 to 25 levels between two values.
[[nodiscard]] double automaticInterval(double least, double greatest);

/// Lines at every multiple of @p interval, by marching squares with linear crossings.
///
/// A node exactly on a level counts as above it. A saddle is resolved by the cell's bilinear surface, so lines never
/// cross. Each line closes, or ends on the grid's edge or at a cell with a blank corner. Throws Error if the interval
/// gives more than 2000 levels.
[[nodiscard]] std::vector<Isoline> traceIsolines(const Grid& grid, double interval, Feedback& feedback);

} // namespace isogal
