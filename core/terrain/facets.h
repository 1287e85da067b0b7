#pragma once

#include "core/terrain/kernels.h"
#include "core/terrain/seams.h"

namespace isogal {

/// The points of the square rule on a quad, each with its weight in cells.
[[nodiscard]] std::array<std::pair<Point, double>, groupSize> rulePointsOf(const Quad& quad);

/// Ground too near the station for a series, to be integrated by cutting it up until the square rule is good enough.
class FacetQueue {
public:
    /// Positions are in cells from the centre of the chart, and heights are above the station.
    void add(const Quad& quad, const Slope& slope);
    void addSquare(Point middle, double side, const Slope& slope);

    /// Adds all facets to the sums, and empties the queue.
    void sum(const Chart& chart, const Probe& probe, Sums& sums);

private:
    /// A group, and the first of that many free lanes in it.
    std::pair<FacetGroup&, std::size_t> reserve(std::size_t lanes);
    void push(const Facet& facet);
    void pushQuarters(const FacetGroup& whole, int lane);

    std::vector<FacetGroup> m_waiting; ///< only grows, so that stations share its memory
    std::vector<FacetGroup> m_current;
    std::size_t m_count = 0;
};

} // namespace isogal
