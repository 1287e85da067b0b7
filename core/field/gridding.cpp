#include "core/field/gridding.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/curvature.h"
#include "core/field/pointindex.h"

namespace isogal {
namespace {

constexpr double mostNodes = 16e6; // the solver takes about 350 bytes a node
constexpr double singleLineTension = 0.25;

double automaticCell(const Layout& layout, const Extent& extent)
{
    constexpr double fewestCellsAcross = 60;
    constexpr double mostCellsAcross = 1000;
    const double size = std::max(extent.width(), extent.height());
    const double bySpacing = std::sqrt(layout.step * layout.gap) / 3;
    return roundStep(std::clamp(bySpacing, size / mostCellsAcross, size / fewestCellsAcross));
}

MinimumCurvature fit(const ScatteredValues& data, const GridPlan& plan, Feedback& feedback)
{
    feedback.begin(Text::tr("Gridding"));
    return {data.points, data.values, plan.layout, plan.shape, plan.tension, feedback};
}

} // namespace

Parameters gridParameters(const QString& prefix)
{
    using enum Parameter::Type;
    return {
        {.id = prefix + "cell",
         .label = Text::tr("Cell size"),
         .help = Text::tr("Distance between nodes. If unset, about a third of the stations' spacing."),
         .type = Number,
         .unit = Text::tr("m"),
         .min = 0.001,
         .max = 1e6},
        {.id = prefix + "blank",
         .label = Text::tr("Blank beyond"),
         .help =
             Text::tr("Nodes farther from every station are blank. If unset, twice the gap between stations or lines."),
         .type = Number,
         .unit = Text::tr("m"),
         .min = 0.001,
         .max = 1e8,
         .advanced = true},
        {.id = prefix + "tension",
         .label = Text::tr("Tension"),
         .help = Text::tr("0 is pure minimum curvature. About 0.25 damps overshoots beside steep anomalies."),
         .type = Number,
         .initial = "0",
         .min = 0,
         .max = 0.99,
         .advanced = true},
    };
}

GridOptions gridOptions(const Arguments& arguments, const QString& prefix)
{
    return {arguments.number(prefix + "cell"), arguments.number(prefix + "blank"),
            arguments.number(prefix + "tension")};
}

GridPlan planGrid(std::span<const Point> stations, const GridOptions& options, const Extent& alsoCover)
{
    const Layout layout = measureLayout(stations);
    if (layout.places < 2)
        throw Error(Text::tr("Too few stations to grid: they must stand at two or more places."));
    Extent extent;
    extent.include(stations);
    const double cell = knownOr(options.cell, automaticCell(layout, extent));
    // A node next to a station is never blank, however large the cell.
    const double blankDistance =
        std::max(knownOr(options.blankDistance, (layout.isOneLine() ? 1 : 2) * layout.gap), 0.75 * cell);
    if (layout.isOneLine())
        extent = extent.grown(std::min(blankDistance, layout.length));
    if (!alsoCover.isEmpty())
        extent.include(std::array{Point{alsoCover.west, alsoCover.south}, Point{alsoCover.east, alsoCover.north}});

    const Point first{std::floor(extent.west / cell), std::floor(extent.south / cell)};
    const double columns = std::max(2.0, std::ceil(extent.east / cell) - first.x + 1);
    const double rows = std::max(2.0, std::ceil(extent.north / cell) - first.y + 1);
    if (!(columns * rows <= mostNodes))
        throw Error(
            Text::tr("A cell of %1 m over %2 by %3 km makes %4 x %5 nodes, and the limit is %6 million. Choose a "
                     "larger cell, or look for a station with wrong coordinates.")
                .arg(compact(cell), compact(extent.width() / 1000, 1), compact(extent.height() / 1000, 1),
                     fixed(columns, 0), fixed(rows, 0), compact(mostNodes / 1e6)));
    const GridShape shape{
        {first.x * cell, first.y * cell}, cell, cell, static_cast<int>(columns), static_cast<int>(rows)};
    return {layout, shape, blankDistance,
            layout.isOneLine() ? std::max(options.tension, singleLineTension) : options.tension};
}

Grid makeGrid(const ScatteredValues& data, const GridPlan& plan, Feedback& feedback)
{
    const MinimumCurvature surface = fit(data, plan, feedback);
    const PointIndex stations(data.points);
    Grid grid{plan.shape, std::vector<double>(plan.shape.size(), missing)};
    parallelFor(plan.shape.rows, [&](std::size_t index) {
        feedback.throwIfCancelled();
        const int row = static_cast<int>(index);
        for (int column = 0; column < plan.shape.columns; ++column) {
            const Point node = plan.shape.node(column, row);
            if (stations.distanceToNearest(node) <= plan.blankDistance)
                grid.at(column, row) = surface.at(node);
        }
    });
    return grid;
}

std::vector<double> predict(const ScatteredValues& data, const GridPlan& plan, std::span<const Point> at,
                            Feedback& feedback)
{
    const MinimumCurvature surface = fit(data, plan, feedback);
    std::vector<double> values;
    values.reserve(at.size());
    for (const Point point : at)
        values.push_back(point.isKnown() ? surface.at(point) : missing);
    return values;
}

} // namespace isogal
