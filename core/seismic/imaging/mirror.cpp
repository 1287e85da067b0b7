#include "core/seismic/imaging/mirror.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/polyline.h"
#include "core/base/text.h"
#include "core/seismic/signal/frequencies.h"
#include "core/seismic/velocity/function.h"

namespace isogal {

namespace {

void requireNeighbours(std::span<const double> positions, double aperture)
{
    if (const double step = usualStepOf(positions); positions.size() < 3 || step > aperture / 2 * 1.001)
        throw Error("too-few-traces",
                    Text::tr("An aperture of %1 m holds fewer than three of the line's %2 CMPs. Widen it.")
                        .arg(compact(aperture), formatInteger(positions.size())));
}

} // namespace

MirrorSearch::MirrorSearch(const MirrorScan& scan, const Traces& data, const Traces& velocities) : m_scan(scan)
{
    const double period = 1 / knownOr(meanSpectrumOf(data).dominantFrequency(), 25);
    const double step =
        knownOr(scan.angleStep * radiansPerDegree, period / 4 * std::ranges::min(velocities.samples) / scan.aperture);
    const double limit = scan.angleLimit * radiansPerDegree;
    const double angles = std::ceil(limit / step - 1e-9);
    const double shapes = (scan.greatestShape - scan.leastShape) / scan.shapeStep;
    if (shapes < 0 || (2 * angles + 1) * (shapes + 1) > 1e5)
        throw UsageError(
            "invalid-option",
            Text::tr("The scan must try 1 to 100 000 curves. Check the ranges and steps of its angles and shapes."));
    m_sineStep = angles > 0 ? limit / angles : step;
    // The flattest first, so that it wins a tie.
    for (int k = 0; k <= 2 * angles; ++k)
        m_sines.push_back(static_cast<float>(std::sin((k % 2 == 0 ? -k : k + 1) / 2.0 * m_sineStep)));
    for (int k = 0; k <= shapes + 1e-9; ++k)
        m_shapes.push_back(static_cast<float>(scan.leastShape + k * scan.shapeStep));
    std::ranges::stable_sort(m_shapes, {}, square);
}

MirrorSearch::Found MirrorSearch::at(const LiveTrace& own, std::span<const Neighbour> neighbours,
                                     std::vector<float> velocities) const
{
    constexpr double fullSemblance = 0.2;
    const TimeAxis& axis = own.time;
    const std::vector<float> zeros(axis.count);
    Found best{zeros, zeros, {timesOf(axis), std::move(velocities), zeros, zeros}};
    if (own.isDead())
        return best;
    Wavefronts trial = best.waves;
    CurveSums sums(axis.count);
    std::vector<float> times = zeros;
    std::vector<float> semblance = zeros;
    // On the few traces left at an edge or beside a mute, any curve would look coherent.
    const int leastFold = std::max(1, static_cast<int>(neighbours.size() / 3));
    for (const float shape : m_shapes) {
        for (int k = 0; k < axis.count; ++k)
            trial.normalCurvatures[k] =
                2 * shape / (trial.velocities[k] * std::max(trial.times[k], static_cast<float>(axis.step)));
        for (const float sine : m_sines) {
            std::ranges::fill(trial.sines, sine);
            sums.clear();
            for (const Neighbour& neighbour : neighbours) {
                surfaceTimes(Moveout::Mirror, trial, neighbour.distance, 0, times);
                addAlong(neighbour.trace, times, sums);
            }
            sums.semblance(halfWindowOf(m_scan.window, axis), leastFold, semblance);
            for (int k = own.first; k <= own.last; ++k) {
                if (semblance[k] > best.semblance[k])
                    std::tie(best.semblance[k], best.waves.sines[k], best.waves.normalCurvatures[k]) =
                        std::tuple(semblance[k], sine, trial.normalCurvatures[k]);
            }
        }
    }
    sums.clear();
    for (const Neighbour& neighbour : neighbours) {
        surfaceTimes(Moveout::Mirror, best.waves, neighbour.distance, 0, times);
        addSmoothlyAlong(neighbour.trace, times, sums);
    }
    for (int k = own.first; k <= own.last; ++k) {
        const double weight = m_scan.isWeighted ? std::min(1.0, best.semblance[k] / fullSemblance) : 1;
        best.filtered[k] = static_cast<float>(std::lerp(weight * sums.mean(k), own.samples[k], m_scan.blend));
    }
    return best;
}

MirrorSections applySphericalMirror(const Traces& section, const Traces& velocities, const MirrorScan& scan,
                                    Feedback& feedback)
{
    requireNeighbours(section.positions, scan.aperture);
    const MirrorSearch search(scan, section, velocities);
    const std::vector<LiveTrace> traces = liveTracesOf(section);
    MirrorSections result{section, section, section, section};
    feedback.begin(Text::tr("Spherical mirror"));
    const auto filter = [&](std::size_t trace) {
        const double position = section.positions[trace];
        std::vector<MirrorSearch::Neighbour> neighbours;
        for (auto [k, end] = positionsWithin(section.positions, position, scan.aperture / 2); k < end; ++k)
            neighbours.push_back({traces[k], section.positions[k] - position});
        const MirrorSearch::Found found =
            search.at(traces[trace], neighbours, velocitiesOn(velocities, position, section.time));
        std::ranges::copy(found.filtered, result.filtered[trace].begin());
        std::ranges::copy(found.semblance, result.semblance[trace].begin());
        for (int k = 0; k < section.time.count; ++k) {
            result.angles[trace][k] = static_cast<float>(std::asin(found.waves.sines[k]) / radiansPerDegree);
            result.curvatures[trace][k] = 1000 * found.waves.normalCurvatures[k];
        }
    };
    forEachTrace(section.size(), filter, feedback);
    return result;
}

void filterKinematically(const Gathers& gathers, const Traces& velocities, const MirrorScan& scan,
                         const FilteredGatherSink& sink, Feedback& feedback)
{
    const std::vector<double>& midpoints = gathers.midpoints;
    requireNeighbours(midpoints, scan.aperture);
    const MirrorSearch search(scan, gathers.read(midpoints.size() / 2), velocities);
    const double tolerance = usualStepOf(midpoints) / 2;
    GatherWindow window(gathers, scan.aperture / 2);
    std::size_t total = 0;
    std::atomic<std::size_t> lonely = 0;
    feedback.begin(Text::tr("Kinematic filtering"));
    for (std::size_t cmp = 0; cmp < midpoints.size(); ++cmp) {
        window.cover(cmp, cmp + 1);
        const Traces& gather = window[cmp];
        const std::vector<float> own = velocitiesOn(velocities, midpoints[cmp], gathers.time);
        Traces filtered = gather;
        parallelFor(gather.size(), [&](std::size_t trace) {
            std::vector<MirrorSearch::Neighbour> neighbours;
            for (auto [k, end] = positionsWithin(midpoints, midpoints[cmp], scan.aperture / 2); k < end; ++k) {
                const Traces& other = window[k];
                const std::size_t nearest =
                    k == cmp ? trace : Bracket(other.positions, gather.positions[trace]).nearest();
                if (std::abs(other.positions[nearest] - gather.positions[trace]) <= tolerance)
                    neighbours.push_back({{other[nearest], other.time}, midpoints[k] - midpoints[cmp]});
            }
            if (neighbours.size() < 3)
                ++lonely;
            else
                std::ranges::copy(search.at({gather[trace], gather.time}, neighbours, own).filtered,
                                  filtered[trace].begin());
        });
        total += gather.size();
        sink(cmp, gather, filtered);
        feedback.advance(static_cast<double>(cmp + 1) / static_cast<double>(midpoints.size()));
    }
    if (lonely > 0)
        feedback.warn("traces-unfiltered",
                      Text::tr("%1 of %2 traces have fewer than two neighbours of their offset in the aperture, and "
                               "are left as they were.")
                          .arg(formatInteger(lonely.load()), formatInteger(total)));
}

} // namespace isogal
