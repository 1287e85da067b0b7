#pragma once

#include "core/products/project.h"
#include "core/render/pages.h"

namespace isogal {

// The report's sections that recast an exported table for reading on paper. The exports stay as scripts know them.

void writeStatistics(Pages& pages, const Project& project);
void writeFindings(Pages& pages, const Project& project);
void writeDecisions(Pages& pages, const Project& project);
void writeTrips(Pages& pages, const Results& results);
void writeChange(Pages& pages, const Project& project);
void writeSources(Pages& pages, const Project& project);

/// Whether any station has an anomaly, absolute or relative.
[[nodiscard]] bool hasAnomalies(const Catalogue& catalogue);

/// "Tare (open)"
[[nodiscard]] QString causeAndState(const Finding& finding);
/// The same for the findings on each of the survey's trips, the open ones first.
[[nodiscard]] std::vector<QStringList> findingsByTrip(const Results& results);

} // namespace isogal
