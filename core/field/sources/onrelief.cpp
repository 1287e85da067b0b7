#include "core/field/sources/onrelief.h"

#include "core/base/text.h"
#include "core/field/background.h"
#include "core/field/depth/params.h"
#include "core/field/sources/molodensky.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/blanks.h"
#include "core/field/triangles.h"

namespace isogal {

Parameter sourceQuantityParameter()
{
    return {.id = param::quantity,
            .label = Text::tr("Quantity"),
            .help = Text::tr("Derivatives are in Eötvös with z down, and the second in mGal/km²."),
            .type = Parameter::Type::OneOf,
            .initial = "field",
            .choices = {{"field", Text::tr("Field")},
                        {"dx", Text::tr("Derivative to the east")},
                        {"dy", Text::tr("Derivative to the north")},
                        {"dz", Text::tr("Vertical derivative")},
                        {"vxx", Text::tr("Vxx")},
                        {"vxy", Text::tr("Vxy")},
                        {"dzz", Text::tr("Second vertical derivative")},
                        {"potential", Text::tr("Potential")},
                        {"radial-minus-vertical", Text::tr("Radial minus vertical")}}};
}

EquivalentSources::Quantity sourceQuantity(const QString& id)
{
    return chosen<EquivalentSources::Quantity>(sourceQuantityParameter().choices, id);
}

Parameter levelParameter()
{
    return {.id = param::level,
            .label = Text::tr("Level"),
            .help = Text::tr("The height of a plane to give the field on. If unset, it is given on the ground."),
            .type = Parameter::Type::Number,
            .unit = Unit::metre,
            .min = -11'000,
            .max = 1e6};
}

Unit unitOf(EquivalentSources::Quantity quantity)
{
    using enum EquivalentSources::Quantity;
    return quantity == Field || quantity == RadialLessVertical ? Unit::milliGal
           : quantity == Dzz                                   ? Unit::milliGalPerSquareKilometre
           : quantity == Potential                             ? Unit::squareMetrePerSquareSecond
                                                               : Unit::eotvos;
}

Parameter trendParameter()
{
    return {.id = param::trend,
            .label = Text::tr("Background"),
            .help =
                Text::tr("The plane through the survey's rim is taken off first and put back after, which lessens edge "
                         "effects. Without it the field is taken to fall to 0 outside."),
            .type = Parameter::Type::OneOf,
            .initial = "plane",
            .choices = {{"plane", Text::tr("Plane")}, {"none", Text::tr("None")}},
            .advanced = true};
}

Parameters sourceParameters()
{
    return {
        {.id = param::depth,
         .label = Text::tr("Depth of sources"),
         .help = Text::tr("Below the lowest station. If unset, chosen by cross-validation."),
         .type = Parameter::Type::Number,
         .unit = Unit::metre,
         .min = 0.01,
         .max = 1e6,
         .advanced = true},
        {.id = param::damping,
         .label = Text::tr("Damping"),
         .help = Text::tr("As a share of a source's effect at its own station. If unset, chosen by cross-validation."),
         .type = Parameter::Type::Number,
         .min = 0,
         .max = 100,
         .advanced = true},
        trendParameter()};
}

SourceOptions sourceOptions(const Arguments& arguments)
{
    return {arguments[param::depth], arguments[param::damping], arguments[param::trend] != u"none"};
}

QString describe(const EquivalentSources& fit)
{
    return Text::tr("Equivalent sources (depth %1 m, damping %2); misfit %3 mGal RMS%4")
        .arg(significant(fit.options().depth, 3), significant(fit.options().damping, 2), significant(fit.misfit(), 2),
             isKnown(fit.expectedError()) ? Text::tr(", expected error %1").arg(significant(fit.expectedError(), 2))
                                          : QString());
}

QString describe(const EquivalentSources::Mass& mass)
{
    const QString within = QString::number(mass.withinSurvey, 'e', 2);
    if (!isKnown(mass.whole))
        return Text::tr("Anomalous mass %1 kg by the flux through the survey, which misses what passes beyond it")
            .arg(within);
    return Text::tr("Anomalous mass %1 kg if it is one compact body, centred at a height of %2 m; the flux through the "
                    "survey alone gives %3 kg")
        .arg(QString::number(mass.whole, 'e', 2), significant(mass.centreHeight, 2), within);
}

std::vector<double> groundAt(const ScatteredValues& data, std::span<const Point> at)
{
    return atKnownPoints(at, [&data](std::span<const Point> known) {
        return data.heights.empty() ? std::vector(known.size(), 0.0)
                                    : interpolateInTriangles(mergeRepeats({data.points, data.heights}).data, known);
    });
}

void checkLevel(const ScatteredValues& data, double level, Feedback& feedback)
{
    if (const auto above = std::ranges::count_if(data.heights, [level](double height) { return height > level; });
        above > 0)
        feedback.warn(
            "plane-below-stations",
            Text::tr("The plane at %1 m lies below %2 of the stations, the highest at %3 m. There the field is "
                     "continued downward, which magnifies noise and ignores the masses above the plane.")
                .arg(compact(level), formatInteger(above), compact(std::ranges::max(data.heights), 1)));
}

std::vector<double> evaluate(const EquivalentSources& fit, std::span<const Point> at, std::span<const double> heights,
                             EquivalentSources::Quantity quantity, const Feedback& feedback)
{
    std::vector<Point> usable(at.size());
    std::vector<Vector3> places;
    for (std::size_t k = 0; k < at.size(); ++k) {
        if (at[k].isKnown() && isKnown(heights[k])) {
            usable[k] = at[k];
            places.push_back({at[k].x, at[k].y, heights[k]});
        }
    }
    return atKnownPoints(usable, [&](std::span<const Point> /*known*/) { return fit.at(places, quantity, feedback); });
}

Grid reduceByMolodensky(const ScatteredValues& data, const GridPlan& plan, double level, bool removesTrend,
                        Feedback& feedback)
{
    const TrendPlane trend = removesTrend ? backgroundOf(data) : TrendPlane();
    const std::vector<Point> nodes = nodesNear(data.points, plan);
    Grid field = makeGrid(data, plan, feedback);
    Grid ground = makeGrid({data.points, data.heights}, plan, feedback);
    const double highest = std::ranges::max(data.heights);
    for (std::size_t k = 0; k < nodes.size(); ++k)
        field.values[k] -= trend.at(nodes[k]);
    fillBlanks(field);
    fillBlanks(ground);
    // A spline may swing above the highest station, but the plane is chosen by the stations.
    for (double& height : ground.values)
        height = std::min(height, highest);
    Grid reduced = reduceToPlane(field, ground, level, feedback).field;
    for (std::size_t k = 0; k < nodes.size(); ++k)
        reduced.values[k] = nodes[k].isKnown() ? reduced.values[k] + trend.at(nodes[k]) : missing;
    return reduced;
}

} // namespace isogal
