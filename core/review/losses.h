#pragma once

#include "core/review/finding.h"

namespace isogal {

/// Sets each finding's lost stations: those that have gravity in the adjusted survey, and would have none with that
/// finding's remedy alone.
void findLostStations(std::vector<Finding>& findings, const Survey& survey);

} // namespace isogal
