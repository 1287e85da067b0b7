#pragma once

#include "core/base/feedback.h"
#include "core/field/scattered.h"

namespace isogal {

/// How fast values part with distance: γ ∝ (r² + rounding²)^(exponent/2) − rounding^exponent, scaled to 1 at r = 1.
///
/// With no rounding this is the power variogram. Rounding makes it smooth at the origin, as the field of buried sources
/// is. Distances are in units of `length`, shortened along the strike and lengthened across it by √anisotropy.
struct Variogram {
    double length = 1;     ///< m
    double exponent = 1.5; ///< above 0 and below 2
    double rounding = 0;
    double nugget = 1e-3;  ///< the variance of a station's own error, on the scale of γ
    double anisotropy = 1; ///< how many times farther values hold along the strike than across it
    double strike = 0;     ///< degrees clockwise from north
    double errorScale = 1; ///< makes the stated errors match those of stations left out

    /// An offset in metres as one in which distance is plain.
    [[nodiscard]] std::function<Point(Point)> metric() const;
    /// Turns squares of plain distances into γ.
    void apply(std::span<double> squares) const;
};

/// Ordinary kriging from a few stations, solved once for any number of places.
class KrigingPatch {
public:
    struct Estimate {
        double value;
        double spread; ///< the standard error of a new station about the value, on the variogram's own scale
        double sd;     ///< the same by the roughness of the patch's nearest stations
    };

    /// @param members  of @p data, nearest to the patch's middle first
    KrigingPatch(const ScatteredValues& data, std::span<const std::size_t> members, const Variogram& variogram);

    /// The errors are missing unless they are asked for, as they cost several times as much.
    [[nodiscard]] Estimate at(Point place, bool needsError);

private:
    const Variogram& m_variogram;
    std::function<Point(Point)> m_metric;
    Point m_origin;
    double m_firstValue;
    std::vector<Point> m_offsets;
    std::vector<double> m_toFirst;
    std::vector<double> m_factor; ///< lower Cholesky factor, by columns
    std::vector<double> m_weights;
    std::vector<double> m_work;
    double m_variance = 0;
};

/// The variogram that best predicts each station from its neighbours. No two stations may share a place.
/// @param spacing  typical between stations, m
[[nodiscard]] Variogram fitVariogram(const ScatteredValues& data, double spacing, Feedback& feedback);

} // namespace isogal
