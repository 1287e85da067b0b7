#pragma once

#include "core/base/units.h"

#include <functional>
#include <map>
#include <numeric>
#include <span>
#include <vector>

namespace isogal {

// Seismic numerics work in seconds, metres and m/s. Files, tables and the window give times in ms.

inline constexpr double millisecondsPerSecond = 1000;

/// The two-way times of a trace's samples.
struct TimeAxis {
    double start = 0;
    double step = 0.004;
    int count = 0;

    [[nodiscard]] double at(double index) const { return start + index * step; }
    [[nodiscard]] double indexOf(double time) const { return (time - start) / step; }
    [[nodiscard]] double last() const { return at(count - 1); }
    bool operator==(const TimeAxis&) const = default;
};

/// Traces side by side: a section, a gather, or some quantity on the samples of one.
struct Traces {
    TimeAxis time{};
    /// m. In a section, the rising distances along the line, which need not be even. In a gather, the signed offsets.
    std::vector<double> positions{};
    std::vector<float> samples{}; ///< trace after trace

    [[nodiscard]] static Traces zeros(const TimeAxis& axis, std::vector<double> places)
    {
        const std::size_t total = places.size() * axis.count;
        return {axis, std::move(places), std::vector<float>(total)};
    }

    [[nodiscard]] std::size_t size() const { return positions.size(); }
    [[nodiscard]] std::span<const float> operator[](std::size_t trace) const
    {
        return {samples.data() + trace * time.count, static_cast<std::size_t>(time.count)};
    }
    [[nodiscard]] std::span<float> operator[](std::size_t trace)
    {
        return {samples.data() + trace * time.count, static_cast<std::size_t>(time.count)};
    }
};

/// A line before stack. Its gathers are read on demand, since together they need not fit in memory.
struct Gathers {
    TimeAxis time{};
    std::vector<double> midpoints{};           ///< m along the line, rising
    std::function<Traces(std::size_t)> read{}; ///< sorted by offset; any thread may call it
};

} // namespace isogal
