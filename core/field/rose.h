#pragma once

#include "core/base/table.h"
#include "core/field/isolines.h"

#include <array>

namespace isogal {

/// How strikes are shared among equal bins from 0 to 180°, clockwise from the grid's north.
class Rose {
public:
    /// Throws UsageError unless @p binWidth, in degrees, divides 180.
    explicit Rose(double binWidth = 10);

    /// A direction on the ground, weighted by its length.
    void add(Point along);
    [[nodiscard]] double weight() const;
    /// They sum to 1, or are all 0 if nothing has a strike.
    [[nodiscard]] std::vector<double> shares() const;
    [[nodiscard]] double binWidth() const { return 180 / static_cast<double>(m_weights.size()); }
    /// The mean direction within the fullest 30° or so; missing if nothing has a strike.
    [[nodiscard]] double dominantStrike() const;
    /// "Dominant strike 35°, with 48 % within 15° of it"
    [[nodiscard]] QString verdict() const;
    [[nodiscard]] Table table() const;

    Extent ground; ///< that a tile's rose stands for

private:
    static constexpr int degrees = 180;

    [[nodiscard]] double weightAround(int degree) const;

    std::vector<double> m_weights;
    std::array<double, degrees> m_byDegree{};
    std::array<double, degrees> m_moments{}; ///< weight times the strike's fraction of a degree
};

struct RoseOptions {
    double binWidth = 10;
    std::vector<Point> area{}; ///< the corners of a polygon; empty for the whole map
    double tile = missing;     ///< m; if known, there is a rose for each square of that side
};

/// Strike at right angles to each cell's gradient, weighted by it. The grid must be in metres. Tiles that are less than
/// a quarter covered are left out.
[[nodiscard]] std::vector<Rose> rosesOf(const Grid& grid, const RoseOptions& options);
/// From the directions of isolines, weighted by length.
[[nodiscard]] std::vector<Rose> rosesOf(const Grid& grid, std::span<const Isoline> isolines,
                                        const RoseOptions& options);

/// The tables of tiles one after another, with each tile's middle and dominant strike.
[[nodiscard]] Table mosaicTable(const std::vector<Rose>& roses);

} // namespace isogal
