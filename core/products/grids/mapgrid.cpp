#include "core/products/grids/mapgrid.h"

#include "core/field/coverage.h"
#include "core/field/crossvalidation.h"
#include "core/products/grids/anomalymap.h"
#include "core/products/grids/gridmembers.h"

namespace isogal {
namespace {

// About a second's work, and a few seconds'.
constexpr std::size_t mostQuickNodes = 250'000;
constexpr std::size_t mostQuickToTune = 10'000;

Grid gridByRecipe(const GridTask& task, const GridPlan& plan, const GriddingParameters& recipe, Feedback& feedback)
{
    Grid grid = makeGrid(task.data, plan, recipe, feedback);
    grid.crs = task.crs;
    const auto [lowest, highest] = std::ranges::minmax(task.data.values);
    for (double& value : grid.values)
        value = task.isAnomaly ? value : std::clamp(value, lowest, highest);
    return grid;
}

/// The latest whose recipe was chosen as this one's would be, for about as many stations. Null if there is none.
std::shared_ptr<const MapGrid> tunedAlike(Context& context, const QString& name, const GridTask& task,
                                          const GridPlan& plan)
{
    for (const std::shared_ptr<const MapGrid>& earlier : context.earlier(rule::mapGrid, name)) {
        if (earlier->tunedMethod == task.method && earlier->tunedTension == plan.tension &&
            earlier->grid.shape.stepX == plan.shape.stepX &&
            std::abs(static_cast<double>(earlier->tunedStations) / static_cast<double>(task.data.size()) - 1) < 0.1)
            return earlier;
    }
    return nullptr;
}

MapGrid gridMap(Context& context, const QString& name)
{
    const GridTask& task = context.get(rule::gridTask, name);
    // The anomaly on the project's own Earth is its principal map over again.
    if (name == u"flat" || name == u"spherical") {
        const QString& principal = context.get(rule::principalSurveyMap);
        if (const GridTask& other = context.get(rule::gridTask, principal);
            task.recipe && other.data.points == task.data.points &&
            std::ranges::equal(other.data.values, task.data.values,
                               [](double a, double b) { return std::abs(a - b) < 1e-7; }))
            return context.get(rule::mapGrid, principal);
    }
    const GridPlan plan = planGrid(task.data.points, task.options);
    const auto waitsIf = [&](bool isLarge) { return isLarge && task.mayWait && context.settlesFor(Effort::Quick); };
    MapGrid made{{plan.shape}, task.recipe.value_or(GriddingParameters()), task.isDraft};
    if (waitsIf(plan.shape.size() > mostQuickNodes))
        return made;
    if (!task.recipe) {
        // Cross-validation is dear, and one decision should not change the method.
        const std::shared_ptr<const MapGrid> alike = tunedAlike(context, name, task, plan);
        made.isDraft = alike && task.mayWait && context.settlesFor(Effort::Draft);
        if (!made.isDraft && waitsIf(!alike && task.data.size() > mostQuickToTune))
            return made;
        made.recipe =
            made.isDraft
                ? alike->recipe
                : chooseGriddingParameters(task.data, plan, gridMethod(task.method), {}, context.feedback()).recipe;
        made.tunedMethod = task.method;
        made.tunedTension = plan.tension;
        made.tunedStations = made.isDraft ? alike->tunedStations : task.data.size();
    }
    made.isUneven = isKnown(made.recipe.expectedError) && isUneven(task.data.points, plan.layout);
    made.grid = gridByRecipe(task, plan, made.recipe, context.feedback());
    return made;
}

} // namespace

const Rule<MapGrid> rule::mapGrid{{.id = "grid", .cost = Cost::Slow, .holdsText = false}, gridMap, stored<MapGrid>()};

Grid gridOf(const GridTask& task, Feedback& feedback)
{
    return gridByRecipe(task, planGrid(task.data.points, task.options), task.recipe.value(), feedback);
}

} // namespace isogal
