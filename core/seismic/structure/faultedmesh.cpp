#include "core/seismic/structure/faultedmesh.h"

#include "core/base/disjointsets.h"
#include "core/seismic/sparserows.h"

#include <set>

namespace isogal {

Faults::Faults(const std::vector<std::vector<Point>>& lines)
{
    for (std::vector<Point> line : lines) {
        // A fault through a row of nodes or picks would leave them on neither side.
        for (Point& point : line)
            point = {point.x + 0.0131, point.y + 0.0073};
        if (line.size() > 1)
            m_lines.emplace_back(std::move(line));
    }
}

bool Faults::part(Point from, Point to) const
{
    return std::ranges::any_of(m_lines, [&](const CrossableLine& line) { return !line.crossings(from, to).empty(); });
}

double Faults::sample(const Grid& grid, Point place) const
{
    const GridShape& shape = grid.shape;
    if (!shape.nodeExtent().grown(1e-6).contains(place))
        return missing;
    const Point at{(place.x - shape.origin.x) / shape.stepX, (place.y - shape.origin.y) / shape.stepY};
    double sum = 0;
    double total = 0;
    for (int row = static_cast<int>(at.y); row < std::min(static_cast<int>(at.y) + 2, shape.rows); ++row) {
        for (int column = static_cast<int>(at.x); column < std::min(static_cast<int>(at.x) + 2, shape.columns);
             ++column) {
            if (!isKnown(grid.at(column, row)) || part(place, shape.node(column, row)))
                continue;
            const double weight = (1 - std::abs(at.x - column)) * (1 - std::abs(at.y - row)) + 1e-12;
            sum += weight * grid.at(column, row);
            total += weight;
        }
    }
    return total > 0 ? sum / total : missing;
}

FaultedMesh::FaultedMesh(std::span<const Point> points, const Faults& faults, const GridShape& shape)
{
    std::map<std::pair<long long, long long>, std::size_t> byPlace;
    for (const Point point : points) {
        constexpr double perMetre = 100;
        const auto [found, isNew] =
            byPlace.try_emplace({std::llround(perMetre * point.x), std::llround(perMetre * point.y)}, m_corners.size());
        if (isNew)
            m_corners.push_back(point);
        m_cornerOf.push_back(found->second);
    }
    m_dataCorners = m_corners.size();
    addFaultCorners(faults, shape.stepX);
    m_triangles = delaunayTrianglesOf(m_corners);
    linkFaultCorners(faults);
    weighNodes(faults, shape);
}

void FaultedMesh::addFaultCorners(const Faults& faults, double spacing)
{
    const std::vector<Point> hull = convexHullOf(m_corners);
    Extent extent;
    extent.include(hull);
    for (const CrossableLine& line : faults.lines()) {
        for (std::size_t leg = 1; leg < line.points().size(); ++leg) {
            const Point from = line.points()[leg - 1];
            const Point to = line.points()[leg];
            const double length = distance(from, to);
            const Point aside{(from.y - to.y) / length * spacing / 20, (to.x - from.x) / length * spacing / 20};
            for (int count = static_cast<int>(std::ceil(length / spacing)), k = 0; k < count; ++k) {
                const Point on = between(from, to, (k + 0.5) / count);
                for (const double side : {-1, 1}) {
                    if (const Point corner{on.x + side * aside.x, on.y + side * aside.y};
                        extent.contains(corner) && encloses(hull, corner))
                        m_corners.push_back(corner);
                }
            }
        }
    }
}

void FaultedMesh::linkFaultCorners(const Faults& faults)
{
    std::set<std::pair<std::size_t, std::size_t>> edges;
    for (const Triangle& triangle : m_triangles) {
        for (std::size_t k = 0; k < 3; ++k) {
            if (const auto edge = std::minmax(triangle[k], triangle[(k + 1) % 3]); edge.second >= m_dataCorners)
                edges.insert(edge);
        }
    }
    DisjointSets sets(m_corners.size());
    for (const auto& [from, to] : edges) {
        if (!faults.part(m_corners[from], m_corners[to])) {
            m_links.emplace_back(from, to);
            sets.join(from, to);
        }
    }
    for (std::size_t k = 0; k < m_corners.size(); ++k)
        m_isReached.push_back(sets.find(k) < m_dataCorners);
}

void FaultedMesh::weighNodes(const Faults& faults, const GridShape& shape)
{
    m_nodes.resize(shape.size());
    for (const Triangle& triangle : m_triangles) {
        const std::array corners{m_corners[triangle[0]], m_corners[triangle[1]], m_corners[triangle[2]]};
        const bool isCut = faults.part(corners[0], corners[1]) || faults.part(corners[1], corners[2]);
        Extent box;
        box.include(corners);
        const auto columnOf = [&shape](double x) {
            return std::clamp(static_cast<int>((x - shape.origin.x) / shape.stepX + 1e-6), 0, shape.columns - 1);
        };
        const auto rowOf = [&shape](double y) {
            return std::clamp(static_cast<int>((y - shape.origin.y) / shape.stepY + 1e-6), 0, shape.rows - 1);
        };
        for (int row = rowOf(box.south); row <= rowOf(box.north); ++row) {
            for (int column = columnOf(box.west); column <= columnOf(box.east); ++column) {
                std::optional<std::array<double, 3>> weights = weightsIn(triangle, m_corners, shape.node(column, row));
                if (!weights)
                    continue;
                double total = 0;
                for (std::size_t k = 0; k < 3; ++k) {
                    const bool counts =
                        m_isReached[triangle[k]] && !(isCut && faults.part(shape.node(column, row), corners[k]));
                    total += (*weights)[k] = counts ? std::max((*weights)[k], 1e-12) : 0;
                }
                if (total > 0)
                    m_nodes[shape.index(column, row)] = {
                        triangle, {(*weights)[0] / total, (*weights)[1] / total, (*weights)[2] / total}};
            }
        }
    }
}

std::vector<double> FaultedMesh::interpolate(std::span<const double> values) const
{
    std::vector<double> atCorners(m_dataCorners);
    std::vector<int> repeats(m_dataCorners);
    for (std::size_t k = 0; k < values.size(); ++k)
        atCorners[m_cornerOf[k]] += (values[k] - atCorners[m_cornerOf[k]]) / ++repeats[m_cornerOf[k]];
    if (m_corners.size() > m_dataCorners) {
        // The faults' corners take the values that make the slopes of their edges least.
        const auto unknown = [this](std::size_t corner) { return static_cast<int>(corner - m_dataCorners); };
        SparseRows rows(unknown(m_corners.size()));
        for (const auto& [from, to] : m_links) {
            const double weight = 1 / distance(m_corners[from], m_corners[to]);
            if (from < m_dataCorners)
                rows.add({{unknown(to), 1}}, atCorners[from], weight);
            else
                rows.add({{unknown(from), -1}, {unknown(to), 1}}, 0, weight);
        }
        for (std::size_t k = m_dataCorners; k < m_corners.size(); ++k)
            rows.add({{unknown(k), 1}}, 0, m_isReached[k] ? 0 : 1);
        std::ranges::copy(rows.solve(), std::back_inserter(atCorners));
    }
    std::vector<double> nodes(m_nodes.size());
    std::ranges::transform(m_nodes, nodes.begin(), [&atCorners](const NodeWeights& node) {
        return node.weights[0] * atCorners[node.corners[0]] + node.weights[1] * atCorners[node.corners[1]] +
               node.weights[2] * atCorners[node.corners[2]];
    });
    return nodes;
}

std::vector<std::array<Point, 3>> FaultedMesh::triangles() const
{
    std::vector<std::array<Point, 3>> all;
    all.reserve(m_triangles.size());
    for (const Triangle& triangle : m_triangles)
        all.push_back({m_corners[triangle[0]], m_corners[triangle[1]], m_corners[triangle[2]]});
    return all;
}

} // namespace isogal
