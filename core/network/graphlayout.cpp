#include "core/network/graphlayout.h"

namespace isogal {
namespace {

/// Steps from one node to each; one more than the farthest for those that it cannot reach.
std::vector<double> stepsFrom(std::size_t start, const std::vector<std::vector<std::size_t>>& neighbours)
{
    std::vector<double> steps(neighbours.size(), missing);
    std::vector<std::size_t> queue{start};
    steps[start] = 0;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const std::size_t other : neighbours[queue[next]]) {
            if (!isKnown(steps[other])) {
                steps[other] = steps[queue[next]] + 1;
                queue.push_back(other);
            }
        }
    }
    const double beyond = steps[queue.back()] + 1;
    for (double& step : steps)
        step = knownOr(step, beyond);
    return steps;
}

} // namespace

// Stress majorisation: each node moves to where its distances to the others best match the steps between them.
std::vector<Point> layOutGraph(std::size_t nodes, std::span<const std::pair<std::size_t, std::size_t>> links)
{
    constexpr std::size_t mostRelaxed = 500; // the work grows with the square; larger graphs stay on a spiral
    constexpr double goldenAngle = 2.399963;
    std::vector<Point> places;
    for (std::size_t i = 0; i < nodes; ++i) {
        const auto turn = static_cast<double>(i);
        places.push_back(
            {std::sqrt(turn) * std::cos(goldenAngle * turn), std::sqrt(turn) * std::sin(goldenAngle * turn)});
    }
    if (nodes < 2 || nodes > mostRelaxed)
        return places;
    std::vector<std::vector<std::size_t>> neighbours(nodes);
    for (const auto& [a, b] : links) {
        neighbours[a].push_back(b);
        neighbours[b].push_back(a);
    }
    std::vector<std::vector<double>> steps;
    for (std::size_t i = 0; i < nodes; ++i)
        steps.push_back(stepsFrom(i, neighbours));
    constexpr int rounds = 120;
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < nodes; ++i) {
            Point sum{0, 0};
            double weights = 0;
            for (std::size_t j = 0; j < nodes; ++j) {
                // Far pairs unfold the graph first, and near ones tidy it after.
                const double weight = i == j ? 0 : 2 * round < rounds ? 1 : 1 / square(steps[i][j]);
                const Point apart{places[i].x - places[j].x, places[i].y - places[j].y};
                const double stretch = steps[i][j] / std::max(std::sqrt(square(apart.x) + square(apart.y)), 1e-9);
                sum = {sum.x + weight * (places[j].x + stretch * apart.x),
                       sum.y + weight * (places[j].y + stretch * apart.y)};
                weights += weight;
            }
            places[i] = {sum.x / weights, sum.y / weights};
        }
    }
    return places;
}

} // namespace isogal
