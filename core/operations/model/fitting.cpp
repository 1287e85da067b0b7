#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/sources/params.h"
#include "core/forward/fit.h"
#include "core/forward/params.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/model/params.h"
#include "core/operations/params.h"
#include "core/products/model/fitrecord.h"
#include "core/products/model/section.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

std::vector<FreeNumber> numbersToFit(const std::vector<Body>& bodies, const QStringList& asked)
{
    std::vector<FreeNumber> all;
    const auto add = [&](std::size_t body, const QString& text) {
        std::ranges::move(freeNumbersOf(bodies, body, text), std::back_inserter(all));
    };
    for (const QString& word : asked) {
        const QString name = word.section(u'=', 0, 0).section(u'.', 0, -2);
        const auto body = std::ranges::find(bodies, name, &Body::name);
        if (body == bodies.end())
            throw Error("malformed-option",
                        Text::tr("%1 names no body. Give BODY.NUMBER, as in dyke.top=-500:0.").arg(quoted(word)));
        add(body - bodies.begin(), word.mid(name.size() + 1));
    }
    for (std::size_t k = 0; k < bodies.size() && asked.isEmpty(); ++k)
        add(k, bodies[k].spec().options[param::free]);
    const bool isUnchosen = all.empty();
    for (std::size_t k = 0; k < bodies.size() && isUnchosen; ++k)
        add(k, isKnown(bodies[k].number(param::density)) ? "density" : "");
    QStringList seen;
    for (const FreeNumber& free : all) {
        for (const QString& id : free.id.split(u'+'))
            seen.append(bodies[free.body].name() + u'.' + id);
    }
    if (seen.removeDuplicates() > 0)
        throw UsageError("option-repeated", Text::tr("A number is named twice among those to fit."));
    return all;
}

ScatteredValues dataOfSection(const Section& section)
{
    ScatteredValues data;
    // No closer than the grid's nodes, or interpolated values would count as observations.
    const double least = section.stations.empty() ? section.model.observed.layer->pyramid()->grid().shape.stepX : 0;
    double last = -HUGE_VAL;
    for (std::size_t k = 0; k < section.places.size(); ++k) {
        if (isKnown(section.observed[k]) && section.distances[k] - last >= least) {
            data.points.push_back({section.places[k].x, section.places[k].y});
            data.values.push_back(section.observed[k]);
            data.heights.push_back(section.places[k].z);
            last = section.distances[k];
        }
    }
    return data;
}

Parameter backgroundParameter()
{
    return {
        .id = param::background,
        .label = Text::tr("Background"),
        .help = Text::tr("What is fitted of it. Along one line, a plane has only the slope along it."),
        .type = Parameter::Type::OneOf,
        .initial = "level",
        .choices = {{"kept", Text::tr("Kept as it is")}, {"level", Text::tr("Level")}, {"plane", Text::tr("Plane")}}};
}

/// Fits again with the seismic horizons deeper and shallower by their errors, and widens the numbers' errors by half
/// the difference. Returns whether there were any.
bool carryDepthErrors(ModelFit& found, FitTask task, Feedback& feedback)
{
    if (std::ranges::none_of(found.bodies,
                             [](const Body& body) { return std::ranges::any_of(body.depthErrors(), isKnown); }))
        return false;
    std::vector<double> changes(found.numbers.size());
    Feedback discardedFeedback = Feedback::partOf(feedback);
    task.background = found.background;
    for (const double sign : {-1, 1}) {
        std::ranges::transform(found.bodies, task.bodies.begin(),
                               [sign](const Body& body) { return body.withHorizonsMoved(sign); });
        const ModelFit moved = fitModel(task, discardedFeedback);
        for (std::size_t k = 0; k < changes.size(); ++k)
            changes[k] += sign * moved.numbers[k].value / 2;
    }
    for (std::size_t k = 0; k < changes.size(); ++k)
        found.numbers[k].error = std::hypot(found.numbers[k].error, changes[k]);
    return true;
}

Outcome fit(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Context context = project.context(feedback);
    const ModelData model(context, feedback);
    const bool isOnSection = arguments[param::on] == u"section";
    Feedback repeated = Feedback::partOf(feedback);
    const std::optional<Section> along =
        isOnSection ? std::optional(Section(project, context, repeated)) : std::nullopt;
    const FitTask task{model.bodies,
                       model.background,
                       along ? dataOfSection(*along) : model.observed.data,
                       numbersToFit(model.bodies, arguments.list(param::free)),
                       chosen<FitTask::Background>(backgroundParameter().choices, arguments[param::background]),
                       model.isOnSphere,
                       arguments[param::iterations]};
    ModelFit found = fitModel(task, feedback);
    const bool hasDepthErrors = carryDepthErrors(found, task, feedback);

    ModelSpec& spec = project.inputs.model;
    for (const FreeNumber& free : task.free)
        spec.bodies[free.body] = found.bodies[free.body].spec();
    if (task.fits != FitTask::Background::Kept) {
        const TrendPlane& plane = found.background;
        spec.options.set(param::level, compact(plane.level, 5));
        spec.options.set(param::slopeEast, compact(1000 * plane.slope.x));
        spec.options.set(param::slopeNorth, compact(1000 * plane.slope.y));
        spec.options.set(param::origin,
                         plane.slope == Point{0, 0} ? QString() : pointsToText(std::array{plane.centre}));
    }
    const bool isAtStations = !(along ? along->stations : model.observed.names).empty();
    const QString summary =
        (isAtStations
             ? Text::tr("Fitted %1 numbers to %2 stations: the misfit went from %3 to %4 mGal RMS, and is %5 at most")
             : Text::tr("Fitted %1 numbers to %2 points of the grid: the misfit went from %3 to %4 mGal RMS, and is %5 "
                        "at most"))
            .arg(formatInteger(found.numbers.size()), formatInteger(task.observed.size()),
                 significant(found.startMisfit, 3), significant(found.misfit, 3), significant(found.worstMisfit, 3)) +
        (hasDepthErrors ? Text::tr(". The errors include those of the seismic depths") : QString());
    if (const double noise = model.observed.layer->field().noise; found.misfit > 3 * noise)
        feedback.warn(
            "fit-misfit-large",
            Text::tr(
                "The misfit is far above the map's error of %1 mGal. The model lacks something, such as a neighbouring "
                "body or a sloping background, and its numbers may be wrong by more than their errors.")
                .arg(significant(noise, 2)));
    Context fitted = project.context(feedback);
    spec.fit = {fitFingerprintOf(model.observed.data, fitted), summary, found.numbers};
    return {.summary = summary, .table = fitTable(found.numbers)};
}

Outcome section(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Arguments& options = project.inputs.model.options;
    // The options hold for this command alone, so the project must be left as it was.
    const auto restore = qScopeGuard([&options, stored = options] { options = stored; });
    options = withAssignments(options, arguments[param::set], modelParameters());
    const QString what = arguments[param::what];
    if (what == u"field" && !options.has(param::beneath))
        options.set(param::beneath, "tikhonov");
    Context context = project.context(feedback);
    const Section along(project, context, feedback);
    if (what == u"depths")
        return deliver({"depths", depthsTable(along.depths(feedback), true)}, arguments);
    if (what == u"curves") {
        Table table = along.table();
        addGravityColumn(
            table, "gzz_eotvos",
            effectsOf(along.model.bodies, along.places, FieldComponent::Gradient, along.model.isOnSphere, feedback),
            feedback);
        return deliver(pointLayer("section", std::move(table), mapSystemIn(context)), arguments);
    }
    const SectionField field = along.fieldBeneath(feedback);
    return withReport(deliver({"field", field.table()}, arguments),
                      Text::tr("%1 from the height %2 m: %3").arg(field.title, fixed(along.level(), 1), field.report));
}

} // namespace

Operation fitOperation()
{
    using enum Parameter::Type;
    return {
        .id = "fit",
        .title = Text::tr("Fit the model"),
        .help = Text::tr("Fits numbers of the bodies and the background by least squares, and gives their errors "
                         "and correlations. If it fails, the model stays as it was."),
        .topic = "modelling.md#fitting",
        .menu = {.section = Menu::Model, .place = 1},
        .dialog = Operation::Dialog::Always,
        .access = Operation::Access::Edits,
        .parameters = {{.id = param::free,
                        .label = Text::tr("Numbers", "to fit"),
                        .help = Text::tr("BODY.NUMBER, with any bounds, as in dyke.top=-500:0. If unset, those marked "
                                         "in the bodies; if none is, all densities."),
                        .positional = true,
                        .repeated = true},
                       backgroundParameter(),
                       {.id = param::on,
                        .label = Text::tr("Data"),
                        .help = Text::tr("The whole survey, or what the section shows."),
                        .type = OneOf,
                        .initial = "stations",
                        .choices = {{"stations", Text::tr("All stations")}, {"section", Text::tr("The section")}}},
                       {.id = param::iterations,
                        .label = Text::tr("Iterations"),
                        .help = Text::tr("Maximum number of iterations."),
                        .type = Integer,
                        .initial = "100",
                        .min = 2,
                        .max = 10'000,
                        .advanced = true}},
        .mayStayUnsaved = true,
        .run = fit};
}

Operation sectionOperation()
{
    return {.id = "section",
            .title = Text::tr("Section of the model"),
            .help = Text::tr("Gives the observed, computed and residual curves along the model's line, the field "
                             "beneath it, or depths from its curve."),
            .topic = "modelling.md#the-model-view",
            .access = Operation::Access::Reads,
            .parameters = {{.id = param::what,
                            .label = Text::tr("Result"),
                            .help = Text::tr("What to give."),
                            .type = Parameter::Type::OneOf,
                            .initial = "curves",
                            .choices = {{"curves", Text::tr("Curves")},
                                        {"field", Text::tr("Field beneath")},
                                        {"depths", Text::tr("Depths")}},
                            .positional = true},
                           {.id = param::set,
                            .label = Text::tr("Options"),
                            .help = Text::tr("KEY=VALUE of the command model, for this result alone."),
                            .repeated = true,
                            .advanced = true},
                           tableOutput()},
            .run = section};
}

} // namespace isogal
