#pragma once

#include "core/base/units.h"

#include <QColor>

namespace isogal {

/// Values to colours, linearly: through the perceptually uniform viridis ramp (Smith and van der Walt, CC0), or for
/// differences from blue through near-white to red.
struct ColourScale {
    double least = missing;
    double greatest = missing;
    bool isDiverging = false;

    [[nodiscard]] bool isValid() const { return greatest > least; }
    /// Transparent for a missing value; the end colours beyond the range.
    [[nodiscard]] QRgb colour(double value) const;
    /// Near-black or white, whichever shows on the value's colour.
    [[nodiscard]] QColor ink(double value) const;
};

} // namespace isogal
