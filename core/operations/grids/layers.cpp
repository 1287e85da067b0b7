#include "core/products/layers/layers.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/field/transforms/params.h"
#include "core/forward/params.h"
#include "core/io/records/params.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/products/model/modeldata.h"
#include "core/products/model/params.h"
#include "core/products/seismic/params.h"
#include "core/store/store.h"

#include <QColor>

namespace isogal {
namespace {

const LayerType* kindToAdd(const QString& subject, const Arguments& options)
{
    if (subject != u"file")
        return layerTypeNamed(subject);
    if (!options.has(param::file))
        throw UsageError("missing-argument", Text::tr("Name the file, as in file=faults.shp."));
    return std::array{&layerType::grid, &layerType::image,
                      &layerType::vector}[static_cast<int>(overlayKindOf(options[param::file]))];
}

void requireLayerName(const std::vector<LayerSpec>& layers, const QString& name)
{
    if (findItem(layers, name) || isSurveyMap(name) || toNumber(name))
        throw Error("invalid-name",
                    Text::tr("A layer cannot be called %1: that is a number, or another layer or a map has the name.")
                        .arg(quoted(name)));
}

/// Refuses a source that there is not, and spells out a column's.
void resolveSources(const Project& project, LayerSpec& layer, const Arguments& before, Feedback& feedback)
{
    for (const Parameter& parameter : layerContentParameters(layer.kind)) {
        const QString text = layer.options.text(parameter.id);
        if (std::ranges::count(parameter.reference.families, Reference::Family::DataSet) == 0 || text.isEmpty() ||
            text == before.text(parameter.id) || (parameter.id == param::with && toNumber(text)))
            continue;
        const LayerSpec* source = layer.takesLayers() ? findItem(project.inputs.layers, text) : nullptr;
        if (source ? source->isField() : layer.takesLayers() && text == layer.name)
            continue;
        Context context = project.context(feedback);
        const bool takesMaps = !layer.shows(LayerType::Shows::Points);
        if (const std::optional<QString> key = takesMaps && isSurveyMap(text) ? text : findColumnKey(context, text);
            key && !source) {
            layer.options.set(parameter.id, *key);
            continue;
        }
        QStringList known;
        for (const Choice& map :
             takesMaps ? mapChoices() : std::vector<Choice>{{"height_m", {}}, {"free_air_mgal", {}}})
            known.append(map.id);
        for (const LayerSpec& other : project.inputs.layers)
            known += layer.takesLayers() && other.isField() && other.id != layer.id ? QStringList{other.name}
                                                                                    : QStringList();
        for (const Choice& column : dataColumnChoices(context.get(rule::dataSets)))
            known.append(spelled(project.inputs, column.id));
        throw Error("unknown-source",
                    (takesMaps ? Text::tr("There is no grid %1 to make the layer from. Choose from %2.")
                               : Text::tr("There is no column of numbers %1. Among the columns are %2."))
                        .arg(quoted(text), listSome(known, 30)));
    }
}

QString freshName(const std::vector<LayerSpec>& layers, const LayerSpec& layer)
{
    const Arguments& options = layer.options;
    const QString stem =
        options.has(param::file) ? QFileInfo(options[param::file]).completeBaseName()
        : options.has(param::horizon)
            ? options[param::horizon] + u'-' + (options.has(param::show) ? options[param::show] : layer.kindId())
        : options.has(param::op) ? options[param::op]
                                 : layer.kindId();
    return unusedLayerName(layers, stem);
}

/// Refuses at once what the map would only complain of later.
void checkContent(const Project& project, const LayerSpec& layer, bool hasNewFile, Feedback& feedback)
{
    Context context = project.context(feedback);
    static_cast<void>(bodySpecsOf(context, layer.options[param::bodies]));
    if (layer.options.has(param::horizon))
        static_cast<void>(project.inputs.seismic.indexOfHorizon(layer.options[param::horizon]));
    if (layer.options.has(param::colour) && !QColor::isValidColorName(layer.options[param::colour]))
        throw UsageError("malformed-option", Text::tr("%1 is no colour. Give a name such as red, or #RRGGBB.")
                                                 .arg(quoted(layer.options[param::colour])));
    if (!hasNewFile)
        return;
    const QString path = layer.options[param::file];
    if (isProjectFile(path))
        throw Error("wrong-file-kind", Origin{path},
                    Text::tr("this is a project. Export the grid or the lines that you want from it."));
    if (layer.kind == &layerType::grid)
        static_cast<void>(readPlacedGrid(path, layer.options[param::crs], false));
    else if (kindToAdd("file", layer.options) != layer.kind)
        throw Error("wrong-file-kind", Origin{path},
                    Text::tr("this is no file for a layer of the kind %1.").arg(layer.kindId()));
}

QString shownValueOf(const Parameter& parameter, const QString& value)
{
    if (value.isEmpty())
        return Text::tr("unset", "of a layer's option");
    if (parameter.type == Parameter::Type::Flag)
        return value == u"on" ? Text::tr("yes") : Text::tr("no");
    const std::vector<Choice> choices = parameter.id == param::of ? mapChoices() : parameter.choices;
    const auto choice = std::ranges::find(choices, value, &Choice::id);
    return choice != choices.end() ? choice->label : (value + u' ' + parameter.unit.shown()).trimmed();
}

/// What differs, under the labels that the inspector has.
QString summaryOfChange(const LayerSpec& before, const LayerSpec& after, const QString& position)
{
    QStringList changes;
    if (after.name != before.name)
        changes.append(Text::tr("Name") + " = " + after.name);
    for (const Parameter& parameter : layerParameters(after.kind)) {
        const QString value = after.options.text(parameter.id);
        if (value != before.options.text(parameter.id) && parameter.id != param::points)
            changes.append(parameter.label + " = " + shownValueOf(parameter, value));
    }
    if (!position.isEmpty())
        changes.append(Text::tr("Place from the bottom") + " = " + position);
    return changes.isEmpty() ? Text::tr("Changed the layer %1").arg(before.name)
                             : Text::tr("Changed the layer %1: %2").arg(before.name, listSome(changes, 3));
}

Outcome arrange(Project& project, const Arguments& arguments, Feedback& feedback)
{
    std::vector<LayerSpec>& layers = project.inputs.layers;
    const QString subject = arguments[param::subject];
    const bool isNew = arguments[param::action] == u"add";
    const LayerSpec* old = isNew ? nullptr : findItem(layers, subject);
    if (!isNew && !old)
        throw Error(
            "unknown-layer",
            Text::tr("The project has no layer %1. They are listed by: export PROJECT layers.").arg(quoted(subject)));
    if (arguments[param::action] == u"remove")
        return {withDependants(Text::tr("Removed the layer %1").arg(subject),
                               removeItem(project.inputs, *old, arguments[param::withDependants]))};

    Arguments options = old ? old->options : Arguments();
    for (const QString& assignment : arguments[param::option]) {
        const auto [key, value] = splitAssignment(assignment);
        options.set(key, key == param::file && !value.isEmpty() ? QDir::cleanPath(QFileInfo(value).absoluteFilePath())
                                                                : value);
    }
    if (arguments.has(param::crs))
        options.set(param::crs, arguments[param::crs]);
    if (project.revision == 0 && !options.has(param::file))
        throw Error("file-not-found", Origin{project.path}, Text::tr("there is no such project."));
    const QString name = options[param::name];
    const QString position = options.text(param::position);
    options.set(param::name, {});
    options.set(param::position, {});
    LayerSpec layer = makeLayer(old ? old->name : QString(), old ? old->kind : kindToAdd(subject, options), options);
    const bool hasNewFile =
        layer.options.has(param::file) && (!old || old->options[param::file] != layer.options[param::file] ||
                                           old->options[param::crs] != layer.options[param::crs]);
    auto place = old ? old - layers.data() : usualPlaceOf(layers, layer);
    const LayerSpec before = old ? *old : layer;
    if (!name.isEmpty() && name != layer.name)
        requireLayerName(layers, name);
    if (isNew)
        layer.name = name.isEmpty() ? freshName(layers, layer) : name;
    layer.id = before.id;
    layer.crs = before.crs;
    resolveSources(project, layer, old ? old->options : Arguments(), feedback);
    if (old)
        layers.erase(layers.begin() + place);
    if (!position.isEmpty())
        place = Parameter{.id = param::position,
                          .type = Parameter::Type::Integer,
                          .min = 1,
                          .max = static_cast<double>(layers.size() + 1)}
                    .checked(position)
                    .toInt() -
                1;
    LayerSpec& placed = *layers.insert(layers.begin() + place, layer);
    renameItem(project.inputs, placed, name.isEmpty() ? layer.name : name);
    checkContent(project, placed, hasNewFile, feedback);
    return {isNew ? Text::tr("Added the layer %1").arg(placed.name)
                  : spelled(project.inputs, summaryOfChange(before, placed, position))};
}

} // namespace

Operation layerOperation()
{
    return {
        .id = "layer",
        .title = Text::tr("Layers of the map"),
        .help = Text::tr(
            "Adds, changes or removes a layer of the map's stack, as in: add transform op=residual height=2000."),
        .topic = "map.md#layers",
        .dialog = Operation::Dialog::None,
        .isPreviewed = true,
        .access = Operation::Access::Creates,
        .parameters = {actionParameter(),
                       {.id = param::subject,
                        .label = Text::tr("Kind or name"),
                        .help = Text::tr("The kind to add, where file is told by its content; or the name of a layer."),
                        .positional = true,
                        .required = true},
                       assignmentsParameter(
                           Text::tr("KEY=VALUE; an empty value restores the default. Every layer also takes name, and "
                                    "position from 1 at the bottom.")),
                       {.id = param::crs,
                        .label = Text::tr("Coordinate system"),
                        .help = Text::tr("The same as the option crs."),
                        .advanced = true},
                       consentParameter()},
        .mayStayUnsaved = true,
        .run = arrange};
}

} // namespace isogal
