#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/field/sources/params.h"
#include "core/forward/doubts.h"
#include "core/forward/fit.h"
#include "core/forward/params.h"
#include "core/io/records/params.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/grids/gridinput.h"
#include "core/operations/params.h"
#include "core/products/model/params.h"
#include "core/products/model/section.h"
#include "core/products/seismic/params.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

QString unusedBodyName(const std::vector<BodySpec>& bodies, const QString& stem)
{
    QString name = stem;
    for (int repeat = 2; findItem(bodies, name); ++repeat)
        name = stem + u'-' + formatInteger(repeat);
    return name;
}

Arguments optionsOfBody(const Project& project, const BodySpec& old, const QStringList& assignments)
{
    Arguments options = old.options;
    for (const QString& assignment : assignments) {
        const auto [key, value] = splitAssignment(assignment);
        const bool isPath = bodyFileOptions().contains(key) && !value.isEmpty();
        options.set(key, isPath ? QDir::cleanPath(QFileInfo(value).absoluteFilePath()) : value);
    }
    if (old.kind == BodySpec::Kind::Polygon && !options.has(param::line)) {
        const SectionLine line = sectionLineOf(project.inputs);
        if (!line.legs.empty())
            options.set(param::line, shapeDrawn(old.kind, line, pointsFromText(options[param::points]))[param::line]);
    }
    return options;
}

/// Shifts the background so that the residual averages 0 along the section, or without one over the survey. Returns
/// false, with a warning, if there is nothing to compare with.
bool matchBackground(Project& project, Context& context, Feedback& feedback)
{
    Feedback repeated = Feedback::partOf(feedback);
    double sum = 0;
    double count = 0;
    const auto add = [&](double residual) {
        sum += knownOr(residual, 0);
        count += isKnown(residual) ? 1 : 0;
    };
    try {
        if (sectionLineOf(project.inputs).legs.empty()) {
            const Table stations = modelTable(project, repeated);
            std::ranges::for_each(stations["residual_mgal"].numbers, add);
        } else {
            const Table curves = Section(project, context, repeated).table();
            std::ranges::for_each(curves["residual_mgal"].numbers, add);
        }
    } catch (const Error& error) {
        feedback.warn("background-not-matched", Text::tr("The background stays as it was. %1").arg(error.message()));
    }
    Arguments& options = project.inputs.model.options;
    if (count > 0)
        options.set(param::level, compact(options[param::level] + sum / count, 3));
    return count > 0;
}

Outcome editBody(Project& project, const Arguments& arguments, Feedback& feedback)
{
    std::vector<BodySpec>& bodies = project.inputs.model.bodies;
    const QString subject = arguments[param::subject];
    const bool isNew = arguments[param::action] == u"add";
    if (!isNew && !findItem(bodies, subject))
        throw Error(
            "unknown-body",
            Text::tr("The model has no body %1. They are listed by: export PROJECT bodies.").arg(quoted(subject)));
    if (arguments[param::action] == u"remove")
        return {
            withDependants(Text::tr("Removed the body %1").arg(subject),
                           removeItem(project.inputs, *findItem(bodies, subject), arguments[param::withDependants]))};
    if (isNew) {
        const QString kind =
            Parameter{.id = param::kind, .type = Parameter::Type::OneOf, .choices = bodyKinds()}.checked(subject);
        bodies.push_back({unusedBodyName(bodies, kind), chosen<BodySpec::Kind>(bodyKinds(), kind), {}});
    }
    BodySpec& body = isNew ? bodies.back() : *findItem(bodies, subject);
    const double oldDensity = body.options[param::density];
    Arguments options = optionsOfBody(project, body, arguments[param::option]);
    if (const QString name = options[param::name]; !name.isEmpty() && name != body.name) {
        if (findItem(bodies, name) || name.contains(u',') || name == u"background")
            throw Error("invalid-name",
                        Text::tr("A body cannot be called %1: the name is taken, or has a comma.").arg(quoted(name)));
        if (isNew)
            body.name = name;
        else
            renameItem(project.inputs, body, name);
    }
    options.set(param::name, {});
    body.options = options.checked(bodyParameters(body.kind));

    Context context = project.context(feedback);
    const std::vector<Body> made = bodiesOf(context, body.name);
    static_cast<void>(freeNumbersOf(made, 0, body.options[param::free]));
    feedback.pass(doubtsAbout(made.front(), productOf(context, observedLayerOf(context))->extent));
    if (const double density = body.options[param::density]; density != oldDensity && looksLikeGramsPerCc(density))
        feedback.warn("contrast-unit-suspect",
                      Text::tr("The body %1 has a contrast of %2 kg/m³. If g/cm³ was meant, give %3.")
                          .arg(quoted(body.name), compact(density), compact(1000 * density)));
    std::vector<LayerSpec>& layers = project.inputs.layers;
    if (bodies.size() == 1 && isNew && !findItem(layers, "bodies"))
        layers.push_back(makeLayer("bodies", &layerType::bodies));
    const QString summary = (isNew ? Text::tr("Added the body %1") : Text::tr("Changed the body %1")).arg(body.name);
    if (!arguments[param::matchLevel] || !matchBackground(project, context, feedback))
        return {summary};
    return {Text::tr("%1, and matched the background: %2 mGal")
                .arg(summary, project.inputs.model.options.text(param::level))};
}

Outcome setModel(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Arguments& options = project.inputs.model.options;
    options = withAssignments(options, arguments[param::option], modelParameters());
    const QString of = options[param::of];
    const LayerSpec* layer = findItem(project.inputs.layers, of);
    Context context = project.context(feedback);
    const std::optional<QString> column = layer || of.isEmpty() || isSurveyMap(of) ? of : findColumnKey(context, of);
    if (!column || (layer && (!layer->isField() || layer->kind == &layerType::model)))
        throw Error("unknown-layer",
                    Text::tr("%1 is no map or field layer that the model could be compared with.").arg(quoted(of)));
    options.set(param::of, *column);
    if (options.has(param::backdrop))
        static_cast<void>(project.inputs.seismic.indexOfLine(options[param::backdrop].section(u'/', 0, 0)));
    if (pointsFromText(options[param::origin]).size() > 1)
        throw UsageError("malformed-option", Text::tr("origin: give one point."));
    if (options.has(param::line) && sectionLineOf(project.inputs).legs.empty())
        throw UsageError("malformed-option", Text::tr("line: give a profile layer's name, or two or more points."));
    QStringList changes = arguments[param::option];
    for (QString& change : changes)
        change = change.endsWith(u'=') ? Text::tr("%1 unset").arg(change.chopped(1)) : change;
    return {Text::tr("Changed the model: %1").arg(listSome(changes, 3))};
}

Outcome strip(Project& project, const Arguments& arguments, Feedback& feedback)
{
    if (project.inputs.model.bodies.empty())
        throw Error("no-bodies", Text::tr("The model has no bodies."));
    const QStringList named = arguments[param::body];
    const bool isWhole =
        named.size() > 1 && std::ranges::is_permutation(named, project.inputs.model.bodies, {}, {}, &BodySpec::name);
    const QString chosenNames = isWhole ? QString() : named.join(u',');
    std::vector<LayerSpec>& layers = project.inputs.layers;
    QStringList added;
    const auto add = [&](const QString& stem, const Arguments& options) {
        const auto isSame = [&](const LayerSpec& layer) {
            return layer.kind == &layerType::model && layer.options[param::show] == options[param::show] &&
                   spelled(project.inputs, layer.options[param::bodies]) == options[param::bodies] &&
                   !layer.options.has(param::level) && layer.options[param::quantity] == u"gravity";
        };
        if (const auto same = std::ranges::find_if(layers, isSame); same != layers.end())
            return added.append(same->name);
        added.append(unusedLayerName(layers, stem));
        const LayerSpec layer = makeLayer(added.last(), &layerType::model, options);
        layers.insert(layers.begin() + usualPlaceOf(layers, layer), layer);
    };
    Context before = project.context(feedback);
    for (const Body& body : bodiesOf(before, chosenNames))
        add("effect-" + body.name(), {{param::show, "effect"}, {param::bodies, body.name()}, {param::visible, "off"}});
    add("remainder", {{param::show, "remainder"}, {param::bodies, chosenNames}});
    Context context = project.context(feedback);
    const SharedProduct remainder = fieldNamed(context, added.last());
    warnOf(*remainder, feedback);
    return {Text::tr("Stripped the model into the layers %1").arg(listSome(added)) + u'\n' + remainder->method};
}

} // namespace

Operation bodyOperation()
{
    return {.id = "body",
            .title = Text::tr("Bodies of the model"),
            .help = Text::tr("Adds, changes or removes a body, as in: add sphere easting=0 northing=0 height=-2000 "
                             "radius=500 density=300."),
            .topic = "modelling.md#bodies",
            .dialog = Operation::Dialog::None,
            .isPreviewed = true,
            .access = Operation::Access::Creates,
            .parameters = {actionParameter(),
                           {.id = param::subject,
                            .label = Text::tr("Kind or name"),
                            .help = Text::tr("The kind to add, or the name of a body."),
                            .positional = true,
                            .required = true},
                           assignmentsParameter(
                               Text::tr("KEY=VALUE; an empty value unsets it. Every body also takes name.")),
                           {.id = param::matchLevel,
                            .label = Text::tr("Match level"),
                            .help = Text::tr("Then shifts the background so that the residual averages 0 along the "
                                             "section, or without one at the stations."),
                            .type = Parameter::Type::Flag,
                            .advanced = true},
                           consentParameter()},
            .mayStayUnsaved = true,
            .run = editBody};
}

Operation modelOperation()
{
    Parameter options = assignmentsParameter(Text::tr("KEY=VALUE; an empty value restores the default."));
    options.required = true;
    return {.id = "model",
            .title = Text::tr("Options of the model"),
            .help = Text::tr("Sets what the model is compared with, its Earth, its background and its section."),
            .topic = "modelling.md#the-model-view",
            .dialog = Operation::Dialog::None,
            .isPreviewed = true,
            .access = Operation::Access::Edits,
            .parameters = {options},
            .mayStayUnsaved = true,
            .run = setModel};
}

Operation stripOperation()
{
    return {.id = "strip",
            .title = Text::tr("Strip the model"),
            .help = Text::tr("Subtracts bodies and the background at the stations, and keeps each effect and the "
                             "remainder as layers of the map. They follow the model."),
            .topic = "modelling.md#stripping",
            .menu = {.section = Menu::Model, .place = 2},
            .dialog = Operation::Dialog::Always,
            .access = Operation::Access::Edits,
            .parameters = {{.id = param::body,
                            .label = Text::tr("Bodies"),
                            .help = Text::tr("By name. If unset, all."),
                            .positional = true,
                            .repeated = true}},
            .mayStayUnsaved = true,
            .run = strip};
}

} // namespace isogal
