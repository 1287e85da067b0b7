#include "core/terrain/options.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/field/params.h"
#include "core/terrain/params.h"

namespace isogal {

Parameters terrainParameters(const QString& prefix)
{
    using enum Parameter::Type;
    return {
        {.id = param::surface.withPrefix(prefix),
         .label = Text::tr("Surface"),
         .help = Text::tr("Smooth: interpolated near the station. Blocks: every cell flat-topped, as in GMT."),
         .type = OneOf,
         .initial = "smooth",
         .choices = {{"smooth", Text::tr("Smooth")}, {"blocks", Text::tr("Blocks")}}},
        {.id = param::belowZero.withPrefix(prefix),
         .label = Text::tr("Below zero"),
         .help = Text::tr("What negative heights are. If unset, dry land, with a warning where there are any."),
         .type = OneOf,
         .choices = {{"land", Text::tr("Dry land")}, {"sea", Text::tr("Sea floor")}}},
        {.id = param::tolerance.withPrefix(prefix),
         .label = Text::tr("Tolerance"),
         .help = Text::tr("The most by which a correction may differ from the sum over every cell."),
         .type = Number,
         .unit = Unit::milliGal,
         .initial = "0.005",
         .min = 0.0001,
         .max = 10},
        {.id = param::innerRadius.withPrefix(prefix),
         .label = Text::tr("Inner radius"),
         .help = Text::tr("Ground within it is left to the near-zone correction in the column near_zone_mgal."),
         .type = Number,
         .unit = Unit::metre,
         .initial = "0",
         .min = 0,
         .max = 1e7},
        {.id = param::nearDensity.withPrefix(prefix),
         .label = Text::tr("Near zone's density"),
         .help = Text::tr("The density for which near_zone_mgal is given. It is scaled to the reduction's."),
         .type = Density,
         .unit = Unit::kilogramPerCubicMetre,
         .initial = "2670",
         .min = 500,
         .max = 6000,
         .advanced = true},
        {.id = param::offGround.withPrefix(prefix),
         .label = Text::tr("Stations off the ground"),
         .help = Text::tr("For towers, mines and sea ice: the smooth surface is not bent to meet the station."),
         .type = Flag,
         .initial = "off",
         .advanced = true},
        {.id = param::demCrs.withPrefix(prefix),
         .label = Text::tr("System of the DEMs"),
         .help = Text::tr("For DEMs that state none, such as EPSG:4326."),
         .advanced = true},
        {.id = param::demHeights.withPrefix(prefix),
         .label = Text::tr("Heights of the DEMs"),
         .help = Text::tr("What they are measured from. If unset, sea level, unless a file says otherwise."),
         .type = OneOf,
         .choices = {{"sea-level", Text::tr("Sea level")}, {"ellipsoid", Text::tr("Ellipsoid")}},
         .advanced = true},
    };
}

TerrainOptions terrainOptions(const Arguments& arguments, const QString& prefix)
{
    using enum TerrainOptions::BelowZero;
    const QString belowZero = arguments.text(param::belowZero.withPrefix(prefix));
    const TerrainOptions options{.earth = earthOf(arguments),
                                 .innerRadius = arguments.number(param::innerRadius.withPrefix(prefix)),
                                 .radius = arguments[param::radius],
                                 .isSmooth = arguments.text(param::surface.withPrefix(prefix)) == u"smooth",
                                 .isOnGround = !arguments.flag(param::offGround.withPrefix(prefix)),
                                 .belowZero = belowZero.isEmpty()   ? Unstated
                                              : belowZero == u"sea" ? Sea
                                                                    : Land,
                                 .tolerance = arguments.number(param::tolerance.withPrefix(prefix)),
                                 .density = arguments[param::density]};
    if (options.innerRadius >= options.radius)
        throw UsageError("option-out-of-range",
                         Text::tr("%1inner-radius: %2 m is not less than the radius, %3 m.")
                             .arg(prefix, compact(options.innerRadius), compact(options.radius)));
    return options;
}

std::vector<Choice> earthChoices()
{
    return {{"flat", Text::tr("Flat")}, {"sphere", Text::tr("Sphere")}, {"kavraisky", Text::tr("Kavraisky's sphere")}};
}

Earth earthOf(const Arguments& arguments)
{
    const QString id = arguments[param::earth];
    return id == u"flat" ? Earth::Flat : id == u"sphere" ? Earth::Sphere : Earth::Kavraisky;
}

} // namespace isogal
