#pragma once

#include "core/seismic/velocity/function.h"

namespace isogal {

struct VelocityScan {
    double least = 1400; ///< m/s
    double greatest = 6000;
    double step = 25;
    double window = 0.04;         ///< s, in full
    double stretch = 1.5;         ///< samples with T/t0 above this are muted
    int leastFold = 6;            ///< semblance is 0 where fewer traces are live
    double leastSemblance = 0.45; ///< for a pick
};

/// A trace for each trial, whose position is its velocity, or its factor on a guide.
struct VelocitySpectrum {
    Traces semblance{};
    /// The square of the stack, smoothed, where the semblance is high enough for a pick; else 0. Semblance is blind to
    /// amplitude, so it is this that times an event.
    Traces power{};
};

/// Along hyperbolas. Throws UsageError for an empty range.
[[nodiscard]] VelocitySpectrum velocitySpectrumOf(const Traces& gather, const VelocityScan& scan);

/// The same for multiples of a velocity that is given for each sample. The scan's range is not used.
[[nodiscard]] VelocitySpectrum spectrumAbout(const Traces& gather, std::span<const float> guide,
                                             std::vector<double> factors, const VelocityScan& scan);

/// The peaks by rising time, refined between the trials. None lies on the edge of the scan, and of two within 80 ms
/// the weaker goes. Multiples give peaks too.
[[nodiscard]] VelocityFunction peaksOf(const VelocitySpectrum& spectrum);

} // namespace isogal
