#include "tests/support/plainsum.h"

#include "core/base/parallel.h"
#include "core/geodesy/crs.h"

#include <numeric>
#include <random>

namespace isogal::test {
namespace {

/// Nagy's (1966) upward attraction of a prism from the station's level to a height above or below it, over Gρ.
double prism(const Extent& box, double rise)
{
    const auto corner = [](double x, double y, double z) {
        const double r = std::sqrt(x * x + y * y + z * z);
        const auto logTerm = [&](double a, double b) { return a == 0 ? 0 : a * std::asinh(b / std::hypot(a, z)); };
        return logTerm(x, y) + logTerm(y, x) - (z == 0 ? 0 : z * std::atan(x * y / (z * r)));
    };
    const auto face = [&](double z) {
        return corner(box.east, box.north, z) - corner(box.west, box.north, z) - corner(box.east, box.south, z) +
               corner(box.west, box.south, z);
    };
    return face(0) - face(std::abs(rise));
}

double gapSquared(const std::array<double, 3>& a, const std::array<double, 3>& b)
{
    return square(a[0] - b[0]) + square(a[1] - b[1]) + square(a[2] - b[2]);
}

} // namespace

struct PlainSum::Station {
    Point place;
    Point cell;
    Space space;
    double height;
    double bend;
    double bendReach;
};

PlainSum::PlainSum(Grid dem, const TerrainOptions& options)
    : m_dem(std::move(dem)), m_options(options),
      m_isPlanar(m_dem.crs.isEmpty() || (options.earth == Earth::Flat && !Crs(m_dem.crs).isGeographic())),
      m_radius(options.earth == Earth::Sphere ? 6'371'000 : 6'372'800)
{
    std::vector<Point> corners;
    for (int row = 0; row <= m_dem.shape.rows; ++row) {
        for (int column = 0; column <= m_dem.shape.columns; ++column)
            corners.push_back(m_dem.shape.node(column - 0.5, row - 0.5));
    }
    m_corners = inSpace(corners);
}

std::vector<PlainSum::Space> PlainSum::inSpace(const std::vector<Point>& places) const
{
    const Crs crs(m_dem.crs);
    std::vector<Space> result;
    for (const Point p : m_isPlanar ? places : crs.convert(places, crs.geographic())) {
        const double shift = m_options.earth == Earth::Sphere ? 0 : 0.1438349 * std::sin(2 * p.y * radiansPerDegree);
        const double latitude = (p.y - shift) * radiansPerDegree;
        result.push_back(m_isPlanar ? Space{p.x, p.y, 0}
                                    : Space{m_radius * std::cos(latitude) * std::cos(p.x * radiansPerDegree),
                                            m_radius * std::cos(latitude) * std::sin(p.x * radiansPerDegree),
                                            m_radius * std::sin(latitude)});
    }
    return result;
}

PlainSum::Space PlainSum::cornerBlend(int column, int row, double x, double y) const
{
    const Space* south = &m_corners[static_cast<std::size_t>(row) * (m_dem.shape.columns + 1) + column];
    const Space* north = south + m_dem.shape.columns + 1;
    Space blend{};
    for (int k = 0; k < 3; ++k)
        blend[k] = (1 - y) * ((1 - x) * south[0][k] + x * south[1][k]) + y * ((1 - x) * north[0][k] + x * north[1][k]);
    return blend;
}

/// For each square metre at sea level.
double PlainSum::column(double chordSquared, double top, double level) const
{
    if (m_options.earth == Earth::Flat)
        return 1 / std::sqrt(chordSquared) - 1 / std::sqrt(chordSquared + square(top - level));
    // The potential of a radial line is homogeneous in the radii, which gives its derivative without a new integral.
    const double station = m_radius + level;
    const double versine = chordSquared / (2 * square(m_radius));
    const double cosine = 1 - versine;
    const auto at = [&](double rise) {
        const double r = station + rise;
        const double l = std::sqrt(rise * rise + 2 * station * r * versine);
        const double along = rise + station * versine;
        const double sum = along > 0 ? l + along : square(station) * versine * (2 - versine) / (l - along);
        return std::pair((r + 3 * station * cosine) * l - r * r * r / l, sum);
    };
    const auto [high, highSum] = at(top - level);
    const auto [low, lowSum] = at(0);
    return (high - low + square(station) * (3 * cosine * cosine - 1) * std::log(highSum / lowSum)) / station /
           square(m_radius);
}

/// Over a part of a cell, given in shares of its sides, for a cell of unit area.
double PlainSum::integral(const Station& station, int column, int row, const Extent& part, bool isSmooth) const
{
    const Point middle = part.centre();
    const double size = std::sqrt(
        gapSquared(cornerBlend(column, row, part.west, part.south), cornerBlend(column, row, part.east, part.north)));
    const double range = std::sqrt(gapSquared(cornerBlend(column, row, middle.x, middle.y), station.space));
    const bool isCut = isSmooth && (std::abs(range - m_options.radius) < size ||
                                    (m_options.innerRadius > 0 && std::abs(range - m_options.innerRadius) < size));
    if (size > 1e-5 && (range < (isSmooth ? 30 : 8) * size || (isCut && range < 1000 * size))) {
        double sum = 0;
        for (const auto& [west, east] : {std::pair(part.west, middle.x), std::pair(middle.x, part.east)}) {
            for (const auto& [south, north] : {std::pair(part.south, middle.y), std::pair(middle.y, part.north)})
                sum += integral(station, column, row, {west, east, south, north}, isSmooth);
        }
        return sum;
    }
    const auto at = [&](double across, double up) {
        const Point share{middle.x + across * part.width(), middle.y + up * part.height()};
        const double chordSquared = gapSquared(cornerBlend(column, row, share.x, share.y), station.space);
        if (!isSmooth)
            return this->column(chordSquared, m_dem.at(column, row), station.height);
        const double top = m_dem.sample(m_dem.shape.node(column + share.x - 0.5, row + share.y - 0.5)) +
                           station.bend * std::pow(std::max(0.0, 1 - chordSquared / square(station.bendReach)), 3);
        const bool counts = chordSquared <= square(m_options.radius) && chordSquared > square(m_options.innerRadius);
        return counts ? this->column(chordSquared, top, station.height) : 0;
    };
    const double node = 0.5 / std::sqrt(3.0);
    const double mean =
        range > 200 * size ? at(0, 0) : (at(-node, -node) + at(node, -node) + at(-node, node) + at(node, node)) / 4;
    return range > size ? mean * part.width() * part.height() : 0;
}

double PlainSum::cell(const Station& station, int column, int row) const
{
    const double chord = std::sqrt(gapSquared(cornerBlend(column, row, 0.5, 0.5), station.space));
    const double range = m_isPlanar ? chord : 2 * m_radius * std::asin(chord / (2 * m_radius));
    const double cellsAway = std::hypot(column - station.cell.x, row - station.cell.y);
    const bool isSmooth = m_options.isSmooth && cellsAway < 8.37;
    const bool counts = range <= m_options.radius && (m_options.innerRadius == 0 || range > m_options.innerRadius);
    if (!isKnown(m_dem.at(column, row)) || (!isSmooth && !counts))
        return 0;
    if (m_isPlanar && m_options.earth == Earth::Flat && !isSmooth && cellsAway < 40) {
        const Point low = m_dem.shape.node(column - 0.5, row - 0.5);
        const Point high = m_dem.shape.node(column + 0.5, row + 0.5);
        return prism(
            {low.x - station.place.x, high.x - station.place.x, low.y - station.place.y, high.y - station.place.y},
            m_dem.at(column, row) - station.height);
    }
    // Half the cross product of the diagonals, from their lengths and those of the sides (Bretschneider).
    const std::array c{cornerBlend(column, row, 0, 0), cornerBlend(column, row, 1, 0), cornerBlend(column, row, 1, 1),
                       cornerBlend(column, row, 0, 1)};
    const double skew =
        gapSquared(c[0], c[1]) - gapSquared(c[1], c[2]) + gapSquared(c[2], c[3]) - gapSquared(c[3], c[0]);
    const double area = std::sqrt(4 * gapSquared(c[0], c[2]) * gapSquared(c[1], c[3]) - skew * skew) / 4;
    return area * integral(station, column, row, {0, 1, 0, 1}, isSmooth);
}

double PlainSum::at(Point place, double height) const
{
    const GridShape& shape = m_dem.shape;
    const Point cells{(place.x - shape.origin.x) / shape.stepX, (place.y - shape.origin.y) / shape.stepY};
    const int column = std::clamp(static_cast<int>(std::lround(cells.x)), 0, shape.columns - 1);
    const int row = std::clamp(static_cast<int>(std::lround(cells.y)), 0, shape.rows - 1);
    const Space corner = cornerBlend(column, row, 0, 0);
    const double shortSide = std::sqrt(std::min(gapSquared(corner, cornerBlend(column, row, 1, 0)),
                                                gapSquared(corner, cornerBlend(column, row, 0, 1))));
    const Station station{place,
                          cells,
                          cornerBlend(column, row, cells.x - column + 0.5, cells.y - row + 0.5),
                          height,
                          m_options.isOnGround ? height - m_dem.sample(place) : 0,
                          4 * shortSide};
    std::vector<double> rows(shape.rows);
    parallelFor(rows.size(), [&](std::size_t up) {
        for (int across = 0; across < shape.columns; ++across)
            rows[up] += cell(station, across, static_cast<int>(up));
    });
    return 6.67430e-11 * 1e5 * m_options.density * std::accumulate(rows.begin(), rows.end(), 0.0);
}

Grid fractalRelief(const GridShape& shape, double roughness, unsigned seed)
{
    std::mt19937 random(seed);
    int side = 1;
    while (side < std::max(shape.columns, shape.rows))
        side *= 2;
    Grid whole{{{0, 0}, 1, 1, side + 1, side + 1}, {}};
    whole.values.resize(whole.shape.size());
    for (int step = side / 2; step >= 1; step /= 2) {
        // Beyond some sixty cells mountains grow no higher.
        const double amplitude = std::sqrt(12.0) * roughness * std::pow(std::min(step, 64), 0.85);
        for (int row = 0; row <= side; row += step) {
            for (int column = 0; column <= side; column += step) {
                const int across = column % (2 * step);
                const int up = row % (2 * step);
                if (across + up > 0)
                    whole.at(column, row) =
                        (whole.at(column - across, row - up) + whole.at(column + across, row - up) +
                         whole.at(column - across, row + up) + whole.at(column + across, row + up)) /
                            4 +
                        amplitude * (static_cast<double>(random()) / 4294967296.0 - 0.5);
            }
        }
    }
    Grid relief{shape, std::vector<double>(shape.size())};
    for (int row = 0; row < shape.rows; ++row) {
        for (int column = 0; column < shape.columns; ++column)
            relief.at(column, row) = std::round(8 * whole.at(column, row)) / 8 + 2500;
    }
    return relief;
}

Grid terraced(Grid relief, double step)
{
    for (double& height : relief.values)
        height = step * std::round(height / step);
    return relief;
}

} // namespace isogal::test
