#include "widgets/model/sectionscene.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/project/seismic/linedepths.h"
#include "core/render/seismic/sectionpicture.h"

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
        return layer.isVisible() &&
               (layer.kind == Profile || layer.kind == Lines || layer.kind == Bodies || layer.kind == Depths);
    });
    if (const QString line = project.inputs.model.options.text("line");
        !line.isEmpty() && !findLayer(project.inputs.layers, line))
        overlays.push_back(makeLayer({}, LayerSpec::Kind::Profile, {{"points", line}}));
    shown.inputs.layers = {observed};
    shown.inputs.layers.front().options.set("visible", "on");
    if (!builder.build(observed)->field)
        shown.inputs.layers.push_back(defaultLayers().back());
    shown.inputs.layers.insert(shown.inputs.layers.end(), overlays.begin(), overlays.end());
    map = MapScene(shown, builder);

    try {
        section.emplace(project, builder, own);
        isFitCurrent = !project.inputs.model.fit.numbers.empty() &&
                       section->model.fingerprint(project) == project.inputs.model.fit.fingerprint;
        isProvisional = section->model.observed.layer->source && project.results->catalogue.isProvisional;
        addDepths(own);
        if (section->options.has("backdrop"))
            addBackdrop(project, builder, own);
        if (section->options.has("beneath"))
            field = section->fieldBeneath(own);
    } catch (const Error& error) {
        section ? own.warn(error.message()) : void(problem = error.message());
    }
    dressMap();
    cache = builder.cache();
    notes = own.warnings();
    notes.removeDuplicates();
}

void SectionScene::dressMap()
{
    std::erase_if(map.layers, [](const SceneLayer& layer) { return layer.spec.kind == LayerSpec::Kind::Depths; });
    map.layers.front().spec.options.set("isolines", section ? "off" : "on");
    for (SceneLayer& layer : map.layers) {
        if (!section || layer.spec.kind != LayerSpec::Kind::Lines)
            continue;
        LayerData unnamed = *layer.data;
        for (Feature& figure : unnamed.figures)
            figure.label.clear();
        layer.data = std::make_shared<const LayerData>(std::move(unnamed));
    }
}

void SectionScene::addBackdrop(const Project& project, LayerBuilder& builder, Feedback& feedback)
{
    const DepthSection seismic = depthSectionOf(project, section->options.text("backdrop"), builder, feedback);
    const double reach = section->line.length() / 20;
    std::map<double, std::size_t> near;
    double aside = 0;
    for (std::size_t k = 0; k < seismic.places.size(); ++k) {
        if (const double along = section->line.distanceOf(seismic.places[k], reach); isKnown(along)) {
            near[along] = k;
            aside = std::max(aside, distance(section->line.at(along), seismic.places[k]));
        }
    }
    if (near.size() < 2)
        return feedback.warn(Text::tr("The backdrop %1 does not run within %2 m of the section.")
                                 .arg(seismic.title, significant(reach, 2)));
    Traces traces{seismic.traces.time};
    for (const auto& [along, trace] : near) {
        traces.positions.push_back(along);
        std::ranges::copy(seismic.traces[trace], std::back_inserter(traces.samples));
    }
    Arguments display = Arguments().checked(sectionDisplayParameters());
    for (const QString id : {"gain", "agc"})
        display.set(id, project.inputs.seismic.options.text(id));
    const SectionPicture picture(std::move(traces), display);
    const Extent all = picture.extent();
    const double datum = project.inputs.seismic.datum();
    backdrop = {picture.image(all, {1400, 900}), {all.west, all.east, datum - all.north, datum - all.south}};
    feedback.warn(
        Text::tr("Backdrop %1: %2, below a datum at %3 m").arg(seismic.title, seismic.method, compact(datum, 1)) +
        (aside > 25 ? Text::tr("; projected from up to %1 m aside").arg(significant(aside, 2)) : QString()));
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
