#pragma once

#include "core/base/parameter.h"

namespace isogal {

struct ReviewOptions {
    /// From checked values of reviewParameters().
    explicit ReviewOptions(const Arguments& settings);

    bool setsAside;     ///< open findings take effect
    double smallest;    ///< mGal; a smaller fault is let pass
    double longestTrip; ///< s
    bool usesOldRule;   ///< C times the error, in place of the statistical tests
    double oldRuleFactor;
};

[[nodiscard]] Parameters reviewParameters();

} // namespace isogal
