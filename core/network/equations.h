#pragma once

#include "core/network/connectivity.h"
#include "core/network/leastsquares.h"
#include "core/survey/surveyoptions.h"

namespace isogal {

/// Trips that share one drift curve.
struct DriftGroup {
    DriftCurve shape{};
    int terms = 0;
    double typicalSd = missing; ///< of its occupations
    bool isRateAssumed = false;
    int firstUnknown = 0;
};

/// A meter's scale as an unknown: the readings times 1 + the unknown are in true mGal.
struct ScaleUnknown {
    QString meter{};
    int occupations = 0;
    bool isHeld = false;
    int unknown = 0;
};

/// The unknowns of a network and its observation equations, as corrections to Connectivity's rough values.
/// The adjustment and the review's tests both write their equations through this.
struct Equations {
    using Terms = std::vector<LeastSquares::Term>;
    static constexpr int none = -1;

    struct Equation {
        Terms terms{};
        double observed = 0;
        double sd = missing;
    };

    /// Groups the trips by the drift that they want. Call numberUnknowns() once the groups and scales are as wanted.
    Equations(const Network& observed, const SurveyOptions& chosen);

    /// Returns a system with the unknowns and no equations. Ties need no levels.
    LeastSquares numberUnknowns(bool withLevels, bool withLeaves = true);
    /// Whether the station hangs on one occupation, and so has no say in anything else.
    [[nodiscard]] bool isLeaf(std::size_t station) const;

    [[nodiscard]] Equation of(const Occupation& occupation) const;
    [[nodiscard]] Equation between(const Occupation& from, const Occupation& to) const;
    [[nodiscard]] Equation of(const AdjustedTie& imported) const;
    /// What the scale's unknown adds to the occupation, per unit.
    [[nodiscard]] double scaleLever(const Occupation& occupation) const;

    const Network& network;
    const SurveyOptions& options;
    Connectivity start;
    std::vector<DriftGroup> groups;
    std::vector<std::size_t> groupOfTrip;
    std::vector<ScaleUnknown> scales; ///< one for each meter, all held unless the options estimate them
    std::vector<std::size_t> scaleOfTrip;
    std::vector<int> stationUnknown;
    std::vector<int> levelUnknown;

private:
    void groupTrips();
    void addStation(Terms& terms, std::size_t station, double sign) const;
    [[nodiscard]] double tieSd(double ownSd, double hours) const;

    std::vector<double> m_tripReference; ///< a reading of each trip, which the scale pivots on
};

} // namespace isogal
