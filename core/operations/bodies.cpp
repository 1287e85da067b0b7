#include "core/base/text.h"
#include "core/forward/doubts.h"
#include "core/forward/fit.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/gridinput.h"
#include "core/project/section.h"

namespace isogal {
namespace {

QString unusedBodyName(const std::vector<BodySpec>& bodies, const QString& stem)
{
    QString name = stem;
    for (int repeat = 2; findBody(bodies, name); ++repeat)
        name = stem + u'-' + whole(repeat);
    return name;
}

/// Follows a body's new name in the map's layers; for none, takes the body out of them. Returns the layers that are
/// left without a body, which are removed.
QStringList renameInLayers(std::vector<LayerSpec>& layers, const QString& name, const QString& newName)
{
    QStringList emptied;
    for (LayerSpec& layer : layers) {
        QStringList names = layer.options.text("bodies").split(u',');
        std::ranges::transform(names, names.begin(), [](const QString& own) { return own.trimmed(); });
        if (!names.contains(name))
            continue;
        std::ranges::replace(names, name, newName);
        names.removeAll(QString());
        layer.options.set("bodies", names.join(u','));
        if (names.isEmpty())
            emptied.append(layer.name);
    }
    std::erase_if(layers, [&emptied](const LayerSpec& layer) { return emptied.contains(layer.name); });
    return emptied;
}

Outcome removeBody(Inputs& inputs, const QString& name)
{
    std::erase_if(inputs.model.bodies, [&name](const BodySpec& body) { return body.name == name; });
    const QStringList layers = renameInLayers(inputs.layers, name, {});
    for (const LayerSpec& other : inputs.layers) {
        for (const QString& source : other.options.list("of") + other.options.list("with")) {
            if (layers.contains(source))
                throw Error(Text::tr("The layer %1 is made from %2, which would go with the body. Remove it first.")
                                .arg(excerpt(other.name), excerpt(source)));
        }
    }
    return {Text::tr("Removed the body %1").arg(name) +
            (layers.isEmpty() ? QString() : Text::tr(", with its layers %1").arg(listSome(layers)))};
}

Arguments optionsOfBody(const Project& project, const BodySpec& old, const QStringList& assignments)
{
    Arguments options = old.options;
    for (const QString& assignment : assignments) {
        const auto [key, value] = splitAssignment(assignment);
        const bool isPath = bodyFileOptions().contains(key) && !value.isEmpty();
        options.set(key, isPath ? QDir::cleanPath(QFileInfo(value).absoluteFilePath()) : value);
    }
    if (old.kind == BodySpec::Kind::Polygon && !options.has("line")) {
        const SectionLine line = sectionLineOf(project.inputs);
        if (!line.legs.empty())
            options.set("line", shapeDrawn(old.kind, line, pointsFromText(options.text("points"))).text("line"));
    }
    return options;
}

/// Shifts the background so that the residual averages 0 along the section, or without one over the survey. Returns
/// false, with a warning, if there is nothing to compare with.
bool matchBackground(Project& project, LayerBuilder& builder, Feedback& feedback)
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
            const Table curves = Section(project, builder, repeated).table();
            std::ranges::for_each(curves["residual_mgal"].numbers, add);
        }
    } catch (const Error& error) {
        feedback.warn(Text::tr("The background stays as it was. %1").arg(error.message()));
    }
    Arguments& options = project.inputs.model.options;
    if (count > 0)
        options.set("level", compact(options.number("level") + sum / count, 3));
    return count > 0;
}

Outcome editBody(Project& project, const Arguments& arguments, Feedback& feedback)
{
    std::vector<BodySpec>& bodies = project.inputs.model.bodies;
    const QString subject = arguments.text("subject");
    const bool isNew = arguments.text("action") == u"add";
    if (!isNew && !findBody(bodies, subject))
        throw Error(
            Text::tr("The model has no body %1. They are listed by: export PROJECT bodies.").arg(excerpt(subject)));
    if (arguments.text("action") == u"remove")
        return removeBody(project.inputs, subject);
    if (isNew) {
        const QString kind =
            Parameter{.id = "kind", .type = Parameter::Type::OneOf, .choices = bodyKinds()}.checked(subject);
        bodies.push_back({unusedBodyName(bodies, kind), chosen<BodySpec::Kind>(bodyKinds(), kind), {}});
    }
    BodySpec& body = isNew ? bodies.back() : *std::ranges::find(bodies, subject, &BodySpec::name);
    const double oldDensity = body.options.number("density");
    Arguments options = optionsOfBody(project, body, arguments.list("option"));
    if (const QString name = options.text("name"); !name.isEmpty() && name != body.name) {
        if (findBody(bodies, name) || name.contains(u',') || name == u"background")
            throw Error(Text::tr("A body cannot be called %1: the name is taken, or has a comma.").arg(excerpt(name)));
        for (FittedNumber& number : project.inputs.model.fit.numbers)
            number.body = !isNew && number.body == body.name ? name : number.body;
        renameInLayers(project.inputs.layers, std::exchange(body.name, name), name);
    }
    options.set("name", {});
    body.options = options.checked(bodyParameters(body.kind));

    LayerBuilder builder(project, feedback);
    const std::vector<Body> made = bodiesOf(project, builder, body.name);
    static_cast<void>(freeNumbersOf(made, 0, body.options.text("free")));
    for (const QString& doubt : doubtsAbout(made.front(), builder.build(observedLayerOf(project))->extent))
        feedback.warn(doubt);
    if (const double density = body.options.number("density"); density != oldDensity && looksLikeGramsPerCc(density))
        feedback.warn(Text::tr("The body %1 has a contrast of %2 kg/m³. If g/cm³ was meant, give %3.")
                          .arg(excerpt(body.name), compact(density), compact(1000 * density)));
    std::vector<LayerSpec>& layers = project.inputs.layers;
    if (bodies.size() == 1 && isNew && !findLayer(layers, "bodies"))
        layers.push_back(makeLayer("bodies", LayerSpec::Kind::Bodies));
    const QString summary = (isNew ? Text::tr("Added the body %1") : Text::tr("Changed the body %1")).arg(body.name);
    if (!arguments.flag("match-level") || !matchBackground(project, builder, feedback))
        return {summary};
    return {
        Text::tr("%1, and matched the background: %2 mGal").arg(summary, project.inputs.model.options.text("level"))};
}

Outcome setModel(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    Arguments& options = project.inputs.model.options;
    options = withAssignments(options, arguments.list("option"), modelParameters());
    const QString of = options.text("of");
    const LayerSpec* layer = findLayer(project.inputs.layers, of);
    if (!of.isEmpty() && (layer ? !layer->isField() || layer->kind == LayerSpec::Kind::Model
                                : std::ranges::count(mapChoices(), of, &Choice::id) == 0))
        throw Error(Text::tr("%1 is no map or field layer that the model could be compared with.").arg(excerpt(of)));
    if (options.has("backdrop"))
        static_cast<void>(project.inputs.seismic.indexOfLine(options.text("backdrop").section(u'/', 0, 0)));
    if (pointsFromText(options.text("origin")).size() > 1)
        throw UsageError(Text::tr("origin: give one point."));
    if (options.has("line") && sectionLineOf(project.inputs).legs.empty())
        throw UsageError(Text::tr("line: give a profile layer's name, or two or more points."));
    QStringList changes = arguments.list("option");
    for (QString& change : changes)
        change = change.endsWith(u'=') ? Text::tr("%1 unset").arg(change.chopped(1)) : change;
    return {Text::tr("Changed the model: %1").arg(listSome(changes, 3))};
}

Outcome strip(Project& project, const Arguments& arguments, Feedback& feedback)
{
    if (project.inputs.model.bodies.empty())
        throw Error(Text::tr("The model has no bodies."));
    const QStringList named = arguments.list("body");
    const bool isWhole =
        named.size() > 1 && std::ranges::is_permutation(named, project.inputs.model.bodies, {}, {}, &BodySpec::name);
    const QString chosenNames = isWhole ? QString() : named.join(u',');
    std::vector<LayerSpec>& layers = project.inputs.layers;
    QStringList added;
    const auto add = [&](const QString& stem, const Arguments& options) {
        const auto isSame = [&options](const LayerSpec& layer) {
            return layer.kind == LayerSpec::Kind::Model && layer.options.text("show") == options.text("show") &&
                   layer.options.text("bodies") == options.text("bodies") && !layer.options.has("level") &&
                   layer.options.text("quantity") == u"gravity";
        };
        if (const auto same = std::ranges::find_if(layers, isSame); same != layers.end())
            return added.append(same->name);
        added.append(unusedLayerName(layers, stem));
        const LayerSpec layer = makeLayer(added.last(), LayerSpec::Kind::Model, options);
        layers.insert(layers.begin() + usualPlaceOf(layers, layer), layer);
    };
    LayerBuilder builder(project, feedback);
    for (const Body& body : bodiesOf(project, builder, chosenNames))
        add("effect-" + body.name(), {{"show", "effect"}, {"bodies", body.name()}, {"visible", "off"}});
    add("remainder", {{"show", "remainder"}, {"bodies", chosenNames}});
    const SharedLayer remainder = builder.field(added.last());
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
            .access = Operation::Access::Creates,
            .parameters = {actionParameter(),
                           {.id = "subject",
                            .label = Text::tr("Kind or name"),
                            .help = Text::tr("The kind to add, or the name of a body."),
                            .positional = true,
                            .required = true},
                           assignmentsParameter(
                               Text::tr("KEY=VALUE; an empty value unsets it. Every body also takes name.")),
                           {.id = "match-level",
                            .label = Text::tr("Match level"),
                            .help = Text::tr("Then shifts the background so that the residual averages 0 along the "
                                             "section, or without one at the stations."),
                            .type = Parameter::Type::Flag,
                            .advanced = true}},
            .changesResults = false,
            .run = editBody};
}

Operation modelOperation()
{
    Parameter options = assignmentsParameter(Text::tr("KEY=VALUE; an empty value restores the default."));
    options.required = true;
    return {.id = "model",
            .title = Text::tr("Options of the model"),
            .help = Text::tr("Sets what the model is compared with, its Earth, its background and its section."),
            .access = Operation::Access::Edits,
            .parameters = {options},
            .readsResults = false,
            .changesResults = false,
            .run = setModel};
}

Operation stripOperation()
{
    return {.id = "strip",
            .title = Text::tr("Strip the model"),
            .help = Text::tr("Subtracts bodies and the background at the stations, and keeps each effect and the "
                             "remainder as layers of the map. They follow the model."),
            .access = Operation::Access::Edits,
            .parameters = {{.id = "body",
                            .label = Text::tr("Bodies"),
                            .help = Text::tr("By name. If unset, all."),
                            .positional = true,
                            .repeated = true}},
            .changesResults = false,
            .run = strip};
}

} // namespace isogal
