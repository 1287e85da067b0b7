#pragma once

#include "core/base/table.h"
#include "core/products/seismic/structure.h"

namespace isogal {

[[nodiscard]] Table seismicLinesTable(const Project& project);
[[nodiscard]] Table wellsTable(const Project& project);
/// A row for each horizon: its mis-ties, its depth conversion and its errors.
[[nodiscard]] Table accuracyTable(const Project& project, Context& context);

[[nodiscard]] Table trackTable(const PlacedLine& line);
[[nodiscard]] Table sectionsTable(const SeismicLine& line, const PlacedLine& placed);

/// Each pick with its interval. Warns of those that are non-physical.
[[nodiscard]] Table dixTable(const std::map<int, VelocityFunction>& picks, Feedback& feedback);

/// @param maps  if there are any, they add each pick's misfit and depth
[[nodiscard]] Table picksTable(const Project& project, const QString& horizon, const HorizonStructure* maps);
[[nodiscard]] Table mistiesTable(const std::vector<QString>& lines, const MistieAdjustment& ties, double limit);
[[nodiscard]] Table shiftsTable(const std::vector<QString>& lines, const MistieAdjustment& ties);
[[nodiscard]] Table wellTiesTable(const DepthConversion& conversion);

/// "RMS mis-tie at 9 crossings: 6.1 ms before, 0.4 after"
[[nodiscard]] QString describe(const MistieAdjustment& ties);
[[nodiscard]] std::vector<QString> lineNamesOf(const Project& project);

} // namespace isogal
