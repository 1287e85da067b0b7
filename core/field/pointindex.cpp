#include "core/field/pointindex.h"

#include <nanoflann.hpp>

namespace isogal {

/// The interface that nanoflann asks of a data set.
struct PointCloud {
    std::vector<Point> points;

    [[nodiscard]] std::size_t kdtree_get_point_count() const { return points.size(); }
    [[nodiscard]] double kdtree_get_pt(std::size_t i, std::size_t axis) const
    {
        return axis == 0 ? points[i].x : points[i].y;
    }
    template<class Box>
    bool kdtree_get_bbox(Box& /*box*/) const
    {
        return false;
    }
};

struct PointIndex::Tree {
    explicit Tree(std::vector<Point> points) : cloud{std::move(points)}, index(2, cloud, {16}) {}

    PointCloud cloud;
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, PointCloud>, PointCloud, 2> index;
};

PointIndex::PointIndex(std::vector<Point> points) : m_tree(std::make_unique<Tree>(std::move(points))) {}

PointIndex::~PointIndex() = default;

std::vector<std::size_t> PointIndex::nearestIndices(Point to, std::size_t count) const
{
    const std::array query{to.x, to.y};
    std::vector<std::uint32_t> indices(count);
    std::vector<double> squaredDistances(count);
    indices.resize(m_tree->index.knnSearch(query.data(), count, indices.data(), squaredDistances.data()));
    return {indices.begin(), indices.end()};
}

std::vector<Point> PointIndex::nearest(Point to, std::size_t count) const
{
    const std::vector<std::size_t> indices = nearestIndices(to, count);
    std::vector<Point> found;
    found.reserve(indices.size());
    for (const std::size_t index : indices)
        found.push_back(m_tree->cloud.points[index]);
    return found;
}

std::vector<std::size_t> PointIndex::within(Point around, double reach) const
{
    const std::array query{around.x, around.y};
    std::vector<std::pair<std::uint32_t, double>> found;
    m_tree->index.radiusSearch(query.data(), std::nextafter(square(reach), HUGE_VAL), found, {0, 0, false});
    std::vector<std::size_t> indices(found.size());
    std::ranges::transform(found, indices.begin(), [](const auto& match) { return match.first; });
    return indices;
}

std::vector<std::size_t> PointIndex::spatialOrder() const
{
    return {m_tree->index.vAcc.begin(), m_tree->index.vAcc.end()};
}

double PointIndex::distanceToNearest(Point from) const
{
    const std::array query{from.x, from.y};
    std::uint32_t index = 0;
    double squaredDistance = 0;
    m_tree->index.knnSearch(query.data(), 1, &index, &squaredDistance);
    return std::sqrt(squaredDistance);
}

} // namespace isogal
