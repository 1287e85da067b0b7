#include "tests/support/fields.h"

#include "core/base/text.h"

namespace isogal::test {

double PointMass::gravity(Point at, double height) const
{
    return peak * square(depth) * (depth + height) / std::pow(std::hypot(distance(at, place), depth + height), 3);
}

double PointMass::east(Point at, double height) const
{
    return -3e4 * gravity(at, height) * (at.x - place.x) / (square(distance(at, place)) + square(depth + height));
}

double PointMass::north(Point at, double height) const
{
    return -3e4 * gravity(at, height) * (at.y - place.y) / (square(distance(at, place)) + square(depth + height));
}

double PointMass::down(Point at, double height) const
{
    const double r = distance(at, place);
    const double d = depth + height;
    return 1e4 * peak * square(depth) * (2 * d * d - r * r) / std::pow(std::hypot(r, d), 5);
}

double PointMass::secondDown(Point at, double height) const
{
    const double r = distance(at, place);
    const double d = depth + height;
    return 3e6 * peak * square(depth) * d * (2 * d * d - 3 * r * r) / std::pow(std::hypot(r, d), 7);
}

double deepSphere(Point at)
{
    return 698.8996 * 6 / std::pow(square(at.x / 1000 - 0.7) + square(at.y / 1000 + 0.4) + 36, 1.5);
}

ScatteredValues scatteredOver(const FieldAt& field, int count, double side)
{
    ScatteredValues data;
    for (int k = 1; k <= count; ++k) {
        data.points.push_back({side * (std::fmod(0.5 + 0.7548776662466927 * k, 1) - 0.5),
                               side * (std::fmod(0.5 + 0.5698402909980532 * k, 1) - 0.5)});
        data.values.push_back(field(data.points.back()));
    }
    return data;
}

Grid gridOf(const GridShape& shape, const FieldAt& field, const QString& crs)
{
    Grid grid{shape, {}, crs};
    for (int row = 0; row < shape.rows; ++row) {
        for (int column = 0; column < shape.columns; ++column)
            grid.values.push_back(field(shape.node(column, row)));
    }
    return grid;
}

double worstError(const Grid& grid, const FieldAt& field, const Extent& within)
{
    double worst = -1;
    for (int row = 0; row < grid.shape.rows; ++row) {
        for (int column = 0; column < grid.shape.columns; ++column) {
            const Point node = grid.shape.node(column, row);
            if (within.isEmpty() || within.contains(node))
                worst = std::max(worst, knownOr(std::abs(grid.at(column, row) - field(node)), HUGE_VAL));
        }
    }
    return worst < 0 ? HUGE_VAL : worst;
}

QByteArray pointsCsv(const ScatteredValues& data)
{
    QString text = data.heights.empty() ? "easting,northing,v\n" : "easting,northing,v,height_m\n";
    for (std::size_t k = 0; k < data.size(); ++k)
        text += fixed(data.points[k].x, 4) + u',' + fixed(data.points[k].y, 4) + u',' + fixed(data.values[k], 7) +
                (data.heights.empty() ? QString() : u',' + fixed(data.heights[k], 4)) + u'\n';
    return text.toUtf8();
}

} // namespace isogal::test
