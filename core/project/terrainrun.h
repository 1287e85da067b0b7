#pragma once

#include "core/terrain/dem.h"
#include "core/terrain/effect.h"

#include <array>
#include <map>
#include <memory>

namespace isogal {

/// The terrain effects that one set of DEMs and options has given, by the station's place. Names play no part, so
/// renaming a station costs nothing, and only a new or moved one is computed.
struct TerrainRun {
    using Key = std::array<qint64, 3>;

    /// To a millimetre.
    [[nodiscard]] static Key keyOf(Point place, double height, bool isInDegrees);

    /// All but the fingerprint and the parameters, as docs/project-file.md describes it.
    [[nodiscard]] QByteArray encoded() const;
    /// False if the bytes are not what encoded() writes.
    [[nodiscard]] bool decode(const QByteArray& bytes);

    QString fingerprint{};
    QString parameters{};       ///< JSON of what the fingerprint stands for
    QStringList notices{};      ///< about the DEMs
    QStringList reachNotices{}; ///< about all the stations at the last extension
    std::map<Key, TerrainEffect> effects{};
    QString checksum{}; ///< of encoded()
};

/// The one used last comes first.
using TerrainRuns = std::vector<std::shared_ptr<const TerrainRun>>;

} // namespace isogal
