#include "core/field/transforms/polynomial.h"

#include "core/base/parallel.h"

#include <Eigen/Cholesky>

namespace isogal {
namespace {

/// A column for each node. Legendre's polynomials keep the normal equations well conditioned, where powers would not.
Eigen::MatrixXd legendreAlong(int count, int degree)
{
    Eigen::MatrixXd basis(degree + 1, count);
    for (int k = 0; k < count; ++k) {
        for (int order = 0; order <= degree; ++order)
            basis(order, k) = std::legendre(order, count > 1 ? 2.0 * k / (count - 1) - 1 : 0);
    }
    return basis;
}

} // namespace

std::vector<double> polynomialTrend(const Grid& grid, int degree)
{
    const GridShape& shape = grid.shape;
    const Eigen::MatrixXd east = legendreAlong(shape.columns, degree);
    const Eigen::MatrixXd north = legendreAlong(shape.rows, degree);
    std::vector<std::pair<int, int>> orders;
    for (int j = 0; j <= degree; ++j) {
        for (int i = 0; i + j <= degree; ++i)
            orders.emplace_back(i, j);
    }
    const Eigen::Index size = std::ssize(orders);
    Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(size, size);
    Eigen::VectorXd right = Eigen::VectorXd::Zero(size);
    for (int row = 0; row < shape.rows; ++row) {
        const auto line = Eigen::ArrayXd::Map(&grid.values[shape.index(0, row)], shape.columns);
        const Eigen::MatrixXd known = east * (!line.isNaN()).cast<double>().matrix().asDiagonal();
        const Eigen::MatrixXd products = known.lazyProduct(east.transpose());
        const Eigen::VectorXd moments = east * line.isNaN().select(0, line).matrix();
        for (Eigen::Index a = 0; a < size; ++a) {
            right[a] += moments[orders[a].first] * north(orders[a].second, row);
            for (Eigen::Index b = 0; b < size; ++b)
                normal(a, b) += products(orders[a].first, orders[b].first) * north(orders[a].second, row) *
                                north(orders[b].second, row);
        }
    }
    // Where the nodes leave a term undetermined, this takes it as 0.
    normal.diagonal().array() += 1e-14 * normal(0, 0);
    const Eigen::VectorXd coefficients = normal.llt().solve(right);
    std::vector<double> values(shape.size());
    parallelFor(shape.rows, [&](std::size_t index) {
        const int row = static_cast<int>(index);
        Eigen::VectorXd alongRow = Eigen::VectorXd::Zero(degree + 1);
        for (Eigen::Index a = 0; a < size; ++a)
            alongRow[orders[a].first] += coefficients[a] * north(orders[a].second, row);
        for (int column = 0; column < shape.columns; ++column)
            values[shape.index(column, row)] = east.col(column).dot(alongRow);
    });
    return values;
}

} // namespace isogal
