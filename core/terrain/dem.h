#pragma once

#include "core/base/grid.h"

#include <array>

namespace isogal {

/// Places in one coordinate system.
struct Places {
    std::vector<Point> points;
    QString crs; ///< empty for local metres
};

/// The part that a job needs of one DEM, or of several tiles on one lattice.
struct Dem {
    struct Tile {
        QString file;
        Extent extent; ///< the outer edges of all its cells
    };

    GridShape shape{};
    std::vector<float> heights{}; ///< m above sea level; missing at a void
    QString crs{};
    std::vector<Tile> tiles{};

    /// Missing beyond the edges.
    [[nodiscard]] float at(int column, int row) const
    {
        const bool isInside = column >= 0 && column < shape.columns && row >= 0 && row < shape.rows;
        return isInside ? heights[shape.index(column, row)] : static_cast<float>(missing);
    }
    /// The height of the cell that holds a position in cells.
    [[nodiscard]] float nearest(Point cell) const;
    /// Positions in cells: whole numbers are the cells' centres. Throws Error if the systems cannot be related.
    [[nodiscard]] std::vector<Point> cellsOf(const Places& places) const;
    [[nodiscard]] Places placesOf(std::span<const Point> cells) const;
    /// The outer edges, in cells.
    [[nodiscard]] Extent cellBounds() const { return {-0.5, shape.columns - 0.5, -0.5, shape.rows - 0.5}; }
    /// The file that holds the cell, or else the one nearest to it.
    [[nodiscard]] QString fileAt(Point cell) const;
};

/// The ground between the centres of four cells: height = base + east·x + north·y + twist·x·y, with x and y in cells.
struct Slope {
    double base = missing;
    double east = 0;
    double north = 0;
    double twist = 0;

    /// @param heights  at a first centre, one step along its row, one along its column, and one along both
    /// @param steps    1 or −1 each way
    /// @param origin   in cells from the first centre
    [[nodiscard]] static Slope through(const std::array<double, 4>& heights, Point steps, Point origin)
    {
        const double east = (heights[1] - heights[0]) * steps.x;
        const double north = (heights[2] - heights[0]) * steps.y;
        const double twist = (heights[3] - heights[1] - heights[2] + heights[0]) * steps.x * steps.y;
        return {heights[0] + east * origin.x + (north + twist * origin.x) * origin.y, east + twist * origin.y,
                north + twist * origin.x, twist};
    }

    /// For the quarter of a cell that holds @p cell, with x and y counted from @p origin. A void beside that cell is
    /// taken to be level with it.
    /// @param lowest  heights below this are raised to it
    [[nodiscard]] static Slope of(const Dem& dem, Point cell, Point origin, float lowest = -HUGE_VALF);
};

} // namespace isogal
