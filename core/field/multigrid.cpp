#include "core/field/multigrid.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"

#include <Eigen/SparseCholesky>

#include <numeric>

namespace isogal {
namespace {

using Vector = std::vector<double>;

double dot(const Vector& a, const Vector& b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

void multiply(const StencilMatrix& matrix, const Vector& x, Vector& product)
{
    parallelFor(matrix.rows(), [&](std::size_t index) {
        const int row = static_cast<int>(index);
        for (int column = 0; column < matrix.columns(); ++column)
            product[matrix.vectorIndex(column, row)] = matrix.rowTimes(column, row, x);
    });
}

/// One Gauss-Seidel sweep. Alternate bands of rows do not touch, so they run in parallel with the same result on any
/// number of threads. The backward sweep mirrors the forward one, which keeps the preconditioner symmetric.
void relax(const StencilMatrix& matrix, const Vector& rightSide, Vector& x, bool forward)
{
    constexpr int bandRows = 16;
    const int bands = (matrix.rows() + bandRows - 1) / bandRows;
    for (const int parity : {forward ? 0 : 1, forward ? 1 : 0}) {
        parallelFor((bands + 1 - parity) / 2, [&](std::size_t pair) {
            const int first = (2 * static_cast<int>(pair) + parity) * bandRows;
            const int count = std::min(bandRows, matrix.rows() - first);
            for (int j = 0; j < count; ++j) {
                const int row = first + (forward ? j : count - 1 - j);
                for (int i = 0; i < matrix.columns(); ++i) {
                    const int column = forward ? i : matrix.columns() - 1 - i;
                    const std::size_t k = matrix.vectorIndex(column, row);
                    const double perDiagonal = 1 / matrix.at(column, row)[StencilMatrix::slot(0, 0)];
                    x[k] += (rightSide[k] - matrix.rowTimes(column, row, x)) * perDiagonal;
                }
            }
        });
    }
}

/// Calls visit(fine index, coarse index, weight). Halving a quadratic spline's cells is exact with the weights 3/4 and
/// 1/4 along each axis (Chaikin's rule).
template<class Visit>
void forEachRefinementWeight(const StencilMatrix& fine, const StencilMatrix& coarse, Visit visit)
{
    for (int row = 0; row < fine.rows(); ++row) {
        const double south = row % 2 == 0 ? 0.75 : 0.25;
        for (int column = 0; column < fine.columns(); ++column) {
            const double west = column % 2 == 0 ? 0.75 : 0.25;
            const std::size_t k = fine.vectorIndex(column, row);
            const std::size_t below = coarse.vectorIndex(column / 2, row / 2);
            const std::size_t above = coarse.vectorIndex(column / 2, row / 2 + 1);
            visit(k, below, south * west);
            visit(k, below + 1, south * (1 - west));
            visit(k, above, (1 - south) * west);
            visit(k, above + 1, (1 - south) * (1 - west));
        }
    }
}

class VCycle {
public:
    explicit VCycle(const std::vector<StencilMatrix>& levels) : m_levels(levels)
    {
        for (const StencilMatrix& level : levels) {
            const Vector zeros(level.vectorSize());
            m_work.push_back({zeros, zeros, zeros});
        }
        factorise(levels.back());
    }

    const Vector& apply(const Vector& residual)
    {
        m_work.front().rightSide = residual;
        descend(0);
        return m_work.front().x;
    }

private:
    struct Work {
        Vector rightSide;
        Vector x;
        Vector product;
    };

    void factorise(const StencilMatrix& matrix)
    {
        const int size = static_cast<int>(matrix.vectorSize());
        std::vector<Eigen::Triplet<double>> entries;
        for (int row = -stencilReach; row < matrix.rows() + stencilReach; ++row) {
            for (int column = -stencilReach; column < matrix.columns() + stencilReach; ++column) {
                const int k = static_cast<int>(matrix.vectorIndex(column, row));
                if (row < 0 || column < 0 || row >= matrix.rows() || column >= matrix.columns()) {
                    entries.emplace_back(k, k, 1.0);
                    continue;
                }
                for (int north = -stencilReach; north <= stencilReach; ++north) {
                    for (int east = -stencilReach; east <= stencilReach; ++east) {
                        if (const double value = matrix.at(column, row)[StencilMatrix::slot(east, north)]; value != 0)
                            entries.emplace_back(k, static_cast<int>(matrix.vectorIndex(column + east, row + north)),
                                                 value);
                    }
                }
            }
        }
        Eigen::SparseMatrix<double> sparse(size, size);
        sparse.setFromTriplets(entries.begin(), entries.end());
        m_coarsest.compute(sparse);
    }

    void descend(std::size_t level)
    {
        Work& work = m_work[level];
        if (level + 1 == m_levels.size()) {
            const auto size = std::ssize(work.x);
            Eigen::VectorXd::Map(work.x.data(), size) =
                m_coarsest.solve(Eigen::VectorXd::Map(work.rightSide.data(), size));
            return;
        }
        const StencilMatrix& matrix = m_levels[level];
        Work& coarse = m_work[level + 1];
        const int sweeps = level == 0 ? 2 : 4; // coarse sweeps are cheap, and stations weigh more there
        std::ranges::fill(work.x, 0);
        for (int sweep = 0; sweep < sweeps; ++sweep)
            relax(matrix, work.rightSide, work.x, true);
        multiply(matrix, work.x, work.product);
        std::ranges::fill(coarse.rightSide, 0);
        forEachRefinementWeight(matrix, m_levels[level + 1], [&](std::size_t k, std::size_t parent, double weight) {
            coarse.rightSide[parent] += weight * (work.rightSide[k] - work.product[k]);
        });
        descend(level + 1);
        forEachRefinementWeight(matrix, m_levels[level + 1], [&](std::size_t k, std::size_t parent, double weight) {
            work.x[k] += weight * coarse.x[parent];
        });
        for (int sweep = 0; sweep < sweeps; ++sweep)
            relax(matrix, work.rightSide, work.x, false);
    }

    const std::vector<StencilMatrix>& m_levels;
    std::vector<Work> m_work;
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> m_coarsest;
};

} // namespace

StencilMatrix::StencilMatrix(int columns, int rows)
    : m_columns(columns), m_rows(rows), m_stencils(static_cast<std::size_t>(columns) * rows)
{
}

double StencilMatrix::rowTimes(int column, int row, const std::vector<double>& x) const
{
    const double* w = at(column, row).data();
    const auto alongRow = [&](int north) {
        const double* v = &x[vectorIndex(column - stencilReach, row + north)];
        const double* c = w + slot(-stencilReach, north);
        return (c[0] * v[0] + c[4] * v[4] + c[2] * v[2]) + (c[1] * v[1] + c[3] * v[3]);
    };
    return ((alongRow(-2) + alongRow(-1)) + (alongRow(1) + alongRow(2))) + alongRow(0);
}

std::vector<double> solveByMultigrid(const std::vector<StencilMatrix>& levels, const std::vector<double>& rightSide,
                                     Feedback& feedback)
{
    constexpr int mostIterations = 1000;
    constexpr double tolerance = 1e-6; // largest change in one step, over the largest coefficient
    VCycle cycle(levels);
    Vector x(rightSide.size());
    Vector residual = rightSide;
    Vector direction = cycle.apply(residual);
    Vector product(x.size());
    double energy = dot(residual, direction);
    for (int iteration = 0; iteration < mostIterations && std::isfinite(energy); ++iteration) {
        if (energy == 0)
            return x;
        multiply(levels.front(), direction, product);
        const double step = energy / dot(direction, product);
        double change = 0;
        double size = 0;
        for (std::size_t k = 0; k < x.size(); ++k) {
            x[k] += step * direction[k];
            residual[k] -= step * product[k];
            change = std::max(change, std::abs(step * direction[k]));
            size = std::max(size, std::abs(x[k]));
        }
        if (change <= tolerance * size && std::isfinite(step))
            return x;
        feedback.advance(std::log(change / size) / std::log(tolerance));
        const Vector& preconditioned = cycle.apply(residual);
        const double previous = std::exchange(energy, dot(residual, preconditioned));
        for (std::size_t k = 0; k < x.size(); ++k)
            direction[k] = preconditioned[k] + energy / previous * direction[k];
    }
    throw Error(Text::tr("Gridding did not converge. Try a larger cell or some tension."));
}

} // namespace isogal
