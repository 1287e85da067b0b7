#pragma once

#include "core/base/parameter.h"

namespace isogal {

/// A published standard of reduction, as the values that it gives to reductionParameters(). Density stays the user's.
struct Convention {
    Choice name;
    Arguments values;
};

[[nodiscard]] const std::vector<Convention>& conventions();

/// Gives the settings the values of the convention that they name.
void applyConvention(Arguments& settings);
/// Makes the settings' convention "custom" if one of its values has been changed.
void dropBrokenConvention(Arguments& settings);
/// As applyConvention(), but throws UsageError where that would replace a value that is not the default.
[[nodiscard]] Arguments underConvention(Arguments arguments, const Parameters& parameters);

} // namespace isogal
