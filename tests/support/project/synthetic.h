#pragma once

#include "core/review/finding.h"
#include "core/sample/random.h"
#include "tests/support/workspace.h"

namespace isogal::test {

/// A seeded survey of two meters with 6 µGal of noise, into whose trips faults can be planted.
///
/// Each trip opens on a base, visits others from the same neighbourhood with new stations in between, and closes on
/// the first. Bases come in pairs 0.2 to 0.5 mGal apart, so that a mistyped name is a fault of that size.
class SyntheticSurvey {
public:
    struct Plan {
        int trips = 36;
        int bases = 8;
        int baseVisits = 5;      ///< in each trip
        int stationsBetween = 3; ///< new stations between two of them
    };

    SyntheticSurvey(const Plan& plan, std::uint64_t seed);

    /// Of 0.2 to 0.5 mGal: reading, tare, station, dial, drift or unsteady. A clock is wrong by 5 to 8 hours instead.
    void plant(Finding::Kind kind, int trip);
    /// A wrong tie among sound ones between the bases.
    void plantTie();
    /// Three sound datum stations and a wrong fourth.
    void plantDatum();

    [[nodiscard]] NamedFiles files() const;
    [[nodiscard]] static QString tripName(int trip) { return "T" + QString::number(trip); }
    [[nodiscard]] static QString baseName(int base) { return "B" + QString::number(base); }
    [[nodiscard]] const std::vector<double>& baseGravity() const { return m_bases; }

private:
    struct Row {
        int base; ///< −1 for a new station
        QString station;
        double time;
        double gravity;
        double clockError = 0; ///< s
        double dial = 1000;
    };

    [[nodiscard]] double faultSize();
    [[nodiscard]] std::size_t baseVisit(int first, int last);

    Plan m_plan;
    Random m_random;
    std::vector<double> m_bases;
    std::vector<std::vector<Row>> m_trips;
    QString m_ties;
    QString m_datum;
};

} // namespace isogal::test
