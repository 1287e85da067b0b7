#include "core/review/screeningadjustment.h"

#include "core/base/distributions.h"
#include "core/base/statistics.h"

namespace isogal {
namespace {

constexpr double muting = 1e4;      // times the error of an equation that is not believed
constexpr double curvatureSd = 0.1; // mGal, of each term of a drift beyond the first
constexpr double fewestFreedom = 4; // the stated errors make up for what is missing of these

SurveyOptions forTesting(SurveyOptions options)
{
    options.isDriftPerMeter = false;
    options.estimatesScales = true;
    return options;
}

Network controlsOnly(const Survey& survey, const SurveyOptions& options)
{
    Network network{survey.occupations, survey.trips, survey.importedTies, survey.stations, survey.levels, {}, {}, {}};
    for (Occupation& occupation : network.occupations)
        occupation.usedReadings *= network.stations[occupation.station].isControl() ? 1 : 0;
    // Piecewise drift would pass through a bad base reading and hide it.
    for (Trip& trip : network.trips)
        trip.wantedDrift = {trip.wantedDrift.isPiecewise ? 2 : std::max(1, trip.wantedDrift.degree), false};
    for (NetworkStation& station : network.stations)
        station.datumSd = isKnown(station.datumGravity) ? std::max(station.datumSd, options.nominalSd()) : missing;
    network.countObservations();
    return network;
}

} // namespace

ScreeningAdjustment::ScreeningAdjustment(const Survey& survey, const Meters& meters, const SurveyOptions& options,
                                         const std::vector<std::size_t>& doubtful)
    : m_survey(survey), m_options(forTesting(options)), m_network(controlsOnly(survey, options)),
      m_equations(m_network, m_options), m_controls(survey.trips.size()), m_driftEquations(survey.trips.size()),
      m_scaleSd(options.estimatesScales ? 3e-3 : 3e-4)
{
    for (const ScaleUnknown& scale : m_equations.scales)
        m_usualDrift.push_back(
            {0, std::fmax(options.assumedDriftSd * secondsPerHour, meterNamed(meters, scale.meter).driftLimit / 3)});
    listSources(doubtful);

    // No meter repeats to better than this, though synthetic readings may.
    constexpr double leastError = 0.002;
    std::vector<double> errors;
    static_cast<void>(m_equations.numberUnknowns(true));
    for (const Source& source : m_sources) {
        if (source.type == Source::Type::Occupation || source.type == Source::Type::Tie)
            errors.push_back(equationOf(source).sd);
    }
    m_leastScale = knownOr(std::min(1.0, leastError / median(errors)), 1);
}

void ScreeningAdjustment::listSources(const std::vector<std::size_t>& doubtful)
{
    using enum Source::Type;
    for (std::size_t i = 0; i < m_network.occupations.size(); ++i) {
        if (!m_network.occupations[i].isUsed())
            continue;
        const bool isDoubtful = std::ranges::binary_search(doubtful, i);
        if (!isDoubtful)
            m_controls[m_network.occupations[i].trip].push_back(m_sources.size());
        m_sources.push_back({Occupation, i, isDoubtful});
    }
    for (std::size_t i = 0; i < m_network.trips.size(); ++i) {
        if (m_equations.groups[i].terms > 0) {
            m_driftEquations[i] = m_sources.size();
            m_sources.push_back({Drift, i});
        }
    }
    for (std::size_t i = 0; i < m_network.importedTies.size(); ++i) {
        if (!m_network.importedTies[i].isExcluded)
            m_sources.push_back({Tie, i});
    }
    for (std::size_t i = 0; i < m_network.stations.size(); ++i) {
        if (isKnown(m_network.stations[i].datumGravity))
            m_sources.push_back({Datum, i});
    }
    for (const Source& source : m_sources)
        m_isDoubtful.push_back(source.isMuted);
}

Equations::Equation ScreeningAdjustment::equationOf(const Source& source) const
{
    if (source.type == Source::Type::Occupation)
        return m_equations.of(m_network.occupations[source.index]);
    if (source.type == Source::Type::Tie)
        return m_equations.of(m_network.importedTies[source.index]);
    if (source.type == Source::Type::Datum)
        return {{{m_equations.stationUnknown[source.index], 1}}, 0, m_network.stations[source.index].datumSd};
    // In mGal over the whole trip, which is twice the first coefficient.
    const UsualDrift& usual = usualDriftOf(source.index);
    const double hours = controlledHours(source.index);
    return {
        {{m_equations.groups[source.index].firstUnknown, 2}}, usual.rate * hours, usual.spread * hours / m_priorScale};
}

void ScreeningAdjustment::solve(const std::vector<Suspect>& suspects, const std::vector<std::size_t>& mutedTrips,
                                Feedback& feedback)
{
    if (m_solution.factorisation) {
        measureUsualDrift();
        m_priorScale = std::min(scale(), m_robustScale);
    }
    for (std::size_t k = 0; k < m_sources.size(); ++k)
        m_sources[k].isMuted = m_isDoubtful[k];
    for (const std::size_t trip : mutedTrips) {
        for (const std::size_t equation : m_controls[trip])
            m_sources[equation].isMuted = true;
    }

    m_system = m_equations.numberUnknowns(true);
    m_firstSuspect = m_system.addUnknowns(static_cast<int>(suspects.size()));
    std::multimap<std::size_t, LeastSquares::Term> suspectTerms;
    for (int i = 0; i < std::ssize(suspects); ++i) {
        for (const auto& [equation, share] : suspects[i].pattern)
            suspectTerms.insert({equation, {m_firstSuspect + i, share}});
    }
    for (std::size_t k = 0; k < m_sources.size(); ++k) {
        Equations::Equation equation = equationOf(m_sources[k]);
        for (auto [term, end] = suspectTerms.equal_range(k); term != end; ++term)
            equation.terms.push_back(term->second);
        m_system.addEquation(equation.terms, equation.observed, equation.sd * (m_sources[k].isMuted ? muting : 1));
    }
    const auto expect = [this](int unknown, double sd) {
        m_system.addEquation(std::array{LeastSquares::Term{unknown, 1}}, 0, sd);
    };
    for (const DriftGroup& group : m_equations.groups) {
        for (int k = 1; k < group.terms; ++k)
            expect(group.firstUnknown + k, curvatureSd / m_priorScale);
    }
    for (std::size_t i = 0; i < m_equations.scales.size(); ++i)
        m_system.addEquation(std::array{LeastSquares::Term{m_equations.scales[i].unknown, 1}},
                             m_holdsScales ? m_scales[i].factor - 1 : 0,
                             m_holdsScales ? 1e-9 : m_scaleSd / m_priorScale);
    // Keeps the system solvable should two suspects come to mean the same.
    for (int i = 0; i < std::ssize(suspects); ++i)
        expect(m_firstSuspect + i, 1e4);
    m_solution = m_system.solve(feedback);
    measureMisfit();
    if (m_holdsScales)
        return;
    m_scales.clear();
    for (const ScaleUnknown& meter : m_equations.scales)
        m_scales.push_back({meter.meter, 1 + m_solution.values[meter.unknown],
                            scale() * std::sqrt(m_solution.variances[meter.unknown])});
}

void ScreeningAdjustment::measureMisfit()
{
    std::vector<double> sizes;
    m_squares = m_freedom = m_driftFreedom = 0;
    for (std::size_t k = 0; k < m_sources.size(); ++k) {
        m_driftFreedom += m_sources[k].type == Source::Type::Drift ? redundancy(k) : 0;
        if (m_sources[k].isMuted || m_sources[k].type == Source::Type::Drift)
            continue;
        m_squares += m_system.weightOf(k) * square(residual(k));
        m_freedom += redundancy(k);
        if (redundancy(k) > 0.05)
            sizes.push_back(std::abs(quickTrial(k).statistic()));
    }
    constexpr double medianOfNormal = 0.6745;
    m_checked = static_cast<double>(sizes.size());
    m_robustScale =
        m_freedom > 2 * fewestFreedom ? std::max(median(sizes) / medianOfNormal, m_leastScale) : std::min(scale(), 1.0);
}

void ScreeningAdjustment::measureUsualDrift()
{
    constexpr std::size_t enoughTrips = 6;
    constexpr double leastSpread = 0.005; // mGal/h
    std::vector<std::vector<double>> rates(m_usualDrift.size());
    for (std::size_t trip = 0; trip < m_driftEquations.size(); ++trip) {
        // The rate that the trip's repeats alone would give.
        if (const auto k = m_driftEquations[trip]; k && redundancy(*k) > 0.5)
            rates[m_equations.scaleOfTrip[trip]].push_back(usualDriftOf(trip).rate -
                                                           quickTrial(*k).size / controlledHours(trip));
    }
    for (std::size_t meter = 0; meter < rates.size(); ++meter) {
        if (rates[meter].size() < enoughTrips / 2)
            continue;
        UsualDrift& usual = m_usualDrift[meter];
        usual.rate = median(rates[meter]);
        for (double& rate : rates[meter])
            rate = std::abs(rate - usual.rate);
        // A little wider than a normal law with this median deviation: real drift has long tails.
        if (rates[meter].size() >= enoughTrips)
            usual = {usual.rate, std::max(1.15 * 1.4826 * median(rates[meter]), leastSpread), true};
    }
}

double ScreeningAdjustment::scale(double without) const
{
    const double freedom = std::max(0.0, m_freedom - (without > 0 ? 1 : 0));
    const double stated = std::max(0.0, fewestFreedom - freedom);
    return std::max(std::sqrt((std::max(0.0, m_squares - without) + stated) / (freedom + stated)), m_leastScale);
}

double ScreeningAdjustment::criticalValue() const
{
    // Where trips have no repeats, their drift rates are all that is tested.
    return studentLimit(std::max({m_freedom, m_driftFreedom, fewestFreedom}),
                        chancePerTest(std::max(m_checked, m_driftFreedom)));
}

ScreeningAdjustment::Trial ScreeningAdjustment::quickTrial(std::size_t equation) const
{
    if (redundancy(equation) < 1e-4)
        return {};
    return {residual(equation) / redundancy(equation), m_system.weightOf(equation) * redundancy(equation)};
}

ScreeningAdjustment::Trial ScreeningAdjustment::trial(const Suspect& suspect) const
{
    Equations::Terms pull;
    double misfit = 0;
    double total = 0;
    for (const auto& [equation, share] : suspect.pattern) {
        const double weighted = m_system.weightOf(equation) * share;
        misfit += weighted * residual(equation);
        total += weighted * share;
        for (const LeastSquares::Term& term : m_system.termsOf(equation))
            pull.push_back({term.unknown, weighted * term.coefficient});
    }
    LeastSquares::Sparse whitened = m_solution.whitened(pull);
    const double weight = total - LeastSquares::dot(whitened, whitened);
    return weight > 1e-4 * total ? Trial{misfit / weight, weight, std::move(whitened)} : Trial();
}

double ScreeningAdjustment::correlation(const Suspect& a, const Trial& ofA, const Suspect& b, const Trial& ofB) const
{
    double shared = 0;
    for (const auto& [equation, share] : a.pattern) {
        for (const auto& [other, otherShare] : b.pattern)
            shared += equation == other ? m_system.weightOf(equation) * share * otherShare : 0;
    }
    return (shared - LeastSquares::dot(ofA.whitened, ofB.whitened)) / std::sqrt(ofA.weight * ofB.weight);
}

double ScreeningAdjustment::zeroAt(const Occupation& occupation, const std::vector<double>& values) const
{
    const int level = m_equations.levelUnknown[occupation.segment];
    if (level == Equations::none)
        return missing;
    const DriftGroup& group = m_equations.groups[occupation.trip];
    double zero = values[level] - values[m_equations.scales[m_equations.scaleOfTrip[occupation.trip]].unknown] *
                                      m_equations.scaleLever(occupation);
    for (int k = 0; k < group.terms; ++k)
        zero += values[group.firstUnknown + k] * group.shape.term(k, occupation.time);
    return zero;
}

std::vector<double> ScreeningAdjustment::effects(const std::function<double(std::size_t, std::size_t)>& share) const
{
    // Holding a suspect's unknown at 0 moves every other one by its covariance with it.
    Equations::Terms holds;
    for (int unknown = m_firstSuspect; unknown < std::ssize(m_solution.values); ++unknown)
        holds.push_back({unknown, -m_solution.values[unknown] / m_solution.variances[unknown]});
    constexpr std::size_t batchSize = 16; // bounds the memory
    std::vector<double> result;
    while (result.size() < holds.size()) {
        const auto batch = std::span(holds).subspan(result.size(), std::min(batchSize, holds.size() - result.size()));
        for (const std::vector<double>& shifts : m_solution.inverseColumns(batch)) {
            const std::size_t suspect = result.size();
            double effect = 0;
            for (const int unknown : m_equations.stationUnknown)
                effect = unknown == Equations::none ? effect : std::max(effect, std::abs(shifts[unknown]));
            for (std::size_t i = 0; i < m_survey.occupations.size(); ++i) {
                if (m_survey.occupations[i].isUsed() && !m_network.occupations[i].isUsed())
                    effect = std::fmax(effect, std::abs(sizeOf(suspect) * share(suspect, i) -
                                                        zeroAt(m_survey.occupations[i], shifts)));
            }
            result.push_back(effect);
        }
    }
    return result;
}

double ScreeningAdjustment::gravityOf(std::size_t station) const
{
    const int unknown = m_equations.stationUnknown[station];
    return m_equations.start.stationGravity[station] + (unknown == Equations::none ? 0 : m_solution.values[unknown]);
}

double ScreeningAdjustment::gravityFrom(std::size_t occupation) const
{
    const Occupation& own = m_survey.occupations[occupation];
    return own.gravity - m_equations.start.segmentLevel[own.segment] - zeroAt(own, m_solution.values);
}

double ScreeningAdjustment::driftAt(std::size_t trip, double time) const
{
    const DriftGroup& group = m_equations.groups[trip];
    DriftCurve curve = group.shape;
    const auto first = m_solution.values.begin() + group.firstUnknown;
    curve.coefficients.assign(first, first + group.terms);
    return curve.at(time) - curve.at(curve.start);
}

double ScreeningAdjustment::controlledHours(std::size_t trip) const
{
    return (m_equations.groups[trip].shape.end - m_equations.groups[trip].shape.start) / secondsPerHour;
}

} // namespace isogal
