#include "widgets/model/sectionscene.h"

#include "core/base/error.h"

namespace isogal {

SectionScene::SectionScene(const Project& project, const LayerBuilder::Cache& earlier, Feedback& feedback)
{
    Feedback own = Feedback::partOf(feedback);
    LayerBuilder builder(project, own, earlier);
    // The observed field with the lines, bodies and depths over it, whatever else the Map view shows.
    Project shown = project;
    const LayerSpec observed = observedLayerOf(project);
    std::vector<LayerSpec> overlays;
    std::ranges::copy_if(project.inputs.layers, std::back_inserter(overlays), [](const LayerSpec& layer) {
        using enum LayerSpec::Kind;
        return layer.isVisible() && (layer.kind == Profile || layer.kind == Bodies || layer.kind == Depths);
    });
    if (const QString line = project.inputs.model.options.text("line");
        !line.isEmpty() && !findLayer(project.inputs.layers, line))
        overlays.push_back(makeLayer({}, LayerSpec::Kind::Profile, {{"points", line}}));
    shown.inputs.layers = {observed};
    shown.inputs.layers.front().options.set("visible", "on");
    shown.inputs.layers.front().options.set("isolines", "off");
    if (!builder.build(observed)->field)
        shown.inputs.layers.push_back(defaultLayers().back());
    shown.inputs.layers.insert(shown.inputs.layers.end(), overlays.begin(), overlays.end());
    map = MapScene(shown, builder);

    try {
        section.emplace(project, builder, own);
        isFitCurrent = !project.inputs.model.fit.numbers.empty() &&
                       section->model.fingerprint(project) == project.inputs.model.fit.fingerprint;
        addDepths(own);
        if (section->options.has("beneath"))
            field = section->fieldBeneath(own);
    } catch (const Error& error) {
        section ? own.warn(error.message()) : void(problem = error.message());
    }
    std::erase_if(map.layers, [](const SceneLayer& layer) { return layer.spec.kind == LayerSpec::Kind::Depths; });
    cache = builder.cache();
    notes = own.warnings();
    notes.removeDuplicates();
}

void SectionScene::addDepths(Feedback& feedback)
{
    const SectionLine& line = section->line;
    const ObservedField& observed = section->model.observed;
    for (const SceneLayer& layer : map.layers) {
        for (const DepthEstimate& estimate : layer.data->depths) {
            // The spectrum's is that of the whole map, and so of any line on it.
            const bool isOverall = estimate.method == DepthEstimate::Method::Spectrum;
            const double distance = isOverall ? line.length() / 2 : line.distanceOf(estimate.place, line.length() / 8);
            const double ground = observed.heightsAt(std::array{estimate.place}).front() - observed.layer->raised;
            if (isKnown(distance))
                depths.push_back(
                    {distance,
                     knownOr(layer.data->level, isOverall ? section->level() - observed.layer->raised : ground) +
                         layer.data->raised,
                     estimate});
        }
    }
    if (!section->options.flag("depths"))
        return;
    for (const DepthEstimate& estimate : section->depths(feedback))
        depths.push_back({estimate.place.x, section->level(), estimate});
}

} // namespace isogal
