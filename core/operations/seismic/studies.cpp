#include "core/base/numberparameter.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/depth/params.h"
#include "core/geodesy/crs.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/operations/seismic/picktable.h"
#include "core/products/seismic/linestudies.h"
#include "core/products/seismic/seismictables.h"

namespace isogal {

namespace {

SeismicTable studiedTable(const Arguments& arguments, Feedback& feedback)
{
    return {arguments[param::table], arguments, feedback};
}

Outcome adjustPickTable(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    PickTable picks(studiedTable(arguments, feedback), true, feedback);
    std::vector<QString> names;
    std::vector<MistieLine> lines;
    for (const PickTable::Line& line : picks.lines) {
        names.push_back(line.name);
        lines.push_back({line.name, line.places, line.times, arguments[param::reference].contains(line.name)});
    }
    for (const QString& name : arguments[param::reference]) {
        if (std::ranges::count(names, name) == 0)
            throw Error("unknown-line", Text::tr("The table has no line %1.").arg(quoted(name)));
    }
    const MistieAdjustment ties(lines, findMisties(lines));
    const double limit = arguments[param::limit] / millisecondsPerSecond;
    QStringList alone;
    QStringList large;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        if (ties.counts[k] == 0)
            alone.append(names[k]);
    }
    for (const Mistie& crossing : ties.crossings) {
        if (std::abs(crossing.unaided) > limit)
            large.append(names[crossing.first] + " × " + names[crossing.second]);
    }
    feedback.warnOf("lines-not-crossing", Text::tr("Lines that cross no other, and are not shifted"), alone);
    feedback.warnOf("crossings-miss",
                    Text::tr("Crossings that miss by over %1 ms when left out, as a wrong phase does")
                        .arg(arguments.text(param::limit)),
                    large);
    if (ties.groups > 1)
        feedback.warn(
            "line-groups-unconnected",
            Text::tr("The lines form %1 groups that do not cross, and each is adjusted by itself.").arg(ties.groups));
    return withReport(
        deliver({"misties", arguments[param::crossings] ? mistiesTable(names, ties, limit) : shiftsTable(names, ties)},
                arguments),
        describe(ties));
}

Outcome deliverStudy(const SeismicTable& input, const LineStudy& study, const Arguments& arguments, Feedback& feedback)
{
    constexpr std::size_t given = 3;
    Table table = input.input().toTable();
    for (const Column& column : std::span(study.table.columns).subspan(given))
        addColumn(table, column, feedback);
    return withReport(deliver({"study", table}, arguments), study.summary);
}

Outcome solveLynnTable(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const SeismicTable table = studiedTable(arguments, feedback);
    LynnOptions options = lynnOptionsOf(arguments);
    for (const Point well : pointsFromText(arguments[param::well].join(u' ')))
        options.wells.push_back({well.x, well.y});
    return deliverStudy(table,
                        lynnStudyOf(moveoutIn(table, evenOffsets(arguments[param::maxOffset])), options, {}, feedback),
                        arguments, feedback);
}

Outcome solveDelayTable(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    const SeismicTable table = studiedTable(arguments, feedback);
    const HorizonMoveout horizon = moveoutIn(table, evenOffsets(arguments[param::maxOffset]));
    return deliverStudy(table, staticsStudyOf(horizon, fitPermafrostStatics(horizon, arguments[param::velocityError])),
                        arguments, feedback);
}

Outcome solveDixTable(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    return deliver({"dix", dixTable(velocityPicksIn(studiedTable(arguments, feedback), {}, 1, feedback), feedback)},
                   arguments);
}

Outcome traceLayerTable(Project& /*unused*/, const Arguments& arguments, Feedback& feedback)
{
    using Quantity = SeismicTable::Quantity;
    const SeismicTable table = studiedTable(arguments, feedback);
    const std::vector<QString> names = table.names(Quantity::Layer);
    const std::vector<double> distances = table.numbers(Quantity::Distance);
    const std::vector<double> depths = table.numbers(Quantity::Depth);
    const std::vector<double> velocities = table.numbers(Quantity::Velocity);
    QStringList order;
    std::vector<RayLayer> layers;
    for (std::size_t row = 0; row < table.size(); ++row) {
        if (!order.contains(names[row])) {
            order.append(names[row]);
            layers.push_back({velocities[row]});
        }
        RayLayer& layer = layers[order.indexOf(names[row])];
        if (velocities[row] != layer.velocity || layer.velocity < slowestVelocity || layer.velocity > fastestVelocity)
            throw Error("invalid-option", table.input().origin(row), Text::tr("a layer has one velocity, in m/s."));
        layer.base.push_back({distances[row], depths[row]});
    }
    const auto [first, last] = std::ranges::minmax(distances);
    const double step = knownOr(arguments[param::step], roundStep(std::max(last - first, 1.0) / 100));
    if ((last - first) / step > 1e5)
        throw UsageError("unsuitable-step", Text::tr("That step gives over 100 000 positions."));
    std::vector<double> positions;
    for (int k = 0; first + k * step <= last + 1e-6; ++k)
        positions.push_back(first + k * step);
    std::vector<NormalRay> rays;
    Column layerColumn{.name = "layer", .title = Text::tr("Layer")};
    for (std::size_t count = 1; count <= layers.size(); ++count) {
        std::ranges::copy(normalRaysOf(std::span(layers).first(count), positions, feedback), std::back_inserter(rays));
        layerColumn.texts.resize(rays.size(), order[static_cast<qsizetype>(count - 1)]);
    }
    Table result = normalRaysTable(rays, feedback);
    result.columns.insert(result.columns.begin(), layerColumn);
    return deliver({"timefield", result}, arguments);
}

} // namespace

std::vector<Operation> seismicStudyOperations()
{
    const auto onTable = [](const QString& columns, const Parameters& own) {
        return Parameters{inputFile(param::table, Text::tr("Table"), Text::tr("With the columns %1.").arg(columns))} +
               own + Parameters{tableOutput()} + seismicTableParameters();
    };
    const QString moveout = "distance_m, t0_ms, stacking_velocity";
    Parameter longest = numberParameter(param::maxOffset, Text::tr("Longest offset"),
                                        Text::tr("From which the velocities were measured."), Unit::metre, {}, 1, 1e5);
    longest.required = true;
    const Parameter wells{.id = param::well,
                          .label = Text::tr("Wells"),
                          .help = Text::tr("DISTANCE,DEPTH of the horizon in metres."),
                          .repeated = true};
    return {
        {.id = "seismic misties",
         .title = Text::tr("Mis-ties in a table"),
         .help = Text::tr("Gives the shift to add to each line's picks, so that they agree where lines cross."),
         .topic = "seismic.md#horizons",
         .menu = {.section = Menu::SeismicFiles},
         .parameters = onTable("line, easting, northing, time_ms",
                               {{.id = param::reference,
                                 .label = Text::tr("Reference lines"),
                                 .help = Text::tr("They are not shifted. If unset, the shifts sum to 0."),
                                 .repeated = true},
                                numberParameter(param::limit, Text::tr("Limit"),
                                                Text::tr("Larger residuals are named. Half the dominant period suits."),
                                                Unit::millisecond, "20", 0.01, 10'000),
                                {.id = param::crossings,
                                 .label = Text::tr("Crossings"),
                                 .help = Text::tr("Lists the crossings instead."),
                                 .type = Parameter::Type::Flag}}),
         .run = adjustPickTable},
        {.id = "seismic lynn",
         .title = Text::tr("Lynn's equation on a table"),
         .help = Text::tr("Adds average velocity and depth to a horizon's times and stacking velocities."),
         .topic = "seismic-processing.md",
         .menu = {.section = Menu::SeismicFiles},
         .parameters = onTable(moveout, Parameters{longest, wells} + lynnParameters()),
         .run = solveLynnTable},
        {.id = "seismic delays",
         .title = Text::tr("Permafrost delays on a table"),
         .help = Text::tr("Adds the surface delays that explain the swings of a horizon's stacking velocity."),
         .topic = "seismic-processing.md",
         .menu = {.section = Menu::SeismicFiles},
         .parameters =
             onTable(moveout, Parameters{longest} + parametersAmong(lynnParameters(), {param::velocityError})),
         .run = solveDelayTable},
        {.id = "seismic dix",
         .title = Text::tr("Dix's relations on a table"),
         .help = Text::tr("Gives interval and average velocities and depths, and flags those that are non-physical."),
         .topic = "seismic-processing.md",
         .menu = {.section = Menu::SeismicFiles},
         .parameters = onTable("time_ms, velocity, cdp", {}),
         .run = solveDixTable},
        {.id = "seismic timefield",
         .title = Text::tr("Time fields of a layered model"),
         .help = Text::tr("Predicts times and stacking velocities for the base of each layer, from the top down."),
         .topic = "seismic-processing.md",
         .menu = {.section = Menu::SeismicFiles},
         .parameters = onTable("layer, distance_m, depth_m, velocity",
                               {numberParameter(param::step, Text::tr("Step"),
                                                Text::tr("Between positions. If unset, a hundredth of the model."),
                                                Unit::metre, {}, 0.01, 1e6)}),
         .run = traceLayerTable}};
}

} // namespace isogal
