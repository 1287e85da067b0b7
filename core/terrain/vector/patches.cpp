#include "core/base/vectortargets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/terrain/vector/patches.cpp"
#include <hwy/foreach_target.h>
// Compiled anew on each pass that the header above makes over this file.
#include "core/terrain/vector/lanes-inl.h"

HWY_BEFORE_NAMESPACE();
namespace isogal::HWY_NAMESPACE {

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

void patches(std::span<Visit> visits, const Patch* all, int columns, const CellMap& ground, const Probe& probe,
             Sums& sums)
{
    (probe.curvature > 0 ? sumPatchesOn<true> : sumPatchesOn<false>)(visits, all, columns, ground, probe, sums);
}

} // namespace isogal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace isogal {

HWY_EXPORT(patches);

void sumPatches(std::span<Visit> visits, const Patch* patches, int columns, const CellMap& ground, const Probe& probe,
                Sums& sums)
{
    HWY_DYNAMIC_DISPATCH(patches)(visits, patches, columns, ground, probe, sums);
}

} // namespace isogal
#endif
