#pragma once

#include "core/base/geometry.h"

#include <array>
#include <optional>
#include <vector>

namespace isogal {

/// Indices of points, anticlockwise.
using Triangle = std::array<std::size_t, 3>;

/// Delaunay's triangles, by exact tests on coordinates that are rounded to a billionth of their extent. Survey lines
/// are full of points in a row, which inexact tests lose. Of points at one place, one is used; those on one line give
/// no triangles.
[[nodiscard]] std::vector<Triangle> delaunayTrianglesOf(std::span<const Point> points);

/// The barycentric weights of a place; nothing if it lies outside the triangle.
[[nodiscard]] std::optional<std::array<double, 3>> weightsIn(const Triangle& triangle, std::span<const Point> points,
                                                             Point place);

} // namespace isogal
