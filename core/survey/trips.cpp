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
            trip.name = stem + " #" + whole(repeat);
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
    feedback.warnOf(Text::tr("Trips where only some readings state a sensor height, the rest taking %1 m")
                        .arg(compact(options.sensorHeight)),
                    mixed);
}

} // namespace

void sortIntoTripOrder(std::vector<ReducedReading>& readings)
{
    QHash<std::pair<QString, QString>, double> starts;
    for (const ReducedReading& reading : readings) {
        double& start =
            *starts.insert({reading.meter, reading.trip}, starts.value({reading.meter, reading.trip}, HUGE_VAL));
        start = std::min(start, reading.time);
    }
    std::vector<std::pair<double, ReducedReading*>> order;
    order.reserve(readings.size());
    for (ReducedReading& reading : readings)
        order.emplace_back(starts.value({reading.meter, reading.trip}), &reading);
    std::ranges::stable_sort(order, [](const auto& a, const auto& b) {
        if (a.second->meter != b.second->meter)
            return a.second->meter < b.second->meter;
        if (a.first != b.first)
            return a.first < b.first;
        return a.second->trip != b.second->trip ? a.second->trip < b.second->trip : a.second->time < b.second->time;
    });
    std::vector<ReducedReading> sorted;
    sorted.reserve(readings.size());
    for (const auto& entry : order)
        sorted.push_back(std::move(*entry.second));
    readings = std::move(sorted);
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
