#pragma once

#include "core/base/vector3.h"
#include "core/terrain/dem.h"

#include <functional>

namespace isogal {

/// A quadratic from cells to space near one place: origin + du·u + dv·v + duu·u² + duv·u·v + dvv·v², with u and v in
/// cells from the centre.
struct Chart {
    Point centre;
    Vector3 origin;
    Vector3 du;
    Vector3 dv;
    Vector3 duu;
    Vector3 duv;
    Vector3 dvv;
    Vector3 area{}; ///< of a cell, and its change with u and v; the sign turns beyond a pole

    [[nodiscard]] Vector3 at(Point cell) const;
    [[nodiscard]] double areaAt(Point cell) const
    {
        return std::abs(area.x + area.y * (cell.x - centre.x) + area.z * (cell.y - centre.y));
    }
    /// The same quadratic about another centre.
    [[nodiscard]] Chart around(Point cell) const;
};

/// A smooth function of a DEM's cells, such as their place in space, tabulated so that PROJ is called a few thousand
/// times and not for every cell. It is good to a few millimetres on the ground for cells under 4 km.
class CellMap {
public:
    using Mapping = std::function<std::vector<Vector3>(std::span<const Point> cells)>;

    /// Covers the cells within @p bounds. Each chart serves a square of whole 4 x 4 patches.
    /// @param cellSize  m, roughly
    CellMap(const Extent& bounds, double cellSize, const Mapping& mapping);

    /// The nearest, for a cell beyond the bounds.
    [[nodiscard]] const Chart& chartOf(Point cell) const
    {
        const auto whole = [](double index) { return static_cast<int>(std::clamp(index + 0.5, 0.0, 1e9)); };
        return chartOf(whole(cell.x), whole(cell.y));
    }
    [[nodiscard]] const Chart& chartOf(int column, int row) const
    {
        return m_charts[static_cast<std::size_t>(std::clamp((row - m_firstRow) >> m_sideLog2, 0, m_rows - 1)) *
                            m_columns +
                        std::clamp((column - m_firstColumn) >> m_sideLog2, 0, m_columns - 1)];
    }
    [[nodiscard]] Vector3 at(Point cell) const { return chartOf(cell).at(cell); }
    [[nodiscard]] Point pointAt(Point cell) const;
    /// False if the mapping failed anywhere.
    [[nodiscard]] bool isComplete() const;

private:
    int m_firstColumn;
    int m_firstRow;
    int m_sideLog2 = 7; ///< of a chart, in cells
    int m_columns;
    int m_rows;
    std::vector<Chart> m_charts;
};

/// The longer side of a cell in metres, roughly; a degree counts as 111 km either way.
[[nodiscard]] double roughCellSize(const Dem& dem);

/// From the cells of one DEM within @p bounds to those of another.
[[nodiscard]] CellMap mapCells(const Dem& from, const Extent& bounds, const Dem& to);

} // namespace isogal
