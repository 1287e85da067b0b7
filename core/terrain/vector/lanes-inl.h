// What the vector kernels share. Highway includes this once for each instruction set, which the toggle allows.
#if defined(ISOGAL_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef ISOGAL_LANES_INL
#undef ISOGAL_LANES_INL
#else
#define ISOGAL_LANES_INL
#endif

#include "core/terrain/kernels.h"

#include <hwy/highway.h>
// This needs the instruction set that the header above has chosen.
#include <hwy/contrib/math/math-inl.h>

HWY_BEFORE_NAMESPACE();
namespace isogal::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::CappedTag<float, groupSize> tag;
constexpr int lanes = static_cast<int>(hn::MaxLanes(tag));
using V = hn::Vec<decltype(tag)>;
using Mask = hn::Mask<decltype(tag)>;

HWY_INLINE V all(double value)
{
    return hn::Set(tag, static_cast<float>(value));
}

HWY_INLINE V squared(V value)
{
    return value * value;
}

HWY_INLINE V load(const Eight& values, int first)
{
    return hn::LoadU(tag, values.data() + first);
}

HWY_INLINE Mask maskOf(std::uint32_t bits)
{
    const hn::RebindToUnsigned<decltype(tag)> whole;
    alignas(32) static constexpr std::array<std::uint32_t, groupSize> laneBits{1, 2, 4, 8, 16, 32, 64, 128};
    return hn::RebindMask(tag, hn::TestBit(hn::Set(whole, bits), hn::Load(whole, laneBits.data())));
}

HWY_INLINE std::uint32_t bitsOf(Mask mask)
{
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(tag, mask, bytes.data());
    return bytes[0];
}

struct V3 {
    V x;
    V y;
    V z;
};

HWY_INLINE V3 all(const Vector3& value)
{
    return {all(value.x), all(value.y), all(value.z)};
}

HWY_INLINE V3 load(const std::array<Eight, 3>& values, int first)
{
    return {load(values[0], first), load(values[1], first), load(values[2], first)};
}

HWY_INLINE V3 operator+(const V3& a, const V3& b)
{
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

HWY_INLINE V3 operator-(const V3& a, const V3& b)
{
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

HWY_INLINE V3 operator*(V k, const V3& a)
{
    return {k * a.x, k * a.y, k * a.z};
}

HWY_INLINE V dot(const V3& a, const V3& b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

/// A chart at the station's level, with offsets from the station. Small offsets keep their digits in single precision.
struct LocalChart {
    V3 origin;
    V3 du;
    V3 dv;
    V3 duu;
    V3 duv;
    V3 dvv;
    V3 area;

    HWY_INLINE LocalChart(const Chart& chart, const Probe& probe)
        : origin(all(probe.scale * (chart.origin - probe.position))), du(all(probe.scale * chart.du)),
          dv(all(probe.scale * chart.dv)), duu(all(probe.scale * chart.duu)), duv(all(probe.scale * chart.duv)),
          dvv(all(probe.scale * chart.dvv)), area(all(square(probe.scale) * chart.area))
    {
    }

    [[nodiscard]] HWY_INLINE V3 at(V u, V v) const
    {
        return origin + u * (du + u * duu + v * duv) + v * (dv + v * dvv);
    }
    [[nodiscard]] HWY_INLINE V areaAt(V u, V v) const { return hn::Abs(area.x + area.y * u + area.z * v); }
};

/// Gathers what is taken, in single precision between flushes and in double for the whole.
class Total {
public:
    HWY_INLINE explicit Total(Sums& sums) : m_sums(sums), m_value(all(0)), m_error(all(0)), m_area(all(0)) {}

    HWY_INLINE void add(Mask isTaken, V value, V error, const V3& offset)
    {
        m_value = m_value + hn::IfThenElseZero(isTaken, value);
        m_error = m_error + hn::IfThenElseZero(isTaken, error);
        if (HWY_UNLIKELY(m_sums.trace != nullptr))
            record(*m_sums.trace, hn::IfThenElseZero(isTaken, value), offset.x, offset.y, offset.z);
    }

    HWY_INLINE void addArea(Mask hasData, V area) { m_area = m_area + hn::IfThenElseZero(hasData, area); }

    HWY_INLINE void flush()
    {
        m_sums.value += hn::GetLane(hn::SumOfLanes(tag, m_value));
        m_sums.error += hn::GetLane(hn::SumOfLanes(tag, m_error));
        m_sums.area += hn::GetLane(hn::SumOfLanes(tag, m_area));
        m_value = m_error = m_area = all(0);
    }

private:
    static HWY_NOINLINE void record(std::vector<Contribution>& trace, V value, V x, V y, V z)
    {
        std::array<Eight, 4> stored{};
        hn::StoreU(x, tag, stored[0].data());
        hn::StoreU(y, tag, stored[1].data());
        hn::StoreU(z, tag, stored[2].data());
        hn::StoreU(value, tag, stored[3].data());
        for (int lane = 0; lane < lanes; ++lane) {
            if (stored[3][lane] != 0)
                trace.push_back({{stored[0][lane], stored[1][lane], stored[2][lane]}, stored[3][lane]});
        }
    }

    Sums& m_sums;
    V m_value;
    V m_error;
    V m_area;
};

/// A thin column at a distance a, whose top is t above the station and l from it.
template<bool IsCurved>
struct Column {
    V t;
    V curvature;
    V a;
    V l;
    V overA;
    V overL;
    V onPlane; ///< 1/a − 1/l, formed so that it keeps its digits for a low column
    V sine;    ///< t/l

    Column() = default;
    HWY_INLINE Column(V distanceSquared, V rise, V levelCurvature)
        : t(rise), curvature(levelCurvature), a(hn::Sqrt(distanceSquared)), l(hn::Sqrt(distanceSquared + t * t))
    {
        const V common = all(1) / (a * l * (a + l));
        overA = common * (a + l) * l;
        overL = common * (a + l) * a;
        onPlane = t * t * common;
        sine = t * overL;
    }

    /// On a sphere, to second order in its curvature.
    [[nodiscard]] HWY_INLINE V attraction() const
    {
        if constexpr (!IsCurved)
            return onPlane;
        const V ss = sine * sine;
        V beyondCubic = ss * ss * sine * (all(2.0 / 5) + ss * (all(2.0 / 7) + ss * all(0.28))); // of 2 artanh(t/l)
        if (const Mask isSteep = ss > all(0.25); HWY_UNLIKELY(!hn::AllFalse(tag, isSteep))) {
            const V artanh = hn::CopySign(hn::Log(tag, (l + hn::Abs(t)) * overA), t);
            beyondCubic = hn::IfThenElse(isSteep, all(2) * artanh - sine * (all(2) + all(2.0 / 3) * ss), beyondCubic);
        }
        return onPlane + curvature * (beyondCubic + sine * (all(1.0 / 6) * ss - all(0.5)) -
                                      all(0.375) * curvature * t * t * overA);
    }

    /// What spreading the column adds, for the mean of e² and the mean of (offset·e)².
    [[nodiscard]] HWY_INLINE V spread(V ee, V alongOffset) const
    {
        const V third = overA * (overA + overL) + overL * overL;
        const V fifth = third * overA * overA + overL * overL * overL * (overA + overL);
        const V flat = onPlane * (all(1.5) * fifth * alongOffset - all(0.5) * third * ee);
        if constexpr (!IsCurved)
            return flat;
        return flat +
               curvature * t * overA * (overA * overA) * (all(0.25) * ee - all(0.75) * alongOffset * overA * overA);
    }
};

/// The share inside a circle of a figure whose centre is @p depth inside, and whose extent towards it has a variance.
HWY_INLINE V shareInside(V depth, V variance)
{
    return hn::Min(hn::Max(all(0.5) + depth / hn::Sqrt(all(12) * variance + all(1e-20)), all(0)), all(1));
}

/// How figures of a given radius, whose centres lie at a given distance, stand to the two circles.
struct Ring {
    Mask isOutside;
    Mask crossesOuter;
    Mask crossesInner;

    HWY_INLINE Ring(V distance, V radius, const Probe& probe)
        : isOutside(hn::Or(distance - radius > all(probe.outer), distance + radius < all(probe.inner))),
          crossesOuter(distance + radius >= all(probe.outer)),
          crossesInner(hn::And(distance - radius <= all(probe.inner), all(probe.inner) > all(0)))
    {
    }

    [[nodiscard]] HWY_INLINE Mask isCrossed() const { return hn::Or(crossesOuter, crossesInner); }
    [[nodiscard]] HWY_INLINE V crossings() const
    {
        return hn::IfThenElseZero(crossesOuter, all(1)) + hn::IfThenElseZero(crossesInner, all(1));
    }
    [[nodiscard]] HWY_INLINE V share(V distance, V variance, const Probe& probe) const
    {
        return hn::IfThenElse(crossesOuter, shareInside(all(probe.outer) - distance, variance), all(1)) -
               hn::IfThenElseZero(crossesInner, shareInside(all(probe.inner) - distance, variance));
    }
};

/// A column, and where it stands from the station. Its roots and quotient take long to arrive, so the kernels find them
/// for a batch in one loop and use them in another, whose work then never waits.
template<bool IsCurved>
struct Sighting {
    V3 offset;
    Column<IsCurved> column;
};

constexpr std::size_t batchSize = 16;

} // namespace isogal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
