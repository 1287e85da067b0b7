#include "core/seismic/velocity/function.h"

#include "core/base/error.h"
#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/seismic/sampling.h"

namespace isogal {

VelocityFunction checkedFunction(VelocityFunction picks)
{
    for (const VelocityPick& pick : picks) {
        if (!(pick.velocity >= slowestVelocity && pick.velocity <= fastestVelocity && pick.time >= 0))
            throw Error(
                "value-out-of-range",
                Text::tr(
                    "The pick of %1 m/s at %2 ms is impossible. Give times from 0, and velocities of %3 to %4 m/s.")
                    .arg(compact(pick.velocity, 3), compact(pick.time * millisecondsPerSecond, 3),
                         compact(slowestVelocity), compact(fastestVelocity)));
    }
    std::ranges::sort(picks, {}, &VelocityPick::time);
    if (const auto twin = std::ranges::adjacent_find(picks, {}, &VelocityPick::time); twin != picks.end())
        throw Error(
            "conflicting-rows",
            Text::tr("Two velocities are picked at %1 ms.").arg(compact(twin->time * millisecondsPerSecond, 3)));
    return picks;
}

void requireVelocitySection(const Traces& velocities)
{
    for (const float value : velocities.samples) {
        if (!(value >= slowestVelocity && value <= fastestVelocity))
            throw Error(
                "value-out-of-range",
                Text::tr("The velocity section holds %1, which is no velocity in m/s.").arg(significant(value, 4)));
    }
}

std::vector<float> velocitiesOn(const VelocityFunction& picks, const TimeAxis& axis)
{
    std::vector<double> times;
    std::vector<double> values;
    for (const VelocityPick& pick : picks) {
        times.push_back(pick.time);
        values.push_back(pick.velocity);
    }
    std::vector<float> velocities(axis.count);
    for (int k = 0; k < axis.count; ++k)
        velocities[k] = static_cast<float>(Bracket(times, axis.at(k)).of(values));
    return velocities;
}

std::vector<float> velocitiesOn(const Traces& velocities, double position, const TimeAxis& axis)
{
    const Bracket place(velocities.positions, position);
    std::vector<float> values(axis.count);
    for (int k = 0; k < axis.count; ++k) {
        const double index = velocities.time.indexOf(axis.at(k));
        values[k] = static_cast<float>(mix(sampleLinearly(velocities[place.before], index),
                                           sampleLinearly(velocities[place.after], index), place.share));
    }
    return values;
}

double velocityAt(const Traces& velocities, double position, double time)
{
    return isKnown(time) ? velocitiesOn(velocities, position, {time, 1, 1}).front() : missing;
}

Traces velocitySectionOf(const std::map<double, VelocityFunction>& functions, const TimeAxis& axis)
{
    Traces section{axis};
    for (const auto& [position, picks] : functions) {
        section.positions.push_back(position);
        std::ranges::copy(velocitiesOn(picks, axis), std::back_inserter(section.samples));
    }
    return section;
}

Traces uniformVelocity(double velocity)
{
    return {{0, 1, 1}, {0}, {static_cast<float>(velocity)}};
}

std::vector<DixInterval> dixIntervalsOf(const VelocityFunction& picks)
{
    using enum DixInterval::Verdict;
    std::vector<DixInterval> intervals;
    VelocityPick above;
    double depth = 0;
    bool isDoubted = false;
    for (const VelocityPick& pick : picks) {
        const double span = pick.time - above.time;
        const double squared = span > 0
                                   ? (square(pick.velocity) * pick.time - square(above.velocity) * above.time) / span
                                   : square(pick.velocity);
        const double velocity = squared >= 0 ? std::sqrt(squared) : missing;
        depth += velocity * span / 2;
        intervals.push_back({pick, velocity, pick.time > 0 ? 2 * depth / pick.time : velocity, depth,
                             squared < 0                        ? NegativeSquare
                             : velocity < DixInterval::least    ? TooSlow
                             : velocity > DixInterval::greatest ? TooFast
                             : isDoubted                        ? BelowDoubt
                                                                : Plausible});
        isDoubted = intervals.back().verdict != Plausible;
        above = pick;
    }
    return intervals;
}

} // namespace isogal
