#include "core/io/tables/positions.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/geodesy/geoid.h"
#include "core/io/tables/angles.h"
#include "core/io/tables/params.h"
#include "core/io/tables/unitdoubts.h"
#include "core/io/tables/values.h"

namespace isogal {
namespace {

bool hasBoth(const InputTable& table, Field first, Field second)
{
    return table.has(first) && table.has(second);
}

std::vector<Point> pairsOf(const std::vector<double>& x, const std::vector<double>& y)
{
    std::vector<Point> points(x.size());
    for (std::size_t row = 0; row < points.size(); ++row) {
        if (isKnown(x[row]) && isKnown(y[row]))
            points[row] = {x[row], y[row]};
    }
    return points;
}

std::vector<Point> readWithin(const InputTable& table, Field east, Field north, const Extent& limits,
                              Feedback& feedback)
{
    const auto read = [&](Field field) {
        return east == Field::Longitude ? readAngles(table, field, feedback) : table.numbers(field);
    };
    const std::vector<double> x = read(east);
    std::vector<Point> points = pairsOf(x, read(north));
    const QString eastHeading = table.heading(east);
    const QString northHeading = table.heading(north);
    for (std::size_t row = 0; row < points.size(); ++row) {
        requireRange(points[row].x, limits.west, limits.east, eastHeading, table.origin(row));
        requireRange(points[row].y, limits.south, limits.north, northHeading, table.origin(row));
    }
    return points;
}

std::vector<double> checkedBetween(std::vector<double> values, const InputTable& table, Field field, double least,
                                   double greatest)
{
    const QString heading = table.heading(field);
    for (std::size_t row = 0; row < values.size(); ++row)
        requireRange(values[row], least, greatest, heading, table.origin(row));
    return values;
}

std::vector<double> heightsAsWritten(const InputTable& table, std::span<const Point> places, const Crs& crs)
{
    std::vector<double> heights = table.numbers(Field::Height);
    checkHeightUnit(table, heights, places, crs);
    return checkedBetween(std::move(heights), table, Field::Height, -5000, 9000);
}

/// Returns the fields of easting and northing. Only the coordinate system can tell which of X and Y is which.
std::pair<Field, Field> orderOfXY(const InputTable& table, const Crs& crs, Feedback& feedback)
{
    const auto fitting = [&](Field east, Field north) {
        return crs.isLocal() ? 0
                             : std::ranges::count_if(toDegrees(pairsOf(table.numbers(east), table.numbers(north)), crs),
                                                     &Point::isKnown);
    };
    const auto xIsEast = fitting(Field::X, Field::Y);
    const auto xIsNorth = fitting(Field::Y, Field::X);
    const QString x = table.heading(Field::X);
    const QString y = table.heading(Field::Y);
    if ((xIsEast > 0) == (xIsNorth > 0)) {
        const QString east = crs.isGeographic() ? "longitude=" : "easting=";
        const QString north = crs.isGeographic() ? "latitude=" : "northing=";
        throw Error("ambiguous-axes", table.headerOrigin(),
                    Text::tr("%1 may run east, or north as in Gauss-Krueger tables.").arg(x),
                    {{Text::tr("%1 runs east").arg(x), param::column, {east + x, north + y}},
                     {Text::tr("%1 runs north").arg(x), param::column, {north + x, east + y}}});
    }
    feedback.inform("axis-order-assumed",
                    table.headerOrigin().says(Text::tr("%1 is taken to run east and %2 north, as only that fits %3.")
                                                  .arg(xIsEast > 0 ? x : y, xIsEast > 0 ? y : x, crs.name())));
    return xIsEast > 0 ? std::pair(Field::X, Field::Y) : std::pair(Field::Y, Field::X);
}

/// Refuses positions that the coordinate system cannot hold, and moves those of a neighbouring zone into its own.
void fitToSystem(std::vector<Point>& points, const InputTable& table, const Crs& crs, Feedback& feedback)
{
    const std::vector<Point> degrees = toDegrees(points, crs);
    const int zone = gaussKruegerZone(crs);
    std::vector<std::size_t> foreignRows;
    std::vector<Point> foreign;
    QStringList lines;
    for (std::size_t row = 0; row < points.size(); ++row) {
        if (points[row].isKnown() && !degrees[row].isKnown())
            throw Error("outside-crs", table.origin(row),
                        Text::tr("easting %1 and northing %2 lie far outside %3. Check the coordinate "
                                 "system, the zone and the order of the two.")
                            .arg(compact(points[row].x, 3), compact(points[row].y, 3), crs.name()));
        if (zone > 0 && points[row].isKnown() && static_cast<int>(points[row].x / 1e6) != zone) {
            foreignRows.push_back(row);
            foreign.push_back(degrees[row]);
            lines.append(formatInteger(table.origin(row).line));
        }
    }
    foreign = crs.geographic().convert(foreign, crs);
    for (std::size_t k = 0; k < foreign.size(); ++k)
        points[foreignRows[k]] = foreign[k];
    feedback.informOf(
        "zone-reprojected",
        Origin{table.file()}.says(Text::tr("lines in a neighbouring zone, reprojected into zone %1").arg(zone)), lines);
}

} // namespace

bool hasPositions(const InputTable& table)
{
    return hasBoth(table, Field::Longitude, Field::Latitude) || hasBoth(table, Field::Easting, Field::Northing) ||
           hasBoth(table, Field::X, Field::Y);
}

Positions readPositions(const InputTable& table, Feedback& feedback)
{
    constexpr Extent degreeLimits{-180, 360, -90, 90};
    constexpr Extent metreLimits{-1e8, 1e8, -1e8, 1e8};
    Positions positions{{}, {}, Crs(table.options()[param::crs])};
    if (!hasPositions(table)) {
        const bool isProjected = table.has(Field::Easting) || table.has(Field::Northing);
        table.require(isProjected ? Field::Easting : Field::Longitude);
        table.require(isProjected ? Field::Northing : Field::Latitude);
    }
    if (hasBoth(table, Field::Longitude, Field::Latitude))
        positions.degrees = readWithin(table, Field::Longitude, Field::Latitude, degreeLimits, feedback);

    std::optional<std::pair<Field, Field>> other;
    if (hasBoth(table, Field::Easting, Field::Northing))
        other = {Field::Easting, Field::Northing};
    else if (positions.degrees.empty())
        other = orderOfXY(table, positions.crs, feedback);
    if (other && positions.crs.isGeographic()) {
        if (positions.degrees.empty())
            positions.degrees = readWithin(table, other->first, other->second, degreeLimits, feedback);
    } else if (other) {
        positions.projected = readWithin(table, other->first, other->second, metreLimits, feedback);
        // A stated unit has been turned into metres, and the system may count in feet.
        if (const double unit = positions.crs.metresPerUnit(); unit != 1 && !table.statedUnit(other->first).isEmpty()) {
            const double stated = unitFactor(table.statedUnit(other->first), other->first).value_or(1);
            const double divisor = std::abs(stated - unit) < 1e-5 ? stated : unit; // "ft" is then the system's own foot
            for (Point& point : positions.projected)
                point = {point.x / divisor, point.y / divisor};
        }
        if (!positions.crs.isLocal())
            fitToSystem(positions.projected, table, positions.crs, feedback);
    }
    return positions;
}

std::vector<double> readHeights(const InputTable& table)
{
    return heightsAsWritten(table, {}, Crs(table.options()[param::crs]));
}

std::vector<double> readHeights(const InputTable& table, std::span<const Point> places, const Crs& crs)
{
    std::vector<double> heights = heightsAsWritten(table, places, crs);
    if (table.options()[param::heights] != u"ellipsoid")
        return heights;
    if (crs.isLocal())
        throw Error("crs-missing", table.headerOrigin(),
                    Text::tr("heights above the ellipsoid need the geoid, and so a coordinate "
                             "system. Name one, as in --crs EPSG:32610."));
    const QString geoid = table.options()[param::geoid];
    const std::vector<double> seaLevel =
        geoidHeights(crs.convert(places, crs.geographic()), geoid.isEmpty() ? defaultGeoid : geoid);
    for (std::size_t row = 0; row < heights.size(); ++row)
        heights[row] -= seaLevel[row];
    return heights;
}

std::vector<double> readHeights(const InputTable& table, const Positions& positions)
{
    return positions.degrees.empty() ? readHeights(table, positions.projected, positions.crs)
                                     : readHeights(table, positions.degrees, positions.degreesCrs());
}

std::vector<double> readNearZone(const InputTable& table)
{
    return checkedBetween(table.numbers(Field::NearZone), table, Field::NearZone, -10, 100);
}

} // namespace isogal
