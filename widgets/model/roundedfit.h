#pragma once

#include "core/document/modelspec.h"

namespace isogal {

// A fit as people see it: each error to two digits, and its value to the same place.

[[nodiscard]] Table roundedFitTable(std::vector<FittedNumber> numbers);

/// The options, with those rounded that still hold what the fit found.
/// @param body  empty for the background
[[nodiscard]] Arguments roundedToFit(Arguments options, const QString& body, const FitRecord& fit);

} // namespace isogal
