#include "core/seismic/structure/tracking.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/seismic/vector/curves.h"

namespace isogal {

namespace {

double correlationOf(std::span<const float> a, std::span<const float> b)
{
    const auto dot = [](std::span<const float> x, std::span<const float> y) {
        return std::inner_product(x.begin(), x.end(), y.begin(), 0.0, std::plus(), std::multiplies<double>());
    };
    return knownOr(dot(a, b) / std::sqrt(dot(a, a) * dot(b, b)), 0);
}

class Tracker {
public:
    Tracker(const Traces& section, const TrackingOptions& options)
        : m_section(section), m_options(options), m_signed(section), m_half(halfWindowOf(0.04, section.time)),
          m_slopes(options.method == TrackingOptions::Method::Slope ? slopeSectionOf(section) : Traces())
    {
        if (options.isTrough)
            std::ranges::transform(m_signed.samples, m_signed.samples.begin(), std::negate());
        for (std::size_t k = 0; k < section.size(); ++k)
            smoothInPlace(m_signed[k].data(), section.time.count, 1, options.smoothing);
    }

    /// The nearest maximum; missing if there is none within reach.
    [[nodiscard]] double extremumNear(std::size_t trace, double time, double reach) const
    {
        const TimeAxis& axis = m_section.time;
        const std::span<const float> u = m_signed[trace];
        const double middle = axis.indexOf(time);
        const double width = std::max(reach / axis.step, 1.0) + 0.5;
        double best = missing;
        for (int k = std::max(1, static_cast<int>(std::ceil(middle - width)));
             k <= middle + width && k + 1 < axis.count; ++k) {
            if (!(u[k] > 0 && u[k] > u[k - 1] && u[k] >= u[k + 1]))
                continue;
            if (const double place = k + peakShift(u[k - 1], u[k], u[k + 1]);
                !(std::abs(place - middle) >= std::abs(best - middle)))
                best = place;
        }
        return axis.at(best);
    }

    /// The time of the phase at a seed. Throws Error if there is none.
    [[nodiscard]] double snapped(std::size_t trace, double time) const
    {
        constexpr double reach = 0.02;
        const TimeAxis& axis = m_section.time;
        const double found = time >= axis.start && time <= axis.last() ? extremumNear(trace, time, reach) : missing;
        if (!isKnown(found))
            throw Error("no-reflection",
                        (m_options.isTrough ? Text::tr("There is no trough within 20 ms of %1 ms on that trace.")
                                            : Text::tr("There is no peak within 20 ms of %1 ms on that trace."))
                            .arg(compact(time * millisecondsPerSecond, 1)));
        return found;
    }

    [[nodiscard]] HorizonPick pickAt(std::size_t trace, double time, double quality) const
    {
        float amplitude = 0;
        sampleAlong({m_section[trace], m_section.time}, std::array{static_cast<float>(time)}, {&amplitude, 1});
        return {time, quality, amplitude};
    }

    std::size_t grow(std::size_t seed, double time, std::ptrdiff_t direction, std::vector<HorizonPick>& picks) const
    {
        constexpr int longestGap = 2;
        constexpr float renewal = 0.2F;
        const std::vector<double>& positions = m_section.positions;
        std::vector<float> wavelet = waveletAt(seed, time);
        double slope = 0;
        std::size_t made = 0;
        std::size_t last = seed;
        for (std::size_t trace = seed + direction;
             trace < picks.size() && !picks[trace].isManual() && !isPastFault(seed, trace); trace += direction) {
            const double step = positions[trace] - positions[last];
            if (m_slopes.size() > 0)
                slope = sampleLinearly(m_slopes[last], m_section.time.indexOf(time));
            const double predicted = time + slope * step;
            const double found = m_options.method == TrackingOptions::Method::Coherence
                                     ? bestMatch(trace, predicted, wavelet)
                                     : extremumNear(trace, predicted, m_options.search);
            const std::vector<float> own = waveletAt(trace, found);
            const double quality = correlationOf(own, wavelet);
            if (!isKnown(found) || quality < m_options.leastCorrelation) {
                if (std::abs(static_cast<std::ptrdiff_t>(trace - last)) > longestGap)
                    break;
                continue;
            }
            picks[trace] = pickAt(trace, found, quality);
            slope += 0.3 * ((found - time) / step - slope);
            std::ranges::transform(wavelet, own, wavelet.begin(),
                                   [](float old, float fresh) { return std::lerp(old, fresh, renewal); });
            std::tie(last, time) = std::pair(trace, found);
            ++made;
        }
        return made;
    }

private:
    [[nodiscard]] std::vector<float> waveletAt(std::size_t trace, double time) const
    {
        const TimeAxis window{time - m_half * m_section.time.step, m_section.time.step, 2 * m_half + 1};
        std::vector<float> values(window.count);
        sampleAlong({m_signed[trace], m_section.time}, timesOf(window), values);
        return values;
    }

    /// The time of best correlation, drawn a little towards the phase so that small errors cannot add up.
    [[nodiscard]] double bestMatch(std::size_t trace, double predicted, std::span<const float> wavelet) const
    {
        const double step = m_section.time.step / 2;
        const int reach = std::max(2, static_cast<int>(m_options.search / step)) + 1;
        std::vector<double> scores;
        for (int k = -reach; k <= reach; ++k)
            scores.push_back(correlationOf(waveletAt(trace, predicted + k * step), wavelet));
        const auto best = std::ranges::max_element(scores);
        if (best == scores.begin() || best + 1 == scores.end())
            return missing;
        const double found = predicted + step * (static_cast<double>(best - scores.begin() - reach) +
                                                 peakShift(best[-1], *best, best[1]));
        return std::lerp(found, knownOr(extremumNear(trace, found, m_options.search), found), 0.2);
    }

    [[nodiscard]] bool isPastFault(std::size_t seed, std::size_t trace) const
    {
        return std::ranges::any_of(m_options.faults, [&](double fault) {
            return (m_section.positions[seed] - fault) * (m_section.positions[trace] - fault) < 1e-3 &&
                   std::abs(m_section.positions[seed] - fault) > 1e-3;
        });
    }

    const Traces& m_section;
    const TrackingOptions& m_options;
    Traces m_signed; ///< smoothed, and with the phase positive
    int m_half;
    Traces m_slopes;
};

} // namespace

Traces slopeSectionOf(const Traces& section)
{
    const std::size_t traces = section.size();
    const int count = section.time.count;
    if (traces < 3 || count < 3)
        throw Error("too-few-traces", Text::tr("A slope section needs three or more traces."));
    Traces above = Traces::zeros(section.time, section.positions);
    Traces below = above;
    parallelFor(traces, [&](std::size_t trace) {
        const std::size_t before = trace > 0 ? trace - 1 : 0;
        const std::size_t after = std::min(trace + 1, traces - 1);
        const double width = section.positions[after] - section.positions[before];
        const auto across = [&](int k) { return (double{section[after][k]} - section[before][k]) / width; };
        const std::span<const float> u = section[trace];
        for (int k = 1; k + 1 < count; ++k) {
            const double down = (double{u[k + 1]} - u[k - 1]) / 2;
            // The first difference twice over, so that both parts err alike.
            const double bend = (double{u[std::min(k + 2, count - 1)]} + u[std::max(k - 2, 0)] - 2.0 * u[k]) / 4;
            above[trace][k] = static_cast<float>(u[k] * (across(k + 1) - across(k - 1)) / 2 - across(k) * down);
            below[trace][k] = static_cast<float>(square(down) - u[k] * bend);
        }
        for (Traces* part : {&above, &below})
            smoothInPlace((*part)[trace].data(), count, 1, 5);
    });
    parallelFor(count, [&](std::size_t k) {
        for (Traces* part : {&above, &below})
            smoothInPlace(&part->samples[k], traces, count, 1);
    });
    const float floor = 1e-10F * std::ranges::max(below.samples);
    std::ranges::transform(above.samples, below.samples, above.samples.begin(), [&](float a, float b) {
        return b > floor ? a / b * static_cast<float>(section.time.step) : 0;
    });
    return above;
}

std::size_t trackHorizon(const Traces& section, std::size_t trace, double time, const TrackingOptions& options,
                         std::vector<HorizonPick>& picks)
{
    const Tracker tracker(section, options);
    const double start = tracker.snapped(trace, time);
    const bool isKept = picks[trace].isManual();
    if (!isKept)
        picks[trace] = tracker.pickAt(trace, start, 1);
    return (isKept ? 0 : 1) + tracker.grow(trace, start, -1, picks) + tracker.grow(trace, start, 1, picks);
}

Traces windowAlong(const Traces& section, std::span<const HorizonPick> picks, double reach)
{
    const int half = halfWindowOf(2 * reach, section.time);
    Traces window{{-half * section.time.step, section.time.step, 2 * half + 1}};
    for (std::size_t trace = 0; trace < picks.size(); ++trace) {
        if (!isKnown(picks[trace].time))
            continue;
        window.positions.push_back(section.positions[trace]);
        for (int k = -half; k <= half; ++k)
            window.samples.push_back(static_cast<float>(
                square(std::cos(pi * k / (2 * half))) *
                sampleLinearly(section[trace], std::round(section.time.indexOf(picks[trace].time)) + k)));
    }
    return window;
}

} // namespace isogal
