#include "core/base/parallel.h"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_group.h>

#include <future>
#include <optional>

namespace isogal {

#ifdef __SANITIZE_THREAD__

// The thread sanitizer cannot see how the installed oneTBB hands work over, and would take every task for a race.

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body)
{
    const auto everySecond = [&](std::size_t first) {
        for (std::size_t i = first; i < count; i += 2)
            body(i);
    };
    if (count < 2)
        return everySecond(0);
    alongside([&] { everySecond(0); }, [&] { everySecond(1); });
}

void alongside(const std::function<void()>& main, const std::function<void()>& side)
{
    std::future<void> other = std::async(std::launch::async, side);
    main();
    other.get();
}

#else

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

#endif

void limitThreads(int count)
{
    static std::optional<tbb::global_control> limit;
    limit.emplace(tbb::global_control::max_allowed_parallelism, count);
}

} // namespace isogal
