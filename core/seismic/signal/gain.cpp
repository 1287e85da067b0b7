#include "core/seismic/signal/gain.h"

#include "core/base/parallel.h"
#include "core/seismic/sampling.h"
#include "core/seismic/signal/frequencies.h"

namespace isogal {

namespace {

void balance(std::span<float> trace, const TimeAxis& axis, double window)
{
    const LiveTrace live(trace, axis);
    const int half = halfWindowOf(window, axis);
    std::vector<double> energy(trace.size() + 1);
    for (std::size_t k = 0; k < trace.size(); ++k)
        energy[k + 1] = energy[k] + square(trace[k]);
    for (int k = live.first; k <= live.last; ++k) {
        const int from = std::max(live.first, k - half);
        const int to = std::min(live.last, k + half) + 1;
        // The floor is the rounding of the running sum.
        const double mean = (energy[to] - energy[from] + 1e-14 * energy.back()) / (to - from);
        trace[k] = mean > 0 ? static_cast<float>(trace[k] / std::sqrt(mean)) : 0;
    }
}

} // namespace

Traces Conditioning::appliedTo(Traces traces) const
{
    traces = bandPassed(std::move(traces), low, high);
    std::vector<float> gains(isKnown(timePower) ? traces.time.count : 0);
    for (int k = 0; k < std::ssize(gains); ++k)
        gains[k] = static_cast<float>(std::pow(std::max(traces.time.at(k), traces.time.step), timePower));
    parallelFor(traces.size(), [&](std::size_t k) {
        std::ranges::transform(gains, traces[k], traces[k].begin(), std::multiplies());
        if (isKnown(agc))
            balance(traces[k], traces.time, agc);
    });
    return traces;
}

} // namespace isogal
