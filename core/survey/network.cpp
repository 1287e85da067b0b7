#include "core/survey/network.h"

#include "core/base/statistics.h"
#include "core/survey/connectivity.h"
#include "core/survey/leastsquares.h"

namespace isogal {
namespace {

using Term = LeastSquares::Term;
constexpr int noUnknown = -1;

// In a trial solution every drift coefficient is observed as 0 with a huge error. One that then stays very uncertain
// is not determined by the data. Both figures are multiples of the trip's typical occupation error.
constexpr double trialPrior = 1e4;
constexpr double undetermined = 30;

/// How a trip enters the equations.
struct TripModel {
    int usedOccupations = 0;
    double typicalSd = missing;
    int degree = 0;
    bool isRateAssumed = false;
    int firstUnknown = noUnknown;
};

class Adjustment {
public:
    Adjustment(Survey& survey, const SurveyOptions& options)
        : m_survey(survey), m_options(options), m_start(connectNetwork(survey))
    {
        for (Trip& trip : survey.trips)
            m_trips.push_back(prepare(trip));
    }

    void run(Feedback& feedback)
    {
        while (simplifyUndeterminedDrift(equations(true).solve(feedback))) {
        }
        feedback.advance(0.5);
        const LeastSquares::Solution solution = equations(false).solve(feedback);
        m_survey.referenceStation = m_start.referenceStation;
        m_survey.degreesOfFreedom = solution.degreesOfFreedom;
        if (solution.degreesOfFreedom > 0)
            m_survey.sigma0 = std::sqrt(solution.weightedSquares / solution.degreesOfFreedom);
        m_errorScale = errorScale();
        storeResiduals(solution);
        storeStations(solution);
        for (std::size_t i = 0; i < m_trips.size(); ++i)
            storeTrip(i, solution);
    }

private:
    TripModel prepare(Trip& trip) const
    {
        std::vector<double> errors;
        for (const Occupation& occupation : m_survey.occupationsOf(trip)) {
            if (!occupation.isUsed())
                continue;
            errors.push_back(occupation.sd);
            trip.drift.start = knownOr(trip.drift.start, occupation.time);
            trip.drift.end = occupation.time;
        }
        const int count = static_cast<int>(errors.size());
        const int degree = trip.drift.end > trip.drift.start ? std::min(m_options.driftDegree, count - 1) : 0;
        return {.usedOccupations = count, .typicalSd = median(errors), .degree = degree};
    }

    /// Occupations come first, then ties, in the order of the survey's lists.
    LeastSquares equations(bool isTrial)
    {
        LeastSquares system;
        m_stationUnknown.clear();
        for (std::size_t i = 0; i < m_survey.stations.size(); ++i) {
            const bool isFree = isKnown(m_start.stationGravity[i]) && !m_start.isHeld[i];
            m_stationUnknown.push_back(isFree ? system.addUnknowns() : noUnknown);
        }
        for (TripModel& trip : m_trips)
            trip.firstUnknown = trip.usedOccupations > 0 ? system.addUnknowns(trip.degree + 1) : noUnknown;
        addOccupations(system);
        addTies(system);
        for (std::size_t i = 0; i < m_survey.stations.size(); ++i) {
            if (m_survey.stations[i].datumSd > 0)
                system.addEquation(std::array{Term{m_stationUnknown[i], 1}}, 0, m_survey.stations[i].datumSd);
        }
        addDriftPriors(system, isTrial);
        return system;
    }

    void addStationTerm(std::vector<Term>& terms, std::size_t station, double sign) const
    {
        if (m_stationUnknown[station] != noUnknown)
            terms.push_back({m_stationUnknown[station], sign});
    }

    void addOccupations(LeastSquares& system) const
    {
        std::vector<Term> terms;
        for (const Occupation& occupation : m_survey.occupations) {
            if (!occupation.isUsed())
                continue;
            terms.clear();
            addStationTerm(terms, occupation.station, 1);
            const TripModel& trip = m_trips[occupation.trip];
            for (int k = 0; k <= trip.degree; ++k)
                terms.push_back(
                    {trip.firstUnknown + k, m_survey.trips[occupation.trip].drift.term(k, occupation.time)});
            const double expected = m_start.stationGravity[occupation.station] + m_start.tripLevel[occupation.trip];
            system.addEquation(terms, occupation.gravity - expected, occupation.sd);
        }
    }

    void addTies(LeastSquares& system) const
    {
        const double twoOccupations =
            std::max(std::sqrt(2) * std::hypot(m_options.readingFloor, m_options.setupSd), 1e-3);
        for (const AdjustedTie& tie : m_survey.ties) {
            std::vector<Term> terms;
            addStationTerm(terms, tie.toStation, 1);
            addStationTerm(terms, tie.fromStation, -1);
            const double expected = m_start.stationGravity[tie.toStation] - m_start.stationGravity[tie.fromStation];
            system.addEquation(terms, tie.difference - expected, tie.sd > 0 ? tie.sd : twoOccupations);
        }
    }

    void addDriftPriors(LeastSquares& system, bool isTrial) const
    {
        for (std::size_t i = 0; i < m_trips.size(); ++i) {
            const TripModel& trip = m_trips[i];
            const DriftCurve& drift = m_survey.trips[i].drift;
            const double assumed = m_options.assumedDriftSd * (drift.end - drift.start) / 2;
            for (int k = 1; k <= trip.degree && (isTrial || trip.isRateAssumed); ++k)
                system.addEquation(std::array{Term{trip.firstUnknown + k, 1}}, 0,
                                   trip.isRateAssumed ? assumed : trialPrior * trip.typicalSd);
        }
    }

    /// Takes one step on the trips of the highest degree only: their doubt may be all that unsettles the others.
    bool simplifyUndeterminedDrift(const LeastSquares::Solution& trial)
    {
        std::vector<TripModel*> doubtful;
        int highest = 0;
        for (TripModel& trip : m_trips) {
            bool isDoubtful = false;
            for (int k = 1; k <= trip.degree && !trip.isRateAssumed; ++k)
                isDoubtful =
                    isDoubtful || trial.variances[trip.firstUnknown + k] > square(undetermined * trip.typicalSd);
            if (isDoubtful) {
                doubtful.push_back(&trip);
                highest = std::max(highest, trip.degree);
            }
        }
        for (TripModel* trip : doubtful) {
            if (highest == 1)
                trip->isRateAssumed = true;
            else if (trip->degree == highest)
                --trip->degree;
        }
        return highest > 1;
    }

    /// A small misfit must not shrink the errors where it is luck, with few degrees of freedom, or where the errors
    /// hold an assumed drift, of which the misfit knows nothing.
    [[nodiscard]] double errorScale() const
    {
        constexpr int enoughFreedom = 5;
        const double sigma0 = knownOr(m_survey.sigma0, 1);
        const bool mayShrink =
            m_survey.degreesOfFreedom >= enoughFreedom && std::ranges::none_of(m_trips, &TripModel::isRateAssumed);
        return mayShrink ? sigma0 : std::max(sigma0, 1.0);
    }

    void storeResiduals(const LeastSquares::Solution& solution)
    {
        std::size_t equation = 0;
        for (Occupation& occupation : m_survey.occupations) {
            if (occupation.isUsed()) {
                occupation.residual = solution.residuals[equation];
                occupation.redundancy = solution.redundancies[equation++];
            }
        }
        for (AdjustedTie& tie : m_survey.ties)
            tie.residual = solution.residuals[equation++];
    }

    void storeStations(const LeastSquares::Solution& solution)
    {
        for (std::size_t i = 0; i < m_survey.stations.size(); ++i) {
            NetworkStation& station = m_survey.stations[i];
            station.level = m_start.level[i];
            if (station.level == NetworkStation::Level::Unsolved)
                continue;
            const int unknown = m_stationUnknown[i];
            station.gravity = m_start.stationGravity[i] + (unknown == noUnknown ? 0 : solution.values[unknown]);
            station.sd = unknown == noUnknown ? 0 : m_errorScale * std::sqrt(solution.variances[unknown]);
        }
    }

    void storeTrip(std::size_t index, const LeastSquares::Solution& solution)
    {
        Trip& trip = m_survey.trips[index];
        const TripModel& model = m_trips[index];
        if (model.usedOccupations == 0)
            return;
        const auto first = solution.values.begin() + model.firstUnknown;
        trip.drift.coefficients.assign(first, first + model.degree + 1);
        trip.drift.coefficients[0] += m_start.tripLevel[index];
        if (model.degree == 1)
            trip.driftRateSd = m_errorScale * std::sqrt(solution.variances[model.firstUnknown + 1]) * 2 *
                               secondsPerHour / (trip.drift.end - trip.drift.start);

        std::vector<double> residuals;
        bool isConnected = false;
        for (const Occupation& occupation : m_survey.occupationsOf(trip)) {
            if (!occupation.isUsed())
                continue;
            trip.redundancy += occupation.redundancy;
            isConnected = m_start.level[occupation.station] != NetworkStation::Level::Unsolved;
            if (occupation.isChecked())
                residuals.push_back(occupation.residual);
        }
        trip.rmsResidual = rootMeanSquare(residuals);
        if (model.usedOccupations < 2)
            trip.state = Trip::State::TiesNothing;
        else if (!isConnected)
            trip.state = Trip::State::Unconnected;
        else if (model.isRateAssumed)
            trip.state = Trip::State::DriftAssumed;
        else
            trip.state = residuals.empty() ? Trip::State::Unchecked : Trip::State::Checked;
    }

    Survey& m_survey;
    const SurveyOptions& m_options;
    Connectivity m_start;
    std::vector<TripModel> m_trips;
    std::vector<int> m_stationUnknown;
    double m_errorScale = 1;
};

} // namespace

void adjustNetwork(Survey& survey, const SurveyOptions& options, Feedback& feedback)
{
    Adjustment(survey, options).run(feedback);
}

} // namespace isogal
