#include "core/field/recipe.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/field/triangles.h"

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

std::vector<double> predictAtKnown(const ScatteredValues& data, const GridPlan& plan, const Recipe& recipe,
                                   std::span<const Point> at, Feedback& feedback)
{
    std::vector<double> values(at.size());
    if (recipe.method == GridMethod::Curvature || recipe.method == GridMethod::Blend) {
        GridPlan stretched = plan;
        stretched.tension = recipe.tension;
        values = predict(data, stretched, at, feedback);
        if (recipe.method == GridMethod::Curvature)
            return values;
    }
    feedback.begin(Text::tr("Gridding"));
    const ScatteredValues merged = mergeRepeats(data).data;
    if (recipe.method == GridMethod::Triangles)
        return interpolateInTriangles(merged, at);
    if (recipe.method == GridMethod::Quadratic) {
        const LocalQuadratic surface(merged);
        parallelFor(at.size(), [&](std::size_t k) {
            feedback.throwIfCancelled();
            values[k] = surface.around(at[k], recipe.window).value;
        });
        return values;
    }
    std::vector<double> kriged = krige(merged, recipe.variogram, at, false, feedback).values;
    if (recipe.method == GridMethod::Blend)
        std::ranges::transform(kriged, values, kriged.begin(), [](double a, double b) { return (a + b) / 2; });
    return kriged;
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

QString Recipe::id() const
{
    return method == GridMethod::Blend ? "blend" : gridMethodChoices()[static_cast<int>(method)].id;
}

QString Recipe::description() const
{
    if (method == GridMethod::Blend)
        return Text::tr("Mean of kriging (%1) and minimum curvature (tension %2)")
            .arg(describeVariogram(variogram), compact(tension));
    const QString name = gridMethodChoices()[static_cast<int>(method)].label;
    const QString reach = isKnown(window.radius) ? Text::tr("radius %1 m").arg(compact(window.radius))
                                                 : Text::tr("%1 stations").arg(window.stations);
    const QString details =
        method == GridMethod::Kriging ? describeVariogram(variogram)
        : method == GridMethod::Quadratic
            ? Text::tr("%1, core %2 of it, power %3").arg(reach, compact(window.core, 2), compact(window.power))
        : method == GridMethod::Curvature && tension > 0 ? Text::tr("tension %1").arg(compact(tension))
                                                         : QString();
    return details.isEmpty() ? name : QString("%1 (%2)").arg(name, details);
}

std::vector<double> predict(const ScatteredValues& data, const GridPlan& plan, const Recipe& recipe,
                            std::span<const Point> at, Feedback& feedback)
{
    return atKnownPoints(
        at, [&](std::span<const Point> known) { return predictAtKnown(data, plan, recipe, known, feedback); });
}

Grid makeGrid(const ScatteredValues& data, const GridPlan& plan, const Recipe& recipe, Feedback& feedback)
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
