#pragma once

#include "core/forward/prisms.h"

#include <optional>

namespace isogal {

// Simple bodies in a map's metres, with heights up and density contrasts in kg/m³. Each effect holds on and inside the
// body too. A sphericity is what is to be added to the effect for a spherical Earth.

struct Ball {
    Vector3 centre;
    double radius;
    double density;
};

/// Upright, and hollow if it has an inner radius.
struct Cylinder {
    Point centre;
    double radius;
    double innerRadius;
    double bottom;
    double top;
    double density;
};

/// A polygon in the upright plane through a line, without end to either side of it.
struct SectionPolygon {
    Point origin;
    Point direction;            ///< of unit length
    std::vector<Point> corners; ///< distance along the line, and height; either way round
    double density;

    [[nodiscard]] double distanceOf(Point place) const
    {
        return (place.x - origin.x) * direction.x + (place.y - origin.y) * direction.y;
    }
};

/// How far to either side of the station a polygon's sphericity is summed, m. It would grow without bound.
inline constexpr double polygonSphericityReach = 166'735;

[[nodiscard]] double effectAt(const Ball& ball, const Vector3& place, FieldComponent component);
[[nodiscard]] double effectAt(const Cylinder& cylinder, const Vector3& place, FieldComponent component);
/// The gradient is missing at a corner, where it is infinite.
[[nodiscard]] double effectAt(const SectionPolygon& polygon, const Vector3& place, FieldComponent component);

[[nodiscard]] double sphericityAt(const Ball& ball, const Vector3& place, FieldComponent component);
[[nodiscard]] double sphericityAt(const Cylinder& cylinder, const Vector3& place, FieldComponent component);
[[nodiscard]] double sphericityAt(const SectionPolygon& polygon, const Vector3& place, FieldComponent component);
[[nodiscard]] double sphericityAt(const Prism& prism, const Vector3& place, FieldComponent component);

/// Positive if the corners run anticlockwise.
[[nodiscard]] double signedArea(std::span<const Point> corners);

/// Two sides that cross or touch, each by the index of its first corner.
[[nodiscard]] std::optional<std::pair<std::size_t, std::size_t>> crossingSides(std::span<const Point> corners);

} // namespace isogal
