#include "core/field/gridding.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/curvature.h"
#include "core/field/params.h"
#include "core/field/pointindex.h"

namespace isogal {
namespace {

constexpr double mostNodes = 16e6; // the solver takes about 250 bytes a node
constexpr double singleLineTension = 0.25;

double automaticCell(const Layout& layout, const Extent& extent)
{
    constexpr double fewestCellsAcross = 60;
    constexpr double mostCellsAcross = 1000;
    const double size = std::max(extent.width(), extent.height());
    const double bySpacing = std::sqrt(layout.step * layout.gap) / 3;
    return roundStep(std::clamp(bySpacing, size / mostCellsAcross, size / fewestCellsAcross));
}

} // namespace

Parameters gridParameters(const QString& prefix)
{
    using enum Parameter::Type;
    return {
        {.id = param::cell.withPrefix(prefix),
         .label = Text::tr("Cell size"),
         .help = Text::tr("Distance between nodes. If unset, about a third of the stations' spacing."),
         .type = Number,
         .unit = Unit::metre,
         .min = 0.001,
         .max = 1e6},
        {.id = param::blank.withPrefix(prefix),
         .label = Text::tr("Blank beyond"),
         .help =
             Text::tr("Nodes farther from every station are blank. If unset, twice the gap between stations or lines."),
         .type = Number,
         .unit = Unit::metre,
         .min = 0.001,
         .max = 1e8,
         .advanced = true},
        {.id = param::tension.withPrefix(prefix),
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
    return {arguments.number(param::cell.withPrefix(prefix)), arguments.number(param::blank.withPrefix(prefix)),
            arguments.number(param::tension.withPrefix(prefix))};
}

GridPlan planGrid(std::span<const Point> stations, const GridOptions& options, const Extent& alsoCover)
{
    return planGrid(stations, measureLayout(stations), options, alsoCover);
}

GridPlan planGrid(std::span<const Point> stations, const Layout& layout, const GridOptions& options,
                  const Extent& alsoCover)
{
    if (layout.places < 2)
        throw Error("too-few-points", Text::tr("Too few stations to grid: they must stand at two or more places."));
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
            "grid-too-large",
            Text::tr("A cell of %1 m over %2 by %3 km makes %4 x %5 nodes, and the limit is %6 million. Choose a "
                     "larger cell, or look for a station with wrong coordinates.")
                .arg(compact(cell), compact(extent.width() / 1000, 1), compact(extent.height() / 1000, 1),
                     fixed(columns, 0), fixed(rows, 0), compact(mostNodes / 1e6)));
    const GridShape shape{
        {first.x * cell, first.y * cell}, cell, cell, static_cast<int>(columns), static_cast<int>(rows)};
    return {layout, shape, blankDistance,
            layout.isOneLine() ? std::max(options.tension, singleLineTension) : options.tension};
}

std::vector<Point> nodesNear(const std::vector<Point>& stations, const GridPlan& plan)
{
    const PointIndex index(stations);
    std::vector<Point> nodes(plan.shape.size());
    parallelFor(plan.shape.rows, [&](std::size_t line) {
        const int row = static_cast<int>(line);
        for (int column = 0; column < plan.shape.columns;) {
            // The distance changes by at most a step from node to node, so one search settles a run of them.
            const double spare = plan.blankDistance - index.distanceToNearest(plan.shape.node(column, row));
            const double run = std::min<double>(std::abs(spare) / plan.shape.stepX, plan.shape.columns);
            for (const int end = std::min(plan.shape.columns, column + std::max(1, static_cast<int>(run)));
                 column < end; ++column)
                nodes[plan.shape.index(column, row)] = spare >= 0 ? plan.shape.node(column, row) : Point();
        }
    });
    return nodes;
}

std::vector<double> atKnownPoints(std::span<const Point> points,
                                  const std::function<std::vector<double>(std::span<const Point>)>& evaluate)
{
    if (!points.empty() && std::ranges::all_of(points, &Point::isKnown))
        return evaluate(points);
    std::vector<Point> known;
    known.reserve(points.size());
    std::ranges::copy_if(points, std::back_inserter(known), &Point::isKnown);
    const std::vector<double> found = known.empty() ? std::vector<double>() : evaluate(known);
    std::vector<double> values(points.size());
    for (std::size_t k = 0, next = 0; k < points.size(); ++k)
        values[k] = points[k].isKnown() ? found[next++] : missing;
    return values;
}

Grid makeGrid(const ScatteredValues& data, const GridPlan& plan, Feedback& feedback)
{
    return {plan.shape, predict(data, plan, nodesNear(data.points, plan), feedback)};
}

std::vector<double> predict(const ScatteredValues& data, const GridPlan& plan, std::span<const Point> at,
                            Feedback& feedback)
{
    feedback.begin(Text::tr("Gridding"));
    const ScatteredValues merged = mergeRepeats(data).data;
    const MinimumCurvature surface(merged.points, merged.values, plan.layout, plan.shape, plan.tension, feedback);
    std::vector<double> values(at.size());
    parallelFor(at.size(), [&](std::size_t k) { values[k] = at[k].isKnown() ? surface.at(at[k]) : missing; });
    return values;
}

} // namespace isogal
