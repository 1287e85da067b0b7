#include "core/products/seismic/seismicresults.h"

#include "core/base/polyline.h"
#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/document/inputrules.h"
#include "core/document/links.h"
#include "core/document/params.h"
#include "core/document/references.h"
#include "core/geodesy/crs.h"
#include "core/products/grids/mapsystem.h"
#include "core/products/seismic/linesections.h"

namespace isogal {

namespace {

/// Empty, with a warning, if they cannot be brought there.
std::vector<Point> onTheMap(const std::vector<Point>& places, const QString& crs, const QString& mapCrs,
                            const QString& what, Feedback& feedback)
{
    if (crs.isEmpty() || crs == mapCrs || places.empty())
        return places;
    try {
        if (mapCrs.isEmpty())
            throw Error("crs-mismatch", Text::tr("it has a coordinate system, and the map is in local metres."));
        std::vector<Point> converted = Crs(crs).convert(places, Crs(mapCrs));
        if (!std::ranges::all_of(converted, &Point::isKnown))
            throw Error("outside-crs", Text::tr("it lies outside the map's coordinate system."));
        return converted;
    } catch (const Error& error) {
        feedback.warn("not-on-map", Text::tr("%1 is not on the map: %2").arg(what, error.message()));
        return {};
    }
}

PlacedLine placeLine(const SeismicLine& line, Context& context)
{
    Feedback& feedback = context.feedback();
    const std::map<QString, LinkState>& broken = context.get(input::brokenSections);
    PlacedLine placed{line.name, line.id, trackFrom(context.get(input::storedFile, line.track))};
    const QString what = Text::tr("The seismic line %1").arg(quoted(line.name));
    placed.places = onTheMap(placed.track.places, placed.track.crs.isEmpty() ? line.crs : placed.track.crs,
                             mapSystemIn(context), what, feedback);
    QStringList stale;
    for (const LineSection& section : line.sections) {
        if (broken.contains(section.file.path)) {
            feedback.pass(faultOf(section.file, broken.at(section.file.path)));
            placed.brokenSections.append(section.name);
        }
        if (!isCurrent(line, section))
            stale.append(section.name);
    }
    feedback.warnOf(
        "sections-out-of-date",
        Text::tr("%1 has sections that are out of date, and are hidden until they are made again").arg(what), stale);
    QStringList unphysical;
    for (const auto& [cmp, picks] : line.velocities) {
        if (std::ranges::any_of(dixIntervalsOf(picks), &DixInterval::isUnphysical))
            unphysical.append(formatInteger(cmp));
    }
    feedback.warnOf("velocity-picks-non-physical",
                    Text::tr("%1 has picks with a non-physical interval velocity, at the CDPs").arg(what), unphysical);
    return placed;
}

std::optional<Well> placeWell(Well well, const QString& mapCrs, Feedback& feedback)
{
    std::vector<Point*> own;
    for (auto& [name, top] : well.tops)
        own.push_back(&top.place);
    for (WellPoint& point : well.path)
        own.push_back(&point.place);
    std::vector<Point> places(own.size());
    std::ranges::transform(own, places.begin(), [](const Point* place) { return *place; });
    places = onTheMap(places, well.crs, mapCrs, Text::tr("The well %1").arg(quoted(well.name)), feedback);
    for (std::size_t k = 0; k < places.size(); ++k)
        *own[k] = places[k];
    return places.empty() ? std::nullopt : std::optional(well);
}

class HorizonTier {
public:
    HorizonTier(const HorizonSpec& spec, const SeismicSpec& all, const std::vector<PlacedLine>& lines, Context& context)
        : m_lines(lines), m_id(spec.id), m_horizon{spec.name}
    {
        std::vector<double> periods;
        QStringList orphaned;
        for (std::size_t k = 0; k < lines.size(); ++k) {
            const LineTrack& track = lines[k].track;
            const LinePicks stored = spec.picks.contains(lines[k].id)
                                         ? picksFrom(context.get(input::storedFile, spec.picks.at(lines[k].id)))
                                         : LinePicks();
            std::vector<HorizonPick>& picks = m_horizon.picks.emplace_back();
            MistieLine& line = m_times.emplace_back(
                MistieLine{lines[k].name, lines[k].places, {}, all.lines[k].options.flag(param::reference)});
            for (const int cmp : track.cmps)
                line.values.push_back(
                    picks.emplace_back(stored.byCmp.contains(cmp) ? stored.byCmp.at(cmp) : HorizonPick()).time);
            if (isKnown(stored.period))
                periods.push_back(stored.period);
            const auto isSource = [&](const LineSection& section) {
                return contentOfSection(all.lines[k], section) == stored.source && isCurrent(all.lines[k], section);
            };
            if (std::cmp_less(std::ranges::count_if(line.values, isKnown), stored.byCmp.size()) ||
                (!stored.source.isEmpty() && std::ranges::none_of(all.lines[k].sections, isSource)))
                orphaned.append(line.name);
        }
        context.feedback().warnOf(
            "picked-section-changed",
            Text::tr("Lines on which %1 was picked on a section that has since changed or gone").arg(quoted(spec.name)),
            orphaned);
        constexpr double usualPeriod = 0.04;
        m_horizon.limit =
            knownOr(spec.options[param::limit] / millisecondsPerSecond, knownOr(median(periods), usualPeriod) / 2);
    }

    TiedHorizon tie(const Decisions& decisions, std::vector<Finding>& findings, Feedback& feedback)
    {
        // The worst goes first, since it inflates the others. Decisions play no part until all are found.
        std::vector<Mistie> crossings = findMisties(m_times);
        m_horizon.findings.resize(crossings.size());
        for (MistieAdjustment trial(m_times, crossings); !crossings.empty();) {
            const auto worst = std::ranges::max_element(trial.crossings, {}, [](const Mistie& one) {
                return one.isLeftOut ? 0 : std::round(1e7 * knownOr(std::abs(one.unaided), 0));
            });
            if (worst->isLeftOut || !(std::abs(worst->unaided) > m_horizon.limit))
                break;
            const std::size_t index = worst - trial.crossings.begin();
            worst->isLeftOut = true;
            trial = MistieAdjustment(m_times, trial.crossings);
            Finding& finding = findings.emplace_back(findingOnCrossing(trial, index));
            applyDecision(finding, decisions, true);
            crossings[index].isLeftOut = finding.isApplied;
            m_horizon.findings[index] = finding.id;
            m_horizon.openFindings += finding.state == Finding::State::Open ? 1 : 0;
        }
        m_horizon.ties = MistieAdjustment(m_times, crossings);
        warnOfLines(feedback);
        return m_horizon;
    }

private:
    [[nodiscard]] int cmpAt(std::size_t line, Point place) const
    {
        const std::vector<Point>& places = m_lines[line].places;
        return m_lines[line]
            .track.cmps[std::ranges::min_element(places, {}, [place](Point own) { return distance(own, place); }) -
                        places.begin()];
    }

    [[nodiscard]] Finding findingOnCrossing(const MistieAdjustment& without, std::size_t index) const
    {
        const Mistie& own = without.crossings[index];
        const auto nameOf = [this](const Mistie& one) {
            return m_lines[one.first].name + " × " + m_lines[one.second].name;
        };
        Finding finding{
            .kind = Finding::Kind::Mistie,
            .trip = m_horizon.name + ": " + nameOf(own),
            .value = own.after * millisecondsPerSecond,
            .limit = m_horizon.limit * millisecondsPerSecond,
            .unit = Unit::millisecond,
            .evidence = {Text::tr("Mis-tie with the suspect left out, ms"), false},
            .remedyText = Text::tr(
                "Leaves this crossing out of the lines' shifts. The picks stay in the map: to mend it, pick again."),
            .isCertain = false};
        identify(finding,
                 "mistie " + firstNameOf(m_id) + ": " + firstNameOf(m_lines[own.first].id) + " × " +
                     firstNameOf(m_lines[own.second].id) + u' ' + formatInteger(cmpAt(own.first, own.place)),
                 fixed(own.firstValue, 4) + u' ' + fixed(own.secondValue, 4));
        finding.message =
            Text::tr("Where %1 (CDP %2) crosses %3 (CDP %4), the horizon %5 misses by %6 ms once the other crossings "
                     "have set the lines' shifts. A wrong phase was probably picked here, or elsewhere on a loop "
                     "through it.")
                .arg(m_lines[own.first].name, formatInteger(cmpAt(own.first, own.place)), m_lines[own.second].name,
                     formatInteger(cmpAt(own.second, own.place)), m_horizon.name, fixed(finding.value, 1));
        for (const Mistie& other : without.crossings) {
            if (other.first == own.first || other.first == own.second || other.second == own.first ||
                other.second == own.second)
                finding.evidence.marks.push_back({static_cast<double>(finding.evidence.marks.size() + 1),
                                                  other.after * millisecondsPerSecond, missing, nameOf(other),
                                                  &other == &own});
        }
        return finding;
    }

    void warnOfLines(Feedback& feedback) const
    {
        QStringList alone;
        QStringList farShifted;
        for (std::size_t k = 0; k < m_lines.size(); ++k) {
            if (m_horizon.ties.groups > 0 && m_horizon.ties.counts[k] == 0 &&
                std::ranges::any_of(m_times[k].values, isKnown))
                alone.append(m_lines[k].name);
            if (std::abs(m_horizon.ties.shifts[k]) > m_horizon.limit)
                farShifted.append(m_lines[k].name);
        }
        feedback.warnOf(
            "horizon-lines-not-crossing",
            Text::tr("Lines on which %1 crosses no other pick, and is not shifted").arg(quoted(m_horizon.name)), alone);
        feedback.warnOf(
            "line-shift-large",
            Text::tr(
                "Lines on which %1 is shifted by more than its limit, as a wrong phase or another datum would need")
                .arg(quoted(m_horizon.name)),
            farShifted);
        if (m_horizon.ties.groups > 1)
            feedback.warn("horizon-groups-unconnected",
                          Text::tr("The lines of %1 form %2 groups that do not cross, and each is adjusted by itself.")
                              .arg(quoted(m_horizon.name), formatInteger(m_horizon.ties.groups)));
    }

    const std::vector<PlacedLine>& m_lines;
    QString m_id;
    TiedHorizon m_horizon;
    std::vector<MistieLine> m_times;
};

/// Where two horizons lie the other way round than on most traces. A pinch-out may overlap by the picks' error.
void warnOfCrossing(const TiedHorizon& first, const TiedHorizon& second, const std::vector<PlacedLine>& lines,
                    Feedback& feedback)
{
    constexpr double overlap = 0.004; // s
    std::array<QStringList, 2> places;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        for (std::size_t k = 0; k < lines[line].track.cmps.size(); ++k) {
            if (const double gap = first.picks[line][k].time - second.picks[line][k].time; std::abs(gap) > overlap)
                places[gap > 0 ? 1 : 0].append(lines[line].name + u':' + formatInteger(lines[line].track.cmps[k]));
        }
    }
    feedback.warnOf("horizons-cross",
                    Text::tr("The horizons %1 and %2 cross, at the CDPs").arg(quoted(first.name), quoted(second.name)),
                    places[places[0].size() < places[1].size() ? 0 : 1]);
}

SeismicResults placeAndTie(Context& context)
{
    Feedback& feedback = context.feedback();
    const SeismicSpec& spec = context.get(input::seismic);
    SeismicResults results;
    for (const SeismicLine& line : spec.lines)
        results.lines.push_back(placeLine(line, context));
    for (const HorizonSpec& horizon : spec.horizons)
        results.horizons.push_back(HorizonTier(horizon, spec, results.lines, context)
                                       .tie(decisionsOn(Finding::Kind::Mistie, context), results.findings, feedback));
    for (std::size_t second = 1; second < results.horizons.size(); ++second) {
        for (std::size_t first = 0; first < second; ++first)
            warnOfCrossing(results.horizons[first], results.horizons[second], results.lines, feedback);
    }
    for (const WellSpec& stored : spec.wells) {
        Well well = wellFrom(context.get(input::storedFile, stored.content));
        well.crs = well.crs.isEmpty() ? stored.crs : well.crs;
        if (std::optional<Well> placed = placeWell(std::move(well), mapSystemIn(context), feedback))
            results.wells.push_back(std::move(*placed));
    }
    if (const auto open = std::ranges::count(results.findings, Finding::State::Open, &Finding::state); open > 0)
        feedback.warn("misties-undecided", Text::tr("Mis-ties that await a decision: %1.").arg(open));
    return results;
}

} // namespace

const Rule<SeismicResults> rule::seismic{{.id = "seismic-ties"}, placeAndTie};

std::vector<double> TiedHorizon::timesOn(std::size_t line) const
{
    std::vector<double> times;
    for (const HorizonPick& pick : picks[line])
        times.push_back(pick.time + ties.shifts[line]);
    return times;
}

double TiedHorizon::timeError() const
{
    return expectedMistieOf(ties);
}

double expectedMistieOf(const MistieAdjustment& adjustment)
{
    std::vector<double> checked;
    for (const Mistie& crossing : adjustment.crossings) {
        if (!crossing.isLeftOut && isKnown(crossing.unaided))
            checked.push_back(crossing.unaided);
    }
    return knownOr(rootMeanSquare(checked), adjustment.rmsBefore);
}

} // namespace isogal
