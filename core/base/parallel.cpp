#include "core/base/parallel.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>

#include <optional>

namespace isogal {

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body)
{
    tbb::parallel_for(std::size_t{0}, count, body);
}

void limitThreads(int count)
{
    static std::optional<tbb::global_control> limit;
    limit.emplace(tbb::global_control::max_allowed_parallelism, count);
}

} // namespace isogal
