#pragma once

#include "core/base/vector3.h"

#include <span>

namespace isogal {

// The inner loops of gridding, compiled for each instruction set.

struct LinePair {
    const double* first;
    const double* second;
};

/// Sets each sum to the products of the pairs' elements at its index.
void sumProducts(std::span<const LinePair> pairs, std::span<double> sums);

/// Raises each value, which must be positive, to a power. The relative error is below 1e-14.
void raiseAll(std::span<double> values, double exponent);

/// What is measured of point masses. Lengths are in metres with z up, and a mass counts as G times its kilograms, so
/// results are in SI.
struct Measure {
    enum class Order { Potential, Attraction, Gradient, SecondVertical };

    Order order = Order::Attraction;
    Vector3 against{0, 0, 1}; ///< the attraction is the component opposite to this
    Vector3 along{0, 0, -1};  ///< the gradient is that component's change in this direction
    double curvature = 0;     ///< 1/m; adds this times the place to `against`, which makes it radial on a sphere
};

/// Point masses as four arrays. The count must be a multiple of massLanes; a filler has a strength of 0.
struct MassArrays {
    const double* x;
    const double* y;
    const double* z;
    const double* strength;
    std::size_t count;
};

inline constexpr std::size_t massLanes = 4;

/// Adds the masses' effect at each place to its sum. A mass at the very place is left out.
void addEffects(const Measure& measure, const MassArrays& masses, std::span<const Vector3> places, double* sums);

} // namespace isogal
