#pragma once

#include "core/base/feedback.h"
#include "core/survey/observations.h"

namespace isogal {

inline constexpr double cg5SensorBelowTop = 0.211; ///< m

/// A `/ Note:` line of a CG-5 dump.
struct Cg5Note {
    QString text;
    Origin origin;
    std::size_t nextReading; ///< index of the first reading below it
};

/// Names the readings that have no station, as in the latitude/longitude layout.
///
/// A note is a name, then optionally the height of the meter's top in cm above the ground and above the mark. Where
/// notes carry heights, a bare number like an air pressure is no name. Readings below no note are named by position.
void nameFromNotes(std::span<Reading> readings, std::span<const Cg5Note> notes, Feedback& feedback);

} // namespace isogal
