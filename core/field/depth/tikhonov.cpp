#include "core/field/depth/tikhonov.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/depth/noise.h"

namespace isogal {
namespace {

/// A kink is continued down as a source would be. Rounding it off carries the edge's noise outward instead.
FourierGrid::Edges edgesFor(const Grid& grid, std::span<const double> given)
{
    // Where blanks were filled, a slope at the edge is not the field's.
    if (!std::ranges::all_of(given, isKnown))
        return FourierGrid::Edges::Mirrored;
    const GridShape& shape = grid.shape;
    std::vector<double> steps;
    for (int row = 0; row < shape.rows && shape.columns > 1; ++row) {
        steps.push_back(grid.at(0, row) - grid.at(1, row));
        steps.push_back(grid.at(shape.columns - 1, row) - grid.at(shape.columns - 2, row));
    }
    for (int column = 0; column < shape.columns && shape.rows > 1; ++column) {
        steps.push_back(grid.at(column, 0) - grid.at(column, 1));
        steps.push_back(grid.at(column, shape.rows - 1) - grid.at(column, shape.rows - 2));
    }
    return rootMeanSquare(steps) > 5 * noiseOf(grid) ? FourierGrid::Edges::Rounded : FourierGrid::Edges::Mirrored;
}

} // namespace

QString Criterion::verdict() const
{
    const QString how = rule == Rule::Minimum       ? Text::tr("at the criterion's minimum")
                        : rule == Rule::Discrepancy ? Text::tr("by the noise, as the criterion has no minimum")
                                                    : Text::tr("as given");
    return Text::tr("α %1, %2; misfit at the surface %3 mGal RMS, noise %4")
        .arg(QString::number(alpha, 'g', 3), how, significant(misfit, 2), significant(noise, 2));
}

Table Criterion::table() const
{
    return TableBuilder(trials)
        .number("alpha", "α", 4, &Trial::alpha, 15)
        .number("change", Text::tr("Greatest change"), 4, &Trial::change, 12)
        .number("misfit_mgal", Text::tr("Misfit, mGal"), 4, &Trial::misfit, 9)
        .take();
}

DownwardField::DownwardField(const Grid& grid, std::span<const double> given, double noise, bool isGradient,
                             Feedback& feedback, std::optional<FourierGrid::Edges> edges)
    : m_fourier(grid, edges ? *edges : edgesFor(grid, given), 0, feedback), m_step(finestStepOf(grid.shape)),
      m_isGradient(isGradient)
{
    // Even exact values are not exact beyond the edges.
    const auto [least, greatest] = grid.range();
    m_noise = std::max({noise, 1e-6 * (greatest - least), 1e-12});
    for (std::size_t k = 0; k < grid.values.size(); ++k) {
        if (given.empty() || isKnown(given[k]))
            m_nodes.push_back(k);
    }
}

double DownwardField::penaltyOf(double wavenumber) const
{
    const double wave = wavenumber * m_step;
    return m_isGradient ? wave * wave * wave : wave * wave;
}

/// At the nodes themselves: the spectrum would also count what was filled in, and added beyond the edges.
double DownwardField::misfitOf(double depth, double alpha, Feedback& feedback) const
{
    const std::vector<double> lost = m_fourier.filtered(
        [&](double kx, double ky) {
            const double k = std::sqrt(kx * kx + ky * ky);
            const double penalty = alpha * penaltyOf(k);
            return penalty > 0 ? penalty / (std::exp(-k * depth) + penalty) : 0;
        },
        feedback);
    double sum = 0;
    for (const std::size_t k : m_nodes)
        sum += square(lost[k]);
    return std::sqrt(sum / static_cast<double>(m_nodes.size()));
}

std::vector<double> DownwardField::at(double depth, double alpha, Feedback& feedback) const
{
    return m_fourier.filtered(
        [&](double kx, double ky) {
            const double k = std::sqrt(kx * kx + ky * ky);
            return (m_isGradient ? eotvosPerGradient * k : 1) / (std::exp(-k * depth) + alpha * penaltyOf(k));
        },
        feedback);
}

Criterion DownwardField::choose(double depth, double given, Feedback& feedback) const
{
    constexpr int trials = 135;
    Criterion criterion{.trials = {}, .noise = m_noise};
    Feedback quiet = Feedback::silentPartOf(feedback);
    std::vector<double> last;
    for (int j = 0; j < trials; ++j) {
        feedback.advance(1.0 * j / trials);
        const double alpha = 1000 * std::pow(0.8, j);
        std::vector<double> field = at(depth, alpha, quiet);
        double change = 0;
        if (j > 0) {
            for (const std::size_t k : m_nodes)
                change = std::max(change, std::abs(field[k] - last[k]));
            criterion.trials.push_back({alpha, change, misfitOf(depth, alpha, quiet)});
        }
        last = std::move(field);
    }

    const std::vector<Criterion::Trial>& all = criterion.trials;
    const Criterion::Trial* best = nullptr;
    for (std::size_t j = 1; j + 1 < all.size(); ++j) {
        const bool isMinimum = all[j].change < all[j - 1].change && all[j].change <= all[j + 1].change;
        const bool fitsNoise = all[j].misfit >= 0.5 * m_noise && all[j].misfit <= 3 * m_noise;
        if (isMinimum && fitsNoise && (!best || all[j].change < best->change))
            best = &all[j];
    }
    const auto within = std::find_if(all.begin(), all.end() - 1,
                                     [this](const Criterion::Trial& trial) { return trial.misfit <= m_noise; });
    using enum Criterion::Rule;
    criterion.rule = isKnown(given) ? Given : best ? Minimum : Discrepancy;
    criterion.alpha = knownOr(given, best ? best->alpha : within->alpha);
    criterion.misfit = misfitOf(depth, criterion.alpha, quiet);
    return criterion;
}

} // namespace isogal
