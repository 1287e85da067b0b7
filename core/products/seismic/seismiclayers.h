#pragma once

#include "core/products/seismic/structure.h"
#include "core/seismic/signal/frequencies.h"

namespace isogal {

/// From the text of the option `bands`. Throws UsageError.
[[nodiscard]] std::array<double, 4> bandEdgesOf(const QString& text, const AmplitudeSpectrum& spectrum);

/// A colour from three envelopes, each 1 at full brightness.
[[nodiscard]] QRgb mixBands(double low, double middle, double high);

/// The size that one value in a hundred exceeds, among those that are not 0; 1 if all are.
[[nodiscard]] double clipLevelOf(std::initializer_list<std::span<const float>> values);

} // namespace isogal
