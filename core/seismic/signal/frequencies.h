#pragma once

#include "core/seismic/traces.h"

#include <array>
#include <complex>
#include <memory>

namespace isogal {

/// Multiplies the spectra of traces by one response. Any number of threads may use it at once.
class TraceFilter {
public:
    /// @param response  of a frequency from 0 up, in Hz, for a forward transform with exp(−iωt)
    TraceFilter(const TimeAxis& axis, const std::function<std::complex<double>(double)>& response);
    ~TraceFilter();

    /// The filtered trace is the real part, and its Hilbert transform the imaginary.
    [[nodiscard]] std::vector<std::complex<double>> analytic(std::span<const float> trace) const;
    [[nodiscard]] Traces filtered(Traces traces) const;
    [[nodiscard]] Traces envelopes(Traces traces) const;

private:
    struct Plans;
    std::unique_ptr<Plans> m_plans;
};

/// Zero-phase, with cosine flanks that are centred on the edges, in Hz. A missing edge cuts nothing.
[[nodiscard]] double bandResponse(double frequency, double low, double high, double flank = 4);

/// Throws UsageError for a band that is empty, or lies above the Nyquist frequency.
[[nodiscard]] Traces bandPassed(Traces traces, double low, double high);

[[nodiscard]] Traces envelopesOf(Traces traces);

struct AmplitudeSpectrum {
    double step = 1; ///< Hz
    std::vector<double> amplitudes{};

    /// The mean frequency of the squared amplitudes, Hz; missing if all are 0.
    [[nodiscard]] double dominantFrequency() const;
    /// Both ends, and between them the two frequencies that cut the area under the spectrum into thirds.
    [[nodiscard]] std::array<double, 4> equalBands(double low, double high) const;
};

/// The mean over the traces, of which at most some hundreds are taken.
[[nodiscard]] AmplitudeSpectrum meanSpectrumOf(const Traces& traces);

/// The envelope in each of the three bands between the edges.
[[nodiscard]] std::array<Traces, 3> bandEnvelopesOf(const Traces& traces, const std::array<double, 4>& edges);

} // namespace isogal
