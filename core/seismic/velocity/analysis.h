#pragma once

#include "core/base/feedback.h"
#include "core/seismic/velocity/semblance.h"

namespace isogal {

struct VelocityAnalysisOptions {
    VelocityScan scan{};
    double corridor = 0.2;   ///< to either side of the guide, as a share of it
    int medianCmps = 9;      ///< 1 for no median along the line
    double medianTime = 0.1; ///< s
};

/// The ridge through the spectra of some twenty CMPs: the median of their peaks in each band of time. Throws Error if
/// nothing is coherent.
[[nodiscard]] VelocityFunction guideVelocitiesOf(const Gathers& gathers, const VelocityScan& scan, Feedback& feedback);

/// Gritsenko's analysis at every CMP: the peaks of semblance in a corridor about the guide, and then a median. CMPs
/// without a peak take their neighbours' velocities, with a warning. Throws Error if none has any.
[[nodiscard]] Traces analyseVelocities(const Gathers& gathers, const Traces& guide,
                                       const VelocityAnalysisOptions& options, Feedback& feedback);

/// A running median over that many traces and samples either way. It narrows at the ends, and so keeps a slope.
[[nodiscard]] Traces medianFiltered(const Traces& traces, int acrossTraces, int alongSamples);

} // namespace isogal
