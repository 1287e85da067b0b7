#pragma once

#include "core/document/inputs.h"
#include "core/io/seismic/linetrack.h"
#include "core/seismic/structure/tracking.h"

namespace isogal {

/// A horizon on one line.
struct LinePicks {
    std::map<int, HorizonPick> byCmp{};
    double period = missing; ///< dominant, s
    QString source{};        ///< names the section that was last picked on; empty for a table
};

/// A place in a well. Its level is as the table gave it, so that a height outlives a change of the datum.
struct WellPoint {
    Point place{};
    double level = missing;
    bool isHeight = false;

    [[nodiscard]] double depthBelow(double datum) const { return isHeight ? datum - level : level; }
};

struct Well {
    QString name{};
    QString crs{};
    std::map<QString, WellPoint> tops{};
    std::vector<WellPoint> path{};                 ///< downward
    std::map<QString, std::vector<double>> logs{}; ///< along the path

    [[nodiscard]] Point head() const { return path.empty() ? tops.begin()->second.place : path.front().place; }
    /// In any case of letters; null if there is none.
    [[nodiscard]] const WellPoint* topOf(const QString& horizon) const;
};

// Each is kept as JSON, and gives its checksum. docs/project-file.md describes them.
[[nodiscard]] QString store(const LineTrack& track, StoredFiles& files);
[[nodiscard]] QString store(const Navigation& navigation, StoredFiles& files);
[[nodiscard]] QString store(const LinePicks& picks, StoredFiles& files);
[[nodiscard]] QString store(const Well& well, StoredFiles& files);

// Each throws Error for bytes that those did not write.
[[nodiscard]] LineTrack trackFrom(const QByteArray& bytes);
[[nodiscard]] Navigation navigationFrom(const QByteArray& bytes);
[[nodiscard]] LinePicks picksFrom(const QByteArray& bytes);
[[nodiscard]] Well wellFrom(const QByteArray& bytes);

} // namespace isogal
