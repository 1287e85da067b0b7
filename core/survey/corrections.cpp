#include "core/survey/corrections.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/survey/tide.h"

#include <map>

namespace isogal {
namespace {

/// What happened to the tide of one file's readings.
struct TideRecord {
    std::vector<double> disagreements; ///< the meter's tide minus Longman's
    int addedToPlainTable = 0;
    int placedRoughly = 0;
    int unplaced = 0;
    int leftWithout = 0;
};

Point middleOf(const QHash<QString, Point>& positions)
{
    std::vector<double> longitudes;
    std::vector<double> latitudes;
    for (const Point point : positions) {
        longitudes.push_back(point.x);
        latitudes.push_back(point.y);
    }
    // One of the longitudes themselves: the mean of two could lie half a world from a survey on the date line.
    std::ranges::sort(longitudes);
    return {longitudes.empty() ? missing : longitudes[longitudes.size() / 2], median(latitudes)};
}

void correctTide(ReducedReading& reading, Point position, Point middle, SurveyOptions::Tide mode, TideRecord& record)
{
    const bool isApplied = reading.meterTide == MeterTide::Applied;
    const double longman = longmanTide(reading.time, position.isKnown() ? position : middle);
    reading.usedTide = isApplied ? reading.tide : missing;
    if (isKnown(reading.tide) && position.isKnown() && (isApplied || reading.tide != 0))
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
    const auto warnOfFiles = [&](int TideRecord::*count, const QString& what) {
        QStringList files;
        for (const auto& [file, record] : records) {
            if (record.*count > 0)
                files.append(file);
        }
        feedback.warnOf(what, files);
    };
    warnOfFiles(
        &TideRecord::addedToPlainTable,
        Text::tr("Files that say nothing of the tide, so Longman's was added; set tide=meter if they hold it already"));
    warnOfFiles(&TideRecord::placedRoughly,
                Text::tr("Files with stations that lack a position, whose tide is for the middle of the survey"));
    warnOfFiles(&TideRecord::unplaced,
                Text::tr("Files left as read, because the tide needs a latitude and longitude; import the stations"));
    warnOfFiles(&TideRecord::leftWithout,
                Text::tr("Files with no tide correction, because the meter applied none and tide=meter is set"));
    for (const auto& [file, record] : records) {
        if (const double rms = rootMeanSquare(record.disagreements); rms > tolerableDisagreement)
            feedback.warn(
                Text::tr("%1: the meter's tide differs from Longman's by %2 mGal RMS, so its position or time "
                         "zone was set wrongly. If only the position was, use tide=longman.")
                    .arg(file, fixed(rms, 3)));
    }
}

double standardError(const Reading& reading, double floor)
{
    constexpr double leastError = 1e-4; // mGal; keeps the weight finite when both parts are zero
    const double own = knownOr(reading.sd, 0) / std::sqrt(reading.duration > 1 ? reading.duration : 1);
    return std::max(std::hypot(own, floor), leastError);
}

} // namespace

std::vector<ReducedReading> reduceReadings(std::span<const Reading> readings, const QHash<QString, Point>& positions,
                                           const SurveyOptions& options, Feedback& feedback)
{
    const Point middle = middleOf(positions);
    std::map<QString, TideRecord> records;
    std::vector<ReducedReading> result;
    result.reserve(readings.size());
    for (const Reading& raw : readings) {
        ReducedReading& reading = result.emplace_back(ReducedReading{raw});
        reading.heightCorrection = knownOr(raw.sensorHeight, options.sensorHeight) * options.gradient;
        reading.reduced = raw.gravity + reading.heightCorrection;
        reading.error = standardError(raw, options.readingFloor);
        correctTide(reading, positions.value(raw.station, raw.position), middle, options.tide,
                    records[raw.origin.file]);
        feedback.advance(static_cast<double>(result.size()) / static_cast<double>(readings.size()));
    }
    warnOfTides(records, feedback);
    return result;
}

} // namespace isogal
