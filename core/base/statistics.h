#pragma once

#include <span>
#include <vector>

namespace isogal {

// Each of these gives a missing value for no input.

/// The value below which @p share (0 to 1) of the values lie, interpolated between ranks.
[[nodiscard]] double quantile(std::vector<double> values, double share);
[[nodiscard]] double median(std::vector<double> values);
[[nodiscard]] double rootMeanSquare(std::span<const double> values);

/// The nearest of 1, 2 and 5 times a power of ten to a positive value, on a logarithmic scale.
[[nodiscard]] double roundStep(double value);

} // namespace isogal
