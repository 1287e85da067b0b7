#pragma once

#include <cstddef>
#include <memory>

namespace isogal {

/// Asks the system for large pages under memory that is about to be filled, where it has them. Touching small ones for
/// the first time costs more than most work on a grid.
void adviseLarge(void* start, std::size_t bytes);

/// Room for many plain values, which start undefined.
template<class Value>
class LargeArray {
public:
    LargeArray() = default;
    explicit LargeArray(std::size_t count) : m_start(::operator new(count * sizeof(Value)))
    {
        adviseLarge(m_start.get(), count * sizeof(Value));
    }

    [[nodiscard]] Value* data() const { return static_cast<Value*>(m_start.get()); }

private:
    struct Release {
        void operator()(void* start) const { ::operator delete(start); }
    };

    std::unique_ptr<void, Release> m_start;
};

} // namespace isogal
