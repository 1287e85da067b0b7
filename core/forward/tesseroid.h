#pragma once

#include "core/base/geometry.h"
#include "core/base/vector3.h"
#include "core/forward/fieldcomponent.h"

#include <functional>

namespace isogal {

/// A spherical prism. Its heights are above the sphere of 6371 km, and its density is linear in radius.
struct Tesseroid {
    Extent degrees;
    double bottom;
    double top;
    double bottomDensity;
    double topDensity;
};

/// Along the station's radius, anywhere. It is exact in radius, and by adaptive Gauss-Legendre quadrature in angle.
/// @param place  longitude, latitude and height
/// @param isFlat  lays the columns out upright on a plane, with their distances and areas as at sea level
[[nodiscard]] double effectAt(const Tesseroid& body, const Vector3& place, FieldComponent component,
                              bool isFlat = false);

/// Two rules of degree 5 on 33 nodes of the cube from −1 to 1, whose weighted mean is of degree 7.
struct CubatureRule {
    explicit CubatureRule(const std::function<double(const Vector3&)>& integrand);
    [[nodiscard]] double mean() const { return (4 * first + 5 * second) / 9; }

    double first = 0;
    double second = 0;
};

struct Cubature {
    double value = 0;
    int evaluations = 0;
    bool isAtLimit = false; ///< the rules disagreed on a cell that could be split no further
};

/// The same effect by the adaptive 33-node cubature. It is slow, and inexact on or near the body.
[[nodiscard]] Cubature cubatureAt(const Tesseroid& body, const Vector3& place, FieldComponent component);

} // namespace isogal
