#include "core/base/text.h"
#include "core/io/gis/gridfile.h"
#include "core/io/seismic/params.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"

namespace isogal {
namespace {

Outcome contour(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const Origin file{arguments[param::grid]};
    const Grid grid = readGrid(file.file);
    const auto [least, greatest] = grid.range();
    if (!isKnown(least))
        throw Error("grid-blank", file, Text::tr("every node of the grid is blank."));
    const double interval = knownOr(arguments[param::interval], automaticInterval(least, greatest));
    const std::vector<Isoline> lines = traceIsolines(grid, interval, feedback);
    if (lines.empty())
        feedback.warn("no-isolines",
                      file.says(Text::tr("no multiple of %1 lies between %2 and %3, so there are no isolines.")
                                    .arg(compact(interval), compact(least, 4), compact(greatest, 4))));
    return deliver(isolineLayer(lines, grid.crs), arguments);
}

} // namespace

Operation contourOperation()
{
    return {
        .id = "contour",
        .title = Text::tr("Isolines of a grid"),
        .help = Text::tr("Traces a grid's isolines, each with a level field."),
        .menu = {.section = Menu::MapFiles, .place = 4},
        .parameters = {inputFile(param::grid, Text::tr("Grid"), Text::tr("GeoTIFF, netCDF, Surfer or ESRI ASCII.")),
                       {.id = param::interval,
                        .label = Text::tr("Interval"),
                        .help = Text::tr("In the grid's unit. If unset, a round value that gives 10 to 25 isolines."),
                        .type = Parameter::Type::Number,
                        .min = 1e-9,
                        .max = 1e9},
                       outputFile(Text::tr("A .gpkg, .geojson, .shp, .kml, .dxf or .csv file."),
                                  Text::tr("GeoPackage (*.gpkg);;GeoJSON (*.geojson);;Shapefile (*.shp);;KML "
                                           "(*.kml);;DXF (*.dxf);;CSV (*.csv)"),
                                  true)},
        .run = contour};
}

} // namespace isogal
