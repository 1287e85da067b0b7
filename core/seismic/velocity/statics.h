#pragma once

#include "core/seismic/traces.h"
#include "core/seismic/velocity/moveout.h"

namespace isogal {

/// The one-way delay that a source or a receiver suffers: linear between the positions, and constant beyond them.
struct SurfaceDelays {
    std::vector<double> positions{}; ///< m along the line, rising
    std::vector<double> delays{};    ///< s

    [[nodiscard]] double at(double position) const;
    /// Each trace moved earlier by the delays at its source and its receiver.
    [[nodiscard]] Traces removedFrom(const Traces& gather, double midpoint) const;
};

struct PermafrostStatics {
    SurfaceDelays surface{};
    std::vector<double> predicted{}; ///< stacking velocity at each CMP of the horizon, m/s; missing in its gaps
    double velocity = missing;       ///< the undisturbed one, taken as constant
    double misfit = missing;         ///< RMS of observed less predicted, m/s
};

/// The delays of thawed patches, from the swings that they cause in a horizon's stacking velocity. Every swing is put
/// down to the surface, and delays much longer than the spread are underestimated.
/// @param velocityError  of a pick, m/s
[[nodiscard]] PermafrostStatics fitPermafrostStatics(const HorizonMoveout& horizon, double velocityError);

} // namespace isogal
