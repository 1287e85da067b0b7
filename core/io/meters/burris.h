#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/io/tables/textfile.h"
#include "core/survey/observations.h"

namespace isogal {

[[nodiscard]] bool isBurrisFile(QStringView start);
/// Reads a ZLS Burris file: blank separated with or without the operator, or the comma-separated Android export.
[[nodiscard]] std::vector<Reading> readBurrisFile(const TextFile& file, const Arguments& options, Feedback& feedback);

} // namespace isogal
