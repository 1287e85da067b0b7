#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/io/tables/textfile.h"
#include "core/survey/observations.h"

namespace isogal {

[[nodiscard]] bool isCg6File(QStringView start);

/// Reads the tab-separated .dat file of a Scintrex CG-6.
[[nodiscard]] std::vector<Reading> readCg6File(const TextFile& file, const Arguments& options, Feedback& feedback);

} // namespace isogal
