#include "core/field/sources/molodensky.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/sources/effectsum.h"

namespace isogal {
namespace {

/// The integral of 1/r over the plane less its sum over the other nodes of a unit lattice: −4 ζ(½) β(½).
constexpr double latticeShortfall = 3.900264920;

struct NodeShape {
    Point slope;
    double bend; ///< the Laplacian
};

NodeShape shapeAt(const Grid& grid, int column, int row)
{
    const int i = std::clamp(column, 1, grid.shape.columns - 2);
    const int j = std::clamp(row, 1, grid.shape.rows - 2);
    const double step = grid.shape.stepX;
    return {{(grid.at(i + 1, row) - grid.at(i - 1, row)) / (2 * step),
             (grid.at(column, j + 1) - grid.at(column, j - 1)) / (2 * step)},
            (grid.at(i + 1, j) + grid.at(i - 1, j) + grid.at(i, j + 1) + grid.at(i, j - 1) - 4 * grid.at(i, j)) /
                square(step)};
}

/// By how much the sum over a level lattice of unit masses overstates their sheet at a height above a node, in cells.
/// By Poisson's formula it is 2π Σ exp(−2π |n| height) over the lattice less its origin.
double latticeExcess(double height)
{
    const int reach = static_cast<int>(2.2 / height);
    double sum = 0;
    for (int i = 1; i <= reach; ++i) {
        for (int j = 0; j <= reach; ++j)
            sum += std::exp(-2 * pi * height * std::hypot(i, j));
    }
    return 8 * pi * sum;
}

/// The next term of the series: what the last one adds at each node from elsewhere on the ground, with the sign turned.
Grid nextTerm(const Grid& term, const Grid& ground, const EffectSum& sum, Feedback& feedback)
{
    const double step = ground.shape.stepX;
    Grid next{ground.shape, sum({}, term.values, feedback)};
    for (int row = 0; row < ground.shape.rows; ++row) {
        for (int column = 0; column < ground.shape.columns; ++column) {
            const NodeShape z = shapeAt(ground, column, row);
            const Point change = shapeAt(term, column, row).slope;
            const double cosineSquared = 1 / (1 + square(z.slope.x) + square(z.slope.y));
            // The node's own cell, which the sum leaves out.
            const double own = latticeShortfall * step * std::pow(cosineSquared, 1.5) *
                               (term.at(column, row) * z.bend / 4 + (change.x * z.slope.x + change.y * z.slope.y) / 2);
            next.at(column, row) = (own - square(step) * next.at(column, row)) / (2 * pi * cosineSquared);
        }
    }
    return next;
}

} // namespace

PlaneReduction reduceToPlane(const Grid& field, const Grid& ground, double level, Feedback& feedback)
{
    const GridShape& shape = ground.shape;
    if (shape.columns < 3 || shape.rows < 3)
        throw Error("grid-too-small", Text::tr("The grid is too small to reduce. Choose a smaller cell."));
    const double lowestPlane = ground.range().second + shape.stepX / 10;
    if (level < lowestPlane)
        throw Error("level-too-low",
                    Text::tr("Molodensky's method needs a plane above the highest ground: %1 m or more. Equivalent "
                             "sources can go lower.")
                        .arg(compact(std::ceil(lowestPlane))));
    feedback.begin(Text::tr("Reducing to the plane"));
    PlaneReduction reduction{field, {}, 0};
    Grid term = field;
    std::vector<Vector3> nodes;
    for (int row = 0; row < shape.rows; ++row) {
        for (int column = 0; column < shape.columns; ++column) {
            const Point slope = shapeAt(ground, column, row).slope;
            term.at(column, row) *= (1 + square(slope.x) + square(slope.y)) / (2 * pi);
            reduction.steepest =
                std::max(reduction.steepest, std::atan(std::hypot(slope.x, slope.y)) / radiansPerDegree);
            nodes.push_back({shape.node(column, row).x, shape.node(column, row).y, ground.at(column, row)});
        }
    }

    constexpr double tolerance = 1e-4; // of the first term
    constexpr std::size_t mostTerms = 40;
    const EffectSum onGround(nodes, nodes);
    const double first = rootMeanSquare(term.values);
    std::vector<double> density(nodes.size());
    for (double size = first; size > tolerance * first; size = rootMeanSquare(term.values)) {
        if (reduction.terms.size() == mostTerms || size > 2 * first)
            throw Error(
                "not-converged",
                Text::tr("Molodensky's series does not converge on ground as steep as %1°. Choose a larger cell, "
                         "or equivalent sources.")
                    .arg(fixed(reduction.steepest, 0)));
        feedback.advance(std::max(0.0, std::log(size / first) / std::log(tolerance)));
        std::transform(density.begin(), density.end(), term.values.begin(), density.begin(), std::plus());
        reduction.terms.push_back(term.values);
        term = nextTerm(term, ground, onGround, feedback);
    }

    std::vector<Vector3> above = nodes;
    for (Vector3& place : above)
        place.z = level;
    reduction.field.values = EffectSum(nodes, above)({}, density, feedback);
    for (std::size_t k = 0; k < nodes.size(); ++k)
        reduction.field.values[k] = square(shape.stepX) * reduction.field.values[k] -
                                    density[k] * latticeExcess((level - nodes[k].z) / shape.stepX);
    return reduction;
}

} // namespace isogal
