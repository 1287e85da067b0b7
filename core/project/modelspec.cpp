#include "core/project/modelspec.h"

#include "core/base/numberparameter.h"
#include "core/base/text.h"
#include "core/field/depth/sectionfield.h"

namespace isogal {

Parameters modelParameters()
{
    using enum Parameter::Type;
    const auto number = [](const QString& id, const QString& label, const QString& help, const QString& unit,
                           const QString& initial, double min, bool isAdvanced) {
        Parameter parameter = numberParameter(id, label, help, unit, initial, min, 1e7);
        parameter.advanced = isAdvanced;
        return parameter;
    };
    static const Parameters parameters =
        Parameters{
            {.id = "of",
             .label = Text::tr("Observed"),
             .help = Text::tr("The map or layer that the model is to explain. If unset, the principal map.")},
            {.id = "earth",
             .label = Text::tr("Earth"),
             .help = Text::tr("On the sphere, the map's distances are arcs at sea level, and heights run along radii."),
             .type = OneOf,
             .initial = "flat",
             .choices = {{"flat", Text::tr("Plane")}, {"sphere", Text::tr("Sphere")}}},
            number("level", Text::tr("Background"), Text::tr("It is added to the bodies' field."), Text::tr("mGal"),
                   "0", -1e7, false),
            number("corridor", Text::tr("Corridor"),
                   Text::tr(
                       "The section shows the stations within this of its line. If unset, it samples the map's grid."),
                   Text::tr("m"), {}, 0.001, false),
            {.id = "backdrop",
             .label = Text::tr("Backdrop"),
             .help = Text::tr("A seismic line, or LINE/SECTION, to show in depth behind the bodies.")},
            {.id = "depths",
             .label = Text::tr("Profile's depths"),
             .help = Text::tr("Estimates depths from the section's own curve, taking the bodies as 2D."),
             .type = Flag,
             .initial = "off"},
            number("slope-east", Text::tr("Slope east"), Text::tr("Of the background."), Text::tr("mGal/km"), "0", -1e7,
                   true),
            number("slope-north", Text::tr("Slope north"), Text::tr("Of the background."), Text::tr("mGal/km"), "0",
                   -1e7, true),
            {.id = "origin",
             .label = Text::tr("Its origin"),
             .help =
                 Text::tr("EASTING,NORTHING at which the background has its level. If unset, the middle of the data."),
             .advanced = true},
            number(
                "height", Text::tr("Grid's height"),
                Text::tr(
                    "Of the plane that an observed grid lies on, where it does not come from stations. If unset, 0."),
                Text::tr("m"), {}, -1e5, true),
            {.id = "line",
             .label = Text::tr("Line"),
             .help = Text::tr("Of the section: a profile layer's name, or corners as EASTING,NORTHING. If unset, the "
                              "topmost profile."),
             .advanced = true}} +
        sectionFieldParameters("beneath");
    return parameters;
}

} // namespace isogal
