#pragma once

// The kernels work on 256 bits at a time, so wider vectors would gain nothing; and those of unknown width have no
// operators.
#define HWY_DISABLED_TARGETS                                                                                           \
    (HWY_AVX3 | HWY_AVX3_DL | HWY_SSSE3 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
