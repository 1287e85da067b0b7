#pragma once

#include "core/field/scattered.h"

namespace isogal {

/// Linear within Delaunay triangles; outside them, the value at the nearest point of their outline. It never leaves the
/// range of the data. No two stations may share a place. Throws Error if they all lie on one line.
[[nodiscard]] std::vector<double> interpolateInTriangles(const ScatteredValues& data, std::span<const Point> at);

} // namespace isogal
