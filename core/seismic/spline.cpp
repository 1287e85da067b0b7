#include "core/seismic/spline.h"

#include "core/base/polyline.h"

namespace isogal {

NaturalSpline::NaturalSpline(std::vector<double> keys, std::vector<double> values)
    : m_keys(std::move(keys)), m_values(std::move(values)), m_curvatures(m_keys.size()), m_integrals(m_keys.size())
{
    const std::size_t count = m_keys.size();
    const auto width = [this](std::size_t k) { return m_keys[k] - m_keys[k - 1]; };
    const auto slope = [&](std::size_t k) { return (m_values[k] - m_values[k - 1]) / width(k); };
    std::vector<double> upper(count);
    for (std::size_t k = 1; k + 1 < count; ++k) {
        const double pivot = 2 * (width(k) + width(k + 1)) - width(k) * upper[k - 1];
        upper[k] = width(k + 1) / pivot;
        m_curvatures[k] = (6 * (slope(k + 1) - slope(k)) - width(k) * m_curvatures[k - 1]) / pivot;
    }
    for (std::size_t k = count - 1; k-- > 1;)
        m_curvatures[k] -= upper[k] * m_curvatures[k + 1];
    for (std::size_t k = 1; k < count; ++k)
        m_integrals[k] = m_integrals[k - 1] + width(k) * (m_values[k - 1] + m_values[k]) / 2 -
                         std::pow(width(k), 3) * (m_curvatures[k - 1] + m_curvatures[k]) / 24;
}

NaturalSpline::Value NaturalSpline::at(double key) const
{
    if (m_keys.size() == 1)
        return {m_values[0], 0, 0, m_values[0] * (key - m_keys[0])};
    const Bracket place(m_keys, key);
    const std::size_t k = place.before;
    const double width = m_keys[k + 1] - m_keys[k];
    const double x = place.share * width;
    const double a = m_values[k];
    const double b = (m_values[k + 1] - a) / width - width * (2 * m_curvatures[k] + m_curvatures[k + 1]) / 6;
    const double c = m_curvatures[k] / 2;
    const double d = (m_curvatures[k + 1] - m_curvatures[k]) / (6 * width);
    const Value inside{a + x * (b + x * (c + x * d)), b + x * (2 * c + 3 * x * d), 2 * c + 6 * x * d,
                       m_integrals[k] + x * (a + x * (b / 2 + x * (c / 3 + x * d / 4)))};
    const double beyond = key - m_keys[k] - x;
    return {inside.value + beyond * inside.slope, inside.slope, inside.curvature,
            inside.integral + beyond * (inside.value + beyond * inside.slope / 2)};
}

} // namespace isogal
