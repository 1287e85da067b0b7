#include "core/survey/trips.h"

#include "core/base/text.h"
#include "core/base/utctime.h"

#include <QSet>

namespace isogal {
namespace {

void average(Occupation& occupation, std::span<const ReducedReading> readings, double setupSd)
{
    const ReducedReading& first = readings.front();
    double weights = 0;
    double time = 0;
    double gravity = 0;
    for (const ReducedReading& reading : readings) {
        if (reading.isExcluded)
            continue;
        const double weight = 1 / square(reading.error);
        weights += weight;
        time += weight * (reading.time - first.time);
        gravity += weight * (reading.reduced - first.reduced);
        ++occupation.usedReadings;
    }
    occupation.time = first.time;
    if (!occupation.isUsed())
        return;
    occupation.time += time / weights;
    occupation.gravity = first.reduced + gravity / weights;
    occupation.sd = std::sqrt(1 / weights + square(setupSd));
}

void nameTrips(Survey& survey)
{
    QSet<QString> taken;
    for (Trip& trip : survey.trips) {
        const Reading& first = survey.readings[trip.firstReading];
        trip.meter = first.meter;
        trip.name = first.trip;
        if (!trip.name.isEmpty())
            continue;
        const QString stem = first.meter + u' ' + formatUtc(first.time, u"yyyy-MM-dd");
        trip.name = stem;
        for (int repeat = 2; taken.contains(trip.name); ++repeat)
            trip.name = stem + " #" + whole(repeat);
        taken.insert(trip.name);
    }
}

void warnOfOddities(const Survey& survey, const SurveyOptions& options, Feedback& feedback)
{
    QStringList mixedHeights;
    for (const Trip& trip : survey.trips) {
        const auto readings = survey.readingsOf(trip);
        const auto stated = std::ranges::count_if(readings, isKnown, &Reading::sensorHeight);
        if (stated > 0 && stated < std::ssize(readings) && options.gradient > 0)
            mixedHeights.append(trip.name);
    }
    feedback.warnOf(Text::tr("Trips where only some readings state a sensor height, the rest taking %1 m")
                        .arg(compact(options.sensorHeight)),
                    mixedHeights);

    // Forgetting to change the station's name on the meter merges two places into one mean.
    QStringList scattered;
    for (const Occupation& occupation : survey.occupations) {
        const auto isFarOff = [&](const ReducedReading& reading) {
            const double scatter = std::max(reading.error, knownOr(reading.sd, 0));
            return !reading.isExcluded && std::abs(reading.reduced - occupation.gravity) > std::max(0.15, 5 * scatter);
        };
        const auto readings = survey.readingsOf(occupation);
        if (const auto found = std::ranges::find_if(readings, isFarOff); found != readings.end())
            scattered.append(QString("%1 (%2)").arg(found->station, found->origin.text()));
    }
    feedback.warnOf(Text::tr("Occupations with a reading more than 0.15 mGal from their mean"), scattered);
}

} // namespace

bool inTripOrder(const Reading& left, const Reading& right)
{
    return std::tie(left.meter, left.trip, left.time) < std::tie(right.meter, right.trip, right.time);
}

bool startsTrip(const Reading& previous, const Reading& next, double tripGap)
{
    return previous.meter != next.meter || previous.trip != next.trip ||
           (next.trip.isEmpty() && next.time - previous.time >= tripGap);
}

void groupIntoTrips(Survey& survey, const SurveyOptions& options, Feedback& feedback)
{
    std::vector<ReducedReading>& readings = survey.readings;
    std::ranges::stable_sort(readings, inTripOrder);
    for (std::size_t i = 0; i < readings.size(); ++i) {
        if (i == 0 || startsTrip(readings[i - 1], readings[i], options.tripGap))
            survey.trips.push_back({.firstReading = i});
        survey.trips.back().endReading = i + 1;
    }
    std::ranges::stable_sort(survey.trips, {}, [&](const Trip& trip) { return readings[trip.firstReading].time; });

    for (std::size_t index = 0; index < survey.trips.size(); ++index) {
        Trip& trip = survey.trips[index];
        trip.firstOccupation = survey.occupations.size();
        for (std::size_t i = trip.firstReading; i < trip.endReading; ++i) {
            if (i == trip.firstReading || readings[i].station != readings[i - 1].station ||
                readings[i].time - readings[i - 1].time > options.occupationGap)
                survey.occupations.push_back({.trip = index, .firstReading = i});
            survey.occupations.back().endReading = i + 1;
            readings[i].occupation = survey.occupations.size() - 1;
        }
        trip.endOccupation = survey.occupations.size();
    }
    for (Occupation& occupation : survey.occupations)
        average(occupation, survey.readingsOf(occupation), options.setupSd);
    nameTrips(survey);
    warnOfOddities(survey, options, feedback);
}

} // namespace isogal
