#pragma once

#include "core/base/unit.h"
#include "core/survey/edits.h"

namespace isogal {

/// The plot that shows why a finding was raised.
struct Evidence {
    struct Mark {
        double x;
        double value;
        double sd;
        QString label;
        bool isSuspect;
    };

    QString quantity{};     ///< of the values, with the unit
    bool isOverTime = true; ///< else the marks stand side by side under their labels
    std::vector<Mark> marks{};
    QString curveName{};
    std::vector<Point> curve{}; ///< what the marks should follow
    bool areRivals = false;     ///< nothing shows which mark is right; the suspect ones are those not in use
};

/// Something wrong with the survey: its likeliest cause, and the least that must be rejected for it.
struct Finding {
    enum class Kind {
        Reading,
        Tare,
        Station,
        Dial,
        Clock,
        Drift,
        Unclosed,
        Long,
        Unsteady,
        Tie,
        Datum,
        Empty,
        Unconnected,
        Height,
        Misfit,
        Listing,
        Mistie
    };
    enum class State { Open, Approved, Overruled };
    /// The id and evidence key that a station's later name gives. Projects hold decisions made under these too.
    struct Alias {
        QString id;
        QString evidenceKey;
    };

    Kind kind = Kind::Reading;
    QString id{};          ///< stays the same for the same readings, tie or datum
    QString evidenceKey{}; ///< changes when the data that it rests on do
    std::vector<std::size_t> trips{};
    QString trip{}; ///< the name of the first of them
    QString meter{};
    QString station{};
    double value = missing;
    double limit = missing;
    Unit unit{};
    double effect = 0; ///< mGal by which a station may be off if the finding is right and is ignored
    QString message{};
    Evidence evidence{};

    std::vector<Edit> remedy{}; ///< what approval does; empty if there is nothing to reject
    QString remedyText{};
    bool isCertain = true;         ///< the remedy is applied while the finding is open
    QStringList lostStations{};    ///< left without gravity by the remedy
    QStringList doubtedStations{}; ///< keep their gravity, but are wrong if the cause is another that fits as well
    std::vector<Edit> repair{};    ///< corrects the data instead; may be empty
    QString repairText{};

    State state = State::Open;
    bool isReopened = false;
    bool isApplied = false;
    std::vector<Alias> aliases{}; ///< one for each rename

    /// Whether approval changes anything.
    [[nodiscard]] bool hasRemedy() const { return !remedy.empty() || kind == Kind::Mistie; }
};

/// The names in exports and in the project file, in the order of the enumerators.
[[nodiscard]] const QStringList& findingKindIds();
[[nodiscard]] QString idOf(Finding::State state);
/// The cause in a few words.
[[nodiscard]] QString describe(Finding::Kind kind);

/// A finding on one of the survey's trips.
[[nodiscard]] Finding findingOn(const Survey& survey, std::size_t trip, Finding::Kind kind);
/// Sets the id and the evidence key from the readings @p first to @p end − 1. Findings that may share readings differ
/// in @p aspect.
void identify(Finding& finding, const Survey& survey, std::size_t first, std::size_t end, const QString& aspect = {});
void identify(Finding& finding, const QString& subject, const QString& data);
/// The id that identify() gives for a subject in UTF-8.
[[nodiscard]] QString findingIdOf(const QByteArray& subject);
/// Adds the alias that identify() would give.
void addAlias(Finding& finding, const QString& subject, const QString& data);
/// Identifies the finding by @p prefix and the station's name in the files, with an alias for each later name.
void identifyByName(Finding& finding, const QString& prefix, const QStringList& formerNames, const QString& data);
/// Makes the remedy the rejection of the station's datum value, and identifies the finding by it.
void rejectDatum(Finding& finding, const NetworkStation& station);
/// Makes the remedy the rejection of the finding's trip, and identifies the finding by it.
void rejectTrip(Finding& finding, const Survey& survey);
/// Makes the remedy a shift of the times in all the finding's trips, and identifies the finding by the first of them.
void retimeTrips(Finding& finding, const Survey& survey, double hours, const QString& aspect);

/// A trip's readings against time.
[[nodiscard]] Evidence readingsEvidence(std::span<const ReducedReading> readings);
/// "14:05 UTC", as messages give the time of a reading.
[[nodiscard]] QString clockOf(double time);

} // namespace isogal
