#pragma once

#include "core/base/geometry.h"
#include "core/derive/context.h"

namespace isogal {

/// The map's coordinate system: that of the stations, or else of the first grid file, seismic line or data set.
struct MapSystem {
    QString crs{};
    Point anchor{}; ///< the first place of whatever gave the system
};

namespace rule {
extern const Rule<MapSystem> mapSystem;
}

/// Empty for local metres.
[[nodiscard]] const QString& mapSystemIn(Context& context);

} // namespace isogal
