#include "core/field/transforms/prepared.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/field/background.h"
#include "core/field/transforms/blanks.h"
#include "core/field/transforms/resampling.h"
#include "core/geodesy/crs.h"

namespace isogal {
namespace {

constexpr int mostProjectedAcross = 8192;

/// Its rim is the first and last known node of each row and column.
TrendPlane backgroundOfGrid(const Grid& grid)
{
    ScatteredValues rim;
    const auto addFirstKnown = [&](int column, int row, int east, int north) {
        for (; column >= 0 && row >= 0 && column < grid.shape.columns && row < grid.shape.rows;
             column += east, row += north) {
            if (isKnown(grid.at(column, row))) {
                rim.points.push_back(grid.shape.node(column, row));
                return rim.values.push_back(grid.at(column, row));
            }
        }
    };
    for (int row = 0; row < grid.shape.rows && grid.shape.columns > 1; ++row) {
        addFirstKnown(0, row, 1, 0);
        addFirstKnown(grid.shape.columns - 1, row, -1, 0);
    }
    for (int column = 0; column < grid.shape.columns && grid.shape.rows > 1; ++column) {
        addFirstKnown(column, 0, 0, 1);
        addFirstKnown(column, grid.shape.rows - 1, 0, -1);
    }
    ScatteredValues inner = rim.only(spreadSample(rim.size(), 1));
    for (const std::size_t k : spreadSample(grid.values.size(), 3000)) {
        if (isKnown(grid.values[k])) {
            const int row = static_cast<int>(k / grid.shape.columns);
            inner.points.push_back(grid.shape.node(static_cast<int>(k % grid.shape.columns), row));
            inner.values.push_back(grid.values[k]);
        }
    }
    return backgroundOf(inner, rim);
}

} // namespace

void requireValues(const Grid& grid)
{
    if (std::ranges::none_of(grid.values, isKnown))
        throw Error("grid-blank", Text::tr("Every node of the grid is blank."));
    if (std::max(grid.shape.columns, grid.shape.rows) < 4)
        throw Error("grid-too-small", Text::tr("A grid of %1 x %2 nodes is too small to transform.")
                                          .arg(formatInteger(grid.shape.columns), formatInteger(grid.shape.rows)));
}

void addPlane(std::vector<double>& values, const GridShape& shape, const TrendPlane& plane, double sign)
{
    parallelFor(shape.rows, [&](std::size_t index) {
        const int row = static_cast<int>(index);
        double* line = &values[shape.index(0, row)];
        const double first = sign * plane.at(shape.node(0, row));
        const double step = sign * plane.slope.x * shape.stepX;
        for (int column = 0; column < shape.columns; ++column)
            line[column] += first + column * step;
    });
}

PreparedGrid::PreparedGrid(Grid given, bool removesTrend, Feedback& feedback) : grid(std::move(given))
{
    if (const QString metric = metricSystemOf(grid); metric != grid.crs) {
        feedback.inform("working-projection",
                        Text::tr("%1 is not in true metres, so the work was done in a projection centred on the grid.")
                            .arg(Crs(grid.crs).name()));
        fillBlanks(grid);
        grid = reprojected(grid, shapeIn(grid, metric, mostProjectedAcross), metric, true);
    }
    plane = removesTrend ? backgroundOfGrid(grid) : TrendPlane();
    addPlane(grid.values, grid.shape, plane, -1);
    fillBlanks(grid);
}

} // namespace isogal
