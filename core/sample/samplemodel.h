#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"

namespace isogal {

/// A station of the synthetic survey with its true values, in mGal.
struct TrueStation {
    QString name{};
    int line = 0; ///< 0 for a base
    Point projected{};
    Point degrees{};
    double height = missing;
    double gravity = missing;
    double terrain = missing; ///< the terrain correction
    double geology = missing; ///< the complete Bouguer anomaly: the bodies and a regional level

    /// What the anomaly should be before the terrain correction.
    [[nodiscard]] double simpleBouguer() const { return geology - terrain; }
};

/// A half-infinite slab south-east of a vertical fault.
struct SampleFault {
    static constexpr Point through{485'000, 5'617'000};
    static constexpr double strike = 35 * radiansPerDegree;
    static constexpr double top = 400; ///< heights, m
    static constexpr double bottom = -1100;
    static constexpr double contrast = -250;
};

/// Invented mountains of 2670 kg/m³ over a ring intrusion and a fault. docs/sample.md gives the figures.
struct SampleModel {
    static constexpr int lines = 30;
    static constexpr int stationsPerLine = 50;

    Grid dem;
    std::vector<TrueStation> bases;    ///< 3 x 3, row by row from the south-west
    std::vector<TrueStation> stations; ///< line by line
};

[[nodiscard]] SampleModel makeSampleModel(Feedback& feedback);

} // namespace isogal
