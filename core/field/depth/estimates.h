#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"
#include "core/base/parameter.h"
#include "core/base/table.h"

namespace isogal {

/// A range of depths in metres below a field's own level.
struct DepthEstimate {
    enum class Method { Decay, Minimum, Spectrum, Euler };

    /// "Euler 1200–1800 m"
    [[nodiscard]] QString label() const;

    Method method;
    Point place;
    double least;
    double greatest;
    QString basis; ///< what the range rests on
};

/// `method`, `index`, `window` and `sd`.
[[nodiscard]] Parameters depthParameters();

/// Of a grid in mGal and metres, or of a single row across 2D bodies. Warns of a method that gives none.
/// @param options  checked values of depthParameters()
/// @param area     only the rectangle around it is used, unless it is empty
[[nodiscard]] std::vector<DepthEstimate> estimateDepths(const Grid& grid, const Arguments& options,
                                                        std::span<const Point> area, Feedback& feedback);

/// The depth of a source whose peak keeps that share of itself at a height.
/// @param power  of the distance by which its field falls: 2 for a sphere, 1 for a level cylinder
[[nodiscard]] double depthByDecay(double height, double share, double power);

/// Euler's solutions in moving windows, gathered into one range for each cluster.
/// @param grid  with no blanks; @p given has the same nodes, and blanks where there are no data
[[nodiscard]] std::vector<DepthEstimate> eulerDepths(const Grid& grid, const Grid& given, const Arguments& options,
                                                     Feedback& feedback);

/// @param isProfile  gives `distance_m` in place of `easting` and `northing`
[[nodiscard]] Table depthsTable(const std::vector<DepthEstimate>& estimates, bool isProfile);

} // namespace isogal
