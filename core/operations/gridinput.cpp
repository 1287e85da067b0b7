#include "core/operations/gridinput.h"

#include "core/base/text.h"
#include "core/field/transforms/resampling.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/operations/common.h"
#include "core/project/store.h"

namespace isogal {

Parameters gridInputParameters()
{
    return {inputFile("grid", Text::tr("Grid"), Text::tr("GeoTIFF, netCDF, Surfer or ESRI ASCII; or a project.")),
            {.id = "layer",
             .label = Text::tr("Layer"),
             .help = Text::tr("Of a project: one of its layers or maps. If unset, its principal map."),
             .advanced = true},
            {.id = "crs",
             .label = Text::tr("Coordinate system"),
             .help = Text::tr("For a grid that states none: a code such as EPSG:4326, or local."),
             .advanced = true}};
}

GridInput readGridInput(const Arguments& arguments, Feedback& feedback)
{
    const QString path = arguments.text("grid");
    if (!isProjectFile(path)) {
        if (arguments.has("layer"))
            throw UsageError(Origin{path}, Text::tr("only a project has layers."));
        GridInput input{readPlacedGrid(path, arguments.text("crs")), fileNameOf(path), readGridUnit(path)};
        input.area = pointsNamed(arguments.text("area"), {}, input.grid.crs, feedback);
        return input;
    }
    const Project project = loadProject(path, feedback);
    LayerBuilder builder(project, feedback);
    const SharedLayer layer = builder.field(arguments.text("layer"));
    warnOf(*layer, feedback);
    if (layer->source && project.results->catalogue.isProvisional)
        feedback.warn(Origin{path}.says(Text::tr("its results are provisional.")));
    return {layer->field->grid(), layer->title,
            layer->unit,          pointsNamed(arguments.text("area"), project.inputs.layers, builder.crs(), feedback),
            layer->noise,         layer->isOfOneLine};
}

Parameter areaParameter()
{
    return {.id = "area",
            .label = Text::tr("Area"),
            .help = Text::tr(
                "A polygon: its corners as EASTING,NORTHING parted by spaces, a vector file, or a layer's name. "
                "If unset, the whole map.")};
}

std::vector<Point> pointsNamed(const QString& text, const std::vector<LayerSpec>& layers, const QString& crs,
                               Feedback& feedback)
{
    if (const LayerSpec* layer = findLayer(layers, text); layer && layer->options.has("points"))
        return pointsFromText(layer->options.text("points"));
    if (!QFileInfo(text).isFile())
        return pointsFromText(text);
    const std::vector<Feature> figures = readFigures(text, {}, {}, crs, feedback);
    if (figures.size() > 1)
        throw Error(Origin{text}, Text::tr("the file should hold one line or ring, and has %1.").arg(figures.size()));
    return figures.front().points;
}

Extent areaOf(const QString& text)
{
    if (text.isEmpty())
        return {};
    std::vector<double> edges;
    for (const QString& part : text.split(u'/'))
        edges.push_back(toNumber(part.trimmed()).value_or(missing));
    if (edges.size() != 4 || !(edges[0] < edges[1] && edges[2] < edges[3]))
        throw UsageError(Text::tr("area: %1 should be WEST/EAST/SOUTH/NORTH.").arg(excerpt(text)));
    return {edges[0], edges[1], edges[2], edges[3]};
}

void warnOf(const LayerData& data, Feedback& feedback)
{
    for (const QString& warning : data.warnings)
        feedback.warn(warning);
}

void projectToMetres(GridInput& input, Feedback& feedback)
{
    constexpr int mostAcross = 4096;
    const QString metric = metricSystemOf(input.grid);
    if (metric == input.grid.crs)
        return;
    feedback.warn(Text::tr("%1 is not in true metres, so the work was done in a projection centred on the grid.")
                      .arg(Crs(input.grid.crs).name()));
    input.area = Crs(input.grid.crs).convert(input.area, Crs(metric));
    input.grid = reprojected(input.grid, shapeIn(input.grid, metric, mostAcross), metric);
}

} // namespace isogal
