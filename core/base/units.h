#pragma once

#include <cmath>
#include <limits>
#include <numbers>

namespace isogal {

/// A value that is not known. It propagates through arithmetic and is written as an empty cell.
inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();

[[nodiscard]] inline bool isKnown(double value) noexcept
{
    return !std::isnan(value);
}

[[nodiscard]] inline double knownOr(double value, double fallback) noexcept
{
    return isKnown(value) ? value : fallback;
}

inline constexpr double pi = std::numbers::pi;
inline constexpr double radiansPerDegree = pi / 180;
inline constexpr double secondsPerHour = 3600;
inline constexpr double secondsPerDay = 86'400;
inline constexpr double metresPerFoot = 0.3048;
inline constexpr double milliGalPerSi = 1e5;
inline constexpr double eotvosPerGradient = 1e4;             ///< in a mGal/m
inline constexpr double gravitationalConstant = 6.67430e-11; ///< m³/(kg s²), CODATA 2018
inline constexpr double earthRadius = 6'371'000;             ///< m, the sphere of all spherical formulas
inline constexpr double normalGradient = 0.3086;             ///< mGal/m, the fall of gravity with height in free air

[[nodiscard]] constexpr double square(double value) noexcept
{
    return value * value;
}

/// Whether a value in mGal can be the whole of gravity on land, as opposed to a difference or a local level.
[[nodiscard]] constexpr bool isAbsoluteGravity(double value) noexcept
{
    return value > 974'000 && value < 985'000;
}

} // namespace isogal
