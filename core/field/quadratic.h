#pragma once

#include "core/base/feedback.h"
#include "core/field/pointindex.h"
#include "core/field/scattered.h"

namespace isogal {

/// The weight of a station at distance d is ((R² − d²) / (d² + η²))^ν within the radius R, and 0 beyond.
struct QuadraticWindow {
    double radius = missing; ///< R in m; if missing, it reaches the station after the nearest `stations`
    int stations = 18;
    double core = 1.0 / 3; ///< η over R
    double power = 3;      ///< ν; 0 weighs all alike
};

/// Moving least squares: a quadratic fitted anew around each place.
class LocalQuadratic {
public:
    struct Fit {
        Point origin;
        double value;
        Point slope;                 ///< per metre, east and north
        std::array<double, 3> bends; ///< the coefficients of x², xy and y²

        [[nodiscard]] double at(Point place) const;
    };

    /// The data must outlive this.
    explicit LocalQuadratic(const ScatteredValues& data) : m_data(data), m_index(data.points) {}

    /// The window widens until its stations determine the value; failing that, the fit is a plane.
    /// @param leftOut  a station that is not to be used
    [[nodiscard]] Fit around(Point place, const QuadraticWindow& window, std::size_t leftOut = SIZE_MAX) const;
    /// The window that best predicts each station from the others.
    [[nodiscard]] QuadraticWindow bestWindow(Feedback& feedback) const;

private:
    const ScatteredValues& m_data;
    PointIndex m_index;
};

} // namespace isogal
