#pragma once

#include "core/base/geometry.h"

namespace isogal {

inline constexpr double usualElasticFactor = 1.16;

/// The tide correction in mGal, to be added to a reading: positive with the Moon near the zenith or the nadir.
///
/// Longman (1959), for an elastic Earth, at sea level: 3 km of height would change it by 0.0001 mGal.
/// It has no ocean loading, and differs from harmonic models by up to 0.004 mGal.
/// @param time     UTC seconds
/// @param degrees  east longitude and latitude
[[nodiscard]] double longmanTide(double time, Point degrees, double elasticFactor = usualElasticFactor) noexcept;

} // namespace isogal
