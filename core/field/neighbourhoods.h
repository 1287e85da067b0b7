#pragma once

#include "core/field/pointindex.h"

#include <deque>

namespace isogal {

/// Picks the stations for a local fit: the nearest, and a few from ever thinner selections of them. The nearest alone
/// would all lie on one survey line, or on one side of a gap.
class Neighbourhoods {
public:
    /// @param spacing  typical between the points, m
    Neighbourhoods(const std::vector<Point>& points, double spacing);

    /// The @p nearest first, in order, then up to @p perScale more from each of the first @p scales selections.
    [[nodiscard]] std::vector<std::size_t> around(Point place, std::size_t nearest, std::size_t perScale,
                                                  std::size_t scales) const;
    [[nodiscard]] const PointIndex& all() const { return m_all; }

private:
    PointIndex m_all;
    std::deque<PointIndex> m_thinned;
    std::vector<std::vector<std::size_t>> m_members;
};

} // namespace isogal
