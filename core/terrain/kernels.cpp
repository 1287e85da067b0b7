#include "core/terrain/kernels.h"

// A group has eight lanes, so wider vectors would gain nothing; and those of unknown width have no operators.
#define HWY_DISABLED_TARGETS                                                                                           \
    (HWY_AVX3 | HWY_AVX3_DL | HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/terrain/kernels.cpp"
#include <hwy/foreach_target.h> // compiles this file once for each instruction set
#include <hwy/highway.h>
// This needs the instruction set that those two have chosen.
#include <hwy/cache_control.h>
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

template<bool IsCurved>
HWY_INLINE Sighting<IsCurved> sight(const BlockGroup& group, int first, const Probe& probe)
{
    V3 offset = all(group.origin - probe.position) + load(group.centroid, first);
    if constexpr (IsCurved)
        offset = all(probe.scale) * offset;
    return {offset, {dot(offset, offset), load(group.mean, first) - all(probe.height), all(probe.curvature)}};
}

/// Returns the blocks to be opened, among those from @p first on.
template<bool IsCurved>
HWY_INLINE Mask takeBlocks(const BlockGroup& group, int first, Mask isAsked, const Sighting<IsCurved>& sighting,
                           const Probe& probe, Total& total)
{
    const auto get = [first](const Eight& values) HWY_ATTR { return load(values, first); };
    const auto scaled = [&probe](V value) HWY_ATTR { return IsCurved ? all(probe.scale) * value : value; };
    const V3& offset = sighting.offset;
    const Column<IsCurved>& column = sighting.column;
    const V curvature = all(probe.curvature);

    const std::array<V, 6> products{offset.x * offset.x, offset.y * offset.y, offset.z * offset.z,
                                    offset.x * offset.y, offset.x * offset.z, offset.y * offset.z};
    const auto trace = [&](const std::array<Eight, 6>& tensor)
                           HWY_ATTR { return scaled(scaled(get(tensor[0]) + get(tensor[1]) + get(tensor[2]))); };
    const auto along = [&](const std::array<Eight, 6>& tensor) HWY_ATTR {
        return scaled(
            scaled((products[0] * get(tensor[0]) + products[1] * get(tensor[1]) + products[2] * get(tensor[2])) +
                   (products[3] * get(tensor[3]) + products[4] * get(tensor[4]) + products[5] * get(tensor[5]))));
    };
    const V ee = trace(group.ee);
    const V alongOffset = along(group.ee);
    const V dee = trace(group.dee);
    const V deeAlong = along(group.dee);
    const V de = scaled(dot(offset, load(group.de, first)));
    const V dde = scaled(dot(offset, load(group.dde, first)));
    const V dd = get(group.dd);

    // The series of −1/l by its powers, in Legendre polynomials of the sine.
    const V sine = column.sine;
    const V ss = sine * sine;
    const V overL = column.overL;
    const V fifth = dde * (all(7.5) * ss - all(1.5)) +
                    get(group.zonal) * (ss * (all(4.375) * ss - all(3.75)) + all(0.375)) +
                    all(7.5) * sine * overL * deeAlong;
    const V fourth = sine * (get(group.ddd) * (all(2.5) * ss - all(1.5)) - all(3) * de - all(1.5) * dee);
    V value = column.attraction() + column.spread(ee, alongOffset) +
              overL * overL * overL * (dd * (all(0.5) - all(1.5) * ss) + overL * (fourth + overL * fifth));
    const V overSquare = column.overA * column.overA;
    if constexpr (IsCurved)
        value = value + curvature * overSquare * column.overA *
                            (all(0.5) * de + all(0.25) * dee - all(0.75) * deeAlong * overSquare);

    // Taylor's remainder is a mean of derivatives on the way from the block's middle to each point, with weight
    // 5(1 − θ)⁴. For a block no wider than is allowed, their value at θ = 0.25 of the worst way bounds it.
    const V radius = scaled(get(group.radius));
    const V relief = get(group.relief);
    const V gap = column.a;
    const V overGap = column.overA + all(0.26) * radius * overSquare;
    V slope = hn::Min((hn::Abs(column.t) + all(0.25) * relief) * overGap, all(1));
    if constexpr (IsCurved)
        slope = slope + all(0.5) * curvature * gap;
    V error = overGap * overGap *
              (slope * slope * get(group.skew) +
               overGap * (get(group.rest[0]) + slope * (get(group.rest[1]) + slope * get(group.rest[2]))));
    if constexpr (IsCurved)
        error = error + curvature * slope * (all(3.2) * dd + all(4.4) * slope * slope * ee);

    V area = scaled(scaled(get(group.area)));
    V errorArea = area;
    const Ring ring(column.a, radius, probe);
    const Mask isWanted = hn::AndNot(ring.isOutside, hn::And(isAsked, area > all(0)));
    Mask isSmall = hn::And(column.a - radius > all(probe.smoothReach),
                           hn::Max(radius, all(widestBlockAngle) * relief) <=
                               all(std::min(probe.widestAngle, widestBlockAngle)) * column.a);
    if (!hn::AllFalse(tag, hn::And(isWanted, ring.isCrossed()))) {
        // The column's mean over the block is that of a top at the RMS height, and its scatter follows from dd.
        const V rms = hn::Sqrt(column.t * column.t + dd);
        const V steepest = all(1.15) * (hn::Min(rms * overGap, all(1)) + curvature * gap);
        error = error + ring.crossings() * all(0.5) *
                            (steepest * rms * (get(group.slack) + all(0.75) * radius * overGap) +
                             (slope + all(0.25) * relief * overGap) * all(1.15) * hn::Sqrt(dd));
        area = area * ring.share(column.a, alongOffset * overSquare, probe);
        // Even where the ground is level, the coverage needs the circle to be followed closely.
        isSmall = hn::AndNot(hn::And(ring.isCrossed(), all(32) * radius > column.a), isSmall);
    }
    error = error * errorArea * overGap * overGap;
    const Mask isTaken = hn::And(hn::And(isWanted, isSmall), error <= all(probe.threshold));
    total.addArea(isTaken, area);
    total.add(isTaken, area * value, error, offset);
    return hn::AndNot(isTaken, isWanted);
}

template<bool IsCurved>
void sumBlocksOn(std::span<Visit> visits, const BlockGroup* groups, int columns, const Probe probe, Sums& sums)
{
    Total total(sums);
    const auto groupOf = [&](const Visit& visit) -> const BlockGroup& {
        return groups[static_cast<std::size_t>(visit.row) * columns + visit.column];
    };
    std::array<Sighting<IsCurved>, batchSize> sightings;
    for (std::size_t done = 0; done < visits.size(); done += batchSize) {
        const std::span batch = visits.subspan(done, std::min(batchSize, visits.size() - done));
        for (int first = 0; first < groupSize; first += lanes) {
            for (std::size_t k = 0; k < batch.size(); ++k) {
                const auto* bytes = reinterpret_cast<const char*>(&groupOf(batch[k]));
                HWY_UNROLL(16)
                for (std::size_t line = 0; first == 0 && line < sizeof(BlockGroup); line += 64)
                    hwy::Prefetch(bytes + line);
                if (lanes > 1 || (batch[k].mask >> first & 1) != 0)
                    sightings[k] = sight<IsCurved>(groupOf(batch[k]), first, probe);
            }
            for (std::size_t k = 0; k < batch.size(); ++k) {
                if (const std::uint32_t asked = batch[k].mask >> first & ((1U << lanes) - 1); asked != 0)
                    batch[k].mask ^= (asked ^ bitsOf(takeBlocks(groupOf(batch[k]), first, maskOf(asked), sightings[k],
                                                                probe, total)))
                                     << first;
            }
        }
        total.flush();
    }
}

/// Sums patches that share one chart.
template<bool IsCurved>
class PatchSummer {
public:
    HWY_INLINE PatchSummer(const Chart& chart, const Probe& probe) : m_centre(chart.centre), m_local(chart, probe)
    {
        const V uu = dot(m_local.du, m_local.du);
        const V vv = dot(m_local.dv, m_local.dv);
        m_ee = (uu + vv) * all(1.0 / 12);
        m_eeee = (uu * uu + vv * vv) * all(1.0 / 80);
        m_radius = all(0.505) * hn::Sqrt(uu + vv + all(2) * hn::Abs(dot(m_local.du, m_local.dv)));
        m_nearest = hn::Max(m_radius * all(std::max(4.0F, 1 / probe.widestAngle)), all(probe.smoothReach));
    }

    struct Cells {
        Sighting<IsCurved> sighting;
        V distanceSquared;
        V rise;
        V area;
        V alongOffset;
        Mask hasData;
    };

    /// For the cells from @p first on.
    HWY_INLINE void sight(const Visit& visit, const Patch& patch, int first, const Probe& probe, Cells& cells) const
    {
        alignas(64) static constexpr std::array<float, 16> columns{0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3};
        alignas(64) static constexpr std::array<float, 16> rows{0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3};
        const V u = all(4 * visit.column - m_centre.x) + hn::Load(tag, columns.data() + first);
        const V v = all(4 * visit.row - m_centre.y) + hn::Load(tag, rows.data() + first);
        const V3 offset = cells.sighting.offset = m_local.at(u, v);
        const V height = hn::Load(tag, patch.heights.data() + first);
        cells.hasData = hn::Not(hn::IsNaN(height));
        cells.rise = hn::IfThenElseZero(cells.hasData, height - all(probe.height));
        cells.distanceSquared = dot(offset, offset);
        cells.area = m_local.areaAt(u, v);
        cells.alongOffset = (squared(dot(offset, m_local.du)) + squared(dot(offset, m_local.dv))) * all(1.0 / 12);
    }

    /// Returns the cells left open.
    HWY_INLINE Mask take(const Cells& cells, const Probe& probe, Total& total) const
    {
        const Column<IsCurved>& column = cells.sighting.column;
        const V overSquare = column.overA * column.overA;
        V error = all(3) * m_eeee * overSquare * column.overA;
        if constexpr (IsCurved)
            error = error + all(7) * column.curvature * m_ee * hn::Abs(column.sine) * column.sine * column.sine;
        error = error * (cells.area * overSquare);

        const Mask isFar = column.a > m_nearest;
        Mask isSure = hn::And(isFar, error <= all(probe.threshold));
        Mask counts = cells.hasData;
        V areaInside = cells.area;
        if (const Ring ring(column.a, m_radius, probe); !hn::AllFalse(tag, ring.isCrossed())) {
            const Ring centres(column.a, all(1e-6) * column.a + all(1e-4) * m_radius, probe);
            counts = hn::AndNot(centres.isOutside, cells.hasData);
            isSure = hn::Or(hn::And(isFar, centres.isOutside), hn::AndNot(centres.isCrossed(), isSure));
            areaInside = cells.area * ring.share(column.a, cells.alongOffset * overSquare, probe);
        }
        total.addArea(hn::And(cells.hasData, isSure), areaInside);
        total.add(hn::And(counts, isSure), cells.area * (column.attraction() + column.spread(m_ee, cells.alongOffset)),
                  error, cells.sighting.offset);
        return hn::AndNot(isSure, cells.hasData);
    }

private:
    Point m_centre;
    LocalChart m_local;
    V m_ee;
    V m_eeee;
    V m_radius;
    V m_nearest;
};

template<bool IsCurved>
void sumPatchesOn(std::span<Visit> visits, const Patch* patches, int columns, const CellMap& ground, const Probe probe,
                  Sums& sums)
{
    constexpr int parts = 16 / lanes;
    constexpr std::size_t mostPatches = std::max<std::size_t>(batchSize / parts, 1);
    Total total(sums);
    const auto chartOf = [&ground](const Visit& visit) { return &ground.chartOf(4 * visit.column, 4 * visit.row); };
    std::array<typename PatchSummer<IsCurved>::Cells, mostPatches * parts> batch;
    while (!visits.empty()) {
        const Chart* chart = chartOf(visits.front());
        const PatchSummer<IsCurved> summer(*chart, probe);
        for (std::size_t count = mostPatches; count == mostPatches; visits = visits.subspan(count)) {
            for (count = 0; count < std::min(mostPatches, visits.size()) && chartOf(visits[count]) == chart; ++count) {
                const Patch& patch =
                    patches[static_cast<std::size_t>(visits[count].row) * columns + visits[count].column];
                for (int part = 0; part < parts; ++part)
                    summer.sight(visits[count], patch, part * lanes, probe, batch[count * parts + part]);
            }
            for (auto& cells : std::span(batch).first(count * parts))
                cells.sighting.column = {cells.distanceSquared, cells.rise, all(probe.curvature)};
            for (std::size_t k = 0; k < count * parts; ++k)
                visits[k / parts].mask |= bitsOf(summer.take(batch[k], probe, total)) << k % parts * lanes;
            total.flush();
        }
    }
}

/// A facet's ground at the points of the square rule.
struct Samples {
    std::array<V3, groupSize> offset;
    std::array<V, groupSize> distance;
    std::array<V, groupSize> rise;
    V area;
    V value;
};

template<bool IsCurved>
HWY_INLINE void sample(const FacetGroup& group, int first, const LocalChart& chart, const Probe& probe,
                       Samples& samples)
{
    const auto get = [&](Facet::Term term) HWY_ATTR { return load(group.terms[term], first); };
    // Three short loops, whose passes the processor can overlap, run faster than one long one.
    std::array<V, groupSize> weight;
    std::array<V, groupSize> u;
    std::array<V, groupSize> v;
    const V stretch = get(Facet::AlongU) * get(Facet::AcrossV) - get(Facet::AlongV) * get(Facet::AcrossU);
    const V stretchByP = get(Facet::AlongU) * get(Facet::SkewV) - get(Facet::AlongV) * get(Facet::SkewU);
    const V stretchByQ = get(Facet::SkewU) * get(Facet::AcrossV) - get(Facet::SkewV) * get(Facet::AcrossU);
    V area = all(0);
    for (int k = 0; k < groupSize; ++k) {
        const V p = all(SquareRule::p[k]);
        const V q = all(SquareRule::q[k]);
        u[k] = get(Facet::CentreU) + p * (get(Facet::AlongU) + q * get(Facet::SkewU)) + q * get(Facet::AcrossU);
        v[k] = get(Facet::CentreV) + p * (get(Facet::AlongV) + q * get(Facet::SkewV)) + q * get(Facet::AcrossV);
        weight[k] =
            all(SquareRule::weight[k]) * hn::Abs(stretch + p * stretchByP + q * stretchByQ) * chart.areaAt(u[k], v[k]);
        area = area + weight[k];
        samples.rise[k] =
            get(Facet::Rise) + u[k] * (get(Facet::East) + v[k] * get(Facet::Twist)) + v[k] * get(Facet::North);
    }
    const V bendScale = all(1 / square(probe.bendReach));
    std::array<V, groupSize> distanceSquared;
    for (int k = 0; k < groupSize; ++k) {
        const V3 offset = samples.offset[k] = chart.at(u[k], v[k]);
        distanceSquared[k] = dot(offset, offset) + all(1e-18);
        const V fade = hn::Max(all(1) - distanceSquared[k] * bendScale, all(0));
        samples.rise[k] = samples.rise[k] + all(probe.bend) * fade * (fade * fade);
    }
    V value = all(0);
    for (int k = 0; k < groupSize; ++k) {
        const Column<IsCurved> column(distanceSquared[k], samples.rise[k], all(probe.curvature));
        value = value + weight[k] * column.attraction();
        samples.distance[k] = column.a;
    }
    samples.area = area;
    samples.value = value;
}

template<bool IsCurved>
HWY_INLINE void takeFacets(FacetGroup& group, int first, Mask isAsked, const LocalChart& chart, const Probe& probe,
                           Total& total)
{
    Samples samples;
    sample<IsCurved>(group, first, chart, probe, samples);
    const auto& t = samples.rise;
    const auto spanSquared = [&samples](int k) HWY_ATTR {
        const V3 span = samples.offset[k] - samples.offset[k + 1];
        return dot(span, span);
    };
    const V3 middle = all(0.25) * (samples.offset[4] + samples.offset[5] + samples.offset[6] + samples.offset[7]);
    const V distance = hn::Sqrt(dot(middle, middle));
    const V radius = all(0.6) * hn::Sqrt(hn::Max(spanSquared(4), spanSquared(6)));
    const V rise = hn::Abs(t[0] + t[1] + t[2] + t[3]) * all(0.25);
    const V tilt = all(0.6) * hn::Max(hn::Abs(t[4] - t[5]), hn::Abs(t[6] - t[7]));
    const V warp = all(0.33) * hn::Abs(t[4] + t[5] - t[6] - t[7]) + all(0.6) * hn::Abs(t[0] + t[1] - t[2] - t[3]) +
                   all(0.5) * hn::Abs(t[4] + t[5] + t[6] + t[7] - t[0] - t[1] - t[2] - t[3]);
    const V highest = rise + tilt + warp;

    // The rule's first wrong term is of degree 6, and under 0.02 of that term's greatest value.
    const V gap = distance - all(0.5) * radius;
    const V overGap = all(1) / gap;
    const V angle = radius * overGap;
    const V slope = hn::Min(highest * overGap, all(1));
    const V amplitude = all(3.75) * slope * angle + all(3) * tilt * overGap + all(2) * warp / radius;
    const V reach = hn::Sqrt(radius * radius + tilt * tilt) + hn::Sqrt(warp * highest);
    const V overTop = all(1) / hn::Max(hn::Sqrt(distance * distance + rise * rise) - all(0.5) * reach, gap);
    const V steepAngle = hn::IfThenElseZero(tilt + all(4) * warp > radius, reach * overTop);
    V error = all(0.02) * samples.area *
              (squared(hn::Min(amplitude, all(1.8) * angle) * angle * angle) * overGap +
               squared(steepAngle * steepAngle * steepAngle) * overTop);
    if constexpr (IsCurved)
        error = error + all(0.02 * probe.curvature) * samples.area * slope * squared(angle * angle * angle);

    const Ring ring(distance, radius, probe);
    const Mask isWanted = hn::AndNot(ring.isOutside, isAsked);
    Mask isSmall = radius <= all(probe.widestAngle) * distance;
    V share = all(1);
    if (!hn::AllFalse(tag, hn::And(isWanted, ring.isCrossed()))) {
        const auto& a = samples.distance;
        share = ring.share(distance, (squared(a[0] - a[1]) + squared(a[2] - a[3])) * all(15.0 / 84), probe);
        const V greatest = hn::Min(all(0.5) * slope * slope, all(1)) * overGap + all(0.5 * probe.curvature) * slope;
        error = error + ring.crossings() * samples.area * greatest * (all(0.02) + all(0.5) * angle);
        isSmall = hn::AndNot(hn::And(ring.isCrossed(), all(16) * radius > distance), isSmall);
    }

    // No rule holds beside the station, so a facet there is halved until all that it can add may be left out.
    const Mask isBeside = distance < all(1.5) * radius;
    const V most =
        all(2 * pi) * hn::Min(radius, all(1.5) * highest) * hn::Min(samples.area / (radius * radius), all(1));
    const Mask isNegligible = hn::And(most <= all(probe.threshold), all(64) * radius < all(probe.outer));
    const Mask isGood = hn::AndNot(isBeside, hn::And(isSmall, error <= all(probe.threshold)));
    // Single precision cannot halve a facet for ever.
    const Mask isLast = hn::Not(radius > all(1e-6) * (distance + all(1)));
    const Mask isTaken = hn::And(isWanted, hn::Or(hn::Or(isGood, isLast), hn::And(isBeside, isNegligible)));
    total.addArea(isTaken, share * samples.area);
    total.add(isTaken, hn::IfThenElseZero(isGood, share * samples.value),
              hn::IfThenElse(isGood, error, hn::IfThenZeroElse(isLast, most)), middle);

    const Mask isOpen = hn::AndNot(isTaken, isWanted);
    group.splitsAlong |= bitsOf(hn::And(isOpen, all(4) * spanSquared(0) >= spanSquared(2))) << first;
    group.splitsAcross |= bitsOf(hn::And(isOpen, all(4) * spanSquared(2) >= spanSquared(0))) << first;
}

template<bool IsCurved>
void sumFacetsOn(std::span<FacetGroup> groups, const Chart& chart, const Probe probe, Sums& sums)
{
    Total total(sums);
    const LocalChart local(chart, probe);
    for (FacetGroup& group : groups) {
        group.splitsAlong = group.splitsAcross = 0;
        for (int first = 0; first < groupSize && group.mask >> first != 0; first += lanes)
            takeFacets<IsCurved>(group, first, maskOf(group.mask >> first), local, probe, total);
        group.mask = group.splitsAlong | group.splitsAcross;
        total.flush();
    }
}

void blocks(std::span<Visit> visits, const BlockGroup* groups, int columns, const Probe& probe, Sums& sums)
{
    (probe.curvature > 0 ? sumBlocksOn<true> : sumBlocksOn<false>)(visits, groups, columns, probe, sums);
}

void patches(std::span<Visit> visits, const Patch* all, int columns, const CellMap& ground, const Probe& probe,
             Sums& sums)
{
    (probe.curvature > 0 ? sumPatchesOn<true> : sumPatchesOn<false>)(visits, all, columns, ground, probe, sums);
}

void facets(std::span<FacetGroup> groups, const Chart& chart, const Probe& probe, Sums& sums)
{
    (probe.curvature > 0 ? sumFacetsOn<true> : sumFacetsOn<false>)(groups, chart, probe, sums);
}

const char* targetName()
{
    return hwy::TargetName(HWY_TARGET);
}

} // namespace isogal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isogal {

HWY_EXPORT(blocks);
HWY_EXPORT(patches);
HWY_EXPORT(facets);
HWY_EXPORT(targetName);

void sumBlocks(std::span<Visit> visits, const BlockGroup* groups, int columns, const Probe& probe, Sums& sums)
{
    HWY_DYNAMIC_DISPATCH(blocks)(visits, groups, columns, probe, sums);
}

void sumPatches(std::span<Visit> visits, const Patch* patches, int columns, const CellMap& ground, const Probe& probe,
                Sums& sums)
{
    HWY_DYNAMIC_DISPATCH(patches)(visits, patches, columns, ground, probe, sums);
}

void sumFacets(std::span<FacetGroup> groups, const Chart& chart, const Probe& probe, Sums& sums)
{
    HWY_DYNAMIC_DISPATCH(facets)(groups, chart, probe, sums);
}

QString kernelTarget()
{
    return QString::fromLatin1(HWY_DYNAMIC_DISPATCH(targetName)());
}

void useVectorKernels(bool isUsed)
{
    hwy::DisableTargets(isUsed ? 0 : ~(HWY_SCALAR | HWY_EMU128));
}

} // namespace isogal
#endif
