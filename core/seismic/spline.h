#pragma once

#include <span>
#include <vector>

namespace isogal {

/// The natural cubic spline, which runs straight on beyond its ends. One point gives a constant.
class NaturalSpline {
public:
    struct Value {
        double value;
        double slope;
        double curvature;
        double integral; ///< from the first key
    };

    /// The keys must rise.
    NaturalSpline(std::vector<double> keys, std::vector<double> values);

    [[nodiscard]] Value at(double key) const;

private:
    std::vector<double> m_keys;
    std::vector<double> m_values;
    std::vector<double> m_curvatures;
    std::vector<double> m_integrals;
};

} // namespace isogal
