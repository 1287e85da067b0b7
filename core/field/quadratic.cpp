#include "core/field/quadratic.h"

#include "core/base/minimise.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"

#include <Eigen/Cholesky>

#include <optional>

namespace isogal {
namespace {

using Terms = Eigen::Matrix<double, 6, 1>;
using TermMatrix = Eigen::Matrix<double, 6, 6>;

/// Nothing if the value would magnify the stations' noise too much, as it does beside a line or far outside them.
std::optional<LocalQuadratic::Fit> fitWithin(const ScatteredValues& data, std::span<const std::size_t> members,
                                             Point place, double radius, const QuadraticWindow& window)
{
    constexpr double mostNoiseGain = 2.5;
    if (members.size() < Terms::SizeAtCompileTime)
        return std::nullopt;
    TermMatrix normal = TermMatrix::Zero();
    TermMatrix noise = TermMatrix::Zero();
    Terms right = Terms::Zero();
    const double level = data.values[members[0]];
    for (const std::size_t k : members) {
        const double x = (data.points[k].x - place.x) / radius;
        const double y = (data.points[k].y - place.y) / radius;
        const double squared = x * x + y * y;
        const double weight = std::pow(std::max(0.0, 1 - squared) / (squared + square(window.core)), window.power);
        const Terms terms{1, x, y, x * x, x * y, y * y};
        const Terms weighted = weight * terms;
        normal.noalias() += weighted * terms.transpose();
        noise.noalias() += weighted * weighted.transpose();
        right += weighted * (data.values[k] - level);
    }
    const Eigen::LLT<TermMatrix> cholesky(normal);
    const Terms response = cholesky.solve(Terms::Unit(0));
    if (cholesky.info() != Eigen::Success ||
        !(cholesky.matrixLLT().diagonal().minCoeff() > 1e-6 * std::sqrt(normal(0, 0))) ||
        !(response.dot(noise * response) < square(mostNoiseGain)))
        return std::nullopt;
    const Terms c = cholesky.solve(right);
    const double area = square(radius);
    return {{place, level + c[0], {c[1] / radius, c[2] / radius}, {c[3] / area, c[4] / area, c[5] / area}}};
}

} // namespace

double LocalQuadratic::Fit::at(Point place) const
{
    const double x = place.x - origin.x;
    const double y = place.y - origin.y;
    return value + x * (slope.x + bends[0] * x + bends[1] * y) + y * (slope.y + bends[2] * y);
}

LocalQuadratic::Fit LocalQuadratic::around(Point place, const QuadraticWindow& window, std::size_t leftOut) const
{
    constexpr std::size_t widest = 600; // stations; enough to reach three lines of a survey
    std::vector<std::size_t> members;
    if (isKnown(window.radius)) {
        members = m_index.within(place, window.radius);
        std::erase(members, leftOut);
        if (const auto fit = fitWithin(m_data, members, place, window.radius, window))
            return *fit;
    }
    for (auto count = std::max(static_cast<std::size_t>(window.stations), members.size());; count *= 2) {
        members = m_index.nearestIndices(place, count + (leftOut < m_data.size() ? 2 : 1));
        std::erase(members, leftOut);
        const bool isAll = members.size() <= count;
        const double radius = (isAll ? 1.5 : 1) * distance(place, m_data.points[members.back()]);
        if (const auto fit = fitWithin(m_data, members, place, radius, window))
            return *fit;
        if (isAll || 2 * count > widest)
            break;
    }
    const TrendPlane plane = TrendPlane::through(m_data.only(members));
    return {place, plane.at(place), plane.slope, {}};
}

QuadraticWindow LocalQuadratic::bestWindow(Feedback& feedback) const
{
    const auto windowAt = [](const std::vector<double>& p) {
        return QuadraticWindow{.stations = static_cast<int>(std::lround(18 * std::exp2(p[0]))),
                               .core = std::exp2(p[1]) / 3};
    };
    const std::vector<std::size_t> tested = spreadSample(m_data.size(), 5000);
    return windowAt(minimise({{0, 0.7, -0.7, 2.8}, {0, 1, -2, 2}}, 1, [&](const std::vector<double>& p) {
                        feedback.throwIfCancelled();
                        std::vector<double> misses(tested.size());
                        parallelFor(tested.size(), [&](std::size_t k) {
                            const std::size_t station = tested[k];
                            misses[k] =
                                around(m_data.points[station], windowAt(p), station).value - m_data.values[station];
                        });
                        return rootMeanSquare(misses);
                    }).place);
}

} // namespace isogal
