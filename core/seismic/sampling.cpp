#include "core/seismic/sampling.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"

#include <QElapsedTimer>

namespace isogal {

LiveTrace::LiveTrace(std::span<const float> values, const TimeAxis& axis)
    : samples(values), time(axis), last(axis.count - 1)
{
    while (last > 0 && samples[last] == 0)
        --last;
    while (first < last && samples[first] == 0)
        ++first;
}

std::vector<LiveTrace> liveTracesOf(const Traces& traces)
{
    std::vector<LiveTrace> all;
    all.reserve(traces.size());
    for (std::size_t k = 0; k < traces.size(); ++k)
        all.emplace_back(traces[k], traces.time);
    return all;
}

std::vector<float> timesOf(const TimeAxis& axis)
{
    std::vector<float> times(axis.count);
    for (int k = 0; k < axis.count; ++k)
        times[k] = static_cast<float>(axis.at(k));
    return times;
}

void CurveSums::clear()
{
    for (std::vector<float>* sums : {&values, &squares, &folds})
        std::ranges::fill(*sums, 0.0F);
}

void CurveSums::semblance(int halfWindow, int leastFold, std::span<float> out) const
{
    const std::size_t count = values.size();
    std::vector<std::pair<double, double>> running(count + 1);
    for (std::size_t k = 0; k < count; ++k)
        running[k + 1] = {running[k].first + square(values[k]), running[k].second + double{folds[k]} * squares[k]};
    // Keeps the faint tails of a clean wavelet from counting as perfectly coherent.
    const double floor = 1e-6 * running.back().second * (2 * halfWindow + 1) / static_cast<double>(count) + 1e-300;
    for (std::size_t k = 0; k < count; ++k) {
        const auto& from = running[k - std::min<std::size_t>(k, halfWindow)];
        const auto& to = running[std::min(count, k + halfWindow + 1)];
        out[k] = folds[k] < static_cast<float>(leastFold)
                     ? 0
                     : static_cast<float>((to.first - from.first) / (to.second - from.second + floor));
    }
}

int halfWindowOf(double window, const TimeAxis& axis)
{
    return std::max(1, static_cast<int>(std::lround(window / 2 / axis.step)));
}

double sampleLinearly(std::span<const float> samples, double index)
{
    const double place = std::clamp(index, 0.0, static_cast<double>(samples.size() - 1));
    const auto before = static_cast<std::size_t>(place);
    const double share = place - static_cast<double>(before);
    return share > 0 ? samples[before] + share * (samples[before + 1] - samples[before]) : samples[before];
}

double peakShift(double before, double at, double after)
{
    const double bend = before + after - 2 * at;
    return bend < 0 ? (before - after) / (2 * bend) : 0;
}

void smoothInPlace(float* values, std::size_t count, std::size_t stride, double deviation)
{
    if (deviation <= 0)
        return;
    const auto reach = static_cast<std::size_t>(std::ceil(4 * deviation));
    std::vector<double> weights(2 * reach + 1);
    std::vector<double> padded(count + 2 * reach);
    for (std::size_t k = 0; k < weights.size(); ++k)
        weights[k] = std::exp(-square((static_cast<double>(k) - static_cast<double>(reach)) / deviation) / 2);
    for (std::size_t k = 0; k < padded.size(); ++k)
        padded[k] = values[(std::clamp(k, reach, reach + count - 1) - reach) * stride];
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    for (std::size_t k = 0; k < count; ++k)
        values[k * stride] =
            static_cast<float>(std::inner_product(weights.begin(), weights.end(), &padded[k], 0.0) / total);
}

void forEachTrace(std::size_t count, const std::function<void(std::size_t)>& body, Feedback& feedback)
{
    constexpr qint64 briefMs = 100;
    for (std::size_t first = 0, batch = 8; first < count;) {
        const std::size_t size = std::min(batch, count - first);
        QElapsedTimer timer;
        timer.start();
        parallelFor(size, [&](std::size_t k) { body(first + k); });
        first += size;
        batch *= timer.elapsed() < briefMs ? 2 : 1;
        feedback.advance(static_cast<double>(first) / static_cast<double>(count));
    }
}

double usualStepOf(std::span<const double> positions)
{
    std::vector<double> steps;
    for (std::size_t k = 1; k < positions.size(); ++k)
        steps.push_back(positions[k] - positions[k - 1]);
    return median(steps);
}

std::pair<std::size_t, std::size_t> positionsWithin(std::span<const double> positions, double centre, double reach)
{
    const double generous = reach * (1 + 1e-6);
    return {std::ranges::lower_bound(positions, centre - generous) - positions.begin(),
            std::ranges::upper_bound(positions, centre + generous) - positions.begin()};
}

Traces differenceOf(Traces first, const Traces& second)
{
    std::ranges::transform(first.samples, second.samples, first.samples.begin(), std::minus());
    return first;
}

void GatherWindow::cover(std::size_t first, std::size_t end)
{
    const std::vector<double>& midpoints = m_gathers.midpoints;
    const std::size_t from = positionsWithin(midpoints, midpoints[first], m_reach).first;
    m_held.erase(m_held.begin(), m_held.lower_bound(from));
    for (std::size_t k = from, to = positionsWithin(midpoints, midpoints[end - 1], m_reach).second; k < to; ++k) {
        if (!m_held.contains(k))
            m_held.emplace(k, m_gathers.read(k));
    }
}

} // namespace isogal
