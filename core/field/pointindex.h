#pragma once

#include "core/base/geometry.h"

#include <memory>
#include <vector>

namespace isogal {

/// Finds the nearest of a set of points in the plane. Searches may run on several threads at once.
class PointIndex {
public:
    /// The points must all be known, and there must be at least one.
    explicit PointIndex(std::vector<Point> points);
    ~PointIndex();

    /// Up to @p count points, nearest first.
    [[nodiscard]] std::vector<Point> nearest(Point to, std::size_t count) const;
    /// The same by their places in the set.
    [[nodiscard]] std::vector<std::size_t> nearestIndices(Point to, std::size_t count) const;
    /// All that lie no farther than @p reach, in no order.
    [[nodiscard]] std::vector<std::size_t> within(Point around, double reach) const;
    [[nodiscard]] double distanceToNearest(Point from) const;
    /// All indices, with near points close together. Searches in this order mostly stay in the processor's cache.
    [[nodiscard]] std::vector<std::size_t> spatialOrder() const;

private:
    struct Tree;
    std::unique_ptr<Tree> m_tree;
};

} // namespace isogal
