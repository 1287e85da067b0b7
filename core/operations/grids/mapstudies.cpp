#include "core/products/layers/mapstudies.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/depth/params.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/params.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/grids/gridinput.h"
#include "core/operations/grids/params.h"
#include "core/operations/params.h"
#include "core/products/params.h"
#include "core/render/mapsheet.h"
#include "core/render/picture.h"
#include "core/survey/params.h"

#include <QPageSize>

namespace isogal {
namespace {

Outcome profile(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Context context = project.context(feedback);
    const std::vector<Point> line =
        pointsNamed(arguments[param::line], project.inputs.layers, mapSystemIn(context), feedback);
    const std::vector<NamedField> fields = profiledFields(project, context, feedback);
    Table table = profileTable(line, fields, arguments[param::step]);
    if (std::ranges::none_of(fields, [&table](const NamedField& field) {
            return std::ranges::any_of(table[field.name].numbers, isKnown);
        }))
        throw Error("profile-misses-data",
                    Text::tr("The line crosses no visible layer. Its points are in the map's metres."));
    return deliver(pointLayer("profile", std::move(table), mapSystemIn(context)), arguments);
}

Outcome crossPlot(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Context context = project.context(feedback);
    const QString x = arguments[param::x];
    const QString y = arguments[param::y];
    const Table samples = samplesHolding(project, context, {x, y}, profiledFields(project, context, feedback));
    for (const QString& name : {x, y}) {
        if (!samples.find(name))
            throw Error(
                "unknown-column",
                Text::tr(
                    "%1 is no column of the catalogue or of a data set, no visible layer, and neither meter nor trip.")
                    .arg(quoted(name)));
    }
    const CrossPlot plot(samples, x, y,
                         pointsNamed(arguments[param::area], project.inputs.layers, mapSystemIn(context), feedback));
    if (plot.stations.empty())
        throw Error("no-values", Text::tr("No station there has both values."));
    if (arguments[param::boxes] || plot.points.empty())
        return withReport(deliver({"boxes", plot.boxTable()}, arguments), plot.verdict());
    Table table = TableBuilder(plot.points)
                      .text("station", Text::tr("Station"),
                            [&](const Point& point) { return plot.stations[&point - plot.points.data()]; })
                      .number(x, plot.xTitle, 4, &Point::x, 8)
                      .number(y, plot.yTitle, 4, &Point::y, 8)
                      .take();
    return withReport(deliver({"crossplot", std::move(table)}, arguments), plot.verdict());
}

double scaleOf(const QString& text)
{
    if (text.isEmpty())
        return missing;
    const double scale = toNumber(text.section(u':', -1).remove(u' ').remove(u',')).value_or(0);
    if (scale < 10 || scale > 1e8 || (text.contains(u':') && text.section(u':', 0, -2).trimmed() != u"1"))
        throw UsageError("malformed-option", Text::tr("scale: %1 should be as 1:50000.").arg(quoted(text)));
    return scale;
}

Outcome sheet(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QHash<QString, QPageSize::PageSizeId> papers{{"a4", QPageSize::A4},
                                                       {"a3", QPageSize::A3},
                                                       {"a2", QPageSize::A2},
                                                       {"a1", QPageSize::A1},
                                                       {"a0", QPageSize::A0}};
    SheetOptions options{.scale = scaleOf(arguments[param::scale]),
                         .area = areaOf(arguments[param::area]),
                         .title = arguments[param::title]};
    if (arguments.has(param::paper) || !isKnown(options.scale))
        options.paper = QPageSize::size(papers.value(arguments[param::paper], QPageSize::A3), QPageSize::Millimeter);
    Context context = project.context(feedback);
    MapScene scene(project, context, arguments.list(param::layer));
    if (arguments.has(param::layer))
        scene = scene.showing(arguments[param::layer]);
    for (const SceneLayer& layer : scene.layers) {
        if (!layer.spec.isVisible())
            continue;
        // A project of grid files alone has no map of its own, and lacks nothing for that.
        const bool isAbsentMap = layer.spec.kind == &layerType::map && !layer.spec.options.has(param::of) &&
                                 project.results->maps().empty() && scene.topField();
        if (!layer.data->problem.isEmpty() && !isAbsentMap)
            throw Error("layer-failed", Text::tr("The layer %1 cannot be drawn; mend it or hide it. %2")
                                            .arg(quoted(layer.spec.name), layer.data->problem));
        warnOf(*layer.data, feedback);
    }
    if (scene.extent.isEmpty())
        throw Error("no-map", Text::tr("There is no map yet: it needs stations with gravity, latitude and height."));
    if (!options.area.isEmpty() && !options.area.contains(scene.extent.nearestTo(options.area.centre())))
        throw Error("area-off-map", Text::tr("The area lies off the map. It is given in the map's metres."));
    if (metricSystemOf({{scene.extent.centre(), 1, 1, 1, 1}, {}, mapSystemIn(context)}) != mapSystemIn(context))
        feedback.warn(
            "scale-not-true",
            Text::tr("%1 is not in true metres here, so the scale does not hold on the ground.").arg(scene.crsName));
    const QString made = writeMapSheet(scene, project.title(), arguments[param::output], options);
    return {written(arguments).summary + ": " + made};
}

} // namespace

Operation profileOperation()
{
    return {
        .id = "profile",
        .title = Text::tr("Profile across the map"),
        .help = Text::tr("Gives the visible layers and the relief along a line."),
        .topic = "map.md#charts",
        .access = Operation::Access::Reads,
        .parameters = {{.id = param::line,
                        .label = Text::tr("Line"),
                        .help = Text::tr(
                            "Its corners as EASTING,NORTHING separated by spaces, a vector file, or a layer's name."),
                        .required = true},
                       {.id = param::step,
                        .label = Text::tr("Step"),
                        .help = Text::tr("If unset, about half the finest cell."),
                        .type = Parameter::Type::Number,
                        .unit = Unit::metre,
                        .min = 0.001,
                        .max = 1e7},
                       tableOutput()},
        .run = profile};
}

Operation crossPlotOperation()
{
    const auto column = [](const ParamName& id, const QString& label, const QString& help) {
        return Parameter{.id = id, .label = label, .help = help, .positional = true, .required = true};
    };
    return {
        .id = "crossplot",
        .title = Text::tr("Cross-plot"),
        .help = Text::tr(
            "Gives one quantity at the stations against another, with their line and correlation, or as box plots."),
        .topic = "map.md#charts",
        .access = Operation::Access::Reads,
        .parameters = {column(param::x, Text::tr("Across", "axis"),
                              Text::tr("A column of the catalogue, a visible layer, meter or trip.")),
                       column(param::y, Text::tr("Up", "axis"),
                              Text::tr("A column of the catalogue, or a visible layer.")),
                       areaParameter(),
                       {.id = param::boxes,
                        .label = Text::tr("Box plots"),
                        .help =
                            Text::tr("Gives the quartiles in bands of the first quantity, in place of the stations."),
                        .type = Parameter::Type::Flag},
                       tableOutput()},
        .run = crossPlot};
}

Operation sheetOperation()
{
    return {.id = "sheet",
            .title = Text::tr("Map sheet"),
            .help = Text::tr(
                "Prints the map's visible layers at a true scale, with frame, legend and the reduction's parameters."),
            .topic = "map.md#sheets",
            .menu = {.section = Menu::Map, .icon = "printer"},
            .access = Operation::Access::Reads,
            .parameters =
                {{.id = param::scale,
                  .label = Text::tr("Scale", "of a map sheet"),
                  .help = Text::tr("Such as 1:50000. If unset, the largest round one that fits the paper.")},
                 {.id = param::paper,
                  .label = Text::tr("Paper"),
                  .help = Text::tr("If unset, the page is cut to the map; or A3, if there is no scale either."),
                  .type = Parameter::Type::OneOf,
                  .choices = {{"a4", "A4"}, {"a3", "A3"}, {"a2", "A2"}, {"a1", "A1"}, {"a0", "A0"}}},
                 {.id = param::title, .label = Text::tr("Title"), .help = Text::tr("If unset, that of the top layer.")},
                 {.id = param::area,
                  .label = Text::tr("Area"),
                  .help = Text::tr("WEST/EAST/SOUTH/NORTH in the map's metres. If unset, the whole map.")},
                 {.id = param::layer,
                  .label = Text::tr("Layer"),
                  .help = Text::tr("A layer or map to print in place of the visible fields."),
                  .advanced = true},
                 outputFile(Text::tr("A .pdf, .svg or .png file."), pictureFileFilter(), true)},
            .draws = true,
            .run = sheet};
}

} // namespace isogal
