#pragma once

#include "core/base/parameter.h"
#include "core/field/sources/equivalent.h"
#include "core/geodesy/crs.h"

namespace isogal {

[[nodiscard]] Parameter originParameter();
/// Missing if it is unset. Throws UsageError.
[[nodiscard]] Point originIn(const Arguments& arguments);

struct SphericalDifference {
    std::vector<double> values; ///< mGal
    Point origin;
    QString report;
};

/// Takes the anomaly as radial on the sphere, and gives it less the component along the plumb line at one origin.
///
/// That is about the horizontal attraction times the arc from the origin, so it is a diagnostic that changes with the
/// origin, and no correction. Local metres are taken as those of the plane that touches the sphere there.
/// @param origin  in the data's coordinates; their middle if missing
[[nodiscard]] SphericalDifference radialLessVertical(ScatteredValues data, const Crs& crs, Point origin,
                                                     SourceOptions options, std::vector<Point> at,
                                                     std::vector<double> heights, Feedback& feedback);

} // namespace isogal
