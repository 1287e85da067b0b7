#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/io/tables/textfile.h"
#include "core/survey/observations.h"

namespace isogal {

[[nodiscard]] bool isCg6Log(QStringView start);

/// Reads the log that a CG-6's field computer (LynxLG) writes, one row a second.
[[nodiscard]] std::vector<Reading> readCg6Log(const TextFile& file, const Arguments& options, Feedback& feedback);

} // namespace isogal
