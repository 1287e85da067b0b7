#pragma once

#include "core/seismic/imaging/mirror.h"

namespace isogal {

/// Kirchhoff time migration of a zero-offset section, tapered over the last sixth of the dips, and low-passed where the
/// operator would alias. A plane reflection keeps its amplitude and phase. Throws Error for fewer than three traces.
/// @param velocities  RMS
/// @param dipLimit    degrees
[[nodiscard]] Traces migrateKirchhoff(const Traces& section, const Traces& velocities, double dipLimit,
                                      Feedback& feedback);

struct DiffractionOptions {
    MirrorScan reflections{.aperture = 4000, .leastShape = 0, .greatestShape = 0};
    MirrorScan diffractions{.aperture = 1000, .angleLimit = 60, .leastShape = 1, .greatestShape = 1};
};

struct DiffractionSections {
    Traces reflections{};
    Traces diffractions{};
};

/// Takes from an unmigrated stack what is plane over a long aperture, and keeps of the rest what follows diffraction
/// curves (Gritsenko). Reflections that bend within the long aperture leak into the diffractions.
[[nodiscard]] DiffractionSections separateDiffractions(const Traces& section, const Traces& velocities,
                                                       const DiffractionOptions& options, Feedback& feedback);

} // namespace isogal
