#pragma once

#include "core/base/geometry.h"
#include "core/base/vector3.h"

namespace isogal {

/// The figure on which masses are laid out.
enum class Earth { Flat, Sphere, Kavraisky };

/// A sphere that stands in for the ellipsoid. The default takes geodetic latitude as it is, which distorts lengths by
/// up to 0.56 %.
struct Sphere {
    double radius = earthRadius; ///< m
    double latitudeShift = 0;    ///< degrees, at 45°

    /// Kavraisky's sphere for an ellipsoid, by default WGS 84. It distorts lengths by at most 0.085 %.
    [[nodiscard]] static Sphere kavraisky(double semiMajorAxis = 6'378'137, double inverseFlattening = 298.257223563);

    /// Degrees on the sphere for geodetic degrees.
    [[nodiscard]] double latitudeOf(double geodetic) const noexcept;
    /// Metres from the centre, with z to the north pole and x to Greenwich.
    [[nodiscard]] Vector3 position(Point geodetic) const noexcept;
    /// The straight distance between points that lie @p arc metres apart along the surface.
    [[nodiscard]] double chordOf(double arc) const noexcept;
};

/// The place @p arc metres from @p start on the default sphere. Its longitude is within 180° of the start's.
/// @param azimuth  degrees clockwise from north
[[nodiscard]] Point travel(Point start, double azimuth, double arc) noexcept;

/// The same meridian, numbered within 180° of @p near.
[[nodiscard]] inline double longitudeNear(double longitude, double near) noexcept
{
    return longitude - 360 * std::round((longitude - near) / 360);
}

} // namespace isogal
