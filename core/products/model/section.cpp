#include "core/products/model/section.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/depth/params.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/params.h"
#include "core/forward/places.h"

#include <numeric>

namespace isogal {

SectionLine sectionLineOf(const Inputs& inputs)
{
    const QString name = inputs.model.options[param::line];
    QString points = name;
    for (const LayerSpec& layer : inputs.layers) {
        if (layer.kind == &layerType::profile && (name.isEmpty() || layer.isCalled(name)))
            points = layer.options[param::points];
    }
    return SectionLine(pointsFromText(points));
}

Section::Section(const Project& project, Context& context, Feedback& feedback)
    : model(context, feedback), options(project.inputs.model.options), line(sectionLineOf(project.inputs))
{
    if (line.legs.empty())
        throw Error("no-section-line",
                    Text::tr("The section has no line. Draw a profile on the map, or give the model's option line."));
    const bool hasStations = !model.observed.names.empty();
    if (hasStations &&
        (options.has(param::corridor) || !model.observed.layer->pyramid() || model.observed.layer->field().isOfOneLine))
        takeStations(knownOr(options[param::corridor], line.length() / 50));
    else
        sampleGrid();
    if (std::ranges::none_of(observed, isKnown))
        throw Error("profile-misses-data", Text::tr("The line passes no data. Move it, or widen its corridor."));
    effects = model.effectsAt(places, feedback);
}

void Section::takeStations(double corridor)
{
    const ScatteredValues& data = model.observed.data;
    std::multimap<double, std::size_t> inOrder;
    for (std::size_t k = 0; k < data.size(); ++k) {
        if (const double distance = line.distanceOf(data.points[k], corridor); isKnown(distance))
            inOrder.emplace(distance, k);
    }
    for (const auto& [distance, k] : inOrder) {
        distances.push_back(distance);
        places.push_back({data.points[k].x, data.points[k].y, data.heights[k]});
        observed.push_back(data.values[k]);
        stations.push_back(model.observed.names[k]);
    }
}

void Section::sampleGrid()
{
    constexpr int count = 500;
    std::vector<Point> points;
    for (int k = 0; k <= count; ++k) {
        distances.push_back(line.length() * k / count);
        points.push_back(line.at(distances.back()));
        observed.push_back(sampleSmoothly(model.observed.layer->pyramid()->grid(), points.back()));
    }
    places = placesOf(points, model.observed.heightsAt(points));
}

std::vector<double> Section::computed() const
{
    std::vector<double> sums(places.size());
    for (std::size_t k = 0; k < sums.size(); ++k) {
        sums[k] = model.background.at({places[k].x, places[k].y});
        for (const std::vector<double>& effect : effects)
            sums[k] += effect[k];
    }
    return sums;
}

Table Section::table() const
{
    Table table = TableBuilder(distances).number("distance_m", Text::tr("Distance, m"), 2, std::identity()).take();
    if (!stations.empty())
        table.set({.name = "station", .title = Text::tr("Station"), .texts = stations});
    model.addColumns(table, places, observed, effects);
    return table;
}

double Section::level() const
{
    return std::transform_reduce(places.begin(), places.end(), 0.0, std::plus(), std::mem_fn(&Vector3::z)) /
           static_cast<double>(places.size());
}

SectionTask Section::task() const
{
    SectionTask task{options[param::beneath], options, {}};
    task.noise = knownOr(options[param::sd], model.observed.layer->field().noise);
    // Stations abreast of each other become one.
    double count = 1;
    for (std::size_t k = 0; k < distances.size(); ++k) {
        if (!isKnown(observed[k]))
            continue;
        if (!task.profile.empty() && distances[k] - task.profile.back().x < line.length() / 5000) {
            task.profile.back().y += (observed[k] - task.profile.back().y) / ++count;
        } else {
            task.profile.push_back({distances[k], observed[k]});
            count = 1;
        }
    }
    // Samples between a grid's nodes hold nothing new.
    if (!options.has(param::step) && stations.empty())
        task.options.set(param::step, compact(std::clamp(model.observed.layer->pyramid()->grid().shape.stepX,
                                                         line.length() / 500, line.length() / 20)));
    return task;
}

SectionField Section::fieldBeneath(Feedback& feedback) const
{
    SectionTask wanted = task();
    const double height = level();
    std::vector<Outline> outlines;
    for (const Body& body : model.bodies)
        std::ranges::move(outlinesIn(body, line), std::back_inserter(outlines));
    for (const Outline& outline : outlines)
        wanted.top = std::fmin(wanted.top, std::max(0.0, height - std::ranges::max(outline, {}, &Point::y).y));
    // Far below a top there is nothing but swings.
    if (!options.has(param::depth) && wanted.method != u"nfg" && wanted.top > 0)
        wanted.options.set(param::depth, compact(std::clamp(1.5 * wanted.top, line.length() / 25, line.length() / 5)));
    wanted.isInBody = [&](Point node) {
        return std::ranges::any_of(outlines, [&](const Outline& outline) {
            return encloses(outline, {node.x, height - node.y});
        });
    };
    wanted.boundary = [&](const std::vector<Point>& nodes) {
        std::vector<Vector3> at;
        std::vector<double> sums;
        for (const Point node : nodes) {
            at.push_back({line.at(node.x).x, line.at(node.x).y, height - node.y});
            sums.push_back(model.background.at(line.at(node.x)));
        }
        for (const std::vector<double>& effect : model.effectsAt(at, feedback))
            std::ranges::transform(sums, effect, sums.begin(), std::plus());
        feedback.inform("contour-field-modelled",
                        Text::tr("The field on the contour is the model's own, and not observed."));
        return sums;
    };
    SectionField field = continueProfile(wanted, feedback);
    const auto [lowest, highest] = std::ranges::minmax(places, {}, &Vector3::z);
    if (highest.z - lowest.z > field.grid.shape.stepX)
        feedback.warn("profile-taken-as-level",
                      Text::tr("The profile is taken as level at %1 m, though it runs from %2 to %3 m.")
                          .arg(fixed(height, 0), fixed(lowest.z, 0), fixed(highest.z, 0)));
    return field;
}

std::vector<DepthEstimate> Section::depths(Feedback& feedback) const
{
    const SectionTask wanted = task();
    const Grid even = evenProfile(wanted.profile, wanted.options[param::step]);
    warnOfGaps(wanted.profile, even.shape, feedback);
    return estimateDepths(even, Arguments{{param::sd, compact(wanted.noise)}}.checked(depthParameters()), {}, feedback);
}

} // namespace isogal
