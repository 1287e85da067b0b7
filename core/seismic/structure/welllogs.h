#pragma once

#include "core/base/feedback.h"
#include "core/seismic/structure/faultedmesh.h"
#include "core/seismic/traces.h"

namespace isogal {

/// Its depths are vertical, in m below the horizons' datum, and rise.
struct WellLog {
    std::vector<double> depths{};
    std::vector<double> values{}; ///< missing in a gap
    std::vector<Point> places{};  ///< of the hole at each depth
};

/// A log at each place, on a depth axis in km.
///
/// The three enclosing wells are read at the same fraction of the interval between two horizons, and parallel to the
/// outermost ones beyond them. One that lies across a fault is left out. A value is missing outside the wells' hull,
/// where one of the three has none, and where a horizon is blank.
/// @param horizons  depth grids from the top down; with none, the wells are read at the same depth
[[nodiscard]] Traces logsBetweenWells(std::span<const WellLog> wells, std::span<const Grid> horizons,
                                      const Faults& faults, std::span<const Point> places, const TimeAxis& depths,
                                      Feedback& feedback);

/// 310 v^¼ in kg/m³ from m/s (Gardner et al., 1974), for sediments other than salt, anhydrite and coal.
[[nodiscard]] inline double gardnerDensity(double velocity)
{
    return 310 * std::pow(velocity, 0.25);
}

} // namespace isogal
