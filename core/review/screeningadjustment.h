#pragma once

#include "core/network/equations.h"
#include "core/review/finding.h"

namespace isogal {

/// A supposed fault: one more unknown, which adds its size times a pattern to some of the equations.
struct Suspect {
    Finding::Kind kind = Finding::Kind::Reading;
    std::vector<std::size_t> trips{};
    std::size_t first = 0; ///< the first occupation that it shifts; or the imported tie; or the datum's station
    std::size_t end = 0;   ///< one past the last occupation
    double hours = 0;      ///< by which a clock must be corrected
    std::vector<std::pair<std::size_t, double>> pattern{};
    QStringList rivals{};     ///< other places that would explain the misfit as well
    bool hasRunnerUp = false; ///< another cause in the same trip fits almost as well
};

/// The network as the review tests it: only its control occupations, with what is usual for each meter as weak
/// observations. A drift rate near the meter's other trips' lets a tare be told from drift; a scale near 1 keeps a
/// calibration error from posing as many bad readings.
///
/// Estimates are in the units of the stated errors: divide them by scale() for their significance.
class ScreeningAdjustment {
public:
    /// How a pattern would fit if it were added.
    struct Trial {
        double size = 0;
        double weight = 0;               ///< 1 / variance of the size; 0 if the data cannot see the pattern
        LeastSquares::Sparse whitened{}; ///< for correlation()

        [[nodiscard]] double statistic() const { return size * std::sqrt(weight); }
    };

    /// What an equation observes.
    struct Source {
        enum class Type { Occupation, Drift, Tie, Datum };
        Type type;
        std::size_t index; ///< of the occupation, trip, tie or station
        bool isMuted = false;
    };

    /// @param doubtful  occupations whose own readings disagree; they are predicted but not believed
    ScreeningAdjustment(const Survey& survey, const Meters& meters, const SurveyOptions& options,
                        const std::vector<std::size_t>& doubtful);
    Q_DISABLE_COPY_MOVE(ScreeningAdjustment)
    ~ScreeningAdjustment() = default;

    /// Solves with an unknown for each suspect, and with no trust in the muted trips.
    void solve(const std::vector<Suspect>& suspects, const std::vector<std::size_t>& mutedTrips, Feedback& feedback);

    [[nodiscard]] const std::vector<Source>& sources() const { return m_sources; }
    /// The equations of a trip's control occupations, in order of time.
    [[nodiscard]] const std::vector<std::size_t>& controlsOf(std::size_t trip) const { return m_controls[trip]; }
    [[nodiscard]] std::optional<std::size_t> driftEquationOf(std::size_t trip) const { return m_driftEquations[trip]; }
    [[nodiscard]] double residual(std::size_t equation) const { return m_solution.residuals[equation]; }
    [[nodiscard]] double redundancy(std::size_t equation) const { return m_solution.redundancies[equation]; }
    /// The trial of one equation alone, which needs no solving and so comes without `whitened`.
    [[nodiscard]] Trial quickTrial(std::size_t equation) const;
    [[nodiscard]] Trial trial(const Suspect& suspect) const;
    [[nodiscard]] double correlation(const Suspect& a, const Trial& ofA, const Suspect& b, const Trial& ofB) const;

    /// σ0, leaning on the stated errors where there are few degrees of freedom.
    /// @param without  the squared statistic of a pattern whose misfit is to be left out
    [[nodiscard]] double scale(double without = 0) const;
    /// From the median residual, so that several faults at once cannot hide behind each other.
    [[nodiscard]] double robustScale() const { return m_robustScale; }
    /// The significance that sound data exceed anywhere in the network with a chance of 5 %.
    [[nodiscard]] double criticalValue() const;

    // Of the suspects that were solved for, by their index.
    [[nodiscard]] double sizeOf(std::size_t suspect) const { return m_solution.values[m_firstSuspect + suspect]; }
    [[nodiscard]] double errorOf(std::size_t suspect) const
    {
        return std::sqrt(m_solution.variances[m_firstSuspect + suspect]);
    }
    /// By suspect: the largest shift of a station if it were ignored. @p share gives a suspect's pattern at any
    /// occupation.
    [[nodiscard]] std::vector<double>
    effects(const std::function<double(std::size_t suspect, std::size_t occupation)>& share) const;

    /// Missing for a station that is no control.
    [[nodiscard]] double gravityOf(std::size_t station) const;
    /// The gravity that an occupation gives its station, with no suspect allowed for.
    [[nodiscard]] double gravityFrom(std::size_t occupation) const;
    /// Since the trip's first control occupation.
    [[nodiscard]] double driftAt(std::size_t trip, double time) const;
    /// Hours between the trip's first and last control occupation.
    [[nodiscard]] double controlledHours(std::size_t trip) const;
    [[nodiscard]] const std::vector<EstimatedScale>& scales() const { return m_scales; }
    /// Keeps the scales as they are in later solutions, as the adjustment will, so that no effect is put down to them.
    void holdScales() { m_holdsScales = true; }

    struct UsualDrift {
        double rate = 0; ///< mGal/h
        double spread = missing;
        bool isMeasured = false; ///< from enough of the meter's trips
    };
    [[nodiscard]] const UsualDrift& usualDriftOf(std::size_t trip) const
    {
        return m_usualDrift[m_equations.scaleOfTrip[trip]];
    }

private:
    void listSources(const std::vector<std::size_t>& doubtful);
    [[nodiscard]] Equations::Equation equationOf(const Source& source) const;
    [[nodiscard]] double zeroAt(const Occupation& occupation, const std::vector<double>& values) const;
    void measureMisfit();
    void measureUsualDrift();

    const Survey& m_survey;
    SurveyOptions m_options;
    Network m_network;
    Equations m_equations;
    std::vector<Source> m_sources;
    std::vector<bool> m_isDoubtful; ///< by equation
    std::vector<std::vector<std::size_t>> m_controls;
    std::vector<std::optional<std::size_t>> m_driftEquations;
    std::vector<UsualDrift> m_usualDrift; ///< by meter
    double m_scaleSd;
    std::vector<EstimatedScale> m_scales;
    bool m_holdsScales = false;

    LeastSquares m_system;
    LeastSquares::Solution m_solution;
    int m_firstSuspect = 0;
    double m_squares = 0;
    double m_freedom = 0;
    double m_driftFreedom = 0;
    double m_checked = 0;
    double m_robustScale = 1;
    double m_leastScale = 0;
    double m_priorScale = 1; ///< the weak observations' errors are absolute, so they are divided by the last scale
};

} // namespace isogal
