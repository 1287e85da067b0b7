#include "widgets/map/layerchoice.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/forward/params.h"
#include "core/io/seismic/params.h"
#include "core/operations/params.h"
#include "core/products/layers/layertypes.h"

namespace isogal {
namespace {

QString mapShownBy(const Project& project, const LayerSpec& layer)
{
    return spelled(project.inputs,
                   layer.options.has(param::of) ? layer.options[param::of] : project.results->principalMap().name);
}

bool isSourceOfAny(const Inputs& inputs, const LayerSpec& layer)
{
    const auto uses = [&](const Item& other) { return sourcesOf(inputs, other).contains(layer.id); };
    return uses(inputs.model) || std::ranges::any_of(inputs.layers, uses);
}

/// The one that holds that map already, or else one that is free to take it. Null if there is neither.
const LayerSpec* layerForMap(const Project& project, const QString& name)
{
    const LayerSpec* free = nullptr;
    for (const LayerSpec& layer : project.inputs.layers) {
        if (layer.kind != &layerType::map)
            continue;
        const bool isColoured = layer.options[param::colours];
        if (isColoured && mapShownBy(project, layer) == name)
            return &layer;
        if (!isSourceOfAny(project.inputs, layer) && (!free || (isColoured && !free->options[param::colours])))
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

const LayerSpec* topmostOfKind(const std::vector<LayerSpec>& layers, const LayerType* kind)
{
    return topmostOf(layers, [kind](const LayerSpec& layer) { return layer.kind == kind; });
}

} // namespace

bool isOpaqueField(const LayerSpec& layer)
{
    // A horizon covers only the ground between its lines.
    return layer.isField() && layer.kind != &layerType::horizon && layer.options[param::colours] &&
           layer.options[param::opacity] == 100;
}

QString fieldInSight(const Project& project)
{
    const LayerSpec* top = topmostCover(project.inputs.layers);
    top = top ? top : topmostOfKind(project.inputs.layers, &layerType::map);
    return !top ? QString() : top->kind == &layerType::map ? mapShownBy(project, *top) : top->name;
}

std::optional<LayerChange> changeToShow(const Project& project, const QString& name)
{
    const std::vector<LayerSpec>& layers = project.inputs.layers;
    const LayerSpec* named = findItem(layers, name);
    const LayerSpec* layer = named ? named : layerForMap(project, name);
    // Left unset, the layer goes on following the principal map.
    const QString of =
        assignment(param::of, name == spelled(project.inputs, project.results->principalMap().name) ? QString() : name);
    if (!layer)
        return LayerChange{{}, {of}};
    QStringList assignments;
    if (!named && mapShownBy(project, *layer) != name)
        assignments = {of, assignment(param::min), assignment(param::max), assignment(param::interval)};
    if (!layer->isVisible())
        assignments.append(assignment(param::visible, "on"));
    if (const LayerSpec* cover = topmostCover(layers); cover && cover > layer)
        assignments.append(assignment(param::position, formatInteger(cover - layers.data() + 1)));
    return assignments.isEmpty() ? std::nullopt : std::optional(LayerChange{layer->name, assignments});
}

QString layerToRedraw(const Inputs& inputs, const LayerType* kind)
{
    const LayerSpec* top = topmostOfKind(inputs.layers, kind);
    if (!top)
        return {};
    const bool isSection = top->name == unnamedSectionLayer(inputs) ||
                           (!inputs.model.bodies.empty() && top->isCalled(inputs.model.options[param::line]));
    const bool isFault = std::ranges::any_of(
        inputs.seismic.horizons, [top](const HorizonSpec& horizon) { return horizon.faults().contains(top->id); });
    return isSection || isFault ? QString() : top->name;
}

QString unnamedSectionLayer(const Inputs& inputs)
{
    const LayerSpec* top = topmostOfKind(inputs.layers, &layerType::profile);
    return top && !inputs.model.bodies.empty() && !inputs.model.options.has(param::line) ? top->name : QString();
}

} // namespace isogal
