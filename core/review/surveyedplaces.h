#pragma once

#include "core/review/decision.h"

#include <QSet>

namespace isogal {

/// What identifies a finding on a station's height or anomaly. A decision so survives renaming, and lapses with a new
/// survey of the station.
struct SurveyedPlace {
    Point place; ///< in degrees if the station has them, so that a decision survives a change of projection
    double height;
};

/// Findings of different kinds on one place differ in @p prefix.
void identifyByPlace(Finding& finding, const QString& prefix, const SurveyedPlace& surveyed);

/// The approved findings of one kind.
struct Approvals {
    Approvals(const Decisions& decisions, Finding::Kind kind);

    /// Whether the station bears or bore a name that one of them was approved under. That is a hint, and no proof.
    [[nodiscard]] bool mayName(const QString& name, const QStringList& formerNames) const;

    QSet<QString> ids;
    QSet<QString> names;
};

/// The indices, in rising order, of all the places that identifyByPlace() gives one of @p ids.
/// @param likely  are tried first; only an id that none of them has makes it necessary to try all
[[nodiscard]] std::vector<std::size_t> placesWithIds(std::span<const SurveyedPlace> places, const QString& prefix,
                                                     const QSet<QString>& ids, std::span<const std::size_t> likely);

} // namespace isogal
