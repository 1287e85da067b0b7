#pragma once

#include "core/base/table.h"
#include "core/products/layers/layers.h"
#include "core/seismic/velocity/lynn.h"
#include "core/seismic/velocity/statics.h"
#include "core/seismic/velocity/timefield.h"

namespace isogal {

/// A result along a line, for a plot and for export.
struct LineStudy {
    Table table{};
    QString summary{};
    double blindWavelength = missing; ///< m
    std::vector<LynnWell> wells{};
};

/// From values of lynnParameters().
[[nodiscard]] LynnOptions lynnOptionsOf(const Arguments& options);

/// `distance_m`, `t0_ms` and `stacking_velocity`; then `velocity`, `depth_m` and `predicted_velocity`. Each stretch
/// between the @p breaks is solved by itself.
[[nodiscard]] LineStudy lynnStudyOf(const HorizonMoveout& horizon, const LynnOptions& options,
                                    const std::vector<double>& breaks, Feedback& feedback);

/// The same first three; then `delay_ms`, `corrected_t0_ms` and `predicted_velocity`.
[[nodiscard]] LineStudy staticsStudyOf(const HorizonMoveout& horizon, const PermafrostStatics& statics);

/// `distance_m`, `t0_ms`, `stacking_velocity`, the derivatives, and where the ray reflects.
[[nodiscard]] Table normalRaysTable(const std::vector<NormalRay>& rays, Feedback& feedback);

/// A project's horizon on one of its lines, with the stacking velocities at its picks.
class HorizonOnLine {
public:
    /// Throws Error if the line lacks picks, distances, velocities or offsets.
    HorizonOnLine(const SeismicState& state, const QString& horizon, const QString& line,
                  const std::vector<std::vector<Point>>& faults, Feedback& feedback);

    [[nodiscard]] const HorizonMoveout& moveout() const { return m_moveout; }
    [[nodiscard]] LineStudy lynn(bool usesWells, Feedback& feedback) const;
    [[nodiscard]] PermafrostStatics statics() const;
    /// The stacking velocity that the depth maps down to this horizon predict, as layers of constant velocity. Its
    /// columns are the first three, `predicted_t0_ms`, `predicted_velocity` and `depth_m`.
    [[nodiscard]] LineStudy timeField(Context& context, Feedback& feedback) const;

private:
    const SeismicState& m_state;
    const HorizonSpec& m_horizon;
    const PlacedLine& m_line;
    HorizonMoveout m_moveout;
    std::vector<double> m_breaks;
};

/// @param what  lynn, delays or timefield
[[nodiscard]] LineStudy studyAlongLine(const Project& project, const QString& horizon, const QString& line,
                                       const QString& what, Context& context, Feedback& feedback);

} // namespace isogal
