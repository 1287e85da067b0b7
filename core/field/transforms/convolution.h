#pragma once

#include "core/base/grid.h"

#include <functional>
#include <memory>

namespace isogal {

/// Sums of convolutions on a grid's nodes with kernels that are even both ways. Nothing wraps round the edges.
class Convolution {
public:
    using Kernel = std::vector<double>;
    /// Fills one row of the grid that goes with a kernel, given the index of the row's first node.
    using RowSource = std::function<void(std::size_t kernel, std::size_t first, std::span<double> row)>;

    explicit Convolution(const GridShape& shape);
    ~Convolution();
    Q_DISABLE_COPY_MOVE(Convolution)

    /// @param weightAt  of an offset to the north-east, in the grid's units
    [[nodiscard]] Kernel kernelOf(const std::function<double(Point)>& weightAt) const;
    [[nodiscard]] std::vector<double> sum(const std::vector<Kernel>& kernels, const RowSource& rows) const;

private:
    struct Plans;

    GridShape m_shape;
    int m_width;
    int m_height;
    int m_terms; ///< of a row
    std::unique_ptr<const Plans> m_plans;
};

} // namespace isogal
