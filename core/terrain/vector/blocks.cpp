#include "core/base/vectortargets.h"

#include <hwy/cache_control.h>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/terrain/vector/blocks.cpp"
#include <hwy/foreach_target.h>
// Compiled anew on each pass that the header above makes over this file.
#include "core/terrain/vector/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace isogal::HWY_NAMESPACE {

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

void blocks(std::span<Visit> visits, const BlockGroup* groups, int columns, const Probe& probe, Sums& sums)
{
    (probe.curvature > 0 ? sumBlocksOn<true> : sumBlocksOn<false>)(visits, groups, columns, probe, sums);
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
HWY_EXPORT(targetName);

void sumBlocks(std::span<Visit> visits, const BlockGroup* groups, int columns, const Probe& probe, Sums& sums)
{
    HWY_DYNAMIC_DISPATCH(blocks)(visits, groups, columns, probe, sums);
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
