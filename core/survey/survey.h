#pragma once

#include "core/base/feedback.h"
#include "core/survey/observations.h"
#include "core/survey/surveyoptions.h"

#include <QHash>

namespace isogal {

// Gravity is in mGal and time in UTC seconds throughout.

/// A reading after the corrections that need no other reading.
struct ReducedReading : Reading {
    double usedTide = missing;   ///< the tide correction that `reduced` holds, if known
    double heightCorrection = 0; ///< from the sensor down to the mark
    double reduced = missing;
    double error = missing; ///< standard error, with the floor
    std::size_t occupation = 0;
};

/// One set-up of a meter on a station: consecutive readings, averaged.
struct Occupation {
    std::size_t trip = 0;
    std::size_t station = 0;
    std::size_t firstReading = 0;
    std::size_t endReading = 0;
    int usedReadings = 0;
    double time = missing;
    double gravity = missing;
    double sd = missing;
    double residual = missing;   ///< observed minus adjusted
    double redundancy = missing; ///< 0 where nothing checks the occupation, towards 1 where much does

    [[nodiscard]] bool isUsed() const { return usedReadings > 0; }
    [[nodiscard]] bool isChecked() const { return redundancy > 1e-3; }
};

/// What a meter shows beyond the station's gravity: reading = gravity + at(time).
struct DriftCurve {
    double start = missing;
    double end = missing;
    /// Of Legendre polynomials over start to end, which keep the normal equations well conditioned. The first is the
    /// meter's level.
    std::vector<double> coefficients{};

    /// The polynomial of @p degree at a time.
    [[nodiscard]] double term(std::size_t degree, double time) const;
    [[nodiscard]] double at(double time) const;
    [[nodiscard]] int degree() const { return static_cast<int>(coefficients.size()) - 1; }
    /// The mean rate in mGal/h; missing if the curve is level by construction.
    [[nodiscard]] double rate() const;
};

/// One meter's run of occupations with one drift curve.
struct Trip {
    enum class State {
        Checked,      ///< has more repeats than its drift needs
        Unchecked,    ///< its repeats just suffice, so an error in them cannot show
        DriftAssumed, ///< nothing measures its drift
        Unconnected,  ///< reaches no station of known gravity
        TiesNothing   ///< fewer than two usable occupations
    };

    QString name{};
    QString meter{};
    std::size_t firstOccupation = 0;
    std::size_t endOccupation = 0;
    std::size_t firstReading = 0;
    std::size_t endReading = 0;
    DriftCurve drift{};
    double driftRateSd = missing; ///< mGal/h
    double redundancy = 0;        ///< its share of the network's degrees of freedom
    double rmsResidual = missing; ///< of its checked occupations
    State state = State::TiesNothing;
};

struct NetworkStation {
    enum class Level {
        Unsolved,
        Relative, ///< counted from Survey::referenceStation
        OnDatum
    };

    QString name{};
    double gravity = missing;
    double sd = missing;
    Level level = Level::Unsolved;
    int occupations = 0;
    int ties = 0;
    double datumGravity = missing;
    double datumSd = missing;
};

struct AdjustedTie : Tie {
    std::size_t fromStation = 0;
    std::size_t toStation = 0;
    double residual = missing; ///< observed minus adjusted
};

/// The processed survey. Readings stand in order of meter, trip and time; the other lists point into them by index.
struct Survey {
    std::vector<ReducedReading> readings;
    std::vector<Occupation> occupations;
    std::vector<Trip> trips;
    std::vector<AdjustedTie> ties; ///< the imported ones
    std::vector<NetworkStation> stations;
    QString referenceStation; ///< held at 0 where no datum reaches the survey; else empty
    double sigma0 = missing;  ///< misfit in units of the stated errors
    int degreesOfFreedom = 0;

    [[nodiscard]] std::span<const Occupation> occupationsOf(const Trip& trip) const;
    [[nodiscard]] std::span<const ReducedReading> readingsOf(const Trip& trip) const;
    [[nodiscard]] std::span<const ReducedReading> readingsOf(const Occupation& occupation) const;
};

/// Takes readings, ties and datum to adjusted gravity, as far as they allow, and warns of all that fell short.
/// @param positions  longitude and latitude by station, for the tide
[[nodiscard]] Survey processSurvey(const Observations& observations, const QHash<QString, Point>& positions,
                                   const SurveyOptions& options, Feedback& feedback);

} // namespace isogal
