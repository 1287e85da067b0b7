#pragma once

#include "core/base/table.h"
#include "core/products/project.h"
#include "core/reduction/density.h"

namespace isogal {

/// From the stations of the principal map, less those whose height is in doubt. Throws Error if they cannot tell.
/// @param area  in the map's coordinates; empty for the whole survey
[[nodiscard]] DensityAnalysis analyseDensity(const Project& project, const Extent& area, Feedback& feedback);
[[nodiscard]] Table densityTable(const DensityAnalysis& analysis);

/// The principal map at any density, fast enough to follow a slider. Anomalies and gridding are both linear, so each
/// map is a blend of two.
class DensityPreview {
public:
    DensityPreview(const Project& project, Feedback& feedback);

    [[nodiscard]] AnomalyMap at(double density) const;

private:
    /// With the grid of the project's own density.
    [[nodiscard]] AnomalyMap valuesAt(double density) const;

    std::shared_ptr<const Results> m_results;
    Arguments m_settings;
    Grid m_denser;
};

} // namespace isogal
