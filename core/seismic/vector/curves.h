#pragma once

#include "core/seismic/sampling.h"

namespace isogal {

// The inner loops of stacking and imaging. Each works on a whole output trace; a missing time stands for no curve.

/// A reflection as it emerges at each sample of a zero-offset trace (Hubral, 1983).
struct Wavefronts {
    std::vector<float> times{};            ///< t0, s
    std::vector<float> velocities{};       ///< near the surface, m/s
    std::vector<float> sines{};            ///< of the emergence angle; positive where time rises along the line
    std::vector<float> normalCurvatures{}; ///< K_N, of the exploding reflector's wave, 1/m; positive over an anticline
    std::vector<float> nipCurvatures{};    ///< K_NIP, of the wave from a point on the reflector
};

enum class Moveout {
    Crs,              ///< Jäger et al. (2001); exact for a plane
    NonHyperbolicCrs, ///< Fomel and Kazinnik (2013); exact for a plane and for a diffractor
    Multifocusing,    ///< Gelchinsky et al. (1999); likewise
    Mirror            ///< Gritsenko's: exact for a circle at zero offset. It takes no K_NIP and no offset.
};

/// @param distance  of the midpoint from the point of emergence, m
/// @param offset    in full, m
void surfaceTimes(Moveout moveout, const Wavefronts& waves, double distance, double offset, std::span<float> out);

/// √(t0² + L²/V²); missing where that is more than @p stretch times t0.
void hyperbolaTimes(std::span<const float> times, std::span<const float> velocities, double offset, double stretch,
                    std::span<float> out);

/// Adds the trace at those times where it is live, interpolated linearly: quick, for searching.
void addAlong(const LiveTrace& trace, std::span<const float> times, CurveSums& sums);

/// The same by cubic convolution, which keeps the high frequencies: for results.
void addSmoothlyAlong(const LiveTrace& trace, std::span<const float> times, CurveSums& sums);

/// The trace at those times by cubic convolution; 0 where it is not live.
void sampleAlong(const LiveTrace& trace, std::span<const float> times, std::span<float> out);

struct KirchhoffTerms {
    std::span<const float> apexTimes;
    std::span<const float> velocities;
    std::span<const float> times;
    std::span<const float> values;
    double width;       ///< of line that the trace stands for, m
    double leastCosine; ///< of the dip, at which the weight has fallen to 0
    double fullCosine;
};

/// Adds the values with the weight dx (t0/T) √(2/(πT))/V.
void addKirchhoff(const KirchhoffTerms& terms, std::span<float> sums);

} // namespace isogal
