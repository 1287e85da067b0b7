#pragma once

#include "core/base/grid.h"

#include <memory>

namespace isogal {

/// A grid with its ever coarser copies and its statistics, so that drawing it costs the same at any size.
class GridPyramid {
public:
    explicit GridPyramid(std::shared_ptr<const Grid> grid);

    [[nodiscard]] const Grid& grid() const { return *m_grid; }
    /// The field at the nodes of a shape, averaged where those are farther apart than the grid's.
    [[nodiscard]] Grid view(const GridShape& shape) const;
    /// The RMS slope as view() sees it at that step.
    [[nodiscard]] double slopeAt(double step) const { return m_slopes[levelFor(step)]; }
    /// The level to which water would fill before it ran off the grid. It is above the field only in closed lows.
    [[nodiscard]] double brimAt(Point place) const { return m_brim.sample(place); }

    /// An even sample of the values in rising order, with the least and the greatest. Empty if all are blank.
    [[nodiscard]] const std::vector<double>& sorted() const { return m_sorted; }

private:
    [[nodiscard]] std::size_t levelFor(double step) const;
    [[nodiscard]] const Grid& level(std::size_t index) const { return index == 0 ? *m_grid : m_coarser[index - 1]; }

    std::shared_ptr<const Grid> m_grid;
    std::vector<Grid> m_coarser;
    std::vector<double> m_slopes;
    std::vector<double> m_sorted;
    Grid m_brim;
};

/// As GridPyramid::sorted(), of any values.
[[nodiscard]] std::vector<double> sortedSample(std::span<const double> values);

} // namespace isogal
