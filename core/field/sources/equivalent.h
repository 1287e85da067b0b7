#pragma once

#include "core/base/feedback.h"
#include "core/field/scattered.h"
#include "core/field/sources/mirror.h"

namespace isogal {

struct SourceOptions {
    double depth = missing;   ///< m below the lowest station; chosen by cross-validation if missing
    double damping = missing; ///< as a share of the matrix's usual diagonal; likewise
    bool removesTrend = true; ///< the plane through the outermost stations, which is then added back
    double curvature = 0;     ///< 1/m; see MirroredSources
};

/// One harmonic function through stations at their own heights: Yakimchik's linear analytical approximation.
class EquivalentSources {
public:
    /// x is east, y north and z down.
    enum class Quantity {
        Field, ///< mGal
        Dx,    ///< Eötvös, as are the next four
        Dy,
        Dz,
        Vxx,
        Vxy,
        Dzz,               ///< mGal/km²
        Potential,         ///< m²/s², of the sources without the trend
        RadialLessVertical ///< mGal, of the sources without the trend
    };

    /// Without heights the stations are all at 0. Throws Error.
    EquivalentSources(const ScatteredValues& data, const SourceOptions& options, Feedback& feedback);

    /// Throws Error if a place lies too near the sources for the fit to say anything of it.
    [[nodiscard]] std::vector<double> at(std::span<const Vector3> places, Quantity quantity,
                                         const Feedback& feedback) const;
    /// The mean square over all directions of the field's Fourier transform at a height, in (mGal m²)².
    /// @param wavenumber  radians a metre
    [[nodiscard]] double power(double wavenumber, double height) const;

    /// In kg, over the background.
    struct Mass {
        double withinSurvey;           ///< by Gauss's theorem, of the flux that passes through the survey
        double whole = missing;        ///< with the flux beyond it, if the field is like that of one compact body
        double centreHeight = missing; ///< of that body, m
    };
    /// On the plane only.
    [[nodiscard]] Mass mass(const Feedback& feedback) const;

    /// With the choices filled in.
    [[nodiscard]] const SourceOptions& options() const { return m_choice.options; }
    /// The RMS in mGal by which stations left out were missed.
    [[nodiscard]] double expectedError() const { return m_choice.error; }
    /// The RMS in mGal by which the fit misses its own stations.
    [[nodiscard]] double misfit() const { return m_misfit; }
    [[nodiscard]] double spacing() const { return m_merged.spacing; }

    struct Choice {
        SourceOptions options;
        double error;
    };

private:
    MergedValues m_merged;
    TrendPlane m_trend;
    Choice m_choice;
    MirroredSources m_layer;
    std::vector<double> m_strengths; ///< mGal m²
    double m_misfit;
};

} // namespace isogal
