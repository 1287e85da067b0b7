#pragma once

#include "core/base/unit.h"
#include "core/field/gridding.h"
#include "core/io/tables/positions.h"
#include "core/operations/operation.h"

namespace isogal {

/// A table of values in a plane of metres, and the nodes or the points at which a surface through them is wanted.
struct PointTask {
    enum class Heights { Unused, IfGiven, Required };

    /// `points`, `value`, `output` and `at`.
    [[nodiscard]] static Parameters parameters();
    /// Reads the tables that the arguments name. Throws Error for too few or collinear points, or too many nodes.
    PointTask(const Arguments& arguments, Heights heights, Feedback& feedback);

    /// The heights at which the surface is wanted: `level`, those of the grid `surface`, the points' own, or the
    /// ground's.
    [[nodiscard]] std::vector<double> wantedHeights(const Arguments& arguments, Feedback& feedback) const;
    /// Writes values at `at` as a grid, and returns a line that describes it.
    QString writeNodes(std::vector<double> values, const QString& path, const Unit& unit = {}) const;

    Crs crs;
    ScatteredValues data;
    std::vector<int> lines;            ///< of the data in their file
    std::optional<InputTable> targets; ///< nothing for a grid
    std::vector<Point> at;             ///< missing at a blank node, or a point without a position
    GridPlan plan;

private:
    void takeValues(const InputTable& input, const ScatteredValues& all, Feedback& feedback);
    void planForTargets(const Arguments& arguments, Feedback& feedback);

    std::vector<double> m_targetHeights;
};

} // namespace isogal
