#include "core/forward/shapes.h"

#include "core/base/polyline.h"
#include "core/forward/columns.h"

#include <boost/math/special_functions/ellint_rd.hpp>
#include <boost/math/special_functions/ellint_rf.hpp>
#include <boost/math/special_functions/ellint_rj.hpp>

#include <complex>

namespace isogal {
namespace {

/// @param down   m from the station to the centre, along the station's vertical
/// @param range  m to the centre
double ballEffect(const Ball& ball, double down, double range, FieldComponent component)
{
    const double inside = unitFactorOf(component) * ball.density * 4 * pi / 3;
    if (range < ball.radius)
        return component == FieldComponent::Gravity ? inside * down : -inside;
    return inside * std::pow(ball.radius / range, 3) *
           (component == FieldComponent::Gravity ? down : 3 * square(down / range) - 1);
}

/// The potential of a disc of unit surface density, or its solid angle, at a distance from its axis and its plane
/// (Lass and Blitzer, 1983), by Carlson's integrals.
double discTerm(double radius, double offAxis, double offPlane, FieldComponent component)
{
    using namespace boost::math;
    const policies::policy<policies::promote_double<false>> plain;
    const double z = std::max(std::abs(offPlane), 1e-9);
    const double farthest = std::sqrt(square(radius + offAxis) + z * z);
    const double complement = (square(radius - offAxis) + z * z) / square(farthest);
    const double ratio = (radius - offAxis) / (radius + offAxis);
    const double first = ellint_rf(0.0, complement, 1.0, plain);
    const double third =
        ratio == 0 ? 0
                   : ratio * (first + (1 - ratio * ratio) / 3 * ellint_rj(0.0, complement, 1.0, ratio * ratio, plain));
    const double turn = ratio > 0 ? 2 * pi : ratio == 0 ? pi : 0;
    if (component == FieldComponent::Gradient)
        return turn - 2 * z / farthest * (first + third);
    const double second = first - (1 - complement) / 3 * ellint_rd(0.0, complement, 1.0, plain);
    return 2 * (farthest * second + ((square(radius) - square(offAxis)) * first + z * z * third) / farthest) - turn * z;
}

bool sidesMeet(Point a, Point b, Point c, Point d)
{
    const auto overlaps = [](double p, double q, double r, double s) {
        return std::max(p, q) >= std::min(r, s) && std::max(r, s) >= std::min(p, q);
    };
    return overlaps(a.x, b.x, c.x, d.x) && overlaps(a.y, b.y, c.y, d.y) && turnOf(a, b, c) * turnOf(a, b, d) <= 0 &&
           turnOf(c, d, a) * turnOf(c, d, b) <= 0;
}

} // namespace

double effectAt(const Ball& ball, const Vector3& place, FieldComponent component)
{
    return ballEffect(ball, place.z - ball.centre.z, length(place - ball.centre), component);
}

double sphericityAt(const Ball& ball, const Vector3& place, FieldComponent component)
{
    const double angle = std::hypot(place.x - ball.centre.x, place.y - ball.centre.y) / earthRadius;
    const double radius = earthRadius + ball.centre.z;
    const double down = place.z - ball.centre.z + 2 * radius * square(std::sin(angle / 2));
    return ballEffect(ball, down, std::hypot(down, radius * std::sin(angle)), component) -
           effectAt(ball, place, component);
}

double effectAt(const Cylinder& cylinder, const Vector3& place, FieldComponent component)
{
    const double offAxis = distance({place.x, place.y}, cylinder.centre);
    const bool isGradient = component == FieldComponent::Gradient;
    const auto solid = [&](double radius) {
        return discTerm(radius, offAxis, place.z - cylinder.top, component) *
                   (isGradient && place.z < cylinder.top ? -1 : 1) -
               discTerm(radius, offAxis, place.z - cylinder.bottom, component) *
                   (isGradient && place.z <= cylinder.bottom ? -1 : 1);
    };
    return unitFactorOf(component) * cylinder.density *
           (solid(cylinder.radius) - (cylinder.innerRadius > 0 ? solid(cylinder.innerRadius) : 0));
}

double sphericityAt(const Cylinder& cylinder, const Vector3& place, FieldComponent component)
{
    const double offAxis = distance({place.x, place.y}, cylinder.centre);
    const auto columnAt = [&](Point polar) {
        const double arc = std::sqrt(square(polar.x - offAxis) + 4 * polar.x * offAxis * square(std::sin(polar.y / 2)));
        return ThinColumn{arc, 2 * polar.x, cylinder.bottom, cylinder.top, cylinder.density, cylinder.density};
    };
    return sphericityQuadrature(place.z, component)
        .over({cylinder.innerRadius, cylinder.radius, 0, pi}, columnAt, [](const Extent& part) {
            return Point{part.width(), part.east * part.height()};
        });
}

// With w = x + iz from the station and z down, the attraction is −2Gρ Im ∬ dA/w, which Stokes' theorem turns into a
// logarithm for each side.
double effectAt(const SectionPolygon& polygon, const Vector3& place, FieldComponent component)
{
    constexpr double above = 1e-9; // m; settles which side of a level face the station is on
    const Point station{polygon.distanceOf({place.x, place.y}), place.z};
    const auto seen = [&](Point corner) { return std::complex(corner.x - station.x, station.y + above - corner.y); };
    double sum = 0;
    std::complex<double> from = seen(polygon.corners.back());
    for (const Point corner : polygon.corners) {
        if (component == FieldComponent::Gradient && corner == station)
            return missing;
        const std::complex<double> to = seen(corner);
        const std::complex<double> side = to - from;
        const double twiceArea = from.real() * to.imag() - from.imag() * to.real();
        const double angle = std::atan2(twiceArea, from.real() * to.real() + from.imag() * to.imag());
        const double stretch = std::log((std::norm(to) + 1e-60) / (std::norm(from) + 1e-60)) / 2;
        if (std::norm(side) > 0)
            sum += (component == FieldComponent::Gravity ? twiceArea : side.real()) *
                   (angle * side.real() - stretch * side.imag()) / std::norm(side);
        from = to;
    }
    return 2 * unitFactorOf(component) * polygon.density * (signedArea(polygon.corners) > 0 ? sum : -sum);
}

double sphericityAt(const SectionPolygon& polygon, const Vector3& place, FieldComponent component)
{
    const double station = polygon.distanceOf({place.x, place.y});
    const double top = std::ranges::max(polygon.corners, {}, &Point::y).y;
    double sum = 0;
    Point from = polygon.corners.back();
    for (const Point to : polygon.corners) {
        // The columns from each side up to the top of all count with the sign of its direction.
        const auto columnAt = [&](Point at) {
            return ThinColumn{std::sqrt(square(at.x - station) + square(at.y)),
                              to.x > from.x ? 2.0 : -2.0,
                              between(from, to, (at.x - from.x) / (to.x - from.x)).y,
                              top,
                              polygon.density,
                              polygon.density};
        };
        if (to.x != from.x && std::min(from.y, to.y) < top)
            sum += sphericityQuadrature(place.z, component)
                       .over({std::min(from.x, to.x), std::max(from.x, to.x), 0, polygonSphericityReach}, columnAt);
        from = to;
    }
    return signedArea(polygon.corners) > 0 ? sum : -sum;
}

double sphericityAt(const Prism& prism, const Vector3& place, FieldComponent component)
{
    const auto columnAt = [&](Point at) {
        return ThinColumn{std::sqrt(square(at.x - place.x) + square(at.y - place.y)),
                          1,
                          prism.bottom,
                          prism.top,
                          prism.density,
                          prism.density};
    };
    // One column stands for a prism that is far away, as most cells of a surface are.
    if (const ThinColumn central = columnAt(prism.plan.centre());
        central.arc > 20 * std::max(prism.plan.width(), prism.plan.height()))
        return prism.plan.width() * prism.plan.height() * columnSphericity(central, place.z, component);
    return sphericityQuadrature(place.z, component).over(prism.plan, columnAt);
}

double signedArea(std::span<const Point> corners)
{
    double sum = 0;
    for (std::size_t k = 2; k < corners.size(); ++k)
        sum += turnOf(corners[0], corners[k - 1], corners[k]);
    return sum / 2;
}

std::optional<std::pair<std::size_t, std::size_t>> crossingSides(std::span<const Point> corners)
{
    const std::size_t count = corners.size();
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t j = i + 2; j < (i == 0 ? count - 1 : count); ++j) {
            if (sidesMeet(corners[i], corners[i + 1], corners[j], corners[(j + 1) % count]))
                return std::pair(i, j);
        }
    }
    return std::nullopt;
}

} // namespace isogal
