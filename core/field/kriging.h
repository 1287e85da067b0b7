#pragma once

#include "core/field/variogram.h"

namespace isogal {

struct Kriged {
    std::vector<double> values;
    std::vector<double> errors; ///< by which a new station would miss the value; empty unless asked for
};

/// Ordinary kriging at places that must all be known. No two stations may share a place.
///
/// The plane is covered with overlapping discs of at most 16 stations, each kriged from some 70 around it. Their
/// results are blended with weights that fall smoothly to 0, so the surface has none of the steps that a moving
/// neighbourhood leaves.
[[nodiscard]] Kriged krige(const ScatteredValues& data, const Variogram& variogram, std::span<const Point> at,
                           bool needsErrors, Feedback& feedback);

} // namespace isogal
