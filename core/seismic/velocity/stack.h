#pragma once

#include "core/base/feedback.h"
#include "core/seismic/velocity/function.h"

namespace isogal {

/// The gather after normal moveout, with zeros where T/t0 exceeds @p stretch.
/// @param velocities  m/s at each of the gather's samples
[[nodiscard]] Traces correctMoveout(const Traces& gather, std::span<const float> velocities, double stretch);

/// The mean of the live traces after normal moveout. It holds one gather for each thread, and the output.
[[nodiscard]] Traces stackGathers(const Gathers& gathers, const Traces& velocities, double stretch, Feedback& feedback);

} // namespace isogal
