#pragma once

#include "core/base/units.h"

namespace isogal {

/// What is computed of a body. Both are positive over excess mass.
enum class Sensed {
    Gravity, ///< mGal
    Gradient ///< its change downward, in Eötvös
};

/// Turns an integral of density over distance, in kg/m² or kg/m³, into that unit.
[[nodiscard]] constexpr double unitFactorOf(Sensed sensed)
{
    return gravitationalConstant * milliGalPerSi * (sensed == Sensed::Gradient ? eotvosPerGradient : 1);
}

} // namespace isogal
