#pragma once

#include "core/base/feedback.h"
#include "core/seismic/traces.h"

namespace isogal {

/// amplitude exp(−damping t) cos(2π frequency t + phase), with t from the window's start.
struct DampedCosine {
    double frequency; ///< Hz
    double damping;   ///< 1/s
    double amplitude;
    double phase;
};

/// By the matrix pencil (Hua and Sarkar, 1990), in rising frequency. A pair of real poles gives two terms of frequency
/// 0 or Nyquist's, and a window that holds fewer cosines than asked for gives only those.
[[nodiscard]] std::vector<DampedCosine> dampedCosinesOf(std::span<const float> window, double step, int count);

struct PronyOptions {
    int components = 3;
    int kept = 1;        ///< its rank by frequency, from 1
    double window = 0.2; ///< s; windows overlap by half
};

/// The section rebuilt from one component of each window. Throws UsageError if a window is too short for them.
[[nodiscard]] Traces pronyComponentOf(const Traces& section, const PronyOptions& options, Feedback& feedback);

} // namespace isogal
