#include "core/base/numberparameter.h"
#include "core/base/params.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/sources/params.h"
#include "core/forward/contact.h"
#include "core/forward/outline.h"
#include "core/forward/places.h"
#include "core/products/model/modeldata.h"
#include "core/products/model/params.h"
#include "core/products/params.h"
#include "core/products/seismic/params.h"

namespace isogal {
namespace {

/// What the layer shows at some places, without the observed field.
std::vector<double> modelledAt(std::span<const Vector3> places, const ModelData& model, const QString& shown,
                               FieldComponent component, Feedback& feedback)
{
    std::vector<double> sums =
        effectsOf(model.bodies, places, component, shown == u"sphericity" || model.isOnSphere, feedback);
    if (shown == u"sphericity")
        std::ranges::transform(sums, effectsOf(model.bodies, places, component, false, feedback), sums.begin(),
                               std::minus());
    for (std::size_t k = 0; k < sums.size() && shown == u"remainder"; ++k)
        sums[k] = -sums[k] - model.background.at({places[k].x, places[k].y});
    return sums;
}

/// Computed at the stations and gridded as the observed field was; on a plane, at the nodes themselves.
void makeModelField(Product& data, const Arguments& options, Context& context)
{
    Feedback& feedback = context.feedback();
    const QString names = context.get(input::spelling, options[param::bodies]);
    const ModelData model(context, feedback, names);
    const ObservedField& observed = model.observed;
    if (!observed.layer->pyramid())
        throw Error("no-grid", observed.layer->problem);
    if (model.bodies.empty())
        throw Error("no-bodies", Text::tr("The model has no bodies."));
    const QString shown = options[param::show];
    const bool isRemainder = shown == u"remainder";
    const auto component = chosen<FieldComponent>(fieldComponentParameter().choices, options[param::quantity]);
    const Grid& given = observed.layer->pyramid()->grid();
    const std::vector<Point> nodes = filledNodesOf(given);

    Grid grid{given.shape, {}, given.crs};
    data.edit<FieldGrid>().level = knownOr(options[param::level], observed.level);
    if (isKnown(data.edit<FieldGrid>().level)) {
        grid.values = modelledAt(placesOf(nodes, std::vector(nodes.size(), data.edit<FieldGrid>().level)), model, shown,
                                 component, feedback);
        if (isRemainder)
            std::ranges::transform(grid.values, given.values, grid.values.begin(), std::plus());
        data.method = Text::tr("Computed on the plane at %1 m").arg(compact(data.edit<FieldGrid>().level, 1));
    } else {
        ScatteredValues stations{observed.data.points, modelledAt(placesOf(observed.data.points, observed.data.heights),
                                                                  model, shown, component, feedback)};
        if (isRemainder)
            std::ranges::transform(stations.values, observed.data.values, stations.values.begin(), std::plus());
        if (!std::ranges::all_of(stations.values, isKnown))
            throw Error("result-not-finite",
                        Text::tr("A station stands on a corner of a body, where the gradient is infinite."));
        feedback.begin(Text::tr("Gridding"));
        grid.values = predict(stations, planGrid(stations.points, gridOptions(settingsIn(context), "map.")),
                              observed.recipe.value(), nodes, feedback);
        data.edit<FieldGrid>().raised = observed.layer->field().raised;
        data.method = Text::tr("Computed at %1 stations, and gridded as the map is").arg(stations.size());
        if (isRemainder)
            data.method += Text::tr("; %1 mGal RMS").arg(significant(rootMeanSquare(stations.values), 3));
    }
    if (const QString carried = model.carriedError();
        !carried.isEmpty() && shown != u"sphericity" && component == FieldComponent::Gravity)
        data.caveat = carried;
    data.method += data.caveat.isEmpty() ? QString() : ". " + data.caveat;
    const QString bodies = !names.isEmpty() ? listSome(names.split(u','), 3) : Text::tr("the model");
    const bool isGradient = component == FieldComponent::Gradient;
    data.title = isRemainder              ? Text::tr("Remainder without %1").arg(bodies)
                 : shown == u"sphericity" ? Text::tr("Spherical minus flat of %1").arg(bodies)
                 : isGradient             ? Text::tr("Vertical gradient of %1").arg(bodies)
                                          : Text::tr("Effect of %1").arg(bodies);
    data.unit = isGradient ? Unit::eotvos : Unit::milliGal;
    data.source = observed.layer->source;
    data.edit<FieldGrid>().isOfOneLine = observed.layer->field().isOfOneLine;
    data.edit<FieldGrid>().noise = isRemainder ? observed.layer->field().noise : missing;
    data.setField(std::make_shared<const Grid>(std::move(grid)));
    data.isSigned = (isRemainder || isGradient) && data.sorted.front() * data.sorted.back() < 0;
}

void makeBodyOutlines(Product& data, const Arguments& /*options*/, Context& context)
{
    const Extent ground = groundIn(context);
    data.title = Text::tr("Bodies");
    for (const Body& body : bodiesOf(context)) {
        QString label = body.name();
        for (Outline& line : outlinesOnMap(body, ground)) {
            Feature& figure =
                data.edit<Features>().figures.emplace_back(Feature{std::move(line), std::exchange(label, {})});
            figure.extent.include(figure.points);
        }
    }
}

void makeContact(Product& data, const Arguments& options, Context& context)
{
    Feedback& feedback = context.feedback();
    const Product base = *fieldNamed(context, options[param::of]);
    requireSpread(base.field().isOfOneLine, base.title);
    requireGravity(base.unit, base.title);
    ContactOptions wanted = ContactOptions::from(options);
    wanted.sd = knownOr(wanted.sd, base.field().noise);
    Contact contact = invertContact(base.pyramid()->grid(), wanted, feedback);
    data.title = derivedTitle(Text::tr("Depth of the contact"), base.title);
    data.edit<FieldGrid>().isDepth = true;
    data.unit = Unit::metre;
    data.method = Text::tr("Made from %1, taken as level; %2").arg(base.title, contact.report);
    data.source = base.source;
    data.setField(std::make_shared<const Grid>(std::move(contact.depths)));
}

void makeDepths(Product& data, const Arguments& options, Context& context)
{
    Feedback& feedback = context.feedback();
    const Product base = *fieldNamed(context, options[param::of]);
    requireSpread(base.field().isOfOneLine, base.title);
    requireGravity(base.unit, base.title);
    Arguments wanted = options;
    wanted.set(param::sd, compact(knownOr(options[param::sd], base.field().noise)));
    data.title = Text::tr("Depths: %1").arg(base.title);
    data.method = Text::tr("Ranges of depth below the field's own level");
    Features& marks = data.edit<Features>();
    marks.level = base.field().level;
    marks.raised = base.field().raised;
    marks.depths = estimateDepths(base.pyramid()->grid(), wanted, pointsFromText(options[param::area]), feedback);
    for (const DepthEstimate& estimate : marks.depths) {
        // Estimates for one peak share a mark.
        const auto same = std::ranges::find(marks.figures, std::vector{estimate.place}, &Feature::points);
        if (same != marks.figures.end()) {
            same->label += "; " + estimate.label();
        } else {
            marks.figures.push_back({{estimate.place}, estimate.label()});
            marks.figures.back().extent.include(estimate.place);
        }
    }
}

Parameters modelLayerParameters()
{
    return {{.id = param::show,
             .label = Text::tr("Show"),
             .help = Text::tr("The remainder is the observed field less the bodies and the background."),
             .type = Parameter::Type::OneOf,
             .initial = "effect",
             .choices = {{"effect", Text::tr("Effect")},
                         {"remainder", Text::tr("Remainder")},
                         {"sphericity", Text::tr("Spherical minus flat")}}},
            {.id = param::bodies,
             .label = Text::tr("Bodies"),
             .help = Text::tr("Their names, separated by commas. If unset, all."),
             .reference = {.families = {Reference::Family::Body}, .separator = ",", .isVital = true}},
            fieldComponentParameter(),
            numberParameter(param::level, Text::tr("Level"),
                            Text::tr("The height of a plane to compute on. If unset, the stations' own."), Unit::metre,
                            {}, -1e6, 1e7)};
}

void checkModelLayer(Arguments& options)
{
    if (options[param::show] == u"remainder" && (options.has(param::level) || options[param::quantity] != u"gravity"))
        throw UsageError(
            "conflicting-options",
            Text::tr("A remainder is of gravity where it was observed, and so takes no level or quantity."));
}

Parameters depthsLayerParameters()
{
    return Parameters{fieldSourceParameter()} + depthParameters() +
           Parameters{
               {.id = param::area,
                .label = Text::tr("Area"),
                .help = Text::tr(
                    "Corners as EASTING,NORTHING; the rectangle around them is used. If unset, the whole field."),
                .type = Parameter::Type::Points}};
}

} // namespace

namespace layerType {

const LayerType model{.id = "model",
                      .label = [] { return Text::tr("Field of the model"); },
                      .shows = LayerType::Shows::Field,
                      .work = LayerType::Work::Stored,
                      .parameters = modelLayerParameters,
                      .make = makeModelField,
                      .check = checkModelLayer,
                      .usesModel = true};

const LayerType contact{.id = "contact",
                        .label = [] { return Text::tr("Contact by inversion"); },
                        .shows = LayerType::Shows::Field,
                        .work = LayerType::Work::Stored,
                        .parameters = [] { return Parameters{fieldSourceParameter()} + ContactOptions::parameters(); },
                        .make = makeContact,
                        .check = [](Arguments& options) { static_cast<void>(ContactOptions::from(options)); }};

const LayerType bodies{.id = "bodies",
                       .label = [] { return Text::tr("Bodies"); },
                       .shows = LayerType::Shows::Features,
                       .work = LayerType::Work::Stored,
                       .make = makeBodyOutlines};

const LayerType depths{.id = "depths",
                       .label = [] { return Text::tr("Depths of sources"); },
                       .shows = LayerType::Shows::Features,
                       .work = LayerType::Work::Stored,
                       .parameters = depthsLayerParameters,
                       .make = makeDepths,
                       .check = [](Arguments& options) { static_cast<void>(pointsFromText(options[param::area])); },
                       .styleDefaults =
                           [] {
                               return Arguments{{param::colour, "#822896"}};
                           }};

} // namespace layerType

} // namespace isogal
