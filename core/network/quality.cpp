#include "core/network/quality.h"

#include "core/base/disjointsets.h"
#include "core/base/distributions.h"
#include "core/base/statistics.h"

namespace isogal {
namespace {

/// The sides accepted so far, searched breadth first.
class SideGraph {
public:
    explicit SideGraph(std::size_t stations) : m_sides(stations), m_arrivedBy(stations) {}

    void add(const Side& side)
    {
        m_sides[side.from].push_back(&side);
        m_sides[side.to].push_back(&side);
    }

    /// The side's ends must be connected already.
    Loop closedBy(const Side& closing)
    {
        std::vector<std::size_t> queue{closing.from};
        m_arrivedBy[closing.from] = &closing;
        for (std::size_t next = 0; !m_arrivedBy[closing.to]; ++next) {
            for (const Side* side : m_sides[queue[next]]) {
                if (const std::size_t other = side->from + side->to - queue[next]; !m_arrivedBy[other]) {
                    m_arrivedBy[other] = side;
                    queue.push_back(other);
                }
            }
        }
        Loop loop{{closing.from}, closing.mean(), 0};
        double variance = closing.variance;
        for (std::size_t at = closing.to; at != closing.from;) {
            const Side& side = *m_arrivedBy[at];
            loop.stations.push_back(at);
            loop.misclosure += side.from == at ? side.mean() : -side.mean();
            variance += side.variance;
            at = side.from + side.to - at;
        }
        loop.limit = 3 * std::sqrt(variance);
        for (const std::size_t visited : queue)
            m_arrivedBy[visited] = nullptr;
        return loop;
    }

private:
    std::vector<std::vector<const Side*>> m_sides;
    std::vector<const Side*> m_arrivedBy;
};

double pooledSd(const std::vector<Side>& sides)
{
    double squares = 0;
    double freedom = 0;
    for (const Side& side : sides) {
        const double mean = side.mean();
        for (const double difference : side.differences)
            squares += square(difference - mean);
        freedom += static_cast<double>(side.differences.size() - 1);
    }
    return freedom > 0 ? std::sqrt(squares / freedom) : missing;
}

} // namespace

GlobalTest testNetwork(const Network& network)
{
    const double freedom = network.degreesOfFreedom;
    if (freedom < 1)
        return {};
    GlobalTest test{square(network.sigma0) * freedom, chiSquareQuantile(freedom, 0.025),
                    chiSquareQuantile(freedom, 0.975)};
    if (freedom > 1) {
        const double t = studentLimit(freedom - 1, chancePerTest(network.observations));
        test.tauLimit = t * std::sqrt(freedom / (freedom - 1 + t * t));
    }
    return test;
}

double Side::mean() const
{
    return std::accumulate(differences.begin(), differences.end(), 0.0) / static_cast<double>(differences.size());
}

std::vector<Side> sidesOf(const Network& network)
{
    std::map<std::pair<std::size_t, std::size_t>, Side> found;
    const auto add = [&found](std::size_t from, std::size_t to, double difference, double variance) {
        if (from == to)
            return;
        const auto [low, high] = std::minmax(from, to);
        Side& side = found.try_emplace({low, high}, Side{low, high, {}, 0}).first->second;
        side.differences.push_back(from < to ? difference : -difference);
        side.variance += variance;
    };
    const Occupation* previous = nullptr;
    for (const Occupation& next : network.occupations) {
        if (!next.isUsed() || !network.stations[next.station].isControl())
            continue;
        if (previous && previous->segment == next.segment)
            add(previous->station, next.station,
                next.gravity - network.zeroAt(next) - previous->gravity + network.zeroAt(*previous),
                square(previous->sd) + square(next.sd));
        previous = &next;
    }
    for (const AdjustedTie& tie : network.importedTies) {
        if (!tie.isExcluded)
            add(tie.fromStation, tie.toStation, tie.difference, square(tie.sd));
    }
    std::vector<Side> sides;
    for (auto& [ends, side] : found) {
        side.variance /= square(static_cast<double>(side.differences.size()));
        sides.push_back(std::move(side));
    }
    return sides;
}

std::vector<Loop> findLoops(const Network& network)
{
    const std::vector<Side> sides = sidesOf(network);
    DisjointSets parts(network.stations.size());
    SideGraph graph(network.stations.size());
    std::vector<const Side*> closing;
    for (const Side& side : sides) {
        if (parts.join(side.from, side.to))
            graph.add(side);
        else
            closing.push_back(&side);
    }
    std::vector<Loop> loops;
    for (const Side* side : closing) {
        loops.push_back(graph.closedBy(*side));
        loops.back().limit *= knownOr(network.sigma0, 1);
        graph.add(*side);
    }
    return loops;
}

ControlStatistics controlStatistics(const Network& network)
{
    std::vector<int> visits(network.stations.size());
    std::vector<std::size_t> lastTrip(network.stations.size(), network.trips.size());
    double squares = 0;
    double freedom = 0;
    for (const Occupation& occupation : network.occupations) {
        if (occupation.isUsed() && std::exchange(lastTrip[occupation.station], occupation.trip) != occupation.trip)
            ++visits[occupation.station];
        if (isKnown(occupation.tau)) {
            squares += square(occupation.residual);
            freedom += occupation.redundancy;
        }
    }
    // Where ties were adjusted, each holds the errors of two occupations.
    for (const AdjustedTie& tie : network.tripTies) {
        if (isKnown(tie.tau)) {
            squares += square(tie.residual) / 2;
            freedom += tie.redundancy;
        }
    }
    ControlStatistics result{.observationSd = freedom > 0 ? std::sqrt(squares / freedom) : missing,
                             .tieSd = pooledSd(sidesOf(network))};
    std::vector<double> controlErrors;
    std::vector<double> errors;
    for (std::size_t i = 0; i < network.stations.size(); ++i) {
        const NetworkStation& station = network.stations[i];
        const bool isControlled = visits[i] + station.ties > 1;
        result.stations += visits[i] + station.ties > 0 ? 1 : 0;
        result.controlled += isControlled ? 1 : 0;
        if (station.sd > 0)
            errors.push_back(station.sd);
        if (station.sd > 0 && isControlled)
            controlErrors.push_back(station.sd);
    }
    result.baseSd = rootMeanSquare(controlErrors);
    result.stationSd = rootMeanSquare(errors);
    return result;
}

} // namespace isogal
