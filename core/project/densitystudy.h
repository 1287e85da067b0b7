#pragma once

#include "core/base/table.h"
#include "core/project/project.h"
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

    /// Results that hold only the catalogue, and that map as their `map`.
    [[nodiscard]] std::shared_ptr<const Results> at(double density) const;

private:
    [[nodiscard]] Catalogue catalogueAt(double density) const;

    std::shared_ptr<const Results> m_results;
    Arguments m_settings;
    std::shared_ptr<const StoredGrid> m_denser;
};

} // namespace isogal
