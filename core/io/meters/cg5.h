#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/io/tables/textfile.h"
#include "core/survey/observations.h"

namespace isogal {

[[nodiscard]] bool isCg5Dump(QStringView start);

/// Reads a Scintrex CG-5 text dump in the line/station or the latitude/longitude layout.
[[nodiscard]] std::vector<Reading> readCg5Dump(const TextFile& file, const Arguments& options, Feedback& feedback);

} // namespace isogal
