#include "core/seismic/imaging/migration.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/seismic/signal/frequencies.h"
#include "core/seismic/velocity/function.h"

namespace isogal {

namespace {

/// The section's half derivative, whole and then cut at ever lower frequencies.
class AliasBank {
public:
    static constexpr int levels = 6;

    explicit AliasBank(const Traces& section)
    {
        for (int level = 0; level < levels; ++level) {
            m_limits[level] = 0.5 / section.time.step * std::pow(2, -0.5 * level);
            const double cut = level == 0 ? missing : m_limits[level];
            m_sections[level] = TraceFilter(section.time, [cut](double frequency) {
                                    return std::polar(std::sqrt(2 * pi * frequency), -pi / 4) *
                                           bandResponse(frequency, missing, cut, cut / 2);
                                }).filtered(section);
            m_traces[level] = liveTracesOf(m_sections[level]);
        }
    }

    /// Each time is read from the copy whose frequencies move by at most half a period from trace to trace.
    /// @param sweep  4 × distance × spacing, which over V² T is that move in seconds
    void sample(std::size_t trace, std::span<const float> times, std::span<const float> velocities, double sweep,
                std::span<float> out) const
    {
        constexpr std::size_t run = 32;
        for (std::size_t first = 0; first < times.size(); first += run) {
            const std::size_t count = std::min(run, times.size() - first);
            const std::size_t last = first + count - 1;
            const double limit = square(velocities[last]) * knownOr(times[first], times[last]) / (2 * sweep);
            int level = 0;
            while (level + 1 < levels && m_limits[level] > limit * std::pow(2, 0.25))
                ++level;
            sampleAlong(m_traces[level][trace], times.subspan(first, count), out.subspan(first, count));
        }
    }

private:
    std::array<double, levels> m_limits{};
    std::array<Traces, levels> m_sections;
    std::array<std::vector<LiveTrace>, levels> m_traces;
};

} // namespace

Traces migrateKirchhoff(const Traces& section, const Traces& velocities, double dipLimit, Feedback& feedback)
{
    const std::vector<double>& positions = section.positions;
    if (section.size() < 3)
        throw Error("too-few-traces", Text::tr("Migration needs three or more traces."));
    const AliasBank bank(section);
    const std::vector<float> apexes = timesOf(section.time);
    const double leastCosine = std::cos(dipLimit * radiansPerDegree);
    const double fullCosine = std::cos(dipLimit * 5 / 6 * radiansPerDegree);
    // A trace beside a gap in the line must not stand for all of the gap.
    const double widest = 2 * usualStepOf(positions);
    Traces image = Traces::zeros(section.time, positions);
    feedback.begin(Text::tr("Migrating"));
    const auto migrate = [&](std::size_t trace) {
        const std::vector<float> own = velocitiesOn(velocities, positions[trace], section.time);
        const double reach =
            std::ranges::max(own) * std::max(0.0, section.time.last()) / 2 * std::sin(dipLimit * radiansPerDegree);
        std::vector<float> times(apexes.size());
        std::vector<float> values(apexes.size());
        for (auto [k, end] = positionsWithin(positions, positions[trace], reach); k < end; ++k) {
            const double away = std::abs(positions[k] - positions[trace]);
            const double width =
                std::min(widest, (positions[std::min(k + 1, positions.size() - 1)] - positions[k > 0 ? k - 1 : 0]) / 2);
            hyperbolaTimes(apexes, own, 2 * away, 1 / leastCosine, times);
            bank.sample(k, times, own, 4 * away * width, values);
            addKirchhoff({apexes, own, times, values, width, leastCosine, fullCosine}, image[trace]);
        }
    };
    forEachTrace(section.size(), migrate, feedback);
    return image;
}

DiffractionSections separateDiffractions(const Traces& section, const Traces& velocities,
                                         const DiffractionOptions& options, Feedback& feedback)
{
    Traces reflections = applySphericalMirror(section, velocities, options.reflections, feedback).filtered;
    Traces diffractions =
        applySphericalMirror(differenceOf(section, reflections), velocities, options.diffractions, feedback).filtered;
    return {std::move(reflections), std::move(diffractions)};
}

} // namespace isogal
