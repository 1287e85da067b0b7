#pragma once

#include "core/base/feedback.h"
#include "core/base/geometry.h"

#include <vector>

namespace isogal {

/// Six synthetic lines and six wells across the sample's fault. docs/sample.md gives the figures.
struct SampleSeismic {
    static constexpr double datum = 1200; ///< m

    /// Where a user might click.
    struct Seed {
        QString horizon;
        QString line;
        Point place; ///< CDP and ms
    };

    QStringList lines;
    QStringList wells; ///< the tops, and then the logs
    QString crs;
    QString prestackLine;
    std::vector<Point> fault;
    std::vector<Seed> seeds;
};

/// Writes its files under `seismic/` in the folder.
[[nodiscard]] SampleSeismic writeSampleSeismic(const QString& folder, Feedback& feedback);

} // namespace isogal
