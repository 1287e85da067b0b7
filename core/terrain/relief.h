#pragma once

#include "core/terrain/dem.h"
#include "core/terrain/effect.h"

#include <array>
#include <memory>

namespace isogal {

/// A station's correction by distance and by direction, in mGal.
struct TerrainZones {
    static constexpr int sectors = 24;

    double innerRadius;        ///< m; where the sectors start
    std::vector<double> radii; ///< m; the edges of the rings
    std::vector<double> byRing;
    std::array<double, sectors> bySector{}; ///< clockwise from north
};

/// A set of DEMs made ready for terrain corrections. At each place the finest that has data counts.
class Relief {
public:
    /// Bytes that the work needs for each cell of the DEMs, with the DEMs themselves.
    [[nodiscard]] static double bytesPerCell(const TerrainOptions& options);

    Relief(std::vector<Dem> dems, const TerrainOptions& options, Feedback& feedback);
    ~Relief();
    Q_DISABLE_COPY_MOVE(Relief)

    /// A station's result depends neither on the other stations nor on the number of threads.
    /// @param heights  m above sea level; a station without position or height gets an empty effect
    [[nodiscard]] std::vector<TerrainEffect> effectsAt(const Places& places, std::span<const double> heights,
                                                       Feedback& feedback) const;
    /// For the first of the places, at the options' density.
    [[nodiscard]] TerrainZones zonesAt(const Places& places, double height) const;

private:
    struct Sheet;
    class Station;

    TerrainOptions m_options;
    std::vector<Dem> m_dems; ///< the finest first
    std::vector<std::unique_ptr<const Sheet>> m_sheets;
};

} // namespace isogal
