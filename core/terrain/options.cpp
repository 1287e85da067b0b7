#include "core/terrain/options.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace isogal {

Parameters terrainParameters(const QString& prefix)
{
    using enum Parameter::Type;
    return {
        {.id = prefix + "surface",
         .label = Text::tr("Surface"),
         .help = Text::tr("Smooth: interpolated near the station. Blocks: every cell flat-topped, as in GMT."),
         .type = OneOf,
         .initial = "smooth",
         .choices = {{"smooth", Text::tr("Smooth")}, {"blocks", Text::tr("Blocks")}}},
        {.id = prefix + "below-zero",
         .label = Text::tr("Below zero"),
         .help = Text::tr("What negative heights are. If unset, dry land, with a warning where there are any."),
         .type = OneOf,
         .choices = {{"land", Text::tr("Dry land")}, {"sea", Text::tr("Sea floor")}}},
        {.id = prefix + "tolerance",
         .label = Text::tr("Tolerance"),
         .help = Text::tr("The most by which a correction may differ from the sum over every cell."),
         .type = Number,
         .unit = Text::tr("mGal"),
         .initial = "0.005",
         .min = 0.0001,
         .max = 10},
        {.id = prefix + "inner-radius",
         .label = Text::tr("Inner radius"),
         .help = Text::tr("Ground within it is left to the near-zone correction in the column near_zone_mgal."),
         .type = Number,
         .unit = Text::tr("m"),
         .initial = "0",
         .min = 0,
         .max = 1e7},
        {.id = prefix + "near-density",
         .label = Text::tr("Near zone's density"),
         .help = Text::tr("The density for which near_zone_mgal is given. It is scaled to the reduction's."),
         .type = Density,
         .unit = Text::tr("kg/m³"),
         .initial = "2670",
         .min = 500,
         .max = 6000,
         .advanced = true},
        {.id = prefix + "off-ground",
         .label = Text::tr("Stations off the ground"),
         .help = Text::tr("For towers, mines and sea ice: the smooth surface is not bent to meet the station."),
         .type = Flag,
         .initial = "off",
         .advanced = true},
        {.id = prefix + "dem-crs",
         .label = Text::tr("System of the DEMs"),
         .help = Text::tr("For DEMs that state none, such as EPSG:4326."),
         .advanced = true},
        {.id = prefix + "dem-heights",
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
    const QString belowZero = arguments.text(prefix + "below-zero");
    const TerrainOptions options{.earth = earthOf(arguments),
                                 .innerRadius = arguments.number(prefix + "inner-radius"),
                                 .radius = arguments.number("radius"),
                                 .isSmooth = arguments.text(prefix + "surface") == u"smooth",
                                 .isOnGround = !arguments.flag(prefix + "off-ground"),
                                 .belowZero = belowZero.isEmpty()   ? Unstated
                                              : belowZero == u"sea" ? Sea
                                                                    : Land,
                                 .tolerance = arguments.number(prefix + "tolerance"),
                                 .density = arguments.number("density")};
    if (options.innerRadius >= options.radius)
        throw UsageError(Text::tr("%1inner-radius: %2 m is not less than the radius, %3 m.")
                             .arg(prefix, compact(options.innerRadius), compact(options.radius)));
    return options;
}

std::vector<Choice> earthChoices()
{
    return {{"flat", Text::tr("Flat")}, {"sphere", Text::tr("Sphere")}, {"kavraisky", Text::tr("Kavraisky's sphere")}};
}

Earth earthOf(const Arguments& arguments)
{
    const QString id = arguments.text("earth");
    return id == u"flat" ? Earth::Flat : id == u"sphere" ? Earth::Sphere : Earth::Kavraisky;
}

} // namespace isogal
