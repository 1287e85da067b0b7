#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"
#include "core/forward/prisms.h"

namespace isogal {

/// A body between two surfaces, as a prism for each cell of a grid in metres. A cell with a blank has no mass, and one
/// whose top is below its bottom counts with the opposite sign.
struct Stratum {
    enum class Summing { Automatic, Prisms, Hierarchy };

    /// The most by which the hierarchy may differ from the sum of the prisms, mGal.
    static constexpr double tolerance = 0.002;

    /// Nothing where the cell is blank.
    [[nodiscard]] std::optional<Prism> prismAt(int column, int row) const;

    /// A large sum of gravity goes through the terrain engine, if the body has few different densities.
    [[nodiscard]] std::vector<double> effectsAt(std::span<const Vector3> places, FieldComponent component,
                                                bool isOnSphere, Feedback& feedback,
                                                Summing summing = Summing::Automatic) const;

    GridShape shape;
    std::vector<double> bottoms; ///< heights, m
    std::vector<double> tops;
    std::vector<double> densities; ///< kg/m³
};

} // namespace isogal
