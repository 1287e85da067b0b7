#include "core/field/transforms/convolution.h"

#include "core/base/parallel.h"
#include "core/field/transforms/fftw-inl.h"

namespace isogal {

struct Convolution::Plans {
    Plans(int width, int height)
        : forward(height * (width / 2 + 1),
                  [=](const FftBuffer& in, const FftBuffer&) {
                      return fftw_plan_dft_r2c_2d(height, width, in.reals(), in.raw(), FFTW_ESTIMATE);
                  }),
          backward(height * (width / 2 + 1), [=](const FftBuffer& in, const FftBuffer&) {
              return fftw_plan_dft_c2r_2d(height, width, in.raw(), in.reals(), FFTW_ESTIMATE);
          })
    {
    }

    FftPlan forward;
    FftPlan backward;
};

Convolution::Convolution(const GridShape& shape)
    : m_shape(shape), m_width(quickSize(2 * shape.columns - 1)), m_height(quickSize(2 * shape.rows - 1)),
      m_terms(m_width / 2 + 1), m_plans(std::make_unique<const Plans>(m_width, m_height))
{
}

Convolution::~Convolution() = default;

Convolution::Kernel Convolution::kernelOf(const std::function<double(Point)>& weightAt) const
{
    const FftBuffer buffer(m_height * m_terms);
    Kernel kernel(static_cast<std::size_t>(m_height) * m_terms);
    std::fill_n(buffer.terms(), kernel.size(), 0);
    for (int row = 0; row < m_shape.rows; ++row) {
        for (int column = 0; column < m_shape.columns; ++column) {
            const double weight = weightAt({column * m_shape.stepX, row * m_shape.stepY});
            for (const std::ptrdiff_t y : {row, (m_height - row) % m_height}) {
                for (const int x : {column, (m_width - column) % m_width})
                    buffer.reals()[2 * y * m_terms + x] = weight;
            }
        }
    }
    fftw_execute_dft_r2c(m_plans->forward.get(), buffer.reals(), buffer.raw());
    for (std::size_t k = 0; k < kernel.size(); ++k)
        kernel[k] = buffer.terms()[k].real() / m_width / m_height;
    return kernel;
}

std::vector<double> Convolution::sum(const std::vector<Kernel>& kernels, const RowSource& rows) const
{
    // A fixed number of shares, so that the digits do not depend on the threads.
    constexpr std::size_t shares = 2;
    const std::size_t count = static_cast<std::size_t>(m_height) * m_terms;
    const std::array<FftBuffer, shares> sums{FftBuffer(m_height * m_terms), FftBuffer(m_height * m_terms)};
    const auto rowOf = [this](const FftBuffer& buffer, std::ptrdiff_t row) {
        return std::span(buffer.reals() + 2 * row * m_terms, m_shape.columns);
    };
    parallelFor(shares, [&](std::size_t share) {
        const FftBuffer buffer(m_height * m_terms);
        std::fill_n(sums[share].terms(), count, 0);
        for (std::size_t k = share; k < kernels.size(); k += shares) {
            std::fill_n(buffer.terms(), count, 0);
            for (int row = 0; row < m_shape.rows; ++row)
                rows(k, m_shape.index(0, row), rowOf(buffer, row));
            fftw_execute_dft_r2c(m_plans->forward.get(), buffer.reals(), buffer.raw());
            for (std::size_t i = 0; i < count; ++i)
                sums[share].terms()[i] += kernels[k][i] * buffer.terms()[i];
        }
    });
    for (std::size_t i = 0; i < count; ++i)
        sums[0].terms()[i] += sums[1].terms()[i];
    fftw_execute_dft_c2r(m_plans->backward.get(), sums[0].raw(), sums[0].reals());
    std::vector<double> values(m_shape.size());
    for (int row = 0; row < m_shape.rows; ++row)
        std::ranges::copy(rowOf(sums[0], row), &values[m_shape.index(0, row)]);
    return values;
}

} // namespace isogal
