#include "core/base/grid.h"

namespace isogal {

Extent GridShape::cellExtent() const
{
    Extent extent;
    extent.include(node(-0.5, -0.5));
    extent.include(node(columns - 0.5, rows - 0.5));
    return extent;
}

double Grid::sample(Point point) const
{
    const double u = (point.x - shape.origin.x) / shape.stepX;
    const double v = (point.y - shape.origin.y) / shape.stepY;
    if (!(u >= 0 && v >= 0 && u <= shape.columns - 1 && v <= shape.rows - 1))
        return missing;
    const int left = static_cast<int>(u);
    const int lower = static_cast<int>(v);
    const int right = static_cast<int>(std::ceil(u));
    const int upper = static_cast<int>(std::ceil(v));
    const auto along = [&](int row) { return at(left, row) + (u - left) * (at(right, row) - at(left, row)); };
    return along(lower) + (v - lower) * (along(upper) - along(lower));
}

std::pair<double, double> Grid::range() const
{
    double least = HUGE_VAL;
    double greatest = -HUGE_VAL;
    // A blank fails both comparisons.
    for (const double value : values) {
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
    }
    if (least > greatest)
        return {missing, missing};
    return {least, greatest};
}

} // namespace isogal
