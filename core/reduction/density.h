#pragma once

#include "core/base/feedback.h"
#include "core/base/geometry.h"
#include "core/base/parameter.h"

namespace isogal {

/// One station's part in an estimate of density. Its Bouguer anomaly is freeAir − density · perDensity.
struct DensitySample {
    Point place;       ///< m
    double height;     ///< m
    double freeAir;    ///< mGal, with every term that does not depend on the density
    double perDensity; ///< mGal for each kg/m³: the layer less the terrain
};

/// What is taken to be geology, and removed before gravity is compared with relief.
enum class Regional { Neighbours, Plane, Mean };

[[nodiscard]] Parameter regionalParameter(const ParamName& id);

struct DensityEstimate {
    double density = missing; ///< kg/m³
    double sd = missing;
};

struct DensityAnalysis {
    std::vector<DensitySample> residuals; ///< less the regional
    DensityEstimate nettleton;            ///< leaves the anomaly uncorrelated with height
    DensityEstimate parasnis;             ///< the slope of the free-air anomaly against perDensity

    /// Of the Bouguer anomaly with height.
    [[nodiscard]] double correlationAt(double density) const;
};

/// Geology makes neighbouring stations err together, so each error is the greatest of the regression's own and those
/// of jackknives over 4 and 16 parts of the area. Throws Error for too few stations, or too little relief.
[[nodiscard]] DensityAnalysis estimateDensity(std::vector<DensitySample> samples, Regional regional,
                                              Feedback& feedback);

} // namespace isogal
