#include "core/survey/survey.h"

#include "core/base/text.h"
#include "core/survey/corrections.h"
#include "core/survey/network.h"
#include "core/survey/trips.h"

namespace isogal {
namespace {

/// Lists every station that a reading, tie or datum names, and points the occupations and ties at them.
void collectStations(Survey& survey, const Observations& observations)
{
    QHash<QString, std::size_t> indices;
    for (const Occupation& occupation : survey.occupations)
        indices.insert(survey.readings[occupation.firstReading].station, 0);
    for (const Tie& tie : observations.ties) {
        indices.insert(tie.from, 0);
        indices.insert(tie.to, 0);
    }
    for (const Datum& datum : observations.datum)
        indices.insert(datum.station, 0);
    QStringList names = indices.keys();
    std::sort(names.begin(), names.end(), naturalLess);
    for (const QString& name : names) {
        indices[name] = survey.stations.size();
        survey.stations.push_back({.name = name});
    }

    for (Occupation& occupation : survey.occupations) {
        occupation.station = indices[survey.readings[occupation.firstReading].station];
        survey.stations[occupation.station].occupations += occupation.isUsed() ? 1 : 0;
    }
    for (const Tie& tie : observations.ties) {
        survey.ties.push_back({tie, indices[tie.from], indices[tie.to]});
        ++survey.stations[indices[tie.from]].ties;
        ++survey.stations[indices[tie.to]].ties;
    }
    for (const Datum& datum : observations.datum) {
        survey.stations[indices[datum.station]].datumGravity = datum.gravity;
        survey.stations[indices[datum.station]].datumSd = datum.sd;
    }
}

void warnOfStations(const Survey& survey, Feedback& feedback)
{
    QStringList unsolved;
    QStringList idleDatum;
    for (const NetworkStation& station : survey.stations) {
        if (station.level == NetworkStation::Level::Unsolved)
            unsolved.append(station.name);
        else if (station.occupations + station.ties == 0)
            idleDatum.append(station.name);
    }
    if (!survey.referenceStation.isEmpty())
        feedback.warn(Text::tr("No datum: gravity is relative to the first station, %1. Enter a base station's gravity "
                               "or import a datum table.")
                          .arg(survey.referenceStation));
    feedback.warnOf(Text::tr("Datum stations that match no reading or tie"), idleDatum);
    feedback.warnOf(Text::tr("Stations left without gravity, as no usable reading connects them to the datum"),
                    unsolved);
}

void warnOfTrips(const Survey& survey, const SurveyOptions& options, Feedback& feedback)
{
    QStringList idle;
    QStringList assumed;
    QStringList lowered;
    for (const Trip& trip : survey.trips) {
        if (trip.state == Trip::State::TiesNothing)
            idle.append(trip.name);
        else if (trip.state == Trip::State::DriftAssumed)
            assumed.append(trip.name);
        else if (trip.drift.degree() < options.driftDegree)
            lowered.append(trip.name);
    }
    feedback.warnOf(Text::tr("Trips with fewer than two usable occupations, which tie nothing and change no result"),
                    idle);
    feedback.warnOf(Text::tr("Trips that do not close, whose drift is taken as 0 ± %1 mGal/h")
                        .arg(compact(options.assumedDriftSd * secondsPerHour)),
                    assumed);
    feedback.warnOf(
        Text::tr("Trips with too few repeats for drift of degree %1, which got a lower one").arg(options.driftDegree),
        lowered);
}

void warnOfMisfit(const Survey& survey, Feedback& feedback)
{
    constexpr double tolerableSigma0 = 3;
    if (!(survey.sigma0 > tolerableSigma0))
        return;
    QString message = Text::tr("The network misfits by %1 times the stated errors.").arg(fixed(survey.sigma0, 1));
    const auto severity = [](const Occupation& occupation) {
        return occupation.isChecked() ? square(occupation.residual / occupation.sd) / occupation.redundancy : 0;
    };
    const auto worst = std::ranges::max_element(survey.occupations, {}, severity);
    if (worst != survey.occupations.end() && worst->isChecked())
        message += u' ' + Text::tr("Check the datum, and station %1 in trip %2, which is off by %3 mGal.")
                              .arg(survey.stations[worst->station].name, survey.trips[worst->trip].name,
                                   fixed(worst->residual, 3));
    feedback.warn(message);
}

} // namespace

double DriftCurve::term(std::size_t degree, double time) const
{
    const double x = end > start ? 2 * (time - start) / (end - start) - 1 : 0;
    const std::array legendre{1.0, x, (3 * x * x - 1) / 2, x * (5 * x * x - 3) / 2};
    return legendre.at(degree);
}

double DriftCurve::at(double time) const
{
    double sum = coefficients.empty() ? missing : 0;
    for (std::size_t k = 0; k < coefficients.size(); ++k)
        sum += coefficients[k] * term(k, time);
    return sum;
}

double DriftCurve::rate() const
{
    return degree() > 0 ? (at(end) - at(start)) / (end - start) * secondsPerHour : missing;
}

std::span<const Occupation> Survey::occupationsOf(const Trip& trip) const
{
    return std::span(occupations).subspan(trip.firstOccupation, trip.endOccupation - trip.firstOccupation);
}

std::span<const ReducedReading> Survey::readingsOf(const Trip& trip) const
{
    return std::span(readings).subspan(trip.firstReading, trip.endReading - trip.firstReading);
}

std::span<const ReducedReading> Survey::readingsOf(const Occupation& occupation) const
{
    return std::span(readings).subspan(occupation.firstReading, occupation.endReading - occupation.firstReading);
}

Survey processSurvey(const Observations& observations, const QHash<QString, Point>& positions,
                     const SurveyOptions& options, Feedback& feedback)
{
    Survey survey;
    feedback.begin(Text::tr("Trips"));
    survey.readings = reduceReadings(observations.readings, positions, options, feedback);
    groupIntoTrips(survey, options, feedback);
    collectStations(survey, observations);
    feedback.begin(Text::tr("Adjustment"));
    adjustNetwork(survey, options, feedback);
    warnOfStations(survey, feedback);
    warnOfTrips(survey, options, feedback);
    warnOfMisfit(survey, feedback);
    return survey;
}

} // namespace isogal
