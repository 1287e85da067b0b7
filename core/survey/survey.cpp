#include "core/survey/survey.h"

#include <array>

namespace isogal {

double DriftCurve::term(std::size_t index, double time) const
{
    const double x = end > start ? 2 * (time - start) / (end - start) - 1 : 0;
    if (knots.empty() || index == 0)
        return std::array{x, (3 * x * x - 1) / 2, x * (5 * x * x - 3) / 2}.at(index);
    const double peak = knots[index - 1];
    const double foot =
        time < peak ? (index > 1 ? knots[index - 2] : start) : (index < knots.size() ? knots[index] : end);
    return std::max(0.0, (time - foot) / (peak - foot));
}

double DriftCurve::at(double time) const
{
    double sum = 0;
    for (std::size_t k = 0; k < coefficients.size(); ++k)
        sum += coefficients[k] * term(k, time);
    return sum;
}

double DriftCurve::rate() const
{
    return degree() > 0 ? (at(end) - at(start)) / (end - start) * secondsPerHour : missing;
}

std::span<const Occupation> Network::occupationsOf(const Trip& trip) const
{
    return std::span(occupations).subspan(trip.firstOccupation, trip.endOccupation - trip.firstOccupation);
}

double Network::zeroAt(const Occupation& occupation) const
{
    return levels[occupation.segment] + trips[occupation.trip].drift.at(occupation.time);
}

std::vector<AdjustedTie> Network::allTies() const
{
    std::vector<AdjustedTie> ties = tripTies;
    ties.insert(ties.end(), importedTies.begin(), importedTies.end());
    return ties;
}

void Network::countObservations()
{
    for (NetworkStation& station : stations)
        station.occupations = station.ties = 0;
    for (const Occupation& occupation : occupations)
        stations[occupation.station].occupations += occupation.isUsed() ? 1 : 0;
    for (const AdjustedTie& tie : importedTies) {
        for (const std::size_t end : {tie.fromStation, tie.toStation})
            stations[end].ties += tie.isExcluded ? 0 : 1;
    }
}

std::span<const ReducedReading> Survey::readingsOf(const Trip& trip) const
{
    return std::span(readings).subspan(trip.firstReading, trip.endReading - trip.firstReading);
}

std::span<const ReducedReading> Survey::readingsOf(const Occupation& occupation) const
{
    return std::span(readings).subspan(occupation.firstReading, occupation.endReading - occupation.firstReading);
}

} // namespace isogal
