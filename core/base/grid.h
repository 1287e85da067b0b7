#pragma once

#include "core/base/geometry.h"

#include <QString>

#include <vector>

namespace isogal {

/// Where the nodes of a grid lie. Row 0 is the southern one.
struct GridShape {
    Point origin{0, 0}; ///< the south-western node
    double stepX = 1;
    double stepY = 1;
    int columns = 0;
    int rows = 0;

    [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(columns) * rows; }
    [[nodiscard]] std::size_t index(int column, int row) const
    {
        return static_cast<std::size_t>(row) * columns + column;
    }
    [[nodiscard]] Point node(double column, double row) const
    {
        return {origin.x + column * stepX, origin.y + row * stepY};
    }
    /// The outer edges of the cells that are centred on the nodes.
    [[nodiscard]] Extent cellExtent() const;
    [[nodiscard]] Extent nodeExtent() const
    {
        return {origin.x, node(columns - 1, 0).x, origin.y, node(0, rows - 1).y};
    }
};

/// Values at regular nodes; a blank node holds a missing value.
struct Grid {
    GridShape shape{};
    std::vector<double> values{};
    QString crs{}; ///< a definition that Crs accepts; empty for local metres

    [[nodiscard]] double at(int column, int row) const { return values[shape.index(column, row)]; }
    [[nodiscard]] double& at(int column, int row) { return values[shape.index(column, row)]; }
    /// Bilinear; missing outside the nodes and next to a blank one.
    [[nodiscard]] double sample(Point point) const;
    /// The least and the greatest value; both missing if every node is blank.
    [[nodiscard]] std::pair<double, double> range() const;
};

} // namespace isogal
