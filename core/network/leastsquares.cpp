#include "core/network/leastsquares.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/units.h"

#include <Eigen/SparseCholesky>

namespace isogal {
namespace {

using Matrix = Eigen::SparseMatrix<double>;
using Factor = Eigen::SimplicialLDLT<Matrix>;

/// The entries of a factorised matrix's inverse on the pattern of its factor, which holds that of the matrix.
class SparseInverse {
public:
    SparseInverse(const Factor& factor, Feedback& feedback)
        : m_lower(factor.matrixL().nestedExpression()), m_place(factor.permutationP().indices()),
          m_below(m_lower.nonZeros()), m_diagonal(m_lower.cols())
    {
        const Eigen::VectorXd pivots = factor.vectorD();
        const int* starts = m_lower.outerIndexPtr();
        const int* rows = m_lower.innerIndexPtr();
        const double* values = m_lower.valuePtr();
        for (int column = static_cast<int>(m_lower.cols()) - 1; column >= 0; --column) {
            const int end = starts[column + 1];
            for (int a = starts[column]; a < end; ++a) {
                m_below[a] -= values[a] * m_diagonal[rows[a]];
                const int* found = rows + starts[rows[a]];
                for (int b = a + 1; b < end; ++b, ++found) {
                    if (*found != rows[b])
                        found = std::lower_bound(found, rows + starts[rows[a] + 1], rows[b]);
                    m_below[a] -= values[b] * m_below[found - rows];
                    m_below[b] -= values[a] * m_below[found - rows];
                }
            }
            m_diagonal[column] = 1 / pivots[column];
            for (int a = starts[column]; a < end; ++a)
                m_diagonal[column] -= values[a] * m_below[a];
            feedback.throwIfCancelled();
        }
    }

    /// For two unknowns that share an equation.
    [[nodiscard]] double at(int first, int second) const
    {
        const auto [column, row] = std::minmax(m_place[first], m_place[second]);
        if (column == row)
            return m_diagonal[column];
        const int* rows = m_lower.innerIndexPtr();
        const int* starts = m_lower.outerIndexPtr();
        return m_below[std::lower_bound(rows + starts[column], rows + starts[column + 1], row) - rows];
    }

private:
    const Matrix& m_lower;
    Eigen::VectorXi m_place;
    std::vector<double> m_below;
    std::vector<double> m_diagonal;
};

} // namespace

struct LeastSquares::Factorisation {
    explicit Factorisation(const Matrix& normal) : factor(normal), pivots(factor.vectorD()) {}

    /// The inverse of the lower factor times the sum of the terms, in the factor's order of unknowns.
    [[nodiscard]] Sparse solveForward(std::span<const Term> terms) const
    {
        const Matrix& lower = factor.matrixL().nestedExpression();
        std::vector<double> values(lower.cols());
        std::vector<bool> isReached(lower.cols());
        Sparse result;
        for (const Term& term : terms) {
            int column = factor.permutationP().indices()[term.unknown];
            values[column] += term.coefficient;
            // A value reaches only its ancestors in the elimination tree, where a column's parent is its first row.
            while (!isReached[column]) {
                isReached[column] = true;
                result.push_back({column, 0});
                if (const Matrix::InnerIterator parent(lower, column); parent)
                    column = parent.index();
            }
        }
        std::ranges::sort(result, {}, &Term::unknown);
        for (Term& term : result) {
            const double value = term.coefficient = values[term.unknown];
            for (Matrix::InnerIterator entry(lower, term.unknown); entry; ++entry)
                values[entry.index()] -= value * entry.value();
        }
        return result;
    }

    Factor factor;
    Eigen::VectorXd pivots;
};

std::vector<std::vector<double>> LeastSquares::Solution::inverseColumns(std::span<const Term> columns) const
{
    constexpr std::size_t lanes = 8; // columns that share one pass over the factor
    using Row = Eigen::Array<double, lanes, 1>;
    const Matrix& lower = factorisation->factor.matrixL().nestedExpression();
    const auto& places = factorisation->factor.permutationP().indices();
    std::vector<std::vector<double>> result;
    std::vector<Row> rows;
    for (std::size_t first = 0; first < columns.size(); first += lanes) {
        const auto batch = columns.subspan(first, std::min(lanes, columns.size() - first));
        rows.assign(lower.cols(), Row::Zero());
        for (int lane = 0; lane < std::ssize(batch); ++lane) {
            for (const auto& [row, value] : factorisation->solveForward(batch.subspan(lane, 1)))
                rows[row][lane] = 1 / factorisation->pivots[row] * value;
        }
        for (auto column = lower.cols() - 1; column >= 0; --column) {
            Row sum = rows[column];
            for (Matrix::InnerIterator entry(lower, column); entry; ++entry)
                sum -= entry.value() * rows[entry.index()];
            rows[column] = sum;
        }
        for (int lane = 0; lane < std::ssize(batch); ++lane) {
            std::vector<double>& column = result.emplace_back(values.size());
            for (int unknown = 0; unknown < std::ssize(column); ++unknown)
                column[unknown] = rows[places[unknown]][lane];
        }
    }
    return result;
}

LeastSquares::Sparse LeastSquares::Solution::whitened(std::span<const Term> terms) const
{
    Sparse half = factorisation->solveForward(terms);
    for (Term& term : half)
        term.coefficient /= std::sqrt(factorisation->pivots[term.unknown]);
    return half;
}

double LeastSquares::dot(const Sparse& a, const Sparse& b)
{
    double sum = 0;
    for (auto i = a.begin(), j = b.begin(); i != a.end() && j != b.end();) {
        if (i->unknown == j->unknown)
            sum += (i++)->coefficient * (j++)->coefficient;
        else
            ++(i->unknown < j->unknown ? i : j);
    }
    return sum;
}

int LeastSquares::addUnknowns(int count)
{
    m_unknowns += count;
    return m_unknowns - count;
}

std::size_t LeastSquares::addEquation(std::span<const Term> terms, double observed, double sd)
{
    m_terms.insert(m_terms.end(), terms.begin(), terms.end());
    m_starts.push_back(m_terms.size());
    m_observed.push_back(observed);
    m_weights.push_back(1 / square(sd));
    return m_observed.size() - 1;
}

std::span<const LeastSquares::Term> LeastSquares::termsOf(std::size_t equation) const
{
    return std::span(m_terms).subspan(m_starts[equation], m_starts[equation + 1] - m_starts[equation]);
}

LeastSquares::Solution LeastSquares::solve(Feedback& feedback) const
{
    // One idle unknown more spares Eigen the empty matrix of a network in which every station is fixed.
    std::vector<Eigen::Triplet<double>> entries{{m_unknowns, m_unknowns, 1.0}};
    Eigen::VectorXd rightSide = Eigen::VectorXd::Zero(m_unknowns + 1);
    for (std::size_t k = 0; k < m_observed.size(); ++k) {
        for (const Term& a : termsOf(k)) {
            rightSide[a.unknown] += m_weights[k] * a.coefficient * m_observed[k];
            for (const Term& b : termsOf(k)) {
                if (b.unknown <= a.unknown)
                    entries.emplace_back(a.unknown, b.unknown, m_weights[k] * a.coefficient * b.coefficient);
            }
        }
    }
    Matrix normal(m_unknowns + 1, m_unknowns + 1);
    normal.setFromTriplets(entries.begin(), entries.end());
    Solution solution;
    solution.factorisation = std::make_shared<const Factorisation>(normal);
    const Factor& factor = solution.factorisation->factor;
    if (factor.info() != Eigen::Success || !(factor.vectorD().minCoeff() > 0))
        throw Error(
            "no-unique-solution",
            Text::tr("The network's equations have no unique solution. Look for errors stated absurdly small or "
                     "large."));
    const Eigen::VectorXd values = factor.solve(rightSide);
    const SparseInverse inverse(factor, feedback);

    solution.values.assign(values.begin(), values.end() - 1);
    for (int unknown = 0; unknown < m_unknowns; ++unknown)
        solution.variances.push_back(inverse.at(unknown, unknown));
    for (std::size_t k = 0; k < m_observed.size(); ++k) {
        double residual = m_observed[k];
        double variance = 0;
        for (const Term& a : termsOf(k)) {
            residual -= a.coefficient * values[a.unknown];
            for (const Term& b : termsOf(k))
                variance += a.coefficient * b.coefficient * inverse.at(a.unknown, b.unknown);
        }
        solution.residuals.push_back(residual);
        solution.redundancies.push_back(std::clamp(1 - m_weights[k] * variance, 0.0, 1.0));
        solution.weightedSquares += m_weights[k] * square(residual);
    }
    solution.degreesOfFreedom = static_cast<int>(m_observed.size()) - m_unknowns;
    return solution;
}

} // namespace isogal
