#include "core/seismic/velocity/semblance.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/seismic/vector/curves.h"

namespace isogal {

VelocitySpectrum velocitySpectrumOf(const Traces& gather, const VelocityScan& scan)
{
    const double steps = (scan.greatest - scan.least) / scan.step;
    if (!(steps >= 2 && steps <= 5000))
        throw UsageError("invalid-option", Text::tr("The scan from %1 to %2 m/s by %3 must have 3 to 5000 velocities.")
                                               .arg(compact(scan.least), compact(scan.greatest), compact(scan.step)));
    std::vector<double> trials;
    for (int k = 0; k <= steps + 1e-9; ++k)
        trials.push_back(scan.least + k * scan.step);
    return spectrumAbout(gather, std::vector(gather.time.count, 1.0F), trials, scan);
}

VelocitySpectrum spectrumAbout(const Traces& gather, std::span<const float> guide, std::vector<double> factors,
                               const VelocityScan& scan)
{
    // Noise alone gives a semblance of about one over the fold.
    constexpr float leastOverNoise = 4;
    const TimeAxis& axis = gather.time;
    VelocitySpectrum spectrum{Traces::zeros(axis, factors), Traces::zeros(axis, std::move(factors))};
    const std::vector<LiveTrace> traces = liveTracesOf(gather);
    const std::vector<float> apexes = timesOf(axis);
    parallelFor(spectrum.power.size(), [&](std::size_t trial) {
        CurveSums sums(axis.count);
        std::vector<float> times(axis.count);
        for (std::size_t k = 0; k < traces.size(); ++k) {
            hyperbolaTimes(apexes, guide, gather.positions[k] / spectrum.power.positions[trial], scan.stretch, times);
            addSmoothlyAlong(traces[k], times, sums);
        }
        const std::span<float> semblance = spectrum.semblance[trial];
        const std::span<float> power = spectrum.power[trial];
        sums.semblance(halfWindowOf(scan.window, axis), scan.leastFold, semblance);
        for (int k = 0; k < axis.count; ++k)
            power[k] = sums.mean(k) * sums.mean(k);
        smoothInPlace(power.data(), power.size(), 1, scan.window / 8 / axis.step);
        for (int k = 0; k < axis.count; ++k)
            power[k] *= semblance[k] >= scan.leastSemblance && semblance[k] * sums.folds[k] >= leastOverNoise
                            ? semblance[k]
                            : 0;
    });
    return spectrum;
}

VelocityFunction peaksOf(const VelocitySpectrum& spectrum)
{
    constexpr double separation = 0.08; // s
    constexpr double faintest = 1e-5;
    const Traces& power = spectrum.power;
    // The crest across the trials at each time.
    std::vector<VelocityPick> ridge(power.time.count);
    std::vector<double> heights(power.time.count);
    for (int k = 0; k < power.time.count; ++k) {
        std::size_t best = 0;
        for (std::size_t trial = 1; trial < power.size(); ++trial)
            best = power[trial][k] > power[best][k] ? trial : best;
        ridge[k] = {power.time.at(k), missing, spectrum.semblance[best][k]};
        heights[k] = power[best][k];
        if (best == 0 || best + 1 == power.size())
            continue;
        const double shift = power[best - 1][k] > 0 && power[best + 1][k] > 0
                                 ? peakShift(power[best - 1][k], power[best][k], power[best + 1][k])
                                 : 0;
        ridge[k].velocity = power.positions[best] + shift * (power.positions[1] - power.positions[0]);
    }
    std::vector<int> crests;
    const double floor = faintest * std::ranges::max(heights);
    for (int k = 1; k + 1 < power.time.count; ++k) {
        if (heights[k] > floor && heights[k] > heights[k - 1] && heights[k] >= heights[k + 1])
            crests.push_back(k);
    }
    std::ranges::stable_sort(crests, std::greater(), [&heights](int k) { return heights[k]; });
    VelocityFunction peaks;
    for (const int k : crests) {
        if (std::ranges::any_of(
                peaks, [&](const VelocityPick& peak) { return std::abs(peak.time - ridge[k].time) < separation; }))
            continue;
        // Time and velocity trade off along the ridge, so a time rounded to the samples would bias the velocity.
        const bool isInside = isKnown(ridge[k - 1].velocity + ridge[k + 1].velocity) &&
                              std::abs(ridge[k + 1].velocity / ridge[k - 1].velocity - 1) < 0.05;
        const double shift = isInside ? peakShift(heights[k - 1], heights[k], heights[k + 1]) : 0;
        peaks.push_back({power.time.at(k + shift),
                         isInside
                             ? std::lerp(ridge[k].velocity, ridge[shift < 0 ? k - 1 : k + 1].velocity, std::abs(shift))
                             : ridge[k].velocity,
                         ridge[k].semblance});
    }
    std::erase_if(peaks, [](const VelocityPick& peak) { return !isKnown(peak.velocity); });
    std::ranges::sort(peaks, {}, &VelocityPick::time);
    return peaks;
}

} // namespace isogal
