#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"

namespace isogal {

/// Poisson's integral over 33 x 33 cells, with the field constant in each. It is the classical way to transform a map,
/// kept for comparing with old results: what lies beyond the square is taken as 0.
class SquareStencil {
public:
    static constexpr int reach = 16;

    /// Lengths in metres.
    [[nodiscard]] static SquareStencil upward(double stepX, double stepY, double height);
    /// In Eötvös for each mGal, with z down.
    [[nodiscard]] static SquareStencil verticalDerivative(double stepX, double stepY);
    /// The height at which a noise of @p sd and the loss from a level of 1 mGal make equal errors.
    [[nodiscard]] static double bestHeight(double step, double sd);

    [[nodiscard]] double weight(int east, int north) const { return m_weights.at(east + reach, north + reach); }
    [[nodiscard]] double sum() const;
    /// The noise that comes out for each unit that goes in.
    [[nodiscard]] double noiseGain() const;
    /// Blank within `reach` nodes of an edge or a blank.
    [[nodiscard]] std::vector<double> applyTo(const Grid& grid, const Feedback& feedback) const;

private:
    SquareStencil(double stepX, double stepY, const std::function<double(double, double)>& primitive);

    Grid m_weights;
};

} // namespace isogal
