#pragma once

#include "core/derive/rule.h"
#include "core/document/seismicspec.h"
#include "core/products/seismic/storedparts.h"
#include "core/review/decision.h"
#include "core/seismic/structure/misties.h"

namespace isogal {

struct PlacedLine {
    QString name{};
    QString id{};
    LineTrack track{};
    std::vector<Point> places{};  ///< in the map's system; empty for a line that is not on the map
    QStringList brokenSections{}; ///< whose files are missing or have changed
};

/// A horizon with its lines shifted to agree. Its lists are by the project's lines.
struct TiedHorizon {
    /// With the line's shift; missing in a gap.
    [[nodiscard]] std::vector<double> timesOn(std::size_t line) const;
    /// The RMS mis-tie that is to be expected at a new crossing, s; missing without crossings.
    [[nodiscard]] double timeError() const;

    QString name{};
    std::vector<std::vector<HorizonPick>> picks{}; ///< for each CMP
    MistieAdjustment ties{};
    std::vector<QString> findings{}; ///< the id for each crossing; empty for most
    double limit = missing;          ///< s
    int openFindings = 0;
};

/// The expected error at a new crossing, from those that others check, or else from all before adjustment.
[[nodiscard]] double expectedMistieOf(const MistieAdjustment& adjustment);

/// What follows from a project's seismic inputs without reading any traces. Its lists are in their order.
struct SeismicResults {
    std::vector<PlacedLine> lines;
    std::vector<TiedHorizon> horizons;
    std::vector<Well> wells;       ///< in the map's system
    std::vector<Finding> findings; ///< the mis-ties that are over their limit
};

/// Inputs with their results, so that one index serves both.
struct SeismicState {
    SeismicSpec spec;
    SeismicResults results;
};

namespace rule {
extern const Rule<SeismicResults> seismic;
}

} // namespace isogal
