#pragma once

#include "core/base/feedback.h"

namespace isogal {

/// Writes the synthetic survey under @p folder: in `raw/` what a party would bring in, and in `model/truth.csv` the
/// values that it was made from. Returns the paths of the raw files.
[[nodiscard]] QStringList writeSampleFiles(const QString& folder, Feedback& feedback);

} // namespace isogal
