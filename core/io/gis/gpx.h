#pragma once

#include "core/base/feedback.h"
#include "core/base/table.h"

namespace isogal {

/// Waypoints for a hand-held GPS, from the columns `station`, `longitude` and `latitude` in WGS 84, `height_m` and
/// `reason`. Warns of the stations that have no position.
[[nodiscard]] QByteArray toGpx(const Table& stations, Feedback& feedback);

} // namespace isogal
