#pragma once

#include "core/base/feedback.h"
#include "core/forward/prisms.h"
#include "core/forward/tesseroid.h"

namespace isogal {

// The field of many bodies at many places.

/// @param bent  the prisms whose sphericity is added; none for a flat Earth
[[nodiscard]] std::vector<double> prismEffects(const PrismSet& prisms, std::span<const Prism> bent,
                                               std::span<const Vector3> places, FieldComponent component,
                                               Feedback& feedback);

enum class TesseroidMethod { Gauss, Cubature, Flat };

/// Warns where the cubature does not reach its tolerance.
/// @param places  longitude, latitude and height
[[nodiscard]] std::vector<double> tesseroidEffects(std::span<const Tesseroid> bodies, std::span<const Vector3> places,
                                                   FieldComponent component, TesseroidMethod method,
                                                   Feedback& feedback);

} // namespace isogal
