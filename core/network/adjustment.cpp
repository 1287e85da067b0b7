#include "core/network/adjustment.h"

#include "core/base/statistics.h"
#include "core/network/equations.h"

namespace isogal {
namespace {

// In a trial solution every drift coefficient is observed as 0 with a huge error. One that then stays very uncertain
// is not determined by the data. Both figures are multiples of the trip's typical occupation error.
constexpr double trialPrior = 1e4;
constexpr double undetermined = 30;
// The same for a scale factor.
constexpr double trialScalePrior = 1;
constexpr double undeterminedScale = 0.003;

class Adjustment {
public:
    Adjustment(Network& network, const SurveyOptions& options)
        : m_network(network), m_options(options), m_equations(network, options)
    {
    }

    void run(Feedback& feedback)
    {
        listTripTies();
        for (bool isSettled = false; !isSettled;) {
            const LeastSquares::Solution trial = system(true).solve(feedback);
            isSettled = !holdUndeterminedScale(trial) && !simplifyUndeterminedDrift(trial);
        }
        feedback.advance(0.5);
        m_solution = system(false).solve(feedback);
        m_network.referenceStation = m_equations.start.referenceStation;
        m_network.degreesOfFreedom = m_solution.degreesOfFreedom;
        m_network.observations = static_cast<int>(m_solution.residuals.size());
        m_network.sigma0 = m_solution.degreesOfFreedom > 0
                               ? std::sqrt(m_solution.weightedSquares / m_solution.degreesOfFreedom)
                               : missing;
        m_errorScale = errorScale();
        storeStations();
        storeScales();
        storeDrift();
        storeFits();
        for (Trip& trip : m_network.trips)
            judge(trip);
    }

private:
    void listTripTies()
    {
        m_network.tripTies.clear();
        const std::vector<Occupation>& occupations = m_network.occupations;
        m_network.tripTies.reserve(occupations.size());
        std::optional<std::size_t> from;
        for (std::size_t to = 0; to < occupations.size(); ++to) {
            if (!occupations[to].isUsed())
                continue;
            if (from && occupations[*from].segment == occupations[to].segment) {
                const Occupation& a = occupations[*from];
                const Occupation& b = occupations[to];
                const Tie tie{m_network.stations[a.station].name,
                              m_network.stations[b.station].name,
                              missing,
                              std::hypot(a.sd, b.sd),
                              {},
                              (b.time - a.time) / secondsPerHour};
                m_network.tripTies.push_back({tie, {}, a.station, b.station, b.trip, *from, to});
            }
            from = to;
        }
    }

    /// Observations come first, and m_fits says where the fit of each goes.
    LeastSquares system(bool isTrial)
    {
        LeastSquares result = m_equations.numberUnknowns(!m_options.adjustsTies, !isTrial || m_options.adjustsTies);
        m_fits.clear();
        const auto observe = [&](const Equations::Equation& equation, Fit& fit) {
            result.addEquation(equation.terms, equation.observed, equation.sd);
            m_fits.emplace_back(&fit, equation.sd);
        };
        const auto expect = [&result](int unknown, double sd) {
            result.addEquation(std::array{LeastSquares::Term{unknown, 1}}, 0, sd);
        };
        for (Occupation& occupation : m_network.occupations) {
            if (occupation.isUsed() && !m_options.adjustsTies && !(isTrial && m_equations.isLeaf(occupation.station)))
                observe(m_equations.of(occupation), occupation);
        }
        for (AdjustedTie& tie : m_network.tripTies) {
            if (m_options.adjustsTies)
                observe(m_equations.between(m_network.occupations[tie.fromOccupation],
                                            m_network.occupations[tie.toOccupation]),
                        tie);
        }
        for (AdjustedTie& tie : m_network.importedTies) {
            if (!tie.isExcluded) {
                observe(m_equations.of(tie), tie);
                tie.sd = tie.sd > 0 ? tie.sd : m_fits.back().second;
            }
        }
        for (std::size_t i = 0; i < m_network.stations.size(); ++i) {
            if (m_network.stations[i].datumSd > 0)
                expect(m_equations.stationUnknown[i], m_network.stations[i].datumSd);
        }
        for (const DriftGroup& group : m_equations.groups) {
            const double assumed = m_options.assumedDriftSd * (group.shape.end - group.shape.start) / 2;
            for (int k = 0; k < group.terms && (isTrial || group.isRateAssumed); ++k)
                expect(group.firstUnknown + k, group.isRateAssumed ? assumed : trialPrior * group.typicalSd);
        }
        for (const ScaleUnknown& scale : m_equations.scales) {
            if (isTrial && !scale.isHeld)
                expect(scale.unknown, trialScalePrior);
        }
        return result;
    }

    /// One at a time, the busiest meter first: holding it may be all that the others need.
    bool holdUndeterminedScale(const LeastSquares::Solution& trial)
    {
        ScaleUnknown* busiest = nullptr;
        // With every scale free and one datum, a survey shrunk to a point would fit perfectly.
        const auto anchors = std::ranges::count_if(
            m_network.stations, [](const NetworkStation& s) { return isKnown(s.datumGravity) && s.occupations > 0; });
        const bool floats = anchors < 2 && m_network.importedTies.empty() &&
                            std::ranges::none_of(m_equations.scales, &ScaleUnknown::isHeld);
        for (ScaleUnknown& scale : m_equations.scales) {
            if (!scale.isHeld && (floats || trial.variances[scale.unknown] > square(undeterminedScale)) &&
                (!busiest || scale.occupations > busiest->occupations))
                busiest = &scale;
        }
        if (busiest)
            busiest->isHeld = true;
        return busiest != nullptr;
    }

    /// Takes one step on the curves with most terms only: their doubt may be all that unsettles the others.
    bool simplifyUndeterminedDrift(const LeastSquares::Solution& trial)
    {
        std::vector<DriftGroup*> doubtful;
        int most = 0;
        for (DriftGroup& group : m_equations.groups) {
            const auto variances = std::span(trial.variances).subspan(group.firstUnknown, group.terms);
            // A curve over a whole season swings more than one over a day.
            const double days = std::max(1.0, (group.shape.end - group.shape.start) / secondsPerDay);
            if (!group.isRateAssumed && group.terms > 0 &&
                std::ranges::max(variances) >
                    square(std::min(undetermined * days, trialPrior / 10) * group.typicalSd)) {
                doubtful.push_back(&group);
                most = std::max(most, group.terms);
            }
        }
        for (DriftGroup* group : doubtful) {
            if (most == 1) {
                group->isRateAssumed = true;
            } else if (group->terms == most) {
                --group->terms;
                if (!group->shape.knots.empty())
                    group->shape.knots.pop_back();
            }
        }
        return most > 1;
    }

    /// A small misfit must not shrink the errors where it is luck, with few degrees of freedom, or where the errors
    /// hold an assumed drift, of which the misfit knows nothing.
    [[nodiscard]] double errorScale() const
    {
        constexpr int enoughFreedom = 5;
        const double sigma0 = knownOr(m_network.sigma0, 1);
        const bool mayShrink = m_network.degreesOfFreedom >= enoughFreedom &&
                               std::ranges::none_of(m_equations.groups, &DriftGroup::isRateAssumed);
        return mayShrink ? sigma0 : std::max(sigma0, 1.0);
    }

    [[nodiscard]] double valueOf(int unknown) const
    {
        return unknown == Equations::none ? 0 : m_solution.values[unknown];
    }
    [[nodiscard]] double errorOf(int unknown) const
    {
        return unknown == Equations::none ? 0 : m_errorScale * std::sqrt(m_solution.variances[unknown]);
    }
    /// Also for a station with no datum to reach.
    [[nodiscard]] double gravityOf(std::size_t station) const
    {
        return m_equations.start.stationGravity[station] + valueOf(m_equations.stationUnknown[station]);
    }

    void storeStations()
    {
        for (std::size_t i = 0; i < m_network.stations.size(); ++i) {
            NetworkStation& station = m_network.stations[i];
            station.level = m_equations.start.level[i];
            station.part = m_equations.start.part[i];
            const bool isSolved = station.level != NetworkStation::Level::Unsolved;
            station.gravity = isSolved ? gravityOf(i) : missing;
            station.sd = isSolved ? errorOf(m_equations.stationUnknown[i]) : missing;
        }
    }

    void storeScales()
    {
        m_network.scales.clear();
        if (!m_options.estimatesScales)
            return;
        for (const ScaleUnknown& scale : m_equations.scales)
            m_network.scales.push_back(
                {scale.meter, 1 + valueOf(scale.unknown), scale.isHeld ? missing : errorOf(scale.unknown)});
        for (Occupation& occupation : m_network.occupations)
            occupation.gravity += valueOf(m_equations.scales[m_equations.scaleOfTrip[occupation.trip]].unknown) *
                                  m_equations.scaleLever(occupation);
    }

    void storeDrift()
    {
        for (std::size_t i = 0; i < m_network.trips.size(); ++i) {
            Trip& trip = m_network.trips[i];
            const DriftGroup& group = m_equations.groups[m_equations.groupOfTrip[i]];
            const auto first = m_solution.values.begin() + group.firstUnknown;
            trip.drift = group.shape;
            trip.drift.coefficients.assign(first, first + group.terms);
            trip.driftRateSd = trip.drift.degree() == 1 ? errorOf(group.firstUnknown) * 2 * secondsPerHour /
                                                              (trip.drift.end - trip.drift.start)
                                                        : missing;
            trip.state = group.isRateAssumed ? Trip::State::DriftAssumed : Trip::State::Checked;
        }
        // The weighted mean is what the adjustment of readings solves for, and serves that of ties as well.
        std::vector<double> weights(m_network.levels.size());
        std::vector<double> sums(m_network.levels.size());
        for (const Occupation& occupation : m_network.occupations) {
            if (occupation.isUsed()) {
                const double level = occupation.gravity - gravityOf(occupation.station) -
                                     m_network.trips[occupation.trip].drift.at(occupation.time);
                weights[occupation.segment] += 1 / square(occupation.sd);
                sums[occupation.segment] +=
                    (level - m_equations.start.segmentLevel[occupation.segment]) / square(occupation.sd);
            }
        }
        for (std::size_t i = 0; i < sums.size(); ++i)
            m_network.levels[i] = weights[i] > 0 ? m_equations.start.segmentLevel[i] + sums[i] / weights[i] : missing;
    }

    /// Whichever of occupations and ties was not adjusted gets its residuals from the other.
    void storeFits()
    {
        for (std::size_t k = 0; k < m_fits.size(); ++k) {
            const auto [fit, sd] = m_fits[k];
            *fit = {m_solution.residuals[k], m_solution.redundancies[k]};
            if (fit->isChecked() && m_network.sigma0 > 1e-6)
                fit->tau = fit->residual / (sd * std::sqrt(fit->redundancy) * m_network.sigma0);
        }
        for (Occupation& occupation : m_network.occupations) {
            if (occupation.isUsed() && m_options.adjustsTies)
                static_cast<Fit&>(occupation) = {
                    occupation.gravity - gravityOf(occupation.station) - m_network.zeroAt(occupation), 0};
        }
        for (AdjustedTie& tie : m_network.tripTies) {
            Occupation& from = m_network.occupations[tie.fromOccupation];
            Occupation& to = m_network.occupations[tie.toOccupation];
            tie.difference = to.gravity - m_network.zeroAt(to) - from.gravity + m_network.zeroAt(from);
            if (m_options.adjustsTies) {
                from.redundancy += tie.redundancy / 2;
                to.redundancy += tie.redundancy / 2;
            } else {
                static_cast<Fit&>(tie) = {to.residual - from.residual, std::min(from.redundancy, to.redundancy)};
            }
        }
        for (AdjustedTie& tie : m_network.importedTies) {
            if (tie.isExcluded)
                tie.residual = tie.difference - m_network.stations[tie.toStation].gravity +
                               m_network.stations[tie.fromStation].gravity;
        }
    }

    void judge(Trip& trip) const
    {
        std::vector<double> residuals;
        int used = 0;
        bool isConnected = false;
        trip.redundancy = 0;
        for (const Occupation& occupation : m_network.occupationsOf(trip)) {
            if (!occupation.isUsed())
                continue;
            ++used;
            trip.redundancy += occupation.redundancy;
            isConnected =
                isConnected || m_network.stations[occupation.station].level != NetworkStation::Level::Unsolved;
            if (occupation.isChecked())
                residuals.push_back(occupation.residual);
        }
        trip.rmsResidual = rootMeanSquare(residuals);
        if (used < 2)
            trip.state = Trip::State::TiesNothing;
        else if (!isConnected)
            trip.state = Trip::State::Unconnected;
        else if (trip.state == Trip::State::Checked && residuals.empty())
            trip.state = Trip::State::Unchecked;
    }

    Network& m_network;
    const SurveyOptions& m_options;
    Equations m_equations;
    std::vector<std::pair<Fit*, double>> m_fits;
    LeastSquares::Solution m_solution;
    double m_errorScale = 1;
};

} // namespace

void adjustTogether(Network& network, const SurveyOptions& options, Feedback& feedback)
{
    Adjustment(network, options).run(feedback);
}

} // namespace isogal
