#include "core/terrain/moments.h"

#include <utility>

namespace isogal {
namespace {

/// Calls @p body with 0 to Count − 1 as constants, so that every index into the sums is one too.
template<int Count, class Body>
void unrolled(Body body)
{
    [&]<int... Index>(std::integer_sequence<int, Index...>)
    {
        (body(std::integral_constant<int, Index>()), ...);
    }
    (std::make_integer_sequence<int, Count>());
}

/// Calls @p body with the exponents of every term of degree 4 or less, the highest first in each variable.
template<class Body>
void forEachTerm(Body body)
{
    unrolled<125>([&](auto index) {
        constexpr int code = 124 - decltype(index)::value;
        if constexpr (code / 25 + code / 5 % 5 + code % 5 <= 4)
            body(std::integral_constant<int, code / 25>(), std::integral_constant<int, code / 5 % 5>(),
                 std::integral_constant<int, code % 5>());
    });
}

} // namespace

Moments::Powers Moments::powersOverCell(double x)
{
    const double xx = x * x;
    return {1, x, xx + 1.0 / 12, x * (xx + 0.25), xx * (xx + 0.5) + 1.0 / 80};
}

void Moments::addRow(const std::array<Powers, 5>& sums, const Powers& v)
{
    forEachTerm([&](auto a, auto b, auto c) { m_sums[indexOf(a, b, c)] += sums[a][c] * v[b]; });
}

void Moments::addPoint(const Vector3& place, double area)
{
    const Powers u = powersOf(place.x - m_reference.x);
    const Powers v = powersOf(place.y - m_reference.y);
    const Powers d = powersOf(place.z - m_reference.z);
    forEachTerm([&](auto a, auto b, auto c) { m_sums[indexOf(a, b, c)] += area * u[a] * v[b] * d[c]; });
}

void Moments::add(Moments other)
{
    if (area() == 0)
        m_reference = other.m_reference;
    other.moveBy(m_reference - other.m_reference);
    for (int k = 0; k < count; ++k)
        m_sums[k] += other.m_sums[k];
}

void Moments::centre()
{
    moveBy({mean(1, 0, 0), mean(0, 1, 0), mean(0, 0, 1)});
}

void Moments::moveBy(const Vector3& step)
{
    // The binomial theorem as Pascal's triangle: each of four passes takes the next lower power into the higher ones.
    unrolled<4>([&](auto pass) {
        forEachTerm([&](auto a, auto b, auto c) {
            if (a > pass)
                m_sums[indexOf(a, b, c)] -= step.x * m_sums[indexOf(a - 1, b, c)];
        });
        forEachTerm([&](auto a, auto b, auto c) {
            if (b > pass)
                m_sums[indexOf(a, b, c)] -= step.y * m_sums[indexOf(a, b - 1, c)];
        });
        forEachTerm([&](auto a, auto b, auto c) {
            if (c > pass)
                m_sums[indexOf(a, b, c)] -= step.z * m_sums[indexOf(a, b, c - 1)];
        });
    });
    m_reference = m_reference + step;
}

} // namespace isogal
