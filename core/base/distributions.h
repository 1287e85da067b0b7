#pragma once

namespace isogal {

/// The value that Student's t exceeds in size with the given chance.
[[nodiscard]] double studentLimit(double degreesOfFreedom, double chance);

/// The value below which chi-square stays with the given probability.
[[nodiscard]] double chiSquareQuantile(double degreesOfFreedom, double probability);

/// The chance to allow each of @p tests so that any false alarm among them has a chance of 5 %.
[[nodiscard]] double chancePerTest(double tests);

} // namespace isogal
