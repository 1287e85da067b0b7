#include "core/base/text.h"
#include "core/operations/declarations.h"
#include "core/operations/seismic/seismiccommon.h"
#include "core/project/seismic/linestudies.h"
#include "core/project/seismic/seismictables.h"

namespace isogal {

namespace {

void checkFaults(const Project& project, const HorizonSpec& horizon, Feedback& feedback)
{
    LayerBuilder builder(project, feedback);
    static_cast<void>(faultsOf(project, horizon, builder));
}

Outcome addHorizon(Project& project, const Arguments& arguments, Feedback& feedback)
{
    std::vector<HorizonSpec>& horizons = project.inputs.seismic.horizons;
    const QString name = arguments.text("horizon");
    requireFreeName(name, project.inputs.seismic.hasHorizonLike(name));
    checkFaults(
        project,
        horizons.emplace_back(HorizonSpec{name, withAssignments({}, arguments.list("option"), horizonParameters())}),
        feedback);
    return {Text::tr("Added the horizon %1").arg(name)};
}

void renameHorizon(Project& project, HorizonSpec& horizon, const QString& name)
{
    requireFreeName(name, project.inputs.seismic.hasHorizonLike(name) &&
                              name.compare(horizon.name, Qt::CaseInsensitive) != 0);
    if (!horizon.options.has("top") && !wellTopsOf(project, horizon).empty())
        horizon.options.set("top", horizon.name);
    const auto follow = [&](Arguments& options) {
        for (const QString& id : bodyHorizonOptions()) {
            if (options.text(id) == horizon.name)
                options.set(id, name);
        }
    };
    for (LayerSpec& layer : project.inputs.layers)
        follow(layer.options);
    for (BodySpec& body : project.inputs.model.bodies)
        follow(body.options);
    horizon.name = name;
}

Outcome setHorizon(Project& project, const Arguments& arguments, Feedback& feedback)
{
    HorizonSpec& horizon =
        project.inputs.seismic.horizons[project.inputs.seismic.indexOfHorizon(arguments.text("horizon"))];
    QString name = horizon.name;
    horizon.options = withAssignments(horizon.options, arguments.list("option"), horizonParameters(), &name);
    if (name != horizon.name)
        renameHorizon(project, horizon, name);
    checkFaults(project, horizon, feedback);
    return {Text::tr("Changed the horizon %1: %2").arg(name, listSome(arguments.list("option"), 3))};
}

Outcome removeHorizon(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    Inputs& inputs = project.inputs;
    const QString name = arguments.text("horizon");
    inputs.seismic.horizons.erase(inputs.seismic.horizons.begin() +
                                  static_cast<std::ptrdiff_t>(inputs.seismic.indexOfHorizon(name)));
    for (const BodySpec& body : inputs.model.bodies) {
        if (std::ranges::any_of(bodyHorizonOptions(), [&](const QString& id) { return body.options.text(id) == name; }))
            throw Error(
                Text::tr("The body %1 is made from %2. Remove that first.").arg(excerpt(body.name), excerpt(name)));
    }
    QStringList layers;
    for (const LayerSpec& layer : inputs.layers)
        layers += layer.options.text("horizon") == name ? QStringList{layer.name} : QStringList();
    for (const LayerSpec& layer : inputs.layers) {
        if (layers.contains(layer.options.text("of")) || layers.contains(layer.options.text("with")))
            throw Error(Text::tr("The layer %1 is made from a map of %2. Remove it first.")
                            .arg(excerpt(layer.name), excerpt(name)));
    }
    std::erase_if(inputs.layers, [&layers](const LayerSpec& layer) { return layers.contains(layer.name); });
    return {Text::tr("Removed the horizon %1").arg(name) +
            (layers.isEmpty() ? QString() : Text::tr(", with its layers %1").arg(listSome(layers)))};
}

Outcome listHorizon(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const QString name = arguments.text("horizon");
    const QString what = arguments.text("what");
    const std::size_t index = project.inputs.seismic.indexOfHorizon(name);
    const TiedHorizon& tied = project.results->seismic.horizons[index];
    LayerBuilder builder(project, feedback);
    if (what == u"misties" || what == u"shifts")
        return withReport(deliver({what, what == u"shifts" ? shiftsTable(lineNamesOf(project), tied.ties)
                                                           : mistiesTable(lineNamesOf(project), tied.ties, tied.limit)},
                                  arguments),
                          describe(tied.ties));
    if (what == u"picks") {
        const bool hasMap =
            builder.build(makeLayer({}, LayerSpec::Kind::Horizon, {{"horizon", name}}))->field != nullptr;
        return deliver(pointLayer(what, picksTable(project, name, hasMap ? builder.structure(name).get() : nullptr),
                                  builder.crs()),
                       arguments);
    }
    if (what == u"wells") {
        const std::shared_ptr<const HorizonStructure> maps = builder.structure(name);
        for (const QString& warning : maps->depthWarnings)
            feedback.warn(warning);
        return deliver({what, wellTiesTable(maps->depth())}, arguments);
    }
    if (!arguments.has("line"))
        throw UsageError(Text::tr("Name the line."));
    const LineStudy study = studyAlongLine(project, name, arguments.text("line"), what, builder, feedback);
    return withReport(deliver({what, study.table}, arguments), study.summary);
}

} // namespace

std::vector<Operation> horizonOperations()
{
    using enum Operation::Access;
    const Parameter what{.id = "what",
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
         .access = Edits,
         .parameters = {horizonNameParameter(), assignmentsParameter(Text::tr("KEY=VALUE."))},
         .run = addHorizon},
        {.id = "horizon set",
         .title = Text::tr("Change a horizon"),
         .help = Text::tr("Sets how a horizon is tracked, mapped and converted to depth."),
         .access = Edits,
         .parameters = {horizonNameParameter(),
                        assignmentsParameter(
                            Text::tr("KEY=VALUE; an empty value restores the default. It also takes name."))},
         .run = setHorizon},
        {.id = "horizon remove",
         .title = Text::tr("Remove a horizon"),
         .help = Text::tr("Takes a horizon and its layers out of the project."),
         .access = Edits,
         .parameters = {horizonNameParameter()},
         .readsResults = false,
         .run = removeHorizon},
        {.id = "horizon table",
         .title = Text::tr("Tables of a horizon"),
         .help = Text::tr(
             "Gives one table of a horizon. Its maps are layers: layer PROJECT add horizon horizon=NAME show=depth."),
         .access = Reads,
         .parameters = {horizonNameParameter(),
                        what,
                        {.id = "line", .label = Text::tr("Line"), .help = Text::tr("Its name in the project.")},
                        tableOutput()},
         .run = listHorizon}};
}

} // namespace isogal
