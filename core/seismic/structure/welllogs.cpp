#include "core/seismic/structure/welllogs.h"

namespace isogal {

namespace {

/// The depth in a well that matches one at a place, given the depths of the horizons at both.
double matchingDepth(double depth, const std::vector<double>& here, const std::vector<double>& there)
{
    if (here.empty())
        return depth;
    if (!std::ranges::all_of(here, isKnown) || !std::ranges::is_sorted(here))
        return missing;
    return Bracket(here, depth).of(there) + depth - std::clamp(depth, here.front(), here.back());
}

std::vector<double> topsIn(const WellLog& well, std::span<const Grid> horizons, const Faults& faults)
{
    std::vector<double> tops;
    for (const Grid& horizon : horizons) {
        // A deviated hole meets the horizon elsewhere than under its head.
        double depth = well.depths.back();
        for (int pass = 0; pass < 8 && isKnown(depth); ++pass)
            depth = faults.sample(horizon, Bracket(well.depths, depth).of(well.places));
        tops.push_back(depth);
    }
    return tops;
}

} // namespace

Traces logsBetweenWells(std::span<const WellLog> wells, std::span<const Grid> horizons, const Faults& faults,
                        std::span<const Point> places, const TimeAxis& depths, Feedback& feedback)
{
    Traces logs = Traces::zeros(depths, distancesAlong(places));
    std::vector<std::vector<double>> wellTops;
    for (const WellLog& well : wells)
        wellTops.push_back(topsIn(well, horizons, faults));
    std::vector<std::vector<double>> tops(places.size());
    for (std::size_t k = 0; k < places.size(); ++k) {
        for (const Grid& horizon : horizons)
            tops[k].push_back(faults.sample(horizon, places[k]));
    }
    std::vector<Point> holes;
    std::vector<Triangle> triangles;
    for (int level = 0; level < depths.count; ++level) {
        feedback.throwIfCancelled();
        const double depth = 1000 * depths.at(level);
        std::vector<Point> now;
        for (const WellLog& well : wells)
            now.push_back(Bracket(well.depths, depth).of(well.places));
        if (std::exchange(holes, now) != now)
            triangles = delaunayTrianglesOf(holes);
        const auto valueAt = [&](std::size_t k) {
            for (const Triangle& triangle : triangles) {
                const auto weights = weightsIn(triangle, holes, places[k]);
                double sum = 0;
                double total = 0;
                for (std::size_t corner = 0; weights && corner < 3; ++corner) {
                    const WellLog& well = wells[triangle[corner]];
                    const double own = matchingDepth(depth, tops[k], wellTops[triangle[corner]]);
                    if ((*weights)[corner] <= 1e-9 || faults.part(places[k], holes[triangle[corner]]))
                        continue;
                    total += (*weights)[corner];
                    sum += (*weights)[corner] * (own >= well.depths.front() && own <= well.depths.back()
                                                     ? Bracket(well.depths, own).of(well.values)
                                                     : missing);
                }
                if (weights)
                    return sum / total;
            }
            return missing;
        };
        for (std::size_t k = 0; k < places.size(); ++k)
            logs[k][level] = static_cast<float>(valueAt(k));
    }
    return logs;
}

} // namespace isogal
