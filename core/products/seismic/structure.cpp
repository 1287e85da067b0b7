#include "core/products/seismic/structure.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/field/params.h"
#include "core/field/pointindex.h"
#include "core/forward/params.h"
#include "core/io/files.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/linestudies.h"
#include "core/products/seismic/seismicmembers.h"

namespace isogal {

namespace {

SeismicState isolateHorizon(Context& context, const QString& id)
{
    const SeismicSpec& spec = context.get(input::seismic);
    const SeismicResults& all = context.get(rule::seismic);
    const std::size_t index = spec.indexOfHorizon(id);
    const TiedHorizon& tied = all.horizons[index];
    SeismicState state{{{}, {spec.horizons[index]}, {}, {}}, {{}, {tied}, all.wells, {}}};
    TiedHorizon& own = state.results.horizons.front();
    own.picks.clear();
    own.ties.shifts.clear();
    own.ties.counts.clear();
    std::vector<std::size_t> newIndices;
    for (std::size_t k = 0; k < spec.lines.size(); ++k) {
        newIndices.push_back(own.picks.size());
        if (!spec.horizons[index].picks.contains(spec.lines[k].id))
            continue;
        state.spec.lines.push_back(spec.lines[k]);
        state.results.lines.push_back(all.lines[k]);
        own.picks.push_back(tied.picks[k]);
        own.ties.shifts.push_back(tied.ties.shifts[k]);
        own.ties.counts.push_back(tied.ties.counts[k]);
    }
    for (Mistie& crossing : own.ties.crossings) {
        crossing.first = newIndices[crossing.first];
        crossing.second = newIndices[crossing.second];
    }
    return state;
}

/// Apart, so that picking one horizon maps no other again.
const Rule<SeismicState> horizonStateRule{{.id = "horizon-picks"}, isolateHorizon, compared<SeismicState>()};

const Rule<HorizonStructure> structureRule{
    {.id = "horizon", .cost = Cost::Slow},
    [](Context& context, const QString& id) { return HorizonStructure(stateOfHorizon(context, id), context); },
    weighed<HorizonStructure>([](const HorizonStructure& maps) { return 100 * maps.times.grid.values.size(); })};

const Rule<QString> horizonIdRule{{.id = "horizon-id"},
                                  [](Context& context, const QString& reference) {
                                      const SeismicSpec& spec = context.get(input::seismic);
                                      return spec.horizons[spec.indexOfHorizon(reference)].id;
                                  },
                                  compared<QString>()};

struct PickedValues {
    PickedValues(const std::vector<PlacedLine>& lines, const std::function<std::vector<double>(std::size_t)>& valuesOn)
    {
        for (std::size_t line = 0; line < lines.size(); ++line) {
            const std::vector<double> own = lines[line].places.empty() ? std::vector<double>() : valuesOn(line);
            for (std::size_t k = 0; k < own.size(); ++k) {
                if (isKnown(own[k])) {
                    points.push_back(lines[line].places[k]);
                    values.push_back(own[k]);
                }
            }
        }
    }

    std::vector<Point> points;
    std::vector<double> values;
};

} // namespace

SeismicState stateOfHorizon(Context& context, const QString& horizon)
{
    SeismicState state = context.get(horizonStateRule, context.get(horizonIdRule, horizon));
    state.spec.options = seismicOptionsIn(context);
    return state;
}

std::shared_ptr<const HorizonStructure> structureOf(Context& context, const QString& horizon)
{
    return context.share(structureRule, context.get(horizonIdRule, horizon));
}

std::vector<std::vector<Point>> faultsOf(Context& context, const HorizonSpec& horizon)
{
    std::vector<std::vector<Point>> faults;
    for (const QString& part : horizon.faults()) {
        const std::optional<LayerSpec>& layer = context.get(input::layer, part);
        if (layer ? layer->kind != &layerType::vector && layer->kind != &layerType::profile
                  : !part.contains(u',') || faults.emplace_back(pointsFromText(part)).size() < 2)
            throw Error("invalid-faults",
                        Text::tr("The faults of %1: %2 is neither a layer of lines nor two or more points.")
                            .arg(quoted(horizon.name), quoted(context.get(input::spelling, part))));
        if (!layer)
            continue;
        const SharedProduct lines = productOf(context, *layer);
        if (!lines->problem.isEmpty())
            throw Error("invalid-faults", lines->problem);
        for (const Feature& figure : lines->features().figures)
            faults.push_back(figure.points);
    }
    return faults;
}

std::vector<double> faultDistancesOn(const PlacedLine& line, const std::vector<std::vector<Point>>& faults)
{
    const CrossableLine track(line.places);
    const Faults all(faults);
    std::vector<double> distances;
    for (const CrossableLine& fault : all.lines()) {
        for (const CrossableLine::Crossing& crossing : track.crossings(fault))
            distances.push_back(Bracket(track.distances(), crossing.along).of(line.track.distances));
    }
    std::ranges::sort(distances);
    return distances;
}

std::vector<WellTie> wellTopsOf(const SeismicState& state, const HorizonSpec& horizon)
{
    std::vector<WellTie> ties;
    for (const Well& well : state.results.wells) {
        if (const WellPoint* top =
                well.topOf(horizon.options.has(param::top) ? horizon.options.text(param::top) : horizon.name))
            ties.push_back({well.name, top->place, top->depthBelow(state.spec.datum())});
    }
    return ties;
}

HorizonStructure::HorizonStructure(const SeismicState& state, Context& context)
    : name(state.spec.horizons.front().name), datum(state.spec.datum())
{
    Feedback& feedback = context.feedback();
    const HorizonSpec& spec = state.spec.horizons.front();
    const SeismicResults& results = state.results;
    const TiedHorizon& tied = results.horizons.front();
    feedback.begin(Text::tr("Mapping %1").arg(name));
    QStringList unplaced;
    for (const PlacedLine& line : results.lines) {
        if (line.places.empty())
            unplaced.append(line.name);
    }
    feedback.warnOf("picks-off-map", Text::tr("Lines that are not on the map, whose picks are left out"), unplaced);
    if (tied.openFindings > 0)
        feedback.warn("horizon-provisional",
                      Text::tr("The map of %1 is provisional. Mis-ties that await a decision: %2.")
                          .arg(quoted(name), formatInteger(tied.openFindings)));
    options = {.cell = spec.options[param::cell],
               .smoothing = spec.options[param::smoothing],
               .targetMisfit = spec.options[param::pickingError] / millisecondsPerSecond,
               .faults = faultsOf(context, spec)};
    const PickedValues picked(results.lines, [&tied](std::size_t line) { return tied.timesOn(line); });
    times = mapHorizon(picked.points, picked.values, options, feedback);
    times.grid.crs = mapSystemIn(context);
    options.cell = times.grid.shape.stepX;
    hull = convexHullOf(picked.points);
    if (times.passMisfits.back() > 3 * std::max(options.targetMisfit, 0.001))
        feedback.warn(
            "horizon-misses-picks",
            Text::tr(
                "The map of %1 misses its picks by %2 ms RMS. Look for a fault that is not drawn, or a wrong phase.")
                .arg(quoted(name), fixed(times.passMisfits.back() * millisecondsPerSecond, 1)));
    timeError = tied.timeError();
    Feedback own = Feedback::partOf(feedback);
    try {
        convert(state, own);
    } catch (const Error& error) {
        whyNoDepth = error.message();
    }
    notices = feedback.notices();
    depthNotices = own.notices();
}

const DepthConversion& HorizonStructure::depth() const
{
    if (!conversion)
        throw Error("no-depths", Text::tr("%1 has no depth map. %2").arg(quoted(name), whyNoDepth));
    return *conversion;
}

Grid HorizonStructure::mapOf(const SeismicState& state, const std::function<std::vector<double>(std::size_t)>& valuesOn,
                             Feedback& feedback) const
{
    const PickedValues picked(state.results.lines, valuesOn);
    HorizonMapOptions once = options;
    once.mostPasses = 0;
    Grid grid = mapHorizon(picked.points, picked.values, once, feedback).grid;
    grid.crs = times.grid.crs;
    return grid;
}

Grid HorizonStructure::seismicVelocities(const SeismicState& state, Feedback& feedback)
{
    const SeismicSpec& seismic = state.spec;
    const std::vector<PlacedLine>& lines = state.results.lines;
    std::vector<MistieLine> along(lines.size());
    for (std::size_t k = 0; k < lines.size(); ++k) {
        if (lines[k].places.empty() || !hasVelocities(seismic.lines[k]))
            continue;
        // Without wells, which must stay free to check the result.
        along[k] = {lines[k].name, lines[k].places,
                    HorizonOnLine(state, name, lines[k].name, options.faults, feedback)
                        .lynn(false, feedback)
                        .table["velocity"]
                        .numbers};
    }
    const MistieAdjustment ties(along, findMisties(along));
    velocityError = expectedMistieOf(ties);
    const PickedValues picked(lines, [&](std::size_t line) {
        std::vector<double> values = along[line].values;
        for (double& value : values)
            value += ties.shifts[line];
        return values;
    });
    if (picked.points.empty())
        throw Error("no-depths", Text::tr("It needs wells with its top, or lines with stacking velocities."));
    HorizonMapOptions mapping = options;
    mapping.targetMisfit = 5;
    Grid mapped;
    // Velocities on one line have no map, and are carried sideways below.
    if (std::ranges::count_if(along, [](const MistieLine& line) { return !line.values.empty(); }) > 1)
        mapped = mapHorizon(picked.points, picked.values, mapping, feedback).grid;
    const PointIndex index(picked.points);
    Grid grid = times.grid;
    double carried = 0;
    for (int row = 0; row < grid.shape.rows; ++row) {
        for (int column = 0; column < grid.shape.columns; ++column) {
            const Point node = grid.shape.node(column, row);
            const double own = mapped.values.empty() ? missing : Faults().sample(mapped, node);
            carried += isKnown(grid.at(column, row)) && !isKnown(own) ? 1 : 0;
            grid.at(column, row) = isKnown(own) ? own : picked.values[index.nearestIndices(node, 1).front()];
        }
    }
    if (const double share = 100 * carried / static_cast<double>(std::ranges::count_if(times.grid.values, isKnown));
        share > 2)
        feedback.warn("velocities-extrapolated",
                      Text::tr("%1 % of the map lies beyond the lines that have velocities, and takes the nearest one.")
                          .arg(fixed(share, 0)));
    return grid;
}

void HorizonStructure::convert(const SeismicState& state, Feedback& feedback)
{
    const HorizonSpec& spec = state.spec.horizons[state.spec.indexOfHorizon(name)];
    if (wellTopsOf(state, spec).empty() && !state.results.wells.empty())
        feedback.warn("top-not-in-wells",
                      Text::tr("No well has a top called %1.")
                          .arg(quoted(spec.options.has(param::top) ? spec.options.text(param::top) : name)));
    conversion = convertToDepth(
        times.grid, wellTopsOf(state, spec),
        chosen<DepthConversion::Method>(horizonParameters(), spec.options, param::conversion),
        [&] { return seismicVelocities(state, feedback); }, Faults(options.faults), feedback);
    if (conversion->method != DepthConversion::Method::SeismicVelocity) {
        std::vector<double> errors;
        for (const WellTie& well : conversion->wells) {
            if (isKnown(well.leftOutError))
                errors.push_back(2 * well.leftOutError / well.time);
        }
        velocityError = rootMeanSquare(errors);
    }
    accuracy = DepthAccuracy::fromMisties(conversion->meanTime, timeError, conversion->meanVelocity, velocityError);
    accuracy.mapping = conversion->meanVelocity * times.passMisfits.back() / 2;
    accuracy.extrapolation = conversion->extrapolation;
    accuracy.leaveOneOut = conversion->leaveOneOut;
    depthError = knownOr(spec.options[param::depthError], accuracy.stated());
    if (!isKnown(depthError))
        feedback.warn("depths-unchecked",
                      Text::tr("Nothing checks the depths of %1: that takes a second well, or crossing lines with "
                               "velocities. State its depth error.")
                          .arg(quoted(name)));
}

} // namespace isogal
