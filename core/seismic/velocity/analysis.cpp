#include "core/seismic/velocity/analysis.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/seismic/sampling.h"

namespace isogal {

namespace {

[[noreturn]] void failForLackOfPeaks(const VelocityScan& scan)
{
    throw Error("no-semblance-peak",
                Text::tr("No reflection reaches a semblance of %1 on %2 or more traces within the scan. Pick "
                         "velocities by hand, or widen the scan.")
                    .arg(compact(scan.leastSemblance), formatInteger(scan.leastFold)));
}

} // namespace

VelocityFunction guideVelocitiesOf(const Gathers& gathers, const VelocityScan& scan, Feedback& feedback)
{
    constexpr double band = 0.2; // s
    const std::size_t count = std::min<std::size_t>(20, gathers.midpoints.size());
    std::vector<VelocityFunction> found(count);
    feedback.begin(Text::tr("Finding the guide"));
    forEachTrace(
        count,
        [&](std::size_t k) {
            found[k] =
                peaksOf(velocitySpectrumOf(gathers.read((2 * k + 1) * gathers.midpoints.size() / (2 * count)), scan));
        },
        feedback);
    std::map<int, std::pair<std::vector<double>, std::vector<double>>> bands;
    std::size_t fullest = 0;
    for (const VelocityFunction& peaks : found) {
        for (const VelocityPick& peak : peaks) {
            auto& [times, velocities] = bands[static_cast<int>(peak.time / band)];
            times.push_back(peak.time);
            velocities.push_back(peak.velocity);
            fullest = std::max(fullest, times.size());
        }
    }
    VelocityFunction guide;
    for (const auto& [index, peaks] : bands) {
        if (4 * peaks.first.size() >= fullest)
            guide.push_back({median(peaks.first), median(peaks.second)});
    }
    if (guide.empty())
        failForLackOfPeaks(scan);
    return guide;
}

Traces analyseVelocities(const Gathers& gathers, const Traces& guide, const VelocityAnalysisOptions& options,
                         Feedback& feedback)
{
    constexpr double factorStep = 0.005;
    constexpr double coarseStep = 0.02; // s
    std::vector<double> factors;
    for (int reach = std::max(2, static_cast<int>(std::lround(options.corridor / factorStep))), k = -reach; k <= reach;
         ++k)
        factors.push_back(1 + k * factorStep);
    const std::vector<double>& midpoints = gathers.midpoints;
    std::vector<VelocityFunction> found(midpoints.size());
    feedback.begin(Text::tr("Analysing velocities"));
    const auto analyse = [&](std::size_t cmp) {
        const std::vector<float> own = velocitiesOn(guide, midpoints[cmp], gathers.time);
        found[cmp] = peaksOf(spectrumAbout(gathers.read(cmp), own, factors, options.scan));
        for (VelocityPick& peak : found[cmp])
            peak.velocity *= sampleLinearly(own, gathers.time.indexOf(peak.time));
    };
    forEachTrace(midpoints.size(), analyse, feedback);

    const int stride = std::max(1, static_cast<int>(coarseStep / gathers.time.step + 1e-6));
    const TimeAxis axis{gathers.time.start, stride * gathers.time.step, (gathers.time.count + stride - 2) / stride + 1};
    // Between and beyond a CMP's peaks, the velocity keeps the guide's shape.
    Traces ratios{axis};
    for (std::size_t cmp = 0; cmp < midpoints.size(); ++cmp) {
        if (found[cmp].empty())
            continue;
        for (VelocityPick& peak : found[cmp])
            peak.velocity /= velocityAt(guide, midpoints[cmp], peak.time);
        ratios.positions.push_back(midpoints[cmp]);
        std::ranges::copy(velocitiesOn(found[cmp], axis), std::back_inserter(ratios.samples));
    }
    if (ratios.size() == 0)
        failForLackOfPeaks(options.scan);
    if (ratios.size() < midpoints.size())
        feedback.warn("cmps-without-semblance-peak",
                      Text::tr("%1 of %2 CMPs have no clear peak of semblance, and take their neighbours' velocities.")
                          .arg(formatInteger(midpoints.size() - ratios.size()), formatInteger(midpoints.size())));
    ratios = medianFiltered(ratios, options.medianCmps / 2, static_cast<int>(options.medianTime / 2 / axis.step));
    Traces section = Traces::zeros(axis, midpoints);
    for (std::size_t cmp = 0; cmp < midpoints.size(); ++cmp)
        std::ranges::transform(velocitiesOn(ratios, midpoints[cmp], axis), velocitiesOn(guide, midpoints[cmp], axis),
                               section[cmp].begin(), std::multiplies());
    return section;
}

Traces medianFiltered(const Traces& traces, int acrossTraces, int alongSamples)
{
    Traces filtered = traces;
    const int count = traces.time.count;
    parallelFor(traces.size(), [&](std::size_t trace) {
        const std::size_t across = std::min({static_cast<std::size_t>(acrossTraces), trace, traces.size() - 1 - trace});
        std::vector<double> values;
        for (int k = 0; k < count; ++k) {
            const int along = std::min({alongSamples, k, count - 1 - k});
            values.clear();
            for (std::size_t other = trace - across; other <= trace + across; ++other)
                std::ranges::copy(traces[other].subspan(k - along, 2 * along + 1), std::back_inserter(values));
            filtered[trace][k] = static_cast<float>(median(values));
        }
    });
    return filtered;
}

} // namespace isogal
