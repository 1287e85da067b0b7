#include "core/seismic/structure/delaunay.h"

#include "core/base/polyline.h"

#include <boost/polygon/voronoi_builder.hpp>
#include <boost/polygon/voronoi_diagram.hpp>

namespace isogal {

std::vector<Triangle> delaunayTrianglesOf(std::span<const Point> points)
{
    Extent extent;
    extent.include(points);
    const double size = std::max(extent.width(), extent.height());
    if (points.size() < 3 || !(size > 0))
        return {};
    // A power of two keeps a regular lattice regular.
    const double scale = std::exp2(std::floor(std::log2(0x1p30 / size)));
    boost::polygon::default_voronoi_builder builder;
    for (const Point point : points)
        builder.insert_point(static_cast<int>(std::lround(scale * (point.x - extent.west))),
                             static_cast<int>(std::lround(scale * (point.y - extent.south))));
    boost::polygon::voronoi_diagram<double> diagram;
    builder.construct(&diagram);

    // The cells round a vertex of Voronoi's diagram belong to points on one empty circle.
    std::vector<Triangle> triangles;
    for (const auto& vertex : diagram.vertices()) {
        const auto* const first = vertex.incident_edge();
        for (const auto* edge = first->rot_next(); edge->rot_next() != first; edge = edge->rot_next()) {
            const Triangle triangle{first->cell()->source_index(), edge->cell()->source_index(),
                                    edge->rot_next()->cell()->source_index()};
            // The rounding can make a sliver of three points in a row.
            if (turnOf(points[triangle[0]], points[triangle[1]], points[triangle[2]]) > 1e-14 * square(size))
                triangles.push_back(triangle);
        }
    }
    return triangles;
}

std::optional<std::array<double, 3>> weightsIn(const Triangle& triangle, std::span<const Point> points, Point place)
{
    const double area = turnOf(points[triangle[0]], points[triangle[1]], points[triangle[2]]);
    std::array<double, 3> weights{};
    for (std::size_t k = 0; k < 3; ++k) {
        weights[k] = turnOf(place, points[triangle[(k + 1) % 3]], points[triangle[(k + 2) % 3]]) / area;
        if (!(weights[k] > -1e-9))
            return std::nullopt;
    }
    return weights;
}

} // namespace isogal
