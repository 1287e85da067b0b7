#pragma once

#include "core/base/units.h"

namespace isogal {

/// What is computed of a body. Both are positive over excess mass.
enum class FieldComponent {
    Gravity, ///< mGal
    Gradient ///< its change downward, in Eötvös
};

/// Turns an integral of density over distance, in kg/m² or kg/m³, into that unit.
[[nodiscard]] constexpr double unitFactorOf(FieldComponent component)
{
    return gravitationalConstant * milliGalPerSi * (component == FieldComponent::Gradient ? eotvosPerGradient : 1);
}

} // namespace isogal
