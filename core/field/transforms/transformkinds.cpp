#include "core/base/error.h"
#include "core/base/params.h"
#include "core/base/text.h"
#include "core/base/unit.h"
#include "core/field/depth/params.h"
#include "core/field/sources/onrelief.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/params.h"
#include "core/field/transforms/transform.h"

namespace isogal {

Parameters Transform::parameters()
{
    using enum Parameter::Type;
    // Until an operation is chosen, a form is that of the first.
    const auto when = [](bool (*holds)(const Transform&)) -> Condition {
        return [holds](const Arguments& values) {
            return holds({values.has(param::op) ? chosen<Kind>(parameters(), values, param::op) : Kind::Up});
        };
    };
    return {{.id = param::op,
             .label = Text::tr("Operation"),
             .help = Text::tr("Derivatives are in Eötvös with z down, the second in mGal/km², and tilt in degrees."),
             .type = OneOf,
             .choices = {{"up", Text::tr("Regional (upward continuation)")},
                         {"residual", Text::tr("Residual", "field")},
                         {"ratio", Text::tr("Ratio")},
                         {"smooth", Text::tr("Smoothed")},
                         {"dx", Text::tr("Derivative to the east")},
                         {"dy", Text::tr("Derivative to the north")},
                         {"dz", Text::tr("Vertical derivative")},
                         {"dzz", Text::tr("Second vertical derivative")},
                         {"gradient", Text::tr("Horizontal gradient")},
                         {"total", Text::tr("Total gradient")},
                         {"tilt", Text::tr("Tilt")},
                         {"down", Text::tr("Downward continuation")},
                         {"down-dz", Text::tr("Vertical derivative, continued down")},
                         {"trend", Text::tr("Polynomial trend")},
                         {"detrend", Text::tr("Less its trend")},
                         {"add", Text::tr("Sum")},
                         {"subtract", Text::tr("Difference")},
                         {"multiply", Text::tr("Product")},
                         {"divide", Text::tr("Quotient")}},
             .required = true},
            {.id = param::height,
             .label = Text::tr("Height"),
             .help = Text::tr("Above the grid's own level; for downward continuation, below it. Regional, residual and "
                              "ratio need it too; a derivative is taken at it, which damps noise."),
             .type = Number,
             .unit = Unit::metre,
             .min = 0,
             .max = 1e7,
             .appliesIf = when([](const Transform& t) { return t.kind < Kind::Trend && t.kind != Kind::Smooth; })},
            {.id = param::with,
             .label = Text::tr("Second operand"),
             .help = Text::tr("For arithmetic: a grid or a number."),
             .appliesIf = when([](const Transform& t) { return t.isArithmetic(); })},
            {.id = param::degree,
             .label = Text::tr("Degree"),
             .help = Text::tr("Of the polynomial trend."),
             .type = Integer,
             .initial = "1",
             .min = 0,
             .max = 10,
             .appliesIf = isOneOf(param::op, {"trend", "detrend"})},
            {.id = param::alpha,
             .label = Text::tr("Regularisation α"),
             .help = Text::tr(
                 "Of smoothing and downward continuation; larger is smoother. If unset, chosen from the grid."),
             .type = Number,
             .min = 0,
             .max = 1e12,
             .advanced = true,
             .appliesIf = when([](const Transform& t) { return t.kind == Kind::Smooth || t.isDownward(); })},
            {.id = param::mode,
             .label = Text::tr("Mode"),
             .help = Text::tr(
                 "The stencil of 33 x 33 nodes reproduces classical results, errors included. It serves regional, "
                 "residual, ratio and the vertical derivative."),
             .type = OneOf,
             .initial = "fourier",
             .choices = {{"fourier", Text::tr("Fourier")}, {"stencil", Text::tr("Square stencil")}},
             .advanced = true,
             .appliesIf = when([](const Transform& t) { return t.kind <= Kind::Ratio || t.kind == Kind::Dz; })},
            {.id = param::sd,
             .label = Text::tr("Error of the grid"),
             .help = Text::tr("For the stencil's error budget, and the choice of α in downward continuation. If unset "
                              "there, that of the survey's map, or else estimated."),
             .type = Number,
             .unit = Unit::milliGal,
             .min = 1e-6,
             .max = 1000,
             .advanced = true,
             .appliesIf = when([](const Transform& t) { return t.needsHeight() || t.kind == Kind::Dz; })},
            onlyIf(when([](const Transform& t) { return t.kind < Kind::Trend; }), trendParameter())};
}

Transform Transform::from(const Arguments& arguments)
{
    const Transform what{chosen<Kind>(parameters(), arguments, param::op),
                         arguments[param::height],
                         arguments[param::alpha],
                         arguments[param::degree],
                         arguments[param::mode] == u"stencil",
                         arguments[param::sd],
                         arguments[param::trend] != u"none"};
    const QString op = arguments[param::op];
    if (what.needsHeight() && !(what.height > 0))
        throw UsageError("missing-argument", Text::tr("%1 needs a height above 0.").arg(op));
    if (what.isArithmetic() != arguments.has(param::with))
        throw UsageError("conflicting-options",
                         (what.isArithmetic() ? Text::tr("%1 needs a second operand: a grid or a number.")
                                              : Text::tr("%1 takes no second operand."))
                             .arg(op));
    if (what.height > 0 && (what.kind == Kind::Smooth || what.kind >= Kind::Trend))
        throw UsageError("conflicting-options", Text::tr("%1 takes no height.").arg(op));
    if (what.usesStencil && what.kind > Kind::Ratio && (what.kind != Kind::Dz || what.height > 0))
        throw UsageError("conflicting-options",
                         Text::tr("The stencil serves up, residual, ratio, and dz with no height."));
    return what;
}

bool Transform::isSigned() const
{
    using enum Kind;
    return kind == Residual || (kind >= Dx && kind <= Dzz) || kind == Tilt || kind == DownDz || kind == Detrend ||
           kind == Subtract;
}

QString Transform::title() const
{
    const QString name =
        kind == Kind::Up ? Text::tr("Regional") : parameters().front().choices[static_cast<int>(kind)].label;
    if (kind == Kind::Trend || kind == Kind::Detrend)
        return Text::tr("%1 of degree %2").arg(name, formatInteger(degree));
    if (isDownward())
        return (kind == Kind::Down ? Text::tr("Continued %1 m down") : Text::tr("Vertical derivative, %1 m down"))
            .arg(compact(height, 1));
    return height > 0 ? Text::tr("%1, %2 m up").arg(name, compact(height, 1)) : name;
}

Unit Transform::unit(const Unit& ofInput) const
{
    if (kind == Kind::Ratio || kind == Kind::Divide || kind == Kind::Multiply)
        return {};
    if (kind == Kind::Tilt)
        return Unit::degree;
    if (kind == Kind::Dzz)
        return Unit::fromSymbol(ofInput.symbol() + "/km²");
    if ((kind >= Kind::Dx && kind <= Kind::Total) || kind == Kind::DownDz)
        return ofInput == Unit::milliGal ? Unit::eotvos : Unit::fromSymbol(ofInput.symbol() + "/10 km");
    return ofInput;
}

} // namespace isogal
