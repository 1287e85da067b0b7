#pragma once

#include "core/seismic/traces.h"

namespace isogal {

// A velocity section is a Traces of m/s. It has its own positions and time axis, which may be far coarser than the
// data's: it is linear between its samples and constant beyond them.

inline constexpr double slowestVelocity = 50; ///< m/s; anything less was probably meant in km/s
inline constexpr double fastestVelocity = 20'000;

struct VelocityPick {
    double time = 0;            ///< t0, s
    double velocity = 0;        ///< stacking velocity, m/s
    double semblance = missing; ///< 0 to 1; missing if the pick was not measured

    bool operator==(const VelocityPick& other) const { return time == other.time && velocity == other.velocity; }
};

/// Stacking velocity against time at one CMP: linear between the picks and constant beyond them.
using VelocityFunction = std::vector<VelocityPick>;

/// In order of time. Throws Error for two picks at one time, or a velocity that is not in m/s.
[[nodiscard]] VelocityFunction checkedFunction(VelocityFunction picks);

/// Throws Error unless every sample is a velocity in m/s.
void requireVelocitySection(const Traces& velocities);

/// At each sample of @p axis. There must be a pick.
[[nodiscard]] std::vector<float> velocitiesOn(const VelocityFunction& picks, const TimeAxis& axis);
[[nodiscard]] std::vector<float> velocitiesOn(const Traces& velocities, double position, const TimeAxis& axis);

[[nodiscard]] double velocityAt(const Traces& velocities, double position, double time);

/// @param functions  by their positions along the line
[[nodiscard]] Traces velocitySectionOf(const std::map<double, VelocityFunction>& functions, const TimeAxis& axis);
[[nodiscard]] Traces uniformVelocity(double velocity);

/// The layer between a pick and the one above it, or time 0.
struct DixInterval {
    enum class Verdict { Plausible, NegativeSquare, TooSlow, TooFast, BelowDoubt };

    static constexpr double least = 300; ///< m/s, the plausible range
    static constexpr double greatest = 8000;

    VelocityPick base{};
    double velocity = missing;        ///< missing if its square is negative
    double averageVelocity = missing; ///< to the base; missing from the first negative square down, as is the depth
    double depth = missing;
    Verdict verdict = Verdict::Plausible;

    [[nodiscard]] bool isUnphysical() const { return verdict != Verdict::Plausible && verdict != Verdict::BelowDoubt; }
};

/// Dix's relations (1955) for level layers, with stacking velocity taken as RMS velocity. Nothing is clamped.
[[nodiscard]] std::vector<DixInterval> dixIntervalsOf(const VelocityFunction& picks);

} // namespace isogal
