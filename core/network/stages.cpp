#include "core/network/stages.h"

#include "core/base/statistics.h"
#include "core/base/text.h"

namespace isogal {
namespace {

/// By trip: whether it is a base trip.
std::vector<bool> findBaseTrips(const Network& network)
{
    std::vector<std::optional<std::size_t>> firstTrip(network.stations.size());
    std::vector<bool> isShared(network.stations.size());
    for (const Occupation& occupation : network.occupations) {
        if (occupation.isUsed() && firstTrip[occupation.station].value_or(occupation.trip) != occupation.trip)
            isShared[occupation.station] = true;
        if (occupation.isUsed())
            firstTrip[occupation.station] = occupation.trip;
    }
    std::vector<bool> isBaseTrip;
    for (const Trip& trip : network.trips) {
        isBaseTrip.push_back(std::ranges::all_of(network.occupationsOf(trip), [&](const Occupation& occupation) {
            const NetworkStation& station = network.stations[occupation.station];
            return !occupation.isUsed() || isShared[occupation.station] || station.ties > 0 ||
                   isKnown(station.datumGravity);
        }));
    }
    return isBaseTrip;
}

/// A copy in which only the trips that are, or are not, base trips have usable occupations.
Network stageOf(const Network& network, const std::vector<bool>& isBaseTrip, bool ofBases)
{
    Network stage = network;
    for (Occupation& occupation : stage.occupations)
        occupation.usedReadings *= isBaseTrip[occupation.trip] == ofBases ? 1 : 0;
    if (!ofBases)
        stage.importedTies.clear();
    stage.countObservations();
    return stage;
}

/// Takes over what a stage found for its own trips.
void takeTrips(Network& network, const Network& stage, const std::vector<bool>& isBaseTrip, bool ofBases)
{
    for (std::size_t i = 0; i < network.trips.size(); ++i)
        network.trips[i] = isBaseTrip[i] == ofBases ? stage.trips[i] : network.trips[i];
    for (std::size_t i = 0; i < network.occupations.size(); ++i) {
        if (const Occupation& occupation = stage.occupations[i]; isBaseTrip[occupation.trip] == ofBases) {
            network.occupations[i] = occupation;
            network.levels[occupation.segment] = stage.levels[occupation.segment];
        }
    }
    network.tripTies.insert(network.tripTies.end(), stage.tripTies.begin(), stage.tripTies.end());
}

/// By trip: the mean error of the bases that it visits, which no number of its own readings averages away.
std::vector<double> baseErrors(const Network& ordinary, const Network& bases)
{
    std::vector<double> errors;
    for (const Trip& trip : ordinary.trips) {
        double sum = 0;
        int count = 0;
        for (const Occupation& occupation : ordinary.occupationsOf(trip)) {
            if (const double sd = bases.stations[occupation.station].sd; occupation.isUsed() && isKnown(sd)) {
                sum += sd;
                ++count;
            }
        }
        errors.push_back(count > 0 ? sum / count : 0);
    }
    return errors;
}

/// Returns false, with the network untouched, if the base trips make no network that reaches the datum.
bool adjustBasesFirst(Network& network, const SurveyOptions& options, Feedback& feedback)
{
    const std::vector<bool> isBaseTrip = findBaseTrips(network);
    Network bases = stageOf(network, isBaseTrip, true);
    adjustTogether(bases, options, feedback);
    const auto isObserved = [](const NetworkStation& station) { return station.occupations + station.ties > 0; };
    const auto isLoose = [&](const NetworkStation& station) {
        return isObserved(station) && !isKnown(station.gravity);
    };
    const bool hasDatum = std::ranges::any_of(
        network.stations, [&](const NetworkStation& s) { return isKnown(s.datumGravity) && isObserved(s); });
    if (std::ranges::none_of(bases.stations, isObserved) || std::ranges::any_of(bases.stations, isLoose) ||
        (hasDatum && !bases.referenceStation.isEmpty()))
        return false;

    Network ordinary = stageOf(network, isBaseTrip, false);
    for (std::size_t i = 0; i < ordinary.stations.size(); ++i) {
        ordinary.stations[i].datumGravity = bases.stations[i].gravity;
        ordinary.stations[i].datumSd = isKnown(bases.stations[i].gravity) ? 0 : missing;
    }
    // The scales belong to the base network, and ordinary trips only take them over.
    for (Occupation& occupation : ordinary.occupations) {
        const auto scale =
            std::ranges::find(bases.scales, ordinary.trips[occupation.trip].meter, &EstimatedScale::meter);
        occupation.gravity *= scale == bases.scales.end() ? 1 : scale->factor;
    }
    SurveyOptions withoutScales = options;
    withoutScales.estimatesScales = false;
    adjustTogether(ordinary, withoutScales, feedback);

    const std::vector<double> inherited = baseErrors(ordinary, bases);
    std::vector<double> stationInherits(network.stations.size());
    for (const Occupation& occupation : ordinary.occupations)
        stationInherits[occupation.station] = std::max(stationInherits[occupation.station], inherited[occupation.trip]);
    for (std::size_t i = 0; i < network.stations.size(); ++i) {
        const bool isBase = isKnown(bases.stations[i].gravity);
        const NetworkStation& found = (isBase ? bases : ordinary).stations[i];
        const bool isSolved = isBase || found.level == NetworkStation::Level::OnDatum;
        NetworkStation& station = network.stations[i];
        station.gravity = isSolved ? found.gravity : missing;
        station.sd = isSolved ? std::hypot(found.sd, isBase ? 0 : stationInherits[i]) : missing;
        station.part = isSolved ? 0 : found.part;
        station.level = !isSolved                                   ? NetworkStation::Level::Unsolved
                        : hasDatum || isKnown(station.datumGravity) ? NetworkStation::Level::OnDatum
                                                                    : NetworkStation::Level::Relative;
    }
    network.tripTies.clear();
    takeTrips(network, bases, isBaseTrip, true);
    takeTrips(network, ordinary, isBaseTrip, false);
    network.importedTies = bases.importedTies;
    network.scales = bases.scales;
    network.referenceStation = bases.referenceStation;
    network.observations = bases.observations + ordinary.observations;
    network.degreesOfFreedom = bases.degreesOfFreedom + ordinary.degreesOfFreedom;
    const auto squares = [](const Network& stage) { return square(knownOr(stage.sigma0, 0)) * stage.degreesOfFreedom; };
    network.sigma0 = network.degreesOfFreedom > 0
                         ? std::sqrt((squares(bases) + squares(ordinary)) / network.degreesOfFreedom)
                         : missing;
    return true;
}

void warnOfStations(const Network& network, Feedback& feedback)
{
    QStringList unsolved;
    QStringList idleDatum;
    for (const NetworkStation& station : network.stations) {
        if (station.level == NetworkStation::Level::Unsolved)
            unsolved.append(station.name);
        else if (station.occupations + station.ties == 0)
            idleDatum.append(station.name);
    }
    if (!network.referenceStation.isEmpty())
        feedback.warn("no-datum",
                      Text::tr("No datum: gravity is relative to the first station, %1. Enter a base station's gravity "
                               "or import a datum table.")
                          .arg(network.referenceStation));
    feedback.warnOf("datum-unmatched", Text::tr("Datum stations that match no reading or tie"), idleDatum);
    feedback.warnOf("stations-without-gravity",
                    Text::tr("Stations left without gravity, as no usable reading connects them to the datum"),
                    unsolved);
}

/// Such stations fit well and raise no finding; their trips just cannot tell drift from gravity.
void warnOfWeakStations(const Network& network, const SurveyOptions& options, Feedback& feedback)
{
    constexpr int manyTimes = 4;
    constexpr double harmless = 0.02; // mGal
    std::vector<const NetworkStation*> stations;
    std::vector<double> errors;
    for (const NetworkStation& station : network.stations) {
        if (station.sd > 0 && !isKnown(station.datumGravity)) {
            stations.push_back(&station);
            errors.push_back(station.sd);
        }
    }
    const double usual = median(errors);
    const double limit = std::max(manyTimes * usual, harmless);
    std::erase_if(stations, [limit](const NetworkStation* station) { return station->sd <= limit; });
    if (stations.empty())
        return;
    std::ranges::stable_sort(stations, std::greater(), &NetworkStation::sd);
    QStringList names;
    for (const NetworkStation* station : stations)
        names.append(QString("%1 ± %2").arg(station->name, fixed(station->sd, 3)));
    QString notice =
        Text::tr("Stations whose error is over %1 times the median of %2 mGal (%3): %4. Tie them to a base "
                 "in a closed trip.")
            .arg(formatInteger(manyTimes), fixed(usual, 3), formatInteger(names.size()), listSome(names, 4));
    if (!options.isDriftPerMeter && !network.trips.empty())
        notice += u' ' + Text::tr("If the meters drift steadily, choosing Each meter under Drift curve for "
                                  "(drift.scope=meter) may also help.");
    feedback.warn("stations-weakly-tied", notice);
}

void warnOfTrips(const Network& network, const SurveyOptions& options, Feedback& feedback)
{
    QStringList idle;
    QStringList assumed;
    QStringList lowered;
    for (const Trip& trip : network.trips) {
        if (trip.state == Trip::State::TiesNothing)
            idle.append(trip.name);
        else if (trip.state == Trip::State::DriftAssumed)
            assumed.append(trip.name);
        else if (trip.drift.degree() < trip.wantedDrift.degree)
            lowered.append(trip.name);
    }
    feedback.warnOf("trips-too-short",
                    Text::tr("Trips with fewer than two usable occupations, which tie nothing and change no result"),
                    idle);
    feedback.warnOf("trips-not-closed",
                    Text::tr("Trips that do not close, whose drift is taken as 0 ± %1 mGal/h")
                        .arg(compact(options.assumedDriftSd * secondsPerHour)),
                    assumed);
    feedback.warnOf("drift-degree-lowered",
                    Text::tr("Trips with too few repeats for the degree of drift asked for, which got a lower one"),
                    lowered);
    QStringList held;
    for (const EstimatedScale& scale : network.scales) {
        if (!isKnown(scale.sd))
            held.append(scale.meter);
    }
    feedback.warnOf("scale-undetermined", Text::tr("Meters whose scale the data cannot determine, so it is held"),
                    held);
}

} // namespace

void adjustNetwork(Network& network, const SurveyOptions& options, Feedback& feedback)
{
    feedback.begin(Text::tr("Adjustment"));
    if (!options.adjustsBasesFirst || !adjustBasesFirst(network, options, feedback)) {
        if (options.adjustsBasesFirst && !network.stations.empty())
            feedback.warn("base-network-unconnected", Text::tr("The base trips alone make no network that reaches the "
                                                               "datum, so all trips are adjusted together."));
        adjustTogether(network, options, feedback);
    }
    warnOfStations(network, feedback);
    warnOfWeakStations(network, options, feedback);
    warnOfTrips(network, options, feedback);
    constexpr double tolerableSigma0 = 3;
    if (network.sigma0 > tolerableSigma0)
        feedback.warn("network-misfit",
                      Text::tr("The network misfits by %1 times the stated errors. Unless a finding explains that, the "
                               "errors are stated too small.")
                          .arg(fixed(network.sigma0, 1)));
}

} // namespace isogal
