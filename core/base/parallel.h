#pragma once

#include <cstddef>
#include <functional>

namespace isogal {

/// Calls @p body for every index below @p count on all cores. Each call must write only to its own results.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body);

/// Calls @p main on this thread, and @p side on whichever core has time.
void alongside(const std::function<void()>& main, const std::function<void()>& side);

/// Caps the threads of all later parallel work in this process.
void limitThreads(int count);

} // namespace isogal
