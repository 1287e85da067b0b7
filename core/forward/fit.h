#pragma once

#include "core/field/scattered.h"
#include "core/forward/body.h"
#include "core/forward/fitted.h"

namespace isogal {

/// A number of a body that a fit may change.
struct FreeNumber {
    std::size_t body;
    QString id; ///< several joined by + move as one
    double least = -HUGE_VAL;
    double greatest = HUGE_VAL;
};

/// From "density top=-500:0". Throws Error for a number that the body lacks, or bounds out of order.
[[nodiscard]] std::vector<FreeNumber> freeNumbersOf(const std::vector<Body>& bodies, std::size_t body,
                                                    const QString& text);

struct FitTask {
    enum class Background { Kept, Level, Plane };

    std::vector<Body> bodies;
    TrendPlane background;
    ScatteredValues observed; ///< mGal, with heights
    std::vector<FreeNumber> free;
    Background fits = Background::Level;
    bool isOnSphere = false;
    int mostIterations = 100;
};

struct ModelFit {
    std::vector<Body> bodies;
    TrendPlane background;
    std::vector<FittedNumber> numbers;
    double startMisfit; ///< RMS, mGal
    double misfit;
    double worstMisfit;
    int iterations;
};

/// Least squares by bounded Levenberg-Marquardt, which solves for densities and the background in one step. Throws
/// Error if it does not converge, or if the data cannot determine a number.
[[nodiscard]] ModelFit fitModel(const FitTask& task, Feedback& feedback);

} // namespace isogal
