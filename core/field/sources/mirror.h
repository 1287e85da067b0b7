#pragma once

#include "core/field/vector/kernels.h"

#include <vector>

namespace isogal {

/// A point source under each station, at its mirror image in a level below them all (Yakimchik). That makes the matrix
/// of their effects symmetric and positive definite. On a sphere the image is Kelvin's, and the effect is radial.
struct MirroredSources {
    /// @param places     in metres with z up; on a sphere, in the frame that touches it at the origin
    /// @param depth      of the shallowest source below the lowest station, m
    /// @param curvature  1/m; 0 on the plane
    MirroredSources(std::span<const Vector3> places, double depth, double curvature);

    /// At station @p i, of source @p j with a coefficient of 1, in 1/m².
    [[nodiscard]] double influence(std::size_t i, std::size_t j) const;
    /// The station's own influence, for one of middling height.
    [[nodiscard]] double usualInfluence() const;
    /// Above the plane or the sphere.
    [[nodiscard]] double heightOf(const Vector3& place) const;
    /// The distance from the Earth's centre over its radius, by which `measure` exceeds the radial attraction.
    [[nodiscard]] double stretchAt(const Vector3& place) const { return 1 + measure.curvature * heightOf(place); }
    /// G times each mass, for coefficients.
    [[nodiscard]] std::vector<double> strengthsOf(std::vector<double> coefficients) const;

    std::vector<Vector3> stations;
    std::vector<Vector3> sources;
    Measure measure;
    double mirrorHeight; ///< the field holds above it

private:
    std::vector<double> m_weights;
};

} // namespace isogal
