#include "core/base/text.h"
#include "core/field/pointindex.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/io/tables/positions.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"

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
            throw Error(table.headerOrigin(),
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

ScatteredValues usableValues(const InputTable& input, const std::vector<Point>& points, const QString& column,
                             Feedback& feedback)
{
    const std::vector<double> values = input.numbersUnder(column);
    const auto isUnusable = [&](std::size_t row) { return !points[row].isKnown() || !isKnown(values[row]); };
    warnOfRows(input, Text::tr("lines that lack a position or a value, and are not gridded"), isUnusable, feedback);
    ScatteredValues data;
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (!isUnusable(row)) {
            data.points.push_back(points[row]);
            data.values.push_back(values[row]);
        }
    }
    const Layout layout = measureLayout(data.points);
    if (layout.places < 3)
        throw Error(Origin{input.file()}, Text::tr("too few points: a surface needs values at three or more places."));
    if (layout.isCollinear())
        throw Error(Origin{input.file()},
                    Text::tr("the points are collinear, and one line does not determine a surface."));
    if (layout.isOneLine())
        feedback.warn(
            Origin{input.file()}.says(Text::tr("the points lie nearly on one line, so the grid holds only along it.")));
    return data;
}

Outcome gridValues(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const bool predicts = arguments.has("at");
    if (!predicts && !arguments.has("output"))
        throw UsageError(Text::tr("Name the grid to write with -o, or the points to predict at with --at."));
    if (!predicts)
        requireGridSuffix(arguments.text("output"));
    const InputTable input(arguments.text("points"), readFile(arguments.text("points")), arguments, feedback,
                           {arguments.text("value")});
    const Positions positions = readPositions(input, feedback);

    if (!predicts) {
        const Plane plane = choosePlane(positions, false);
        const ScatteredValues data =
            usableValues(input, plane.place(positions, input), arguments.text("value"), feedback);
        const GridPlan plan = planGrid(data.points, gridOptions(arguments));
        Grid grid = makeGrid(data, plan, feedback);
        grid.crs = plane.crs.definition();
        writeGrid(grid, arguments.text("output"));
        return {Text::tr("Wrote %1: %2 x %3 nodes of %4 m, blank beyond %5 m; %6")
                    .arg(arguments.text("output"), whole(plan.shape.columns), whole(plan.shape.rows),
                         compact(plan.shape.stepX), compact(plan.blankDistance, 1), plane.crs.name())};
    }

    Arguments shared = arguments;
    shared.set(sharedOptionsFlag, "on");
    const InputTable targets(arguments.text("at"), readFile(arguments.text("at")), shared, feedback);
    const Positions targetPositions = readPositions(targets, feedback);
    const Plane plane = choosePlane(positions, targetPositions.projected.empty());
    const ScatteredValues data = usableValues(input, plane.place(positions, input), arguments.text("value"), feedback);
    const std::vector<Point> at = plane.place(targetPositions, targets);
    // A point far away would make the grid huge, and is extrapolated either way.
    Extent reach;
    reach.include(data.points);
    const Extent limit = reach.grown(std::max(reach.width(), reach.height()) / 2);
    for (const Point point : at)
        reach.include(
            Point{std::clamp(point.x, limit.west, limit.east), std::clamp(point.y, limit.south, limit.north)});
    const GridPlan plan = planGrid(data.points, gridOptions(arguments), reach);
    const PointIndex stations(data.points);
    warnOfRows(
        targets, Text::tr("lines that lack a position, and get no value"),
        [&](std::size_t row) { return !at[row].isKnown(); }, feedback);
    warnOfRows(
        targets, Text::tr("lines far from the data, whose values are extrapolated"),
        [&](std::size_t row) { return at[row].isKnown() && stations.distanceToNearest(at[row]) > plan.blankDistance; },
        feedback);
    Table table = targets.toTable();
    addGravityColumn(table, "predicted", predict(data, plan, at, feedback), feedback);
    return deliver({"predicted", std::move(table)}, arguments);
}

} // namespace

Operation gridOperation()
{
    const Parameters own{
        inputFile("points", Text::tr("Points"),
                  Text::tr("A table with positions and values. Degrees are projected to their UTM zone.")),
        {.id = "value",
         .label = Text::tr("Value"),
         .help = Text::tr("The heading of the column to grid."),
         .required = true},
        outputFile(Text::tr("A .tif, .nc, .grd or .asc grid; with points to predict at, a table."),
                   Text::tr("GeoTIFF (*.tif);;netCDF (*.nc);;Surfer (*.grd);;ESRI ASCII (*.asc);;CSV (*.csv)")),
        {.id = "method",
         .label = Text::tr("Method"),
         .help = Text::tr("Automatic uses minimum curvature."),
         .type = Parameter::Type::OneOf,
         .initial = "auto",
         .choices = {{"auto", Text::tr("Automatic")}, {"curvature", Text::tr("Minimum curvature")}},
         .advanced = true},
        {.id = "at",
         .label = Text::tr("Predict at"),
         .help = Text::tr("A table of points, which gets the column predicted in place of a grid."),
         .type = Parameter::Type::InputFile,
         .advanced = true}};
    return {.id = "grid",
            .title = Text::tr("Grid a table"),
            .help = Text::tr("Interpolates scattered values to a grid, blank far from the data, or to other points."),
            .parameters = own + gridParameters() + tableParameters(),
            .run = gridValues};
}

} // namespace isogal
