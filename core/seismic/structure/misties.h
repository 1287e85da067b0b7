#pragma once

#include "core/base/geometry.h"

#include <QString>

#include <vector>

namespace isogal {

/// A horizon's times or velocities along a line.
struct MistieLine {
    QString name{};
    std::vector<Point> points{};  ///< m, in order
    std::vector<double> values{}; ///< missing in a gap, which nothing is interpolated across
    bool isReference = false;     ///< never shifted
};

struct Mistie {
    Point place{};
    std::size_t first = 0; ///< which lines
    std::size_t second = 0;
    double firstValue = missing;
    double secondValue = missing;
    bool isLeftOut = false;
    double after = missing; ///< the first line's value less the second's, once both are shifted
    /// The same had this crossing been left out, which one wrong pick cannot hide by spreading over its neighbours. It
    /// is missing where nothing checks the crossing.
    double unaided = missing;

    [[nodiscard]] double before() const { return firstValue - secondValue; }
};

/// The crossings at which both lines have a value.
[[nodiscard]] std::vector<Mistie> findMisties(std::span<const MistieLine> lines);

struct MistieAdjustment {
    /// A constant shift for each line, by least squares. In a connected group without a reference line they sum to
    /// zero.
    MistieAdjustment(std::span<const MistieLine> lines, std::vector<Mistie> found);
    MistieAdjustment() = default;

    std::vector<Mistie> crossings;
    std::vector<double> shifts; ///< to add to each line's values
    std::vector<int> counts;    ///< of each line's crossings that are in use
    int groups = 0;             ///< of lines that cross others
    double rmsBefore = missing; ///< missing without crossings
    double rmsAfter = missing;
};

} // namespace isogal
