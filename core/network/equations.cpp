#include "core/network/equations.h"

#include "core/base/statistics.h"

#include <QHash>

namespace isogal {
namespace {

/// The times between a trip's ends at which it returns to its first station or visits the datum.
std::vector<double> knotsOf(const Network& network, const Trip& trip, const DriftCurve& span)
{
    constexpr double leastGap = 60; // s
    std::vector<double> knots;
    std::optional<std::size_t> opening;
    for (const Occupation& occupation : network.occupationsOf(trip)) {
        if (!occupation.isUsed())
            continue;
        opening = opening.value_or(occupation.station);
        const bool isBase = occupation.station == opening || isKnown(network.stations[occupation.station].datumGravity);
        if (isBase && occupation.time > (knots.empty() ? span.start : knots.back()) + leastGap &&
            occupation.time < span.end - leastGap)
            knots.push_back(occupation.time);
    }
    return knots;
}

} // namespace

Equations::Equations(const Network& observed, const SurveyOptions& chosen)
    : network(observed), options(chosen), start(connectNetwork(observed))
{
    groupTrips();
    QHash<QString, std::size_t> indices;
    for (const Trip& trip : network.trips) {
        const std::size_t index = *indices.insert(trip.meter, indices.value(trip.meter, scales.size()));
        if (index == scales.size())
            scales.push_back({.meter = trip.meter, .isHeld = !options.estimatesScales});
        scaleOfTrip.push_back(index);
        double reference = missing;
        for (const Occupation& occupation : network.occupationsOf(trip)) {
            reference = occupation.isUsed() ? knownOr(reference, occupation.gravity) : reference;
            scales[index].occupations += occupation.isUsed() ? 1 : 0;
        }
        m_tripReference.push_back(reference);
    }
}

void Equations::groupTrips()
{
    QHash<QString, std::size_t> shared;
    std::vector<std::vector<double>> errors;
    for (const Trip& trip : network.trips) {
        const bool shares = options.isDriftPerMeter && !trip.hasOwnDrift && !trip.wantedDrift.isPiecewise;
        const std::size_t index =
            shares ? *shared.insert(trip.meter, shared.value(trip.meter, groups.size())) : groups.size();
        groupOfTrip.push_back(index);
        groups.resize(std::max(groups.size(), index + 1));
        errors.resize(groups.size());
        DriftGroup& group = groups[index];
        for (const Occupation& occupation : network.occupationsOf(trip)) {
            if (!occupation.isUsed())
                continue;
            errors[index].push_back(occupation.sd);
            group.shape.start = std::fmin(group.shape.start, occupation.time);
            group.shape.end = std::fmax(group.shape.end, occupation.time);
        }
        if (trip.wantedDrift.isPiecewise)
            group.shape.knots = knotsOf(network, trip, group.shape);
        const int degree = std::min(trip.wantedDrift.degree, static_cast<int>(errors[index].size()) - 1);
        group.terms = group.shape.end > group.shape.start ? degree + static_cast<int>(group.shape.knots.size()) : 0;
    }
    for (std::size_t index = 0; index < groups.size(); ++index)
        groups[index].typicalSd = median(errors[index]);
}

bool Equations::isLeaf(std::size_t station) const
{
    return network.stations[station].occupations == 1 && !network.stations[station].isControl() &&
           !start.isHeld[station];
}

LeastSquares Equations::numberUnknowns(bool withLevels, bool withLeaves)
{
    LeastSquares system;
    stationUnknown.clear();
    levelUnknown.clear();
    for (std::size_t i = 0; i < network.stations.size(); ++i)
        stationUnknown.push_back(isKnown(start.stationGravity[i]) && !start.isHeld[i] && (withLeaves || !isLeaf(i))
                                     ? system.addUnknowns()
                                     : none);
    for (const double level : start.segmentLevel)
        levelUnknown.push_back(withLevels && isKnown(level) ? system.addUnknowns() : none);
    for (DriftGroup& group : groups)
        group.firstUnknown = system.addUnknowns(group.terms);
    for (ScaleUnknown& scale : scales)
        scale.unknown = scale.isHeld ? none : system.addUnknowns();
    return system;
}

void Equations::addStation(Terms& terms, std::size_t station, double sign) const
{
    if (stationUnknown[station] != none)
        terms.push_back({stationUnknown[station], sign});
}

double Equations::scaleLever(const Occupation& occupation) const
{
    return occupation.gravity - m_tripReference[occupation.trip];
}

Equations::Equation Equations::of(const Occupation& occupation) const
{
    Equation equation{{},
                      occupation.gravity - start.stationGravity[occupation.station] -
                          start.segmentLevel[occupation.segment],
                      occupation.sd};
    addStation(equation.terms, occupation.station, 1);
    if (levelUnknown[occupation.segment] != none)
        equation.terms.push_back({levelUnknown[occupation.segment], 1});
    const DriftGroup& group = groups[groupOfTrip[occupation.trip]];
    for (int k = 0; k < group.terms; ++k)
        equation.terms.push_back({group.firstUnknown + k, group.shape.term(k, occupation.time)});
    if (const ScaleUnknown& scale = scales[scaleOfTrip[occupation.trip]]; !scale.isHeld)
        equation.terms.push_back({scale.unknown, -scaleLever(occupation)});
    return equation;
}

double Equations::tieSd(double ownSd, double hours) const
{
    const double nominal = std::sqrt(2) * options.nominalSd();
    if (options.weights == SurveyOptions::Weights::Time)
        return nominal * std::sqrt(std::max(knownOr(hours, 1), 1.0 / 60));
    return ownSd > 0 && options.weights != SurveyOptions::Weights::Equal ? ownSd : nominal;
}

Equations::Equation Equations::between(const Occupation& from, const Occupation& to) const
{
    Equation equation = of(to);
    const Equation earlier = of(from);
    equation.observed -= earlier.observed;
    equation.sd = tieSd(std::hypot(from.sd, to.sd), (to.time - from.time) / secondsPerHour);
    for (const LeastSquares::Term& term : earlier.terms) {
        if (const auto same = std::ranges::find(equation.terms, term.unknown, &LeastSquares::Term::unknown);
            same != equation.terms.end())
            same->coefficient -= term.coefficient;
        else
            equation.terms.push_back({term.unknown, -term.coefficient});
    }
    return equation;
}

Equations::Equation Equations::of(const AdjustedTie& imported) const
{
    const double expected = start.stationGravity[imported.toStation] - start.stationGravity[imported.fromStation];
    Equation equation{{}, imported.difference - expected, tieSd(imported.sd, imported.hours)};
    addStation(equation.terms, imported.toStation, 1);
    addStation(equation.terms, imported.fromStation, -1);
    return equation;
}

} // namespace isogal
