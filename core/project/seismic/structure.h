#pragma once

#include "core/project/layerdata.h"
#include "core/seismic/structure/depthconversion.h"
#include "core/seismic/structure/horizonmap.h"

namespace isogal {

/// The lines that a horizon's option `faults` gives. Throws Error for a part that is neither a layer nor points.
[[nodiscard]] std::vector<std::vector<Point>> faultsOf(const Project& project, const HorizonSpec& horizon,
                                                       LayerBuilder& builder);

/// The distances at which a line crosses them, rising.
[[nodiscard]] std::vector<double> faultDistancesOn(const PlacedLine& line,
                                                   const std::vector<std::vector<Point>>& faults);

/// Names all that a horizon's maps rest on, by content.
[[nodiscard]] QString stampOfHorizon(const Project& project, const QString& name);

/// The wells that have a top of the horizon.
[[nodiscard]] std::vector<WellTie> wellTopsOf(const Project& project, const HorizonSpec& horizon);

/// A horizon's maps of time and depth.
struct HorizonStructure {
    /// Throws Error if there can be no time map.
    HorizonStructure(const Project& project, QString horizonName, LayerBuilder& builder, Feedback& feedback);

    /// Throws Error, saying why, if there is none.
    [[nodiscard]] const DepthConversion& depth() const;
    /// Any values at the picks, by line and CMP, gridded as the times are.
    [[nodiscard]] Grid mapOf(const Project& project,
                             const std::function<std::vector<double>(std::size_t line)>& valuesOn,
                             Feedback& feedback) const;

    QString name;
    HorizonMapOptions options;
    HorizonMap times; ///< s
    std::vector<Point> hull;
    std::optional<DepthConversion> conversion;
    QString whyNoDepth;
    QStringList depthWarnings;
    double timeError = missing;     ///< s
    double velocityError = missing; ///< m/s
    DepthAccuracy accuracy;
    double depthError = missing; ///< m, to carry over

private:
    [[nodiscard]] Grid seismicVelocities(const Project& project, Feedback& feedback);
    void convert(const Project& project, Feedback& feedback);
};

} // namespace isogal
