#pragma once

#include "core/products/model/modeldata.h"

namespace isogal {

/// Of the bodies, their surfaces, the background and the data. It is kept with a fit, and so is part of the format.
[[nodiscard]] QString fitFingerprintOf(const ScatteredValues& data, Context& context);

/// Whether there is a fit, and the model and the data are as it left them.
[[nodiscard]] bool isFitCurrent(const Inputs& inputs, const ScatteredValues& data, Context& context);

/// Throws Error unless there is a fit that still holds.
[[nodiscard]] Table currentFitTable(const Project& project, Feedback& feedback);

} // namespace isogal
