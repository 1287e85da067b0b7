#include "core/field/transforms/stencil.h"

#include "core/base/parallel.h"

#include <numeric>

namespace isogal {

SquareStencil::SquareStencil(double stepX, double stepY, const std::function<double(double, double)>& primitive)
    : m_weights{{.columns = 2 * reach + 1, .rows = 2 * reach + 1}}
{
    for (int j = -reach; j <= reach; ++j) {
        for (int i = -reach; i <= reach; ++i) {
            const auto corner = [&](double east, double north) {
                return primitive((i + east) * stepX, (j + north) * stepY);
            };
            m_weights.values.push_back((corner(0.5, 0.5) - corner(-0.5, 0.5) - corner(0.5, -0.5) + corner(-0.5, -0.5)) /
                                       (2 * pi));
        }
    }
}

SquareStencil SquareStencil::upward(double stepX, double stepY, double height)
{
    return {stepX, stepY,
            [height](double x, double y) { return std::atan(x * y / (height * std::hypot(x, y, height))); }};
}

SquareStencil SquareStencil::verticalDerivative(double stepX, double stepY)
{
    return {stepX, stepY, [](double x, double y) { return eotvosPerGradient * std::hypot(x, y) / (x * y); }};
}

double SquareStencil::bestHeight(double step, double sd)
{
    double low = 1e-3 * step;
    double high = reach * step;
    while (high > 1.0001 * low) {
        const double height = std::sqrt(low * high);
        const SquareStencil stencil = upward(step, step, height);
        (sd * stencil.noiseGain() > 1 - stencil.sum() ? low : high) = height;
    }
    return low;
}

double SquareStencil::sum() const
{
    return std::accumulate(m_weights.values.begin(), m_weights.values.end(), 0.0);
}

double SquareStencil::noiseGain() const
{
    return std::sqrt(
        std::inner_product(m_weights.values.begin(), m_weights.values.end(), m_weights.values.begin(), 0.0));
}

std::vector<double> SquareStencil::applyTo(const Grid& grid, const Feedback& feedback) const
{
    std::vector<double> values(grid.values.size(), missing);
    parallelFor(std::max(0, grid.shape.rows - 2 * reach), [&](std::size_t index) {
        feedback.throwIfCancelled();
        const int row = static_cast<int>(index) + reach;
        for (int column = reach; column < grid.shape.columns - reach; ++column) {
            double total = 0;
            for (int j = -reach; j <= reach; ++j) {
                for (int i = -reach; i <= reach; ++i)
                    total += weight(i, j) * grid.at(column + i, row + j);
            }
            values[grid.shape.index(column, row)] = total;
        }
    });
    return values;
}

} // namespace isogal
