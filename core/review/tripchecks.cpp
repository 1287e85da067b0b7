#include "core/review/tripchecks.h"

#include "core/base/text.h"
#include "core/network/adjustment.h"

namespace isogal {
namespace {

std::optional<Finding> checkTrip(const Survey& survey, std::size_t index, const SurveyOptions& surveyOptions,
                                 const ReviewOptions& options)
{
    using enum Finding::Kind;
    const Trip& trip = survey.trips[index];
    const auto readings = survey.readingsOf(trip);
    const auto used = std::ranges::count_if(survey.occupationsOf(trip), &Occupation::isUsed);
    const double seconds = readings.back().time - readings.front().time;
    const bool isOpen = trip.state == Trip::State::DriftAssumed;
    if (used > 1 && !isOpen && seconds <= options.longestTrip)
        return std::nullopt;

    Finding finding = findingOn(survey, index, used == 0 ? Empty : used == 1 || isOpen ? Unclosed : Long);
    finding.evidence = readingsEvidence(readings);
    finding.isCertain = false;
    rejectTrip(finding, survey);
    if (used == 0) {
        finding.message = Text::tr("Every reading of the trip is excluded.");
        finding.remedy.clear();
        finding.remedyText.clear();
    } else if (used == 1) {
        finding.station = std::ranges::find(readings, false, &Reading::isExcluded)->station;
        finding.message =
            Text::tr("The trip has only one occupation, of station %1, so it ties nothing.").arg(finding.station);
    } else if (isOpen) {
        finding.value = finding.effect = surveyOptions.assumedDriftSd * seconds;
        finding.station = readings.back().station;
        finding.message = Text::tr("The trip ends at station %1 without closing on a known station, so its drift is "
                                   "unknown. Its stations may be off by about %2 mGal.")
                              .arg(finding.station, fixed(finding.value, 2));
    } else {
        finding.value = seconds / secondsPerHour;
        finding.limit = options.longestTrip / secondsPerHour;
        finding.unit = Unit::hour;
        finding.effect = knownOr(trip.rmsResidual, 0);
        finding.message = Text::tr("The trip lasts %1 h, too long for one drift curve to be trusted. Split it in the "
                                   "Trips view if it holds a night.")
                              .arg(fixed(finding.value, 1));
    }
    return finding;
}

/// Whether a trip of unknown drift starts and ends on stations that other trips read too.
bool runsBetweenBases(const Survey& survey, const Trip& trip)
{
    std::vector<bool> isControl;
    for (const Occupation& occupation : survey.occupationsOf(trip)) {
        if (occupation.isUsed())
            isControl.push_back(survey.stations[occupation.station].isControl());
    }
    return trip.state == Trip::State::DriftAssumed && isControl.size() > 1 && isControl.front() && isControl.back();
}

/// Such trips are sound. Their common want is a measurement of the bases, so they share one finding.
Finding unmeasuredBases(const Survey& survey, const std::vector<std::size_t>& trips)
{
    Finding finding = findingOn(survey, trips.front(), Finding::Kind::Unclosed);
    finding.trips = trips;
    finding.isCertain = false;
    finding.evidence = readingsEvidence(survey.readingsOf(survey.trips[trips.front()]));
    QStringList names;
    for (const std::size_t trip : trips) {
        names.append(survey.trips[trip].name);
        for (const Occupation& occupation : survey.occupationsOf(survey.trips[trip]))
            finding.effect = std::fmax(finding.effect, survey.stations[occupation.station].sd);
    }
    finding.message =
        Text::tr("Trips run between bases that no closed trip or tie measures, so their drift cannot be told from the "
                 "difference of the bases (%1): %2. Add the base network, or choose Each meter under Drift curve for "
                 "(drift.scope=meter).")
            .arg(formatInteger(names.size()), listSome(names, 4));
    identify(finding, "unmeasured bases", names.join(u'\n'));
    return finding;
}

/// By the names that the part's stations have in the files.
void identifyPart(Finding& finding, QStringList stations, const std::vector<Renaming>& renames)
{
    for (std::size_t i = renames.size(); i-- > 0;) {
        const Renaming& rename = renames[i];
        if (!stations.contains(rename.to) || stations.contains(rename.from))
            continue;
        addAlias(finding, "part " + stations.first(), stations.join(u'\n'));
        if (!rename.isMerge)
            stations.removeOne(rename.to);
        stations.insert(std::lower_bound(stations.cbegin(), stations.cend(), rename.from, naturalLess), rename.from);
    }
    identify(finding, "part " + stations.first(), stations.join(u'\n'));
}

std::vector<Finding> checkParts(const Survey& survey)
{
    std::map<int, Finding> parts;
    std::map<int, QStringList> names;
    for (const NetworkStation& station : survey.stations) {
        if (station.level == NetworkStation::Level::Unsolved && station.occupations + station.ties > 0)
            names[station.part].append(station.name);
    }
    for (const Occupation& occupation : survey.occupations) {
        const NetworkStation& station = survey.stations[occupation.station];
        if (occupation.isUsed() && station.level == NetworkStation::Level::Unsolved && !parts.contains(station.part)) {
            parts[station.part] = findingOn(survey, occupation.trip, Finding::Kind::Unconnected);
            parts[station.part].evidence = readingsEvidence(survey.readingsOf(survey.trips[occupation.trip]));
        }
    }
    std::vector<Finding> findings;
    for (const auto& [part, stations] : names) {
        Finding& finding = findings.emplace_back(parts[part]);
        finding.kind = Finding::Kind::Unconnected;
        finding.station = stations.first();
        finding.lostStations = stations;
        finding.message = Text::tr("No trip or tie connects these stations to the datum, so they have no gravity (%1): "
                                   "%2. Tie one of them to the network, or look for a base under two names.")
                              .arg(formatInteger(stations.size()), listSome(stations, 8));
        identifyPart(finding, stations, survey.renames);
    }
    return findings;
}

/// An occupation of a station whose gravity is known to the trip, and the meter's level that it shows.
struct ControlReading {
    std::size_t occupation;
    double level;
};

/// The datum stations of a trip; for a trip with fewer than two, the visits to its first station.
std::vector<ControlReading> controlReadings(const Survey& survey, const Trip& trip)
{
    std::vector<ControlReading> onDatum;
    std::vector<ControlReading> onOpening;
    for (std::size_t i = trip.firstOccupation; i < trip.endOccupation; ++i) {
        const Occupation& occupation = survey.occupations[i];
        if (!occupation.isUsed())
            continue;
        if (const double known = survey.stations[occupation.station].datumGravity; isKnown(known))
            onDatum.push_back({i, occupation.gravity - known});
        if (onOpening.empty() || survey.occupations[onOpening.front().occupation].station == occupation.station)
            onOpening.push_back({i, occupation.gravity});
    }
    return onDatum.size() > 1 ? onDatum : onOpening;
}

/// The fastest rate in mGal/h beyond what the readings' errors allow, and the later control of its pair.
std::pair<double, std::size_t> fastestRate(const Survey& survey, const std::vector<ControlReading>& controls)
{
    std::pair<double, std::size_t> fastest{0, 0};
    for (std::size_t i = 1; i < controls.size(); ++i) {
        const Occupation& a = survey.occupations[controls[i - 1].occupation];
        const Occupation& b = survey.occupations[controls[i].occupation];
        const double change = controls[i].level - controls[i - 1].level;
        const double rate = change / std::max(b.time - a.time, 60.0) * secondsPerHour;
        if (a.segment == b.segment && std::abs(change) > 3 * std::hypot(a.sd, b.sd) &&
            std::abs(rate) > std::abs(fastest.first))
            fastest = {rate, i};
    }
    return fastest;
}

Finding overLimit(const Survey& survey, std::size_t trip, const std::vector<ControlReading>& controls, double limit)
{
    const auto [rate, later] = fastestRate(survey, controls);
    std::optional<std::size_t> culprit;
    double bestRate = limit;
    for (const std::size_t left : {later - 1, later}) {
        std::vector<ControlReading> others = controls;
        others.erase(others.begin() + static_cast<std::ptrdiff_t>(left));
        if (const double without = std::abs(fastestRate(survey, others).first);
            others.size() > 1 && without <= bestRate) {
            bestRate = without;
            culprit = controls[left].occupation;
        }
    }
    Finding finding = findingOn(survey, trip, culprit ? Finding::Kind::Reading : Finding::Kind::Drift);
    finding.value = rate;
    finding.limit = limit;
    finding.unit = Unit::milliGalPerHour;
    finding.effect = std::abs(controls[later].level - controls[later - 1].level);
    finding.evidence = {Text::tr("Reading minus station, mGal")};
    for (const ControlReading& control : controls) {
        const Occupation& occupation = survey.occupations[control.occupation];
        finding.evidence.marks.push_back({occupation.time, control.level - controls.front().level, occupation.sd,
                                          survey.stations[occupation.station].name,
                                          control.occupation == culprit.value_or(controls[later].occupation)});
    }
    const Occupation& blamed = survey.occupations[culprit.value_or(controls[later].occupation)];
    finding.station = survey.stations[blamed.station].name;
    finding.message = (culprit ? Text::tr("Station %1 at %2 makes the drift %3 mGal/h, over the meter's limit of %4. "
                                          "Without it the trip keeps the limit.")
                               : Text::tr("Up to station %1 at %2 the drift is %3 mGal/h, over the meter's limit of "
                                          "%4, and no one reading is to blame."))
                          .arg(finding.station, clockOf(blamed.time), fixed(rate, 3), compact(limit));
    if (!culprit) {
        rejectTrip(finding, survey);
        return finding;
    }
    finding.remedy = editsOf(Edit::Kind::SetAside, survey, blamed.firstReading, blamed.endReading);
    finding.remedyText = Text::tr("Rejects this one occupation.");
    identify(finding, survey, blamed.firstReading, blamed.endReading);
    return finding;
}

/// The adjustment's error as the old system defined it: that of a tie of mean weight, over √2.
double oldRuleError(const Network& network, const std::vector<AdjustedTie>& ties, bool weighsByTime)
{
    double squares = 0;
    double weights = 0;
    double count = 0;
    for (const AdjustedTie& tie : ties) {
        const double weight = tie.isExcluded ? 0
                              : weighsByTime ? 1 / std::max(knownOr(tie.hours, 1), 1.0 / 60)
                                             : 1 / square(tie.sd);
        squares += weight * square(knownOr(tie.residual, 0));
        weights += weight;
        count += tie.isExcluded ? 0 : 1;
    }
    return std::sqrt(squares / (2 * weights / count * network.degreesOfFreedom));
}

Finding badTie(const Survey& survey, const AdjustedTie& tie, double limit)
{
    Finding finding = tie.trip ? findingOn(survey, *tie.trip, Finding::Kind::Tie)
                               : Finding{.kind = Finding::Kind::Tie, .unit = Unit::milliGal};
    finding.station = tie.to;
    finding.value = tie.residual;
    finding.limit = limit;
    finding.effect = std::abs(tie.residual) * (1 - tie.redundancy) / tie.redundancy;
    finding.message =
        Text::tr("The tie from %1 to %2 of %3 mGal has a residual of %4 mGal, which the old rule rejects.")
            .arg(tie.from, tie.to, compact(tie.difference, 4), fixed(tie.residual, 3));
    finding.evidence = {
        Text::tr("Measured minus adjusted, mGal"), false, {{0, tie.residual, limit, tie.from + u'→' + tie.to, true}}};
    finding.remedyText = Text::tr("Rejects this one tie.");
    if (tie.trip) {
        const Occupation& to = survey.occupations[tie.toOccupation];
        finding.remedy = {editOf(Edit::Kind::Tare, survey, to.firstReading, to.firstReading + 1)};
        identify(finding, survey, survey.occupations[tie.fromOccupation].firstReading, to.endReading, "tie");
    } else {
        finding.remedy = {{.kind = Edit::Kind::DropTie, .text = tie.key()}};
        identify(finding, "tie " + tie.key(), fixed(tie.difference, 6));
    }
    return finding;
}

} // namespace

std::vector<Finding> checkStructure(const Survey& survey, const std::vector<bool>& isExplained,
                                    const SurveyOptions& surveyOptions, const ReviewOptions& options)
{
    std::vector<Finding> findings = checkParts(survey);
    std::vector<std::size_t> betweenBases;
    for (std::size_t i = 0; i < survey.trips.size(); ++i) {
        const auto isLoose = [&survey](const Occupation& o) {
            return o.isUsed() && survey.stations[o.station].level == NetworkStation::Level::Unsolved;
        };
        if (isExplained[i] || std::ranges::any_of(survey.occupationsOf(survey.trips[i]), isLoose))
            continue;
        if (runsBetweenBases(survey, survey.trips[i]))
            betweenBases.push_back(i);
        else if (auto finding = checkTrip(survey, i, surveyOptions, options))
            findings.push_back(std::move(*finding));
    }
    if (!betweenBases.empty())
        findings.push_back(unmeasuredBases(survey, betweenBases));
    return findings;
}

std::vector<Finding> checkDriftLimits(const Survey& survey, const std::vector<bool>& isExplained, const Meters& meters)
{
    std::vector<Finding> findings;
    for (std::size_t i = 0; i < survey.trips.size(); ++i) {
        const Trip& trip = survey.trips[i];
        const double limit = meterNamed(meters, trip.meter).driftLimit;
        if (isExplained[i] || !isKnown(limit))
            continue;
        if (const auto controls = controlReadings(survey, trip);
            std::abs(fastestRate(survey, controls).first) > limit) {
            findings.push_back(overLimit(survey, i, controls, limit));
        } else if (std::abs(trip.drift.rate()) > limit + 3 * knownOr(trip.driftRateSd, 0)) {
            Finding& finding = findings.emplace_back(findingOn(survey, i, Finding::Kind::Drift));
            finding.value = trip.drift.rate();
            finding.limit = limit;
            finding.unit = Unit::milliGalPerHour;
            finding.effect = std::abs(trip.drift.at(trip.drift.end) - trip.drift.at(trip.drift.start));
            finding.message = Text::tr("The trip drifts by %1 mGal/h, over the meter's limit of %2.")
                                  .arg(fixed(finding.value, 3), compact(limit));
            finding.evidence = readingsEvidence(survey.readingsOf(trip));
            rejectTrip(finding, survey);
        }
    }
    return findings;
}

std::vector<Finding> applyOldRule(const Survey& survey, SurveyOptions surveyOptions, const ReviewOptions& options,
                                  Feedback& feedback)
{
    surveyOptions.adjustsTies = true;
    Network network = survey;
    std::vector<Finding> findings;
    while (true) {
        Network adjusted = network;
        adjustTogether(adjusted, surveyOptions, feedback);
        const std::vector<AdjustedTie> ties = adjusted.allTies();
        const double limit =
            options.oldRuleFactor * oldRuleError(adjusted, ties, surveyOptions.weights == SurveyOptions::Weights::Time);
        const auto size = [](const AdjustedTie& tie) {
            return !tie.isExcluded && tie.isChecked() ? std::abs(tie.residual) : 0;
        };
        const auto worst = std::ranges::max_element(ties, {}, size);
        if (worst == ties.end() || adjusted.degreesOfFreedom < 2 || !(size(*worst) >= std::max(limit, 1e-4)))
            return findings;
        findings.push_back(badTie(survey, *worst, limit));
        if (worst->trip) {
            const std::size_t segment = network.occupations[worst->toOccupation].segment;
            for (std::size_t i = worst->toOccupation;
                 i < network.occupations.size() && network.occupations[i].segment == segment; ++i)
                network.occupations[i].segment = network.levels.size();
            network.levels.push_back(missing);
        } else {
            network.importedTies[worst - ties.begin() - std::ssize(adjusted.tripTies)].isExcluded = true;
            network.countObservations();
        }
    }
}

} // namespace isogal
