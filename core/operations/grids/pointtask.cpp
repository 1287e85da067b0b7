#include "core/operations/grids/pointtask.h"

#include "core/base/text.h"
#include "core/field/coverage.h"
#include "core/field/params.h"
#include "core/field/pointindex.h"
#include "core/field/sources/onrelief.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/params.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/params.h"
#include "core/io/tables/params.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/params.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

/// The plane in which gridding happens, and how a table's positions get there.
struct Plane {
    Crs crs;
    bool isFromDegrees;

    [[nodiscard]] std::vector<Point> place(const Positions& positions, const InputTable& table) const
    {
        if (!positions.projected.empty() && (!isFromDegrees || !positions.crs.isLocal()))
            return positions.crs.convert(positions.projected, crs);
        if (positions.degrees.empty() || crs.isLocal())
            throw Error("crs-mismatch", table.headerOrigin(),
                        Text::tr("one table has degrees and the other local metres. Say what easting and "
                                 "northing are, as in --crs EPSG:32610."));
        return positions.degreesCrs().convert(positions.degrees, crs);
    }
};

/// Easting and northing serve as they are, unless only degrees can join them to the points to predict at.
Plane choosePlane(const Positions& data, bool targetsNeedDegrees)
{
    const bool isLocal = data.crs.isLocal() && !data.projected.empty() && (!targetsNeedDegrees || data.degrees.empty());
    if (isLocal || data.crs.isProjectedInMetres())
        return {data.crs, false};
    return {Crs::projectionFor(data.degrees.empty() ? toDegrees(data.projected, data.crs) : data.degrees), true};
}

/// Web Mercator at 60° has two of its metres to each true one. Interpolation can bear that, and depths cannot.
void checkScale(Plane& plane, const Positions& data, const InputTable& table, bool needsTrueMetres, Feedback& feedback)
{
    Extent extent;
    extent.include(data.projected);
    const QString own = plane.crs.definition();
    if (plane.isFromDegrees || extent.isEmpty() || metricSystemOf({{extent.centre(), 1, 1, 1, 1}, {}, own}) == own)
        return;
    const QString name = plane.crs.name();
    if (needsTrueMetres)
        plane = {Crs::projectionFor(toDegrees(data.projected, data.crs)), true};
    feedback.pass(
        {needsTrueMetres ? "working-projection" : "cell-not-true-metres",
         needsTrueMetres ? Notice::Level::Info : Notice::Level::Warning,
         Origin{table.file()}.says(
             needsTrueMetres
                 ? Text::tr("%1 is not in true metres there, so the work is done in %2.").arg(name, plane.crs.name())
                 : Text::tr("%1 is not in true metres there, and nor is the cell.").arg(name))});
}

} // namespace

Parameters PointTask::parameters()
{
    return {inputFile(param::points, Text::tr("Points"),
                      Text::tr("A table with positions and values. Degrees are projected to their UTM zone.")),
            {.id = param::value,
             .label = Text::tr("Value"),
             .help = Text::tr("The heading of the column to grid."),
             .required = true},
            outputFile(Text::tr("A .tif, .nc, .grd or .asc grid; with points to predict at, a table."),
                       gridFileFilter() + ";;CSV (*.csv)"),
            {.id = param::at,
             .label = Text::tr("Predict at"),
             .help = Text::tr("A table of points, which gets the column predicted in place of a grid."),
             .type = Parameter::Type::InputFile,
             .advanced = true}};
}

PointTask::PointTask(const Arguments& arguments, Heights heights, Feedback& feedback)
{
    if (!arguments.has(param::at) && !arguments.has(param::output))
        throw UsageError("missing-argument",
                         Text::tr("Name the grid to write with -o, or the points to predict at with --at."));
    if (!arguments.has(param::at))
        requireGridSuffix(arguments[param::output]);
    const InputTable input(arguments[param::points], readFile(arguments[param::points]), arguments, feedback,
                           {arguments[param::value]});
    const Positions positions = readPositions(input, feedback);
    if (heights == Heights::Required)
        input.require(Field::Height);
    const bool hasHeights = heights != Heights::Unused && input.has(Field::Height);
    if (heights == Heights::IfGiven && !hasHeights)
        feedback.warn("zero-heights-assumed", Origin{input.file()}.says(Text::tr(
                                                  "there are no heights, so all stations are taken to stand at 0.")));

    Positions targetPositions;
    if (arguments.has(param::at)) {
        Arguments shared = arguments;
        shared.set(param::shared, "on");
        targets.emplace(arguments[param::at], readFile(arguments[param::at]), shared, feedback);
        targetPositions = readPositions(*targets, feedback);
        if (heights == Heights::Unused && input.has(Field::Height) && targets->has(Field::Height))
            feedback.inform("heights-unused",
                            Text::tr("This method takes no account of the tables' heights. The method sources does."));
        if (hasHeights && targets->has(Field::Height))
            m_targetHeights = readHeights(*targets, targetPositions);
    }
    Plane plane = choosePlane(positions, targets && targetPositions.projected.empty());
    checkScale(plane, positions, input, heights != Heights::Unused, feedback);
    crs = plane.crs;
    takeValues(input,
               {plane.place(positions, input), input.numbersUnder(arguments[param::value]),
                hasHeights ? readHeights(input, positions) : std::vector<double>()},
               feedback);
    if (targets) {
        at = plane.place(targetPositions, *targets);
        planForTargets(arguments, feedback);
    } else {
        plan = planGrid(data.points, plan.layout, gridOptions(arguments), {});
        at = nodesNear(data.points, plan);
        if (!arguments.has(param::blank) && std::ranges::count_if(at, &Point::isKnown) < std::ssize(at) / 2)
            warnOfIslands(data.points, plan, feedback);
    }
}

void PointTask::takeValues(const InputTable& input, const ScatteredValues& all, Feedback& feedback)
{
    const auto isUnusable = [&all](std::size_t row) {
        return !all.points[row].isKnown() || !isKnown(all.values[row]) ||
               (!all.heights.empty() && !isKnown(all.heights[row]));
    };
    warnOfRows(input, "rows-not-gridded",
               all.heights.empty() ? Text::tr("lines that lack a position or a value, and are not gridded")
                                   : Text::tr("lines that lack a position, a height or a value, and are not gridded"),
               isUnusable, feedback);
    warnOfRows(
        input, "dummy-values-gridded",
        Text::tr("lines whose value is gridded, but looks like a mark for none, such as -9999; empty those cells"),
        [&all](std::size_t row) {
            constexpr std::array marks{-999.0, -999.25, -9999.0, -32'768.0, -99'999.0, 9999.0, 99'999.0};
            return std::ranges::count(marks, all.values[row]) > 0;
        },
        feedback);
    std::vector<std::size_t> usable;
    for (std::size_t row = 0; row < all.size(); ++row) {
        if (!isUnusable(row)) {
            usable.push_back(row);
            lines.push_back(input.origin(row).line);
        }
    }
    data = all.only(usable);
    const Layout& layout = plan.layout = measureLayout(data.points);
    if (layout.places < 3)
        throw Error("too-few-points", Origin{input.file()},
                    Text::tr("too few points: a surface needs values at three or more places."));
    if (layout.isCollinear())
        throw Error("points-collinear", Origin{input.file()},
                    Text::tr("the points are collinear, and one line does not determine a surface."));
    if (layout.isOneLine())
        feedback.warn(
            "points-nearly-collinear",
            Origin{input.file()}.says(Text::tr("the points lie nearly on one line, so the grid holds only along it.")));
}

void PointTask::planForTargets(const Arguments& arguments, Feedback& feedback)
{
    // A point far away would make the grid huge, and is extrapolated either way.
    Extent reach;
    reach.include(data.points);
    const Extent limit = reach.grown(std::max(reach.width(), reach.height()) / 2);
    for (const Point point : at)
        reach.include(
            Point{std::clamp(point.x, limit.west, limit.east), std::clamp(point.y, limit.south, limit.north)});
    plan = planGrid(data.points, plan.layout, gridOptions(arguments), reach);
    const PointIndex stations(data.points);
    warnOfRows(
        *targets, "rows-without-prediction", Text::tr("lines that lack a position, and get no value"),
        [&](std::size_t row) { return !at[row].isKnown(); }, feedback);
    warnOfRows(
        *targets, "values-extrapolated", Text::tr("lines far from the data, whose values are extrapolated"),
        [&](std::size_t row) { return at[row].isKnown() && stations.distanceToNearest(at[row]) > plan.blankDistance; },
        feedback);
}

std::vector<double> PointTask::wantedHeights(const Arguments& arguments, Feedback& feedback) const
{
    if (arguments.has(param::level) && arguments.has(param::surface))
        throw UsageError("conflicting-options", Text::tr("Give a level or a surface, but not both."));
    std::vector<double> heights(at.size(), arguments[param::level]);
    if (arguments.has(param::level)) {
        checkLevel(data, arguments[param::level], feedback);
        return heights;
    }
    if (arguments.has(param::surface)) {
        const Grid surface = readGrid(arguments[param::surface]);
        const std::vector<Point> places =
            crs.isLocal() && !Crs(surface.crs).isGeographic() ? at : crs.convert(at, Crs(surface.crs));
        std::ranges::transform(places, heights.begin(),
                               [&surface](Point place) { return sampleSmoothly(surface, place); });
        const auto lacking = std::ranges::count_if(at, &Point::isKnown) - std::ranges::count_if(heights, isKnown);
        if (std::ranges::none_of(heights, isKnown))
            throw Error("grids-do-not-overlap", Origin{arguments[param::surface]},
                        Text::tr("the surface does not cover the survey."));
        if (lacking > 0)
            feedback.warn("places-off-surface",
                          Origin{arguments[param::surface]}.says(
                              Text::tr("%1 places lie off the surface, and get no value.").arg(lacking)));
        return heights;
    }
    heights = groundAt(data, at);
    if (!m_targetHeights.empty())
        std::ranges::transform(m_targetHeights, heights, heights.begin(), knownOr);
    if (!data.heights.empty() && (m_targetHeights.empty() || !std::ranges::all_of(m_targetHeights, isKnown)))
        feedback.inform(
            "ground-level-assumed",
            Text::tr("Where no height is given, the field is that on the ground, as the stations outline it."));
    return heights;
}

QString PointTask::writeNodes(std::vector<double> values, const QString& path, const Unit& unit) const
{
    writeGrid({plan.shape, std::move(values), crs.definition()}, path, unit);
    return Text::tr("Wrote %1: %2 x %3 nodes of %4 m, blank beyond %5 m; %6")
        .arg(path, formatInteger(plan.shape.columns), formatInteger(plan.shape.rows), compact(plan.shape.stepX),
             compact(plan.blankDistance, 1), crs.name());
}

} // namespace isogal
