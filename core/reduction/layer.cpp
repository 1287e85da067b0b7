#include "core/reduction/layer.h"

#include "core/base/units.h"

namespace isogal {

double slabGravity(double thickness, double density) noexcept
{
    return 2 * pi * gravitationalConstant * density * thickness * milliGalPerSi;
}

double capGravity(double height, double density, double radius) noexcept
{
    const double stationRadius = earthRadius + height;
    const double alpha = radius / earthRadius;
    const double eta = height / stationRadius;
    const double q = earthRadius / stationRadius;
    const double f = std::cos(alpha);
    const double k = square(std::sin(alpha));
    const double t = std::sin(alpha / 2);
    const double fMinusQ = eta - 2 * t * t; // the plain difference of two numbers near 1 loses its digits
    const double s = std::sqrt(square(fMinusQ) + k);
    const double lambda = ((3 * f * f - 2 + f * q + q * q) * s - 6 * f * f * t + 4 * t * t * t -
                           3 * k * f * std::log(2 * (t - t * t) / (fMinusQ + s))) /
                          3;
    const double mu = eta * eta / 3 - eta;
    return slabGravity((1 + mu) * height - lambda * stationRadius, density);
}

double capGravity(double height, double density, double radius, CapFormula formula) noexcept
{
    const double slab = slabGravity(height, density);
    const double disc = slabGravity(radius + height - std::hypot(radius, height), density);
    const double halfAngle = radius / (2 * earthRadius);
    switch (formula) {
    case CapFormula::Disc:
        return disc;
    case CapFormula::Gordin:
        return slab * (1 + halfAngle);
    case CapFormula::Rempel:
        return slab * (1 + halfAngle - height * (1 / (2 * radius) + 1 / (earthRadius - radius)));
    case CapFormula::KalenitskyA:
        return disc * (1 + std::sin(halfAngle) - 1.2e-7 * height);
    case CapFormula::KalenitskyB:
        return disc + slab * std::sin(halfAngle) - 6.7e-12 * density * square(height);
    case CapFormula::Exact:
        break;
    }
    return capGravity(height, density, radius);
}

} // namespace isogal
