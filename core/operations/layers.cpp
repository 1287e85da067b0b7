#include "core/base/text.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/project/layerdata.h"
#include "core/project/modeldata.h"
#include "core/project/store.h"

#include <QColor>

namespace isogal {
namespace {

using LayerKind = LayerSpec::Kind;

bool isMapName(const QString& name)
{
    return std::ranges::count(mapChoices(), name, &Choice::id) > 0;
}

QStringList sourcesOf(const LayerSpec& layer)
{
    return layer.options.list("of") +
           (isKnown(layer.options.number("with")) ? QStringList() : layer.options.list("with"));
}

void checkSources(const std::vector<LayerSpec>& layers, const LayerSpec& layer, const QString& start)
{
    const bool takesLayers = layer.takesLayers();
    for (const QString& name : sourcesOf(layer)) {
        const LayerSpec* source = takesLayers ? findLayer(layers, name) : nullptr;
        if (takesLayers && name == start)
            throw Error(Text::tr("The layer %1 would be made from itself.").arg(excerpt(start)));
        if (source && source->isField()) {
            checkSources(layers, *source, start);
        } else if (!isMapName(name)) {
            QStringList known;
            for (const Choice& map : mapChoices())
                known.append(map.id);
            for (const LayerSpec& other : std::span(layers).first(takesLayers ? layers.size() : 0)) {
                if (other.isField() && other.name != start)
                    known.append(other.name);
            }
            throw Error(Text::tr("There is no grid %1 to make the layer from. Choose from %2.")
                            .arg(excerpt(name), known.join(u", ")));
        }
    }
}

LayerKind kindToAdd(const QString& subject, const Arguments& options)
{
    if (subject != u"file")
        return chosen<LayerKind>(
            layerKinds(),
            Parameter{.id = "kind", .type = Parameter::Type::OneOf, .choices = layerKinds()}.checked(subject));
    if (!options.has("file"))
        throw UsageError(Text::tr("Name the file, as in file=faults.shp."));
    return std::array{LayerKind::Grid, LayerKind::Image,
                      LayerKind::Vector}[static_cast<int>(overlayKindOf(options.text("file")))];
}

QString freshName(const std::vector<LayerSpec>& layers, const LayerSpec& layer)
{
    const Arguments& options = layer.options;
    const QString stem = options.has("file")      ? QFileInfo(options.text("file")).completeBaseName()
                         : options.has("horizon") ? options.text("horizon") + u'-' +
                                                        (options.has("show") ? options.text("show") : layer.kindId())
                         : options.has("op") ? options.text("op")
                                             : layer.kindId();
    return unusedLayerName(layers, stem);
}

void rename(std::vector<LayerSpec>& layers, LayerSpec& layer, const QString& name)
{
    if (findLayer(layers, name) || isMapName(name) || toNumber(name))
        throw Error(Text::tr("A layer cannot be called %1: that is a number, or another layer or a map has the name.")
                        .arg(excerpt(name)));
    for (LayerSpec& other : layers) {
        for (const QString id : {"of", "with"}) {
            if (!layer.name.isEmpty() && other.options.text(id) == layer.name)
                other.options.set(id, name);
        }
    }
    layer.name = name;
}

/// Refuses at once what the map would only complain of later.
void checkContent(const Project& project, const LayerSpec& layer, bool hasNewFile)
{
    checkSources(project.inputs.layers, layer, layer.name);
    static_cast<void>(stampOfBodies(project, layer.options.text("bodies"), false));
    if (layer.options.has("horizon"))
        static_cast<void>(project.inputs.seismic.indexOfHorizon(layer.options.text("horizon")));
    if (layer.options.has("colour") && !QColor::isValidColorName(layer.options.text("colour")))
        throw UsageError(Text::tr("%1 is no colour. Give a name such as red, or #RRGGBB.")
                             .arg(excerpt(layer.options.text("colour"))));
    if (!hasNewFile)
        return;
    const QString path = layer.options.text("file");
    if (isProjectFile(path))
        throw Error(Origin{path}, Text::tr("this is a project. Export the grid or the lines that you want from it."));
    if (layer.kind == LayerKind::Grid)
        static_cast<void>(readPlacedGrid(path, layer.options.text("crs"), false));
    else if (kindToAdd("file", layer.options) != layer.kind)
        throw Error(Origin{path}, Text::tr("this is no file for a layer of the kind %1.").arg(layer.kindId()));
}

Outcome removeLayer(Inputs& inputs, const QString& name)
{
    std::vector<LayerSpec>& layers = inputs.layers;
    if (inputs.model.options.text("of") == name)
        throw Error(Text::tr("The model is compared with %1. Choose another field for it first, or hide this one.")
                        .arg(excerpt(name)));
    for (const HorizonSpec& horizon : inputs.seismic.horizons) {
        if (horizon.faults().contains(name))
            throw Error(Text::tr("%1 holds the faults of the horizon %2. Take it out of those first, or hide it.")
                            .arg(excerpt(name), excerpt(horizon.name)));
    }
    if (inputs.model.options.text("line") == name)
        inputs.model.options.set("line", {});
    for (const LayerSpec& other : layers) {
        if (sourcesOf(other).contains(name))
            throw Error(Text::tr("The layer %1 is made from %2. Remove that first, or hide this one.")
                            .arg(excerpt(other.name), excerpt(name)));
    }
    std::erase_if(layers, [&name](const LayerSpec& layer) { return layer.name == name; });
    return {Text::tr("Removed the layer %1").arg(name)};
}

QString shownValueOf(const Parameter& parameter, const QString& value)
{
    if (value.isEmpty())
        return Text::tr("unset", "of a layer's option");
    if (parameter.type == Parameter::Type::Flag)
        return value == u"on" ? Text::tr("yes") : Text::tr("no");
    const std::vector<Choice> choices = parameter.id == u"of" ? mapChoices() : parameter.choices;
    const auto choice = std::ranges::find(choices, value, &Choice::id);
    return choice != choices.end() ? choice->label : (value + u' ' + parameter.unit).trimmed();
}

/// What differs, under the labels that the inspector has.
QString summaryOfChange(const LayerSpec& before, const LayerSpec& after, const QString& position)
{
    QStringList changes;
    if (after.name != before.name)
        changes.append(Text::tr("Name") + " = " + after.name);
    for (const Parameter& parameter : layerParameters(after.kind)) {
        const QString value = after.options.text(parameter.id);
        if (value != before.options.text(parameter.id) && parameter.id != u"points")
            changes.append(parameter.label + " = " + shownValueOf(parameter, value));
    }
    if (!position.isEmpty())
        changes.append(Text::tr("Place from the bottom") + " = " + position);
    return changes.isEmpty() ? Text::tr("Changed the layer %1").arg(before.name)
                             : Text::tr("Changed the layer %1: %2").arg(before.name, listSome(changes, 3));
}

Outcome arrange(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    std::vector<LayerSpec>& layers = project.inputs.layers;
    const QString subject = arguments.text("subject");
    const bool isNew = arguments.text("action") == u"add";
    const LayerSpec* old = isNew ? nullptr : findLayer(layers, subject);
    if (!isNew && !old)
        throw Error(
            Text::tr("The project has no layer %1. They are listed by: export PROJECT layers.").arg(excerpt(subject)));
    if (arguments.text("action") == u"remove")
        return removeLayer(project.inputs, subject);

    Arguments options = old ? old->options : Arguments();
    for (const QString& assignment : arguments.list("option")) {
        const auto [key, value] = splitAssignment(assignment);
        options.set(key,
                    key == u"file" && !value.isEmpty() ? QDir::cleanPath(QFileInfo(value).absoluteFilePath()) : value);
    }
    if (arguments.has("crs"))
        options.set("crs", arguments.text("crs"));
    if (project.revision == 0 && !options.has("file"))
        throw Error(Origin{project.path}, Text::tr("there is no such project."));
    const QString name = options.text("name");
    const QString position = options.text("position");
    options.set("name", {});
    options.set("position", {});
    LayerSpec layer = makeLayer(old ? old->name : QString(), old ? old->kind : kindToAdd(subject, options), options);
    const bool hasNewFile =
        layer.options.has("file") && (!old || old->options.text("file") != layer.options.text("file") ||
                                      old->options.text("crs") != layer.options.text("crs"));
    auto place = old ? old - layers.data() : usualPlaceOf(layers, layer);
    const LayerSpec before = old ? *old : layer;
    if (old)
        layers.erase(layers.begin() + place);
    if (isNew || (!name.isEmpty() && name != layer.name))
        rename(layers, layer, name.isEmpty() ? freshName(layers, layer) : name);
    for (const QString id : {"of", "line"}) {
        if (Arguments& model = project.inputs.model.options; !isNew && model.text(id) == before.name)
            model.set(id, layer.name);
    }
    for (HorizonSpec& horizon : project.inputs.seismic.horizons) {
        if (QStringList faults = horizon.faults(); !isNew && faults.contains(before.name)) {
            faults[faults.indexOf(before.name)] = layer.name;
            horizon.options.set("faults", faults.join(u" | "));
        }
    }
    if (!position.isEmpty())
        place = Parameter{.id = "position",
                          .type = Parameter::Type::Integer,
                          .min = 1,
                          .max = static_cast<double>(layers.size() + 1)}
                    .checked(position)
                    .toInt() -
                1;
    layers.insert(layers.begin() + place, layer);
    checkContent(project, layer, hasNewFile);
    return {isNew ? Text::tr("Added the layer %1").arg(layer.name) : summaryOfChange(before, layer, position)};
}

} // namespace

Operation layerOperation()
{
    return {
        .id = "layer",
        .title = Text::tr("Layers of the map"),
        .help = Text::tr(
            "Adds, changes or removes a layer of the map's stack, as in: add transform op=residual height=2000."),
        .access = Operation::Access::Creates,
        .parameters = {actionParameter(),
                       {.id = "subject",
                        .label = Text::tr("Kind or name"),
                        .help = Text::tr("The kind to add, where file is told by its content; or the name of a layer."),
                        .positional = true,
                        .required = true},
                       assignmentsParameter(
                           Text::tr("KEY=VALUE; an empty value restores the default. Every layer also takes name, and "
                                    "position from 1 at the bottom.")),
                       {.id = "crs",
                        .label = Text::tr("Coordinate system"),
                        .help = Text::tr("The same as the option crs."),
                        .advanced = true}},
        .readsResults = false,
        .changesResults = false,
        .run = arrange};
}

} // namespace isogal
