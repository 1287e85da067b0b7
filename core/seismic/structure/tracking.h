#pragma once

#include "core/base/feedback.h"
#include "core/seismic/traces.h"

namespace isogal {

/// dt/dx = (u u_xt − u_x u_t)/(u_t² − u u_tt) in s/m (Gritsenko), positive where time rises along the line, and 0 where
/// there is no signal. Both parts are smoothed first, by a Gaussian of one trace and five samples. Throws Error for
/// fewer than three traces.
[[nodiscard]] Traces slopeSectionOf(const Traces& section);

struct TrackingOptions {
    enum class Method {
        Extremum,  ///< the phase's extremum nearest to the time that the last picks predict
        Coherence, ///< the best correlation with the running wavelet
        Slope      ///< the extremum nearest to the time that the section's own slope predicts
    };

    Method method = Method::Extremum;
    bool isTrough = false;
    double search = 0.008; ///< s either way of the predicted time
    double leastCorrelation = 0.7;
    double smoothing = 0;         ///< samples, the deviation of a Gaussian along each trace
    std::vector<double> faults{}; ///< positions that no track passes
};

struct HorizonPick {
    /// Below this correlation a pick is shown as doubtful.
    static constexpr double soundQuality = 0.8;

    double time = missing;    ///< s; missing where the trace has no pick
    double quality = missing; ///< the correlation with the running wavelet; missing for a pick made by hand
    double amplitude = missing;

    [[nodiscard]] bool isManual() const { return isKnown(time) && !isKnown(quality); }
    [[nodiscard]] bool isDoubtful() const { return quality < soundQuality; }
};

/// Snaps a seed to the phase within 20 ms, and follows that both ways until the correlation fails, or up to a fault or
/// a pick made by hand. Other picks on its way are replaced. Returns how many it made. Throws Error if there is no such
/// phase at the seed.
/// @param picks  one for each trace
std::size_t trackHorizon(const Traces& section, std::size_t trace, double time, const TrackingOptions& options,
                         std::vector<HorizonPick>& picks);

/// The section within @p reach seconds of the picks, tapered to 0 at both ends. Traces without a pick are left out.
[[nodiscard]] Traces windowAlong(const Traces& section, std::span<const HorizonPick> picks, double reach);

} // namespace isogal
