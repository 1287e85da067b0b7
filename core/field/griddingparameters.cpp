#include "core/field/griddingparameters.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/field/params.h"
#include "core/field/triangles.h"

#include <QLocale>

namespace isogal {
namespace {

QString describeVariogram(const Variogram& variogram)
{
    QStringList parts{Text::tr("exponent %1").arg(compact(variogram.exponent, 2))};
    if (variogram.rounding > 0)
        parts.append(Text::tr("rounded over %1 m").arg(significant(variogram.rounding * variogram.length, 2)));
    parts.append(Text::tr("nugget %1").arg(significant(variogram.nugget, 2)));
    if (variogram.anisotropy > 1)
        parts.append(
            Text::tr("anisotropy %1 along %2°").arg(fixed(variogram.anisotropy, 1), fixed(variogram.strike, 0)));
    return parts.join(u", ");
}

std::vector<double> predictAtKnown(const ScatteredValues& data, const GridPlan& plan, const GriddingParameters& recipe,
                                   std::span<const Point> at, Feedback& feedback)
{
    if (recipe.isBlended) {
        GriddingParameters own = recipe;
        own.isBlended = false;
        std::vector<double> values = predictAtKnown(data, plan, own, at, feedback);
        own.method = GridMethod::Kriging;
        std::ranges::transform(values, predictAtKnown(data, plan, own, at, feedback), values.begin(),
                               [](double a, double b) { return (a + b) / 2; });
        return values;
    }
    if (recipe.method == GridMethod::Curvature) {
        GridPlan stretched = plan;
        stretched.tension = recipe.tension;
        return predict(data, stretched, at, feedback);
    }
    feedback.begin(Text::tr("Gridding"));
    const ScatteredValues merged = mergeRepeats(data).data;
    if (recipe.method == GridMethod::Triangles)
        return interpolateInTriangles(merged, at);
    if (recipe.method == GridMethod::Kriging)
        return krige(merged, recipe.variogram, at, false, feedback).values;
    const LocalQuadratic surface(merged);
    std::vector<double> values(at.size());
    parallelFor(at.size(), [&](std::size_t k) {
        feedback.throwIfCancelled();
        values[k] = surface.around(at[k], recipe.window).value;
    });
    return values;
}

std::vector<std::pair<ParamId, double*>> numbersOf(GriddingParameters& recipe)
{
    Variogram& variogram = recipe.variogram;
    return {{param::tension, &recipe.tension},      {param::length, &variogram.length},
            {param::exponent, &variogram.exponent}, {param::rounding, &variogram.rounding},
            {param::nugget, &variogram.nugget},     {param::anisotropy, &variogram.anisotropy},
            {param::strike, &variogram.strike},     {param::errorScale, &variogram.errorScale},
            {param::radius, &recipe.window.radius}, {param::core, &recipe.window.core},
            {param::power, &recipe.window.power},   {param::expectedError, &recipe.expectedError}};
}

} // namespace

std::vector<Choice> gridMethodChoices()
{
    return {{"auto", Text::tr("Automatic")},
            {"curvature", Text::tr("Minimum curvature")},
            {"kriging", Text::tr("Kriging")},
            {"quadratic", Text::tr("Local quadratic")},
            {"triangles", Text::tr("Triangles")}};
}

Arguments GriddingParameters::toArguments() const
{
    Arguments stored{{param::method, gridMethodChoices()[static_cast<int>(method)].id},
                     {param::blended, isBlended ? "on" : "off"},
                     {param::window, formatInteger(window.stations)}};
    GriddingParameters copy = *this;
    for (const auto& [id, number] : numbersOf(copy))
        stored.set(id, isKnown(*number) ? QString::number(*number, 'g', QLocale::FloatingPointShortest) : QString());
    return stored;
}

GriddingParameters GriddingParameters::from(const Arguments& stored)
{
    GriddingParameters recipe{.method = gridMethod(stored[param::method]), .isBlended = stored[param::blended]};
    recipe.window.stations = stored.integer(param::window);
    for (const auto& [id, number] : numbersOf(recipe))
        *number = stored.number(id);
    return recipe;
}

QString GriddingParameters::shortName() const
{
    const QString id = gridMethodChoices()[static_cast<int>(method)].id;
    return (tension > 0 ? Text::tr("%1 with tension").arg(id) : id) + (isBlended ? " + kriging" : "");
}

QString GriddingParameters::description() const
{
    const QString name = gridMethodChoices()[static_cast<int>(method)].label;
    const QString reach = isKnown(window.radius) ? Text::tr("radius %1 m").arg(compact(window.radius))
                                                 : Text::tr("%1 stations").arg(window.stations);
    const QString details =
        method == GridMethod::Kriging ? describeVariogram(variogram)
        : method == GridMethod::Quadratic
            ? Text::tr("%1, core %2 of it, power %3").arg(reach, compact(window.core, 2), compact(window.power))
        : method == GridMethod::Curvature && tension > 0 ? Text::tr("tension %1").arg(compact(tension))
                                                         : QString();
    const QString own = details.isEmpty() ? name : QString("%1 (%2)").arg(name, details);
    return isBlended ? Text::tr("%1, averaged with kriging (%2)").arg(own, describeVariogram(variogram)) : own;
}

std::vector<double> predict(const ScatteredValues& data, const GridPlan& plan, const GriddingParameters& recipe,
                            std::span<const Point> at, Feedback& feedback)
{
    return atKnownPoints(
        at, [&](std::span<const Point> known) { return predictAtKnown(data, plan, recipe, known, feedback); });
}

Grid makeGrid(const ScatteredValues& data, const GridPlan& plan, const GriddingParameters& recipe, Feedback& feedback)
{
    return {plan.shape, predict(data, plan, recipe, nodesNear(data.points, plan), feedback)};
}

std::vector<double> krigingErrors(const ScatteredValues& data, const Variogram& variogram, std::span<const Point> at,
                                  Feedback& feedback)
{
    feedback.begin(Text::tr("Kriging's errors"));
    return atKnownPoints(at, [&](std::span<const Point> known) {
        return krige(mergeRepeats(data).data, variogram, known, true, feedback).errors;
    });
}

} // namespace isogal
