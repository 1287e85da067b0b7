#include "core/geodesy/sphere.h"

namespace isogal {

Sphere Sphere::kavraisky(double semiMajorAxis, double inverseFlattening)
{
    const double eccentricitySquared = (2 - 1 / inverseFlattening) / inverseFlattening;
    return {semiMajorAxis * (1 - eccentricitySquared / 8), 3 * eccentricitySquared / 8 / radiansPerDegree};
}

double Sphere::latitudeOf(double geodetic) const noexcept
{
    return geodetic - latitudeShift * std::sin(2 * geodetic * radiansPerDegree);
}

Vector3 Sphere::position(Point geodetic) const noexcept
{
    const double latitude = latitudeOf(geodetic.y) * radiansPerDegree;
    const double longitude = geodetic.x * radiansPerDegree;
    return radius * Vector3{std::cos(latitude) * std::cos(longitude), std::cos(latitude) * std::sin(longitude),
                            std::sin(latitude)};
}

double Sphere::chordOf(double arc) const noexcept
{
    return 2 * radius * std::sin(arc / radius / 2);
}

Point travel(Point start, double azimuth, double arc) noexcept
{
    const double latitude = start.y * radiansPerDegree;
    const double angle = arc / earthRadius;
    const double north = std::sin(angle) * std::cos(azimuth * radiansPerDegree);
    const double east = std::sin(angle) * std::sin(azimuth * radiansPerDegree);
    const double alongAxis = std::cos(angle) * std::sin(latitude) + north * std::cos(latitude);
    const double fromAxis = std::cos(angle) * std::cos(latitude) - north * std::sin(latitude);
    return {start.x + std::atan2(east, fromAxis) / radiansPerDegree,
            std::atan2(alongAxis, std::hypot(east, fromAxis)) / radiansPerDegree};
}

} // namespace isogal
