#pragma once

#include "core/base/units.h"

#include <vector>

namespace isogal {

/// Zero-offset time and stacking velocity along one reflection. A CMP that lacks either is a gap.
struct HorizonMoveout {
    std::vector<double> positions{};  ///< m along the line, rising
    std::vector<double> times{};      ///< t0, s
    std::vector<double> velocities{}; ///< m/s
    std::vector<double> offsets{};    ///< from which the velocities were measured, m

    /// Throws Error unless the positions rise, at least five CMPs are no gaps, and the offsets differ.
    [[nodiscard]] HorizonMoveout withoutGaps() const;
    /// Values of the CMPs that are no gaps, spread over all.
    [[nodiscard]] std::vector<double> spread(const std::vector<double>& values) const;
    /// Their sum with the squared times is the least-squares slope of T² against L², which is 1/Vs².
    [[nodiscard]] std::vector<double> slopeWeights() const;
    /// The RMS of 1/Vs, s/m.
    [[nodiscard]] double slowness() const;
    /// Turns a misfit of 1/Vs² into one of unit deviation. CMPs closer than 50 m are not taken as independent.
    [[nodiscard]] double misfitWeight(double velocityError) const;
    /// The RMS of the velocities less these, m/s.
    [[nodiscard]] double misfitOf(const std::vector<double>& predicted) const;
};

/// 21 offsets from 0 to that one.
[[nodiscard]] std::vector<double> evenOffsets(double greatest);

} // namespace isogal
