#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/field/coverage.h"
#include "core/field/crossvalidation.h"
#include "core/field/depth/params.h"
#include "core/field/misfits.h"
#include "core/field/params.h"
#include "core/field/sources/onrelief.h"
#include "core/field/sources/params.h"
#include "core/forward/params.h"
#include "core/io/gis/gridfile.h"
#include "core/io/tables/readoptions.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/grids/params.h"
#include "core/operations/grids/pointtask.h"
#include "core/operations/params.h"

namespace isogal {
namespace {

struct Gridded {
    std::vector<double> values;
    QString report;
    std::vector<double> errors{};
};

/// The method that the arguments come to. Throws UsageError for an option that it would ignore.
QString methodOf(const Arguments& arguments)
{
    QString method = arguments[param::method];
    const std::vector<std::pair<ParamName, QStringList>> served{{param::level, {"sources", "molodensky"}},
                                                                {param::depth, {"sources"}},
                                                                {param::damping, {"sources"}},
                                                                {param::errors, {"kriging"}},
                                                                {param::radius, {"quadratic"}},
                                                                {param::eta, {"quadratic"}},
                                                                {param::nu, {"quadratic"}}};
    for (const auto& [option, methods] : served) {
        if (!arguments.has(option))
            continue;
        method = method == u"auto" ? methods.first() : method;
        if (!methods.contains(method))
            throw UsageError("conflicting-options",
                             Text::tr("--%1 needs the method %2.").arg(option, methods.join(Text::tr(" or "))));
    }
    if (method == u"molodensky" && !arguments.has(param::level))
        throw UsageError("missing-argument", Text::tr("Molodensky's method needs the plane's height: --level."));
    if ((arguments.has(param::eta) || arguments.has(param::nu)) && !arguments.has(param::radius))
        throw UsageError("missing-argument", Text::tr("--eta and --nu need --radius."));
    if (arguments[param::tension] > 0 && !QStringList{"auto", "curvature", "molodensky"}.contains(method))
        throw UsageError("conflicting-options", Text::tr("--%1 needs the method %2.").arg("tension", "curvature"));
    return method;
}

/// Warns of repeats, and if @p isOnOneLevel of misfits. On relief a station rightly differs from those at other
/// heights.
void screenPoints(const PointTask& task, const QString& file, bool isOnOneLevel, Feedback& feedback)
{
    const MergedValues merged = mergeRepeats(task.data);
    std::vector<int> firstLines(merged.data.size());
    QStringList repeats;
    for (std::size_t k = 0; k < task.data.size(); ++k) {
        if (int& first = firstLines[merged.placeOf[k]]; first == 0)
            first = task.lines[k];
        else
            repeats.append(
                Text::tr("%1 at %2 m from their mean")
                    .arg(formatInteger(task.lines[k]),
                         significant(distance(task.data.points[k], merged.data.points[merged.placeOf[k]]), 2)));
    }
    feedback.informOf(
        "close-points-averaged",
        Origin{file}.says(
            Text::tr("lines that are averaged with an earlier one, as they stand far closer to it than to any other")),
        repeats);
    if (!isOnOneLevel)
        return;
    const auto [least, greatest] = std::ranges::minmax(task.data.values);
    QStringList lines;
    for (const Misfit& misfit : findMisfits(merged.data, usualMisfitFactor, (greatest - least) / 200, {}, feedback))
        lines.append(Text::tr("%1 by %2").arg(formatInteger(firstLines[misfit.station]), significant(misfit.value, 2)));
    feedback.warnOf("points-misfit-neighbours",
                    Origin{file}.says(Text::tr("lines that misfit their neighbours, and are gridded all the same")),
                    lines);
}

QString describe(const MethodChoice& choice)
{
    QString report = choice.recipe.description();
    if (isKnown(choice.recipe.expectedError))
        report +=
            Text::tr("; expected error %1 RMS, by withheld stations").arg(significant(choice.recipe.expectedError, 3));
    QStringList others;
    for (const GriddingParameters& trial : choice.trials)
        others.append(trial.shortName() + u' ' + significant(trial.expectedError, 3));
    return others.size() > 1 ? report + u'\n' + Text::tr("Tried: %1").arg(others.join(u", ")) : report;
}

Gridded onOneLevel(const PointTask& task, const QString& method, const Arguments& arguments, Feedback& feedback)
{
    const double radius = arguments[param::radius];
    const QuadraticWindow window{.radius = radius,
                                 .core = knownOr(arguments[param::eta] / radius, QuadraticWindow().core),
                                 .power = knownOr(arguments[param::nu], QuadraticWindow().power)};
    const MethodChoice choice = chooseGriddingParameters(task.data, task.plan, gridMethod(method), window, feedback);
    Gridded gridded{predict(task.data, task.plan, choice.recipe, task.at, feedback), describe(choice)};
    if (isKnown(choice.recipe.expectedError) && isUneven(task.data.points, task.plan.layout))
        gridded.report +=
            u'\n' +
            Text::tr("The stations lie in lines or clusters. Between those the error is larger; --errors maps it.");
    if (arguments.has(param::errors) || (method == u"kriging" && task.targets))
        gridded.errors = krigingErrors(task.data, choice.recipe.variogram, task.at, feedback);
    return gridded;
}

Gridded onRelief(const PointTask& task, const QString& method, const Arguments& arguments, Feedback& feedback)
{
    if (method == u"sources") {
        const std::vector<double> heights = task.wantedHeights(arguments, feedback);
        const EquivalentSources fit(task.data, sourceOptions(arguments), feedback);
        return {evaluate(fit, task.at, heights, EquivalentSources::Quantity::Field, feedback), describe(fit)};
    }
    GridPlan unblanked = task.plan;
    unblanked.blankDistance = task.targets ? HUGE_VAL : unblanked.blankDistance;
    const Grid grid = reduceByMolodensky(task.data, unblanked, arguments[param::level],
                                         sourceOptions(arguments).removesTrend, feedback);
    std::vector<double> values = grid.values;
    if (task.targets) {
        values.clear();
        for (const Point place : task.at)
            values.push_back(grid.sample(grid.shape.nodeExtent().nearestTo(place)));
    }
    return {
        values,
        Text::tr("Molodensky's equation; a strip at the edge about three times the plane's clearance is unreliable")};
}

Outcome gridValues(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    using enum PointTask::Heights;
    const QString method = methodOf(arguments);
    if (arguments.has(param::errors) && arguments.has(param::at))
        throw UsageError("conflicting-options",
                         Text::tr("--errors names a grid. At points, kriging adds the column predicted_sd."));
    if (arguments.has(param::errors))
        requireGridSuffix(arguments[param::errors]);
    const bool usesHeights = method == u"sources" || method == u"molodensky";
    const PointTask task(arguments, arguments.has(param::level) ? Required : usesHeights ? IfGiven : Unused, feedback);
    Gridded gridded;
    Feedback screening = Feedback::silentPartOf(feedback);
    alongside([&] { gridded = (usesHeights ? onRelief : onOneLevel)(task, method, arguments, feedback); },
              [&] { screenPoints(task, arguments[param::points], !usesHeights, screening); });
    feedback.pass(screening.notices());

    if (!task.targets) {
        if (arguments.has(param::errors))
            task.writeNodes(std::move(gridded.errors), arguments[param::errors]);
        return {task.writeNodes(std::move(gridded.values), arguments[param::output]) + u'\n' + gridded.report};
    }
    Table table = task.targets->toTable();
    addGravityColumn(table, "predicted", std::move(gridded.values), feedback);
    if (!gridded.errors.empty())
        addGravityColumn(table, "predicted_sd", std::move(gridded.errors), feedback);
    return withReport(deliver({"predicted", std::move(table)}, arguments), gridded.report);
}

Parameters quadraticParameters()
{
    const auto number = [](const ParamName& id, const QString& label, const QString& help, const Unit& unit, double min,
                           double max) {
        return Parameter{.id = id,
                         .label = label,
                         .help = help,
                         .type = Parameter::Type::Number,
                         .unit = unit,
                         .min = min,
                         .max = max,
                         .advanced = true};
    };
    return {
        number(param::radius, Text::tr("Quadratic's radius"),
               Text::tr("If unset, it follows the stations' density, by cross-validation."), Unit::metre, 0.001, 1e7),
        number(param::eta, Text::tr("Its core η"),
               Text::tr("Smaller follows the nearest stations. If unset, a third of the radius."), Unit::metre, 0.001,
               1e7),
        number(param::nu, Text::tr("Its power ν"), Text::tr("0 weighs all stations alike. If unset, 3."), {}, 0, 6)};
}

} // namespace

Operation gridOperation()
{
    Parameter method{
        .id = param::method,
        .label = Text::tr("Method"),
        .help = Text::tr("Automatic takes whichever best predicts withheld stations, and reports the error to expect."),
        .type = Parameter::Type::OneOf,
        .initial = "auto",
        .choices = gridMethodChoices()};
    method.choices.insert(method.choices.end(), {{"sources", Text::tr("Equivalent sources")},
                                                 {"molodensky", Text::tr("Molodensky's equation")}});
    const Parameter errors{.id = param::errors,
                           .label = Text::tr("Error map"),
                           .help = Text::tr("A second grid: kriging's standard error."),
                           .type = Parameter::Type::OutputFile,
                           .fileFilter = gridFileFilter(),
                           .advanced = true};
    return {.id = "grid",
            .title = Text::tr("Grid a table"),
            .help = Text::tr("Interpolates scattered values to a grid, blank far from the data, or to other points."),
            .topic = "gridding.md",
            .menu = {.section = Menu::MapFiles, .place = 1},
            .parameters = PointTask::parameters() + Parameters{method, levelParameter()} + gridParameters() +
                          Parameters{errors} + quadraticParameters() + sourceParameters() + tableParameters(),
            .run = gridValues};
}

} // namespace isogal
