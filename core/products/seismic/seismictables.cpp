#include "core/products/seismic/seismictables.h"

#include "core/base/text.h"
#include "core/document/params.h"
#include "core/forward/params.h"
#include "core/products/celllabels.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/params.h"

namespace isogal {

namespace {

std::vector<std::size_t> indicesBelow(std::size_t count)
{
    std::vector<std::size_t> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

struct AccuracyRow {
    const TiedHorizon* tied;
    std::shared_ptr<const HorizonStructure> maps;
    QString problem;
};

} // namespace

std::vector<QString> lineNamesOf(const Project& project)
{
    std::vector<QString> names;
    for (const SeismicLine& line : project.inputs.seismic.lines)
        names.push_back(line.name);
    return names;
}

Table seismicLinesTable(const Project& project)
{
    const std::vector<SeismicLine>& lines = project.inputs.seismic.lines;
    const std::vector<PlacedLine>& placed = project.results->seismic.lines;
    const std::vector<std::size_t> rows = indicesBelow(lines.size());
    return TableBuilder(rows)
        .text("line", Text::tr("Line"), [&](std::size_t k) { return lines[k].name; })
        .number("first_cdp", Text::tr("First CDP"), 0, [&](std::size_t k) { return placed[k].track.cmps.front(); })
        .number("last_cdp", Text::tr("Last CDP"), 0, [&](std::size_t k) { return placed[k].track.cmps.back(); })
        .number("length_m", Text::tr("Length, m"), 1,
                [&](std::size_t k) { return placed[k].track.hasSpacing ? placed[k].track.distances.back() : missing; })
        .choice("on_map", Text::tr("On the map"), yesNoLabels(),
                [&](std::size_t k) { return yesOrNo(!placed[k].places.empty()); })
        .text(
            "file", Text::tr("File"),
            [&](std::size_t k) { return lines[k].sections.empty() ? QString() : lines[k].sections.front().file.path; })
        .text("options", Text::tr("Options"),
              [&](std::size_t k) { return assignmentsOf(lines[k].options, lineParameters()).join(u"; "); })
        .take();
}

Table wellsTable(const Project& project)
{
    using Row = std::tuple<QString, QString, WellPoint>;
    std::vector<Row> rows;
    for (const Well& well : project.results->seismic.wells) {
        for (const auto& [name, top] : well.tops)
            rows.emplace_back(well.name, name, top);
        if (well.tops.empty())
            rows.emplace_back(well.name, QString(), WellPoint{well.head()});
    }
    return TableBuilder(rows)
        .text("well", Text::tr("Well"), [](const Row& row) { return std::get<0>(row); })
        .text("horizon", Text::tr("Horizon"), [](const Row& row) { return std::get<1>(row); })
        .number("easting", Text::tr("Easting"), 2, [](const Row& row) { return std::get<2>(row).place.x; })
        .number("northing", Text::tr("Northing"), 2, [](const Row& row) { return std::get<2>(row).place.y; })
        .number("depth_m", Text::tr("Depth, m"), 2,
                [&](const Row& row) { return std::get<2>(row).depthBelow(project.inputs.seismic.datum()); })
        .take();
}

Table accuracyTable(const Project& project, Context& context)
{
    using Row = AccuracyRow;
    std::vector<Row> rows;
    for (const TiedHorizon& horizon : project.results->seismic.horizons) {
        Row& row = rows.emplace_back(Row{&horizon, nullptr, {}});
        try {
            row.maps = structureOf(context, horizon.name);
            row.problem =
                row.maps->conversion
                    ? textsOf(productOf(context, makeLayer({}, &layerType::horizon,
                                                           {{param::horizon, horizon.name}, {param::show, "depth"}}))
                                  ->notices)
                          .join(u' ')
                    : row.maps->whyNoDepth;
        } catch (const Error& error) {
            row.problem = error.message();
        }
    }
    const auto ofDepth = [](const std::function<double(const HorizonStructure&)>& get) {
        return [get](const Row& row) { return row.maps && row.maps->conversion ? get(*row.maps) : missing; };
    };
    const Parameters parameters = horizonParameters();
    const std::vector<Choice>& methods = findParameter(parameters, param::conversion)->choices;
    using Maps = const HorizonStructure&;
    return TableBuilder(rows)
        .text("horizon", Text::tr("Horizon"), [](const Row& row) { return row.tied->name; })
        .choice("conversion", Text::tr("By", "method"), choiceLabels(methods),
                [&](const Row& row) {
                    return row.maps && row.maps->conversion ? methods[static_cast<int>(row.maps->conversion->method)].id
                                                            : QString();
                })
        .number("depth_error_m", Text::tr("Error, m"), 1, ofDepth(&HorizonStructure::depthError))
        .number("worst_case_m", Text::tr("Worst case, m"), 1,
                ofDepth([](Maps maps) { return maps.accuracy.worstCase; }))
        .number("root_sum_squares_m", Text::tr("Root sum of squares, m"), 1,
                ofDepth([](Maps maps) { return maps.accuracy.rootSumSquares; }))
        .number("left_out_m", Text::tr("Wells left out, m"), 1,
                ofDepth([](Maps maps) { return maps.accuracy.leaveOneOut; }))
        .number("mapping_m", Text::tr("Map's misfit, m"), 1, ofDepth([](Maps maps) { return maps.accuracy.mapping; }))
        .number("extrapolation_m", Text::tr("Beyond, m"), 1,
                ofDepth([](Maps maps) { return maps.accuracy.extrapolation; }))
        .number("time_ms", Text::tr("Time, ms"), 1,
                ofDepth([](Maps maps) { return maps.conversion->meanTime * millisecondsPerSecond; }))
        .number("time_error_ms", Text::tr("Time error, ms"), 2,
                [](const Row& row) { return row.tied->timeError() * millisecondsPerSecond; })
        .number("velocity", Text::tr("Velocity, m/s"), 1,
                ofDepth([](Maps maps) { return maps.conversion->meanVelocity; }))
        .number("velocity_error", Text::tr("Velocity error, m/s"), 1, ofDepth(&HorizonStructure::velocityError))
        .number("correlation", Text::tr("Correlation"), 5,
                ofDepth([](Maps maps) { return maps.conversion->correlation; }))
        .number("slope", Text::tr("Slope"), 2, ofDepth([](Maps maps) { return maps.conversion->slope; }), 4)
        .text("note", Text::tr("Note"), &Row::problem)
        .take();
}

Table trackTable(const PlacedLine& line)
{
    const std::vector<std::size_t> rows = indicesBelow(line.track.cmps.size());
    return TableBuilder(rows)
        .number("cdp", Text::tr("CDP"), 0, [&](std::size_t k) { return line.track.cmps[k]; })
        .number("distance_m", Text::tr("Distance, m"), 2,
                [&](std::size_t k) { return line.track.hasSpacing ? line.track.distances[k] : missing; })
        .number("easting", Text::tr("Easting"), 2,
                [&](std::size_t k) { return line.places.empty() ? missing : line.places[k].x; })
        .number("northing", Text::tr("Northing"), 2,
                [&](std::size_t k) { return line.places.empty() ? missing : line.places[k].y; })
        .take();
}

Table sectionsTable(const SeismicLine& line, const PlacedLine& placed)
{
    const CellLabels states{{"unlinked", Text::tr("unlinked", "section")},
                            {"current", Text::tr("current", "section")},
                            {"stale", Text::tr("stale", "section")}};
    return TableBuilder(line.sections)
        .text("name", Text::tr("Name"), &LineSection::name)
        .choice("kind", Text::tr("Kind"), choiceLabels(sectionKinds()),
                [](const LineSection& section) { return sectionKinds()[static_cast<int>(section.kind)].id; })
        .choice("state", Text::tr("State"), states,
                [&](const LineSection& section) {
                    return placed.brokenSections.contains(section.name) ? "unlinked"
                           : isCurrent(line, section)                   ? "current"
                                                                        : "stale";
                })
        .text("from", Text::tr("From", "made from"), &LineSection::parent)
        .text("method", Text::tr("Method"), &LineSection::method)
        .text("file", Text::tr("File"), [](const LineSection& section) { return section.file.path; })
        .take();
}

Table dixTable(const std::map<int, VelocityFunction>& picks, Feedback& feedback)
{
    using Row = std::pair<int, DixInterval>;
    // In the order of the enumerators.
    const std::vector<Choice> verdicts{Choice{},
                                       {"non-physical: negative square", Text::tr("non-physical: negative square")},
                                       {"non-physical: too slow", Text::tr("non-physical: too slow")},
                                       {"non-physical: too fast", Text::tr("non-physical: too fast")},
                                       {"below a non-physical layer", Text::tr("below a non-physical layer")}};
    std::vector<Row> rows;
    QStringList flagged;
    for (const auto& [cmp, function] : picks) {
        for (const DixInterval& interval : dixIntervalsOf(function)) {
            rows.emplace_back(cmp, interval);
            if (interval.isUnphysical())
                flagged.append(Text::tr("CDP %1 above %2 ms")
                                   .arg(formatInteger(cmp), compact(interval.base.time * millisecondsPerSecond, 1)));
        }
    }
    feedback.warnOf("interval-velocities-non-physical", Text::tr("Non-physical interval velocities"), flagged);
    return TableBuilder(rows)
        .number("cdp", Text::tr("CDP"), 0, &Row::first)
        .number(
            "time_ms", Text::tr("t0, ms"), 0,
            [](const Row& row) { return row.second.base.time * millisecondsPerSecond; }, 2)
        .number(
            "stacking_velocity", Text::tr("Stacking, m/s"), 0, [](const Row& row) { return row.second.base.velocity; },
            2)
        .number("interval_velocity", Text::tr("Interval, m/s"), 2, [](const Row& row) { return row.second.velocity; })
        .number("average_velocity", Text::tr("Average, m/s"), 2,
                [](const Row& row) { return row.second.averageVelocity; })
        .number("depth_m", Text::tr("Depth, m"), 1, [](const Row& row) { return row.second.depth; })
        .choice("flag", Text::tr("Flag"), choiceLabels(verdicts),
                [&](const Row& row) { return verdicts[static_cast<int>(row.second.verdict)].id; })
        .take();
}

Table picksTable(const Project& project, const QString& horizon, const HorizonStructure* maps)
{
    struct Row {
        QString line;
        int cmp;
        Point place;
        HorizonPick pick;
        double shift;
    };
    const SeismicResults& results = project.results->seismic;
    const TiedHorizon& tied = results.horizons[project.inputs.seismic.indexOfHorizon(horizon)];
    std::vector<Row> rows;
    for (std::size_t line = 0; line < results.lines.size(); ++line) {
        const PlacedLine& own = results.lines[line];
        for (std::size_t k = 0; k < own.track.cmps.size(); ++k) {
            if (isKnown(tied.picks[line][k].time))
                rows.push_back({own.name, own.track.cmps[k], own.places.empty() ? Point() : own.places[k],
                                tied.picks[line][k], tied.ties.shifts[line]});
        }
    }
    const Faults faults(maps ? maps->options.faults : std::vector<std::vector<Point>>());
    const CellLabels kinds{{"manual", Text::tr("manual", "pick")},
                           {"doubtful", Text::tr("doubtful", "pick")},
                           {"tracked", Text::tr("tracked", "pick")}};
    return TableBuilder(rows)
        .text("line", Text::tr("Line"), &Row::line)
        .number("cdp", Text::tr("CDP"), 0, &Row::cmp)
        .number("easting", Text::tr("Easting"), 2, [](const Row& row) { return row.place.x; })
        .number("northing", Text::tr("Northing"), 2, [](const Row& row) { return row.place.y; })
        .number("time_ms", Text::tr("Time, ms"), 3,
                [](const Row& row) { return row.pick.time * millisecondsPerSecond; })
        .number("shift_ms", Text::tr("Shift, ms"), 3, [](const Row& row) { return row.shift * millisecondsPerSecond; })
        .number(
            "amplitude", Text::tr("Amplitude"), 0, [](const Row& row) { return row.pick.amplitude; }, 9)
        .number("quality", Text::tr("Quality"), 3, [](const Row& row) { return row.pick.quality; })
        .choice("kind", Text::tr("Kind"), kinds,
                [](const Row& row) {
                    return row.pick.isManual() ? "manual" : row.pick.isDoubtful() ? "doubtful" : "tracked";
                })
        .number("misfit_ms", Text::tr("Less the map, ms"), 3,
                [&](const Row& row) {
                    return maps ? (row.pick.time + row.shift - faults.sample(maps->times.grid, row.place)) *
                                      millisecondsPerSecond
                                : missing;
                })
        .number("depth_m", Text::tr("Depth, m"), 2,
                [&](const Row& row) {
                    return maps && maps->conversion ? faults.sample(maps->conversion->depths, row.place) : missing;
                })
        .take();
}

Table mistiesTable(const std::vector<QString>& lines, const MistieAdjustment& ties, double limit)
{
    return TableBuilder(ties.crossings)
        .text("line", Text::tr("Line"), [&](const Mistie& row) { return lines[row.first]; })
        .text("crossed", Text::tr("Crosses"), [&](const Mistie& row) { return lines[row.second]; })
        .number("before_ms", Text::tr("Before, ms"), 3,
                [](const Mistie& row) { return row.before() * millisecondsPerSecond; })
        .number("after_ms", Text::tr("After, ms"), 3,
                [](const Mistie& row) { return row.after * millisecondsPerSecond; })
        .number("unaided_ms", Text::tr("If left out, ms"), 3,
                [](const Mistie& row) { return row.unaided * millisecondsPerSecond; })
        .choice("flag", Text::tr("Flag"),
                {{"left out", Text::tr("left out")}, {"over the limit", Text::tr("over the limit")}},
                [limit](const Mistie& row) {
                    return row.isLeftOut ? "left out" : std::abs(row.unaided) > limit ? "over the limit" : "";
                })
        .number("easting", Text::tr("Easting"), 2, [](const Mistie& row) { return row.place.x; })
        .number("northing", Text::tr("Northing"), 2, [](const Mistie& row) { return row.place.y; })
        .take();
}

Table shiftsTable(const std::vector<QString>& lines, const MistieAdjustment& ties)
{
    const std::vector<std::size_t> rows = indicesBelow(lines.size());
    return TableBuilder(rows)
        .text("line", Text::tr("Line"), [&](std::size_t k) { return lines[k]; })
        .number(
            "shift_ms", Text::tr("Shift, ms"), 3, [&](std::size_t k) { return ties.shifts[k] * millisecondsPerSecond; },
            7)
        .number("crossings", Text::tr("Crossings"), 0, [&](std::size_t k) { return ties.counts[k]; })
        .take();
}

Table wellTiesTable(const DepthConversion& conversion)
{
    return TableBuilder(conversion.wells)
        .text("well", Text::tr("Well"), &WellTie::name)
        .number("depth_m", Text::tr("Depth, m"), 2, &WellTie::depth)
        .number("time_ms", Text::tr("Time, ms"), 2,
                [](const WellTie& well) { return well.time * millisecondsPerSecond; })
        .number("velocity", Text::tr("Velocity, m/s"), 1,
                [](const WellTie& well) { return 2 * well.depth / well.time; })
        .number("misfit_m", Text::tr("Map less well, m"), 2, &WellTie::misfit)
        .number("left_out_m", Text::tr("If left out, m"), 2, &WellTie::leftOutError)
        .take();
}

QString describe(const MistieAdjustment& ties)
{
    if (!isKnown(ties.rmsBefore))
        return Text::tr("No picks cross");
    return Text::tr("RMS mis-tie at %1 crossings: %2 ms before the shifts, %3 after")
        .arg(formatInteger(std::ranges::count(ties.crossings, false, &Mistie::isLeftOut)),
             fixed(ties.rmsBefore * millisecondsPerSecond, 3), fixed(ties.rmsAfter * millisecondsPerSecond, 3));
}

} // namespace isogal
