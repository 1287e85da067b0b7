#pragma once

#include "core/survey/survey.h"

namespace isogal {

/// Whether the misfit agrees with the stated errors, at 95 %. Everything is missing with no degrees of freedom.
struct GlobalTest {
    double chiSquare = missing;
    double lower = missing;
    double upper = missing;
    double tauLimit = missing; ///< Pope's, for 5 % over all observations; needs two degrees of freedom

    [[nodiscard]] bool passes() const { return chiSquare >= lower && chiSquare <= upper; }
};

[[nodiscard]] GlobalTest testNetwork(const Network& network);

/// All the drift-free differences measured between two control stations. Ordinary stations in between are passed over.
struct Side {
    std::size_t from; ///< the lower index
    std::size_t to;
    std::vector<double> differences;
    double variance; ///< of their plain mean, from the stated errors

    [[nodiscard]] double mean() const;
};

[[nodiscard]] std::vector<Side> sidesOf(const Network& network);

/// A closed polygon of sides.
struct Loop {
    std::vector<std::size_t> stations; ///< in order, without repeating the first
    double misclosure;                 ///< mGal, the sum of the sides' means
    double limit;                      ///< three times its error
};

/// Independent loops, each the shortest that its closing side allows.
[[nodiscard]] std::vector<Loop> findLoops(const Network& network);

/// What the repeats say of the observations, in mGal.
struct ControlStatistics {
    int stations = 0;
    int controlled = 0;             ///< stations observed in more than one trip, or by more than one tie
    double observationSd = missing; ///< of one occupation, from the residuals and their redundancy
    double tieSd = missing;         ///< of one tie, pooled over the sides measured more than once
    double baseSd = missing;        ///< RMS error of the controlled stations
    double stationSd = missing;     ///< RMS error of all adjusted stations
};

[[nodiscard]] ControlStatistics controlStatistics(const Network& network);

} // namespace isogal
