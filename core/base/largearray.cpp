#include "core/base/largearray.h"

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace isogal {

void adviseLarge([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef __linux__
    constexpr std::size_t page = 2 << 20;
    if (std::align(page, page, start, bytes))
        madvise(start, bytes / page * page, MADV_HUGEPAGE);
#endif
}

} // namespace isogal
