#include "core/field/sources/solvers.h"

#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/field/pointindex.h"
#include "core/field/scattered.h"
#include "core/field/sources/effectsum.h"

#include <Eigen/Cholesky>

#include <numeric>

namespace isogal {
namespace {

using Cholesky = Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>>;

/// Only its lower half.
Eigen::MatrixXd matrixAmong(const MirroredSources& layer, double ridge, std::span<const std::size_t> members)
{
    Eigen::MatrixXd matrix(std::ssize(members), std::ssize(members));
    for (Eigen::Index j = 0; j < matrix.cols(); ++j) {
        for (Eigen::Index i = j; i < matrix.rows(); ++i)
            matrix(i, j) = layer.influence(members[i], members[j]);
        matrix(j, j) += ridge;
    }
    return matrix;
}

/// Takes the stations in a shuffled order, and explains each by its nearest among those before it (Vecchia). The early
/// ones lie far apart, so all scales are covered.
class InverseFactor {
public:
    InverseFactor(const MirroredSources& layer, double ridge, Feedback& feedback) : m_rows(layer.stations.size())
    {
        const std::vector<std::size_t> order = shuffledIndices(m_rows.size());
        std::vector<Point> known;
        while (known.size() < order.size()) {
            const std::size_t first = known.size();
            for (std::size_t k = first; k < std::min(order.size(), first + first / 4 + 1); ++k)
                known.push_back({layer.stations[order[k]].x, layer.stations[order[k]].y});
            const PointIndex index(known);
            parallelFor(known.size() - first, [&](std::size_t offset) {
                feedback.throwIfCancelled();
                Row& row = m_rows[first + offset];
                for (const std::size_t k : index.nearestIndices(known[first + offset], neighbourCount)) {
                    if (k < first + offset)
                        row.members.push_back(order[k]);
                }
                row.members.push_back(order[first + offset]);
                Eigen::MatrixXd matrix = matrixAmong(layer, ridge, row.members);
                row.weights = Cholesky(matrix).matrixU().solve(Eigen::VectorXd::Unit(matrix.rows(), matrix.rows() - 1));
            });
        }
    }

    /// Nearly the solution for that right side.
    [[nodiscard]] Eigen::VectorXd operator()(const Eigen::VectorXd& rightSide) const
    {
        Eigen::VectorXd result = Eigen::VectorXd::Zero(rightSide.size());
        for (const Row& row : m_rows) {
            double sum = 0;
            for (Eigen::Index k = 0; k < row.weights.size(); ++k)
                sum += row.weights[k] * rightSide.data()[row.members[k]];
            for (Eigen::Index k = 0; k < row.weights.size(); ++k)
                result.data()[row.members[k]] += row.weights[k] * sum;
        }
        return result;
    }

private:
    static constexpr std::size_t neighbourCount = 100;

    struct Row {
        std::vector<std::size_t> members;
        Eigen::VectorXd weights;
    };

    std::vector<Row> m_rows;
};

Error unsolvable()
{
    return Error("no-unique-solution",
                 Text::tr("The equivalent sources cannot be fitted. Choose more damping or a smaller depth."));
}

} // namespace

std::vector<double> solveByCholesky(const MirroredSources& layer, double ridge, std::span<const double> values)
{
    std::vector<std::size_t> all(values.size());
    std::iota(all.begin(), all.end(), 0);
    Eigen::MatrixXd matrix = matrixAmong(layer, ridge, all);
    const Cholesky cholesky(matrix);
    if (cholesky.info() != Eigen::Success)
        throw unsolvable();
    const Eigen::VectorXd solution = cholesky.solve(Eigen::VectorXd::Map(values.data(), matrix.rows()));
    return {solution.begin(), solution.end()};
}

std::vector<double> missesLeftOut(const MirroredSources& layer, double ridge, std::span<const double> values,
                                  std::span<const std::size_t> members, std::size_t tested)
{
    // The tested come last, because the last block of the inverse needs only the last block of the factor.
    const std::vector<std::size_t> reversed(members.rbegin(), members.rend());
    Eigen::MatrixXd matrix = matrixAmong(layer, ridge, reversed);
    const Cholesky cholesky(matrix);
    std::vector<double> misses(tested, missing);
    if (cholesky.info() != Eigen::Success)
        return misses;
    Eigen::VectorXd solution(matrix.rows());
    std::ranges::transform(reversed, solution.begin(), [values](std::size_t k) { return values[k]; });
    cholesky.solveInPlace(solution);
    const Eigen::Index count = std::ssize(misses);
    const Eigen::MatrixXd inverse = matrix.bottomRightCorner(count, count)
                                        .triangularView<Eigen::Lower>()
                                        .solve(Eigen::MatrixXd::Identity(count, count));
    for (Eigen::Index k = 0; k < count; ++k)
        misses[k] = solution.tail(count)[k] / inverse.col(k).squaredNorm();
    return misses;
}

std::vector<double> solveIteratively(const MirroredSources& layer, double ridge, std::span<const double> values,
                                     double tolerance, Feedback& feedback)
{
    constexpr int mostIterations = 400;
    const InverseFactor precondition(layer, ridge, feedback);
    const EffectSum sum(layer.sources, layer.stations);
    const Eigen::Index size = std::ssize(values);
    Eigen::VectorXd solution = Eigen::VectorXd::Zero(size);
    Eigen::VectorXd residual = Eigen::VectorXd::Map(values.data(), size);
    Eigen::VectorXd direction = precondition(residual);
    const double start = residual.norm();
    const double goal = tolerance * std::sqrt(size);
    for (int iteration = 0; !(residual.norm() <= goal); ++iteration) {
        if (iteration == mostIterations || !std::isfinite(residual.norm()))
            throw unsolvable();
        feedback.advance(std::max(0.0, std::log(start / residual.norm()) / std::log(start / goal)));
        const std::vector<double> effects =
            sum(layer.measure, layer.strengthsOf({direction.begin(), direction.end()}), feedback);
        const Eigen::VectorXd product = Eigen::VectorXd::Map(effects.data(), size) + ridge * direction;
        const double stiffness = direction.dot(product);
        const double step = direction.dot(residual) / stiffness;
        solution += step * direction;
        residual -= step * product;
        // The flexible form, since the tree sum is symmetric only to its own error.
        const Eigen::VectorXd guess = precondition(residual);
        direction = guess - guess.dot(product) / stiffness * direction;
    }
    return {solution.begin(), solution.end()};
}

} // namespace isogal
