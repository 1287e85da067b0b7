#pragma once

#include "core/base/feedback.h"
#include "core/field/scattered.h"

namespace isogal {

inline constexpr double usualMisfitFactor = 7;

struct NeighbourMiss {
    std::size_t station;
    double value;
};

/// How a station agrees with the surface through its neighbours.
struct Misfit {
    std::size_t station;
    double value; ///< the station's less the surface's
    double limit;
    std::vector<NeighbourMiss> neighbours; ///< nearest first, each with its own such value

    [[nodiscard]] bool isBeyondLimit() const { return std::abs(value) > limit; }
};

/// The stations that miss their neighbours' surface by more than @p factor times the RMS by which those neighbours miss
/// theirs, and by more than @p floor. The limit so follows the roughness of the field and the gaps around a station.
/// A survey of under 30 stations gives none.
/// @param alsoWanted  stations to report even if they fit
[[nodiscard]] std::vector<Misfit> findMisfits(const ScatteredValues& data, double factor, double floor,
                                              std::span<const std::size_t> alsoWanted, const Feedback& feedback);

/// Adds to the @p misfits that findMisfits() gave for the same data those of @p wanted that they lack. It indexes the
/// points if there are any such, but examines only their surroundings.
void addWantedMisfits(std::vector<Misfit>& misfits, const ScatteredValues& data, double factor, double floor,
                      std::span<const std::size_t> wanted);

} // namespace isogal
