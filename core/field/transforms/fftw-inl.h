#pragma once

#include "core/field/transforms/fourier.h"

#include <fftw3.h>

#include <memory>
#include <mutex>

namespace isogal {

/// Aligned as FFTW's vector code needs.
class FftBuffer {
public:
    explicit FftBuffer(int count) : m_data(fftw_alloc_complex(count), fftw_free)
    {
        if (!m_data)
            throw std::bad_alloc();
    }

    [[nodiscard]] fftw_complex* raw() const { return m_data.get(); }
    [[nodiscard]] Complex* terms() const { return reinterpret_cast<Complex*>(raw()); }
    [[nodiscard]] double* reals() const { return reinterpret_cast<double*>(raw()); }

private:
    std::unique_ptr<fftw_complex, void (*)(void*)> m_data;
};

/// FFTW runs plans on any thread, but makes and destroys them on only one at a time. Estimated plans give the same
/// digits on every run, which measured ones would not.
class FftPlan {
public:
    FftPlan(int size, const std::function<fftw_plan(const FftBuffer&, const FftBuffer&)>& make)
    {
        const std::scoped_lock lock(s_planner);
        m_plan = make(FftBuffer(size), FftBuffer(size));
    }
    ~FftPlan()
    {
        const std::scoped_lock lock(s_planner);
        fftw_destroy_plan(m_plan);
    }
    Q_DISABLE_COPY_MOVE(FftPlan)

    [[nodiscard]] fftw_plan get() const { return m_plan; }

private:
    static inline std::mutex s_planner;
    fftw_plan m_plan;
};

/// The least size from @p count on that FFTW transforms quickly.
[[nodiscard]] inline int quickSize(int count)
{
    for (int size = count;; ++size) {
        int rest = size;
        for (const int factor : {2, 3, 5}) {
            while (rest % factor == 0)
                rest /= factor;
        }
        if (rest == 1 && size % 4 == 0)
            return size;
    }
}

} // namespace isogal
