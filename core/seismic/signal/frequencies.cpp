#include "core/seismic/signal/frequencies.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/field/transforms/fftw-inl.h"
#include "core/seismic/sampling.h"

namespace isogal {

/// A transform of traces that are padded against wrapping round.
class TraceTransform {
public:
    TraceTransform(int count, int direction)
        : m_size(quickSize(count + std::max(count / 2, 64))),
          m_plan(m_size, [&](const FftBuffer& in, const FftBuffer& out) {
              return fftw_plan_dft_1d(m_size, in.raw(), out.raw(), direction, FFTW_ESTIMATE);
          })
    {
    }

    [[nodiscard]] int size() const { return m_size; }

    [[nodiscard]] FftBuffer operator()(const FftBuffer& in) const
    {
        FftBuffer out(m_size);
        fftw_execute_dft(m_plan.get(), in.raw(), out.raw());
        return out;
    }

    [[nodiscard]] FftBuffer operator()(std::span<const float> trace) const
    {
        const FftBuffer in(m_size);
        std::fill(std::copy(trace.begin(), trace.end(), in.terms()), in.terms() + m_size, 0.0);
        return (*this)(in);
    }

private:
    int m_size;
    FftPlan m_plan;
};

struct TraceFilter::Plans {
    explicit Plans(int count) : forward(count, FFTW_FORWARD), backward(count, FFTW_BACKWARD), factors(forward.size()) {}

    TraceTransform forward;
    TraceTransform backward;
    std::vector<Complex> factors;
};

TraceFilter::TraceFilter(const TimeAxis& axis, const std::function<std::complex<double>(double)>& response)
    : m_plans(std::make_unique<Plans>(axis.count))
{
    const int size = m_plans->forward.size();
    for (int k = 0; 2 * k <= size; ++k)
        m_plans->factors[k] = response(k / (size * axis.step)) * (k == 0 || 2 * k == size ? 1.0 : 2.0) / (1.0 * size);
}

TraceFilter::~TraceFilter() = default;

std::vector<std::complex<double>> TraceFilter::analytic(std::span<const float> trace) const
{
    const FftBuffer spectrum = m_plans->forward(trace);
    std::transform(m_plans->factors.begin(), m_plans->factors.end(), spectrum.terms(), spectrum.terms(),
                   std::multiplies());
    const FftBuffer signal = m_plans->backward(spectrum);
    return {signal.terms(), signal.terms() + trace.size()};
}

Traces TraceFilter::filtered(Traces traces) const
{
    parallelFor(traces.size(), [&](std::size_t k) {
        std::ranges::transform(analytic(traces[k]), traces[k].begin(),
                               [](Complex z) { return static_cast<float>(z.real()); });
    });
    return traces;
}

Traces TraceFilter::envelopes(Traces traces) const
{
    parallelFor(traces.size(), [&](std::size_t k) {
        std::ranges::transform(analytic(traces[k]), traces[k].begin(),
                               [](Complex z) { return static_cast<float>(std::sqrt(std::norm(z))); });
    });
    return traces;
}

double bandResponse(double frequency, double low, double high, double flank)
{
    const auto rise = [flank](double past) {
        return isKnown(past) ? (1 + std::sin(pi * std::clamp(past / flank, -0.5, 0.5))) / 2 : 1;
    };
    return rise(frequency - low) * rise(high - frequency);
}

Traces bandPassed(Traces traces, double low, double high)
{
    if (const double nyquist = 0.5 / traces.time.step; low >= std::fmin(high, nyquist))
        throw UsageError(
            "invalid-option",
            Text::tr("The band's low edge must be below its high one, and below the Nyquist frequency of %1 Hz.")
                .arg(compact(nyquist, 1)));
    if (!isKnown(low) && !isKnown(high))
        return traces;
    const TraceFilter filter(traces.time, [=](double frequency) { return bandResponse(frequency, low, high); });
    Traces passed = filter.filtered(traces);
    // A mute stays a mute.
    for (std::size_t k = 0; k < traces.size(); ++k) {
        const LiveTrace live(traces[k], traces.time);
        std::fill_n(passed[k].begin(), live.first, 0.0F);
        std::fill(passed[k].begin() + live.last + 1, passed[k].end(), 0.0F);
    }
    return passed;
}

Traces envelopesOf(Traces traces)
{
    const TraceFilter all(traces.time, [](double) { return 1.0; });
    return all.envelopes(std::move(traces));
}

double AmplitudeSpectrum::dominantFrequency() const
{
    double moment = 0;
    double power = 0;
    for (std::size_t k = 1; k < amplitudes.size(); ++k) {
        moment += static_cast<double>(k) * step * square(amplitudes[k]);
        power += square(amplitudes[k]);
    }
    return power > 0 ? moment / power : missing;
}

std::array<double, 4> AmplitudeSpectrum::equalBands(double low, double high) const
{
    std::vector<double> frequencies{0};
    std::vector<double> areas{0};
    for (std::size_t k = 1; k < amplitudes.size(); ++k) {
        frequencies.push_back(static_cast<double>(k) * step);
        areas.push_back(areas.back() + amplitudes[k - 1] + amplitudes[k]);
    }
    const auto cut = [&](double share) {
        return Bracket(areas,
                       std::lerp(Bracket(frequencies, low).of(areas), Bracket(frequencies, high).of(areas), share))
            .of(frequencies);
    };
    return {low, cut(1.0 / 3), cut(2.0 / 3), std::min(high, frequencies.back())};
}

AmplitudeSpectrum meanSpectrumOf(const Traces& traces)
{
    constexpr std::size_t mostTraces = 600;
    const TraceTransform forward(traces.time.count, FFTW_FORWARD);
    AmplitudeSpectrum mean{1 / (forward.size() * traces.time.step), std::vector<double>(forward.size() / 2 + 1)};
    const std::size_t count = std::min(traces.size(), mostTraces);
    for (std::size_t taken = 0; taken < count; ++taken) {
        const FftBuffer spectrum = forward(traces[taken * traces.size() / count]);
        for (std::size_t k = 0; k < mean.amplitudes.size(); ++k)
            mean.amplitudes[k] += std::sqrt(std::norm(spectrum.terms()[k])) / static_cast<double>(count);
    }
    return mean;
}

std::array<Traces, 3> bandEnvelopesOf(const Traces& traces, const std::array<double, 4>& edges)
{
    std::array<Traces, 3> bands;
    for (std::size_t k = 0; k < bands.size(); ++k)
        bands[k] = TraceFilter(traces.time, [&](double frequency) {
                       return bandResponse(frequency, edges[k], edges[k + 1]);
                   }).envelopes(traces);
    return bands;
}

} // namespace isogal
