#include "core/field/transforms/blanks.h"

#include "core/base/parallel.h"

namespace isogal {
namespace {

/// Gauss-Seidel sweeps towards a plate under slight tension, with the grid mirrored at its edges.
void relaxBlanks(Grid& grid, const std::vector<std::pair<int, int>>& blanks, int sweeps)
{
    constexpr double tension = 0.2;
    const GridShape& shape = grid.shape;
    const auto mirrored = [](int index, int count) {
        return std::clamp(index < 0 ? -1 - index : index >= count ? 2 * count - 1 - index : index, 0, count - 1);
    };
    const auto step = [&](int column, int row, const auto& at) {
        const double near = at(-1, 0) + at(1, 0) + at(0, -1) + at(0, 1);
        const double bending = 20 * at(0, 0) - 8 * near + 2 * (at(-1, -1) + at(1, -1) + at(-1, 1) + at(1, 1)) +
                               at(-2, 0) + at(2, 0) + at(0, -2) + at(0, 2);
        grid.at(column, row) -= 1.3 * (bending + tension * (4 * at(0, 0) - near)) / (20 + 4 * tension);
    };
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        for (std::size_t k = 0; k < blanks.size(); ++k) {
            const std::pair<int, int> node = blanks[sweep % 2 == 0 ? k : blanks.size() - 1 - k];
            const int column = node.first;
            const int row = node.second;
            if (column >= 2 && row >= 2 && column < shape.columns - 2 && row < shape.rows - 2)
                step(column, row, [&](int i, int j) { return grid.at(column + i, row + j); });
            else
                step(column, row, [&](int i, int j) {
                    return grid.at(mirrored(column + i, shape.columns), mirrored(row + j, shape.rows));
                });
        }
    }
}

} // namespace

Grid halved(const Grid& grid, int fewestKnown)
{
    const GridShape& fine = grid.shape;
    Grid coarse{{fine.node(0.5, 0.5), 2 * fine.stepX, 2 * fine.stepY, (fine.columns + 1) / 2, (fine.rows + 1) / 2},
                {},
                grid.crs};
    coarse.values.resize(coarse.shape.size());
    parallelFor(coarse.shape.rows, [&](std::size_t index) {
        const int row = static_cast<int>(index);
        for (int column = 0; column < coarse.shape.columns; ++column) {
            double sum = 0;
            int count = 0;
            for (int k = 0; k < 4; ++k) {
                const double value =
                    grid.at(std::min(2 * column + k % 2, fine.columns - 1), std::min(2 * row + k / 2, fine.rows - 1));
                sum += knownOr(value, 0);
                count += isKnown(value) ? 1 : 0;
            }
            coarse.at(column, row) = count >= fewestKnown ? sum / count : missing;
        }
    });
    return coarse;
}

void fillBlanks(Grid& grid)
{
    if (std::ranges::all_of(grid.values, [](double value) { return isKnown(value); }))
        return;
    std::vector<std::pair<int, int>> blanks;
    for (int row = 0; row < grid.shape.rows; ++row) {
        for (int column = 0; column < grid.shape.columns; ++column) {
            if (!isKnown(grid.at(column, row)))
                blanks.emplace_back(column, row);
        }
    }
    if (blanks.size() == grid.values.size())
        return;
    // The broad shape comes from a coarser grid, so that a few sweeps on this one suffice.
    Grid coarse = halved(grid, 1);
    fillBlanks(coarse);
    coarse.shape = {.columns = coarse.shape.columns, .rows = coarse.shape.rows};
    const Extent within{0, coarse.shape.columns - 1.0, 0, coarse.shape.rows - 1.0};
    for (const auto& [column, row] : blanks)
        grid.at(column, row) = coarse.sample(within.nearestTo({column / 2.0 - 0.25, row / 2.0 - 0.25}));
    constexpr double affordable = 1e7; // updates of a node
    relaxBlanks(grid, blanks,
                static_cast<int>(std::clamp(affordable / static_cast<double>(blanks.size()), 16.0, 200.0)));
}

} // namespace isogal
