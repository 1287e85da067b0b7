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
        throw UsageError(Text::tr("The scan from %1 to %2 m/s by %3 must have 3 to 5000 velocities.")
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
            addAlong(traces[k], times, sums);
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
    constexpr double separation = 0.08;
    constexpr float faintest = 1e-5F;
    const Traces& power = spectrum.power;
    const int count = power.time.count;
    std::vector<float> strongest(count);
    std::vector<std::size_t> trials(count);
    for (std::size_t trial = 0; trial < power.size(); ++trial) {
        for (int k = 0; k < count; ++k) {
            if (power[trial][k] > strongest[k])
                std::tie(strongest[k], trials[k]) = std::pair(power[trial][k], trial);
        }
    }
    const float floor = faintest * std::ranges::max(strongest);
    const int reach = halfWindowOf(2 * separation, power.time);
    VelocityFunction peaks;
    for (int k = 0; k < count; ++k) {
        const std::size_t trial = trials[k];
        if (strongest[k] <= floor || trial == 0 || trial + 1 == power.size() ||
            std::max_element(strongest.begin() + std::max(0, k - reach),
                             strongest.begin() + std::min(count, k + reach + 1)) != strongest.begin() + k)
            continue;
        const double before = power[trial - 1][k];
        const double after = power[trial + 1][k];
        const double bend = before + after - 2 * strongest[k];
        const double shift = bend < 0 && before > 0 && after > 0 ? (before - after) / (2 * bend) : 0;
        peaks.push_back({power.time.at(k), power.positions[trial] + shift * (power.positions[1] - power.positions[0]),
                         spectrum.semblance[trial][k]});
    }
    return peaks;
}

} // namespace isogal
