#include "core/base/text.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/gridinput.h"
#include "core/project/densitystudy.h"
#include "core/project/sphericity.h"
#include "core/project/zones.h"

namespace isogal {
namespace {

Outcome density(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Project asked = project;
    if (arguments.has("regional"))
        asked.inputs.settings.set("density.regional", arguments.text("regional"));
    return deliver({"density", densityTable(analyseDensity(asked, areaOf(arguments.text("area")), feedback))},
                   arguments);
}

Outcome zones(Project& project, const Arguments& arguments, Feedback& feedback)
{
    return deliver({"zones", zonesTable(zonesOf(project, arguments.text("station").trimmed(), feedback))}, arguments);
}

Outcome turnComparisonOn(Project& project, const Arguments& /*arguments*/, Feedback& /*feedback*/)
{
    project.inputs.settings.set("sphericity", "on");
    return {Text::tr("Computed spherical minus flat")};
}

void describeComparison(const Project& project, Outcome& outcome)
{
    const SphericitySummary summary(project);
    if (summary.byHeight.empty())
        throw Error(project.results->terrainFailure.isEmpty()
                        ? Text::tr("Spherical minus flat needs stations with gravity, latitude and height.")
                        : project.results->terrainFailure);
    outcome.summary = summary.verdict();
    outcome.table = summary.table();
}

} // namespace

Operation sphericityOperation()
{
    return {.id = "sphericity",
            .title = Text::tr("Spherical minus flat"),
            .help =
                Text::tr("Reduces the survey on the plane and on the sphere, maps both and their difference, and gives "
                         "its statistics. The project keeps them up to date from then on."),
            .access = Operation::Access::Processes,
            .readsResults = false,
            .run = turnComparisonOn,
            .describe = describeComparison};
}

Operation densityOperation()
{
    Parameter regional = regionalParameter("regional");
    regional.initial.clear();
    regional.help += u' ' + Text::tr("If unset, as the project's settings say.");
    return {.id = "density",
            .title = Text::tr("Reduction density"),
            .help = Text::tr("Estimates the density of the relief by Nettleton's and Parasnis's methods."),
            .access = Operation::Access::Reads,
            .parameters = {regional,
                           {.id = "area",
                            .label = Text::tr("Area"),
                            .help = Text::tr("WEST/EAST/SOUTH/NORTH in the map's metres. If unset, the whole survey.")},
                           tableOutput()},
            .run = density};
}

Operation zonesOperation()
{
    return {.id = "zones",
            .title = Text::tr("Terrain correction by zones"),
            .help = Text::tr("Gives one station's terrain correction by distance and by azimuth."),
            .access = Operation::Access::Reads,
            .parameters = {{.id = "station",
                            .label = Text::tr("Station"),
                            .help = Text::tr("Its name in the catalogue."),
                            .type = Parameter::Type::Station,
                            .positional = true,
                            .required = true},
                           tableOutput()},
            .run = zones};
}

} // namespace isogal
