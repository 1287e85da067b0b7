#include "core/seismic/velocity/statics.h"

#include "core/base/error.h"
#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/seismic/sparserows.h"
#include "core/seismic/vector/curves.h"

namespace isogal {

double SurfaceDelays::at(double position) const
{
    return Bracket(positions, position).of(delays);
}

Traces SurfaceDelays::removedFrom(const Traces& gather, double midpoint) const
{
    Traces moved = gather;
    for (std::size_t k = 0; k < gather.size(); ++k) {
        TimeAxis later = gather.time;
        later.start += at(midpoint - gather.positions[k] / 2) + at(midpoint + gather.positions[k] / 2);
        sampleAlong({gather[k], gather.time}, timesOf(later), moved[k]);
    }
    return moved;
}

PermafrostStatics fitPermafrostStatics(const HorizonMoveout& horizon, double velocityError)
{
    constexpr double nodeSpacing = 50;          // m
    constexpr double likelyDelay = 0.005;       // s
    constexpr double likelyCurvature = 0.05e-6; // s/m²
    const HorizonMoveout known = horizon.withoutGaps();
    const double margin = std::abs(std::ranges::max(known.offsets, {}, square)) / 2;
    const double length = known.positions.back() - known.positions.front() + 2 * margin;
    if (length > 1e7)
        throw Error("value-out-of-range", Text::tr("The line is over 10 000 km long. Give its distances in metres."));
    const int nodes = static_cast<int>(std::ceil(length / nodeSpacing)) + 1;
    PermafrostStatics statics;
    std::vector<double>& positions = statics.surface.positions;
    for (int k = 0; k < nodes; ++k)
        positions.push_back(known.positions.front() - margin + k * nodeSpacing);

    // The last unknown is the undisturbed 1/Vs², in units of the mean.
    const double unit = square(known.slowness());
    const std::vector<double> weights = known.slopeWeights();
    const double misfitWeight = known.misfitWeight(velocityError);
    std::vector<SparseRows::Row> effects(known.positions.size(), {{nodes, unit}});
    SparseRows rows(nodes + 1);
    for (std::size_t cmp = 0; cmp < effects.size(); ++cmp) {
        for (std::size_t k = 0; k < weights.size(); ++k) {
            const double factor =
                2 * weights[k] * std::sqrt(square(known.times[cmp]) + unit * square(known.offsets[k]));
            for (const double side : {-0.5, 0.5}) {
                const Bracket place(positions, known.positions[cmp] + side * known.offsets[k]);
                effects[cmp][static_cast<int>(place.before)] += factor * (1 - place.share);
                effects[cmp][static_cast<int>(place.after)] += factor * place.share;
            }
        }
        rows.add(effects[cmp], 1 / square(known.velocities[cmp]), misfitWeight);
    }
    for (int k = 0; k < nodes; ++k) {
        rows.add({{k, 1}}, 0, 1 / likelyDelay);
        if (k > 0 && k + 1 < nodes)
            rows.add({{k - 1, 1}, {k, -2}, {k + 1, 1}}, 0, 1 / (square(nodeSpacing) * likelyCurvature));
    }
    const std::vector<double> found = rows.solve();
    statics.surface.delays.assign(found.begin(), found.end() - 1);
    statics.velocity = 1 / std::sqrt(unit * found.back());
    for (const SparseRows::Row& effect : effects) {
        double squared = 0;
        for (const auto& [unknown, factor] : effect)
            squared += factor * found[unknown];
        statics.predicted.push_back(1 / std::sqrt(squared));
    }
    statics.misfit = known.misfitOf(statics.predicted);
    statics.predicted = horizon.spread(statics.predicted);
    return statics;
}

} // namespace isogal
