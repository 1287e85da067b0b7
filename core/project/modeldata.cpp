#include "core/project/modeldata.h"

#include "core/base/text.h"
#include "core/field/sources/onrelief.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/doubts.h"
#include "core/forward/places.h"
#include "core/io/files.h"
#include "core/project/celllabels.h"
#include "core/project/seismic/structure.h"

namespace isogal {
namespace {

std::vector<BodySpec> specsNamed(const Project& project, const QString& names)
{
    const std::vector<BodySpec>& all = project.inputs.model.bodies;
    std::vector<BodySpec> specs;
    for (const QString& name : names.split(u',', Qt::SkipEmptyParts)) {
        const BodySpec* spec = findBody(all, name.trimmed());
        if (!spec)
            throw Error(
                Text::tr("The model has no body %1. They are listed by: export PROJECT bodies.").arg(excerpt(name)));
        if (!findBody(specs, spec->name))
            specs.push_back(*spec);
    }
    return names.isEmpty() ? all : specs;
}

SharedLayer observedLayer(const Project& project, LayerBuilder& builder)
{
    const LayerSpec spec = observedLayerOf(project);
    SharedLayer layer = builder.build(spec);
    if (!layer->field && !layer->source)
        throw Error(layer->problem.isEmpty() ? Text::tr("The layer %1 has no grid.").arg(excerpt(spec.name))
                                             : layer->problem);
    requireGravity(layer->unit, layer->title);
    return layer;
}

} // namespace

LayerSpec observedLayerOf(const Project& project)
{
    const std::vector<LayerSpec>& layers = project.inputs.layers;
    const QString name = project.inputs.model.options.text("of");
    const auto file = std::ranges::find(layers, LayerSpec::Kind::Grid, &LayerSpec::kind);
    const LayerSpec* own =
        name.isEmpty() && project.results->maps().empty() && file != layers.end() ? &*file : findLayer(layers, name);
    return own ? *own : makeLayer({}, LayerSpec::Kind::Map, {{"of", name}});
}

ObservedField::ObservedField(const Project& project, LayerBuilder& builder, Feedback& feedback)
    : layer(observedLayer(project, builder)), level(layer->level)
{
    const Arguments& options = project.inputs.model.options;
    const AnomalyMap* map = layer->source ? project.results->findMap(*layer->source) : nullptr;
    if (!map && !isKnown(level))
        level = knownOr(options.number("height"), 0);
    if (!map && !options.has("height"))
        feedback.warn(Text::tr("%1 is taken to lie at the height 0. The model's option height says otherwise.")
                          .arg(layer->title));
    if (layer->isFiltered)
        feedback.warn(Text::tr("%1 is a filtered field, and the model's is not filtered alike. Contrasts and sizes "
                               "fitted to it are biased: compare with the whole field and a background.")
                          .arg(layer->title));
    if (isKnown(level)) {
        constexpr std::size_t mostNodes = 5000;
        level += layer->raised;
        const Grid& grid = layer->field->grid();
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
    recipe = map->recipe;
    const bool isDerived = observedLayerOf(project).kind != LayerSpec::Kind::Map;
    const ScatteredValues all = valuesToMap(*map, project.results->catalogue, feedback);
    QStringList lacking;
    std::size_t k = 0;
    for (const CatalogueRow& row : project.results->catalogue.rows) {
        if (k == all.size() || row.projected != all.points[k] || map->valueOf(row) != all.values[k])
            continue;
        const double value = isDerived ? sampleSmoothly(layer->field->grid(), row.projected) : all.values[k];
        ++k;
        if (!isKnown(value + row.height)) {
            lacking.append(row.station);
            continue;
        }
        data.points.push_back(row.projected);
        data.values.push_back(value);
        data.heights.push_back(row.height + layer->raised);
        names.push_back(row.station);
    }
    feedback.warnOf(Text::tr("Stations with no height or no value, which the model leaves out"), lacking);
    if (data.points.empty())
        throw Error(Text::tr("No station has both a height and a value on %1.").arg(layer->title));
}

std::vector<double> ObservedField::heightsAt(std::span<const Point> points) const
{
    return isKnown(level) ? std::vector(points.size(), level) : groundAt(data, points);
}

std::vector<Body> bodiesOf(const Project& project, LayerBuilder& builder, const QString& names)
{
    const auto grids = [&builder](const QString& file, const QString& crs) {
        const SharedLayer layer = builder.build(makeLayer({}, LayerSpec::Kind::Grid, {{"file", file}, {"crs", crs}}));
        if (!layer->field)
            throw Error(layer->problem);
        return std::shared_ptr<const Grid>(layer, &layer->field->grid());
    };
    const auto horizons = [&](const QString& name) {
        const std::shared_ptr<const HorizonStructure> maps = builder.structure(name);
        Body::Horizon horizon{maps->depth().depths, project.inputs.seismic.datum(), maps->depthError};
        for (double& value : horizon.heights.values)
            value = horizon.datum - value;
        return horizon;
    };
    const std::vector<BodySpec> specs = specsNamed(project, names);
    std::vector<Body> bodies;
    bodies.reserve(specs.size());
    for (const BodySpec& spec : specs)
        bodies.emplace_back(spec, builder.crs(), grids, horizons);
    return bodies;
}

QString stampOfBodies(const Project& project, const QString& names, bool isByContent)
{
    QString stamp = project.inputs.model.options.text("earth");
    for (BodySpec spec : specsNamed(project, names)) {
        spec.options.set("free", {});
        for (const QString& id : bodyFileOptions()) {
            Feedback unheard;
            if (const QString path = spec.options.text(id); QFileInfo(path).isFile())
                spec.options.set(id, isByContent ? checksumOfFile(path, unheard) : stampOfFile(path));
        }
        for (const QString& id : bodyHorizonOptions()) {
            if (spec.options.has(id))
                stamp += stampOfHorizon(project, spec.options.text(id));
        }
        // A fit outlives a change of name; a layer's title does not.
        stamp += (isByContent ? QString() : spec.name) + spec.kindId() + toJson(spec.options);
    }
    return stamp;
}

QString stampOfBackground(const Project& project)
{
    QString stamp;
    for (const QString id : {"level", "slope-east", "slope-north", "origin"})
        stamp += u' ' + project.inputs.model.options.text(id);
    return stamp;
}

ModelData::ModelData(const Project& project, LayerBuilder& builder, Feedback& feedback, const QString& bodyNames)
    : bodies(bodiesOf(project, builder, bodyNames)), observed(project, builder, feedback),
      isOnSphere(project.inputs.model.options.text("earth") == u"sphere")
{
    const Arguments& options = project.inputs.model.options;
    Extent extent;
    extent.include(observed.data.points);
    const std::vector<Point> origin = pointsFromText(options.text("origin"));
    background = {origin.empty() ? extent.centre() : origin.front(),
                  options.number("level"),
                  {options.number("slope-east") / 1000, options.number("slope-north") / 1000}};
    if (metricSystemOf({{extent.centre(), 1, 1, 1, 1}, {}, builder.crs()}) != builder.crs())
        throw Error(Text::tr("A model needs a map in true metres. Choose another system of the map."));
    for (const Body& body : bodies) {
        for (const QString& doubt : doubtsAbout(body, extent))
            feedback.warn(doubt);
    }
    for (const Body& body : bodies) {
        for (const QString& id : bodyHorizonOptions()) {
            const QString name = body.spec().options.text(id);
            if (name.isEmpty())
                continue;
            for (const QString& warning :
                 builder.build(makeLayer({}, LayerSpec::Kind::Horizon, {{"horizon", name}, {"show", "depth"}}))
                     ->warnings)
                feedback.warn(warning);
            if (!project.inputs.seismic.options.has("datum"))
                feedback.warn(
                    Text::tr("The seismic datum is not set, so the depths of %1 are taken to count from sea level.")
                        .arg(excerpt(name)));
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
                knownOr(body.number("density"),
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
        effects.push_back(body.effectsAt(places, Sensed::Gravity, isOnSphere, feedback));
    }
    return effects;
}

QString ModelData::fingerprint(const Project& project) const
{
    QString text = stampOfBodies(project, {}, true) + stampOfBackground(project);
    // Rounded, so that another machine's last digits do not put a fit out of date.
    for (std::size_t k = 0; k < observed.data.size(); ++k)
        text += fixed(observed.data.points[k].x + observed.data.points[k].y, 1) + fixed(observed.data.heights[k], 2) +
                fixed(observed.data.values[k], 4);
    return checksumOf(text.toUtf8());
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
    LayerBuilder builder(project, feedback);
    const ModelData model(project, builder, feedback);
    const ScatteredValues& data = model.observed.data;
    Table table;
    if (!model.observed.names.empty())
        table.set({.name = "station", .title = Text::tr("Station"), .texts = model.observed.names});
    else
        feedback.warn(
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
              [](const BodySpec& body) { return assignmentsOf(body.options, bodyParameters(body.kind)).join(u"; "); })
        .take();
}

Table currentFitTable(const Project& project, Feedback& feedback)
{
    const FitRecord& fit = project.inputs.model.fit;
    if (fit.numbers.empty())
        throw Error(Text::tr("The model has not been fitted. The command is: fit PROJECT."));
    LayerBuilder builder(project, feedback);
    if (ModelData(project, builder, feedback).fingerprint(project) != fit.fingerprint)
        throw Error(Text::tr("The fit is out of date: the model or the data have changed since. Fit again."));
    return fitTable(fit.numbers);
}

} // namespace isogal
