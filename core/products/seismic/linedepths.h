#pragma once

#include "core/products/seismic/structure.h"

namespace isogal {

/// A section of a line on an axis of depths in km below the datum.
struct DepthSection {
    Traces traces{};
    std::vector<Point> places{}; ///< of the traces, on the map
    QString title{};
    QString method{};
};

/// For "LINE" or "LINE/SECTION". A time section is stretched between the depth maps of the horizons that are picked on
/// it, so that it agrees with them; without any, by Dix's relations. Throws Error.
[[nodiscard]] DepthSection depthSectionOf(const Project& project, const QString& name, Context& context,
                                          Feedback& feedback);

/// The logs that the wells have, and after them `gardner:NAME` for the density from each that can be a velocity.
[[nodiscard]] QStringList logNamesOf(const Project& project);

/// A log between the wells along a line, guided by the horizons that have depth maps. Throws Error.
[[nodiscard]] DepthSection logSectionOf(const Project& project, const QString& line, const QString& log,
                                        Context& context, Feedback& feedback);

/// The maps of all horizons that have depths, from the top down.
[[nodiscard]] std::vector<std::shared_ptr<const HorizonStructure>> depthMapsOf(const Project& project,
                                                                               Context& context);

} // namespace isogal
