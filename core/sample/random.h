#pragma once

#include "core/base/units.h"

#include <random>

namespace isogal {

/// Seeded numbers that are the same with every compiler, which the standard distributions are not.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    double uniform(double least = 0, double greatest = 1)
    {
        return least + (greatest - least) * (static_cast<double>(m_engine() >> 11) + 0.5) * 0x1p-53;
    }

    double normal(double sd)
    {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return sd * radius * std::cos(2 * pi * uniform());
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace isogal
