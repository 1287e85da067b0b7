#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/io/tables/textfile.h"
#include "core/survey/observations.h"

namespace isogal {

[[nodiscard]] bool isAbsoluteReport(QStringView start);
/// A Micro-g LaCoste processing report as a datum at the mark, with its total uncertainty and gradient.
[[nodiscard]] Observations readAbsoluteReport(const TextFile& file, const Arguments& options, Feedback& feedback);

[[nodiscard]] bool isAustrianBaseTable(QStringView start);
/// The fixed-width table of the Austrian base network, as datum and stations.
[[nodiscard]] Observations readAustrianBaseTable(const TextFile& file, const Arguments& options, Feedback& feedback);

[[nodiscard]] bool isChineseStationList(QStringView start);
/// Rows of number, name, latitude, longitude and height, with no header.
[[nodiscard]] Observations readChineseStationList(const TextFile& file, const Arguments& options, Feedback& feedback);

[[nodiscard]] bool isDialTables(QStringView start);
/// Blocks of counter, mGal and factor, each opened by a meter's name and closed by 88888.
[[nodiscard]] Observations readDialTables(const TextFile& file, const Arguments& options, Feedback& feedback);

} // namespace isogal
