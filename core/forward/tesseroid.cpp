#include "core/forward/tesseroid.h"

#include "core/forward/columns.h"
#include "core/geodesy/sphere.h"

namespace isogal {
namespace {

/// A body's corners in radians from a station, which keeps their digits beside it.
struct AngularFrame {
    AngularFrame(const Tesseroid& body, const Vector3& place)
        : latitude(place.y * radiansPerDegree), cosine(std::cos(latitude))
    {
        const double longitude = longitudeNear(place.x, body.degrees.centre().x);
        domain = {(body.degrees.west - longitude) * radiansPerDegree,
                  (body.degrees.east - longitude) * radiansPerDegree, (body.degrees.south - place.y) * radiansPerDegree,
                  (body.degrees.north - place.y) * radiansPerDegree};
    }

    /// The haversine of the angle from the station, and the cosine of the latitude there.
    [[nodiscard]] std::pair<double, double> at(Point offset) const
    {
        const double own = std::cos(latitude + offset.y);
        return {std::clamp(square(std::sin(offset.y / 2)) + cosine * own * square(std::sin(offset.x / 2)), 0.0, 1.0),
                own};
    }

    double latitude;
    double cosine;
    Extent domain;
};

/// @param side  of the cell, as a share of the body's
void addCell(const std::function<double(const Vector3&)>& integrand, const Vector3& middle, double side, Cubature& sum)
{
    constexpr double tolerance = 1e-4;
    constexpr double finest = 1.0 / 64;
    const CubatureRule rule([&](const Vector3& node) { return integrand(middle + side / 2 * node); });
    sum.evaluations += 33;
    const bool agrees = 2 * std::abs(rule.first - rule.second) <= tolerance * std::abs(rule.first + rule.second);
    if (agrees || side <= finest) {
        sum.value += rule.mean() * side * side * side / 8;
        sum.isAtLimit = sum.isAtLimit || !agrees;
        return;
    }
    for (int k = 0; k < 8; ++k)
        addCell(integrand, middle + side / 2 * Vector3{(k & 1) - 0.5, (k >> 1 & 1) - 0.5, (k >> 2) - 0.5}, side / 2,
                sum);
}

} // namespace

double effectAt(const Tesseroid& body, const Vector3& place, FieldComponent component, bool isFlat)
{
    const AngularFrame frame(body, place);
    const auto columnAt = [&](Point offset) {
        const auto [haversine, cosine] = frame.at(offset);
        return ThinColumn{2 * earthRadius * std::asin(std::sqrt(haversine)),
                          square(earthRadius) * cosine,
                          body.bottom,
                          body.top,
                          body.bottomDensity,
                          body.topDensity};
    };
    const auto sidesOf = [&frame](const Extent& part) {
        const double widest = std::cos(std::clamp(0.0, frame.latitude + part.south, frame.latitude + part.north));
        return Point{earthRadius * widest * part.width(), earthRadius * part.height()};
    };
    // The gradient jumps at a face, so it is taken just outside.
    constexpr double clearance = 1e-3; // m
    double height = place.z;
    if (component == FieldComponent::Gradient && std::abs(height - body.top) < clearance)
        height = body.top + (height < body.top ? -clearance : clearance);
    else if (component == FieldComponent::Gradient && std::abs(height - body.bottom) < clearance)
        height = body.bottom + (height > body.bottom ? clearance : -clearance);
    return Quadrature{isFlat ? columnOnPlane : columnOnSphere, height, component, 2.5, 1e-5}.over(frame.domain,
                                                                                                  columnAt, sidesOf);
}

CubatureRule::CubatureRule(const std::function<double(const Vector3&)>& integrand)
{
    const double a = std::sqrt(5.0 / 11);
    const double b = std::sqrt(5.0 / 14);
    double diagonal = 0;
    double faces = 0;
    double inner = 0;
    double edges = 0;
    for (const double p : {-1.0, 1.0}) {
        for (const Vector3& axis : {Vector3{p, 0, 0}, Vector3{0, p, 0}, Vector3{0, 0, p}}) {
            faces += integrand(axis);
            inner += integrand(b * axis);
        }
        for (const double q : {-1.0, 1.0}) {
            edges += integrand({p, q, 0}) + integrand({p, 0, q}) + integrand({0, p, q});
            diagonal += integrand({a * p, a * q, a}) + integrand({a * p, a * q, -a});
        }
    }
    const double centre = integrand({});
    first = 8.0 / 225 * (44 * centre + 121.0 / 8 * diagonal + 10 * faces);
    second = 8.0 / 1125 * (-1552.0 / 5 * centre + 1573.0 / 40 * diagonal + 784.0 / 5 * inner + 15 * edges);
}

Cubature cubatureAt(const Tesseroid& body, const Vector3& place, FieldComponent component)
{
    const AngularFrame frame(body, place);
    const Extent& domain = frame.domain;
    const auto integrand = [&](const Vector3& share) {
        const auto [haversine, cosine] =
            frame.at({domain.west + share.x * domain.width(), domain.south + share.y * domain.height()});
        const double height = std::lerp(body.bottom, body.top, share.z);
        const double radius = earthRadius + height;
        const double squared = square(place.z - height) + 4 * (earthRadius + place.z) * radius * haversine;
        const double down = place.z - height + 2 * radius * haversine;
        if (squared < 1e-12)
            return 0.0;
        return std::lerp(body.bottomDensity, body.topDensity, share.z) * radius * radius * cosine *
               (component == FieldComponent::Gravity ? down : 3 * down * down / squared - 1) /
               (squared * std::sqrt(squared));
    };
    Cubature sum;
    for (int k = 0; k < 64; ++k)
        addCell(integrand, 0.25 * Vector3{(k & 3) + 0.5, (k >> 2 & 3) + 0.5, (k >> 4) + 0.5}, 0.25, sum);
    sum.value *= unitFactorOf(component) * domain.width() * domain.height() * (body.top - body.bottom);
    return sum;
}

} // namespace isogal
