#include "core/base/vectortargets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/terrain/vector/facets.cpp"
#include <hwy/foreach_target.h>
// Compiled anew on each pass that the header above makes over this file.
#include "core/terrain/vector/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace isogal::HWY_NAMESPACE {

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

void facets(std::span<FacetGroup> groups, const Chart& chart, const Probe& probe, Sums& sums)
{
    (probe.curvature > 0 ? sumFacetsOn<true> : sumFacetsOn<false>)(groups, chart, probe, sums);
}

} // namespace isogal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isogal {

HWY_EXPORT(facets);

void sumFacets(std::span<FacetGroup> groups, const Chart& chart, const Probe& probe, Sums& sums)
{
    HWY_DYNAMIC_DISPATCH(facets)(groups, chart, probe, sums);
}

} // namespace isogal
#endif
