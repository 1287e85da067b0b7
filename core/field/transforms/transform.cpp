#include "core/field/transforms/transform.h"

#include "core/base/error.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/depth/noise.h"
#include "core/field/transforms/fourier.h"
#include "core/field/transforms/polynomial.h"
#include "core/field/transforms/prepared.h"
#include "core/field/transforms/resampling.h"
#include "core/field/transforms/stencil.h"
#include "core/geodesy/crs.h"

namespace isogal {
namespace {

using Kind = Transform::Kind;
/// The share of a wave that smoothing keeps: continued down one step with Tikhonov's factor, and back up.
/// @param wave  radians a step
double keptBySmoothing(double alpha, double wave)
{
    return 1 / (1 + alpha * square(wave) * std::exp(wave));
}

/// Generalised cross-validation (Craven and Wahba).
double bestAlpha(const FourierGrid& fourier, double step, Feedback& feedback)
{
    const std::vector<FourierGrid::Ring> rings = fourier.rings(0.002 / step, feedback);
    constexpr double faintest = 1e-5;
    double best = 0;
    double leastScore = HUGE_VAL;
    for (int k = 0; k <= 260; ++k) {
        const double alpha = faintest * std::pow(10, k / 20.0);
        double removed = 0;
        double freedom = 0;
        for (const FourierGrid::Ring& ring : rings) {
            const double lost = 1 - keptBySmoothing(alpha, ring.wavenumber * step);
            removed += ring.terms * ring.power * square(lost);
            freedom += ring.terms * lost;
        }
        if (const double score = removed / square(freedom); score < leastScore)
            std::tie(leastScore, best) = std::pair(score, k == 0 ? 0 : alpha);
    }
    return best;
}

QString smooth(PreparedGrid& prepared, double alpha, Feedback& feedback)
{
    Grid& grid = prepared.grid;
    const double step = finestStepOf(grid.shape);
    const FourierGrid fourier(grid, FourierGrid::Edges::Mirrored, 0, feedback);
    alpha = isKnown(alpha) ? alpha : bestAlpha(fourier, step, feedback);
    grid.values = fourier.filtered(
        [=](double kx, double ky) { return keptBySmoothing(alpha, step * std::sqrt(kx * kx + ky * ky)); }, feedback);
    addPlane(grid.values, grid.shape, prepared.plane, 1);
    return Text::tr("α %1").arg(significant(alpha, 3));
}

Criterion continueDown(PreparedGrid& prepared, const Grid& given, const Transform& what, Feedback& feedback)
{
    Grid& grid = prepared.grid;
    const Grid data = grid.crs == given.crs || std::ranges::all_of(given.values, isKnown)
                          ? Grid{grid.shape, grid.crs == given.crs ? given.values : grid.values}
                          : reprojected(given, grid.shape, grid.crs);
    const auto [least, greatest] = grid.range();
    const DownwardField field(grid, data.values, knownOr(what.sd, noiseOf(given)), what.kind == Kind::DownDz, feedback);
    Criterion criterion = field.choose(what.height, what.alpha, feedback);
    grid.values = field.at(what.height, criterion.alpha, feedback);
    if (!std::ranges::all_of(grid.values, [](double value) { return std::abs(value) < 1e12; }))
        throw Error("continuation-unstable",
                    Text::tr("At this depth and α the noise grows beyond all bounds. Raise α, or leave it unset."));
    if (const auto [low, high] = grid.range(); what.kind == Kind::Down && high - low > 10 * (greatest - least))
        feedback.warn("continuation-magnifies-noise",
                      Text::tr("The continued field spans %1 times as much as the given one. Unless a source lies just "
                               "below, that is magnified noise: raise α or the noise, or take less depth.")
                          .arg(significant((high - low) / (greatest - least), 2)));
    if (what.kind == Kind::Down)
        addPlane(grid.values, grid.shape, prepared.plane, 1);
    if (criterion.rule == Criterion::Rule::Discrepancy)
        feedback.warn(
            "criterion-without-minimum",
            Text::tr("The criterion has no minimum at %1 m, so α follows from a noise of %2 mGal. Either the "
                     "data are nearly exact, or that depth lies among the sources, where the result is not the "
                     "real field.")
                .arg(compact(what.height, 1), significant(criterion.noise, 2)));
    return criterion;
}

/// Continues upward or differentiates in place.
void filter(PreparedGrid& prepared, const Transform& what, Feedback& feedback)
{
    Grid& grid = prepared.grid;
    const double height = knownOr(what.height, 0);
    FourierGrid fourier(grid, FourierGrid::Edges::Tapered, height, feedback);
    const bool isSingle = what.kind < Kind::Gradient;
    const auto raised = [&](const auto& factor, double constant) {
        const FourierGrid::Response response = [&](double kx, double ky) {
            const double k = std::sqrt(kx * kx + ky * ky);
            return k * height > 40 ? std::complex<double>() : factor(kx, ky, k) * std::exp(-k * height);
        };
        std::vector<double> values =
            isSingle ? fourier.spend(response, std::move(grid.values), feedback) : fourier.filtered(response, feedback);
        if (constant != 0)
            addPlane(values, grid.shape, {.level = constant}, 1);
        return values;
    };

    const auto east = [&] {
        return raised([](double kx, double, double) { return Complex(0, eotvosPerGradient * kx); },
                      eotvosPerGradient * prepared.plane.slope.x);
    };
    const auto north = [&] {
        return raised([](double, double ky, double) { return Complex(0, eotvosPerGradient * ky); },
                      eotvosPerGradient * prepared.plane.slope.y);
    };
    const auto down = [&] {
        return raised([](double, double, double k) { return Complex(eotvosPerGradient * k); }, 0);
    };
    if (what.needsHeight()) {
        grid.values = raised([](double, double, double) { return Complex(1); }, 0);
        return addPlane(grid.values, grid.shape, prepared.plane, 1);
    }
    if (what.kind == Kind::Dzz) {
        grid.values = raised([](double, double, double k) { return Complex(square(1000 * k)); }, 0);
        return;
    }
    grid.values = what.kind == Kind::Dz ? down() : what.kind == Kind::Dy ? north() : east();
    if (isSingle)
        return;
    const auto inQuadrature = [](double a, double b) { return std::sqrt(a * a + b * b); };
    std::ranges::transform(grid.values, north(), grid.values.begin(), inQuadrature);
    if (what.kind == Kind::Total)
        std::ranges::transform(grid.values, down(), grid.values.begin(), inQuadrature);
    if (what.kind == Kind::Tilt)
        std::ranges::transform(down(), grid.values, grid.values.begin(), [](double vertical, double level) {
            constexpr double rounding = 1e-7; // E
            return std::abs(vertical) + level < rounding ? 0 : std::atan2(vertical, level) / radiansPerDegree;
        });
}

QString applyStencil(Grid& grid, const Transform& what, Feedback& feedback)
{
    if (metricSystemOf(grid) != grid.crs)
        throw Error("not-true-metres",
                    Text::tr("The stencil needs a grid in metres, and this one is in %1.").arg(Crs(grid.crs).name()));
    const GridShape& shape = grid.shape;
    const bool isDerivative = what.kind == Kind::Dz;
    const SquareStencil stencil = isDerivative ? SquareStencil::verticalDerivative(shape.stepX, shape.stepY)
                                               : SquareStencil::upward(shape.stepX, shape.stepY, what.height);
    grid.values = stencil.applyTo(grid, feedback);
    if (std::ranges::none_of(grid.values, isKnown))
        throw Error("grid-too-small",
                    Text::tr("The stencil needs 33 x 33 nodes without a blank, and the grid has no such square."));
    const QString unit = (isDerivative ? Unit::eotvos : Unit::milliGal).shown();
    QString report =
        Text::tr("square stencil: 16 nodes are lost at each edge; its truncation makes %1 %2 for each mGal of the "
                 "field's level, and noise makes %3 %2 for each mGal of it")
            .arg(significant(isDerivative ? stencil.sum() : 1 - stencil.sum(), 3), unit,
                 significant(stencil.noiseGain(), 3));
    if (isKnown(what.sd))
        report += Text::tr(", here %1 %2").arg(significant(what.sd * stencil.noiseGain(), 3), unit);
    if (isKnown(what.sd) && !isDerivative)
        report += Text::tr("; the two are equal at a height of %1 m")
                      .arg(significant(SquareStencil::bestHeight(std::sqrt(shape.stepX * shape.stepY), what.sd), 3));
    return report;
}

/// The ratio has poles where the field passes through 0.
void divideByField(Grid& raised, const Grid& field, Feedback& feedback)
{
    const auto [least, greatest] = field.range();
    const double floor = least > 0 || greatest < 0 ? 0 : 0.01 * std::max(-least, greatest);
    std::size_t masked = 0;
    for (std::size_t k = 0; k < field.values.size(); ++k) {
        const bool isPole = std::abs(field.values[k]) <= floor;
        masked += isPole ? 1 : 0;
        raised.values[k] = isPole ? missing : raised.values[k] / field.values[k];
    }
    if (masked > 0)
        feedback.warn(
            "ratio-near-zero",
            Text::tr("The field passes through 0, so the ratio is blank where it is within %1 of that: %2 nodes.")
                .arg(significant(floor, 2), formatInteger(masked)));
}

QString describeChange(const Grid& after, const Grid& before)
{
    std::vector<double> changes(after.values.size());
    std::ranges::transform(after.values, before.values, changes.begin(),
                           [](double a, double b) { return std::abs(a - b); });
    std::erase_if(changes, std::not_fn(isKnown));
    return Text::tr("changed by %1 RMS and %2 at most")
        .arg(significant(rootMeanSquare(changes), 3), significant(std::ranges::max(changes), 3));
}

} // namespace

Transformed transform(Grid grid, const Transform& what, Feedback& feedback)
{
    requireValues(grid);
    feedback.begin(what.title());
    Transformed result{{grid.shape, {}, grid.crs}, {}};
    if (what.kind == Kind::Trend || what.kind == Kind::Detrend) {
        result.grid.values = polynomialTrend(grid, what.degree);
    } else if (what.usesStencil) {
        result.grid = grid;
        result.report = applyStencil(result.grid, what, feedback);
    } else {
        // The given values are needed afterwards only to compare with, or for their blanks.
        const bool isSpent = what.kind != Kind::Residual && what.kind != Kind::Ratio && what.kind != Kind::Smooth &&
                             !what.isDownward() && std::ranges::all_of(grid.values, isKnown);
        PreparedGrid prepared(
            {grid.shape, isSpent ? std::exchange(grid.values, {}) : std::vector(grid.values), grid.crs},
            what.removesTrend, feedback);
        if (what.kind == Kind::Smooth)
            result.report = smooth(prepared, what.alpha, feedback);
        else if (what.isDownward())
            result.criterion = continueDown(prepared, grid, what, feedback);
        else
            filter(prepared, what, feedback);
        result.grid = prepared.grid.crs == grid.crs ? std::move(prepared.grid)
                                                    : reprojected(prepared.grid, grid.shape, grid.crs, true);
    }
    const bool isRemainder = what.kind == Kind::Residual || what.kind == Kind::Detrend;
    std::ranges::transform(grid.values, result.grid.values, result.grid.values.begin(),
                           [isRemainder](double given, double made) {
                               return !isKnown(given) ? missing : isRemainder ? given - made : made;
                           });
    if (result.criterion)
        result.report = result.criterion->verdict();
    if (what.kind == Kind::Ratio)
        divideByField(result.grid, grid, feedback);
    if (what.kind == Kind::Smooth)
        result.report += "; " + describeChange(result.grid, grid);
    return result;
}

} // namespace isogal
