#pragma once

#include "core/survey/meter.h"

namespace isogal {

// Gravity is in mGal and time in UTC seconds throughout.

/// A reading after the edits, and after the corrections that need no other reading.
struct ReducedReading : Reading {
    enum class Exclusion { None, StruckOut, ByHand, Limit, Review, Uncalibrated };
    enum class TripBreak { ByGap, Split, Join };

    double writtenTime = missing; ///< as in the file; edits and decisions find a reading by this
    Exclusion exclusion = Exclusion::None;
    bool isKept = false; ///< included by hand, whatever the limits say
    TripBreak tripBreak = TripBreak::ByGap;
    bool followsTare = false; ///< of unknown size
    double offset = 0;        ///< added by edits
    std::optional<DriftModel> drift{};

    Point tidePosition{};
    double scaled = missing;     ///< in mGal, after the meter's tables, resets and scale factor
    double usedTide = missing;   ///< the tide correction that `reduced` holds, if known
    double heightCorrection = 0; ///< from the sensor down to the mark
    double reduced = missing;
    double error = missing; ///< standard error, with the floor
    std::size_t occupation = 0;

    void exclude(Exclusion cause)
    {
        isExcluded = true;
        exclusion = exclusion == Exclusion::None ? cause : exclusion;
    }
};

/// How an observation fits the adjustment.
struct Fit {
    double residual = missing;   ///< observed minus adjusted
    double redundancy = missing; ///< 0 where nothing checks the observation, towards 1 where much does
    double tau = missing;        ///< the residual over its own estimated error (Pope)

    [[nodiscard]] bool isChecked() const { return redundancy > 1e-3; }
};

/// One set-up of a meter on a station: consecutive readings, averaged.
struct Occupation : Fit {
    std::size_t trip = 0;
    std::size_t segment = 0; ///< a run of the trip between tares, with one level of the meter
    std::size_t station = 0;
    std::size_t firstReading = 0;
    std::size_t endReading = 0;
    int usedReadings = 0;
    double time = missing;
    double gravity = missing;
    double sd = missing;

    [[nodiscard]] bool isUsed() const { return usedReadings > 0; }
};

/// How a meter's level moves with time.
struct DriftCurve {
    double start = missing;
    double end = missing;
    /// Inner corners of a piecewise linear curve; empty for a polynomial.
    std::vector<double> knots{};
    /// Of Legendre polynomials of degree 1 and up over start to end, which keep the normal equations well conditioned.
    /// With knots: of the first, then of a tent at each knot.
    std::vector<double> coefficients{};

    /// The function that a coefficient multiplies.
    [[nodiscard]] double term(std::size_t index, double time) const;
    [[nodiscard]] double at(double time) const;
    [[nodiscard]] int degree() const { return knots.empty() ? static_cast<int>(coefficients.size()) : 1; }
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
        TiesNothing,  ///< fewer than two usable occupations
        SetAside      ///< as a whole, by the review
    };

    QString name{};
    QString meter{};
    std::size_t firstOccupation = 0;
    std::size_t endOccupation = 0;
    std::size_t firstReading = 0;
    std::size_t endReading = 0;
    DriftModel wantedDrift{};
    bool hasOwnDrift = false; ///< chosen for this trip, so it shares no curve
    DriftCurve drift{};
    double driftRateSd = missing; ///< mGal/h
    double redundancy = 0;        ///< its share of the network's degrees of freedom
    double rmsResidual = missing; ///< of its checked occupations
    State state = State::TiesNothing;
};

struct NetworkStation {
    enum class Level {
        Unsolved,
        Relative, ///< counted from Network::referenceStation
        OnDatum
    };

    QString name{};
    double gravity = missing;
    double sd = missing;
    Level level = Level::Unsolved;
    int part = 0; ///< stations that hang together share a number; all that reach the datum have 0
    int occupations = 0;
    int ties = 0;
    double datumGravity = missing;
    double datumSd = missing;
    QStringList formerDatumNames{}; ///< under which its datum value stood before each rename

    /// Whether anything besides a single occupation or tie bears on its gravity.
    [[nodiscard]] bool isControl() const { return occupations + ties + (isKnown(datumGravity) ? 1 : 0) > 1; }
};

/// An imported tie, or the drift-free difference between two consecutive occupations of a trip.
struct AdjustedTie : Tie, Fit {
    std::size_t fromStation = 0;
    std::size_t toStation = 0;
    std::optional<std::size_t> trip{};
    std::size_t fromOccupation = 0;
    std::size_t toOccupation = 0;
};

struct EstimatedScale {
    QString meter;
    double factor; ///< multiplies the readings, on top of any factor given
    double sd;     ///< missing for a meter whose scale had to be held
};

/// All that the adjustment reads and writes. Its lists point into one another by index.
struct Network {
    std::vector<Occupation> occupations;
    std::vector<Trip> trips;
    std::vector<AdjustedTie> importedTies;
    std::vector<NetworkStation> stations;
    std::vector<double> levels; ///< by segment: reading = gravity + level + drift

    std::vector<AdjustedTie> tripTies;
    std::vector<EstimatedScale> scales;
    QString referenceStation; ///< held at 0 where no datum reaches the survey; else empty
    double sigma0 = missing;  ///< misfit in units of the stated errors
    int degreesOfFreedom = 0;
    int observations = 0;

    [[nodiscard]] std::span<const Occupation> occupationsOf(const Trip& trip) const;
    /// What the meter would read at the occupation's time, beyond the station's gravity.
    [[nodiscard]] double zeroAt(const Occupation& occupation) const;
    /// Trips' ties, then imported ones.
    [[nodiscard]] std::vector<AdjustedTie> allTies() const;
    /// Sets each station's count of usable occupations and ties.
    void countObservations();
};

/// A network with its readings, which stand in order of meter, trip and time.
struct Survey : Network {
    std::vector<ReducedReading> readings;
    std::vector<Renaming> renames;

    [[nodiscard]] std::span<const ReducedReading> readingsOf(const Trip& trip) const;
    [[nodiscard]] std::span<const ReducedReading> readingsOf(const Occupation& occupation) const;
};

} // namespace isogal
