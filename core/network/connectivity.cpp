#include "core/network/connectivity.h"

namespace isogal {
namespace {

/// Stations, then segments of trips. A segment's value is minus its level, so that every edge is a plain difference.
class Graph {
public:
    explicit Graph(const Network& network)
        : values(network.stations.size() + network.levels.size(), missing), m_edges(values.size())
    {
        for (const Occupation& occupation : network.occupations) {
            if (occupation.isUsed())
                link(network.stations.size() + occupation.segment, occupation.station, occupation.gravity);
        }
        for (const AdjustedTie& tie : network.importedTies) {
            if (!tie.isExcluded)
                link(tie.fromStation, tie.toStation, tie.difference);
        }
    }

    /// Gives a value to every node connected to @p queue, and returns them all.
    std::vector<std::size_t> spread(std::vector<std::size_t> queue)
    {
        for (std::size_t next = 0; next < queue.size(); ++next) {
            const std::size_t node = queue[next];
            for (const auto& [neighbour, difference] : m_edges[node]) {
                if (!isKnown(values[neighbour])) {
                    values[neighbour] = values[node] + difference;
                    queue.push_back(neighbour);
                }
            }
        }
        return queue;
    }

    std::vector<double> values;

private:
    void link(std::size_t from, std::size_t to, double difference)
    {
        m_edges[from].emplace_back(to, difference);
        m_edges[to].emplace_back(from, -difference);
    }

    std::vector<std::vector<std::pair<std::size_t, double>>> m_edges;
};

/// Observed stations in order of time, those of trips that stay on one station last.
std::vector<std::size_t> anchorCandidates(const Network& network)
{
    std::vector<std::size_t> candidates;
    std::vector<std::size_t> isolated;
    for (const Trip& trip : network.trips) {
        std::vector<std::size_t> visited;
        for (const Occupation& occupation : network.occupationsOf(trip)) {
            if (occupation.isUsed() && (visited.empty() || visited.back() != occupation.station))
                visited.push_back(occupation.station);
        }
        if (!visited.empty())
            (visited.size() > 1 ? candidates : isolated).push_back(visited.front());
    }
    for (const AdjustedTie& tie : network.importedTies) {
        if (!tie.isExcluded)
            candidates.push_back(tie.fromStation);
    }
    // What a tare cuts off from the rest of its trip needs an anchor of its own.
    for (const Occupation& occupation : network.occupations) {
        if (occupation.isUsed())
            isolated.push_back(occupation.station);
    }
    candidates.insert(candidates.end(), isolated.begin(), isolated.end());
    return candidates;
}

} // namespace

Connectivity connectNetwork(const Network& network)
{
    using Level = NetworkStation::Level;
    const std::size_t stationCount = network.stations.size();
    Graph graph(network);
    Connectivity result{{},
                        {},
                        std::vector(stationCount, Level::Unsolved),
                        std::vector(stationCount, 0),
                        std::vector(stationCount, false),
                        {}};
    int part = 0;
    const auto spread = [&](std::vector<std::size_t> seeds, Level level) {
        for (const std::size_t node : graph.spread(std::move(seeds))) {
            if (node < stationCount) {
                result.level[node] = level;
                result.part[node] = part;
            }
        }
        ++part;
    };

    std::vector<std::size_t> datum;
    bool needsReference = true;
    for (std::size_t i = 0; i < stationCount; ++i) {
        if (const NetworkStation& station = network.stations[i]; isKnown(station.datumGravity)) {
            datum.push_back(i);
            graph.values[i] = station.datumGravity;
            result.isHeld[i] = station.datumSd == 0;
            needsReference = needsReference && station.occupations + station.ties == 0;
        }
    }
    spread(datum, Level::OnDatum);

    // A part with no datum is still adjusted, so that its trips show their drift and residuals.
    for (const std::size_t anchor : anchorCandidates(network)) {
        if (isKnown(graph.values[anchor]))
            continue;
        graph.values[anchor] = 0;
        result.isHeld[anchor] = true;
        spread({anchor}, needsReference ? Level::Relative : Level::Unsolved);
        if (std::exchange(needsReference, false))
            result.referenceStation = network.stations[anchor].name;
    }

    for (std::size_t node = 0; node < graph.values.size(); ++node) {
        if (node < stationCount)
            result.stationGravity.push_back(graph.values[node]);
        else
            result.segmentLevel.push_back(-graph.values[node]);
    }
    return result;
}

} // namespace isogal
