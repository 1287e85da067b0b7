#include "core/base/parallel.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_group.h>

#include <optional>

namespace isogal {

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body)
{
    tbb::parallel_for(std::size_t{0}, count, body);
}

void alongside(const std::function<void()>& main, const std::function<void()>& side)
{
    tbb::task_group group;
    group.run(side);
    group.run_and_wait(main);
}

void limitThreads(int count)
{
    static std::optional<tbb::global_control> limit;
    limit.emplace(tbb::global_control::max_allowed_parallelism, count);
}

} // namespace isogal
