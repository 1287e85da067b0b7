#pragma once

#include "core/operations/seismic/seismiccommon.h"

namespace isogal {

/// A horizon's picks from a table, line by line.
struct PickTable {
    struct Line {
        QString name{};
        std::vector<double> times{}; ///< s; missing in a gap
        std::vector<double> cmps{};  ///< empty if the table has none, as are the places
        std::vector<Point> places{}; ///< in metres
    };

    /// Rows are put in the order of their CDPs. Without those they keep the table's, unless that zigzags: they are then
    /// sorted along the line, with a warning.
    PickTable(const SeismicTable& table, bool needsPlaces, Feedback& feedback);

    std::vector<Line> lines; ///< in the order in which they first appear
    QString crs;
};

} // namespace isogal
