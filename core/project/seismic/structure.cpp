#include "core/project/seismic/structure.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/field/pointindex.h"
#include "core/io/files.h"
#include "core/project/seismic/linesections.h"
#include "core/project/seismic/linestudies.h"

namespace isogal {

namespace {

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

std::vector<std::vector<Point>> faultsOf(const Project& project, const HorizonSpec& horizon, LayerBuilder& builder)
{
    std::vector<std::vector<Point>> faults;
    for (const QString& part : horizon.faults()) {
        const LayerSpec* layer = findLayer(project.inputs.layers, part);
        if (layer ? layer->kind != LayerSpec::Kind::Vector && layer->kind != LayerSpec::Kind::Profile
                  : !part.contains(u',') || faults.emplace_back(pointsFromText(part)).size() < 2)
            throw Error(Text::tr("The faults of %1: %2 is neither a layer of lines nor two or more points.")
                            .arg(excerpt(horizon.name), excerpt(part)));
        if (!layer)
            continue;
        const SharedLayer lines = builder.build(*layer);
        if (!lines->problem.isEmpty())
            throw Error(lines->problem);
        for (const Feature& figure : lines->figures)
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

QString stampOfHorizon(const Project& project, const QString& name)
{
    const SeismicSpec& seismic = project.inputs.seismic;
    const std::size_t index = seismic.indexOfHorizon(name);
    const HorizonSpec& horizon = seismic.horizons[index];
    QString stamp =
        name + toJson(horizon.options) + seismic.options.text("datum") + u' ' + seismic.options.text("stretch");
    for (const SeismicLine& line : seismic.lines) {
        if (horizon.picks.contains(line.name))
            stamp += line.track + horizon.picks.at(line.name) + toJson(line.options) + stampOfVelocities(line);
    }
    for (const auto& [well, checksum] : seismic.wells)
        stamp += checksum;
    for (const auto& [id, decision] : project.inputs.decisions)
        stamp += decision.kind == Finding::Kind::Mistie
                     ? id + decision.evidenceKey + (decision.isApproval ? u'+' : u'-')
                     : QString();
    for (const QString& part : horizon.faults()) {
        Feedback unheard;
        if (const LayerSpec* layer = findLayer(project.inputs.layers, part))
            stamp +=
                layer->options.text("points") + layer->options.text("crs") +
                (QFileInfo(layer->options.text("file")).isFile() ? checksumOfFile(layer->options.text("file"), unheard)
                                                                 : QString());
    }
    return checksumOf(stamp.toUtf8());
}

std::vector<WellTie> wellTopsOf(const Project& project, const HorizonSpec& horizon)
{
    std::vector<WellTie> ties;
    for (const Well& well : project.results->seismic.wells) {
        if (const WellPoint* top = well.topOf(horizon.options.has("top") ? horizon.options.text("top") : horizon.name))
            ties.push_back({well.name, top->place, top->depthBelow(project.inputs.seismic.datum())});
    }
    return ties;
}

HorizonStructure::HorizonStructure(const Project& project, QString horizonName, LayerBuilder& builder,
                                   Feedback& feedback)
    : name(std::move(horizonName))
{
    const std::size_t index = project.inputs.seismic.indexOfHorizon(name);
    const HorizonSpec& spec = project.inputs.seismic.horizons[index];
    const SeismicResults& results = project.results->seismic;
    const TiedHorizon& tied = results.horizons[index];
    feedback.begin(Text::tr("Mapping %1").arg(name));
    QStringList unplaced;
    for (const PlacedLine& line : results.lines) {
        if (line.places.empty() && spec.picks.contains(line.name))
            unplaced.append(line.name);
    }
    feedback.warnOf(Text::tr("Lines that are not on the map, whose picks are left out"), unplaced);
    if (tied.openFindings > 0)
        feedback.warn(Text::tr("The map of %1 is provisional. Mis-ties that await a decision: %2.")
                          .arg(excerpt(name), whole(tied.openFindings)));
    options = {.cell = spec.options.number("cell"),
               .smoothing = spec.options.number("smoothing"),
               .targetMisfit = spec.options.number("picking-error") / millisecondsPerSecond,
               .faults = faultsOf(project, spec, builder)};
    const PickedValues picked(results.lines, [&tied](std::size_t line) { return tied.timesOn(line); });
    times = mapHorizon(picked.points, picked.values, options, feedback);
    times.grid.crs = builder.crs();
    options.cell = times.grid.shape.stepX;
    hull = convexHullOf(picked.points);
    if (times.passMisfits.back() > 3 * std::max(options.targetMisfit, 0.001))
        feedback.warn(
            Text::tr(
                "The map of %1 misses its picks by %2 ms RMS. Look for a fault that is not drawn, or a wrong phase.")
                .arg(excerpt(name), fixed(times.passMisfits.back() * millisecondsPerSecond, 1)));
    timeError = tied.timeError();
    Feedback own = Feedback::partOf(feedback);
    try {
        convert(project, own);
    } catch (const Error& error) {
        whyNoDepth = error.message();
    }
    depthWarnings = own.warnings();
}

const DepthConversion& HorizonStructure::depth() const
{
    if (!conversion)
        throw Error(Text::tr("%1 has no depth map. %2").arg(excerpt(name), whyNoDepth));
    return *conversion;
}

Grid HorizonStructure::mapOf(const Project& project, const std::function<std::vector<double>(std::size_t)>& valuesOn,
                             Feedback& feedback) const
{
    const PickedValues picked(project.results->seismic.lines, valuesOn);
    HorizonMapOptions once = options;
    once.mostPasses = 0;
    Grid grid = mapHorizon(picked.points, picked.values, once, feedback).grid;
    grid.crs = times.grid.crs;
    return grid;
}

Grid HorizonStructure::seismicVelocities(const Project& project, Feedback& feedback)
{
    const SeismicSpec& seismic = project.inputs.seismic;
    const std::vector<PlacedLine>& lines = project.results->seismic.lines;
    std::vector<MistieLine> along(lines.size());
    for (std::size_t k = 0; k < lines.size(); ++k) {
        if (lines[k].places.empty() || !hasVelocities(seismic.lines[k]) ||
            !seismic.horizons[seismic.indexOfHorizon(name)].picks.contains(lines[k].name))
            continue;
        // Without wells, which must stay free to check the result.
        along[k] = {lines[k].name, lines[k].places,
                    HorizonOnLine(project, name, lines[k].name, options.faults, feedback)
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
        throw Error(Text::tr("It needs wells with its top, or lines with stacking velocities."));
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
        feedback.warn(Text::tr("%1 % of the map lies beyond the lines that have velocities, and takes the nearest one.")
                          .arg(fixed(share, 0)));
    return grid;
}

void HorizonStructure::convert(const Project& project, Feedback& feedback)
{
    const HorizonSpec& spec = project.inputs.seismic.horizons[project.inputs.seismic.indexOfHorizon(name)];
    if (wellTopsOf(project, spec).empty() && !project.results->seismic.wells.empty())
        feedback.warn(Text::tr("No well has a top called %1.")
                          .arg(excerpt(spec.options.has("top") ? spec.options.text("top") : name)));
    conversion = convertToDepth(
        times.grid, wellTopsOf(project, spec),
        chosen<DepthConversion::Method>(horizonParameters(), spec.options, "conversion"),
        [&] { return seismicVelocities(project, feedback); }, Faults(options.faults), feedback);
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
    depthError = knownOr(spec.options.number("depth-error"), accuracy.stated());
    if (!isKnown(depthError))
        feedback.warn(Text::tr("Nothing checks the depths of %1: that takes a second well, or crossing lines with "
                               "velocities. State its depth error.")
                          .arg(excerpt(name)));
}

} // namespace isogal
