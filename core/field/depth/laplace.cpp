#include "core/field/depth/laplace.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <Eigen/SparseCholesky>

namespace isogal {

LaplaceSolution solveLaplace(const LaplaceMesh& mesh)
{
    const GridShape& shape = mesh.field.shape;
    const auto isMasked = [&](std::size_t node) { return !mesh.isMasked.empty() && mesh.isMasked[node]; };
    LaplaceSolution solution{mesh.field, 0, 0};
    std::vector<int> unknownOf(shape.size(), -1);
    std::vector<Eigen::Triplet<double>> entries;
    std::vector<double> known;
    const auto add = [&](std::size_t node, double weight) {
        if (isKnown(mesh.field.values[node])) {
            known.back() -= weight * mesh.field.values[node];
            return;
        }
        unknownOf[node] = unknownOf[node] < 0 ? solution.unknowns++ : unknownOf[node];
        entries.emplace_back(solution.equations, unknownOf[node], weight);
    };
    for (int row = 1; row + 1 < shape.rows; ++row) {
        for (int column = 1; column + 1 < shape.columns; ++column) {
            bool touchesBody = false;
            for (int k = 0; k < 9; ++k)
                touchesBody = touchesBody || isMasked(shape.index(column + k % 3 - 1, row + k / 3 - 1));
            for (int slant = 0; slant < 2 && !touchesBody; ++slant, ++solution.equations) {
                const double weight = slant == 0 ? 1 : mesh.diagonalWeight;
                known.push_back(0);
                add(shape.index(column, row), -4 * weight);
                for (const int side : {-1, 1}) {
                    add(shape.index(column + side, row + slant * side), weight);
                    add(shape.index(column - slant * side, row + side), weight);
                }
            }
        }
    }

    Eigen::SparseMatrix<double> matrix(solution.equations, solution.unknowns);
    matrix.setFromTriplets(entries.begin(), entries.end());
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> normal;
    normal.setShift(1e-14); // a mask can leave a few nodes with too few equations
    normal.compute(matrix.transpose() * matrix);
    if (normal.info() != Eigen::Success)
        throw Error("no-unique-solution",
                    Text::tr("Laplace's equations have no single solution on this mesh. Make it shallower."));
    const Eigen::Map<const Eigen::VectorXd> right(known.data(), solution.equations);
    Eigen::VectorXd values = Eigen::VectorXd::Zero(solution.unknowns);
    // Refinement wins back the digits that the normal equations lose.
    for (int pass = 0; pass < 3; ++pass)
        values += normal.solve(matrix.transpose() * (right - matrix * values));
    for (std::size_t node = 0; node < shape.size(); ++node) {
        if (isMasked(node) || unknownOf[node] >= 0)
            solution.field.values[node] = isMasked(node) ? missing : values[unknownOf[node]];
    }
    return solution;
}

} // namespace isogal
