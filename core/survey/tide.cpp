#include "core/survey/tide.h"

namespace isogal {

// Longman's own symbols, radians and cgs units.
double longmanTide(double time, Point degrees, double elasticFactor) noexcept
{
    using std::cos;
    using std::sin;
    constexpr double daysFromEpochTo1970 = 25'567.5; // the epoch is 1899-12-31 12:00 UT
    const double days = time / secondsPerDay + daysFromEpochTo1970;
    const double centuries = days / 36'525;
    const auto series = [centuries](double a, double b, double c) { return a + (b + c * centuries) * centuries; };

    const double s = series(4.720008894, 8399.70927456, 3.456e-5); // the Moon's mean longitude
    const double p = series(5.835151628, 71.01804121, -1.801e-4);  // its perigee
    const double n = series(4.523601612, -33.7571463, 3.626e-5);   // its ascending node
    const double h = series(4.881627983, 628.33195089, 5.236e-6);  // the Sun's mean longitude
    const double p1 = series(4.908229418, 0.03000255, 7.854e-6);   // its perigee
    const double e1 = series(0.01675104, -4.18e-5, 0);             // eccentricity of the Earth's orbit
    constexpr double e = 0.0549;                                   // and of the Moon's
    constexpr double m = 0.074804;                                 // mean motion of the Sun over the Moon's
    constexpr double i = 0.08979719;                               // the Moon's orbit against the ecliptic
    constexpr double w = 23.452 * radiansPerDegree;                // the equator against the ecliptic

    const double latitude = degrees.y * radiansPerDegree;
    const double hourAngle = 2 * pi * (days - std::floor(days)) + degrees.x * radiansPerDegree;
    const double inclination = std::acos(cos(w) * cos(i) - sin(w) * sin(i) * cos(n));
    const double nu = std::asin(sin(i) * sin(n) / sin(inclination));
    const double alpha = std::atan2(sin(w) * sin(n) / sin(inclination), cos(n) * cos(nu) + sin(n) * sin(nu) * cos(w));
    const double moonLongitude = s - n + alpha + 2 * e * sin(s - p) + 1.25 * e * e * sin(2 * (s - p)) +
                                 3.75 * m * e * sin(s - 2 * h + p) + 1.375 * m * m * sin(2 * (s - h));

    const auto cosZenith = [latitude](double tilt, double longitude, double meridian) {
        return sin(latitude) * sin(tilt) * sin(longitude) +
               cos(latitude) * (square(cos(tilt / 2)) * cos(longitude - meridian) +
                                square(sin(tilt / 2)) * cos(longitude + meridian));
    };
    const double moon = cosZenith(inclination, moonLongitude, hourAngle + h - nu);
    const double sun = cosZenith(w, h + 2 * e1 * sin(h - p1), hourAngle + h);

    const double r = 6.37827e8 / std::sqrt(1 + 0.006738 * square(sin(latitude)));
    const double lunarSwing =
        e * cos(s - p) + e * e * cos(2 * (s - p)) + 1.875 * m * e * cos(s - 2 * h + p) + m * m * cos(2 * (s - h));
    const double perMoonDistance = (1 + lunarSwing / (1 - e * e)) / 3.84402e10;
    const double perSunDistance = (1 + e1 * cos(h - p1) / (1 - e1 * e1)) / 1.495e13;

    constexpr double moonGm = 6.673e-8 * 7.3537e25;
    constexpr double sunGm = 6.673e-8 * 1.993e33;
    const double fromMoon = moonGm * r * std::pow(perMoonDistance, 3) *
                            (3 * moon * moon - 1 + 1.5 * r * perMoonDistance * moon * (5 * moon * moon - 3));
    const double fromSun = sunGm * r * std::pow(perSunDistance, 3) * (3 * sun * sun - 1);

    return elasticFactor * 1000 * (fromMoon + fromSun);
}

} // namespace isogal
