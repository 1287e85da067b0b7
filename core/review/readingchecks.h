#pragma once

#include "core/review/reviewoptions.h"
#include "core/review/screeningadjustment.h"

namespace isogal {

// Checks that need no network.

/// Occupations whose own readings disagree.
class ScatterCheck {
public:
    ScatterCheck(const Survey& survey, const ReviewOptions& options);

    /// One finding for each occupation in which a minority of the readings stands off from the rest.
    [[nodiscard]] std::vector<Finding> minorities() const;
    /// The occupations in which no majority agrees, in rising order.
    [[nodiscard]] const std::vector<std::size_t>& undecided() const { return m_undecided; }
    /// For those, rejects the readings that disagree with the network; all of them where it has no say.
    [[nodiscard]] std::vector<Finding> settledBy(const ScreeningAdjustment& model, const Survey& screened) const;

private:
    [[nodiscard]] Finding rejecting(std::size_t occupation, double expected) const;

    const Survey& m_survey;
    std::vector<double> m_limits;                           ///< by occupation, mGal
    std::vector<std::pair<std::size_t, double>> m_outvoted; ///< with the median
    std::vector<std::size_t> m_undecided;
};

/// Files whose tide column belongs to other times than their rows state, one finding for each file and shift.
[[nodiscard]] std::vector<Finding> checkTideColumns(const Survey& survey);

/// Readings that the meter's tables cannot convert, one finding for each trip, or for a meter with no table at all.
[[nodiscard]] std::vector<Finding> checkCalibration(const Survey& survey, const Meters& meters);

} // namespace isogal
