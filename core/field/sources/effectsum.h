#pragma once

#include "core/base/feedback.h"
#include "core/field/vector/kernels.h"

#include <memory>
#include <vector>

namespace isogal {

/// The effect of many point masses at many places, in a time that grows little faster than their number.
///
/// Both sets are halved into trees of boxes. Between boxes that lie farther apart than their size, the kernel is
/// interpolated on Chebyshev nodes in each, to about 1e-5 of itself. Small sums are taken pair by pair.
class EffectSum {
public:
    EffectSum(std::span<const Vector3> masses, std::span<const Vector3> places);
    ~EffectSum();

    /// @param strengths  G times each mass, m³/s²
    [[nodiscard]] std::vector<double> operator()(const Measure& measure, std::span<const double> strengths,
                                                 const Feedback& feedback) const;

private:
    struct Trees;
    std::unique_ptr<Trees> m_trees;
};

} // namespace isogal
