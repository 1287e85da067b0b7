#include "core/base/params.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/transforms/params.h"
#include "core/field/transforms/transform.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/gridfile.h"
#include "core/io/seismic/params.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/grids/gridinput.h"
#include "core/operations/params.h"
#include "core/products/layers/params.h"
#include "core/products/params.h"
#include "core/render/mapsheet.h"
#include "core/render/picture.h"
#include "core/render/rosepainter.h"

#include <QPainter>

namespace isogal {
namespace {

Outcome transformGrid(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    Transform what = Transform::from(arguments);
    requireGridSuffix(arguments[param::output]);
    GridInput input = readGridInput(arguments, feedback);
    if (what.isDownward()) {
        requireSpread(input.isOfOneLine, input.title);
        what.sd = knownOr(what.sd, input.noise);
    }
    Transformed result;
    const Unit unit = what.unit(input.unit);
    if (!what.isArithmetic()) {
        result = transform(std::move(input.grid), what, feedback);
    } else if (isKnown(arguments[param::with])) {
        result.grid = combine(std::move(input.grid), what.kind, arguments[param::with]);
    } else {
        const GridInput other =
            readGridInput({{param::grid, arguments.text(param::with)}, {param::crs, arguments[param::crs]}}, feedback);
        if (!unit.isEmpty() && other.unit != input.unit)
            feedback.warn(
                "units-differ",
                Text::tr("The two grids differ in unit: %1 and %2.").arg(input.unit.shown(), other.unit.shown()));
        result.grid = combine(std::move(input.grid), what.kind, other.grid, feedback);
    }
    writeCriterion(result.criterion, arguments);
    writeGrid(result.grid, arguments[param::output], unit);
    return withReport(
        {written(arguments).summary + ": " + what.title() + (unit.isEmpty() ? QString() : "; " + unit.shown())},
        result.report);
}

Outcome spectrum(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    return deliver({"spectrum", spectrumTable(radialSpectrum(readGridInput(arguments, feedback).grid, feedback))},
                   arguments);
}

void writeMosaic(GridInput input, std::vector<Rose> roses, const Arguments& arguments)
{
    Product field;
    field.title = input.title;
    field.setField(std::make_shared<const Grid>(std::move(input.grid)));
    Product mosaic;
    mosaic.title = Text::tr("Roses of strike");
    mosaic.method = Text::tr("tiles of %1 m").arg(arguments.text(param::tile));
    mosaic.content = std::move(roses);
    const QString crs = field.pyramid()->grid().crs;
    writeMapSheet(
        MapScene({{makeLayer("field", &layerType::map, {{param::colours, "off"}}),
                   std::make_shared<const Product>(std::move(field))},
                  {makeLayer("roses", &layerType::roses), std::make_shared<const Product>(std::move(mosaic))}},
                 crs),
        Text::tr("Roses of strike"), arguments[param::output]);
}

Outcome rose(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    GridInput input = readGridInput(arguments, feedback);
    if (arguments.has(param::area) && input.area.size() < 3)
        throw UsageError("area-too-small", Text::tr("An area needs three or more corners."));
    const Crs own(input.grid.crs);
    projectToMetres(input, feedback);
    std::vector<Rose> roses = rosesOf(input.grid, arguments, input.area, feedback);
    if (roses.empty() || !(roses.front().weight() > 0))
        throw Error("no-strike", Origin{arguments[param::grid]},
                    Text::tr("there is no strike to measure: the field is level or blank there."));
    const bool isPicture = isPictureFile(arguments[param::output]);
    if (arguments.has(param::tile) && isPicture) {
        writeMosaic(std::move(input), std::move(roses), arguments);
        return written(arguments);
    }
    if (arguments.has(param::tile)) {
        if (const Crs metric(input.grid.crs); !metric.isSame(own)) {
            for (Rose& tile : roses) {
                const Point middle = metric.convert(std::array{tile.ground.centre()}, own).front();
                tile.ground = {middle.x, middle.x, middle.y, middle.y};
            }
        }
        return deliver(pointLayer("roses", mosaicTable(roses), own.definition()), arguments);
    }
    const Rose& whole = roses.front();
    if (!isPicture)
        return withReport(deliver({"rose", whole.table()}, arguments), whole.verdict());
    const QRectF area(0, 0, 440, 490);
    writePicture(arguments[param::output], area.size(), input.title, [&](QPainter& painter) {
        painter.setFont(sizedFont(painter.font(), 13));
        paintRose(painter, area.adjusted(10, 8, -10, -8), input.title + u'\n' + whole.verdict(), petalsOf(whole), " %",
                  {});
    });
    return withReport(written(arguments), whole.verdict());
}

} // namespace

Operation transformOperation()
{
    return {.id = "transform",
            .title = Text::tr("Transform a grid"),
            .help = Text::tr(
                "Continues a grid of gravity up or down, differentiates, smooths or detrends it, or does arithmetic "
                "on it. The result has the same nodes and blanks."),
            .topic = "transforms.md",
            .menu = {.section = Menu::MapFiles, .place = 3},
            .parameters = gridInputParameters() + Transform::parameters() +
                          Parameters{outputFile(Text::tr("A .tif, .nc, .grd or .asc grid."), gridFileFilter(), true),
                                     criterionOutput()},
            .run = transformGrid};
}

Operation spectrumOperation()
{
    return {.id = "spectrum",
            .title = Text::tr("Spectrum of a grid"),
            .help = Text::tr(
                "Gives the power by wavenumber, averaged over all directions, and the depths that its slopes suggest."),
            .topic = "transforms.md#spectrum",
            .menu = {.section = Menu::MapFiles, .place = 6},
            .parameters = gridInputParameters() + Parameters{tableOutput()},
            .run = spectrum};
}

Operation roseOperation()
{
    return {.id = "rose",
            .title = Text::tr("Rose of a grid"),
            .help = Text::tr("Gives the shares of strikes, clockwise from north, for a map, a polygon or each tile."),
            .topic = "transforms.md#roses",
            .menu = {.section = Menu::MapFiles, .place = 5},
            .parameters =
                gridInputParameters() + roseParameters() +
                Parameters{areaParameter(),
                           {.id = param::interval,
                            .label = Text::tr("Interval"),
                            .help = Text::tr(
                                "Of the isolines, in the grid's unit. If unset, a round value that gives some 40."),
                            .type = Parameter::Type::Number,
                            .min = 1e-9,
                            .max = 1e9,
                            .advanced = true},
                           outputFile(Text::tr("A table, or a .png, .svg or .pdf picture."),
                                      pictureFileFilter() + ";;" + tableOutput().fileFilter)},
            .draws = true,
            .run = rose};
}

} // namespace isogal
