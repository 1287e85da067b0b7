#include "core/field/multigrid.h"

#include "core/base/error.h"
#include "core/base/geometry.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/field/vector/kernels.h"

#include <Eigen/SparseCholesky>

#include <numeric>

namespace isogal {
namespace {

using Vector = std::vector<double>;

constexpr int bandRows = 32;

int bandCount(const StencilMatrix& matrix)
{
    return (matrix.rows() + bandRows - 1) / bandRows;
}

/// Calls body(first row, end row) for bands in parallel, and returns their results in order.
template<class Body>
auto overBands(const StencilMatrix& matrix, Body body)
{
    std::vector<decltype(body(0, 0))> results(bandCount(matrix));
    parallelFor(results.size(), [&](std::size_t band) {
        const int first = static_cast<int>(band) * bandRows;
        results[band] = body(first, std::min(first + bandRows, matrix.rows()));
    });
    return results;
}

/// One row of the product with @p x, by column.
/// @param takes  of an offset, whether its coupling counts
template<class Takes>
void multiplyRow(const StencilMatrix& matrix, int row, const Vector& x, Takes takes, double* product)
{
    std::array<LinePair, StencilMatrix::width * StencilMatrix::width> pairs{};
    std::size_t count = 0;
    for (int north = -stencilReach; north <= stencilReach; ++north) {
        for (int east = -stencilReach; east <= stencilReach; ++east) {
            if (takes(east, north))
                pairs[count++] = {matrix.couplings(row, east, north), &x[matrix.vectorIndex(east, row + north)]};
        }
    }
    sumProducts(std::span(pairs).first(count), {product, static_cast<std::size_t>(matrix.columns())});
}

void multiply(const StencilMatrix& matrix, const Vector& x, Vector& product)
{
    overBands(matrix, [&](int first, int end) {
        for (int row = first; row < end; ++row)
            multiplyRow(
                matrix, row, x, [](int, int) { return true; }, &product[matrix.vectorIndex(0, row)]);
        return 0;
    });
}

double dot(const StencilMatrix& matrix, const Vector& a, const Vector& b)
{
    const Vector parts = overBands(matrix, [&](int first, int end) {
        const std::size_t start = matrix.vectorIndex(0, first);
        const auto count = static_cast<Eigen::Index>(matrix.vectorIndex(0, end) - start);
        return Eigen::VectorXd::Map(&a[start], count).dot(Eigen::VectorXd::Map(&b[start], count));
    });
    return std::accumulate(parts.begin(), parts.end(), 0.0);
}

/// Gauss-Seidel along one row. Only the two coefficients just updated have to be taken one by one.
/// @param way  1 for eastward, −1 for westward
void relaxRow(const StencilMatrix& matrix, int row, int way, const Vector& rightSide, Vector& x, Vector& others)
{
    multiplyRow(
        matrix, row, x, [way](int east, int north) { return north != 0 || east * way > 0; }, others.data());
    const double* diagonal = matrix.couplings(row, 0, 0);
    const double* toLast = matrix.couplings(row, -way, 0);
    const double* toLastButOne = matrix.couplings(row, -2 * way, 0);
    const double* right = &rightSide[matrix.vectorIndex(0, row)];
    double* own = &x[matrix.vectorIndex(0, row)];
    double last = 0;
    double lastButOne = 0;
    for (int left = matrix.columns(), k = way > 0 ? 0 : left - 1; left > 0; --left, k += way) {
        const double perDiagonal = 1 / diagonal[k];
        own[k] = (right[k] - others[k] - toLastButOne[k] * lastButOne) * perDiagonal - toLast[k] * perDiagonal * last;
        lastButOne = std::exchange(last, own[k]);
    }
}

/// Alternate bands of rows do not touch, so they run in parallel with the same result on any number of threads. A band
/// gets two sweeps while it is in the cache. The backward pass mirrors the forward one, which keeps the preconditioner
/// symmetric.
void relaxTwice(const StencilMatrix& matrix, const Vector& rightSide, Vector& x, bool forward)
{
    for (const int parity : {forward ? 0 : 1, forward ? 1 : 0}) {
        parallelFor((bandCount(matrix) + 1 - parity) / 2, [&](std::size_t pair) {
            const int first = (2 * static_cast<int>(pair) + parity) * bandRows;
            const int count = std::min(bandRows, matrix.rows() - first);
            Vector others(matrix.columns());
            // The second sweep follows the first at a distance, which comes to the same as one after the other.
            for (int lead = 0; lead < count + stencilReach; ++lead) {
                for (const int j : {lead, lead - stencilReach}) {
                    if (j >= 0 && j < count)
                        relaxRow(matrix, first + (forward ? j : count - 1 - j), forward ? 1 : -1, rightSide, x, others);
                }
            }
        });
    }
}

// Halving a quadratic spline's cells is exact with the weights 3/4 and 1/4 along each axis (Chaikin's rule).

void restrictResidual(const StencilMatrix& fine, const Vector& rightSide, const Vector& product,
                      const StencilMatrix& coarse, Vector& restricted)
{
    const auto blend = [](double a, double b, double c, double d) { return 0.25 * (a + d) + 0.75 * (b + c); };
    overBands(coarse, [&](int first, int end) {
        Vector line(2 * coarse.columns() + 2);
        for (int row = first; row < end; ++row) {
            for (int column = 0; column < fine.columns(); ++column) {
                const auto at = [&](int north) {
                    const std::size_t k = fine.vectorIndex(column, std::min(2 * row + north, fine.rows()));
                    return rightSide[k] - product[k];
                };
                line[column + 2] = blend(at(-2), at(-1), at(0), at(1));
            }
            for (std::size_t column = 0; column < static_cast<std::size_t>(coarse.columns()); ++column)
                restricted[coarse.vectorIndex(0, row) + column] =
                    blend(line[2 * column], line[2 * column + 1], line[2 * column + 2], line[2 * column + 3]);
        }
        return 0;
    });
}

void addRefined(const StencilMatrix& coarse, const Vector& correction, const StencilMatrix& fine, Vector& x)
{
    overBands(fine, [&](int first, int end) {
        for (int row = first; row < end; ++row) {
            const double south = row % 2 == 0 ? 0.75 : 0.25;
            const double* below = &correction[coarse.vectorIndex(0, row / 2)];
            const double* above = &correction[coarse.vectorIndex(0, row / 2 + 1)];
            double* own = &x[fine.vectorIndex(0, row)];
            for (int column = 0; column < fine.columns(); ++column) {
                const int near = (column + 1) / 2;
                const int far = column - near + 1 - column % 2;
                own[column] += south * (0.75 * below[near] + 0.25 * below[far]) +
                               (1 - south) * (0.75 * above[near] + 0.25 * above[far]);
            }
        }
        return 0;
    });
}

class VCycle {
public:
    explicit VCycle(const std::vector<StencilMatrix>& levels) : m_levels(levels)
    {
        for (const StencilMatrix& level : levels) {
            const Vector zeros(level.vectorSize());
            m_work.push_back({m_work.empty() ? Vector() : zeros, zeros, zeros});
        }
        factorise(levels.back());
    }

    const Vector& apply(const Vector& residual)
    {
        descend(0, residual);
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
                        if (const double value = matrix.couplings(row, east, north)[column]; value != 0)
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

    void descend(std::size_t level, const Vector& rightSide)
    {
        Work& work = m_work[level];
        if (level + 1 == m_levels.size()) {
            const auto size = std::ssize(work.x);
            Eigen::VectorXd::Map(work.x.data(), size) = m_coarsest.solve(Eigen::VectorXd::Map(rightSide.data(), size));
            return;
        }
        const StencilMatrix& matrix = m_levels[level];
        Work& coarse = m_work[level + 1];
        const int passes = level < 2 ? 1 : 4; // coarse passes are cheap, and stations weigh more there
        std::ranges::fill(work.x, 0);
        for (int pass = 0; pass < passes; ++pass)
            relaxTwice(matrix, rightSide, work.x, true);
        multiply(matrix, work.x, work.product);
        restrictResidual(matrix, rightSide, work.product, m_levels[level + 1], coarse.rightSide);
        descend(level + 1, coarse.rightSide);
        addRefined(m_levels[level + 1], coarse.x, matrix, work.x);
        for (int pass = 0; pass < passes; ++pass)
            relaxTwice(matrix, rightSide, work.x, false);
    }

    const std::vector<StencilMatrix>& m_levels;
    std::vector<Work> m_work;
    Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> m_coarsest;
};

} // namespace

StencilMatrix::StencilMatrix(int columns, int rows) : m_columns(columns), m_rows(rows), m_lines(rows + stencilReach)
{
    for (int row = -stencilReach; row < 0; ++row)
        clearRow(row);
}

void StencilMatrix::clearRow(int row)
{
    m_lines[row + stencilReach].assign(stride() * (width * width / 2 + 1), 0);
}

std::vector<double> solveByMultigrid(const std::vector<StencilMatrix>& levels, const std::vector<double>& rightSide,
                                     Feedback& feedback)
{
    constexpr int mostIterations = 1000;
    constexpr double tolerance = 1e-5; // largest change in one step, over the largest coefficient
    VCycle cycle(levels);
    Vector x(rightSide.size());
    Vector residual = rightSide;
    Vector direction = cycle.apply(residual);
    Vector product(x.size());
    const StencilMatrix& matrix = levels.front();
    double energy = dot(matrix, residual, direction);
    for (int iteration = 0; iteration < mostIterations && std::isfinite(energy); ++iteration) {
        if (energy == 0)
            return x;
        multiply(matrix, direction, product);
        const double step = energy / dot(matrix, direction, product);
        const std::vector<Point> largest = overBands(matrix, [&](int first, int end) {
            Point changeAndSize{0, 0};
            for (std::size_t k = matrix.vectorIndex(0, first); k < matrix.vectorIndex(0, end); ++k) {
                x[k] += step * direction[k];
                residual[k] -= step * product[k];
                changeAndSize = {std::max(changeAndSize.x, std::abs(step * direction[k])),
                                 std::max(changeAndSize.y, std::abs(x[k]))};
            }
            return changeAndSize;
        });
        const double change = std::ranges::max(largest, {}, &Point::x).x;
        const double size = std::ranges::max(largest, {}, &Point::y).y;

        if (change <= tolerance * size && std::isfinite(step))
            return x;
        feedback.advance(std::log(change / size) / std::log(tolerance));
        const Vector& preconditioned = cycle.apply(residual);
        const double previous = std::exchange(energy, dot(matrix, residual, preconditioned));
        Eigen::Map<Eigen::VectorXd> next(direction.data(), std::ssize(x));
        next = Eigen::VectorXd::Map(preconditioned.data(), next.size()) + energy / previous * next;
    }
    throw Error("not-converged", Text::tr("Gridding did not converge. Try a larger cell or some tension."));
}

} // namespace isogal
