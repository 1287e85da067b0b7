#pragma once

#include "core/base/feedback.h"
#include "core/base/vector3.h"
#include "core/field/scattered.h"

namespace isogal {

/// Easting, northing and height; the height is 0 where there are none.
[[nodiscard]] std::vector<Vector3> placesOf(std::span<const Point> points, std::span<const double> heights);

/// Calls @p effect at each place on all cores, reporting progress. The result is missing where the place is.
[[nodiscard]] std::vector<double> atPlaces(std::span<const Vector3> places,
                                           const std::function<double(const Vector3&)>& effect, Feedback& feedback);

} // namespace isogal
