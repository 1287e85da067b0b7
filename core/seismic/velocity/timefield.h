#pragma once

#include "core/base/feedback.h"
#include "core/base/geometry.h"

#include <vector>

namespace isogal {

/// A layer of constant velocity. The first one lies under a level surface at depth 0.
struct RayLayer {
    double velocity = 0; ///< m/s
    /// Rising distances along the line, and depths, m. A natural cubic spline joins them.
    std::vector<Point> base{};
};

/// The ray from a surface point that meets a reflector at right angles, and the time field T(X, L) about it.
struct NormalRay {
    double position = 0;   ///< X0, m
    int count = 0;         ///< of such rays. The earliest is described; with none, all below is missing.
    double time = missing; ///< t0, s
    double tX = missing;   ///< s/m
    double tXX = missing;  ///< s/m²
    double tLL = missing;  ///< s/m², L being the full offset
    Point reflection{};

    /// 1/√(t0 T_LL), m/s; missing if the overburden focuses so strongly that T_LL is negative.
    [[nodiscard]] double stackingVelocity() const { return 1 / std::sqrt(time * tLL); }
    /// T to second order in X − X0 and L, s.
    [[nodiscard]] double timeAt(double midpoint, double offset) const;
};

/// A ray to the base of the last layer from each position. Throws Error if the bases cross or reach the surface.
[[nodiscard]] std::vector<NormalRay> normalRaysOf(std::span<const RayLayer> layers, std::span<const double> positions,
                                                  Feedback& feedback);

} // namespace isogal
