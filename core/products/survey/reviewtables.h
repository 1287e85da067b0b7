#pragma once

#include "core/base/table.h"
#include "core/products/project.h"

namespace isogal {

// The tables by which a survey is judged. As in tables.h, the column names are a contract.

[[nodiscard]] Table findingsTable(const std::vector<Finding>& findings, const Decisions& decisions);
[[nodiscard]] Table findingsTable(const Project& project);
[[nodiscard]] Table decisionsTable(const Project& project);
[[nodiscard]] Table editsTable(const Project& project);
[[nodiscard]] Table metersTable(const Project& project);
[[nodiscard]] Table loopsTable(const Survey& survey);

/// Stations that were read but are left without gravity, or rest on a trip with unknown drift.
[[nodiscard]] Table reobserveTable(const Results& results);

/// A row for each figure of the adjustment's fit, the control observations, and the anomaly's error budget.
[[nodiscard]] Table statisticsTable(const Project& project);

/// The anomaly's error in mGal and what it is called: that of the budget, or the design accuracy where the survey has
/// no repeats to give one. Missing if that is unset.
[[nodiscard]] std::pair<double, QString> anomalyError(const Project& project);

/// σ0 and the verdict of its chi-square test, in one sentence.
[[nodiscard]] QString describeFit(const Survey& survey);

} // namespace isogal
