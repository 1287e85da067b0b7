#pragma once

#include "core/field/scattered.h"

namespace isogal {

/// The convex outline of points, as a polygon of 64 sides.
class Hull {
public:
    Hull(std::span<const Point> points, Point centre);

    /// 0 at the centre, 1 on the outline, and more beyond.
    [[nodiscard]] double outwardness(Point place) const;

private:
    Point m_centre;
    std::vector<Point> m_sides; ///< each outward normal over its distance from the centre
};

/// The plane against which anomalies stand: that through the rim, less the share of it that is their own tail.
///
/// The tail is that of the one point mass that best explains the values, and counts only as far as it does explain
/// them.
[[nodiscard]] TrendPlane backgroundOf(const ScatteredValues& data, const ScatteredValues& rim);
[[nodiscard]] TrendPlane backgroundOf(const ScatteredValues& data);

} // namespace isogal
