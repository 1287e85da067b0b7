#pragma once

#include "core/base/notice.h"
#include "core/base/parameter.h"
#include "core/terrain/dem.h"
#include "core/terrain/effect.h"

#include <array>
#include <map>

namespace isogal {

/// The terrain effects that one set of DEMs and options has given, by the station's place. Names play no part, so
/// renaming a station costs nothing, and only a new or moved one is computed.
struct TerrainRun {
    using Key = std::array<qint64, 3>;

    /// To a millimetre.
    [[nodiscard]] static Key keyOf(Point place, double height, bool isInDegrees);

    Arguments setup{};      ///< the options, and the DEMs by content
    Notices notices{};      ///< about the DEMs
    Notices reachNotices{}; ///< about all the stations at the last extension
    std::map<Key, TerrainEffect> effects{};
    std::optional<Notice> failure{}; ///< why some stations are missing; if none is given, they are out of date
};

/// Stations as the DEMs take them.
struct TerrainPlaces {
    /// Nothing for one that lacks a position or a height.
    [[nodiscard]] std::optional<TerrainRun::Key> keyOf(std::size_t index) const;
    [[nodiscard]] TerrainPlaces missingFrom(const TerrainRun& run) const;

    Places places{};
    std::vector<double> heights{};
    QStringList names{};
};

} // namespace isogal
