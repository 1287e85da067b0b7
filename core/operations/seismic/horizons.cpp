#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/forward/params.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/products/seismic/linestudies.h"
#include "core/products/seismic/seismictables.h"

namespace isogal {

namespace {

void checkFaults(const Project& project, const HorizonSpec& horizon, Feedback& feedback)
{
    Context context = project.context(feedback);
    static_cast<void>(faultsOf(context, horizon));
}

Outcome addHorizon(Project& project, const Arguments& arguments, Feedback& feedback)
{
    std::vector<HorizonSpec>& horizons = project.inputs.seismic.horizons;
    const QString name = arguments[param::horizon];
    requireFreeName(name, project.inputs.seismic.hasHorizonLike(name));
    checkFaults(
        project,
        horizons.emplace_back(HorizonSpec{{name, withAssignments({}, arguments[param::option], horizonParameters())}}),
        feedback);
    return {Text::tr("Added the horizon %1").arg(name)};
}

void renameHorizon(Project& project, HorizonSpec& horizon, const QString& name)
{
    requireFreeName(name, project.inputs.seismic.hasHorizonLike(name) &&
                              name.compare(horizon.name, Qt::CaseInsensitive) != 0);
    if (!horizon.options.has(param::top) &&
        !wellTopsOf({project.inputs.seismic, project.results->seismic}, horizon).empty())
        horizon.options.set(param::top, horizon.name);
    renameItem(project.inputs, horizon, name);
}

Outcome setHorizon(Project& project, const Arguments& arguments, Feedback& feedback)
{
    HorizonSpec& horizon =
        project.inputs.seismic.horizons[project.inputs.seismic.indexOfHorizon(arguments[param::horizon])];
    QString name = horizon.name;
    horizon.options = withAssignments(horizon.options, arguments[param::option], horizonParameters(), &name);
    if (name != horizon.name)
        renameHorizon(project, horizon, name);
    checkFaults(project, horizon, feedback);
    return {Text::tr("Changed the horizon %1: %2").arg(name, listSome(arguments[param::option], 3))};
}

Outcome removeHorizon(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    Inputs& inputs = project.inputs;
    const QString name = arguments[param::horizon];
    const HorizonSpec& horizon = inputs.seismic.horizons[inputs.seismic.indexOfHorizon(name)];
    return {withDependants(Text::tr("Removed the horizon %1").arg(name),
                           removeItem(inputs, horizon, arguments[param::withDependants]))};
}

Outcome listHorizon(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QString name = arguments[param::horizon];
    const QString what = arguments[param::what];
    const std::size_t index = project.inputs.seismic.indexOfHorizon(name);
    const TiedHorizon& tied = project.results->seismic.horizons[index];
    Context context = project.context(feedback);
    if (what == u"misties" || what == u"shifts")
        return withReport(deliver({what, what == u"shifts" ? shiftsTable(lineNamesOf(project), tied.ties)
                                                           : mistiesTable(lineNamesOf(project), tied.ties, tied.limit)},
                                  arguments),
                          describe(tied.ties));
    if (what == u"picks") {
        const bool hasMap =
            productOf(context, makeLayer({}, &layerType::horizon, {{param::horizon, name}}))->pyramid() != nullptr;
        return deliver(pointLayer(what, picksTable(project, name, hasMap ? structureOf(context, name).get() : nullptr),
                                  mapSystemIn(context)),
                       arguments);
    }
    if (what == u"wells") {
        const std::shared_ptr<const HorizonStructure> maps = structureOf(context, name);
        feedback.pass(maps->depthNotices);
        return deliver({what, wellTiesTable(maps->depth())}, arguments);
    }
    if (!arguments.has(param::line))
        throw UsageError("missing-argument", Text::tr("Name the line."));
    const LineStudy study = studyAlongLine(project, name, arguments[param::line], what, context, feedback);
    return withReport(deliver({what, study.table}, arguments), study.summary);
}

} // namespace

std::vector<Operation> horizonOperations()
{
    using enum Operation::Access;
    const Parameter what{.id = param::what,
                         .label = Text::tr("Result"),
                         .help = Text::tr("The last three are along one line."),
                         .type = Parameter::Type::OneOf,
                         .choices = {{"picks", Text::tr("Picks")},
                                     {"misties", Text::tr("Mis-ties")},
                                     {"shifts", Text::tr("The lines' shifts")},
                                     {"wells", Text::tr("Its wells")},
                                     {"lynn", Text::tr("Lynn's solution")},
                                     {"delays", Text::tr("Permafrost delays")},
                                     {"timefield", Text::tr("Predicted stacking velocity")}},
                         .positional = true,
                         .required = true};
    return {
        {.id = "horizon add",
         .title = Text::tr("New horizon"),
         .help = Text::tr("Adds a horizon without picks."),
         .topic = "seismic.md#horizons",
         .menu = {.section = Menu::Seismic, .place = 3, .icon = "water"},
         .access = Edits,
         .parameters = {horizonNameParameter(), assignmentsParameter(Text::tr("KEY=VALUE."))},
         .run = addHorizon},
        {.id = "horizon set",
         .title = Text::tr("Change a horizon"),
         .help = Text::tr("Sets how a horizon is tracked, mapped and converted to depth."),
         .topic = "seismic.md#horizons",
         .dialog = Operation::Dialog::None,
         .isPreviewed = true,
         .access = Edits,
         .parameters = {horizonNameParameter(),
                        assignmentsParameter(
                            Text::tr("KEY=VALUE; an empty value restores the default. It also takes name."))},
         .run = setHorizon},
        {.id = "horizon remove",
         .title = Text::tr("Remove a horizon"),
         .help = Text::tr("Takes a horizon and its layers out of the project."),
         .topic = "seismic.md#horizons",
         .dialog = Operation::Dialog::None,
         .access = Edits,
         .parameters = {horizonNameParameter(), consentParameter()},
         .run = removeHorizon},
        {.id = "horizon table",
         .title = Text::tr("Tables of a horizon"),
         .help = Text::tr(
             "Gives one table of a horizon. Its maps are layers: layer PROJECT add horizon horizon=NAME show=depth."),
         .topic = "seismic.md#horizons",
         .access = Reads,
         .parameters = {horizonNameParameter(),
                        what,
                        {.id = param::line, .label = Text::tr("Line"), .help = Text::tr("Its name in the project.")},
                        tableOutput()},
         .run = listHorizon}};
}

} // namespace isogal
