#include "core/field/transforms/resampling.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/geodesy/crs.h"
#include "core/geodesy/sphere.h"

#include <Eigen/Core>

#include <array>

namespace isogal {
namespace {

/// The four nodes along an axis around a position, with their weights.
struct Taps {
    Taps(double position, int count) : isInside(position > -1e-6 && position < count - 1 + 1e-6)
    {
        if (!isInside)
            return;
        const int cell = std::clamp(static_cast<int>(position), 0, std::max(0, count - 2));
        const double t = position - cell;
        weights = {t * (t * (2 - t) - 1) / 2, (t * t * (3 * t - 5) + 2) / 2, t * (t * (4 - 3 * t) + 1) / 2,
                   t * t * (t - 1) / 2};
        for (int k = 0; k < 4; ++k)
            nodes[k] = std::clamp(cell - 1 + k, 0, count - 1);
        // A node beyond the edge continues the line through the last two.
        if (cell == 0)
            weights = {0, weights[1] + 2 * weights[0], weights[2] - weights[0], weights[3]};
        if (cell + 2 >= count)
            weights = {weights[0], weights[1] - weights[3], weights[2] + 2 * weights[3], 0};
    }

    template<class Get>
    [[nodiscard]] double sum(Get get) const
    {
        return (weights[0] * get(nodes[0]) + weights[1] * get(nodes[1])) +
               (weights[2] * get(nodes[2]) + weights[3] * get(nodes[3]));
    }

    bool isInside;
    std::array<int, 4> nodes{};
    std::array<double, 4> weights{};
};

Taps tapsEast(const GridShape& shape, double x)
{
    return {(x - shape.origin.x) / shape.stepX, shape.columns};
}

Taps tapsNorth(const GridShape& shape, double y)
{
    return {(y - shape.origin.y) / shape.stepY, shape.rows};
}

} // namespace

double sampleSmoothly(const Grid& grid, Point point)
{
    const Taps east = tapsEast(grid.shape, point.x);
    const Taps north = tapsNorth(grid.shape, point.y);
    if (!east.isInside || !north.isInside)
        return missing;
    const double value = north.sum([&](int row) { return east.sum([&](int column) { return grid.at(column, row); }); });
    return isKnown(value) ? value : grid.sample(point);
}

Grid resampled(const Grid& grid, const GridShape& shape)
{
    Grid result{shape, std::vector(shape.size(), missing), grid.crs};
    std::vector<Taps> east;
    east.reserve(shape.columns);
    int firstColumn = 0;
    for (int column = 0; column < shape.columns; ++column) {
        if (const Taps taps = tapsEast(grid.shape, shape.node(column, 0).x); taps.isInside)
            east.push_back(taps);
        else if (east.empty())
            ++firstColumn;
    }
    parallelFor(east.empty() ? 0 : shape.rows, [&](std::size_t index) {
        const int row = static_cast<int>(index);
        const Taps north = tapsNorth(grid.shape, shape.node(0, row).y);
        if (!north.isInside)
            return;
        const int west = east.front().nodes[0];
        Eigen::ArrayXd line(east.back().nodes[3] - west + 1);
        const auto along = [&](int tap) {
            return north.weights[tap] *
                   Eigen::ArrayXd::Map(&grid.values[grid.shape.index(west, north.nodes[tap])], line.size());
        };
        line = along(0) + along(1) + along(2) + along(3);
        double* values = &result.at(firstColumn, row);
        for (int k = 0, count = static_cast<int>(east.size()); k < count; ++k) {
            const double value = east[k].sum([&](int source) { return line[source - west]; });
            if (isKnown(value))
                values[k] = value;
            else if (isKnown(grid.at(east[k].nodes[1], north.nodes[1])))
                values[k] = grid.sample(shape.node(firstColumn + k, row));
        }
    });
    return result;
}

NodeMapping::NodeMapping(const GridShape& shape, const Conversion& convert) : m_shape(shape)
{
    constexpr int mostAcross = 200;
    const int stride = std::max(shape.columns, shape.rows) / mostAcross + 1;
    m_x.shape = m_y.shape = {{-1.0 * stride, -1.0 * stride},
                             1.0 * stride,
                             1.0 * stride,
                             shape.columns / stride + 4,
                             shape.rows / stride + 4};
    std::vector<Point> places;
    for (int row = 0; row < m_x.shape.rows; ++row) {
        for (int column = 0; column < m_x.shape.columns; ++column)
            places.push_back(shape.node((column - 1) * stride, (row - 1) * stride));
    }
    for (const Point place : convert(places)) {
        m_x.values.push_back(place.x);
        m_y.values.push_back(place.y);
    }
}

NodeMapping NodeMapping::between(const GridShape& shape, const QString& crs, const QString& target, double near)
{
    const Crs from(crs);
    const Crs to(target);
    if (from.isLocal() != to.isLocal())
        throw Error(
            "crs-mismatch",
            Text::tr("One is in %1 and the other in %2, so they cannot be matched.").arg(to.name(), from.name()));
    return {shape, [&](const std::vector<Point>& places) {
                std::vector<Point> converted = from.convert(places, to);
                for (const bool isInDegrees = to.isGeographic(); Point & place : converted)
                    place.x = isInDegrees ? longitudeNear(place.x, near) : place.x;
                return converted;
            }};
}

Point NodeMapping::at(int column, int row) const
{
    const Point node{1.0 * column, 1.0 * row};
    return {sampleSmoothly(m_x, node), sampleSmoothly(m_y, node)};
}

std::vector<double> NodeMapping::sample(const Grid& grid, bool reachesOut) const
{
    const Extent nodes = grid.shape.nodeExtent();
    std::vector<double> values(m_shape.size());
    parallelFor(m_shape.rows, [&](std::size_t index) {
        const int row = static_cast<int>(index);
        for (int column = 0; column < m_shape.columns; ++column)
            values[m_shape.index(column, row)] =
                sampleSmoothly(grid, reachesOut ? nodes.nearestTo(at(column, row)) : at(column, row));
    });
    return values;
}

Grid reprojected(const Grid& grid, const GridShape& shape, const QString& crs, bool reachesOut)
{
    return {shape,
            NodeMapping::between(shape, crs, grid.crs, grid.shape.nodeExtent().centre().x).sample(grid, reachesOut),
            crs};
}

GridShape shapeIn(const Grid& header, const QString& crs, int mostAcross)
{
    constexpr int samples = 32;
    const GridShape& own = header.shape;
    std::vector<Point> lattice;
    for (int j = 0; j <= samples; ++j) {
        for (int i = 0; i <= samples; ++i)
            lattice.push_back(own.node((own.columns - 1.0) * i / samples, (own.rows - 1.0) * j / samples));
    }
    const Point middle = own.nodeExtent().centre();
    lattice.insert(lattice.end(), {{middle.x + own.stepX, middle.y}, {middle.x, middle.y + own.stepY}, middle});
    lattice = Crs(header.crs).convert(lattice, Crs(crs));
    if (!std::ranges::all_of(lattice, &Point::isKnown))
        throw Error("grid-too-wide",
                    Text::tr("The grid covers too much of the Earth to be laid flat. Cut out a part of it."));
    const auto last = lattice.rbegin();
    Extent extent;
    extent.include(std::span(lattice).first(lattice.size() - 3));
    const double step = std::max(std::min(distance(last[0], last[1]), distance(last[0], last[2])),
                                 std::max(extent.width(), extent.height()) / mostAcross);
    extent = extent.grown(step);
    return {{extent.west, extent.south},
            step,
            step,
            static_cast<int>(extent.width() / step) + 2,
            static_cast<int>(extent.height() / step) + 2};
}

QString metricSystemOf(const Grid& header)
{
    const Crs crs(header.crs);
    if (crs.isLocal())
        return {};
    const Point middle = header.shape.nodeExtent().centre();
    const double probe = crs.isGeographic() ? 0 : 100;
    const std::vector<Point> degrees = crs.convert(
        std::array{middle, Point{middle.x + probe, middle.y}, Point{middle.x, middle.y + probe}}, crs.geographic());
    const auto isTrue = [&](Point other) {
        const Sphere sphere = Sphere::kavraisky();
        return !(std::abs(length(sphere.position(other) - sphere.position(degrees[0])) / probe - 1) > 0.01);
    };
    if (crs.isProjectedInMetres() && isTrue(degrees[1]) && isTrue(degrees[2]))
        return header.crs;
    return crs.centredOn(degrees[0]).definition();
}

} // namespace isogal
