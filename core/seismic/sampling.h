#pragma once

#include "core/base/feedback.h"
#include "core/seismic/traces.h"

namespace isogal {

/// A trace with the span in which it has signal. The zeros before and after that are a mute, and count in no mean.
struct LiveTrace {
    LiveTrace(std::span<const float> values, const TimeAxis& axis);

    [[nodiscard]] bool isDead() const { return last <= first; }

    std::span<const float> samples;
    TimeAxis time;
    int first = 0;
    int last = 0;
};

[[nodiscard]] std::vector<LiveTrace> liveTracesOf(const Traces& traces);

/// The time of each sample, s.
[[nodiscard]] std::vector<float> timesOf(const TimeAxis& axis);

/// What has been summed along one curve for each output sample.
struct CurveSums {
    explicit CurveSums(std::size_t count) : values(count), squares(count), folds(count) {}

    void clear();
    /// Neidell and Taner's (1971) semblance, 0 to 1, over @p halfWindow samples either way. It is 0 where fewer than
    /// @p leastFold traces are live.
    void semblance(int halfWindow, int leastFold, std::span<float> out) const;
    [[nodiscard]] float mean(std::size_t k) const { return folds[k] > 0 ? values[k] / folds[k] : 0; }

    std::vector<float> values;
    std::vector<float> squares;
    std::vector<float> folds;
};

/// The samples on either side of the middle of a window, which is in seconds and in full.
[[nodiscard]] int halfWindowOf(double window, const TimeAxis& axis);

/// Linear, and constant beyond the ends.
[[nodiscard]] double sampleLinearly(std::span<const float> samples, double index);

/// Where the parabola through three values peaks, from the middle one.
[[nodiscard]] double peakShift(double before, double at, double after);

/// A Gaussian's mean, with the deviation in samples, of values that lie @p stride apart. The ends are repeated.
void smoothInPlace(float* values, std::size_t count, std::size_t stride, double deviation);

/// As parallelFor(), a batch at a time, with progress and cancelling.
void forEachTrace(std::size_t count, const std::function<void(std::size_t)>& body, Feedback& feedback);

/// The middle step between positions; missing for fewer than two.
[[nodiscard]] double usualStepOf(std::span<const double> positions);

/// The first and one past the last of the rising positions that lie within @p reach of one.
[[nodiscard]] std::pair<std::size_t, std::size_t> positionsWithin(std::span<const double> positions, double centre,
                                                                  double reach);

/// The first less the second, which must be on the same samples.
[[nodiscard]] Traces differenceOf(Traces first, const Traces& second);

/// Holds the gathers of one aperture as it moves along a line.
class GatherWindow {
public:
    GatherWindow(const Gathers& gathers, double reach) : m_gathers(gathers), m_reach(reach) {}

    /// Reads what the midpoints from @p first to before @p end need, and drops what lies behind.
    void cover(std::size_t first, std::size_t end);
    [[nodiscard]] const Traces& operator[](std::size_t index) const { return m_held.at(index); }

private:
    const Gathers& m_gathers;
    double m_reach;
    std::map<std::size_t, Traces> m_held;
};

} // namespace isogal
