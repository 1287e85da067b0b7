#pragma once

#include "core/seismic/imaging/mirror.h"

namespace isogal {

struct SurfaceStackOptions {
    Moveout surface = Moveout::Crs;
    double velocity = 2000; ///< near the surface, m/s
    MirrorScan scan{};      ///< of the CMP stack; its aperture and window hold before stack too
    double stretch = 1.5;   ///< traces with T/t0 above this on the CMP's hyperbola are left out
};

/// All are on the gathers' midpoints and times.
struct SurfaceStack {
    Traces stack{};
    Traces semblance{};        ///< before stack; the attributes mean little where it is low
    Traces angles{};           ///< of emergence, degrees, positive where time rises along the line
    Traces nipCurvatures{};    ///< K_NIP, 1/km
    Traces normalCurvatures{}; ///< K_N, 1/km
};

/// The CRS, non-hyperbolic CRS or multifocusing stack. The angle and K_N are first found on the CMP stack, and K_NIP
/// from the stacking velocity; all three are then refined on the semblance before stack. Only the gathers of one
/// aperture are held at a time.
[[nodiscard]] SurfaceStack stackAlongSurfaces(const Gathers& gathers, const Traces& velocities,
                                              const SurfaceStackOptions& options, Feedback& feedback);

} // namespace isogal
