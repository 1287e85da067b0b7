#include "core/terrain/seams.h"

#include "core/base/polyline.h"
#include "core/terrain/demlayer.h"

#include <map>

namespace isogal {
namespace {

/// A corner of a piece, in the cells of its own DEM and in those of the finer one that is cutting it.
struct Corner {
    Point own;
    Point finer{};
};

using Polygon = std::vector<Corner>;

/// Sutherland and Hodgman's clipping: keeps the part where @p inside is not negative.
template<class Side>
Polygon keepWhere(const Polygon& polygon, Side inside)
{
    Polygon kept;
    for (std::size_t k = 0; k < polygon.size(); ++k) {
        const Corner& from = polygon[k];
        const Corner& to = polygon[(k + 1) % polygon.size()];
        const double here = inside(from.finer);
        const double there = inside(to.finer);
        if (here >= 0)
            kept.push_back(from);
        if (const double share = here / (here - there); here * there < 0)
            kept.push_back({between(from.own, to.own, share), between(from.finer, to.finer, share)});
    }
    return kept;
}

Polygon clipTo(Polygon polygon, const Extent& box)
{
    polygon = keepWhere(polygon, [&](Point p) { return p.x - box.west; });
    polygon = keepWhere(polygon, [&](Point p) { return box.east - p.x; });
    polygon = keepWhere(polygon, [&](Point p) { return p.y - box.south; });
    return keepWhere(polygon, [&](Point p) { return box.north - p.y; });
}

double areaInFinerCells(const Polygon& polygon)
{
    double twice = 0;
    for (std::size_t k = 2; k < polygon.size(); ++k)
        twice += turnOf(polygon[0].finer, polygon[k - 1].finer, polygon[k].finer);
    return std::abs(twice) / 2;
}

/// Cells from west to east and from south to north, the last of each left out.
struct CellRange {
    int west;
    int east;
    int south;
    int north;

    /// Those of the DEM that the box reaches into.
    CellRange(const Extent& box, const GridShape& shape)
        : west(bounded(std::floor(box.west + 0.5), shape.columns)),
          east(bounded(std::ceil(box.east + 0.5), shape.columns)),
          south(bounded(std::floor(box.south + 0.5), shape.rows)),
          north(bounded(std::ceil(box.north + 0.5), shape.rows))
    {
    }

    [[nodiscard]] bool isEmpty() const { return west >= east || south >= north; }
    [[nodiscard]] Extent bounds() const { return {west - 0.5, east - 0.5, south - 0.5, north - 0.5}; }

private:
    static int bounded(double index, int count) { return static_cast<int>(std::clamp<double>(index, 0, count)); }
};

/// The cells of @p dem that may lie under @p other.
CellRange cellsUnder(const Dem& dem, const Dem& other)
{
    constexpr int steps = 32;
    const Extent edges = other.cellBounds();
    std::vector<Point> net;
    for (int row = 0; row <= steps; ++row) {
        for (int column = 0; column <= steps; ++column)
            net.push_back({edges.west + edges.width() * column / steps, edges.south + edges.height() * row / steps});
    }
    Extent box;
    box.include(dem.cellsOf(other.placesOf(net)));
    return {box.isEmpty() ? box : box.grown(1 + 0.01 * std::max(box.width(), box.height())), dem.shape};
}

/// One finer DEM, as a stencil to cut with.
class Stencil {
public:
    enum class Cover { None, Part, Whole };

    Stencil(const Dem& finer, CellMap map) : m_finer(finer), m_map(std::move(map))
    {
        if (std::ranges::all_of(finer.heights, isKnown))
            return;
        const std::size_t stride = finer.shape.columns + 1;
        m_voidsBefore.resize(stride * (finer.shape.rows + 1));
        for (int row = 0; row < finer.shape.rows; ++row) {
            std::uint32_t inRow = 0;
            for (int column = 0; column < finer.shape.columns; ++column) {
                inRow += isKnown(finer.at(column, row)) ? 0 : 1;
                m_voidsBefore[(row + 1) * stride + column + 1] = m_voidsBefore[row * stride + column + 1] + inRow;
            }
        }
    }

    [[nodiscard]] Cover coverOf(int column, int row) const
    {
        Extent box;
        for (const double across : {-0.5, 0.0, 0.5}) {
            for (const double up : {-0.5, 0.0, 0.5})
                box.include(m_map.pointAt({column + across, row + up}));
        }
        return coverOf(box);
    }

    /// Appends the parts of the polygon that the finer DEM does not cover.
    void cut(Polygon polygon, std::vector<Polygon>& left) const
    {
        Extent box;
        for (Corner& corner : polygon)
            box.include(corner.finer = m_map.pointAt(corner.own));
        const Cover cover = coverOf(box);
        if (cover == Cover::None)
            left.push_back(polygon);
        if (cover != Cover::Part)
            return;
        for (const Extent& gap : gapsIn(box)) {
            if (Polygon part = clipTo(polygon, gap); areaInFinerCells(part) > sliver)
                left.push_back(std::move(part));
        }
    }

private:
    static constexpr double sliver = 1e-6; ///< of a finer cell: edges that coincide differ by rounding

    [[nodiscard]] Cover coverOf(const Extent& rough) const
    {
        const Extent box = rough.grown(-sliver);
        const CellRange range(box, m_finer.shape);
        if (range.isEmpty())
            return Cover::None;
        const auto before = [this](int column, int row) {
            return m_voidsBefore.empty() ? 0 : m_voidsBefore[(m_finer.shape.columns + std::size_t{1}) * row + column];
        };
        const std::uint32_t voids = before(range.east, range.north) - before(range.west, range.north) -
                                    before(range.east, range.south) + before(range.west, range.south);
        if (voids == range.bounds().width() * range.bounds().height())
            return Cover::None;
        const Extent edges = m_finer.cellBounds();
        const bool isInside = edges.contains({box.west, box.south}) && edges.contains({box.east, box.north});
        return voids == 0 && isInside ? Cover::Whole : Cover::Part;
    }

    /// The ground beyond the DEM's edges, and its voids run by run.
    [[nodiscard]] std::vector<Extent> gapsIn(const Extent& box) const
    {
        const Extent edges = m_finer.cellBounds();
        const Extent all = box.grown(1);
        std::vector<Extent> gaps{{all.west, all.east, all.south, edges.south},
                                 {all.west, all.east, edges.north, all.north},
                                 {all.west, edges.west, edges.south, edges.north},
                                 {edges.east, all.east, edges.south, edges.north}};
        const CellRange range(box, m_finer.shape);
        for (int row = range.south; row < range.north; ++row) {
            for (int column = range.west; column < range.east; ++column) {
                const int first = column;
                while (column < range.east && !isKnown(m_finer.at(column, row)))
                    ++column;
                if (column > first)
                    gaps.push_back({first - 0.5, column - 0.5, row - 0.5, row + 0.5});
            }
        }
        return gaps;
    }

    const Dem& m_finer;
    CellMap m_map;
    std::vector<std::uint32_t> m_voidsBefore; ///< summed from the south-western corner; empty if there are none
};

std::vector<Polygon> squaresOf(int column, int row, int perSide)
{
    std::vector<Polygon> squares;
    const auto corner = [&](int across, int up) {
        return Corner{{column - 0.5 + 1.0 * across / perSide, row - 0.5 + 1.0 * up / perSide}};
    };
    for (int up = 0; up < perSide; ++up) {
        for (int across = 0; across < perSide; ++across)
            squares.push_back(
                {corner(across, up), corner(across + 1, up), corner(across + 1, up + 1), corner(across, up + 1)});
    }
    return squares;
}

/// Between two systems a large cell's edges are curved, so it is cut in squares of about a kilometre.
int squaresPerSide(const Dem& dem, std::span<const Dem> finer)
{
    if (std::ranges::count(finer, dem.crs, &Dem::crs) == std::ssize(finer))
        return 2;
    return 2 * std::clamp(static_cast<int>(std::ceil(roughCellSize(dem) / 2000)), 1, 16);
}

void addPieces(Exposure& exposure, const GridShape& shape, std::size_t cell, const std::vector<Polygon>& polygons)
{
    const auto column = static_cast<int>(cell % shape.columns);
    const auto row = static_cast<int>(cell / shape.columns);
    for (const Polygon& polygon : polygons) {
        for (std::size_t k = 2; k < polygon.size(); k += 2)
            exposure.pieces[shape.index(column / 4 * 4, row / 4 * 4)].push_back(
                {polygon[0].own, polygon[k - 1].own, polygon[k].own, polygon[std::min(k + 1, polygon.size() - 1)].own});
    }
}

/// Metres from each cell to the nearest above sea level, by steps to the eight neighbours: at most 8 % too long.
std::vector<float> distancesToLand(const Dem& dem)
{
    const GridShape& shape = dem.shape;
    const auto north = static_cast<float>(roughCellSize(dem) * shape.stepY / std::max(shape.stepX, shape.stepY));
    const auto east = static_cast<float>(cellArea(dem) / north);
    const float diagonal = std::hypot(east, north);
    std::vector<float> ranges(shape.size());
    std::ranges::transform(dem.heights, ranges.begin(), [](float height) { return height > 0 ? 0 : HUGE_VALF; });
    const auto at = [&](int column, int row) {
        return column >= 0 && column < shape.columns && row >= 0 && row < shape.rows ? ranges[shape.index(column, row)]
                                                                                     : HUGE_VALF;
    };
    for (const int step : {1, -1}) {
        for (int row = step > 0 ? 0 : shape.rows - 1; row >= 0 && row < shape.rows; row += step) {
            for (int column = step > 0 ? 0 : shape.columns - 1; column >= 0 && column < shape.columns; column += step) {
                if (float& range = ranges[shape.index(column, row)]; range > 0)
                    range = std::min({range, at(column - step, row) + east, at(column, row - step) + north,
                                      std::min(at(column - 1, row - step), at(column + 1, row - step)) + diagonal});
            }
        }
    }
    return ranges;
}

} // namespace

Point middleOf(const Quad& quad)
{
    return between(between(quad[0], quad[2], 0.5), between(quad[1], quad[3], 0.5), 0.5);
}

std::span<const Quad> Exposure::piecesOf(std::size_t firstCell) const
{
    const auto found = pieces.find(firstCell);
    return found == pieces.end() ? std::span<const Quad>() : found->second;
}

Exposure exposureOf(const Dem& dem, std::span<const Dem> finer)
{
    Exposure exposure;
    std::map<std::size_t, std::vector<Polygon>> remains;
    const int perSide = squaresPerSide(dem, finer);
    for (const Dem& above : finer) {
        const CellRange range = cellsUnder(dem, above);
        if (range.isEmpty())
            continue;
        exposure.isCovered.resize(dem.shape.size());
        const Stencil stencil(above, mapCells(dem, range.bounds(), above));
        for (int row = range.south; row < range.north; ++row) {
            for (int column = range.west; column < range.east; ++column) {
                const std::size_t cell = dem.shape.index(column, row);
                const Stencil::Cover cover = stencil.coverOf(column, row);
                if (cover == Stencil::Cover::None || !isKnown(dem.heights[cell]))
                    continue;
                if (cover == Stencil::Cover::Whole) {
                    remains.erase(cell);
                } else {
                    std::vector<Polygon> left;
                    for (const Polygon& part :
                         exposure.isCovered[cell] ? remains[cell] : squaresOf(column, row, perSide))
                        stencil.cut(part, left);
                    remains[cell] = std::move(left);
                }
                exposure.isCovered[cell] = true;
            }
        }
    }
    for (const auto& [cell, polygons] : remains)
        addPieces(exposure, dem.shape, cell, polygons);
    return exposure;
}

void borrowDepths(Dem& dem, const Dem& coarser)
{
    // A coarse cell's mean depth, taken right up to the shore, would put a cliff beside every station on the beach.
    constexpr float steepestFloor = 0.05F;
    const std::vector<float> fromLand = distancesToLand(dem);
    const CellMap map = mapCells(dem, dem.cellBounds(), coarser);
    for (int row = 0; row < dem.shape.rows; ++row) {
        for (int column = 0; column < dem.shape.columns; ++column) {
            // A centre right on an edge of the coarser cells must fall the same way however the DEMs are cropped.
            constexpr double nudge = 1e-4;
            if (float& height = dem.heights[dem.shape.index(column, row)]; height == 0)
                height = std::max(std::fmin(0.0F, coarser.nearest(map.pointAt({column + nudge, row + nudge}))),
                                  -steepestFloor * fromLand[dem.shape.index(column, row)]);
        }
    }
}

std::vector<Point> unfilledVoids(const Dem& dem, std::span<const Dem> all)
{
    std::vector<Point> voids;
    for (int row = 0; row < dem.shape.rows; ++row) {
        for (int column = 0; column < dem.shape.columns; ++column) {
            const auto hasData = [&](int across, int up) { return isKnown(dem.at(column + across, row + up)); };
            if (!hasData(0, 0) && (hasData(1, 0) || hasData(-1, 0) || hasData(0, 1) || hasData(0, -1)))
                voids.push_back({1.0 * column, 1.0 * row});
        }
    }
    for (const Dem& other : all) {
        if (&other == &dem || voids.empty())
            continue;
        const CellMap map = mapCells(dem, dem.cellBounds(), other);
        std::erase_if(voids, [&](Point cell) { return isKnown(other.nearest(map.pointAt(cell))); });
    }
    return voids;
}

} // namespace isogal
