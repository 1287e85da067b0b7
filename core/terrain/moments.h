#pragma once

#include "core/base/vector3.h"

#include <array>

namespace isogal {

/// The sums of area · uᵃ vᵇ dᶜ for a + b + c ≤ 4 over a piece of ground, where u and v are offsets in cells and d in
/// metres of height from a point of reference. Those of two pieces add exactly, which is what builds the pyramid.
class Moments {
public:
    /// Powers 0 to 4 of an offset, or their means over a cell.
    using Powers = std::array<double, 5>;

    [[nodiscard]] static Powers powersOf(double x) { return {1, x, x * x, x * x * x, x * x * x * x}; }
    [[nodiscard]] static Powers powersOverCell(double x);

    /// @param reference  column, row and height
    explicit Moments(const Vector3& reference = {}) : m_reference(reference) {}

    [[nodiscard]] const Vector3& reference() const { return m_reference; }
    [[nodiscard]] double area() const { return m_sums[0]; }
    /// The mean of uᵃ vᵇ dᶜ.
    [[nodiscard]] double mean(int a, int b, int c) const { return m_sums[indexOf(a, b, c)] * (1 / area()); }

    /// Adds ground that shares its powers of v.
    /// @param sums  of area · uᵃ dᶜ, by a and then c
    void addRow(const std::array<Powers, 5>& sums, const Powers& v);
    /// @param place  column, row and height
    void addPoint(const Vector3& place, double area);
    void add(Moments other);
    /// Moves the reference to the centroid and the mean height.
    void centre();

private:
    static constexpr int count = 35;

    [[nodiscard]] static constexpr int indexOf(int a, int b, int c)
    {
        const int degree = a + b + c;
        return degree * (degree + 1) * (degree + 2) / 6 + (b + c) * (b + c + 1) / 2 + c;
    }
    void moveBy(const Vector3& step);

    Vector3 m_reference;
    std::array<double, count> m_sums{};
};

} // namespace isogal
