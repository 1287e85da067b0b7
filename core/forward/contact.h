#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"
#include "core/base/parameter.h"

namespace isogal {

struct ContactOptions {
    /// `depth`, `contrast`, `sd` and `iterations`.
    [[nodiscard]] static Parameters parameters();
    /// From checked arguments. Throws UsageError.
    [[nodiscard]] static ContactOptions from(const Arguments& arguments);

    double depth;        ///< of the undisturbed contact below the grid's plane, m
    double contrast;     ///< lower less upper, kg/m³
    double sd = missing; ///< mGal; estimated from the grid if missing
    int mostIterations = 60;
};

struct Contact {
    Grid depths; ///< m below the grid's plane, blank where the grid is
    int iterations;
    double misfit; ///< RMS, mGal
    QString report;
};

/// Bott's iteration, with a prism for each cell and the contact undisturbed beyond the grid. It stops at the noise.
/// Throws Error if no contact below the plane explains the field.
[[nodiscard]] Contact invertContact(const Grid& gravity, const ContactOptions& options, Feedback& feedback);

} // namespace isogal
