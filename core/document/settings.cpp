#include "core/document/settings.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/gridding.h"
#include "core/field/griddingparameters.h"
#include "core/reduction/anomaly.h"
#include "core/reduction/density.h"
#include "core/review/heightchecks.h"
#include "core/review/misfitchecks.h"
#include "core/review/params.h"
#include "core/review/reviewoptions.h"
#include "core/survey/surveyoptions.h"
#include "core/terrain/params.h"

namespace isogal {

Parameters coordinateParameters()
{
    return {
        {.id = param::stationsCrs,
         .label = Text::tr("System of the tables"),
         .help = Text::tr("What easting and northing are in tables imported without a coordinate system, such as "
                          "EPSG:28407. If unset, local metres.")},
        {.id = param::mapCrs,
         .label = Text::tr("System of the map"),
         .help =
             Text::tr("A projection in metres, such as EPSG:32645. If unset, that of the tables, or their UTM zone."),
         .advanced = true},
    };
}

Parameters mapParameters()
{
    return Parameters{{.id = param::title,
                       .label = Text::tr("Survey's name"),
                       .help = Text::tr("Stands on the map sheet. If unset, the project's file name.")},
                      {.id = param::mapInterval,
                       .label = Text::tr("Isoline interval"),
                       .help = Text::tr("If unset, a round value that gives 10 to 25 isolines."),
                       .type = Parameter::Type::Number,
                       .unit = Unit::milliGal,
                       .min = 0.0001,
                       .max = 1000},
                      {.id = param::mapMethod,
                       .label = Text::tr("Gridding"),
                       .help = Text::tr("Automatic takes whichever method best predicts withheld stations."),
                       .type = Parameter::Type::OneOf,
                       .initial = "auto",
                       .choices = gridMethodChoices()}} +
           gridParameters("map.") +
           Parameters{misfitParameter(),
                      {.id = param::epochReference,
                       .label = Text::tr("Stable station"),
                       .help = Text::tr("For the change between epochs: a station taken not to have changed. If unset, "
                                        "the two datums are trusted."),
                       .type = Parameter::Type::Station,
                       .advanced = true}};
}

Parameters reductionSettings()
{
    Parameters parameters = reductionParameters();
    std::ranges::find(parameters, ParamName(param::earth), &Parameter::id)->initial = "kavraisky";
    return parameters;
}

Parameters terrainSettings()
{
    const Reference column{.families = {Reference::Family::DataSet}, .partSeparator = u'.', .asksFirst = true};
    Parameter density = *findParameter(reductionParameters(), param::density);
    density.id = param::terrainColumnDensity;
    density.label = Text::tr("Density of that column");
    density.help = Text::tr("For which its corrections were computed.");
    density.advanced = true;
    return terrainParameters("terrain.") +
           Parameters{
               mismatchParameter(),
               {.id = param::terrainColumn,
                .label = Text::tr("Corrections from"),
                .help = Text::tr("A data set's column of terrain corrections, used in place of the DEMs."),
                .advanced = true,
                .reference = column},
               density,
               {.id = param::terrainNearColumn,
                .label = Text::tr("Near zone from"),
                .help = Text::tr("A data set's column of near-zone corrections, used in place of near_zone_mgal."),
                .advanced = true,
                .reference = column}};
}

Parameter sphericitySetting()
{
    return {.id = param::sphericity,
            .label = Text::tr("Compare the Earths"),
            .help = Text::tr("Keeps spherical minus flat up to date, which doubles the work for terrain."),
            .type = Parameter::Type::Flag,
            .initial = "off"};
}

Parameters accuracyParameters()
{
    const auto error = [](const ParamName& id, const QString& label, const QString& help, const Unit& unit,
                          const QString& initial) {
        return Parameter{.id = id,
                         .label = label,
                         .help = help,
                         .type = Parameter::Type::Number,
                         .unit = unit,
                         .initial = initial,
                         .min = 0,
                         .max = 10'000,
                         .advanced = id != param::accuracyDesign};
    };
    const QString unstated = Text::tr("For the error budget, which leaves it out if unset.");
    return {
        error(
            param::accuracyDesign, Text::tr("Design accuracy"),
            Text::tr("The RMS error of the anomaly that the survey must reach. If unset, 0.4 of the isoline interval."),
            Unit::milliGal, {}),
        error(param::accuracyHeight, Text::tr("Error of heights"), unstated, Unit::metre, {}),
        error(param::accuracyPosition, Text::tr("Error of positions"), unstated, Unit::metre, {}),
        error(param::accuracyTerrain, Text::tr("Error of terrain"), unstated, Unit::milliGal, {})};
}

Parameters catalogueParameters()
{
    Parameters densities;
    for (const QString initial : {"2000", "2300", "2670"}) {
        Parameter density = *findParameter(reductionParameters(), param::density);
        density.id = ParamName("catalogue.density" + formatInteger(densities.size() + 1));
        density.label = Text::tr("Catalogue density %1").arg(densities.size() + 1);
        density.help = Text::tr("The catalogue gives the Bouguer anomaly for three densities besides the map's.");
        density.initial = initial;
        density.advanced = true;
        densities.push_back(density);
    }
    return densities;
}

const Parameters& settingParameters()
{
    static const Parameters all = surveyParameters() + reviewParameters() + accuracyParameters() + reductionSettings() +
                                  terrainSettings() +
                                  Parameters{regionalParameter(param::densityRegional), sphericitySetting()} +
                                  catalogueParameters() + coordinateParameters() + mapParameters();
    return all;
}

} // namespace isogal
