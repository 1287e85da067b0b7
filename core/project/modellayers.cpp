#include "core/project/modellayers.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/forward/contact.h"
#include "core/forward/outline.h"
#include "core/forward/places.h"
#include "core/project/layercontent.h"

namespace isogal {
namespace {

/// What the layer shows at some places, without the observed field.
std::vector<double> modelledAt(std::span<const Vector3> places, const ModelData& model, const QString& shown,
                               Sensed sensed, Feedback& feedback)
{
    std::vector<double> sums =
        effectsOf(model.bodies, places, sensed, shown == u"sphericity" || model.isOnSphere, feedback);
    if (shown == u"sphericity")
        std::ranges::transform(sums, effectsOf(model.bodies, places, sensed, false, feedback), sums.begin(),
                               std::minus());
    for (std::size_t k = 0; k < sums.size() && shown == u"remainder"; ++k)
        sums[k] = -sums[k] - model.background.at({places[k].x, places[k].y});
    return sums;
}

} // namespace

void fillFromModel(LayerData& data, const ModelData& model, const Arguments& options, const Arguments& settings,
                   Feedback& feedback)
{
    const ObservedField& observed = model.observed;
    if (!observed.layer->field)
        throw Error(observed.layer->problem);
    if (model.bodies.empty())
        throw Error(Text::tr("The model has no bodies."));
    const QString shown = options.text("show");
    const bool isRemainder = shown == u"remainder";
    const auto sensed = chosen<Sensed>(sensedParameter().choices, options.text("quantity"));
    const Grid& given = observed.layer->field->grid();
    const std::vector<Point> nodes = filledNodesOf(given);

    Grid grid{given.shape, {}, given.crs};
    data.level = knownOr(options.number("level"), observed.level);
    if (isKnown(data.level)) {
        grid.values =
            modelledAt(placesOf(nodes, std::vector(nodes.size(), data.level)), model, shown, sensed, feedback);
        if (isRemainder)
            std::ranges::transform(grid.values, given.values, grid.values.begin(), std::plus());
        data.method = Text::tr("Computed on the plane at %1 m").arg(compact(data.level, 1));
    } else {
        ScatteredValues stations{observed.data.points, modelledAt(placesOf(observed.data.points, observed.data.heights),
                                                                  model, shown, sensed, feedback)};
        if (isRemainder)
            std::ranges::transform(stations.values, observed.data.values, stations.values.begin(), std::plus());
        if (!std::ranges::all_of(stations.values, isKnown))
            throw Error(Text::tr("A station stands on a corner of a body, where the gradient is infinite."));
        feedback.begin(Text::tr("Gridding"));
        grid.values = predict(stations, planGrid(stations.points, gridOptions(settings, "map.")),
                              observed.recipe.value(), nodes, feedback);
        data.raised = observed.layer->raised;
        data.method = Text::tr("Computed at %1 stations, and gridded as the map is").arg(stations.size());
        if (isRemainder)
            data.method += Text::tr("; %1 mGal RMS").arg(significant(rootMeanSquare(stations.values), 3));
    }
    if (const QString carried = model.carriedError();
        !carried.isEmpty() && shown != u"sphericity" && sensed == Sensed::Gravity)
        data.caveat = carried;
    data.method += data.caveat.isEmpty() ? QString() : ". " + data.caveat;
    const QString bodies =
        options.has("bodies") ? listSome(options.text("bodies").split(u','), 3) : Text::tr("the model");
    const bool isGradient = sensed == Sensed::Gradient;
    data.title = isRemainder              ? Text::tr("Remainder without %1").arg(bodies)
                 : shown == u"sphericity" ? Text::tr("Spherical minus flat of %1").arg(bodies)
                 : isGradient             ? Text::tr("Vertical gradient of %1").arg(bodies)
                                          : Text::tr("Effect of %1").arg(bodies);
    data.unit = isGradient ? Text::tr("E") : Text::tr("mGal");
    data.source = observed.layer->source;
    data.isOfOneLine = observed.layer->isOfOneLine;
    data.noise = isRemainder ? observed.layer->noise : missing;
    data.setField(std::make_shared<const Grid>(std::move(grid)));
    data.isSigned = (isRemainder || isGradient) && data.sorted.front() * data.sorted.back() < 0;
}

void fillBodies(LayerData& data, const std::vector<Body>& bodies, const Extent& ground)
{
    data.title = Text::tr("Bodies");
    for (const Body& body : bodies) {
        QString label = body.name();
        for (Outline& line : outlinesOnMap(body, ground)) {
            Feature& figure = data.figures.emplace_back(Feature{std::move(line), std::exchange(label, {})});
            figure.extent.include(figure.points);
        }
    }
}

void fillContact(LayerData& data, const LayerData& base, const Arguments& options, Feedback& feedback)
{
    requireGravity(base.unit, base.title);
    ContactOptions wanted = ContactOptions::from(options);
    wanted.sd = knownOr(wanted.sd, base.noise);
    Contact contact = invertContact(base.field->grid(), wanted, feedback);
    data.title = Text::tr("Depth of the contact");
    data.isDepth = true;
    data.unit = Text::tr("m");
    data.method = Text::tr("Made from %1, taken as level; %2").arg(base.title, contact.report);
    data.source = base.source;
    data.setField(std::make_shared<const Grid>(std::move(contact.depths)));
}

void fillDepths(LayerData& data, const LayerData& base, const Arguments& options, Feedback& feedback)
{
    requireGravity(base.unit, base.title);
    Arguments wanted = options;
    wanted.set("sd", compact(knownOr(options.number("sd"), base.noise)));
    data.title = Text::tr("Depths: %1").arg(base.title);
    data.method = Text::tr("Ranges of depth below the field's own level");
    data.level = base.level;
    data.raised = base.raised;
    data.depths = estimateDepths(base.field->grid(), wanted, pointsFromText(options.text("area")), feedback);
    for (const DepthEstimate& estimate : data.depths) {
        // Estimates for one peak share a mark.
        const auto same = std::ranges::find(data.figures, std::vector{estimate.place}, &Feature::points);
        if (same != data.figures.end()) {
            same->label += "; " + estimate.label();
        } else {
            data.figures.push_back({{estimate.place}, estimate.label()});
            data.figures.back().extent.include(estimate.place);
        }
    }
}

} // namespace isogal
