#include "core/base/text.h"
#include "core/document/params.h"
#include "core/operations/common.h"
#include "core/operations/declarations.h"
#include "core/operations/grids/gridinput.h"
#include "core/operations/params.h"
#include "core/operations/stations/params.h"
#include "core/products/params.h"
#include "core/products/stations/densitystudy.h"
#include "core/products/stations/sphericity.h"
#include "core/products/stations/zones.h"

namespace isogal {
namespace {

Outcome density(Project& project, const Arguments& arguments, Feedback& feedback)
{
    Project asked = project;
    if (arguments.has(param::regional))
        asked.inputs.settings.set(param::densityRegional, arguments[param::regional]);
    return deliver({"density", densityTable(analyseDensity(asked, areaOf(arguments[param::area]), feedback))},
                   arguments);
}

Outcome zones(Project& project, const Arguments& arguments, Feedback& feedback)
{
    return deliver({"zones", zonesTable(zonesOf(project, arguments[param::station].trimmed(), feedback))}, arguments);
}

Outcome turnComparisonOn(Project& project, const Arguments& /*arguments*/, Feedback& /*feedback*/)
{
    project.inputs.settings.set(param::sphericity, "on");
    return {Text::tr("Computed spherical minus flat")};
}

void describeComparison(const Project& project, Outcome& outcome)
{
    const SphericitySummary summary(project);
    if (summary.byHeight.empty())
        throw Error("no-values",
                    project.results->terrainFailure.isEmpty()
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
            .topic = "terrain.md#spherical-minus-flat",
            .menu = {.section = Menu::Reduce, .icon = "globe2"},
            .dialog = Operation::Dialog::None,
            .access = Operation::Access::Processes,
            .run = turnComparisonOn,
            .describe = describeComparison};
}

Operation densityOperation()
{
    Parameter regional = regionalParameter(param::regional);
    regional.initial.clear();
    regional.help += u' ' + Text::tr("If unset, as the project's settings say.");
    return {.id = "density",
            .title = Text::tr("Reduction density"),
            .help = Text::tr("Estimates the density of the relief by Nettleton's and Parasnis's methods."),
            .topic = "terrain.md#reduction-density",
            .access = Operation::Access::Reads,
            .parameters = {regional,
                           {.id = param::area,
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
            .topic = "terrain.md",
            .access = Operation::Access::Reads,
            .parameters = {{.id = param::station,
                            .label = Text::tr("Station"),
                            .help = Text::tr("Its name in the catalogue."),
                            .type = Parameter::Type::Station,
                            .positional = true,
                            .required = true},
                           tableOutput()},
            .run = zones};
}

} // namespace isogal
