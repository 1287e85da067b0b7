#include "core/products/model/modeldata.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/document/documentmembers.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/field/sources/onrelief.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/params.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/doubts.h"
#include "core/forward/params.h"
#include "core/forward/places.h"
#include "core/io/files.h"
#include "core/products/celllabels.h"
#include "core/products/seismic/params.h"
#include "core/products/seismic/structure.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

std::vector<BodySpec> chooseBodies(Context& context, const QString& names)
{
    const std::vector<BodySpec>& all = context.get(input::bodies);
    std::vector<BodySpec> specs;
    for (const QString& name : names.split(u',', Qt::SkipEmptyParts)) {
        const BodySpec* spec = findItem(all, name.trimmed());
        if (!spec)
            throw Error(
                "unknown-body",
                Text::tr("The model has no body %1. They are listed by: export PROJECT bodies.").arg(quoted(name)));
        if (!findItem(specs, spec->name))
            specs.push_back(*spec);
    }
    return names.isEmpty() ? all : specs;
}

/// Apart, so that an edit of one body leaves the effects of the others.
const Rule<std::vector<BodySpec>> chosenBodiesRule{
    {.id = "chosen-bodies"}, chooseBodies, compared<std::vector<BodySpec>>()};

SharedProduct observedProduct(Context& context)
{
    const LayerSpec spec = observedLayerOf(context);
    SharedProduct layer = productOf(context, spec);
    if (!layer->pyramid() && !layer->source)
        throw Error("layer-without-grid",
                    layer->problem.isEmpty()
                        ? Text::tr("The layer %1 has no grid.").arg(quoted(context.get(input::spelling, spec.id)))
                        : layer->problem);
    requireGravity(layer->unit, layer->title);
    return layer;
}

} // namespace

LayerSpec observedLayerOf(Context& context)
{
    QString name = modelOptionsIn(context)[param::of];
    if (name.isEmpty() && context.get(rule::mapNames).isEmpty())
        name = context.get(input::layersOfKind, layerType::grid.id).value(0);
    const std::optional<LayerSpec>& own = context.get(input::layer, name);
    return own ? *own : makeLayer({}, &layerType::map, {{param::of, name}});
}

std::vector<BodySpec> bodySpecsOf(Context& context, const QString& names)
{
    return context.get(chosenBodiesRule, names);
}

std::vector<Body> bodiesOf(Context& context, const QString& names)
{
    const auto grids = [&context](const QString& file, const QString& crs) {
        const SharedProduct product =
            productOf(context, makeLayer({}, &layerType::grid, {{param::file, file}, {param::crs, crs}}));
        if (!product->pyramid())
            throw Error("no-grid", product->problem);
        return std::shared_ptr<const Grid>(product, &product->pyramid()->grid());
    };
    const auto horizons = [&context](const QString& name) {
        const std::shared_ptr<const HorizonStructure> maps = structureOf(context, name);
        Body::Horizon horizon{maps->depth().depths, maps->datum, maps->depthError};
        for (double& value : horizon.heights.values)
            value = horizon.datum - value;
        return horizon;
    };
    std::vector<Body> bodies;
    for (const BodySpec& spec : bodySpecsOf(context, names))
        bodies.emplace_back(spec, mapSystemIn(context), grids, horizons);
    return bodies;
}

ObservedField::ObservedField(Context& context, Feedback& feedback)
    : layer(observedProduct(context)), level(layer->field().level)
{
    const Arguments options = modelOptionsIn(context);
    const std::optional<QString>& map = layer->source;
    if (!map && !isKnown(level))
        level = knownOr(options[param::height], 0);
    if (!map && !options.has(param::height))
        feedback.warn("observed-height-assumed",
                      Text::tr("%1 is taken to lie at the height 0. The model's option height says otherwise.")
                          .arg(layer->title));
    if (layer->field().isFiltered)
        feedback.warn("observed-field-filtered",
                      Text::tr("%1 is a filtered field, and the model's is not filtered alike. Contrasts and sizes "
                               "fitted to it are biased: compare with the whole field and a background.")
                          .arg(layer->title));
    if (isKnown(level)) {
        constexpr std::size_t mostNodes = 5000;
        level += layer->field().raised;
        const Grid& grid = layer->pyramid()->grid();
        for (const std::size_t k : spreadSample(grid.values.size(), mostNodes)) {
            const auto [row, column] = std::lldiv(static_cast<long long>(k), grid.shape.columns);
            if (isKnown(grid.values[k])) {
                data.points.push_back(grid.shape.node(static_cast<double>(column), static_cast<double>(row)));
                data.values.push_back(grid.values[k]);
                data.heights.push_back(level);
            }
        }
        return;
    }
    if (layer->pyramid())
        recipe = context.get(rule::mapGrid, *map).recipe;
    const bool isDerived = observedLayerOf(context).kind != &layerType::map;
    const MapStations& all = context.get(rule::mapStations, *map);
    feedback.pass(context.noticesOf(rule::mapStations, *map));
    QStringList lacking;
    for (std::size_t k = 0; k < all.data.size(); ++k) {
        const double value =
            isDerived ? sampleSmoothly(layer->pyramid()->grid(), all.data.points[k]) : all.data.values[k];
        if (!isKnown(value + all.data.heights[k])) {
            lacking.append(all.names[k]);
            continue;
        }
        data.points.push_back(all.data.points[k]);
        data.values.push_back(value);
        data.heights.push_back(all.data.heights[k] + layer->field().raised);
        names.push_back(all.names[k]);
    }
    feedback.warnOf("stations-left-out-of-model",
                    Text::tr("Stations with no height or no value, which the model leaves out"), lacking);
    if (data.points.empty())
        throw Error("no-values", Text::tr("No station has both a height and a value on %1.").arg(layer->title));
}

std::vector<double> ObservedField::heightsAt(std::span<const Point> points) const
{
    return isKnown(level) ? std::vector(points.size(), level) : groundAt(data, points);
}

ModelData::ModelData(Context& context, Feedback& feedback, const QString& bodyNames)
    : bodies(bodiesOf(context, bodyNames)), observed(context, feedback),
      isOnSphere(modelOptionsIn(context)[param::earth] == u"sphere")
{
    const Arguments options = modelOptionsIn(context);
    Extent extent;
    extent.include(observed.data.points);
    const std::vector<Point> origin = pointsFromText(options[param::origin]);
    background = {origin.empty() ? extent.centre() : origin.front(),
                  options[param::level],
                  {options[param::slopeEast] / 1000, options[param::slopeNorth] / 1000}};
    if (metricSystemOf({{extent.centre(), 1, 1, 1, 1}, {}, mapSystemIn(context)}) != mapSystemIn(context))
        throw Error("not-true-metres",
                    Text::tr("A model needs a map in true metres. Choose another system of the map."));
    for (const Body& body : bodies) {
        feedback.pass(doubtsAbout(body, extent));
    }
    for (const Body& body : bodies) {
        for (const ParamName& id : bodyHorizonOptions()) {
            const QString name = body.spec().options.text(id);
            if (name.isEmpty())
                continue;
            feedback.pass(
                productOf(context, makeLayer({}, &layerType::horizon, {{param::horizon, name}, {param::show, "depth"}}))
                    ->notices);
            if (!seismicOptionsIn(context).has(param::datum))
                feedback.warn(
                    "seismic-datum-unset",
                    Text::tr("The seismic datum is not set, so the depths of %1 are taken to count from sea level.")
                        .arg(quoted(name)));
        }
    }
}

QString ModelData::carriedError() const
{
    QStringList errors;
    double total = 0;
    for (const Body& body : bodies) {
        for (const double error : body.depthErrors()) {
            errors.append(significant(error, 2));
            total += carriedGravityError(
                knownOr(body.number(param::density),
                        std::abs(std::ranges::max(body.stratum().densities, {},
                                                  [](double own) { return knownOr(std::abs(own), 0); }))),
                error);
        }
    }
    if (errors.isEmpty())
        return {};
    return isKnown(total) ? Text::tr("Seismic depth errors of ±%1 m carry over as up to ±%2 mGal")
                                .arg(errors.join(u", ±"), significant(total, 2))
                          : Text::tr("The seismic depth error that carries over is not known");
}

std::vector<std::vector<double>> ModelData::effectsAt(std::span<const Vector3> places, Feedback& feedback) const
{
    std::vector<std::vector<double>> effects;
    effects.reserve(bodies.size());
    for (const Body& body : bodies) {
        feedback.begin(body.name());
        effects.push_back(body.effectsAt(places, FieldComponent::Gravity, isOnSphere, feedback));
    }
    return effects;
}

void ModelData::addColumns(Table& table, std::span<const Vector3> places, const std::vector<double>& values,
                           const std::vector<std::vector<double>>& effects) const
{
    std::vector<double> levels(places.size());
    std::ranges::transform(places, levels.begin(), [this](const Vector3& at) { return background.at({at.x, at.y}); });
    std::vector<double> computed = levels;
    for (const std::vector<double>& effect : effects)
        std::ranges::transform(computed, effect, computed.begin(), std::plus());
    std::vector<double> residual(places.size());
    std::ranges::transform(values, computed, residual.begin(), std::minus());
    const auto add = [&table](const QString& name, const QString& title, const std::vector<double>& numbers) {
        table.set({.name = name + "_mgal",
                   .title = Text::tr("%1, mGal").arg(title),
                   .type = Column::Type::Number,
                   .decimals = 4,
                   .maxDecimals = 6,
                   .numbers = numbers});
    };
    const std::vector<Vector3> rows(places.begin(), places.end());
    for (Column& column : TableBuilder(rows)
                              .number("easting", Text::tr("Easting"), 2, &Vector3::x)
                              .number("northing", Text::tr("Northing"), 2, &Vector3::y)
                              .number("height_m", Text::tr("Height, m"), 3, &Vector3::z)
                              .take()
                              .columns)
        table.set(std::move(column));
    add("observed", Text::tr("Observed"), values);
    add("computed", Text::tr("Computed"), computed);
    add("residual", Text::tr("Residual", "of a fit"), residual);
    add("background", Text::tr("Background"), levels);
    for (std::size_t k = 0; k < bodies.size(); ++k)
        add("effect_" + bodies[k].name(), bodies[k].name(), effects[k]);
}

Table modelTable(const Project& project, Feedback& feedback)
{
    Context context = project.context(feedback);
    const ModelData model(context, feedback);
    const ScatteredValues& data = model.observed.data;
    Table table;
    if (!model.observed.names.empty())
        table.set({.name = "station", .title = Text::tr("Station"), .texts = model.observed.names});
    else
        feedback.inform(
            "model-table-sampled",
            Text::tr("The observed field has no stations, so the table holds %1 of its nodes. For all of them, "
                     "strip the model and export a layer.")
                .arg(data.size()));
    const std::vector<Vector3> places = placesOf(data.points, data.heights);
    model.addColumns(table, places, data.values, model.effectsAt(places, feedback));
    return table;
}

Table bodiesTable(const Project& project)
{
    return TableBuilder(project.inputs.model.bodies)
        .text("name", Text::tr("Name"), &BodySpec::name)
        .choice("kind", Text::tr("Kind"), choiceLabels(bodyKinds()), &BodySpec::kindId)
        .text("options", Text::tr("Options"),
              [&project](const BodySpec& body) {
                  return assignmentsOf(spelled(project.inputs, body.options), bodyParameters(body.kind)).join(u"; ");
              })
        .take();
}

} // namespace isogal
