#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/forward/params.h"
#include "core/geodesy/crs.h"
#include "core/operations/declarations.h"
#include "core/operations/params.h"
#include "core/operations/seismic/params.h"
#include "core/operations/seismic/picktable.h"
#include "core/products/layers/params.h"
#include "core/products/seismic/linesections.h"
#include "core/products/seismic/structure.h"
#include "core/seismic/sampling.h"
#include "core/seismic/signal/frequencies.h"

namespace isogal {

namespace {

HorizonSpec& horizonCalled(SeismicSpec& seismic, const QString& name, Feedback& feedback)
{
    if (std::ranges::count(seismic.horizons, name, &HorizonSpec::name) == 0) {
        requireFreeName(name, seismic.hasHorizonLike(name));
        if (!seismic.horizons.empty())
            feedback.inform("horizon-added", Text::tr("%1 is a new horizon.").arg(quoted(name)));
        seismic.horizons.push_back({{name, Arguments().checked(horizonParameters())}});
    }
    return seismic.horizons[seismic.indexOfHorizon(name)];
}

/// One horizon's picks on one line, while they are changed.
struct PickEdit {
    PickEdit(Project& owner, HorizonSpec& edited, const QString& lineName)
        : project(owner), horizon(edited), line(owner.inputs.seismic.lines[owner.inputs.seismic.indexOfLine(lineName)]),
          track(trackFrom(owner.files.value(line.track))),
          stored(horizon.picks.contains(line.id) ? picksFrom(owner.files.value(horizon.picks.at(line.id)))
                                                 : LinePicks())
    {
        for (const int cmp : track.cmps)
            picks.push_back(stored.byCmp.contains(cmp) ? stored.byCmp.at(cmp) : HorizonPick());
    }

    [[nodiscard]] Traces open(const QString& name, Feedback& feedback)
    {
        const LineSection& section = sectionFor(line, name, {LineSection::Kind::Stack});
        stored.source = contentOfSection(line, section);
        return openSection(line, section, track, feedback).section();
    }

    void measurePeriod(const Traces& section)
    {
        stored.period = 1 / meanSpectrumOf(windowAlong(section, picks, 0.1)).dominantFrequency();
    }

    void save()
    {
        stored.byCmp.clear();
        for (std::size_t k = 0; k < picks.size(); ++k) {
            if (isKnown(picks[k].time))
                stored.byCmp[track.cmps[k]] = picks[k];
        }
        horizon.picks[line.id] = store(stored, project.files);
        if (stored.byCmp.empty())
            horizon.picks.erase(line.id);
    }

    Project& project;
    HorizonSpec& horizon;
    const SeismicLine& line;
    LineTrack track;
    LinePicks stored;
    std::vector<HorizonPick> picks;
};

std::vector<Point> pickedPointsIn(const Arguments& arguments)
{
    try {
        return pointsFromText(arguments[param::point].join(u' '));
    } catch (const UsageError&) {
        throw UsageError("malformed-option", Text::tr("Give each point as CDP,MS."));
    }
}

Outcome trackFromSeeds(Project& project, const Arguments& arguments, Feedback& feedback)
{
    PickEdit edit(project, horizonCalled(project.inputs.seismic, arguments[param::horizon], feedback),
                  arguments[param::line]);
    const Arguments& options = edit.horizon.options;
    const Traces section = edit.open(arguments[param::of], feedback);
    Context context = project.context(feedback);
    const TrackingOptions tracking{
        chosen<TrackingOptions::Method>(trackingParameters(), options, param::tracking),
        options[param::phase] == u"trough",
        options[param::search] / millisecondsPerSecond,
        options[param::correlation],
        options[param::traceSmoothing],
        faultDistancesOn(project.results->seismic.lines[project.inputs.seismic.indexOfLine(edit.line.name)],
                         faultsOf(context, edit.horizon))};
    std::size_t made = 0;
    for (const Point seed : pickedPointsIn(arguments))
        made += trackHorizon(section, edit.track.indexOf(seed.x), seed.y / millisecondsPerSecond, tracking, edit.picks);
    edit.measurePeriod(section);
    edit.save();
    const auto doubtful = std::ranges::count_if(edit.picks, &HorizonPick::isDoubtful);
    return {Text::tr("Tracked %1 on %2; picks: %3").arg(edit.horizon.name, edit.line.name, formatInteger(made)) +
            (doubtful > 0 ? Text::tr("; doubtful: %1").arg(doubtful) : QString())};
}

Outcome pickByHand(Project& project, const Arguments& arguments, Feedback& feedback)
{
    PickEdit edit(project, horizonCalled(project.inputs.seismic, arguments[param::horizon], feedback),
                  arguments[param::line]);
    const Traces section = edit.open(arguments[param::of], feedback);
    std::map<std::size_t, double> given;
    for (const Point point : pickedPointsIn(arguments)) {
        const double time = given[edit.track.indexOf(point.x)] = point.y / millisecondsPerSecond;
        if (time < std::max(0.0, section.time.start) || time > section.time.last())
            throw Error("invalid-option", Text::tr("%1 ms is off the section.").arg(compact(point.y, 2)));
    }
    std::vector<double> positions;
    std::vector<double> times;
    for (const auto& [trace, time] : given) {
        positions.push_back(section.positions[trace]);
        times.push_back(time);
    }
    std::size_t made = 0;
    for (std::size_t trace = 0; trace < section.size() && !given.empty(); ++trace) {
        if (!given.contains(trace) &&
            !(arguments[param::join] && trace > given.begin()->first && trace < given.rbegin()->first))
            continue;
        const double time = Bracket(positions, section.positions[trace]).of(times);
        edit.picks[trace] = {time, missing, sampleLinearly(section[trace], section.time.indexOf(time))};
        ++made;
    }
    edit.measurePeriod(section);
    edit.save();
    return {Text::tr("Picked %1 by hand on %2; picks: %3").arg(edit.horizon.name, edit.line.name, formatInteger(made))};
}

Outcome erasePicks(Project& project, const Arguments& arguments, Feedback& /*feedback*/)
{
    SeismicSpec& seismic = project.inputs.seismic;
    PickEdit edit(project, seismic.horizons[seismic.indexOfHorizon(arguments[param::horizon])], arguments[param::line]);
    if (arguments[param::from] > arguments[param::to])
        throw UsageError("invalid-option", Text::tr("The first CDP must not be above the last."));
    std::size_t erased = 0;
    for (std::size_t k = 0; k < edit.picks.size(); ++k) {
        if (!(edit.track.cmps[k] < arguments[param::from] || edit.track.cmps[k] > arguments[param::to]))
            erased += isKnown(std::exchange(edit.picks[k], {}).time) ? 1 : 0;
    }
    edit.save();
    return {Text::tr("Erased %1 picks of %2 on %3").arg(formatInteger(erased), edit.horizon.name, edit.line.name)};
}

/// A line that is known by its picks alone.
void addLineOfPicks(Project& project, const PickTable::Line& picked, const QString& crs, const QString& file,
                    Feedback& feedback)
{
    if (picked.places.empty())
        throw Error("line-without-coordinates", Origin{file},
                    Text::tr("the project has no line %1, and the table no coordinates to make one from.")
                        .arg(quoted(picked.name)));
    requireFreeName(picked.name, false);
    Navigation known{picked.cmps, picked.places, crs};
    while (known.cmps.size() < known.places.size())
        known.cmps.push_back(static_cast<double>(known.cmps.size() + 1));
    LineTrack track;
    std::ranges::transform(known.cmps, std::back_inserter(track.cmps),
                           [](double cmp) { return static_cast<int>(cmp); });
    track.place(known, Text::tr("%1, the line %2").arg(file, quoted(picked.name)), feedback);
    addLinesLayer(project.inputs);
    project.inputs.seismic.lines.push_back(
        {{picked.name, Arguments().checked(lineParameters())}, store(track, project.files)});
}

/// The trace of each pick: by its CDP, or else the nearest.
std::vector<std::size_t> tracesOfPicks(const PickTable::Line& picked, const LineTrack& track, const QString& crs,
                                       Feedback& feedback)
{
    const double reach = std::max(2 * usualStepOf(track.distances), 50.0);
    const std::vector<double> along = distancesAlong(track.places);
    const std::vector<Point> places =
        crs.isEmpty() || track.crs.isEmpty() ? picked.places : Crs(crs).convert(picked.places, Crs(track.crs));
    std::vector<std::size_t> traces;
    double apart = 0;
    for (std::size_t k = 0; k < picked.times.size(); ++k) {
        if (!picked.cmps.empty()) {
            traces.push_back(track.indexOf(picked.cmps[k]));
            apart = std::max(
                apart, places.empty() || track.places.empty() ? 0 : distance(places[k], track.places[traces.back()]));
            continue;
        }
        const NearestPlace foot = nearestOnLine(track.places, places[k]);
        if (!(foot.away <= reach))
            throw Error("pick-off-line", Text::tr("The pick at %1 is not on the line %2 of the project.")
                                             .arg(pointsToText(std::array{places[k]}), quoted(picked.name)));
        traces.push_back(Bracket(along, foot.along).nearest());
    }
    if (apart > reach)
        feedback.warn(
            "pick-coordinates-differ",
            Text::tr("The table's coordinates lie up to %1 m from its CDPs on the line %2. The CDPs are used.")
                .arg(significant(apart, 2), quoted(picked.name)));
    return traces;
}

Outcome importPicks(Project& project, const Arguments& arguments, Feedback& feedback)
{
    const SeismicTable table(arguments[param::table], arguments, feedback);
    const PickTable all(table, false, feedback);
    SeismicSpec& seismic = project.inputs.seismic;
    HorizonSpec& horizon = horizonCalled(seismic, arguments[param::horizon], feedback);
    QStringList added;
    for (const PickTable::Line& picked : all.lines) {
        if (std::ranges::count(seismic.lines, picked.name, &SeismicLine::name) == 0) {
            addLineOfPicks(project, picked, all.crs, table.input().file(), feedback);
            added.append(picked.name);
            bindReferences(project.inputs);
        }
        horizon.picks.erase(findItem(seismic.lines, picked.name)->id);
        PickEdit edit(project, horizon, picked.name);
        const std::vector<std::size_t> traces = tracesOfPicks(picked, edit.track, all.crs, feedback);
        // Picks at every few CDPs are joined, so that they meet the crossing lines. A longer step is a gap.
        std::vector<double> steps;
        for (std::size_t k = 1; k < traces.size(); ++k)
            steps.push_back(std::abs(static_cast<double>(traces[k]) - static_cast<double>(traces[k - 1])));
        const double longest = 1.5 * median(steps);
        for (std::size_t k = 0; k < traces.size(); ++k) {
            edit.picks[traces[k]] = {picked.times[k]};
            if (k == 0 || steps[k - 1] > longest)
                continue;
            for (std::size_t between = std::min(traces[k - 1], traces[k]) + 1;
                 between < std::max(traces[k - 1], traces[k]); ++between)
                edit.picks[between] = {
                    mix(picked.times[k - 1], picked.times[k],
                        std::abs(static_cast<double>(between) - static_cast<double>(traces[k - 1])) / steps[k - 1])};
        }
        edit.save();
    }
    feedback.informOf("lines-added-without-traces",
                      Text::tr("Lines that the project lacked, which are added without traces"), added);
    return {Text::tr("Imported %1 on %2 lines").arg(horizon.name, formatInteger(all.lines.size()))};
}

} // namespace

std::vector<Operation> pickingOperations()
{
    using enum Operation::Access;
    const Parameters onLine{horizonNameParameter(), lineNameParameter()};
    const Parameter points{.id = param::point,
                           .label = Text::tr("Points"),
                           .help = Text::tr("CDP,MS of each."),
                           .positional = true,
                           .required = true,
                           .repeated = true};
    const auto cmp = [](const ParamName& id, const QString& label) {
        return Parameter{.id = id,
                         .label = label,
                         .help = Text::tr("A CDP. If unset, the line's end."),
                         .type = Parameter::Type::Integer,
                         .min = -2e9,
                         .max = 2e9};
    };
    return {{.id = "horizon track",
             .title = Text::tr("Track a horizon"),
             .help = Text::tr("Follows a reflection both ways from each point, up to a fault or a pick made by hand."),
             .topic = "seismic.md#horizons",
             .dialog = Operation::Dialog::None,
             .access = Edits,
             .parameters = onLine + Parameters{points, sectionParameter()},
             .run = trackFromSeeds},
            {.id = "horizon pick",
             .title = Text::tr("Pick a horizon by hand"),
             .help = Text::tr("Sets picks that tracking never changes."),
             .topic = "seismic.md#horizons",
             .dialog = Operation::Dialog::None,
             .access = Edits,
             .parameters = onLine + Parameters{points,
                                               {.id = param::join,
                                                .label = Text::tr("Join"),
                                                .help = Text::tr("Picks the traces between them too."),
                                                .type = Parameter::Type::Flag},
                                               sectionParameter()},
             .run = pickByHand},
            {.id = "horizon erase",
             .title = Text::tr("Erase a horizon's picks"),
             .help = Text::tr("Removes a horizon's picks from a stretch of a line."),
             .topic = "seismic.md#horizons",
             .dialog = Operation::Dialog::None,
             .access = Edits,
             .parameters = onLine + Parameters{cmp(param::from, Text::tr("From", "start of a range")),
                                               cmp(param::to, Text::tr("To", "end of a range"))},
             .run = erasePicks},
            {.id = "horizon import",
             .title = Text::tr("Import a horizon's picks"),
             .help = Text::tr(
                 "Replaces a horizon's picks on the lines of a table, and adds the lines that the project lacks."),
             .topic = "seismic.md#horizons",
             .menu = {.section = Menu::Seismic, .place = 4},
             .access = Creates,
             .parameters = Parameters{horizonNameParameter(),
                                      inputFile(param::table, Text::tr("Table"),
                                                Text::tr("With line, time_ms, and cdp or coordinates."))} +
                           seismicTableParameters(),
             .run = importPicks}};
}

} // namespace isogal
