#pragma once

#include "core/review/finding.h"

namespace isogal {

/// An operator's verdict on a finding, with what the finding said at the time.
struct Decision {
    /// Stands for the evidence of a repair, so that it holds for no finding that comes back under that id.
    static constexpr QLatin1String repairKey{"repaired"};

    bool isApproval = true;
    QString by{};
    QString reason{};
    double time = 0;

    Finding::Kind kind = Finding::Kind::Reading;
    QString evidenceKey{};
    std::optional<double> value{};
    QString message{};
    std::vector<Edit> remedy{};

    [[nodiscard]] static Decision on(const Finding& finding, bool isApproval, const QString& by, const QString& reason,
                                     double time);
    [[nodiscard]] bool isRepair() const { return evidenceKey == repairKey; }
    bool operator==(const Decision&) const = default;
};

/// By the finding's id.
using Decisions = std::map<QString, Decision>;

/// A repaired finding leaves the queue, so this is all that tells of it there. Empty if none was repaired.
[[nodiscard]] QString repairsSentence(const Decisions& decisions);

/// Gives each finding on a renamed station the id and evidence key under which it was last decided. Call this before
/// applyDecision(). Ids stay distinct, though one station may have taken another's name.
void adoptDecidedIds(std::span<Finding> findings, const Decisions& decisions);

/// Gives the finding its state, and says whether its remedy applies.
void applyDecision(Finding& finding, const Decisions& decisions, bool setsAside);

/// The same for each finding of a survey.
///
/// A decision holds while the finding rests on the same readings and its value has moved by less than a quarter; else
/// the finding is open again. An approved rejection that the tests no longer raise is added as an open finding, so
/// that data never return to the results unseen.
void applyDecisions(std::vector<Finding>& findings, const Decisions& decisions, const Survey& survey, bool setsAside);

} // namespace isogal
