#pragma once

#include "core/base/feedback.h"
#include "core/seismic/structure/faultedmesh.h"

namespace isogal {

/// Where a well meets a horizon. The last three follow from a conversion.
struct WellTie {
    QString name{};
    Point place{};
    double depth = missing;        ///< m below the datum of the times
    double time = missing;         ///< s, from the map; missing for a well that was left out
    double misfit = missing;       ///< m, the depth map less the well
    double leftOutError = missing; ///< m, the depth predicted without this well less its own
};

/// In m. Each is missing where it cannot be had.
struct DepthAccuracy {
    /// From the RMS mis-ties of time and of velocity, in s and m/s.
    [[nodiscard]] static DepthAccuracy fromMisties(double time, double timeError, double velocity,
                                                   double velocityError);

    /// The figure to carry over: the larger of the two RMS errors, with what neither can see.
    [[nodiscard]] double stated() const
    {
        return std::hypot(std::fmax(rootSumSquares, leaveOneOut), mapping, extrapolation);
    }

    double worstCase = missing;      ///< (V eT + T eV)/2
    double rootSumSquares = missing; ///< √((V eT)² + (T eV)²)/2
    double leaveOneOut = missing;    ///< RMS over the wells
    double mapping = 0;              ///< by which the map misses its picks
    double extrapolation = 0;
};

struct DepthConversion {
    enum class Method {
        Automatic, ///< regression with four wells that span the map and ρ > 0.7; else well velocity; else seismic
        Regression,
        WellVelocity,
        SeismicVelocity,
        Combined
    };

    Method method = Method::Automatic; ///< the one used
    Grid depths{};                     ///< m below the datum, on the times' lattice
    std::vector<WellTie> wells{};
    std::vector<Point> wellHull{}; ///< beyond which depths are extrapolated; empty for seismic velocity
    /// ρ and the line of depth against time (m/s, m), or for the combined method against seismic depth.
    double correlation = missing;
    double slope = missing;
    double intercept = missing;
    double meanTime = missing; ///< over the map
    double meanVelocity = missing;
    double leaveOneOut = missing;
    /// RMS over the map, m: by how much a regression departs from well velocity beyond the times of its wells.
    double extrapolation = 0;
};

/// From two-way times in s (Gritsenko). Wells off the map are warned of and left out. Throws Error if the method lacks
/// its wells or velocities.
/// @param velocities  average, on the times' lattice; asked for only by the methods that need them
[[nodiscard]] DepthConversion convertToDepth(const Grid& times, std::vector<WellTie> wells,
                                             DepthConversion::Method method, const std::function<Grid()>& velocities,
                                             const Faults& faults, Feedback& feedback);

/// Values at scattered places, linear in their triangles, and beyond those as at the nearest point of their hull.
class SparseSurface {
public:
    SparseSurface(std::vector<Point> places, std::vector<double> values);

    [[nodiscard]] double at(Point place) const;
    [[nodiscard]] const std::vector<Point>& hull() const { return m_hull; }

private:
    std::vector<Point> m_places;
    std::vector<double> m_values;
    std::vector<Triangle> m_triangles;
    std::vector<Point> m_hull;
    std::vector<std::pair<std::size_t, std::size_t>> m_rim;
};

/// 2πG|Δρ|eH in mGal: the most that an interface's depth error (m) changes its field, for a contrast in kg/m³.
[[nodiscard]] double carriedGravityError(double contrast, double depthError);

} // namespace isogal
