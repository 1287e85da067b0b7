#include "core/forward/bodyspec.h"

#include "core/base/params.h"
#include "core/base/text.h"
#include "core/field/params.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/params.h"
#include "core/forward/params.h"
#include "core/terrain/params.h"

namespace isogal {
namespace {

Parameter bodyLength(const ParamName& id, const QString& label, const QString& help, bool isRequired = true)
{
    const bool isLevel = id == param::top || id == param::bottom || id == param::height || id == param::level;
    return {.id = id,
            .label = label,
            .help = help,
            .type = Parameter::Type::Number,
            .unit = Unit::metre,
            .min = isLevel                  ? -6e6
                   : id.endsWith(u"radius") ? 0
                                            : -1e9,
            .max = isLevel ? 1e5 : 1e9,
            .required = isRequired};
}

Parameters bodyLevels(bool isRequired)
{
    const QString help = Text::tr("A height: negative below sea level.");
    return {bodyLength(param::top, Text::tr("Top"), help, isRequired),
            bodyLength(param::bottom, Text::tr("Bottom"), help, isRequired)};
}

Parameters bodyCentre()
{
    return {bodyLength(param::easting, Text::tr("Easting"), Text::tr("Of the centre.")),
            bodyLength(param::northing, Text::tr("Northing"), Text::tr("Of the centre.")),
            bodyLength(param::radius, Text::tr("Radius"), Text::tr("The outer one."))};
}

Parameters bodySides(bool isInDegrees)
{
    const QString help = isInDegrees ? Text::tr("On the datum of the map.") : Text::tr("In the map's metres.");
    Parameters sides{bodyLength(param::west, Text::tr("West"), help), bodyLength(param::east, Text::tr("East"), help),
                     bodyLength(param::south, Text::tr("South"), help),
                     bodyLength(param::north, Text::tr("North"), help)};
    for (std::size_t k = 0; k < sides.size() && isInDegrees; ++k)
        std::tie(sides[k].unit, sides[k].min, sides[k].max) =
            std::tuple(Unit::degree, k < 2 ? -360 : -90, k < 2 ? 360 : 90);
    return sides;
}

Parameter bodyDensity(const ParamName& id, const QString& label, const QString& help, bool isRequired)
{
    return {.id = id,
            .label = label,
            .help = help,
            .type = Parameter::Type::Number,
            .unit = Unit::kilogramPerCubicMetre,
            .min = -25'000,
            .max = 25'000,
            .required = isRequired};
}

Parameter bodyGrid(const ParamName& id, const QString& label, const QString& help)
{
    return {.id = id, .label = label, .help = help, .type = Parameter::Type::InputFile};
}

Parameter bodyHorizon(const ParamName& id, const QString& label)
{
    return {.id = id,
            .label = label,
            .help = Text::tr("A seismic horizon, whose depth map stands in place of a grid."),
            .reference = {.families = {Reference::Family::Horizon}, .isVital = true, .asksFirst = true}};
}

Parameters surfaceOptions()
{
    return {bodyGrid(param::densityFile, Text::tr("Density map"),
                     Text::tr("A grid of contrasts in kg/m³, in place of one.")),
            {.id = param::surfaces,
             .label = Text::tr("Grids hold"),
             .help = Text::tr("Heights are positive up and depths down, both in metres from sea level."),
             .type = Parameter::Type::OneOf,
             .initial = "heights",
             .choices = {{"heights", Text::tr("Heights")}, {"depths", Text::tr("Depths")}}},
            {.id = param::extend,
             .label = Text::tr("Runs on to"),
             .help = Text::tr("Continues its edges to this distance from its middle. If unset, a horizon runs on to "
                              "166 735 m, and a grid ends."),
             .type = Parameter::Type::Number,
             .unit = Unit::metre,
             .min = 0,
             .max = 1e6,
             .advanced = true},
            {.id = param::crs,
             .label = Text::tr("Their system"),
             .help = Text::tr("For grids that state none, such as EPSG:4326. If unset, the map's."),
             .advanced = true}};
}

Parameters formParametersOf(BodySpec::Kind kind)
{
    switch (kind) {
    case BodySpec::Kind::Polygon:
        return {{.id = param::points,
                 .label = Text::tr("Corners"),
                 .help = Text::tr("DISTANCE,HEIGHT of each in metres, separated by spaces."),
                 .required = true},
                {.id = param::line,
                 .label = Text::tr("Line"),
                 .help = Text::tr("EASTING,NORTHING where distances start, and of a point that they run towards. The "
                                  "body strikes across it. If unset, the section's."),
                 .type = Parameter::Type::Points,
                 .required = true,
                 .advanced = true}};
    case BodySpec::Kind::Prism:
        return bodySides(false) + bodyLevels(true);
    case BodySpec::Kind::Cylinder: {
        Parameter inner =
            bodyLength(param::innerRadius, Text::tr("Inner radius"), Text::tr("Above 0, it makes a ring."), false);
        inner.initial = "0";
        return bodyCentre() + Parameters{inner} + bodyLevels(true);
    }
    case BodySpec::Kind::Sphere:
        return bodyCentre() + Parameters{bodyLength(param::height, Text::tr("Height"),
                                                    Text::tr("Of the centre: negative below sea level."))};
    case BodySpec::Kind::Tesseroid:
        return bodySides(true) + bodyLevels(true) +
               Parameters{bodyDensity(param::bottomDensity, Text::tr("At the bottom"),
                                      Text::tr("The contrast runs linearly to this. If unset, it is constant."), false),
                          quadratureParameter()};
    case BodySpec::Kind::Layer:
        return Parameters{bodyGrid(param::topFile, Text::tr("Top grid"), Text::tr("In place of a level top.")),
                          bodyGrid(param::bottomFile, Text::tr("Bottom grid"), Text::tr("In place of a level bottom.")),
                          bodyHorizon(param::topHorizon, Text::tr("Top horizon")),
                          bodyHorizon(param::bottomHorizon, Text::tr("Bottom horizon"))} +
               bodyLevels(false) + surfaceOptions();
    case BodySpec::Kind::Contact:
        break;
    }
    return Parameters{bodyGrid(param::file, Text::tr("Surface"), Text::tr("A grid of the contact.")),
                      bodyHorizon(param::horizon, Text::tr("Horizon")),
                      bodyLength(param::level, Text::tr("Level"),
                                 Text::tr("The height of the undisturbed contact: negative below sea level."))} +
           surfaceOptions();
}

} // namespace

QString BodySpec::kindId() const
{
    return bodyKinds()[static_cast<int>(kind)].id;
}

std::vector<Choice> bodyKinds()
{
    return {{"polygon", Text::tr("2D polygon")},         {"prism", Text::tr("Prism")},
            {"cylinder", Text::tr("Vertical cylinder")}, {"sphere", Text::tr("Sphere", "body")},
            {"tesseroid", Text::tr("Spherical prism")},  {"layer", Text::tr("Layer between two surfaces")},
            {"contact", Text::tr("Contact surface")}};
}

Parameters bodyParameters(BodySpec::Kind kind)
{
    const Parameter density =
        bodyDensity(param::density, Text::tr("Contrast"),
                    kind == BodySpec::Kind::Contact ? Text::tr("The density below less that above.")
                                                    : Text::tr("The body's density less that around it."),
                    kind < BodySpec::Kind::Layer);
    return Parameters{density} + formParametersOf(kind) +
           Parameters{
               {.id = param::free,
                .label = Text::tr("To fit"),
                .help = Text::tr("The numbers that a fit may change, separated by spaces, each with any bounds, as in "
                                 "top=-500:0. A polygon's corners are x1, z1 and so on; x1+x4 moves two as one."),
                .advanced = true}};
}

ParamNames bodyFileOptions()
{
    return {param::file, param::topFile, param::bottomFile, param::densityFile};
}

ParamNames bodyHorizonOptions()
{
    return {param::horizon, param::topHorizon, param::bottomHorizon};
}

Parameter quadratureParameter()
{
    return {.id = param::method,
            .label = Text::tr("Method"),
            .help = Text::tr("For spherical prisms. The cubature is slower, and inexact on or near the body."),
            .type = Parameter::Type::OneOf,
            .initial = "gauss",
            .choices = {{"gauss", Text::tr("Gauss-Legendre")}, {"cubature", Text::tr("33-node cubature")}},
            .advanced = true};
}

Parameter fieldComponentParameter()
{
    return {.id = param::quantity,
            .label = Text::tr("Quantity"),
            .help = Text::tr("Gravity in mGal, or its vertical gradient in Eötvös with z down."),
            .type = Parameter::Type::OneOf,
            .initial = "gravity",
            .choices = {{"gravity", Text::tr("Gravity")}, {"gradient", Text::tr("Vertical gradient")}}};
}

} // namespace isogal
