#pragma once

#include "core/document/inputrules.h"
#include "core/io/seismic/seismicdata.h"

namespace isogal {

/// All that a line's traces are read by.
struct LineFiles {
    SeismicLine line;
    LineTrack track;
    QStringList brokenSections;
};

namespace rule {
/// By the line's id or name. It does not change with the picks, or with other lines.
extern const Rule<LineFiles> lineFiles;
} // namespace rule

/// A section of gathers, sorted once for all that are then looked at. Throws Error.
[[nodiscard]] std::shared_ptr<const SeismicData> gathersOf(Context& context, const QString& line,
                                                           const QString& section);

} // namespace isogal
