#pragma once

#include "core/base/feedback.h"

#include <memory>
#include <span>
#include <vector>

namespace isogal {

/// Sparse weighted least squares with full error propagation.
///
/// Variances come from the entries of the inverse that lie on the Cholesky factor's pattern (Takahashi's recurrence),
/// so they cost about as much as the factorisation, and no dense inverse is ever formed.
class LeastSquares {
    struct Factorisation;

public:
    struct Term {
        int unknown;
        double coefficient;
    };

    /// A vector's entries that are not 0, in rising order.
    using Sparse = std::vector<Term>;

    struct Solution {
        std::vector<double> values;
        std::vector<double> variances;    ///< from the stated errors alone, not scaled by the misfit
        std::vector<double> residuals;    ///< observed minus adjusted, by equation
        std::vector<double> redundancies; ///< by equation, 0 to 1; they add up to the degrees of freedom
        double weightedSquares = 0;
        int degreesOfFreedom = 0;
        std::shared_ptr<const Factorisation> factorisation;

        /// Columns of the inverse of the normal matrix, each times its coefficient. Several at once cost little more
        /// than one.
        [[nodiscard]] std::vector<std::vector<double>> inverseColumns(std::span<const Term> columns) const;
        /// Half of the inverse times the sum of the terms: dot() of whitened a and b is a' N⁻¹ b.
        [[nodiscard]] Sparse whitened(std::span<const Term> terms) const;
    };

    [[nodiscard]] static double dot(const Sparse& a, const Sparse& b);

    /// Returns the index of the first of @p count new unknowns.
    int addUnknowns(int count = 1);
    /// Adds "sum of terms = observed ± sd" and returns its index. Each unknown may occur once.
    std::size_t addEquation(std::span<const Term> terms, double observed, double sd);

    /// Throws Error if the equations leave an unknown undetermined.
    [[nodiscard]] Solution solve(Feedback& feedback) const;

    [[nodiscard]] std::span<const Term> termsOf(std::size_t equation) const;
    [[nodiscard]] double weightOf(std::size_t equation) const { return m_weights[equation]; }

private:
    int m_unknowns = 0;
    std::vector<Term> m_terms;
    std::vector<std::size_t> m_starts{0};
    std::vector<double> m_observed;
    std::vector<double> m_weights;
};

} // namespace isogal
