#pragma once

#include "core/base/parameter.h"
#include "core/base/unit.h"
#include "core/field/depth/tikhonov.h"
#include "core/field/scattered.h"

namespace isogal {

/// `depth`, `step`, `alpha` and the other options of a field beneath a profile. The method comes first, under that id.
[[nodiscard]] Parameters sectionFieldParameters(const ParamName& methodId);

/// A profile across 2D bodies, and what is known beneath it. Places are by distance, and by depth below the profile.
struct SectionTask {
    QString method;
    Arguments options;          ///< checked values of sectionFieldParameters()
    std::vector<Point> profile; ///< distance and mGal, in order
    std::vector<Point> upper{}; ///< the same one step higher, for Laplace's method; if empty, it is continued upward
    double noise = missing;
    double top = missing; ///< the depth of the shallowest known body
    std::function<bool(Point)> isInBody{};
    /// The field at places on the sides and the bottom, for Laplace's method; missing where it is not known.
    std::function<std::vector<double>(const std::vector<Point>&)> boundary{};
};

/// A stretch of distances with no values.
struct ProfileGap {
    double from;
    double to;
};

struct SectionField {
    /// `distance_m`, `depth_m`, the value, and a `note` where that is not the real field.
    [[nodiscard]] Table table() const;

    Grid grid{}; ///< by distance and depth, from depth 0 in row 0
    QString title{};
    Unit unit{};
    QString report{};
    double top = missing;                 ///< below this depth the values are not the real field
    double trusted = missing;             ///< the greatest depth at which the criterion has its minimum
    std::optional<Criterion> criterion{}; ///< at the greatest depth
    Point peak{};                         ///< of the normalised gradient
    std::vector<ProfileGap> gaps{};
};

/// Values at distances as a single row with an even step, interpolated by cubics where they are not given at it. Throws
/// Error for fewer than eight values, or a distance that does not rise.
/// @param step  m; if missing, the usual one between them
[[nodiscard]] Grid evenProfile(const std::vector<Point>& profile, double step = missing);

/// Those much longer than the step of the even row.
std::vector<ProfileGap> warnOfGaps(const std::vector<Point>& profile, const GridShape& even, Feedback& feedback);

[[nodiscard]] SectionField continueProfile(const SectionTask& task, Feedback& feedback);

} // namespace isogal
