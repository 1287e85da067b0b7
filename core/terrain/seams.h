#pragma once

#include "core/terrain/dem.h"

#include <array>
#include <unordered_map>

namespace isogal {

/// Four corners in order round a convex figure, in cells. Two of them may coincide.
using Quad = std::array<Point, 4>;

[[nodiscard]] Point middleOf(const Quad& quad);

/// What finer DEMs leave to be seen of a DEM.
struct Exposure {
    std::vector<bool> isCovered; ///< by cell, wholly or in part; empty if none is
    /// What remains of partly covered cells, by the index of the south-western cell of their 4 x 4 patch. Each piece
    /// lies within one quarter of its cell.
    std::unordered_map<std::size_t, std::vector<Quad>> pieces;

    [[nodiscard]] bool covers(std::size_t cell) const { return !isCovered.empty() && isCovered[cell]; }
    [[nodiscard]] std::span<const Quad> piecesOf(std::size_t firstCell) const;
};

/// Cuts the cells of @p dem along the very edges and voids of the finer DEMs, whatever their coordinate systems.
[[nodiscard]] Exposure exposureOf(const Dem& dem, std::span<const Dem> finer);

/// Land DEMs give the sea a height of exactly 0. Lowers each such cell to the floor that @p coarser has beneath it.
void borrowDepths(Dem& dem, const Dem& coarser);

/// The voids on the rim of each hole in a DEM, less those that another DEM fills.
[[nodiscard]] std::vector<Point> unfilledVoids(const Dem& dem, std::span<const Dem> all);

} // namespace isogal
