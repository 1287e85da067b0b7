#include "core/project/settings.h"

#include "core/base/text.h"
#include "core/field/gridding.h"
#include "core/field/recipe.h"
#include "core/reduction/anomaly.h"
#include "core/reduction/density.h"
#include "core/review/heightchecks.h"
#include "core/review/misfitchecks.h"
#include "core/review/reviewoptions.h"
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
                       .max = 1000},
                      {.id = "map.method",
                       .label = Text::tr("Gridding"),
                       .help = Text::tr("Automatic takes whichever method best predicts withheld stations."),
                       .type = Parameter::Type::OneOf,
                       .initial = "auto",
                       .choices = gridMethodChoices()}} +
           gridParameters("map.") +
           Parameters{misfitParameter(),
                      {.id = "epoch.reference",
                       .label = Text::tr("Stable station"),
                       .help = Text::tr("For the change between epochs: a station taken not to have changed. If unset, "
                                        "the two datums are trusted."),
                       .type = Parameter::Type::Station,
                       .advanced = true}};
}

Parameters reductionSettings()
{
    Parameters parameters = reductionParameters();
    std::ranges::find(parameters, "earth", &Parameter::id)->initial = "kavraisky";
    return parameters;
}

Parameters terrainSettings()
{
    return terrainParameters("terrain.") + Parameters{mismatchParameter()};
}

Parameter sphericitySetting()
{
    return {.id = "sphericity",
            .label = Text::tr("Compare the Earths"),
            .help = Text::tr("Keeps spherical minus flat up to date, which doubles the work for terrain."),
            .type = Parameter::Type::Flag,
            .initial = "off"};
}

Parameters accuracyParameters()
{
    const auto error = [](const QString& id, const QString& label, const QString& help, const QString& unit,
                          const QString& initial) {
        return Parameter{.id = "accuracy." + id,
                         .label = label,
                         .help = help,
                         .type = Parameter::Type::Number,
                         .unit = unit,
                         .initial = initial,
                         .min = 0,
                         .max = 10'000,
                         .advanced = id != u"design"};
    };
    const QString unstated = Text::tr("For the error budget, which leaves it out if unset.");
    return {
        error(
            "design", Text::tr("Design accuracy"),
            Text::tr("The RMS error of the anomaly that the survey must reach. If unset, 0.4 of the isoline interval."),
            Text::tr("mGal"), {}),
        error("height", Text::tr("Error of heights"), unstated, Text::tr("m"), {}),
        error("position", Text::tr("Error of positions"), unstated, Text::tr("m"), {}),
        error("terrain", Text::tr("Error of terrain"), unstated, Text::tr("mGal"), {})};
}

Parameters catalogueParameters()
{
    Parameters densities;
    for (const QString initial : {"2000", "2300", "2670"}) {
        Parameter density = *findParameter(reductionParameters(), u"density");
        density.id = "catalogue.density" + whole(densities.size() + 1);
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
                                  Parameters{regionalParameter("density.regional"), sphericitySetting()} +
                                  catalogueParameters() + coordinateParameters() + mapParameters();
    return all;
}

} // namespace isogal
