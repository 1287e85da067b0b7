#pragma once

#include "core/base/feedback.h"
#include "core/base/grid.h"
#include "core/base/largearray.h"

#include <complex>
#include <functional>

namespace isogal {

using Complex = std::complex<double>;

/// The shorter step, of those along which there is more than one node.
[[nodiscard]] inline double finestStepOf(const GridShape& shape)
{
    return std::min(shape.columns > 1 ? shape.stepX : HUGE_VAL, shape.rows > 1 ? shape.stepY : HUGE_VAL);
}

/// A grid in metres with no blanks, extended beyond its edges and ready to be filtered by wavenumber.
class FourierGrid {
public:
    enum class Edges {
        Tapered,  ///< carried on with its slope, and brought smoothly to 0
        Mirrored, ///< which makes this the cosine transform
        Rounded   ///< mirrored, with the slope carried over the edge, where it would leave a kink
    };
    /// Of the wavenumbers east and north, in radians a metre. It must be safe on any thread.
    using Response = std::function<Complex(double kx, double ky)>;

    /// @param reach  m over which the filters to come spread a value, so that the extension can be wider than that
    FourierGrid(const Grid& grid, Edges edges, double reach, Feedback& feedback);

    /// The values at the grid's own nodes.
    [[nodiscard]] std::vector<double> filtered(const Response& response, Feedback& feedback) const;

    /// The same for the last time, in the memory of this and of @p storage. Fresh memory is as dear as the transform.
    [[nodiscard]] std::vector<double> spend(const Response& response, std::vector<double> storage, Feedback& feedback);

    struct Ring {
        double wavenumber = 0; ///< the mean of its terms, radians a metre
        double power = 0;      ///< the mean square of the continuous Fourier transform, (unit m²)²
        double terms = 0;
    };
    /// Rings of that width around 0, 1, 2 … times it, as far as there are any terms.
    [[nodiscard]] std::vector<Ring> rings(double width, Feedback& feedback) const;

private:
    /// Calls back with each column of the full transform, and its wavenumber east, in parallel.
    void forEachColumn(const std::function<void(int column, double kx, std::span<Complex> terms)>& visit,
                       Complex* inverted, Feedback& feedback) const;
    void filterInto(const Response& response, Complex* rows, double* values, Feedback& feedback) const;
    [[nodiscard]] double wavenumberNorth(int term) const;

    GridShape m_shape;
    Edges m_edges;
    int m_width; ///< with the extension
    int m_height;
    int m_terms; ///< of a row
    /// Each row transformed. Extending the columns commutes with that, so the added rows are never stored.
    LargeArray<Complex> m_rows;
};

} // namespace isogal
