#include "core/base/numberparameter.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/transforms/params.h"
#include "core/field/transforms/transform.h"
#include "core/io/seismic/params.h"
#include "core/products/layers/layers.h"
#include "core/products/layers/params.h"

// The layers that are made from another field's grid.

namespace isogal {
namespace {

void makeTransform(Product& data, const Arguments& options, Context& context)
{
    Feedback& feedback = context.feedback();
    Transform what = Transform::from(options);
    const SharedProduct base = fieldNamed(context, options[param::of]);
    if (what.isDownward()) {
        requireSpread(base->field().isOfOneLine, base->title);
        what.sd = knownOr(what.sd, base->field().noise);
    }
    const double number = options[param::with];
    const SharedProduct other =
        what.isArithmetic() && !isKnown(number) ? fieldNamed(context, options.text(param::with)) : nullptr;
    const Grid& grid = base->pyramid()->grid();
    Transformed result = !what.isArithmetic()
                             ? transform(grid, what, feedback)
                             : Transformed{other ? combine(grid, what.kind, other->pyramid()->grid(), feedback)
                                                 : combine(grid, what.kind, number),
                                           {}};
    const bool isSum = what.kind == Transform::Kind::Add || what.kind == Transform::Kind::Subtract;
    if (other && isSum && other->unit != base->unit)
        feedback.warn(
            "units-differ",
            Text::tr("The two layers differ in unit: %1 and %2.").arg(base->unit.shown(), other->unit.shown()));
    data.title = derivedTitle(what.title(), base->title);
    data.unit = what.isArithmetic() && !other ? base->unit : what.unit(base->unit);
    data.method = what.isArithmetic()
                      ? Text::tr("Made from %1 and %2").arg(base->title, other ? other->title : compact(number))
                      : result.report;
    data.notices = base->notices;
    data.source = base->source;
    data.isSigned = what.isSigned();
    FieldGrid& field = data.edit<FieldGrid>();
    field.level = base->field().level;
    field.raised = base->field().raised + (what.isDownward()                  ? -what.height
                                           : what.kind == Transform::Kind::Up ? what.height
                                                                              : 0);
    field.noise = isSum || what.kind == Transform::Kind::Residual || what.kind == Transform::Kind::Detrend
                      ? base->field().noise
                      : missing;
    field.isOfOneLine = base->field().isOfOneLine;
    field.isFiltered = base->field().isFiltered || !(isSum || what.isDownward() || what.kind == Transform::Kind::Up);
    field.criterion = result.criterion;
    data.isPeaked = what.kind == Transform::Kind::Ratio || what.kind == Transform::Kind::Divide;
    data.setField(std::make_shared<const Grid>(std::move(result.grid)));
}

Parameters transformLayerParameters()
{
    Parameters parameters = Parameters{fieldSourceParameter()} + Transform::parameters();
    std::ranges::find(parameters, ParamName(param::with), &Parameter::id)->reference = parameters.front().reference;
    return parameters;
}

} // namespace

namespace layerType {

const LayerType transform{.id = "transform",
                          .label = [] { return Text::tr("Transform"); },
                          .shows = LayerType::Shows::Field,
                          .work = LayerType::Work::Stored,
                          .parameters = transformLayerParameters,
                          .make = makeTransform,
                          .check = [](Arguments& options) { static_cast<void>(Transform::from(options)); }};

const LayerType roses{.id = "roses",
                      .label = [] { return Text::tr("Mosaic of roses"); },
                      .shows = LayerType::Shows::Roses,
                      .work = LayerType::Work::Slow,
                      .parameters = [] { return Parameters{fieldSourceParameter()} + roseParameters(); },
                      .make =
                          [](Product& data, const Arguments& options, Context& context) {
                              fillRoses(data, *fieldNamed(context, options[param::of]), options, context.feedback());
                          },
                      .check = [](Arguments& options) { static_cast<void>(Rose(options[param::bin])); }};

} // namespace layerType

Parameters roseParameters()
{
    return {numberParameter(param::bin, Text::tr("Bin", "of a rose"), Text::tr("It must divide 180."), Unit::degree,
                            "10", 0.5, 90),
            {.id = param::from,
             .label = Text::tr("Strike from"),
             .help = Text::tr("Each cell weighted by its gradient, or each piece of isoline by its length."),
             .type = Parameter::Type::OneOf,
             .initial = "gradient",
             .choices = {{"gradient", Text::tr("Gradient")}, {"isolines", Text::tr("Isolines")}}},
            numberParameter(param::tile, Text::tr("Tile"), Text::tr("The side of the squares of a mosaic of roses."),
                            Unit::metre, {}, 0.001, 1e8)};
}

std::vector<Rose> rosesOf(const Grid& grid, const Arguments& options, const std::vector<Point>& area,
                          Feedback& feedback)
{
    const RoseOptions how{options[param::bin], area, options[param::tile]};
    if (options.text(param::from) != u"isolines")
        return rosesOf(grid, how);
    const auto [least, greatest] = grid.range();
    const double interval = knownOr(options[param::interval], roundStep(std::max((greatest - least) / 40, 1e-9)));
    return rosesOf(grid, traceIsolines(grid, interval, feedback), how);
}

void fillRoses(Product& data, const Product& base, Arguments options, Feedback& feedback)
{
    const Grid& grid = base.pyramid()->grid();
    const Extent extent = grid.shape.nodeExtent();
    if (!options.has(param::tile))
        options.set(param::tile,
                    significant(std::max(std::max(extent.width(), extent.height()) / 5.9, 8 * grid.shape.stepX), 2));
    data.title = derivedTitle(Text::tr("Roses of strike"), base.title);
    data.method = Text::tr("tiles of %1 m").arg(options.text(param::tile));
    data.caveat = Text::tr("%1: the line is the dominant strike").arg(data.title);
    data.content = rosesOf(grid, options, {}, feedback);
}

} // namespace isogal
