#include "core/review/readingchecks.h"

#include "core/base/statistics.h"
#include "core/base/text.h"
#include "core/survey/calibration.h"
#include "core/survey/tide.h"

namespace isogal {
namespace {

std::vector<double> usedValues(std::span<const ReducedReading> readings)
{
    std::vector<double> values;
    for (const ReducedReading& reading : readings) {
        if (!reading.isExcluded)
            values.push_back(reading.reduced);
    }
    return values;
}

/// By meter: the scatter of one reading, from the median step between neighbours in an occupation.
QHash<QString, double> sampleNoise(const Survey& survey)
{
    QHash<QString, std::vector<double>> steps;
    for (const Occupation& occupation : survey.occupations) {
        const std::vector<double> values =
            occupation.usedReadings > 1 ? usedValues(survey.readingsOf(occupation)) : std::vector<double>();
        for (std::size_t i = 1; i < values.size(); ++i)
            steps[survey.trips[occupation.trip].meter].push_back(std::abs(values[i] - values[i - 1]));
    }
    constexpr std::size_t enoughSteps = 8;
    constexpr double medianStep = 0.954; // of two normal values, in their standard deviation
    QHash<QString, double> noise;
    for (auto it = steps.begin(); it != steps.end(); ++it)
        noise.insert(it.key(), it->size() >= enoughSteps ? median(*it) / medianStep : 0);
    return noise;
}

/// The RMS by which the meter's tide misses Longman's at its own position, on a sample of the readings.
double tideColumnMisfit(std::span<const ReducedReading> readings, double hours)
{
    constexpr std::size_t samples = 12;
    std::vector<double> misfits;
    for (std::size_t i = 0; i < readings.size(); i += readings.size() / samples + 1) {
        const ReducedReading& reading = readings[i];
        const Point position = reading.position.isKnown() ? reading.position : reading.tidePosition;
        misfits.push_back(reading.tide - longmanTide(reading.time + hours * secondsPerHour, position));
    }
    return rootMeanSquare(misfits);
}

/// The shift in hours that the tide column asks for; 0 if it fits as it is, or fits no one shift.
double shiftOfTideColumn(std::span<const ReducedReading> readings)
{
    constexpr double goodFit = 0.003; // mGal RMS, which allows for another elastic factor
    if (!(tideColumnMisfit(readings, 0) > 3 * goodFit) ||
        readings.back().time - readings.front().time < secondsPerHour ||
        readings.front().time != readings.front().writtenTime)
        return 0;
    std::vector<std::pair<double, double>> fits;
    for (int halfHours = -28; halfHours <= 28; ++halfHours)
        fits.emplace_back(tideColumnMisfit(readings, halfHours / 2.0), halfHours / 2.0);
    std::ranges::sort(fits);
    return fits[0].first < goodFit && fits[1].first > 1.5 * fits[0].first ? fits[0].second : 0;
}

Finding wrongTideColumn(const Survey& survey, const std::vector<std::size_t>& trips, double hours)
{
    Finding finding = findingOn(survey, trips.front(), Finding::Kind::Clock);
    const Trip& first = survey.trips[trips.front()];
    finding.trips = trips;
    finding.value = hours;
    finding.unit = Unit::hour;
    finding.message = Text::tr("%1: the meter's tide column belongs to times shifted by %2 h, so the file's times are "
                               "not in the zone that they were read as.")
                          .arg(survey.readings[first.firstReading].origin.file, compact(hours));
    finding.evidence = {.quantity = Text::tr("The meter's tide, mGal"),
                        .curveName = Text::tr("Longman at the stated times")};
    for (const ReducedReading& reading : survey.readingsOf(first)) {
        finding.evidence.marks.push_back({reading.time, reading.tide, missing, {}, true});
        finding.evidence.curve.push_back({reading.time, longmanTide(reading.time, reading.tidePosition)});
    }
    for (const std::size_t index : trips) {
        for (const ReducedReading& reading : survey.readingsOf(survey.trips[index]))
            finding.effect = std::fmax(
                finding.effect,
                std::abs(reading.usedTide - longmanTide(reading.time + hours * secondsPerHour, reading.tidePosition)));
    }
    retimeTrips(finding, survey, hours, "tide column");
    return finding;
}

} // namespace

ScatterCheck::ScatterCheck(const Survey& survey, const ReviewOptions& options)
    : m_survey(survey), m_limits(survey.occupations.size())
{
    const QHash<QString, double> noise = sampleNoise(survey);
    for (std::size_t i = 0; i < survey.occupations.size(); ++i) {
        const Occupation& occupation = survey.occupations[i];
        if (occupation.usedReadings < 2)
            continue;
        const auto readings = survey.readingsOf(occupation);
        const std::vector<double> values = usedValues(readings);
        const double middle = median(values);
        const double limit = m_limits[i] =
            std::max({2 * options.smallest, 7 * noise.value(readings.front().meter), 5 * readings.front().error});
        const auto isOff = [&](const ReducedReading& r) {
            return !r.isExcluded && !r.isKept && std::abs(r.reduced - middle) > limit;
        };
        const auto [least, greatest] = std::ranges::minmax(values);
        const auto off = std::ranges::count_if(readings, isOff);
        // The median of two lies between them, however far apart they are.
        const bool isSplitPair = values.size() == 2 && greatest - least > 1.4 * limit &&
                                 std::ranges::none_of(readings, &ReducedReading::isKept);
        if (isSplitPair || 2 * off >= std::ssize(values))
            m_undecided.push_back(i);
        else if (off > 0)
            m_outvoted.emplace_back(i, middle);
    }
}

Finding ScatterCheck::rejecting(std::size_t occupation, double expected) const
{
    const Occupation& own = m_survey.occupations[occupation];
    Finding finding = findingOn(m_survey, own.trip, Finding::Kind::Reading);
    finding.station = m_survey.stations[own.station].name;
    finding.limit = m_limits[occupation];
    finding.value = 0;
    finding.evidence = {.quantity = Text::tr("Reading minus expected, mGal")};
    const double centre = knownOr(expected, own.gravity);
    QStringList lines;
    for (std::size_t i = own.firstReading; i < own.endReading; ++i) {
        const ReducedReading& reading = m_survey.readings[i];
        if (reading.isExcluded)
            continue;
        const bool isOff = !reading.isKept && !(std::abs(reading.reduced - expected) <= finding.limit);
        finding.evidence.marks.push_back({reading.time, reading.reduced - centre, reading.error, {}, isOff});
        if (!isOff)
            continue;
        finding.remedy.push_back(editOf(Edit::Kind::SetAside, m_survey, i, i + 1));
        lines.append(formatInteger(reading.origin.line));
        finding.value =
            std::abs(reading.reduced - centre) > std::abs(finding.value) ? reading.reduced - centre : finding.value;
    }
    const bool rejectsAll = lines.size() == own.usedReadings;
    finding.effect = std::abs(rejectsAll ? finding.value : own.gravity - centre);
    finding.message =
        (rejectsAll ? Text::tr("The readings of station %1 at %2 disagree, each by up to %3 mGal, and nothing shows "
                               "which is right (%4, lines %5).")
                    : Text::tr("At station %1 at %2 some readings stand off by up to %3 mGal (%4, lines %5)."))
            .arg(finding.station, clockOf(own.time), fixed(std::abs(finding.value), 3),
                 m_survey.readings[own.firstReading].origin.file, listSome(lines, 6));
    if (std::abs(finding.value) > 1)
        finding.message += u' ' + Text::tr("The station's name may not have been changed after a move.");
    finding.remedyText = Text::tr("Rejects %1 of the occupation's %2 readings.")
                             .arg(formatInteger(lines.size()), formatInteger(own.usedReadings));
    identify(finding, m_survey, own.firstReading, own.endReading, "scatter");
    return finding;
}

std::vector<Finding> ScatterCheck::minorities() const
{
    std::vector<Finding> findings;
    for (const auto& [occupation, middle] : m_outvoted)
        findings.push_back(rejecting(occupation, middle));
    return findings;
}

std::vector<Finding> ScatterCheck::settledBy(const ScreeningAdjustment& model, const Survey& screened) const
{
    std::vector<Finding> findings;
    for (const std::size_t index : m_undecided) {
        const Occupation& occupation = screened.occupations[index];
        const bool hasSay = screened.stations[occupation.station].isControl();
        Finding finding = rejecting(index, hasSay ? occupation.gravity - model.gravityFrom(index) +
                                                        model.gravityOf(occupation.station)
                                                  : missing);
        findings.push_back(finding.remedy.empty() ? rejecting(index, missing) : std::move(finding));
    }
    return findings;
}

std::vector<Finding> checkTideColumns(const Survey& survey)
{
    std::map<std::pair<QString, double>, std::vector<std::size_t>> groups;
    for (std::size_t i = 0; i < survey.trips.size(); ++i) {
        const auto readings = survey.readingsOf(survey.trips[i]);
        if (const double hours = isKnown(readings.front().tide) ? shiftOfTideColumn(readings) : 0; hours != 0)
            groups[{readings.front().origin.file, hours}].push_back(i);
    }
    std::vector<Finding> findings;
    for (const auto& [key, trips] : groups)
        findings.push_back(wrongTideColumn(survey, trips, key.second));
    return findings;
}

std::vector<Finding> checkCalibration(const Survey& survey, const Meters& meters)
{
    std::vector<Finding> findings;
    QHash<QString, std::size_t> findingOfMeter;
    for (std::size_t i = 0; i < survey.trips.size(); ++i) {
        const Trip& trip = survey.trips[i];
        const auto readings = survey.readingsOf(trip);
        const auto first =
            std::ranges::find(readings, ReducedReading::Exclusion::Uncalibrated, &ReducedReading::exclusion);
        if (first == readings.end())
            continue;
        const Meter& meter = meterNamed(meters, trip.meter);
        if (first->isCounter && meter.dialTable.empty() && meter.scales.empty()) {
            if (findingOfMeter.contains(trip.meter)) {
                findings[findingOfMeter[trip.meter]].trips.push_back(i);
                continue;
            }
            findingOfMeter.insert(trip.meter, findings.size());
        }
        Finding& finding = findings.emplace_back(findingOn(survey, i, Finding::Kind::Dial));
        finding.station = first->station;
        finding.value = first->gravity;
        finding.unit = {};
        finding.message = Text::tr("%1: meter %2 cannot be used here, because %3. Such readings stay excluded until "
                                   "the meter's tables cover them.")
                              .arg(first->origin.text(), trip.meter, calibrationFault(*first, meter));
        finding.evidence = readingsEvidence(readings);
        identify(finding, survey, trip.firstReading, trip.endReading, "calibration");
    }
    return findings;
}

} // namespace isogal
