#pragma once

#include "core/terrain/facets.h"
#include "core/terrain/pyramid.h"

namespace isogal {

/// Cells whose centres lie within this many of the station are smooth. No round number, so that no centre falls on it.
inline constexpr double smoothZoneCells = 8.37;

/// Sums a pyramid for one station, from its largest blocks down to the ground at the station's feet. It keeps its
/// working memory from one station to the next, so each thread needs its own.
class Descent {
public:
    /// @param chart  the layer's, around the station or the place on the DEM nearest to it
    /// @param radii  the probe's, in double precision and at sea level
    void sum(const Pyramid& pyramid, const Chart& chart, const Probe& probe, std::pair<double, double> radii,
             Sums& sums);

private:
    void openBlocks();
    void sumNearField(const Pyramid& pyramid, const Chart& chart, const Probe& probe, std::pair<double, double> radii,
                      Sums& sums);
    void queueCells(std::span<const Visit> visits, const Pyramid& pyramid, Point origin, const Probe& probe,
                    std::pair<double, double> radii);
    void queuePieces(std::span<const Visit> visits, const Pyramid& pyramid, Point origin, const Probe& probe);
    void queueSmoothZone(const Pyramid& pyramid, Point origin, const Probe& probe);

    std::vector<Visit> m_visits;
    std::vector<Visit> m_next;
    FacetQueue m_facets;
};

} // namespace isogal
