#include "core/seismic/structure/horizonmap.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/seismic/structure/faultedmesh.h"

namespace isogal {

namespace {

GridShape horizonLatticeOver(std::span<const Point> points, double wantedCell)
{
    Extent extent;
    extent.include(points);
    const double cell = knownOr(wantedCell, roundStep(std::max(extent.width(), extent.height()) / 150));
    const Point origin{cell * std::floor(extent.west / cell), cell * std::floor(extent.south / cell)};
    const double columns = std::ceil((extent.east - origin.x) / cell) + 1;
    const double rows = std::ceil((extent.north - origin.y) / cell) + 1;
    if (columns * rows > 4e6)
        throw Error("grid-too-large",
                    Text::tr("A cell of %1 m would give the horizon over four million nodes. Choose a larger one.")
                        .arg(compact(cell, 3)));
    return {origin, cell, cell, static_cast<int>(columns), static_cast<int>(rows)};
}

/// A Gaussian as diffusion, which can stop at faults and blanks.
class FaultedSmoother {
public:
    FaultedSmoother(const Grid& grid, const Faults& faults, double deviation)
        : m_passes(static_cast<int>(std::ceil(2 * square(deviation)))),
          m_rate(square(deviation) / (2 * std::max(m_passes, 1)))
    {
        const GridShape& shape = grid.shape;
        for (int row = 0; row < shape.rows; ++row) {
            for (int column = 0; column < shape.columns; ++column) {
                for (int up = 0; up < 2; ++up) {
                    const int nextColumn = column + 1 - up;
                    const int nextRow = row + up;
                    if (nextColumn < shape.columns && nextRow < shape.rows &&
                        isKnown(grid.at(column, row) + grid.at(nextColumn, nextRow)) &&
                        !faults.part(shape.node(column, row), shape.node(nextColumn, nextRow)))
                        m_links[up].emplace_back(shape.index(column, row), shape.index(nextColumn, nextRow));
                }
            }
        }
    }

    [[nodiscard]] std::vector<double> operator()(std::vector<double> values, const Feedback& feedback) const
    {
        std::vector<double> old;
        for (int pass = 0; pass < 2 * m_passes; ++pass) {
            feedback.throwIfCancelled();
            old = values;
            for (const auto& [from, to] : m_links[pass % 2]) {
                const double flow = m_rate * (old[from] - old[to]);
                values[from] -= flow;
                values[to] += flow;
            }
        }
        return values;
    }

private:
    int m_passes;
    double m_rate;
    std::array<std::vector<std::pair<std::size_t, std::size_t>>, 2> m_links;
};

} // namespace

HorizonMap mapHorizon(std::span<const Point> points, std::span<const double> values, const HorizonMapOptions& options,
                      Feedback& feedback)
{
    if (delaunayTrianglesOf(points).empty())
        throw Error("picks-span-no-area",
                    Text::tr("A map needs picks that span an area: two or more lines, or one that bends."));
    const GridShape shape = horizonLatticeOver(points, options.cell);
    const Faults faults(options.faults);
    const FaultedMesh mesh(points, faults, shape);
    HorizonMap map{{shape, mesh.interpolate(values)}, {}, mesh.triangles()};
    if (std::ranges::none_of(map.grid.values, isKnown))
        throw Error(
            "picks-span-no-area",
            Text::tr(
                "The picks span no node of a grid with cells of %1 m. Pick on another line, or choose a smaller cell.")
                .arg(compact(shape.stepX, 3)));
    const FaultedSmoother smooth(map.grid, faults, options.smoothing);
    Grid trial{shape, smooth(map.grid.values, feedback)};
    for (int pass = 0; pass <= options.mostPasses; ++pass) {
        std::vector<double> misfits(points.size());
        for (std::size_t k = 0; k < points.size(); ++k)
            misfits[k] = knownOr(values[k] - faults.sample(trial, points[k]), 0);
        const double misfit = rootMeanSquare(misfits);
        if (pass > 0 && misfit > 0.999 * map.passMisfits.back())
            break;
        map.grid = trial;
        map.passMisfits.push_back(misfit);
        if (misfit <= options.targetMisfit)
            break;
        std::ranges::transform(trial.values, smooth(mesh.interpolate(misfits), feedback), trial.values.begin(),
                               std::plus());
    }
    return map;
}

} // namespace isogal
