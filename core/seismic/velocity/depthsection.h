#pragma once

#include "core/base/feedback.h"
#include "core/seismic/velocity/function.h"

namespace isogal {

// The axis of a depth section is in km, so that a millisecond of a file or a table stands for a metre.

/// Depths in m at each sample of the time axis, for a trace of the section.
using DepthScale = std::function<std::vector<float>(std::size_t trace)>;

/// The section at even depths from 0, with a round step that keeps about as many samples. A trace ends where its depth
/// is missing or ceases to grow, with a warning. Throws Error if none has any depth.
[[nodiscard]] Traces sectionInDepth(const Traces& section, const DepthScale& depths, Feedback& feedback);

/// The same by a section of average velocities.
[[nodiscard]] Traces sectionInDepth(const Traces& section, const Traces& averageVelocities, Feedback& feedback);

/// Average velocities on the samples of a section of stacking velocities, by Dix's relations. They are missing from a
/// non-physical interval velocity down, with a warning.
[[nodiscard]] Traces dixSectionOf(const Traces& stackingVelocities, Feedback& feedback);

} // namespace isogal
