#pragma once

#include "core/seismic/traces.h"

namespace isogal {

/// What is done to each trace on its own, in this order. A missing value leaves that out.
struct Conditioning {
    double low = missing; ///< Hz
    double high = missing;
    double timePower = missing; ///< samples are multiplied by their time in seconds to this power
    double agc = missing;       ///< s: they are divided by the RMS of the live samples in a window this long

    [[nodiscard]] Traces appliedTo(Traces traces) const;
};

} // namespace isogal
