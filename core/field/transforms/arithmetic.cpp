#include "core/base/error.h"
#include "core/base/text.h"
#include "core/field/transforms/resampling.h"
#include "core/field/transforms/transform.h"
#include "core/geodesy/crs.h"

namespace isogal {
namespace {

double combined(Transform::Kind arithmetic, double a, double b)
{
    using enum Transform::Kind;
    return arithmetic == Add        ? a + b
           : arithmetic == Subtract ? a - b
           : arithmetic == Multiply ? a * b
           : b != 0                 ? a / b
                                    : missing;
}

bool haveSameNodes(const Grid& a, const Grid& b)
{
    const double slack = 1e-4 * std::min(a.shape.stepX, a.shape.stepY);
    return a.shape.columns == b.shape.columns && a.shape.rows == b.shape.rows &&
           distance(a.shape.origin, b.shape.origin) < slack &&
           distance(a.shape.node(a.shape.columns, a.shape.rows), b.shape.node(a.shape.columns, a.shape.rows)) < slack &&
           Crs(a.crs).isSame(Crs(b.crs));
}

} // namespace

Grid combine(Grid grid, Transform::Kind arithmetic, const Grid& other, Feedback& feedback)
{
    if (!haveSameNodes(grid, other)) {
        feedback.inform(
            "grid-resampled",
            Text::tr("The grids have different nodes, so the second was interpolated to those of the first."));
        const Grid matched = reprojected(other, grid.shape, grid.crs);
        return combine(std::move(grid), arithmetic, matched, feedback);
    }
    std::ranges::transform(grid.values, other.values, grid.values.begin(),
                           [arithmetic](double a, double b) { return combined(arithmetic, a, b); });
    if (std::ranges::none_of(grid.values, isKnown))
        throw Error("grids-do-not-overlap", Text::tr("The two grids have values at no common place."));
    return grid;
}

Grid combine(Grid grid, Transform::Kind arithmetic, double number)
{
    if (arithmetic == Transform::Kind::Divide && number == 0)
        throw UsageError("invalid-option", Text::tr("A grid cannot be divided by 0."));
    for (double& value : grid.values)
        value = combined(arithmetic, value, number);
    return grid;
}

} // namespace isogal
