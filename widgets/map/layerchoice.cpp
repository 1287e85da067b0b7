#include "widgets/map/layerchoice.h"

#include "core/base/text.h"

namespace isogal {
namespace {

QString mapShownBy(const Project& project, const LayerSpec& layer)
{
    return layer.options.has("of") ? layer.options.text("of") : project.results->principalMap().name;
}

bool isSourceOfAny(const Inputs& inputs, const QString& name)
{
    return inputs.model.options.text("of") == name ||
           std::ranges::any_of(inputs.layers, [&name](const LayerSpec& other) {
               return other.options.text("of") == name || other.options.text("with") == name;
           });
}

/// The one that holds that map already, or else one that is free to take it. Null if there is neither.
const LayerSpec* layerForMap(const Project& project, const QString& name)
{
    const LayerSpec* free = nullptr;
    for (const LayerSpec& layer : project.inputs.layers) {
        if (layer.kind != LayerSpec::Kind::Map)
            continue;
        const bool isColoured = layer.options.flag("colours");
        if (isColoured && mapShownBy(project, layer) == name)
            return &layer;
        if (!isSourceOfAny(project.inputs, layer.name) && (!free || (isColoured && !free->options.flag("colours"))))
            free = &layer;
    }
    return free;
}

const LayerSpec* topmostOf(const std::vector<LayerSpec>& layers, const std::function<bool(const LayerSpec&)>& fits)
{
    const auto found = std::find_if(layers.rbegin(), layers.rend(), fits);
    return found == layers.rend() ? nullptr : &*found;
}

const LayerSpec* topmostCover(const std::vector<LayerSpec>& layers)
{
    return topmostOf(layers, [](const LayerSpec& layer) { return layer.isVisible() && isOpaqueField(layer); });
}

const LayerSpec* topmostOfKind(const std::vector<LayerSpec>& layers, LayerSpec::Kind kind)
{
    return topmostOf(layers, [kind](const LayerSpec& layer) { return layer.kind == kind; });
}

} // namespace

bool isOpaqueField(const LayerSpec& layer)
{
    // A horizon covers only the ground between its lines.
    return layer.isField() && layer.kind != LayerSpec::Kind::Horizon && layer.options.flag("colours") &&
           layer.options.number("opacity") == 100;
}

QString fieldInSight(const Project& project)
{
    const LayerSpec* top = topmostCover(project.inputs.layers);
    top = top ? top : topmostOfKind(project.inputs.layers, LayerSpec::Kind::Map);
    return !top ? QString() : top->kind == LayerSpec::Kind::Map ? mapShownBy(project, *top) : top->name;
}

std::optional<LayerChange> changeToShow(const Project& project, const QString& name)
{
    const std::vector<LayerSpec>& layers = project.inputs.layers;
    const LayerSpec* named = findLayer(layers, name);
    const LayerSpec* layer = named ? named : layerForMap(project, name);
    // Left unset, the layer goes on following the principal map.
    const QString of = "of=" + (name == project.results->principalMap().name ? QString() : name);
    if (!layer)
        return LayerChange{{}, {of}};
    QStringList assignments;
    if (!named && mapShownBy(project, *layer) != name)
        assignments = {of, "min=", "max=", "interval="};
    if (!layer->isVisible())
        assignments.append("visible=on");
    if (const LayerSpec* cover = topmostCover(layers); cover && cover > layer)
        assignments.append("position=" + whole(cover - layers.data() + 1));
    return assignments.isEmpty() ? std::nullopt : std::optional(LayerChange{layer->name, assignments});
}

QString layerToRedraw(const Inputs& inputs, LayerSpec::Kind kind)
{
    const LayerSpec* top = topmostOfKind(inputs.layers, kind);
    if (!top)
        return {};
    const bool isSection = top->name == unnamedSectionLayer(inputs) ||
                           (!inputs.model.bodies.empty() && top->name == inputs.model.options.text("line"));
    const bool isFault = std::ranges::any_of(
        inputs.seismic.horizons, [top](const HorizonSpec& horizon) { return horizon.faults().contains(top->name); });
    return isSection || isFault ? QString() : top->name;
}

QString unnamedSectionLayer(const Inputs& inputs)
{
    const LayerSpec* top = topmostOfKind(inputs.layers, LayerSpec::Kind::Profile);
    return top && !inputs.model.bodies.empty() && !inputs.model.options.has("line") ? top->name : QString();
}

} // namespace isogal
