#pragma once

#include "core/base/feedback.h"
#include "core/terrain/options.h"

namespace isogal {

/// What the relief does at one station. It holds for any density, so a new density costs nothing.
struct TerrainEffect {
    double rock = missing;  ///< mGal of correction for each kg/m³; missing if no DEM reaches the station
    double water = 0;       ///< the same for the sea's own density
    double error = missing; ///< bounds the difference of either from the sum over every cell
    double demHeight = missing;
    double demRange = missing;     ///< m between the lowest and the highest of the four cells around the station
    double coverage = missing;     ///< the share of the circle that has data
    double voidDistance = missing; ///< m to the nearest void, if there is one within the radius
    QString dem{};                 ///< the file that gave the height
    QString voidDem{};

    /// In mGal, to be added to the Bouguer anomaly.
    [[nodiscard]] double at(double density) const { return density * rock + seaWaterDensity * water; }
};

/// A coverage below this is short. The share is itself good to a few thousandths.
inline constexpr double fullCoverage = 0.995;

/// Warns of short coverage, voids and stations off the DEMs, naming files and stations.
void warnOfGaps(std::span<const TerrainEffect> effects, const QStringList& stations, const QStringList& dems,
                const TerrainOptions& options, Feedback& feedback);

/// The measured near-zone corrections at the options' density; 0 where one is missing or has no room. Warns of both.
/// @param measuredAt  kg/m³
[[nodiscard]] std::vector<double> nearZoneTerms(std::vector<double> measured, const QStringList& stations,
                                                const TerrainOptions& options, double measuredAt, Feedback& feedback);

/// Which stations stand far from the DEM's surface.
struct HeightCheck {
    /// @param heights  of the stations, m
    /// @param least    m; the limit is raised above it where the DEM is too coarse or too steep to tell
    HeightCheck(std::span<const TerrainEffect> effects, std::span<const double> heights, double least);

    [[nodiscard]] double limitFor(const TerrainEffect& effect) const { return std::max(limit, effect.demRange); }
    [[nodiscard]] bool flags(const TerrainEffect& effect, double height) const
    {
        return std::abs(height - effect.demHeight - offset) > limitFor(effect);
    }
    void warnOfOffset(Feedback& feedback) const;

    double offset = 0; ///< m by which all stations stand above the DEM, if that is too much to be chance
    double limit;
};

inline constexpr double usualMismatchLimit = 30; ///< m

} // namespace isogal
