#include "core/field/coverage.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/pointindex.h"

namespace isogal {
namespace {

std::vector<double> distancesToNext(const std::vector<Point>& stations)
{
    const PointIndex index(stations);
    std::vector<double> distances;
    for (const std::size_t k : spreadSample(stations.size(), 2000))
        distances.push_back(distance(stations[k], index.nearest(stations[k], 2).back()));
    return distances;
}

} // namespace

void warnOfIslands(const std::vector<Point>& stations, const GridPlan& plan, Feedback& feedback)
{
    std::vector<double> distances = distancesToNext(stations);
    const auto sampled = static_cast<double>(distances.size());
    std::erase_if(distances, [&plan](double gap) { return gap <= 2 * plan.blankDistance; });
    if (const double share = static_cast<double>(distances.size()) / sampled; distances.size() >= 5 && share > 0.02)
        feedback.warn(
            "isolated-stations",
            Text::tr("%1 % of the stations stand alone on the grid, which is blank beyond %2 m as suits the denser "
                     "rest. To join them, set that to about %3 m.")
                .arg(fixed(100 * share, 0), significant(plan.blankDistance, 2), significant(2 * median(distances), 1)));
}

bool isUneven(const std::vector<Point>& stations, const Layout& layout)
{
    return layout.gap > 4 * layout.step || quantile(distancesToNext(stations), 0.97) > 10 * layout.step;
}

} // namespace isogal
