#include "core/seismic/velocity/depthsection.h"

#include "core/base/error.h"
#include "core/base/polyline.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/seismic/vector/curves.h"

namespace isogal {

Traces sectionInDepth(const Traces& section, const DepthScale& depths, Feedback& feedback)
{
    const TimeAxis& axis = section.time;
    const int first = std::max(0, static_cast<int>(std::ceil(axis.indexOf(0) - 1e-6)));
    const auto soundPart = [&](std::size_t trace) {
        const std::vector<float> all = depths(trace);
        std::vector<double> rising;
        for (int k = first; k < axis.count && all[k] > (rising.empty() ? -1 : rising.back()); ++k)
            rising.push_back(all[k]);
        return rising;
    };
    double deepest = 0;
    std::size_t cutShort = 0;
    for (std::size_t trace = 0; trace < section.size(); ++trace) {
        const std::vector<double> own = soundPart(trace);
        deepest = std::max(deepest, own.empty() ? 0 : own.back());
        cutShort += first + std::ssize(own) < axis.count ? 1 : 0;
    }
    if (deepest == 0)
        throw Error("no-depths", Text::tr("No trace has a depth that grows with time."));
    if (cutShort > 0)
        feedback.warn(
            "depth-traces-blanked",
            Text::tr(
                "On %1 of %2 traces the depth is unknown or ceases to grow with time. They are blank from there down.")
                .arg(formatInteger(cutShort), formatInteger(section.size())));
    const double step = std::clamp(roundStep(deepest / axis.count), 0.01, 20.0);
    Traces result =
        Traces::zeros({0, step / 1000, std::clamp(static_cast<int>(deepest / step) + 1, 2, 32'000)}, section.positions);
    const auto stretch = [&](std::size_t trace) {
        const std::vector<double> own = soundPart(trace);
        std::vector<float> times(result.time.count, static_cast<float>(missing));
        for (int k = 0; k < result.time.count && own.size() > 1 && k * step <= own.back(); ++k) {
            const Bracket place(own, k * step);
            if (k * step >= own.front())
                times[k] = static_cast<float>(axis.at(first + static_cast<double>(place.before) + place.share));
        }
        sampleAlong({section[trace], axis}, times, result[trace]);
    };
    forEachTrace(section.size(), stretch, feedback);
    return result;
}

Traces sectionInDepth(const Traces& section, const Traces& averageVelocities, Feedback& feedback)
{
    const auto depthsOf = [&](std::size_t trace) {
        std::vector<float> depths = velocitiesOn(averageVelocities, section.positions[trace], section.time);
        for (int k = 0; k < section.time.count; ++k)
            depths[k] *= static_cast<float>(section.time.at(k) / 2);
        return depths;
    };
    return sectionInDepth(section, depthsOf, feedback);
}

Traces dixSectionOf(const Traces& stackingVelocities, Feedback& feedback)
{
    Traces average = stackingVelocities;
    const TimeAxis& axis = average.time;
    std::size_t flagged = 0;
    Point earliest{0, HUGE_VAL};
    for (std::size_t trace = 0; trace < average.size(); ++trace) {
        VelocityFunction picks;
        for (int k = 0; k < axis.count; ++k)
            picks.push_back({std::max(0.0, axis.at(k)), average[trace][k]});
        const std::vector<DixInterval> intervals = dixIntervalsOf(picks);
        for (int k = 0; k < axis.count; ++k)
            average[trace][k] = static_cast<float>(
                intervals[k].verdict == DixInterval::Verdict::Plausible ? intervals[k].averageVelocity : missing);
        if (const auto bad = std::ranges::find_if(intervals, &DixInterval::isUnphysical); bad != intervals.end()) {
            ++flagged;
            earliest = bad->base.time < earliest.y ? Point{average.positions[trace], bad->base.time} : earliest;
        }
    }
    if (flagged > 0)
        feedback.warn("depth-velocities-non-physical",
                      Text::tr("%1 of %2 velocity functions give a non-physical interval velocity, the earliest at %3 "
                               "ms and %4 m along the line.")
                          .arg(formatInteger(flagged), formatInteger(average.size()),
                               fixed(earliest.y * millisecondsPerSecond, 0), fixed(earliest.x, 0)));
    return average;
}

} // namespace isogal
