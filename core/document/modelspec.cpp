#include "core/document/modelspec.h"

#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/depth/sectionfield.h"
#include "core/field/sources/params.h"
#include "core/field/transforms/params.h"
#include "core/forward/params.h"
#include "core/terrain/params.h"

namespace isogal {

Parameters modelParameters()
{
    using enum Parameter::Type;
    using Family = Reference::Family;
    const auto number = [](const ParamName& id, const QString& label, const QString& help, const Unit& unit,
                           const QString& initial, double min, bool isAdvanced) {
        Parameter parameter = numberParameter(id, label, help, unit, initial, min, 1e7);
        parameter.advanced = isAdvanced;
        return parameter;
    };
    static const Parameters parameters =
        Parameters{
            {.id = param::of,
             .label = Text::tr("Observed"),
             .help = Text::tr("The map or layer that the model is to explain. If unset, the principal map."),
             .reference = {.families = {Family::Layer, Family::DataSet}, .partSeparator = u'.', .asksFirst = true}},
            {.id = param::earth,
             .label = Text::tr("Earth"),
             .help = Text::tr("On the sphere, the map's distances are arcs at sea level, and heights run along radii."),
             .type = OneOf,
             .initial = "flat",
             .choices = {{"flat", Text::tr("Plane")}, {"sphere", Text::tr("Sphere")}}},
            number(param::level, Text::tr("Background"), Text::tr("It is added to the bodies' field."), Unit::milliGal,
                   "0", -1e7, false),
            number(param::corridor, Text::tr("Corridor"),
                   Text::tr(
                       "The section shows the stations within this of its line. If unset, it samples the map's grid."),
                   Unit::metre, {}, 0.001, false),
            {.id = param::backdrop,
             .label = Text::tr("Backdrop"),
             .help = Text::tr("A seismic line, or LINE/SECTION, to show in depth behind the bodies."),
             .reference = {.families = {Family::Line}, .partSeparator = u'/'}},
            {.id = param::depths,
             .label = Text::tr("Profile's depths"),
             .help = Text::tr("Estimates depths from the section's own curve, taking the bodies as 2D."),
             .type = Flag,
             .initial = "off"},
            number(param::slopeEast, Text::tr("Slope east"), Text::tr("Of the background."), Unit::milliGalPerKilometre,
                   "0", -1e7, true),
            number(param::slopeNorth, Text::tr("Slope north"), Text::tr("Of the background."),
                   Unit::milliGalPerKilometre, "0", -1e7, true),
            {.id = param::origin,
             .label = Text::tr("Its origin"),
             .help =
                 Text::tr("EASTING,NORTHING at which the background has its level. If unset, the middle of the data."),
             .type = Points,
             .advanced = true},
            number(
                param::height, Text::tr("Grid's height"),
                Text::tr(
                    "Of the plane that an observed grid lies on, where it does not come from stations. If unset, 0."),
                Unit::metre, {}, -1e5, true),
            {.id = param::line,
             .label = Text::tr("Line"),
             .help = Text::tr("Of the section: a profile layer's name, or corners as EASTING,NORTHING. If unset, the "
                              "topmost profile."),
             .advanced = true,
             .reference = {.families = {Family::Layer}, .mayBePoints = true}}} +
        sectionFieldParameters(param::beneath);
    return parameters;
}

} // namespace isogal
