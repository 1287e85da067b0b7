#include "core/terrain/descent.h"

#include <bit>

namespace isogal {
namespace {

bool isSmooth(double column, double row, const Probe& probe)
{
    return probe.smoothReach > 0 &&
           square(column - probe.cell.x) + square(row - probe.cell.y) < square(smoothZoneCells);
}

Point from(Point origin, Point cell)
{
    return {cell.x - origin.x, cell.y - origin.y};
}

Slope slopeAboveStation(const Pyramid& pyramid, Point cell, Point origin, const Probe& probe)
{
    Slope slope = Slope::of(pyramid.layer.dem, cell, origin, pyramid.lowest);
    slope.base -= probe.height;
    return slope;
}

} // namespace

void Descent::sum(const Pyramid& pyramid, const Chart& chart, const Probe& probe, std::pair<double, double> radii,
                  Sums& sums)
{
    m_visits.clear();
    for (int row = 0; row < pyramid.levels.back().rows; ++row) {
        for (int column = 0; column < pyramid.levels.back().columns; ++column)
            m_visits.push_back({column, row, 0xFF});
    }
    for (std::size_t level = pyramid.levels.size(); level-- > 0;) {
        sumBlocks(m_visits, pyramid.levels[level].groups.data(), pyramid.levels[level].columns, probe, sums);
        if (level > 0)
            openBlocks();
    }
    sums.isAbandoned = sums.isAbandoned || sums.error > sums.mostBlockError;
    if (sums.isAbandoned)
        return;
    m_next.clear();
    for (const Visit& visit : m_visits) {
        for (std::uint32_t open = visit.mask; open != 0; open &= open - 1) {
            const int lane = std::countr_zero(open);
            m_next.push_back({4 * visit.column + lane % 4, 2 * visit.row + lane / 4, 0});
        }
    }
    m_visits.swap(m_next);
    sumPatches(m_visits, pyramid.patches.data(), pyramid.patchColumns, pyramid.layer.ground, probe, sums);

    sumNearField(pyramid, chart, probe, radii, sums);
}

void Descent::sumNearField(const Pyramid& pyramid, const Chart& chart, const Probe& probe,
                           std::pair<double, double> radii, Sums& sums)
{
    Probe cutByRadii = probe;
    cutByRadii.threshold *= 4; // a facet costs several blocks, so it is allowed the error of several
    Probe forCells = cutByRadii;
    forCells.bend = 0;
    forCells.inner = 0;
    forCells.outer = HUGE_VALF;

    // The station's chart holds only near it: beside a pole, a cell next to the station may be any number of columns
    // away.
    const CellMap& ground = pyramid.layer.ground;
    const auto chartFor = [&](const Visit& visit) -> const Chart& {
        const Point corner{4.0 * visit.column, 4.0 * visit.row};
        constexpr double near = smoothZoneCells + 5;
        return std::abs(corner.x - chart.centre.x) < near && std::abs(corner.y - chart.centre.y) < near
                   ? chart
                   : ground.chartOf(corner);
    };
    const bool hasPieces = !pyramid.layer.exposure.pieces.empty();
    std::erase_if(m_visits, [hasPieces](const Visit& visit) { return visit.mask == 0 && !hasPieces; });
    std::stable_partition(m_visits.begin(), m_visits.end(),
                          [&](const Visit& visit) { return &chartFor(visit) == &chart; });
    if (probe.smoothReach > 0)
        queueSmoothZone(pyramid, chart.centre, probe);
    m_facets.sum(chart, cutByRadii, sums);
    for (auto first = m_visits.begin(); first != m_visits.end();) {
        const Chart& own = chartFor(*first);
        const auto end =
            std::find_if(first, m_visits.end(), [&](const Visit& visit) { return &chartFor(visit) != &own; });
        if (hasPieces)
            queuePieces({first, end}, pyramid, own.centre, probe);
        m_facets.sum(own, cutByRadii, sums);
        queueCells({first, end}, pyramid, own.centre, probe, radii);
        m_facets.sum(own, forCells, sums);
        first = end;
    }
}

/// Two blocks side by side have their children in one group.
void Descent::openBlocks()
{
    constexpr std::array<std::uint32_t, 4> childrenOf{0, 0x33, 0xCC, 0xFF};
    m_next.clear();
    for (const Visit& visit : m_visits) {
        for (std::uint32_t pairs = (visit.mask | visit.mask >> 1) & 0x55; pairs != 0; pairs &= pairs - 1) {
            const int lane = std::countr_zero(pairs);
            m_next.push_back(
                {2 * visit.column + lane / 2 % 2, 2 * visit.row + lane / 4, childrenOf[visit.mask >> lane & 3]});
        }
    }
    m_visits.swap(m_next);
}

/// The flat-topped cells that the patches' kernel left open.
void Descent::queueCells(std::span<const Visit> visits, const Pyramid& pyramid, Point origin, const Probe& probe,
                         std::pair<double, double> radii)
{
    constexpr double onRadius = 1 + 1e-9; // a centre right on a radius is within it, whatever the rounding
    for (const Visit& visit : visits) {
        const Patch& patch = pyramid.patches[static_cast<std::size_t>(visit.row) * pyramid.patchColumns + visit.column];
        for (std::uint32_t open = visit.mask; open != 0; open &= open - 1) {
            const int k = std::countr_zero(open);
            const int across = k % 4;
            const int up = k / 4;
            const Point cell{4.0 * visit.column + across, 4.0 * visit.row + up};
            if (isSmooth(cell.x, cell.y, probe))
                continue;
            const double range = length(pyramid.layer.ground.at(cell) - probe.position);
            if (range <= radii.second * onRadius && (radii.first == 0 || range > radii.first * onRadius))
                m_facets.addSquare(from(origin, cell), 1, {patch.heights[k] - probe.height});
        }
    }
}

void Descent::queuePieces(std::span<const Visit> visits, const Pyramid& pyramid, Point origin, const Probe& probe)
{
    const DemLayer& layer = pyramid.layer;
    for (const Visit& visit : visits) {
        for (const Quad& piece : layer.exposure.piecesOf(layer.dem.shape.index(4 * visit.column, 4 * visit.row))) {
            const Point middle = middleOf(piece);
            m_facets.add(
                {from(origin, piece[0]), from(origin, piece[1]), from(origin, piece[2]), from(origin, piece[3])},
                isSmooth(std::round(middle.x), std::round(middle.y), probe)
                    ? slopeAboveStation(pyramid, middle, origin, probe)
                    : Slope{std::max(layer.dem.nearest(middle), pyramid.lowest) - probe.height});
        }
    }
}

/// The square between four centres is one facet, or a quarter for each of its cells that is whole and in the zone.
void Descent::queueSmoothZone(const Pyramid& pyramid, Point origin, const Probe& probe)
{
    const DemLayer& layer = pyramid.layer;
    if (!layer.dem.cellBounds().grown(smoothZoneCells).contains(probe.cell))
        return;
    constexpr int span = 2 * static_cast<int>(smoothZoneCells + 2);
    const int west = static_cast<int>(std::floor(probe.cell.x)) - span / 2 + 1;
    const int south = static_cast<int>(std::floor(probe.cell.y)) - span / 2 + 1;
    std::array<std::uint32_t, span> rows{};
    std::array<std::array<double, span>, span> rise{};
    for (int up = 0; up < span; ++up) {
        for (int across = 0; across < span; ++across) {
            rise[up][across] = std::max(layer.dem.at(west + across, south + up), pyramid.lowest) - probe.height;
            if (isSmooth(west + across, south + up, probe) && layer.isWhole(west + across, south + up))
                rows[up] |= 1U << across;
        }
    }
    for (int up = 0; up + 1 < span; ++up) {
        for (int across = 0; across + 1 < span; ++across) {
            const Point middle{west + across + 0.5, south + up + 0.5};
            const std::uint32_t corners = (rows[up] >> across & 3) | (rows[up + 1] >> across & 3) << 2;
            if (corners == 0)
                continue;
            const Slope slope =
                Slope::through({rise[up][across], rise[up][across + 1], rise[up + 1][across], rise[up + 1][across + 1]},
                               {1, 1}, from({middle.x - 0.5, middle.y - 0.5}, origin));
            if (corners == 0xF) {
                m_facets.addSquare(from(origin, middle), 1, slope);
                continue;
            }
            for (std::uint32_t left = corners; left != 0; left &= left - 1) {
                const int k = std::countr_zero(left);
                const Point quarter{middle.x + (k % 2 == 0 ? -0.25 : 0.25), middle.y + (k < 2 ? -0.25 : 0.25)};
                m_facets.addSquare(from(origin, quarter), 0.5,
                                   isKnown(slope.base) ? slope : slopeAboveStation(pyramid, quarter, origin, probe));
            }
        }
    }
}

} // namespace isogal
