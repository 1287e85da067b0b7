#include "core/forward/columns.h"

namespace isogal {
namespace {

/// ln((l₂ + u₂)/(l₁ + u₁)), where l² = u² + across. The sum would cancel for a negative u.
double logOfRatio(double u1, double l1, double u2, double l2, double across)
{
    if (u1 < 0 && u2 < 0)
        return std::log((l1 - u1) / (l2 - u2));
    return std::log((u2 < 0 ? across / (l2 - u2) : l2 + u2) / (u1 < 0 ? across / (l1 - u1) : l1 + u1));
}

double densitySlope(const ThinColumn& column)
{
    return column.top == column.bottom ? 0 : (column.topDensity - column.bottomDensity) / (column.top - column.bottom);
}

} // namespace

double columnOnPlane(const ThinColumn& column, double height, FieldComponent component)
{
    const double toTop = height - column.top;
    const double toBase = height - column.bottom;
    const double top = std::sqrt(square(column.arc) + square(toTop));
    const double base = std::sqrt(square(column.arc) + square(toBase));
    const double slope = densitySlope(column);
    const double uniform = 1 / top - 1 / base;
    double sum = 0;
    if (component == FieldComponent::Gradient) {
        sum = column.topDensity * toTop / (top * top * top) - column.bottomDensity * toBase / (base * base * base) -
              slope * uniform;
    } else {
        sum = (column.topDensity + slope * toTop) * uniform;
        if (slope != 0)
            sum -= slope * (logOfRatio(toTop, top, toBase, base, square(column.arc)) - toBase / base + toTop / top);
    }
    return unitFactorOf(component) * column.area * sum;
}

// With Iₘ the integral of rᵐ/l along the column and p the station's radius, Euler's theorem on homogeneous functions
// gives the attraction as ([rᵐ⁺¹/l] − m Iₘ)/p, and the gradient from that in the same way.
double columnOnSphere(const ThinColumn& column, double height, FieldComponent component)
{
    const double p = earthRadius + height;
    const double versine = 2 * square(std::sin(column.arc / (2 * earthRadius)));
    const double along = p * (1 - versine);
    const double across = p * p * versine * (2 - versine);
    const double r1 = earthRadius + column.bottom;
    const double r2 = earthRadius + column.top;
    const double u1 = column.bottom - height + p * versine;
    const double u2 = column.top - height + p * versine;
    const double l1 = std::sqrt(u1 * u1 + across);
    const double l2 = std::sqrt(u2 * u2 + across);

    const double i0 = logOfRatio(u1, l1, u2, l2, across);
    const double i1 = l2 - l1 + along * i0;
    const double i2 = (r2 * l2 - r1 * l1 + 3 * along * i1 - p * p * i0) / 2;
    const double i3 = (r2 * r2 * l2 - r1 * r1 * l1 + 5 * along * i2 - 2 * p * p * i1) / 3;
    const auto effect = [&](int m, double integral, double lower, double upper) {
        const double attraction = (upper / l2 - lower / l1 - m * integral) / p;
        if (component == FieldComponent::Gravity)
            return attraction;
        return (upper * (height - column.top + r2 * versine) / (l2 * l2 * l2) -
                lower * (height - column.bottom + r1 * versine) / (l1 * l1 * l1) - (m - 1) * attraction) /
               p;
    };
    const double uniform = effect(2, i2, r1 * r1 * r1, r2 * r2 * r2);
    double sum = column.bottomDensity * uniform;
    if (const double slope = densitySlope(column); slope != 0)
        sum += slope * (effect(3, i3, square(r1 * r1), square(r2 * r2)) - r1 * uniform);
    return unitFactorOf(component) * column.area / square(earthRadius) * sum;
}

double columnSphericity(const ThinColumn& column, double height, FieldComponent component)
{
    const double angle = std::clamp(column.arc / earthRadius, 1e-12, pi);
    return std::sin(angle) / angle * columnOnSphere(column, height, component) -
           columnOnPlane(column, height, component);
}

} // namespace isogal
