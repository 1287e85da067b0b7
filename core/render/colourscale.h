#pragma once

#include "core/base/units.h"

#include <QColor>

#include <span>
#include <vector>

namespace isogal {

/// Values to colours, along a palette or from blue through near-white to red.
struct ColourScale {
    /// Viridis and magma are by Smith and van der Walt (CC0).
    enum class Palette { Viridis, Magma, Spectrum, Grey };

    double least = missing;
    double greatest = missing;
    bool isDiverging = false; ///< its white is at 0 if the range holds that
    Palette palette = Palette::Viridis;
    std::vector<double> breaks{}; ///< rising values at even steps along the scale, ends included; none if it is linear
    bool hasLower = false;        ///< some values lie below the range
    bool hasHigher = false;

    /// Gives each colour the same share of those values that lie in the range.
    void equalise(std::span<const double> sorted);

    [[nodiscard]] bool isValid() const { return greatest > least; }
    /// How far along the scale a value lies, 0 to 1, and back.
    [[nodiscard]] double shareOf(double value) const;
    [[nodiscard]] double valueAt(double share) const;
    /// Transparent for a missing value; the end colours beyond the range.
    [[nodiscard]] QRgb colour(double value) const;
    /// The same for a row of values at once.
    void colourAll(std::span<const double> values, QRgb* colours) const;
    /// Near-black or white, whichever shows on the value's colour.
    [[nodiscard]] QColor ink(double value) const;
};

} // namespace isogal
