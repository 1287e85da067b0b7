#include "core/operations/grids/gridinput.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/field/transforms/resampling.h"
#include "core/forward/params.h"
#include "core/geodesy/crs.h"
#include "core/io/files.h"
#include "core/io/gis/gridfile.h"
#include "core/operations/common.h"
#include "core/operations/params.h"
#include "core/products/params.h"
#include "core/store/store.h"

namespace isogal {

Parameters gridInputParameters()
{
    return {inputFile(param::grid, Text::tr("Grid"), Text::tr("GeoTIFF, netCDF, Surfer or ESRI ASCII; or a project.")),
            {.id = param::layer,
             .label = Text::tr("Layer"),
             .help = Text::tr("Of a project: one of its layers or maps. If unset, its principal map."),
             .advanced = true},
            {.id = param::crs,
             .label = Text::tr("Coordinate system"),
             .help = Text::tr("For a grid that states none: a code such as EPSG:4326, or local."),
             .advanced = true}};
}

GridInput readGridInput(const Arguments& arguments, Feedback& feedback)
{
    const QString path = arguments[param::grid];
    if (!isProjectFile(path)) {
        if (arguments.has(param::layer))
            throw UsageError("needs-project", Origin{path}, Text::tr("only a project has layers."));
        GridInput input{readPlacedGrid(path, arguments[param::crs]), fileNameOf(path), readGridUnit(path)};
        input.area = pointsNamed(arguments[param::area], {}, input.grid.crs, feedback);
        return input;
    }
    const Project project = loadProject(path, feedback);
    Context context = project.context(feedback);
    const SharedProduct layer = fieldNamed(context, arguments[param::layer]);
    warnOf(*layer, feedback);
    if (layer->source && project.results->catalogue.isProvisional)
        feedback.warn("source-project-provisional", Origin{path}.says(Text::tr("its results are provisional.")));
    return {layer->pyramid()->grid(),
            layer->title,
            layer->unit,
            pointsNamed(arguments[param::area], project.inputs.layers, mapSystemIn(context), feedback),
            layer->field().noise,
            layer->field().isOfOneLine};
}

Parameter areaParameter()
{
    return {.id = param::area,
            .label = Text::tr("Area"),
            .help = Text::tr(
                "A polygon: its corners as EASTING,NORTHING separated by spaces, a vector file, or a layer's name. "
                "If unset, the whole map.")};
}

std::vector<Point> pointsNamed(const QString& text, const std::vector<LayerSpec>& layers, const QString& crs,
                               Feedback& feedback)
{
    if (const LayerSpec* layer = findItem(layers, text); layer && layer->options.has(param::points))
        return pointsFromText(layer->options[param::points]);
    if (!QFileInfo(text).isFile())
        return pointsFromText(text);
    const std::vector<Feature> figures = readFigures(text, {}, {}, crs, feedback);
    if (figures.size() > 1)
        throw Error("wrong-file-kind", Origin{text},
                    Text::tr("the file should hold one line or ring, and has %1.").arg(figures.size()));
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
        throw UsageError("malformed-option", Text::tr("area: %1 should be WEST/EAST/SOUTH/NORTH.").arg(quoted(text)));
    return {edges[0], edges[1], edges[2], edges[3]};
}

void warnOf(const Product& data, Feedback& feedback)
{
    feedback.pass(data.notices);
}

void projectToMetres(GridInput& input, Feedback& feedback)
{
    constexpr int mostAcross = 4096;
    const QString metric = metricSystemOf(input.grid);
    if (metric == input.grid.crs)
        return;
    feedback.inform("working-projection",
                    Text::tr("%1 is not in true metres, so the work was done in a projection centred on the grid.")
                        .arg(Crs(input.grid.crs).name()));
    input.area = Crs(input.grid.crs).convert(input.area, Crs(metric));
    input.grid = reprojected(input.grid, shapeIn(input.grid, metric, mostAcross), metric);
}

} // namespace isogal
