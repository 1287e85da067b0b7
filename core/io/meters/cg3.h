#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/io/tables/textfile.h"
#include "core/survey/observations.h"

namespace isogal {

[[nodiscard]] bool isCg3Dump(QStringView start);
/// Reads a Scintrex CG-3 or CG-3M dump. Built from the format's documentation, not from a meter's own file.
[[nodiscard]] std::vector<Reading> readCg3Dump(const TextFile& file, const Arguments& options, Feedback& feedback);

} // namespace isogal
