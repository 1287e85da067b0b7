#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/io/tables/textfile.h"
#include "core/survey/observations.h"

namespace isogal {

[[nodiscard]] bool isChineseFieldBook(QStringView start);
/// Rows of meter, code, yymmddhhmm, station and reading. Each segment is a trip; the clock is UTC+8 unless told.
[[nodiscard]] std::vector<Reading> readChineseFieldBook(const TextFile& file, const Arguments& options,
                                                        Feedback& feedback);

[[nodiscard]] bool isAustrianFieldBook(QStringView start);
/// Five opening lines, then station, time as hh.mm, reading and the heights of the meter's top in cm.
[[nodiscard]] std::vector<Reading> readAustrianFieldBook(const TextFile& file, const Arguments& options,
                                                         Feedback& feedback);

} // namespace isogal
