#pragma once

#include "core/base/feedback.h"
#include "core/base/parameter.h"
#include "core/field/misfits.h"
#include "core/review/decision.h"

namespace isogal {

struct MappedStation {
    QString name;
    Point surveyed; ///< in degrees if it has them, so that a decision survives a change of projection
    Point projected;
    double height;
    double anomaly;
    bool hasFinding;           ///< already, which explains a misfit
    QStringList formerNames{}; ///< as in its StationRecord
};

[[nodiscard]] Parameter misfitParameter();

/// The costly part of the check, which no decision changes.
struct MisfitScreening {
    std::vector<Misfit> misfits{};
};

/// False if the check is off and no station is left off the maps. decideMisfits() then gives nothing for any screening.
[[nodiscard]] bool needsMisfitScreening(const Arguments& settings, const Decisions& decisions);

/// Reads only `map.misfit`, and each station's `projected` and `anomaly`.
[[nodiscard]] MisfitScreening screenMisfits(std::span<const MappedStation> stations, const Arguments& settings,
                                            const Feedback& feedback);

/// The findings of checkMisfits(), from the screening of the same stations in the same order.
[[nodiscard]] std::vector<std::pair<std::size_t, Finding>> decideMisfits(const MisfitScreening& screening,
                                                                         std::span<const MappedStation> stations,
                                                                         const Arguments& settings,
                                                                         const Decisions& decisions);

/// A finding, with its state and its station's index, for each station that misfits its neighbours. Approval leaves the
/// station off the maps. Should it come to fit, the finding is open again, so that it never returns unseen.
[[nodiscard]] std::vector<std::pair<std::size_t, Finding>> checkMisfits(std::span<const MappedStation> stations,
                                                                        const Arguments& settings,
                                                                        const Decisions& decisions,
                                                                        const Feedback& feedback);

} // namespace isogal
