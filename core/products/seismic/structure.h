#pragma once

#include "core/products/layers/layers.h"
#include "core/seismic/structure/depthconversion.h"
#include "core/seismic/structure/horizonmap.h"

namespace isogal {

/// The lines that a horizon's option `faults` gives. Throws Error for a part that is neither a layer nor points.
[[nodiscard]] std::vector<std::vector<Point>> faultsOf(Context& context, const HorizonSpec& horizon);

/// The distances at which a line crosses them, rising.
[[nodiscard]] std::vector<double> faultDistancesOn(const PlacedLine& line,
                                                   const std::vector<std::vector<Point>>& faults);

/// A horizon as the only one, with the lines that it is picked on, the wells, and the options. Throws Error if there is
/// none of that id or name.
[[nodiscard]] SeismicState stateOfHorizon(Context& context, const QString& horizon);

/// The wells that have a top of the horizon.
[[nodiscard]] std::vector<WellTie> wellTopsOf(const SeismicState& state, const HorizonSpec& horizon);

/// A horizon's maps of time and depth.
struct HorizonStructure {
    /// Throws Error if there can be no time map.
    HorizonStructure(const SeismicState& state, Context& context);

    /// Throws Error, saying why, if there is none.
    [[nodiscard]] const DepthConversion& depth() const;
    /// Any values at the picks, by line and CMP, gridded as the times are.
    [[nodiscard]] Grid mapOf(const SeismicState& state,
                             const std::function<std::vector<double>(std::size_t line)>& valuesOn,
                             Feedback& feedback) const;

    QString name;
    double datum; ///< the height of time 0, m
    HorizonMapOptions options;
    HorizonMap times; ///< s
    std::vector<Point> hull;
    std::optional<DepthConversion> conversion;
    QString whyNoDepth;
    Notices notices;
    Notices depthNotices;
    double timeError = missing;     ///< s
    double velocityError = missing; ///< m/s
    DepthAccuracy accuracy;
    double depthError = missing; ///< m, to carry over

private:
    [[nodiscard]] Grid seismicVelocities(const SeismicState& state, Feedback& feedback);
    void convert(const SeismicState& state, Feedback& feedback);
};

/// By id or name. Throws Error.
[[nodiscard]] std::shared_ptr<const HorizonStructure> structureOf(Context& context, const QString& horizon);

} // namespace isogal
