#include "core/survey/trips.h"

#include "core/base/text.h"
#include "core/base/utctime.h"

#include <QSet>

namespace isogal {
namespace {

void average(Occupation& occupation, std::span<const ReducedReading> readings, const SurveyOptions& options)
{
    using enum SurveyOptions::Weights;
    const bool weighsBySd = options.weights == Sd || options.weights == Scatter;
    const auto first = std::ranges::find(readings, false, &Reading::isExcluded);
    occupation.time = readings.front().time;
    if (first == readings.end())
        return;
    double weights = 0;
    double time = 0;
    double gravity = 0;
    for (const ReducedReading& reading : readings) {
        if (reading.isExcluded)
            continue;
        const double weight = weighsBySd ? 1 / square(reading.error) : 1;
        weights += weight;
        time += weight * (reading.time - first->time);
        gravity += weight * (reading.reduced - first->reduced);
        ++occupation.usedReadings;
    }
    occupation.time = first->time + time / weights;
    occupation.gravity = first->reduced + gravity / weights;
    occupation.sd = weighsBySd ? std::sqrt(1 / weights + square(options.setupSd)) : options.nominalSd();
}

void nameTrips(Survey& survey)
{
    QSet<std::pair<QString, QString>> taken;
    for (Trip& trip : survey.trips) {
        const Reading& first = survey.readings[trip.firstReading];
        const QString stem =
            first.trip.isEmpty() ? first.meter + u' ' + formatUtc(first.time, u"yyyy-MM-dd") : first.trip;
        trip.meter = first.meter;
        trip.name = stem;
        for (int repeat = 2; taken.contains({trip.meter, trip.name}); ++repeat)
            trip.name = stem + " #" + formatInteger(repeat);
        taken.insert({trip.meter, trip.name});
    }
}

bool startsEditedTrip(const ReducedReading& previous, const ReducedReading& next, double tripGap)
{
    using enum ReducedReading::TripBreak;
    if (next.tripBreak != ByGap)
        return next.tripBreak == Split || previous.meter != next.meter;
    return startsTrip(previous, next,
                      tripGap + (next.time - next.writtenTime) - (previous.time - previous.writtenTime));
}

void warnOfMixedHeights(const Survey& survey, const SurveyOptions& options, Feedback& feedback)
{
    QStringList mixed;
    for (const Trip& trip : survey.trips) {
        const auto readings = survey.readingsOf(trip);
        const auto stated = std::ranges::count_if(readings, isKnown, &Reading::sensorHeight);
        if (stated > 0 && stated < std::ssize(readings) && options.gradient > 0)
            mixed.append(trip.name);
    }
    feedback.warnOf("sensor-heights-mixed",
                    Text::tr("Trips where only some readings state a sensor height, the rest taking %1 m")
                        .arg(compact(options.sensorHeight)),
                    mixed);
}

} // namespace

void sortIntoTripOrder(std::vector<ReducedReading>& readings)
{
    // Runs are ranked first, so that the readings are sorted without comparing text.
    struct Run {
        double start = HUGE_VAL;
        std::size_t rank = 0;
    };
    std::map<std::pair<QString, QString>, Run> runs; // by meter and trip
    struct Entry {
        Run* run;
        double time;
        std::size_t index;
    };
    std::vector<Entry> order;
    order.reserve(readings.size());
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const ReducedReading& reading = readings[i];
        const bool goesOn = i > 0 && reading.meter == readings[i - 1].meter && reading.trip == readings[i - 1].trip;
        Run* const run = goesOn ? order.back().run : &runs[{reading.meter, reading.trip}];
        run->start = std::min(run->start, reading.time);
        order.push_back({run, reading.time, i});
    }
    std::vector<decltype(runs)::pointer> ranked;
    for (auto& run : runs)
        ranked.push_back(&run);
    std::ranges::stable_sort(ranked, {}, [](const auto* run) { return std::tie(run->first.first, run->second.start); });
    for (std::size_t rank = 0; rank < ranked.size(); ++rank)
        ranked[rank]->second.rank = rank;
    std::ranges::stable_sort(order, {}, [](const Entry& entry) { return std::pair(entry.run->rank, entry.time); });

    // In place, cycle by cycle: a second copy of the readings costs more than the sort.
    for (std::size_t first = 0; first < order.size(); ++first) {
        if (order[first].index == first)
            continue;
        ReducedReading held = std::move(readings[first]);
        std::size_t at = first;
        for (; order[at].index != first; at = std::exchange(order[at].index, at))
            readings[at] = std::move(readings[order[at].index]);
        readings[at] = std::move(held);
        order[at].index = at;
    }
}

bool startsTrip(const Reading& previous, const Reading& next, double tripGap)
{
    // Field books start their trip numbers again each day, so a name holds across a gap only within one file.
    const bool isHeldByName = !next.trip.isEmpty() && next.origin.file == previous.origin.file;
    return previous.meter != next.meter || previous.trip != next.trip ||
           (!isHeldByName && next.time - previous.time >= tripGap);
}

void findTrips(Survey& survey, const Meters& meters, const SurveyOptions& options)
{
    const std::vector<ReducedReading>& readings = survey.readings;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        if (i == 0 || startsEditedTrip(readings[i - 1], readings[i], options.tripGap))
            survey.trips.push_back({.firstReading = i,
                                    .wantedDrift = readings[i].drift.value_or(
                                        meterNamed(meters, readings[i].meter).drift.value_or(options.drift)),
                                    .hasOwnDrift = readings[i].drift.has_value()});
        survey.trips.back().endReading = i + 1;
    }
    std::ranges::stable_sort(survey.trips, {},
                             [&](const Trip& trip) { return readings[trip.firstReading].writtenTime; });
    nameTrips(survey);
}

void findOccupations(Survey& survey, const SurveyOptions& options, Feedback& feedback)
{
    std::vector<ReducedReading>& readings = survey.readings;
    for (std::size_t index = 0; index < survey.trips.size(); ++index) {
        Trip& trip = survey.trips[index];
        trip.firstOccupation = survey.occupations.size();
        for (std::size_t i = trip.firstReading; i < trip.endReading; ++i) {
            const bool startsSegment = i == trip.firstReading || readings[i].followsTare;
            if (startsSegment)
                survey.levels.push_back(missing);
            if (startsSegment || readings[i].station != readings[i - 1].station ||
                readings[i].writtenTime - readings[i - 1].writtenTime > options.occupationGap)
                survey.occupations.push_back({{}, index, survey.levels.size() - 1, 0, i});
            survey.occupations.back().endReading = i + 1;
            readings[i].occupation = survey.occupations.size() - 1;
        }
        trip.endOccupation = survey.occupations.size();
    }
    for (Occupation& occupation : survey.occupations)
        average(occupation, survey.readingsOf(occupation), options);
    warnOfMixedHeights(survey, options, feedback);
}

} // namespace isogal
