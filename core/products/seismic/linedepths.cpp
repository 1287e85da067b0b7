#include "core/products/seismic/linedepths.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/forward/params.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/params.h"
#include "core/products/seismic/structure.h"
#include "core/seismic/structure/welllogs.h"
#include "core/seismic/velocity/depthsection.h"

namespace isogal {

namespace {

const QString gardnerPrefix = "gardner:";

const PlacedLine& lineOnMap(const Project& project, const QString& name)
{
    const PlacedLine& line = project.results->seismic.lines[project.inputs.seismic.indexOfLine(name)];
    if (line.places.empty())
        throw Error("line-without-coordinates",
                    Text::tr("The line %1 is not on the map. Give it a table of navigation.").arg(quoted(name)));
    return line;
}

/// Time and depth of the horizons at each trace; where one has no map, those of the nearest trace that has.
std::vector<std::vector<Point>> depthTiesAlong(const Project& project, std::size_t line, Context& context,
                                               QStringList& names)
{
    const std::vector<Point>& places = project.results->seismic.lines[line].places;
    std::vector<std::vector<Point>> ties(places.size());
    for (const auto& maps : depthMapsOf(project, context)) {
        const TiedHorizon& tied = project.results->seismic.horizons[project.inputs.seismic.indexOfHorizon(maps->name)];
        const Faults faults(maps->options.faults);
        std::vector<double> indices;
        std::vector<Point> known;
        for (std::size_t k = 0; k < places.size(); ++k) {
            if (const Point own{faults.sample(maps->times.grid, places[k]) - tied.ties.shifts[line],
                                faults.sample(maps->conversion->depths, places[k])};
                own.isKnown()) {
                indices.push_back(static_cast<double>(k));
                known.push_back(own);
            }
        }
        for (std::size_t k = 0; k < places.size() && !known.empty(); ++k)
            ties[k].push_back(known[Bracket(indices, static_cast<double>(k)).nearest()]);
        if (!known.empty())
            names.append(maps->name);
    }
    return ties;
}

std::vector<float> depthsBetween(const std::vector<Point>& ties, const TimeAxis& axis)
{
    std::vector<double> times{0};
    std::vector<double> depths{0};
    for (const Point tie : ties) {
        if (tie.x > times.back()) {
            times.push_back(tie.x);
            depths.push_back(tie.y);
        }
    }
    std::vector<float> all(axis.count);
    for (int k = 0; k < axis.count; ++k)
        all[k] = static_cast<float>(axis.at(k) <= times.back() ? Bracket(times, axis.at(k)).of(depths)
                                                               : depths.back() * axis.at(k) / times.back());
    return all;
}

/// A heading that is just "density" or "velocity" gets the unit that its values imply. Any other stays as written.
QString titleOfLog(const QString& name, const std::vector<WellLog>& logs)
{
    const auto liesWithin = [&logs](double least, double greatest) {
        return std::ranges::all_of(logs, [=](const WellLog& log) {
            return std::ranges::none_of(log.values, [=](double value) { return value < least || value > greatest; });
        });
    };
    const bool isDensity = QStringList{"density", "плотность"}.contains(name.toLower());
    if (isDensity && liesWithin(900, 8000))
        return Text::tr("Density, kg/m³");
    if (isDensity && liesWithin(0.9, 8))
        return Text::tr("Density, g/cm³");
    if (QStringList{"velocity", "скорость"}.contains(name.toLower()) && liesWithin(100, 8500))
        return Text::tr("Velocity, m/s");
    return name;
}

} // namespace

std::vector<std::shared_ptr<const HorizonStructure>> depthMapsOf(const Project& project, Context& context)
{
    std::vector<std::shared_ptr<const HorizonStructure>> all;
    for (const HorizonSpec& horizon : project.inputs.seismic.horizons) {
        if (productOf(context,
                      makeLayer({}, &layerType::horizon, {{param::horizon, horizon.name}, {param::show, "depth"}}))
                ->pyramid())
            all.push_back(structureOf(context, horizon.name));
    }
    std::ranges::sort(all, {}, [](const auto& maps) { return maps->conversion->meanTime; });
    return all;
}

DepthSection depthSectionOf(const Project& project, const QString& name, Context& context, Feedback& feedback)
{
    const PlacedLine& placed = lineOnMap(project, name.section(u'/', 0, 0));
    const std::size_t index = project.inputs.seismic.indexOfLine(placed.name);
    const SeismicLine& line = project.inputs.seismic.lines[index];
    const LineSection& section =
        sectionFor(line, name.section(u'/', 1), {LineSection::Kind::Stack, LineSection::Kind::Depth});
    DepthSection result{openSection(line, section, placed.track, feedback).section(), placed.places,
                        line.name + u'/' + section.name, section.method};
    if (section.kind == LineSection::Kind::Depth)
        return result;
    const TimeAxis axis = result.traces.time;
    QStringList names;
    const std::vector<std::vector<Point>> ties = depthTiesAlong(project, index, context, names);
    if (!names.isEmpty()) {
        result.method = Text::tr("stretched to the depth maps of %1").arg(listSome(names));
        result.traces = sectionInDepth(
            result.traces, [&](std::size_t trace) { return depthsBetween(ties[trace], axis); }, feedback);
    } else if (hasVelocities(line)) {
        result.method = Text::tr("in depth by Dix's relations");
        result.traces = sectionInDepth(
            result.traces, dixSectionOf(lineVelocitiesOf(line, placed.track, feedback), feedback), feedback);
    } else {
        throw Error(
            "no-depths",
            Text::tr("The line %1 has no depths: that takes a horizon with a depth map, or stacking velocities.")
                .arg(quoted(line.name)));
    }
    return result;
}

QStringList logNamesOf(const Project& project)
{
    QStringList names;
    QStringList densities;
    for (const Well& well : project.results->seismic.wells) {
        for (const auto& [name, values] : well.logs) {
            names.append(name);
            if (name.startsWith(u'v', Qt::CaseInsensitive) &&
                std::ranges::any_of(values, [](double value) { return value > 1000; }))
                densities.append(gardnerPrefix + name);
        }
    }
    names += densities;
    names.removeDuplicates();
    return names;
}

DepthSection logSectionOf(const Project& project, const QString& line, const QString& log, Context& context,
                          Feedback& feedback)
{
    const PlacedLine& placed = lineOnMap(project, line);
    const QStringList names = logNamesOf(project);
    if (!names.contains(log))
        throw Error("no-logs",
                    names.isEmpty()
                        ? Text::tr("No well has logs. Import a table of them.")
                        : Text::tr("No well has a log %1. Choose from %2.").arg(quoted(log), listSome(names)));
    const bool isGardner = log.startsWith(gardnerPrefix);
    std::vector<WellLog> logs;
    double deepest = 0;
    for (const Well& well : project.results->seismic.wells) {
        const auto found = well.logs.find(isGardner ? log.mid(gardnerPrefix.size()) : log);
        if (found == well.logs.end())
            continue;
        WellLog& own = logs.emplace_back(WellLog{.values = found->second});
        for (const WellPoint& point : well.path) {
            deepest = std::max(deepest, own.depths.emplace_back(point.depthBelow(project.inputs.seismic.datum())));
            own.places.push_back(point.place);
        }
        if (isGardner)
            std::ranges::transform(own.values, own.values.begin(), gardnerDensity);
    }
    std::vector<Grid> horizons;
    std::vector<std::vector<Point>> faults;
    QStringList guides;
    for (const auto& maps : depthMapsOf(project, context)) {
        horizons.push_back(maps->conversion->depths);
        std::ranges::copy(maps->options.faults, std::back_inserter(faults));
        guides.append(maps->name);
    }
    const double step = std::min(20.0, roundStep(std::max(deepest, 1.0) / 600));
    DepthSection section{
        logsBetweenWells(logs, horizons, Faults(faults), placed.places,
                         {0, step / 1000, std::min(32'000, static_cast<int>(deepest / step) + 2)}, feedback),
        placed.places, isGardner ? Text::tr("Density by Gardner's rule, kg/m³") : titleOfLog(log, logs),
        guides.isEmpty() ? Text::tr("between %1 wells, at equal depths").arg(logs.size())
                         : Text::tr("between %1 wells, along %2").arg(formatInteger(logs.size()), listSome(guides))};
    section.traces.positions = placed.track.distances;
    if (std::ranges::none_of(section.traces.samples, isKnown))
        throw Error(
            "no-logs",
            Text::tr("No part of the line %1 lies between three wells that have this log, and within the depth maps.")
                .arg(quoted(line)));
    return section;
}

} // namespace isogal
