#include "core/base/text.h"
#include "core/field/transforms/transform.h"
#include "core/geodesy/crs.h"
#include "core/io/gis/gridfile.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/gridinput.h"
#include "core/render/mapsheet.h"
#include "core/render/picture.h"
#include "core/render/rosepainter.h"

#include <QPainter>

namespace isogal {
namespace {

Outcome transformGrid(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    Transform what = Transform::from(arguments);
    requireGridSuffix(arguments.text("output"));
    GridInput input = readGridInput(arguments, feedback);
    if (what.isDownward()) {
        requireSpread(input.isOfOneLine, input.title);
        what.sd = knownOr(what.sd, input.noise);
    }
    Transformed result;
    const QString unit = what.unit(input.unit);
    if (!what.isArithmetic()) {
        result = transform(std::move(input.grid), what, feedback);
    } else if (isKnown(arguments.number("with"))) {
        result.grid = combine(std::move(input.grid), what.kind, arguments.number("with"));
    } else {
        const GridInput other =
            readGridInput({{"grid", arguments.text("with")}, {"crs", arguments.text("crs")}}, feedback);
        if (!unit.isEmpty() && other.unit != input.unit)
            feedback.warn(Text::tr("The two grids differ in unit: %1 and %2.").arg(input.unit, other.unit));
        result.grid = combine(std::move(input.grid), what.kind, other.grid, feedback);
    }
    writeCriterion(result.criterion, arguments);
    writeGrid(result.grid, arguments.text("output"), unit);
    return withReport({written(arguments).summary + ": " + what.title() + (unit.isEmpty() ? unit : "; " + unit)},
                      result.report);
}

Outcome spectrum(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    return deliver({"spectrum", spectrumTable(radialSpectrum(readGridInput(arguments, feedback).grid, feedback))},
                   arguments);
}

void writeMosaic(GridInput input, std::vector<Rose> roses, const Arguments& arguments)
{
    LayerData field;
    field.title = input.title;
    field.setField(std::make_shared<const Grid>(std::move(input.grid)));
    LayerData mosaic;
    mosaic.title = Text::tr("Roses of strike");
    mosaic.method = Text::tr("tiles of %1 m").arg(arguments.text("tile"));
    mosaic.roses = std::move(roses);
    const QString crs = field.field->grid().crs;
    writeMapSheet(
        MapScene({{makeLayer("field", LayerSpec::Kind::Map, {{"colours", "off"}}),
                   std::make_shared<const LayerData>(std::move(field))},
                  {makeLayer("roses", LayerSpec::Kind::Roses), std::make_shared<const LayerData>(std::move(mosaic))}},
                 crs),
        Text::tr("Roses of strike"), arguments.text("output"));
}

Outcome rose(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    GridInput input = readGridInput(arguments, feedback);
    if (arguments.has("area") && input.area.size() < 3)
        throw UsageError(Text::tr("An area needs three or more corners."));
    const Crs own(input.grid.crs);
    projectToMetres(input, feedback);
    std::vector<Rose> roses = rosesOf(input.grid, arguments, input.area, feedback);
    if (roses.empty() || !(roses.front().weight() > 0))
        throw Error(Origin{arguments.text("grid")},
                    Text::tr("there is no strike to measure: the field is level or blank there."));
    const bool isPicture = isPictureFile(arguments.text("output"));
    if (arguments.has("tile") && isPicture) {
        writeMosaic(std::move(input), std::move(roses), arguments);
        return written(arguments);
    }
    if (arguments.has("tile")) {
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
    writePicture(arguments.text("output"), area.size(), input.title, [&](QPainter& painter) {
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
            .parameters = gridInputParameters() + Parameters{tableOutput()},
            .run = spectrum};
}

Operation roseOperation()
{
    return {.id = "rose",
            .title = Text::tr("Rose of a grid"),
            .help = Text::tr("Gives the shares of strikes, clockwise from north, for a map, a polygon or each tile."),
            .parameters =
                gridInputParameters() + roseParameters() +
                Parameters{areaParameter(),
                           {.id = "interval",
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
