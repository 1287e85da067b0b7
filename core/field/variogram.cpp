#include "core/field/variogram.h"

#include "core/base/minimise.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/field/neighbourhoods.h"
#include "core/field/vector/kernels.h"

#include <Eigen/Cholesky>

#include <numeric>

namespace isogal {
namespace {

/// Predicts stations, each from its neighbours.
class LeaveOneOut {
public:
    LeaveOneOut(const ScatteredValues& data, double spacing) : m_data(data)
    {
        constexpr std::size_t mostTested = 20'000;
        for (const std::size_t station : spreadSample(data.size(), mostTested))
            m_tests.push_back({station, 1, {}});
        const Neighbourhoods neighbourhoods(data.points, spacing);
        parallelFor(m_tests.size(), [&](std::size_t k) {
            m_tests[k].neighbours = neighbourhoods.around(data.points[m_tests[k].station], 17, 4, 2);
            std::erase(m_tests[k].neighbours, m_tests[k].station);
        });
    }

    /// Keeps about @p count, with weights that leave the mean square as it was. A few stations beside blunders make
    /// most of that, so a station's chance follows how badly it is missed.
    [[nodiscard]] LeaveOneOut thinned(double count, const Variogram& variogram) const
    {
        std::vector<double> pilot = misses(variogram, false);
        std::ranges::transform(pilot, pilot.begin(), square);
        LeaveOneOut fewer = *this;
        fewer.m_tests.clear();
        for (const auto& [k, weight] : sampleBySize(pilot, count))
            fewer.m_tests.push_back({m_tests[k].station, std::sqrt(weight), m_tests[k].neighbours});
        return fewer;
    }

    /// In the values' unit, or in stated errors.
    [[nodiscard]] std::vector<double> misses(const Variogram& variogram, bool areScaled) const
    {
        std::vector<double> all(m_tests.size());
        parallelFor(all.size(), [&](std::size_t k) {
            const Test& test = m_tests[k];
            const auto estimate =
                KrigingPatch(m_data, test.neighbours, variogram).at(m_data.points[test.station], areScaled);
            const double miss = test.weight * (estimate.value - m_data.values[test.station]);
            all[k] = !areScaled ? miss : estimate.sd > 0 ? miss / estimate.sd : 0;
        });
        return all;
    }

private:
    struct Test {
        std::size_t station;
        double weight;
        std::vector<std::size_t> neighbours;
    };

    const ScatteredValues& m_data;
    std::vector<Test> m_tests;
};

} // namespace

std::function<Point(Point)> Variogram::metric() const
{
    const Point along{std::sin(strike * radiansPerDegree), std::cos(strike * radiansPerDegree)};
    const double perAlong = 1 / (length * std::sqrt(anisotropy));
    const double perAcross = std::sqrt(anisotropy) / length;
    return [=](Point p) {
        return Point{perAlong * (p.x * along.x + p.y * along.y), perAcross * (p.x * along.y - p.y * along.x)};
    };
}

void Variogram::apply(std::span<double> squares) const
{
    const double floor = square(rounding) + 1e-100; // the logarithm needs more than 0
    std::array ends{floor, floor + 1};
    raiseAll(ends, exponent / 2);
    for (double& value : squares)
        value += floor;
    raiseAll(squares, exponent / 2);
    const double scale = 1 / (ends[1] - ends[0]);
    for (double& value : squares)
        value = (value - ends[0]) * scale;
}

// Differences from the first station have a positive definite covariance, so Cholesky's method serves in place of the
// usual bordered system.
KrigingPatch::KrigingPatch(const ScatteredValues& data, std::span<const std::size_t> members,
                           const Variogram& variogram)
    : m_variogram(variogram), m_metric(variogram.metric()), m_origin(data.points[members[0]]),
      m_firstValue(data.values[members[0]]), m_offsets(members.size()), m_weights(members.size() - 1),
      m_work(members.size())
{
    const std::size_t size = m_weights.size();
    for (std::size_t k = 0; k <= size; ++k)
        m_offsets[k] = m_metric({data.points[members[k]].x - m_origin.x, data.points[members[k]].y - m_origin.y});
    std::vector<double> gammas(size * (size + 1) / 2);
    auto gamma = gammas.begin();
    for (std::size_t j = 0; j < size; ++j) {
        m_weights[j] = data.values[members[j + 1]] - m_firstValue;
        for (std::size_t i = j + 1; i <= size; ++i)
            *gamma++ = square(m_offsets[i].x - m_offsets[j].x) + square(m_offsets[i].y - m_offsets[j].y);
    }
    variogram.apply(gammas);
    gamma = gammas.begin() + std::ssize(m_weights);
    m_toFirst.assign(gammas.begin(), gamma);
    m_factor.resize(size * size);
    for (std::size_t j = 0; j < size; ++j) {
        // The small excess outweighs rounding, where a smooth variogram leaves the matrix all but singular.
        m_factor[j * size + j] = 2 * (m_toFirst[j] * (1 + 1e-11) + variogram.nugget);
        for (std::size_t i = j + 1; i < size; ++i)
            m_factor[j * size + i] = m_toFirst[i] + m_toFirst[j] - *gamma++ + variogram.nugget;
    }
    Eigen::Map<Eigen::MatrixXd> matrix(m_factor.data(), std::ssize(m_weights), std::ssize(m_weights));
    Eigen::Map<Eigen::VectorXd> weights(m_weights.data(), matrix.rows());
    const Eigen::LLT<Eigen::Ref<Eigen::MatrixXd>> cholesky(matrix);
    if (cholesky.info() != Eigen::Success)
        weights.fill(missing);
    cholesky.matrixL().solveInPlace(weights);
    const Eigen::Index nearest = std::min<Eigen::Index>(weights.size(), 24);
    m_variance = weights.head(nearest).squaredNorm() / static_cast<double>(nearest);
    cholesky.matrixU().solveInPlace(weights);
}

KrigingPatch::Estimate KrigingPatch::at(Point place, bool needsError)
{
    const Point offset = m_metric({place.x - m_origin.x, place.y - m_origin.y});
    for (std::size_t k = 0; k < m_offsets.size(); ++k)
        m_work[k] = square(m_offsets[k].x - offset.x) + square(m_offsets[k].y - offset.y);
    m_variogram.apply(m_work);
    const Eigen::Index size = std::ssize(m_weights);
    Eigen::Map<Eigen::VectorXd> covariances(m_work.data() + 1, size);
    covariances.array() =
        m_work[0] + m_variogram.nugget + Eigen::ArrayXd::Map(m_toFirst.data(), size) - covariances.array();
    const double value = m_firstValue + covariances.dot(Eigen::VectorXd::Map(m_weights.data(), size));
    if (!needsError)
        return {value, missing, missing};
    Eigen::MatrixXd::Map(m_factor.data(), size, size).triangularView<Eigen::Lower>().solveInPlace(covariances);
    const double unexplained = 2 * (m_work[0] + m_variogram.nugget) - covariances.squaredNorm();
    const double spread = std::sqrt(std::max(unexplained, m_variogram.nugget));
    return {value, spread, m_variogram.errorScale * std::sqrt(m_variance) * spread};
}

Variogram fitVariogram(const ScatteredValues& data, double spacing, Feedback& feedback)
{
    constexpr std::size_t fewestToFit = 12;
    constexpr std::size_t fewestForStrike = 60;
    if (data.size() < fewestToFit)
        return {.length = spacing};
    // Anisotropy is searched as a vector at twice the strike, which has no pole where there is none.
    const auto variogramAt = [spacing](const std::vector<double>& p) {
        return Variogram{.length = spacing,
                         .exponent = p[0],
                         .rounding = p[1] > -4 ? std::exp2(p[1]) : 0,
                         .nugget = std::pow(10, p[2]),
                         .anisotropy = std::exp(std::hypot(p[3], p[4])),
                         .strike = std::fmod(std::atan2(p[4], p[3]) / 2 / radiansPerDegree + 180, 180)};
    };
    const LeaveOneOut all(data, spacing);
    const LeaveOneOut test = all.thinned(2000, {.length = spacing, .exponent = 1.8, .nugget = 1e-4});
    const double stretch = data.size() < fewestForStrike ? 0 : 1.2;
    // Rounding gives smoothness near the stations. A higher exponent would too, but would also carry the last slope on
    // far beyond them, where nothing tests it.
    const Minimum best = minimise({{1.2, 0.3, 0.3, 1.5},
                                   {-1, 1.5, -4, 5},
                                   {-2, 1, -8, 2},
                                   {0, 0.3, -stretch, stretch},
                                   {0, 0.3, -stretch, stretch}},
                                  2, [&](const std::vector<double>& p) {
                                      feedback.throwIfCancelled();
                                      return rootMeanSquare(test.misses(variogramAt(p), false));
                                  });
    Variogram variogram = variogramAt(best.place);
    // So that 95 % of the stations fall within two stated errors; a mean square would be set by a few blunders.
    std::vector<double> sizes = all.misses(variogram, true);
    for (double& size : sizes)
        size = std::abs(size);
    variogram.errorScale = quantile(sizes, 0.95) / 2;
    return variogram;
}

} // namespace isogal
