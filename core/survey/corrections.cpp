#include "core/survey/corrections.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/survey/calibration.h"
#include "core/survey/shortnotice.h"
#include "core/survey/tide.h"

#include <map>

namespace isogal {
namespace {

/// What happened to the tide of one file's readings.
struct TideRecord {
    std::vector<double> disagreements; ///< the meter's tide minus Longman's
    std::vector<double> distances;     ///< km from the meter's own position to the surveyed one
    int addedToPlainTable = 0;
    int placedRoughly = 0;
    int unplaced = 0;
    int leftWithout = 0;
};

/// Near enough for telling a wrong position from a right one.
double kilometresBetween(Point a, Point b)
{
    constexpr double perDegree = 111.2;
    return perDegree *
           std::hypot(std::remainder(a.x - b.x, 360) * std::cos((a.y + b.y) / 2 * radiansPerDegree), a.y - b.y);
}

Point middleOf(const QHash<QString, Place>& places)
{
    std::vector<double> longitudes;
    std::vector<double> latitudes;
    for (const Place& place : places) {
        if (place.degrees.isKnown()) {
            longitudes.push_back(place.degrees.x);
            latitudes.push_back(place.degrees.y);
        }
    }
    // One of the longitudes themselves: the mean of two could lie half a world from a survey on the date line.
    std::ranges::nth_element(longitudes, longitudes.begin() + std::ssize(longitudes) / 2);
    return {longitudes.empty() ? missing : longitudes[longitudes.size() / 2], median(latitudes)};
}

void correctTide(ReducedReading& reading, Point position, Point middle, const SurveyOptions& options,
                 TideRecord& record)
{
    const bool isApplied = reading.meterTide == MeterTide::Applied;
    // The meter computed its tide for the time that has since been corrected.
    const bool isRetimed = reading.time != reading.writtenTime;
    const SurveyOptions::Tide mode = isRetimed && isApplied ? SurveyOptions::Tide::Longman : options.tide;
    reading.tidePosition = position.isKnown() ? position : middle;
    const double longman = longmanTide(reading.time, reading.tidePosition, options.tideFactor);
    reading.usedTide = isApplied ? reading.tide : missing;
    if (isKnown(reading.tide) && position.isKnown() && isApplied && mode != SurveyOptions::Tide::Longman)
        record.disagreements.push_back(reading.tide - longman);

    if (mode == SurveyOptions::Tide::Meter) {
        record.leftWithout += !isApplied && isKnown(reading.tide) ? 1 : 0;
        return;
    }
    // A tide that was applied but not written down cannot be taken out again.
    if (isApplied && (mode == SurveyOptions::Tide::Auto || !isKnown(reading.tide)))
        return;
    if (!isKnown(longman)) {
        ++record.unplaced;
        return;
    }
    reading.reduced += longman - (isApplied ? reading.tide : 0);
    reading.usedTide = longman;
    record.placedRoughly += position.isKnown() ? 0 : 1;
    record.addedToPlainTable += mode == SurveyOptions::Tide::Auto && !isKnown(reading.tide) ? 1 : 0;
}

void warnOfTides(const std::map<QString, TideRecord>& records, Feedback& feedback)
{
    constexpr double tolerableDisagreement = 0.01; // mGal RMS; sound files stay under 0.003, an hour's error gives 0.03
    const auto warnOfFiles = [&](int TideRecord::*count, const QString& id, const QString& what) {
        QStringList files;
        for (const auto& [file, record] : records) {
            if (record.*count > 0)
                files.append(file);
        }
        warnOfFew(feedback, id, what, files);
    };
    warnOfFiles(&TideRecord::addedToPlainTable, "tide-added",
                Text::tr("Files that say nothing of the tide, so Longman's was added; "
                         "set Tide to As read (tide=meter) if they hold it already"));
    warnOfFiles(&TideRecord::placedRoughly, "tide-position-approximate",
                Text::tr("Files with stations that lack a position, whose tide is for the middle of the survey"));
    warnOfFiles(&TideRecord::unplaced, "tide-without-position",
                Text::tr("Files left as read, because the tide needs a latitude and longitude; "
                         "import the stations, or set Tide latitude and Tide longitude "
                         "(tide.latitude, tide.longitude) to place them"));
    warnOfFiles(&TideRecord::leftWithout, "no-tide-correction",
                Text::tr("Files with no tide correction, because the meter applied none and "
                         "Tide is As read (tide=meter) in the settings"));
    for (const auto& [file, record] : records) {
        constexpr double tolerableDistance = 150; // km
        const double rms = rootMeanSquare(record.disagreements);
        if (const double away = median(record.distances); away > tolerableDistance)
            feedback.warn("file-position-differs",
                          Text::tr("%1: the stations' coordinates lie %2 km from the position in this file. Check the "
                                   "station table for swapped columns or a lost sign. If the table is right, the "
                                   "meter's tide is not: set Tide to Longman (tide=longman).")
                              .arg(file, fixed(away, 0)));
        else if (rms > tolerableDisagreement)
            feedback.warn(
                "meter-tide-differs",
                Text::tr("%1: the meter's tide differs from Longman's by %2 mGal RMS, so its position or time "
                         "zone was set wrongly. If only the position was, set Tide to Longman (tide=longman).")
                    .arg(file, fixed(rms, 3)));
    }
}

double standardError(const Reading& reading, const Meter& meter, const SurveyOptions& options)
{
    constexpr double leastError = 1e-4; // mGal; keeps the weight finite when both parts are zero
    constexpr double dialError = 0.02;
    const bool isMean = reading.duration > 1 && options.weights != SurveyOptions::Weights::Scatter;
    const double own =
        knownOr(reading.sd, reading.isCounter ? dialError : 0) / std::sqrt(isMean ? reading.duration : 1);
    return knownOr(meter.sd, std::max(std::hypot(own, options.readingFloor), leastError));
}

bool isBeyondLimits(const Reading& reading, const SurveyOptions& options)
{
    return std::abs(reading.tiltX) > options.tiltLimit || std::abs(reading.tiltY) > options.tiltLimit ||
           reading.sd > options.sdLimit || reading.duration < options.shortestReading;
}

} // namespace

void reduceReadings(Survey& survey, const FieldData& data, const SurveyOptions& options, Feedback& feedback)
{
    const Point middle = middleOf(data.places);
    std::map<QString, TideRecord> records;
    QStringList beyondLimits;
    for (const Trip& trip : survey.trips) {
        const auto readings =
            std::span(survey.readings).subspan(trip.firstReading, trip.endReading - trip.firstReading);
        const Meter& meter = meterNamed(data.meters, trip.meter);
        calibrate(readings, meter, feedback);
        for (ReducedReading& reading : readings) {
            const Place place = data.places.value(reading.station);
            const double gradient = options.gradient > 0 ? knownOr(place.gradient, options.gradient) : 0;
            reading.heightCorrection = knownOr(reading.sensorHeight, options.sensorHeight) * gradient;
            reading.reduced = reading.scaled + reading.offset + reading.heightCorrection;
            reading.error = standardError(reading, meter, options);
            TideRecord& record = records[reading.origin.file];
            if (const double away = kilometresBetween(place.degrees, reading.position); isKnown(away))
                record.distances.push_back(away);
            const Point unsurveyed = reading.position.isKnown() ? reading.position : options.tidePosition;
            correctTide(reading, place.degrees.isKnown() ? place.degrees : unsurveyed, middle, options, record);
            if (!reading.isExcluded && !reading.isKept && isBeyondLimits(reading, options)) {
                reading.exclude(ReducedReading::Exclusion::Limit);
                beyondLimits.append(reading.origin.text());
            }
        }
        feedback.advance(static_cast<double>(&trip - survey.trips.data() + 1) /
                         static_cast<double>(survey.trips.size()));
    }
    warnOfTides(records, feedback);
    warnOfFew(feedback, "readings-beyond-limits", Text::tr("Readings excluded by the limits on tilt, SD and duration"),
              beyondLimits);
}

} // namespace isogal
