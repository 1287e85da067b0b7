#include "core/field/pyramid.h"

#include "core/base/statistics.h"
#include "core/field/scattered.h"
#include "core/field/transforms/blanks.h"
#include "core/field/transforms/resampling.h"

#include <queue>

namespace isogal {
namespace {

constexpr std::size_t sampleSize = 20'000;

double rmsSlope(const Grid& grid)
{
    const GridShape& shape = grid.shape;
    std::vector<double> slopes;
    for (const std::size_t k :
         spreadSample(shape.size() - std::min<std::size_t>(shape.size(), shape.columns), sampleSize)) {
        const double slope = std::hypot((grid.values[k + 1] - grid.values[k]) / shape.stepX,
                                        (grid.values[k + shape.columns] - grid.values[k]) / shape.stepY);
        if (isKnown(slope) && (k + 1) % shape.columns != 0)
            slopes.push_back(slope);
    }
    return knownOr(rootMeanSquare(slopes), 0);
}

/// Floods inward from the edges and the blanks, lowest node first.
Grid flooded(Grid grid)
{
    const GridShape& shape = grid.shape;
    using Node = std::tuple<double, int, int>;
    std::priority_queue<Node, std::vector<Node>, std::greater<>> shore;
    std::vector<bool> isReached(shape.size());
    const auto spreadFrom = [&](int column, int row, double level) {
        for (const auto& [i, j] :
             {std::pair(column - 1, row), {column + 1, row}, {column, row - 1}, {column, row + 1}}) {
            if (i < 0 || j < 0 || i >= shape.columns || j >= shape.rows || isReached[shape.index(i, j)] ||
                !isKnown(grid.at(i, j)))
                continue;
            isReached[shape.index(i, j)] = true;
            shore.emplace(grid.at(i, j) = std::max(grid.at(i, j), level), i, j);
        }
    };
    for (int row = -1; row <= shape.rows; ++row) {
        for (int column = -1; column <= shape.columns; ++column) {
            if (column < 0 || row < 0 || column == shape.columns || row == shape.rows || !isKnown(grid.at(column, row)))
                spreadFrom(column, row, -HUGE_VAL);
        }
    }
    while (!shore.empty()) {
        const auto [level, column, row] = shore.top();
        shore.pop();
        spreadFrom(column, row, level);
    }
    return grid;
}

} // namespace

std::vector<double> sortedSample(std::span<const double> values)
{
    std::vector<double> sample;
    for (const std::size_t k : spreadSample(values.size(), sampleSize)) {
        if (isKnown(values[k]))
            sample.push_back(values[k]);
    }
    double least = HUGE_VAL;
    double greatest = -HUGE_VAL;
    for (const double value : values) {
        least = value < least ? value : least;
        greatest = value > greatest ? value : greatest;
    }
    if (values.size() > sampleSize && least <= greatest)
        sample.insert(sample.end(), {least, greatest});
    std::ranges::sort(sample);
    return sample;
}

GridPyramid::GridPyramid(std::shared_ptr<const Grid> grid)
    : m_grid(std::move(grid)), m_sorted(sortedSample(m_grid->values))
{
    constexpr int coarsest = 64;
    constexpr std::size_t mostFlooded = 100'000;
    for (std::size_t index = 0;; ++index) {
        m_slopes.push_back(rmsSlope(level(index)));
        if (m_brim.values.empty() && level(index).shape.size() <= mostFlooded)
            m_brim = flooded(level(index));
        if (std::max(level(index).shape.columns, level(index).shape.rows) <= coarsest)
            break;
        m_coarser.push_back(halved(level(index), 2));
    }
}

std::size_t GridPyramid::levelFor(double step) const
{
    std::size_t index = 0;
    while (index < m_coarser.size() &&
           std::max(m_coarser[index].shape.stepX, m_coarser[index].shape.stepY) <= 1.4 * step)
        ++index;
    return index;
}

Grid GridPyramid::view(const GridShape& shape) const
{
    return resampled(level(levelFor(shape.stepX)), shape);
}

} // namespace isogal
