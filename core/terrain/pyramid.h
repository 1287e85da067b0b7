#pragma once

#include "core/base/feedback.h"
#include "core/terrain/demlayer.h"
#include "core/terrain/kernels.h"

namespace isogal {

/// A layer's heights in patches of 4 x 4 cells, and the moments of ever larger blocks of them.
struct Pyramid {
    struct Level {
        int columns; ///< of groups
        int rows;
        std::vector<BlockGroup> groups;
    };

    /// Bytes for each cell of the DEM.
    static constexpr double bytesPerCell = sizeof(float) + sizeof(BlockGroup) * 4.0 / 3 / (16 * groupSize);

    /// @param lowestHeight  heights below it are raised to it: 0 makes the sea's surface of its floor
    Pyramid(const DemLayer& source, float lowestHeight, Feedback& feedback);

    const DemLayer& layer;
    float lowest;
    int patchColumns;
    int patchRows;
    std::vector<Patch> patches;
    std::vector<Level> levels; ///< the first has a block for each patch, and each next one for 2 x 2 of the last
};

} // namespace isogal
