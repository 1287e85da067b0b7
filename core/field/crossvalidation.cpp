#include "core/field/crossvalidation.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/base/text.h"

#include <numeric>

namespace isogal {
namespace {

constexpr std::size_t foldCount = 10;

/// A tenth of the places, withheld from the rest.
struct Fold {
    ScatteredValues kept;
    ScatteredValues withheld;
};

std::vector<Fold> foldsOf(const ScatteredValues& data, std::size_t mostTested)
{
    const std::vector<std::size_t> order = shuffledIndices(data.size());
    const std::size_t size = std::min((data.size() + foldCount - 1) / foldCount, mostTested);
    std::vector<Fold> folds;
    for (std::size_t first = 0; first < std::min(data.size(), mostTested); first += size) {
        std::vector<std::size_t> kept = order;
        const auto withheld = std::span(order).subspan(first, std::min(size, order.size() - first));
        kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(first),
                   kept.begin() + static_cast<std::ptrdiff_t>(first + withheld.size()));
        folds.push_back({data.only(kept), data.only(withheld)});
    }
    return folds;
}

struct Trial {
    GriddingParameters recipe;
    std::vector<double> misses{};
};

void tryOn(std::span<const Fold> folds, const GridPlan& plan, Trial& trial, const Feedback& feedback)
{
    std::vector<std::vector<double>> predicted(folds.size());
    parallelFor(folds.size(), [&](std::size_t k) {
        Feedback discardedFeedback = Feedback::silentPartOf(feedback);
        predicted[k] = predict(folds[k].kept, plan, trial.recipe, folds[k].withheld.points, discardedFeedback);
    });
    for (std::size_t k = 0; k < folds.size(); ++k)
        std::ranges::transform(predicted[k], folds[k].withheld.values, std::back_inserter(trial.misses), std::minus());
}

Trial blendOf(const Trial& kriging, Trial other)
{
    other.recipe.isBlended = true;
    other.recipe.variogram = kriging.recipe.variogram;
    for (std::size_t k = 0; k < other.misses.size(); ++k)
        other.misses[k] = (other.misses[k] + kriging.misses[k]) / 2;
    return other;
}

/// The mean by which a rival's squared misses are the smaller, less that mean's standard error.
double sureGain(const Trial& rival, const Trial& holder)
{
    std::vector<double> gains(rival.misses.size());
    for (std::size_t k = 0; k < gains.size(); ++k)
        gains[k] = square(holder.misses[k]) - square(rival.misses[k]);
    const auto count = static_cast<double>(gains.size());
    const double mean = std::accumulate(gains.begin(), gains.end(), 0.0) / count;
    return mean - std::sqrt(std::max(0.0, square(rootMeanSquare(gains)) - square(mean)) / count);
}

/// A rival that was tried on fewer stations is scaled by how the first trial did on those.
MethodChoice judge(const std::vector<Trial>& trials)
{
    const Trial& first = trials.front();
    MethodChoice choice{};
    double bestGain = -HUGE_VAL;
    for (const Trial& trial : trials) {
        const double onSame = rootMeanSquare(std::span(first.misses).first(trial.misses.size()));
        GriddingParameters& recipe = choice.trials.emplace_back(trial.recipe);
        recipe.expectedError = rootMeanSquare(trial.misses) * (onSame > 0 ? rootMeanSquare(first.misses) / onSame : 1);
        if (const double gain = sureGain(trial, first); gain > bestGain)
            std::tie(bestGain, choice.recipe) = std::pair(gain, recipe);
    }
    return choice;
}

} // namespace

MethodChoice chooseGriddingParameters(const ScatteredValues& data, const GridPlan& plan, GridMethod method,
                                      const QuadraticWindow& window, Feedback& feedback)
{
    using enum GridMethod;
    constexpr std::size_t fewestToTry = 20;
    const bool canTry = plan.layout.places >= fewestToTry && !plan.layout.isOneLine();
    if (method == Curvature || (method == Auto && (!canTry || plan.tension > 0)))
        return {{.tension = plan.tension}, {}};
    feedback.begin(Text::tr("Cross-validating"));
    const MergedValues merged = mergeRepeats(data);

    std::vector<Trial> trials;
    if (method == Auto || method == Kriging)
        trials.push_back({{.method = Kriging, .variogram = fitVariogram(merged.data, merged.spacing, feedback)}});
    if (method == Auto || method == Quadratic)
        trials.push_back(
            {{.method = Quadratic,
              .window = isKnown(window.radius) ? window : LocalQuadratic(merged.data).bestWindow(feedback)}});
    if (method == Auto || method == Triangles)
        trials.push_back({{.method = Triangles}});
    if (!canTry)
        return {trials.front().recipe, {}};

    const std::vector<Fold> folds = foldsOf(merged.data, 15'000);
    for (Trial& trial : trials) {
        feedback.advance(0.2 + 0.15 * static_cast<double>(&trial - trials.data()));
        tryOn(folds, plan, trial, feedback);
    }
    if (method != Auto)
        return judge(trials);

    // Minimum curvature solves for the whole grid each time, so on a large one it gets fewer folds.
    constexpr std::size_t affordableNodes = 400'000;
    const auto affordable =
        std::span(folds).first(std::clamp<std::size_t>(affordableNodes / plan.shape.size(), 1, folds.size()));
    for (const double tension : {0.0, 0.25}) {
        feedback.advance(0.7 + tension / 2);
        tryOn(affordable, plan, trials.emplace_back(Trial{{.tension = tension}}), feedback);
    }
    for (const Trial& rival : std::vector(trials.begin() + 1, trials.end())) {
        if (rival.recipe.method != Triangles)
            trials.push_back(blendOf(trials.front(), rival));
    }
    return judge(trials);
}

} // namespace isogal
