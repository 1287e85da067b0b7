#include "core/seismic/velocity/stack.h"

#include "core/base/text.h"
#include "core/seismic/vector/curves.h"

namespace isogal {

Traces correctMoveout(const Traces& gather, std::span<const float> velocities, double stretch)
{
    Traces corrected = Traces::zeros(gather.time, gather.positions);
    const std::vector<float> apexes = timesOf(gather.time);
    std::vector<float> times(apexes.size());
    for (std::size_t k = 0; k < gather.size(); ++k) {
        hyperbolaTimes(apexes, velocities, gather.positions[k], stretch, times);
        sampleAlong({gather[k], gather.time}, times, corrected[k]);
    }
    return corrected;
}

Traces stackGathers(const Gathers& gathers, const Traces& velocities, double stretch, Feedback& feedback)
{
    Traces stack = Traces::zeros(gathers.time, gathers.midpoints);
    const std::vector<float> apexes = timesOf(gathers.time);
    feedback.begin(Text::tr("Stacking"));
    const auto stackOne = [&](std::size_t cmp) {
        const Traces gather = gathers.read(cmp);
        const std::vector<float> own = velocitiesOn(velocities, gathers.midpoints[cmp], gathers.time);
        std::vector<float> times(apexes.size());
        CurveSums sums(apexes.size());
        for (std::size_t k = 0; k < gather.size(); ++k) {
            hyperbolaTimes(apexes, own, gather.positions[k], stretch, times);
            addSmoothlyAlong({gather[k], gather.time}, times, sums);
        }
        for (std::size_t k = 0; k < apexes.size(); ++k)
            stack[cmp][k] = sums.mean(k);
    };
    forEachTrace(stack.size(), stackOne, feedback);
    return stack;
}

} // namespace isogal
