#include "core/seismic/velocity/moveout.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/seismic/sampling.h"
#include "core/seismic/velocity/function.h"

namespace isogal {

HorizonMoveout HorizonMoveout::withoutGaps() const
{
    HorizonMoveout kept{.offsets = offsets};
    for (std::size_t k = 0; k < positions.size(); ++k) {
        if (!isKnown(positions[k] + times[k] + velocities[k]))
            continue;
        if (!kept.positions.empty() && positions[k] <= kept.positions.back())
            throw Error("distances-not-rising",
                        Text::tr("The distances along the line must rise, and %1 m follows %2 m.")
                            .arg(compact(positions[k], 2), compact(kept.positions.back(), 2)));
        if (times[k] <= 0 || velocities[k] < slowestVelocity || velocities[k] > fastestVelocity)
            throw Error("value-out-of-range",
                        Text::tr("At %1 m, the time of %2 ms or the velocity of %3 m/s is impossible.")
                            .arg(compact(positions[k], 2), compact(times[k] * millisecondsPerSecond, 2),
                                 compact(velocities[k], 3)));
        kept.positions.push_back(positions[k]);
        kept.times.push_back(times[k]);
        kept.velocities.push_back(velocities[k]);
    }
    if (kept.positions.size() < 5)
        throw Error("too-few-velocities",
                    Text::tr("This needs time and stacking velocity at five or more CMPs, and has them at %1.")
                        .arg(kept.positions.size()));
    if (!std::ranges::all_of(slopeWeights(), isKnown))
        throw Error("offsets-missing", Text::tr("This needs two or more different offsets."));
    return kept;
}

std::vector<double> HorizonMoveout::spread(const std::vector<double>& values) const
{
    std::vector<double> all(positions.size(), missing);
    for (std::size_t k = 0, next = 0; k < all.size(); ++k) {
        if (isKnown(positions[k] + times[k] + velocities[k]))
            all[k] = values[next++];
    }
    return all;
}

std::vector<double> HorizonMoveout::slopeWeights() const
{
    const double mean = square(rootMeanSquare(offsets));
    double scatter = 0;
    for (const double offset : offsets)
        scatter += square(square(offset) - mean);
    std::vector<double> weights;
    for (const double offset : offsets)
        weights.push_back(scatter > 1e-12 * square(mean) ? (square(offset) - mean) / scatter : missing);
    return weights;
}

double HorizonMoveout::slowness() const
{
    double sum = 0;
    for (const double velocity : velocities)
        sum += 1 / square(velocity);
    return std::sqrt(sum / static_cast<double>(velocities.size()));
}

double HorizonMoveout::misfitWeight(double velocityError) const
{
    return std::sqrt(std::min(1.0, usualStepOf(positions) / 50)) / (2 * std::pow(slowness(), 3) * velocityError);
}

double HorizonMoveout::misfitOf(const std::vector<double>& predicted) const
{
    std::vector<double> misfits(velocities.size());
    std::ranges::transform(velocities, predicted, misfits.begin(), std::minus());
    std::erase_if(misfits, [](double misfit) { return !isKnown(misfit); });
    return rootMeanSquare(misfits);
}

std::vector<double> evenOffsets(double greatest)
{
    std::vector<double> offsets;
    for (int k = 0; k <= 20; ++k)
        offsets.push_back(greatest * k / 20);
    return offsets;
}

} // namespace isogal
