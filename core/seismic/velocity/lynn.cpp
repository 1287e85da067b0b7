#include "core/seismic/velocity/lynn.h"

#include "core/base/error.h"
#include "core/base/polyline.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/seismic/sampling.h"
#include "core/seismic/sparserows.h"
#include "core/seismic/spline.h"

#include <complex>

namespace isogal {

namespace {

double meanOfAll(const std::vector<double>& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

std::vector<double> linearisedSlowness(const HorizonMoveout& horizon)
{
    const std::size_t count = horizon.positions.size();
    const double n0 = horizon.slowness();
    const double meanTime = meanOfAll(horizon.times);
    const double a = 2 * std::sqrt(6) * n0 / meanTime;
    const auto wave = [&](std::size_t k) { return std::polar(1.0, a * (horizon.positions[k] - horizon.positions[0])); };
    const auto forcing = [&](std::size_t k) {
        return 12 * n0 * (1 / square(horizon.velocities[k]) - square(n0)) / square(meanTime) / wave(k);
    };
    std::vector<double> slowness(count, n0);
    std::complex<double> integral;
    SparseRows level(2);
    for (std::size_t k = 0; k < count; ++k) {
        if (k > 0)
            integral += (forcing(k - 1) + forcing(k)) / 2.0 * (horizon.positions[k] - horizon.positions[k - 1]);
        slowness[k] += (wave(k) * integral).imag() / a;
        level.add({{0, wave(k).real()}, {1, wave(k).imag()}}, n0 * horizon.times[k] / meanTime - slowness[k], 1);
    }
    const std::vector<double> free = level.solve();
    for (std::size_t k = 0; k < count; ++k)
        slowness[k] += free[0] * wave(k).real() + free[1] * wave(k).imag();
    return slowness;
}

/// Slowness, in units of its mean, as cubic B-splines on even nodes. Each residual then depends on few of them.
class LynnFit {
public:
    LynnFit(const HorizonMoveout& horizon, const LynnOptions& options)
        : m_horizon(horizon), m_options(options), m_unit(horizon.slowness()), m_slopeWeights(horizon.slopeWeights())
    {
        const double margin = std::abs(std::ranges::max(horizon.offsets, {}, square)) / 2 + 3 * nodeSpacing;
        m_start = horizon.positions.front() - margin;
        const double nodes = (horizon.positions.back() + margin - m_start) / nodeSpacing;
        if (nodes > 1e5)
            throw Error("value-out-of-range",
                        Text::tr("The line is over 10 000 km long. Give its distances in metres."));
        m_weights.assign(static_cast<std::size_t>(nodes) + 2, 1);
    }

    /// One step of Gauss and Newton. Returns the largest relative change.
    double improve()
    {
        const int meanDepth = static_cast<int>(m_weights.size());
        const double misfitWeight = m_horizon.misfitWeight(m_options.velocityError);
        const double relief = knownOr(m_options.reliefError, m_options.wells.empty() ? 50 : 500);
        const double reliefWeight = std::sqrt(usualStepOf(m_horizon.positions) / 50) / relief;
        SparseRows rows(meanDepth + 1);
        for (std::size_t k = 0; k < m_horizon.positions.size(); ++k) {
            SparseRows::Row row;
            const double predicted = squaredSlowness(k, row);
            rows.add(row, 1 / square(m_horizon.velocities[k]) - predicted, misfitWeight);
            row = {{meanDepth, -1}};
            const double depth = depthAt(m_horizon.positions[k], m_horizon.times[k], row);
            rows.add(row, -depth, reliefWeight);
        }
        for (const LynnWell& well : m_options.wells) {
            SparseRows::Row row;
            const double depth =
                depthAt(well.position, Bracket(m_horizon.positions, well.position).of(m_horizon.times), row);
            rows.add(row, well.depth - depth, 1 / wellError);
        }
        for (int k = 1; k + 1 < meanDepth; ++k)
            rows.add({{k - 1, 1}, {k, -2}, {k + 1, 1}}, 2 * m_weights[k] - m_weights[k - 1] - m_weights[k + 1],
                     1 / (square(nodeSpacing) * likelyCurvature));
        const std::vector<double> changes = rows.solve();
        double largest = 0;
        for (int k = 0; k < meanDepth; ++k) {
            m_weights[k] += changes[k];
            largest = std::max(largest, std::abs(changes[k]));
        }
        return largest;
    }

    [[nodiscard]] double slownessAt(double position) const { return sum(meanOver(position, 0)); }

    /// 1/Vs² at a CMP. Adds its derivatives to the row.
    double squaredSlowness(std::size_t cmp, SparseRows::Row& row) const
    {
        const double position = m_horizon.positions[cmp];
        const Terms own = meanOver(position, 0);
        const double vertical = square(m_horizon.times[cmp] / sum(own));
        double total = 0;
        double byOwn = 0;
        for (std::size_t k = 0; k < m_slopeWeights.size(); ++k) {
            const Terms crossed = meanOver(position, std::abs(m_horizon.offsets[k]));
            const double mean = sum(crossed);
            const double path = square(m_horizon.offsets[k]) + vertical;
            total += m_slopeWeights[k] * path * square(mean);
            byOwn -= 2 * m_slopeWeights[k] * vertical * square(mean) / sum(own);
            addTo(row, crossed, 2 * m_slopeWeights[k] * path * mean);
        }
        addTo(row, own, byOwn);
        return total;
    }

private:
    using Terms = std::vector<std::pair<int, double>>;

    static constexpr double nodeSpacing = 100;         // m
    static constexpr double likelyCurvature = 0.05e-6; // of n″/n, 1/m²
    static constexpr double wellError = 2;             // m

    /// The B-spline, or for @p degree 4 its integral, at that many nodes from its middle.
    static double basis(double x, int degree)
    {
        if (std::abs(x) >= 2)
            return degree == 4 && x > 0 ? 1 : 0;
        constexpr std::array factors{1, -4, 6, -4};
        double total = 0;
        for (int k = 0; k < 4; ++k) {
            const double past = std::max(0.0, x + 2 - k);
            total += factors[k] * past * past * past * (degree == 4 ? past / 24 : 1.0 / 6);
        }
        return total;
    }

    [[nodiscard]] Terms meanOver(double position, double width) const
    {
        const double from = (position - width / 2 - m_start) / nodeSpacing;
        const double to = from + width / nodeSpacing;
        Terms terms;
        for (int k = static_cast<int>(from) - 1; k < to + 2; ++k)
            terms.emplace_back(k, m_unit * (width < 0.01 ? basis(from - k, 3)
                                                         : (basis(to - k, 4) - basis(from - k, 4)) / (to - from)));
        return terms;
    }

    [[nodiscard]] double sum(const Terms& terms) const
    {
        double total = 0;
        for (const auto& [node, factor] : terms)
            total += factor * m_weights[node];
        return total;
    }

    static void addTo(SparseRows::Row& row, const Terms& terms, double scale)
    {
        for (const auto& [node, factor] : terms)
            row[node] += scale * factor;
    }

    double depthAt(double position, double time, SparseRows::Row& row) const
    {
        const Terms own = meanOver(position, 0);
        const double depth = time / (2 * sum(own));
        addTo(row, own, -depth / sum(own));
        return depth;
    }

    const HorizonMoveout& m_horizon;
    const LynnOptions& m_options;
    double m_unit;
    std::vector<double> m_slopeWeights;
    double m_start = 0;
    std::vector<double> m_weights;
};

[[noreturn]] void failToSolveLynn()
{
    throw Error("velocities-inconsistent",
                Text::tr("No smooth velocity explains these stacking velocities. Remove the wild picks, or state a "
                         "larger error for them."));
}

void fitLynn(const HorizonMoveout& horizon, const LynnOptions& options, LynnSolution& solution, Feedback& feedback)
{
    constexpr int mostSteps = 30;
    LynnFit fit(horizon, options);
    for (int step = 1; fit.improve() > 1e-6; ++step) {
        feedback.throwIfCancelled();
        if (step == mostSteps)
            failToSolveLynn();
    }
    for (std::size_t k = 0; k < horizon.positions.size(); ++k) {
        SparseRows::Row unused;
        solution.velocities.push_back(1 / fit.slownessAt(horizon.positions[k]));
        solution.predicted.push_back(1 / std::sqrt(fit.squaredSlowness(k, unused)));
    }
}

/// The factor by which the wells say that all velocities are off, as layering makes them; 1 if that is within what the
/// blind wavelength explains. Left in, it would be fitted as a large false wave.
double wellCalibrationOf(const HorizonMoveout& horizon, const LynnOptions& options, Feedback& feedback)
{
    constexpr double least = 0.015;
    if (options.wells.empty())
        return 1;
    LynnSolution unaided;
    fitLynn(horizon, {.velocityError = options.velocityError}, unaided, feedback);
    std::vector<double> ratios;
    for (const LynnWell& well : options.wells) {
        const Bracket place(horizon.positions, well.position);
        ratios.push_back(2 * well.depth / (place.of(horizon.times) * place.of(unaided.velocities)));
    }
    const double factor = meanOfAll(ratios);
    if (std::ranges::min(ratios) < 0.5 || std::ranges::max(ratios) > 1.5)
        throw Error(
            "velocities-inconsistent",
            Text::tr(
                "A well's depth is half or more off what the stacking velocities give. Check its unit and the datum."));
    if (std::ranges::max(ratios) - std::ranges::min(ratios) > 0.05)
        feedback.warn("lynn-wells-disagree",
                      Text::tr("Against the stacking velocities, the wells disagree with each other by %1 %. The "
                               "relief between them may be false.")
                          .arg(fixed(100 * (std::ranges::max(ratios) - std::ranges::min(ratios)), 0)));
    if (std::abs(factor - 1) < least)
        return 1;
    feedback.warn("velocities-scaled-to-wells",
                  Text::tr("The wells' average velocity is %1 % of what the stacking velocities give, so all of these "
                           "are scaled by that.")
                      .arg(fixed(100 * factor, 1)));
    return factor;
}

} // namespace

std::vector<double> stackingVelocitiesOver(const std::vector<double>& positions, const std::vector<double>& velocities,
                                           const std::vector<double>& depths, const std::vector<double>& offsets)
{
    std::vector<double> values(velocities.size());
    std::ranges::transform(velocities, values.begin(), [](double velocity) { return 1 / velocity; });
    const NaturalSpline slowness(positions, values);
    const std::vector<double> weights = HorizonMoveout{.offsets = offsets}.slopeWeights();
    for (std::size_t cmp = 0; cmp < positions.size(); ++cmp) {
        const double x = positions[cmp];
        const NaturalSpline::Value own = slowness.at(x);
        double squared = offsets.empty() ? square(own.value) + square(depths[cmp]) * own.value * own.curvature / 3 : 0;
        for (std::size_t k = 0; k < offsets.size(); ++k) {
            const double offset = offsets[k];
            const double mean =
                std::abs(offset) < 0.01
                    ? own.value
                    : (slowness.at(x + offset / 2).integral - slowness.at(x - offset / 2).integral) / offset;
            squared += weights[k] * (square(offset) + square(2 * depths[cmp])) * square(mean);
        }
        values[cmp] = squared > 0 ? 1 / std::sqrt(squared) : missing;
    }
    return values;
}

double blindWavelengthAt(double depth)
{
    return 2 * pi * depth / std::sqrt(6);
}

LynnSolution solveLynn(const HorizonMoveout& horizon, const LynnOptions& options, Feedback& feedback)
{
    const HorizonMoveout known = horizon.withoutGaps();
    const bool isFit = options.recipe == LynnOptions::Recipe::Fit;
    LynnOptions used = options;
    if (std::erase_if(used.wells, [&](const LynnWell& well) {
            return !isFit || well.position < known.positions.front() || well.position > known.positions.back();
        }) > 0)
        feedback.warn("lynn-wells-unused", isFit ? Text::tr("Wells beyond the ends of the picks are left out.")
                                                 : Text::tr("The linearised recipe makes no use of wells."));
    LynnSolution solution;
    if (isFit) {
        const double factor = wellCalibrationOf(known, used, feedback);
        for (LynnWell& well : used.wells)
            well.depth /= factor;
        fitLynn(known, used, solution, feedback);
        for (double& velocity : solution.velocities)
            velocity *= factor;
    } else {
        for (const double slowness : linearisedSlowness(known))
            solution.velocities.push_back(1 / slowness);
    }
    if (!std::ranges::all_of(solution.velocities,
                             [&known](double velocity) { return std::abs(std::log(velocity * known.slowness())) < 1; }))
        failToSolveLynn();
    std::ranges::transform(solution.velocities, known.times, std::back_inserter(solution.depths),
                           [](double velocity, double time) { return velocity * time / 2; });
    if (!isFit)
        solution.predicted =
            stackingVelocitiesOver(known.positions, solution.velocities, solution.depths, known.offsets);
    solution.misfit = known.misfitOf(solution.predicted);
    solution.blindWavelength = blindWavelengthAt(meanOfAll(solution.depths));
    const QString blind = significant(solution.blindWavelength, 3);
    if (known.positions.back() - known.positions.front() < solution.blindWavelength)
        feedback.warn(
            "line-shorter-than-blind-wavelength",
            Text::tr("The line is shorter than the blind wavelength of %1 m, so its velocities are poorly determined.")
                .arg(blind));
    if (used.wells.empty())
        feedback.warn("blind-wavelength-unconstrained",
                      Text::tr("No well constrains the blind wavelength of %1 m: relief about that long is taken for a "
                               "change of velocity.")
                          .arg(blind));
    for (std::vector<double>* values : {&solution.velocities, &solution.depths, &solution.predicted})
        *values = horizon.spread(*values);
    return solution;
}

Traces lynnSectionOf(const Traces& stackingVelocities)
{
    Traces average = stackingVelocities;
    HorizonMoveout level{average.positions, {}, std::vector<double>(average.size())};
    if (average.size() < 5)
        throw Error(
            "too-few-velocities",
            Text::tr("Lynn's equation needs stacking velocities at five or more CMPs. Analyse them at every CMP."));
    const double step = usualStepOf(average.positions);
    for (int k = 0; k < average.time.count; ++k) {
        level.times.assign(average.size(), average.time.at(k));
        for (std::size_t cmp = 0; cmp < average.size(); ++cmp)
            level.velocities[cmp] = stackingVelocities[cmp][k];
        // Nearer the surface the CMPs are too far apart for the equation, and its second term is small.
        if (blindWavelengthAt(average.time.at(k) / 2 / level.slowness()) < 16 * step)
            continue;
        const std::vector<double> slowness = linearisedSlowness(level);
        for (std::size_t cmp = 0; cmp < average.size(); ++cmp)
            average[cmp][k] = static_cast<float>(1 / slowness[cmp]);
    }
    return average;
}

} // namespace isogal
