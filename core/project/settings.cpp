#include "core/project/settings.h"

#include "core/base/text.h"
#include "core/field/gridding.h"
#include "core/reduction/anomaly.h"
#include "core/survey/surveyoptions.h"

namespace isogal {

Parameters coordinateParameters()
{
    return {
        {.id = "stations.crs",
         .label = Text::tr("System of the tables"),
         .help = Text::tr("What easting and northing are in tables imported without a coordinate system, such as "
                          "EPSG:28407. If unset, local metres.")},
        {.id = "map.crs",
         .label = Text::tr("System of the map"),
         .help =
             Text::tr("A projection in metres, such as EPSG:32645. If unset, that of the tables, or their UTM zone."),
         .advanced = true},
    };
}

Parameters mapParameters()
{
    return Parameters{{.id = "title",
                       .label = Text::tr("Survey's name"),
                       .help = Text::tr("Stands on the map sheet. If unset, the project's file name.")},
                      {.id = "map.interval",
                       .label = Text::tr("Isoline interval"),
                       .help = Text::tr("If unset, a round value that gives 10 to 25 isolines."),
                       .type = Parameter::Type::Number,
                       .unit = Text::tr("mGal"),
                       .min = 0.0001,
                       .max = 1000}} +
           gridParameters("map.");
}

const Parameters& settingParameters()
{
    static const Parameters all = surveyParameters() + reductionParameters() + coordinateParameters() + mapParameters();
    return all;
}

} // namespace isogal
