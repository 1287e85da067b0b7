#pragma once

#include "core/base/feedback.h"
#include "core/base/geometry.h"

#include <vector>

namespace isogal {

/// The places of some CMPs, by rising number.
struct Navigation {
    std::vector<double> cmps{};
    std::vector<Point> places{};
    QString crs{}; ///< empty for the map's system
};

/// Where a line's CMPs lie.
struct LineTrack {
    /// Interpolates by CMP number, and runs straight on beyond the ends, with a warning. A place that repeats is taken
    /// to belong to the middle of its CMPs. A system that is not in metres is projected. Throws Error if fewer than two
    /// places are left.
    void place(Navigation known, const QString& file, Feedback& feedback);
    /// Distances at an even step for each CMP number, without places; CMP numbers themselves if the step is missing.
    void space(double step);

    /// Throws Error for a CMP beyond the ends; else the nearest.
    [[nodiscard]] std::size_t indexOf(double cmp) const;
    [[nodiscard]] double distanceOf(double cmp) const;
    /// Throws Error unless distances are in metres.
    void requireSpacing() const;

    std::vector<int> cmps{};         ///< rising
    std::vector<double> distances{}; ///< m from the first, or else the CMPs' numbers
    bool hasSpacing = false;
    std::vector<Point> places{}; ///< empty if they are not known
    QString crs{};
    std::vector<double> offsets{}; ///< of a gather of the usual fold; empty for a stack
};

} // namespace isogal
