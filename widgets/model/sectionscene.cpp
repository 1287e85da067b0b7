#include "widgets/model/sectionscene.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/products/model/fitrecord.h"
#include "core/products/seismic/linedepths.h"
#include "core/render/seismic/sectionpicture.h"

namespace isogal {

SectionScene::SectionScene(const Project& project, Feedback& feedback)
{
    Feedback own = Feedback::partOf(feedback);
    Context context = project.context(own);
    // The observed field with the lines, bodies and depths over it, whatever else the Map view shows.
    const LayerSpec observed = observedLayerOf(context);
    std::vector<LayerSpec> overlays;
    std::ranges::copy_if(project.inputs.layers, std::back_inserter(overlays), [](const LayerSpec& layer) {
        return layer.isVisible() && (layer.kind == &layerType::profile || layer.kind == &layerType::lines ||
                                     layer.kind == &layerType::bodies || layer.kind == &layerType::depths);
    });
    if (const QString line = project.inputs.model.options[param::line];
        !line.isEmpty() && !findItem(project.inputs.layers, line))
        overlays.push_back(makeLayer({}, &layerType::profile, {{param::points, line}}));
    // In the usual style, unless it is one of the map's layers.
    const LayerSpec* styled = findItem(project.inputs.layers, observed.id);
    std::vector<LayerSpec> stack{styled ? *styled : observed};
    stack.front().options.set(param::visible, "on");
    if (!productOf(context, observed)->pyramid())
        stack.push_back(defaultLayers().back());
    stack.insert(stack.end(), overlays.begin(), overlays.end());
    map = MapScene(project, context, stack, {});

    try {
        section.emplace(project, context, own);
        isFitCurrent = isogal::isFitCurrent(project.inputs, section->model.observed.data, context);
        isProvisional = section->model.observed.layer->source && project.results->catalogue.isProvisional;
        addDepths(own);
        if (section->options.has(param::backdrop))
            addBackdrop(project, context, own);
        if (section->options.has(param::beneath))
            field = section->fieldBeneath(own);
    } catch (const Error& error) {
        if (section)
            own.pass(error);
        else
            problem = error.message();
    }
    dressMap();
    notes = own.warnings();
    notes.removeDuplicates();
}

void SectionScene::dressMap()
{
    std::erase_if(map.layers, [](const SceneLayer& layer) { return layer.spec.kind == &layerType::depths; });
    map.layers.front().spec.options.set(param::isolines, section ? "off" : "on");
    for (SceneLayer& layer : map.layers) {
        if (!section || layer.spec.kind != &layerType::lines)
            continue;
        Product unnamed = *layer.data;
        for (Feature& figure : unnamed.edit<Features>().figures)
            figure.label.clear();
        layer.data = std::make_shared<const Product>(std::move(unnamed));
    }
}

void SectionScene::addBackdrop(const Project& project, Context& context, Feedback& feedback)
{
    const DepthSection seismic = depthSectionOf(project, section->options[param::backdrop], context, feedback);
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
        return feedback.warn("backdrop-too-far", Text::tr("The backdrop %1 does not run within %2 m of the section.")
                                                     .arg(seismic.title, significant(reach, 2)));
    Traces traces{seismic.traces.time};
    for (const auto& [along, trace] : near) {
        traces.positions.push_back(along);
        std::ranges::copy(seismic.traces[trace], std::back_inserter(traces.samples));
    }
    Arguments display = Arguments().checked(sectionDisplayParameters());
    for (const ParamName& id : ParamNames{param::gain, param::agc})
        display.set(id, project.inputs.seismic.options.text(id));
    const SectionPicture picture(std::move(traces), display);
    const Extent all = picture.extent();
    const double datum = project.inputs.seismic.datum();
    backdrop = {picture.image(all, {1400, 900}), {all.west, all.east, datum - all.north, datum - all.south}};
    feedback.inform(
        "backdrop-described",
        Text::tr("Backdrop %1: %2, below a datum at %3 m").arg(seismic.title, seismic.method, compact(datum, 1)) +
            (aside > 25 ? Text::tr("; projected from up to %1 m aside").arg(significant(aside, 2)) : QString()));
}

void SectionScene::addDepths(Feedback& feedback)
{
    const SectionLine& line = section->line;
    const ObservedField& observed = section->model.observed;
    for (const SceneLayer& layer : map.layers) {
        for (const DepthEstimate& estimate : layer.data->features().depths) {
            // The spectrum's is that of the whole map, and so of any line on it.
            const bool isOverall = estimate.method == DepthEstimate::Method::Spectrum;
            const double distance = isOverall ? line.length() / 2 : line.distanceOf(estimate.place, line.length() / 8);
            const double ground =
                observed.heightsAt(std::array{estimate.place}).front() - observed.layer->field().raised;
            if (isKnown(distance))
                depths.push_back({distance,
                                  knownOr(layer.data->features().level,
                                          isOverall ? section->level() - observed.layer->field().raised : ground) +
                                      layer.data->features().raised,
                                  estimate});
        }
    }
    if (!section->options[param::depths])
        return;
    for (const DepthEstimate& estimate : section->depths(feedback))
        depths.push_back({estimate.place.x, section->level(), estimate});
}

} // namespace isogal
